import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Context } from '../context/context.ts';
import { isGitAddress } from '../frame/git/address.ts';
import { nearestFolder } from '../frame/workspace.ts';
import type { Environment } from '../input/environment.ts';
import { asPublic, ImkaError } from '../input/errors.ts';
import type { BaseOptions } from '../render/base/diff.ts';
import { localPathsOf } from '../render/base/local-paths.ts';
import type { Change, Event } from './event.ts';
import { askGit, checkoutsAround } from './git.ts';
import type { Inputs } from './inputs.ts';

/** The checkouts that this step may read: those that its inputs name, then the workspace and the folders in it. */
export function checkoutsOf({ frame = '.', options }: Inputs, { workspace }: Event): string[] {
  const entries = existsSync(workspace) ? readdirSync(workspace, { withFileTypes: true }) : [];
  const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => join(workspace, name));
  return checkoutsAround([...localPathsOf({ ...options, frame }), workspace, ...folders], workspace);
}

/** What `diff` compares with. */
export async function baseOf(inputs: Inputs, event: Event, context: Context): Promise<BaseOptions> {
  const { diffAgainst, baseVersion, frame = '' } = inputs;
  if (diffAgainst === 'live') return {};
  const base = event.change && (await baseOfChange(event.change, inputs, event, context));
  if (base ?? baseVersion) return { ...base, baseVersion };
  const fix = event.change ? 'run actions/checkout first' : 'set "diff-against: live"';
  throw new ImkaError('there is no base to compare with', {
    hint: isGitAddress(frame) ? `${fix}, or set "base-version"` : fix,
  });
}

/** Whether the step reads the base of a pull request, and nothing of the pull request itself. */
export async function hasOnlyTheBase(inputs: Inputs, event: Event, environment: Environment): Promise<boolean> {
  const { baseCommit, headCommit = '' } = event.change ?? {};
  const read = await Promise.all(checkoutsOf(inputs, event).map((folder) => readCheckout(folder, environment)));
  const checkouts = read.filter((checkout) => checkout !== undefined);
  if (checkouts.some(({ commit, parents }) => [commit, ...parents].includes(headCommit))) return false;
  return checkouts.some(({ commit }) => commit === baseCommit || commit === environment.GITHUB_SHA);
}

interface Checkout {
  folder: string;
  commit: string;
  parents: string[];
}

async function baseOfChange(change: Change, inputs: Inputs, event: Event, { environment, reporter }: Context) {
  const { frame = '.' } = inputs;
  const folders = [...checkoutsOf(inputs, event), nearestFolder(resolve(isGitAddress(frame) ? '.' : frame))];
  const read = await Promise.all([...new Set(folders)].map((folder) => readCheckout(folder, environment)));
  const checkouts = read.filter((checkout) => checkout !== undefined);
  const own = await checkoutOfChange(checkouts, change, event, environment);
  if (own) return { baseFolder: own.folder, ...(await commitToCompare(own, change, event, environment)) };

  const [other] = checkouts;
  if (!other) return undefined;
  reporter.warn(
    asPublic({
      rule: 'no-base',
      message: 'this repository is not checked out, so the frame is compared with its own last commit',
      hint: 'run actions/checkout for this repository too, or set "diff-against: live"',
    }),
  );
  return { baseFolder: other.folder, base: other.commit };
}

async function readCheckout(folder: string, environment: Environment): Promise<Checkout | undefined> {
  // In a shallow clone, only the commit's own text names its parents.
  const [commit, text] = await Promise.all([
    askGit(folder, ['rev-parse', 'HEAD'], environment),
    askGit(folder, ['cat-file', 'commit', 'HEAD'], environment),
  ]);
  if (!commit || !text) return undefined;
  const [header = ''] = text.split('\n\n');
  return { folder, commit, parents: header.match(/(?<=^parent )\w+$/gm) ?? [] };
}

/** The frame may be in a submodule, or in a checkout of another repository, where the base commit is unknown. */
async function checkoutOfChange(checkouts: Checkout[], change: Change, event: Event, environment: Environment) {
  const { headCommit = '', baseCommit } = change;
  const ofHead = checkouts.find(({ commit, parents }) => [commit, ...parents].includes(headCommit));
  const known = ofHead ?? checkouts.find(({ commit }) => commit === environment.GITHUB_SHA || commit === baseCommit);
  if (known) return known;
  const [workspace] = checkoutsAround([event.workspace], event.workspace);
  let unnamed: Checkout | undefined;
  for (const checkout of checkouts) {
    const name = await repositoryNameOf(checkout, environment);
    if (name && name === environment.GITHUB_REPOSITORY?.toLowerCase()) return checkout;
    if (await contains(checkout, headCommit, environment)) return checkout;
    if (!name && checkout.folder === workspace) unnamed = checkout;
  }
  return unnamed;
}

/** `owner/name`, if the checkout's origin is on a server. */
async function repositoryNameOf({ folder }: Checkout, environment: Environment): Promise<string | undefined> {
  const origin = (await askGit(folder, ['remote', 'get-url', 'origin'], environment)) ?? '';
  if (/^(file:|\/|\.)/.test(origin)) return undefined;
  return /[^/:]+\/[^/]+?(?=(\.git)?\/?$)/.exec(origin.toLowerCase())?.[0];
}

async function commitToCompare(checkout: Checkout, change: Change, event: Event, environment: Environment) {
  const { baseCommit: base, headCommit: head } = change;
  if (!event.pullRequest) return { base };
  // GitHub checks out a trial merge, whose first parent may be newer than the base that the event names.
  const [first, second] = checkout.parents;
  if (second && second === head) return { base: first };
  if (event.name === 'pull_request_target' && checkout.commit !== head) {
    throw new ImkaError('the checkout is not the pull request, so the base would be compared with itself', {
      hint: [
        'on pull_request_target, give actions/checkout "ref: refs/pull/NUMBER/merge"',
        'for a fork it also needs "allow-unsafe-pr-checkout: true"; let no other step run what it checks out',
      ].join('\n'),
    });
  }
  // The head itself lacks what the base has gained since, which would show as undone.
  const isUnmerged = (await contains(checkout, head, environment)) && !(await contains(checkout, base, environment));
  return { base, forkedBy: isUnmerged ? head : undefined };
}

async function contains({ folder }: Checkout, commit: string | undefined, environment: Environment): Promise<boolean> {
  const question = ['merge-base', '--is-ancestor', commit ?? '', 'HEAD'];
  // A partial clone would fetch a commit that it lacks.
  return (await askGit(folder, question, { ...environment, GIT_ALLOW_PROTOCOL: 'none' })) !== undefined;
}
