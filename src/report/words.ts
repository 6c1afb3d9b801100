import { firstOf } from '../input/wording.ts';
import type { Action, Diff } from '../plan/diff.ts';
import type { Reason } from '../plan/reasons.ts';
import type { Rollout } from '../release/rollout.ts';

const MOST_NAMES = 4;

/** Marks a piece of the user's text. */
export type Quote = (text: string) => string;

/** "2 to update, 1 to add, 1 to remove" */
export function headline({ changed, services }: Diff): string {
  if (!changed) return 'No changes';
  const parts = (['update', 'add', 'remove'] satisfies Action[]).flatMap((action) => {
    const amount = services.filter((service) => service.action === action).length;
    return amount ? [`${amount} to ${action}`] : [];
  });
  return parts.join(', ') || 'No service changes';
}

export function listOf(names: string[], quote: Quote = String): string {
  return firstOf(names.map(quote), MOST_NAMES);
}

/** `plain` is for the names of keys, which are the user's text too. */
export function describeReasons(reasons: Reason[], quote: Quote = String, plain: Quote = String): string {
  const describe = ({ what, which = [], from, to }: Reason) =>
    [plain(what), listOf(which, quote), from !== undefined && quote(`${from} → ${to}`)].filter(Boolean).join(' ');
  return reasons.map(describe).join('; ');
}

/** "db → migrate → web, worker" */
export function describeOrder({ waves }: Diff, quote: Quote = String): string | undefined {
  return waves.length > 1 ? waves.map((wave) => listOf(wave, quote)).join(' → ') : undefined;
}

/** What follows the stack's name in the one sentence on how a deploy ended. */
export function describeRollout(rollout: Rollout, plain: Quote = String): string {
  const { status, revision, restored, untouched, stopped, changed } = rollout;
  const earlier = restored?.revision ? `revision ${restored.revision}` : 'what ran before';
  switch (status) {
    case 'deployed':
      return `is running revision ${revision}${plain(whatIsDown(rollout) + whatIsUnfinished(rollout))}`;
    case 'unverified':
      return `was deployed as revision ${revision}, without waiting for it to run`;
    case 'unchanged':
      return `is up to date at revision ${revision}: nothing changed${plain(whatIsDown(rollout) + whatIsUnchecked(rollout))}`;
    case 'rolled-back':
      return `failed to deploy, and was rolled back to ${earlier}${plain(whatRan(rollout))}`;
    case 'failed':
      if (!changed) return `has nothing to deploy, but revision ${revision} is not running in full`;
      if (stopped) return `failed to deploy while a volume was moved, for which ${plain(listOf(stopped))} had to stop`;
      if (untouched) return 'failed to deploy before any service was changed';
      if (restored) return `failed to deploy, and going back to ${earlier} failed too${plain(whatRan(rollout))}`;
      return `failed, and was left as it is for inspection${plain(whatRan(rollout))}`;
  }
}

function whatIsDown({ services }: Rollout): string {
  const blamed = (blame: string) => services.filter((service) => service.blame === blame).map(({ name }) => name);
  const [before, meanwhile] = [blamed('already-down'), blamed('outside')];
  const parts = [
    before.length > 0 && `${listOf(before)} ${before.length > 1 ? 'were' : 'was'} already down`,
    meanwhile.length > 0 && `${listOf(meanwhile)} went down for a reason outside this release`,
  ].filter(Boolean);
  return parts.length ? `, but ${parts.join(', and ')}` : '';
}

function whatIsUnchecked({ uncheckedImages }: Rollout): string {
  if (!uncheckedImages) return '';
  const cause = `The image of ${listOf(uncheckedImages)} could not be checked, so a tag may have moved unnoticed`;
  return `. ${cause}: give a registry login, or use a new tag`;
}

function whatIsUnfinished({ runningJobs = [] }: Rollout): string {
  if (runningJobs.length === 0) return '';
  const [verb, whose] = runningJobs.length > 1 ? ['are', 'their'] : ['is', 'its'];
  return `. ${runningJobs.join(', ')} ${verb} still running, and nothing waits for ${whose} end`;
}

function whatRan({ ranJobs = [], runningJobs = [] }: Rollout): string {
  const jobs = (names: string[]) => `${names.length > 1 ? 'The jobs' : 'The job'} ${names.join(', ')}`;
  const [verb, them] = runningJobs.length > 1 ? ['are', 'them'] : ['is', 'it'];
  return [
    ranJobs.length > 0 ? `. ${jobs(ranJobs)} ran, and data is not restored` : '',
    runningJobs.length > 0 ? `. ${jobs(runningJobs)} ${verb} still running, and the next apply waits for ${them}` : '',
  ].join('');
}

/** "db stays on node2, with its data" */
export function describeHomes({ homes = [] }: Diff, quote: Quote = String): string[] {
  return homes.map(
    ({ service, node }) => `${quote(service)} stays ${node ? `on ${quote(node)}` : 'on one node'}, with its data.`,
  );
}
