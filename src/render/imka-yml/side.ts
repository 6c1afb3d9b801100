import type { Context, Reporter } from '../../context/context.ts';
import type { SharedCheckouts } from '../../frame/git/shared.ts';
import { tokensFor } from '../../frame/git/tokens.ts';
import type { Publication, RenderContext } from '../public/publication.ts';
import type { Entry } from './entry.ts';
import type { ClusterSide } from './loader.ts';
import { membersOf, type ClusterOptions, type Member } from './members.ts';
import { mayLogIn, restricted } from './trust.ts';

/** What a front adds for a run on many stacks. */
export interface ClusterContext extends RenderContext {
  /** The same reporter each time that it is asked for a stack. */
  reporterOf(stack: string): Reporter;
  publicationOf?(member: Member): Publication;
  /** Only the file tells which host it is for. `name` is what the user knows it as. */
  gitToken?: { text?: string; name: string };
}

/** What the file and its base have in common. */
export interface SharedBySides {
  options: ClusterOptions;
  /** The keys that flags may name. */
  keys: string[];
  /** Present for a fork's file: the entries of the base's. */
  vouching?: Entry[];
  checkouts: { own: SharedCheckouts; anonymous: SharedCheckouts };
}

/** Joins the entries with the flags, and decides what each stack may use. */
export function sideOf(entries: Entry[], shared: SharedBySides, context: ClusterContext): ClusterSide {
  const { options, keys, vouching, checkouts } = shared;
  const restrict = (entry: Entry) => ({ ...entry, options: restricted(entry.options, options.deny) });
  const members = membersOf(vouching ? entries.map(restrict) : entries, options, keys);
  hideSecretVariables(members, context);

  const anonymous = entries.filter((entry) => vouching && !mayLogIn(entry, vouching)).map(({ key }) => key);
  const loggingIn = members.filter(({ key }) => !anonymous.includes(key));
  const withLogin = { ...context.git, tokens: tokensOf(loggingIn, context), shared: checkouts.own };
  const withoutLogin = { ...context.git, tokens: [], sshKey: undefined, shared: checkouts.anonymous };
  return {
    members,
    contextOf: (member) => ({
      ...context,
      reporter: context.reporterOf(member.stack),
      publication: context.publicationOf?.(member),
      git: anonymous.includes(member.key) ? withoutLogin : withLogin,
    }),
  };
}

/** As for one frame, a token without a host is for the frames' host, or else for that of the values. */
function tokensOf(members: Member[], { git: { tokens = [] }, gitToken, secrets }: ClusterContext) {
  if (!gitToken?.text) return tokens;
  const frames = members.map(({ options }) => options.frame).filter((frame) => frame.startsWith('git+https:'));
  const values = members.flatMap(({ options }) => [...(options.values ?? []), ...(options.secretValues ?? [])]);
  const given = tokensFor(gitToken.text, gitToken.name, '', frames.length > 0 ? frames : values);
  for (const { token } of given) secrets.add(token);
  return [...given, ...tokens.filter(({ token }) => !given.some((other) => other.token === token))];
}

/** Before any stack loads, and for those that are not selected too, since any hook may print any variable. */
function hideSecretVariables([member]: Member[], { environment, secrets }: Context): void {
  for (const name of member?.options.listing.secretVariables ?? []) {
    const value = environment[name];
    if (value) secrets.add(value);
  }
}
