import type { Context } from '../../context/context.ts';
import type { SharedCheckouts } from '../../frame/git/shared.ts';
import { tokensFor } from '../../frame/git/tokens.ts';
import type { RunOptions } from '../options.ts';
import type { StacksContext } from '../stacks/stacks.ts';
import type { Entry } from './entry.ts';
import { framesOf, type ListedFrame } from './frames.ts';
import type { Side } from './loader.ts';
import { mayLogIn, restricted } from './trust.ts';

/** What the file and its base have in common. */
export interface SharedBySides {
  options: RunOptions;
  /** The keys that flags may name. */
  keys: string[];
  /** Present for a fork's file: the entries of the base's. */
  vouching?: Entry[];
  checkouts: { own: SharedCheckouts; anonymous: SharedCheckouts };
}

/** Joins the entries with the flags, and decides what each stack may use. */
export function sideOf(entries: Entry[], shared: SharedBySides, context: StacksContext): Side {
  const { options, keys, vouching, checkouts } = shared;
  const restrict = (entry: Entry) => ({ ...entry, options: restricted(entry.options, options.deny) });
  const frames = framesOf(vouching ? entries.map(restrict) : entries, options, keys);
  hideSecretVariables(frames, context);

  const anonymous = entries.filter((entry) => vouching && !mayLogIn(entry, vouching)).map(({ key }) => key);
  const loggingIn = frames.filter(({ key }) => !anonymous.includes(key));
  const withLogin = { ...context.git, tokens: tokensOf(loggingIn, context), shared: checkouts.own };
  const withoutLogin = { ...context.git, tokens: [], sshKey: undefined, shared: checkouts.anonymous };
  return {
    frames,
    contextOf: (listed) => ({
      ...context,
      reporter: context.reporterOf(listed.stack),
      git: anonymous.includes(listed.key) ? withoutLogin : withLogin,
    }),
  };
}

/** As for one frame, a token without a host is for the frames' host, or else for that of the values. */
function tokensOf(frames: ListedFrame[], { git: { tokens = [] }, gitToken, secrets }: StacksContext) {
  if (!gitToken?.text) return tokens;
  const addresses = frames.map(({ options }) => options.frame).filter((frame) => frame.startsWith('git+https:'));
  const values = frames.flatMap(({ options }) => [...(options.values ?? []), ...(options.secretValues ?? [])]);
  const given = tokensFor(gitToken.text, gitToken.name, '', addresses.length > 0 ? addresses : values);
  for (const { token } of given) secrets.add(token);
  return [...given, ...tokens.filter(({ token }) => !given.some((other) => other.token === token))];
}

/** Before any stack loads, and for those that are not selected too, since any hook may print any variable. */
function hideSecretVariables([listed]: ListedFrame[], { environment, secrets }: Context): void {
  for (const name of listed?.options.listing.secretVariables ?? []) {
    const value = environment[name];
    if (value) secrets.add(value);
  }
}
