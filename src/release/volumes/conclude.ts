// Brings a backup, a restore or a move to its end from wherever it has got to, be it this run's or a killed one's.
import { randomBytes } from 'node:crypto';
import { ImkaError } from '../../input/errors.ts';
import { carriedTo, includesNode, isStaleOn, type Home } from '../../plan/data/homes.ts';
import { userOfSpec } from '../../stack/data.ts';
import type { LiveService, LiveServices } from '../../stack/docker.ts';
import { homeOf } from '../../stack/home.ts';
import { replicasOf } from '../../stack/spec.ts';
import { readLive, readServices, type Live } from '../../swarm/live.ts';
import { nextRevision, writeRelease } from '../../swarm/store.ts';
import { journalName, readJournal, readUnfinished, removeJournal, writeJournal } from '../../swarm/volumes/journal.ts';
import type { Destination, Journal } from '../../swarm/volumes/journal.ts';
import type { ScheduleResult } from '../deploy-in-order.ts';
import { dropEarlierSecrets, takeBackSecrets } from '../generated/replace.ts';
import type { LockedTarget } from '../target.ts';
import { clearAway, clearLeftover } from './leftovers.ts';
import { stopServices } from './pause.ts';
import { withNodes, type VolumeOptions } from './reach.ts';
import { startServices } from './resume.ts';

/** Of the six seconds that an interrupted command has. */
const AFTER_INTERRUPT = 4000;

export function newJournal(verb: Journal['verb'], destinations: Destination[] = []): Journal {
  return { id: randomBytes(4).toString('hex'), verb, next: 'discard', stopped: {}, destinations };
}

/** Changes the journal in the swarm, and then this copy of it. */
export async function note(journal: Journal, changes: Partial<Journal>, target: LockedTarget): Promise<void> {
  await target.confirmLock();
  await writeJournal(target.swarm, target.stack, { ...journal, ...changes });
  Object.assign(journal, changes);
}

/** The first thing that a run does under the lock. */
export async function resumeJournal(target: LockedTarget, options: VolumeOptions): Promise<void> {
  const { journal, leftovers } = await readUnfinished(target.swarm, target.stack);
  for (const { config, entry } of leftovers) await clearLeftover(entry, config, target, options);
  if (!journal) return;
  const { reporter } = target.context;
  const stopped = Object.keys(journal.stopped).join(', ') || 'no service';
  reporter.info(`Found a ${journal.verb} that did not end, and had stopped ${stopped}`);
  const outcome = await conclude(journal, target, options).catch((error: unknown) => {
    if (!(error instanceof ImkaError) || target.signal.aborted) throw error;
    const giveUp = `if the node is lost for good, give that up with "docker config rm ${journalName(target.stack)}"`;
    const hint = [error.hint ?? [], giveUp].flat().join('\n');
    throw new ImkaError(`an earlier ${journal.verb} cannot be brought to its end: ${error.message}`, { hint });
  });
  reporter.info(outcome);
}

/** For the run that has written the journal, however its work has gone. What it cannot do is left to the next. */
export async function concludeOwnJournal(target: LockedTarget, options: VolumeOptions): Promise<void> {
  const { reporter } = target.context;
  const signal = target.signal.aborted ? AbortSignal.timeout(AFTER_INTERRUPT) : target.signal;
  try {
    await target.confirmLock();
    const journal = await readJournal(target.swarm, target.stack);
    if (journal) reporter.info(await conclude(journal, { ...target, signal }, options));
  } catch (error) {
    if (!(error instanceof ImkaError) && !signal.aborted) throw error;
    const cause = signal.aborted ? '' : `: ${(error as ImkaError).message}`;
    const hint = `the next apply, restart, backup or restore of ${target.stack} does that first`;
    reporter.warn({
      rule: 'unfinished',
      message: `not all has been put back, and services may be stopped${cause}`,
      hint,
    });
  }
}

/** Returns a sentence on where the data is. */
async function conclude(journal: Journal, target: LockedTarget, options: VolumeOptions): Promise<string> {
  const { timeout } = options;
  if (journal.verb === 'move') return concludeMove(journal, target, options);

  if (journal.next === 'judge') await judge(journal, target, timeout);
  if (journal.next === 'undo') await undo(journal, target, options);
  if (journal.next === 'discard') warnIfDown(await startServices(journal.stopped, target, timeout), target);
  const isKept = journal.next === 'keep';
  if (isKept) await dropEarlierSecrets(journal, target);
  await clearAway(journal, () => isKept, target, options);
  await removeJournal(target.swarm, target.stack);
  return isKept ? 'The volumes have the files of the backup' : 'The data is as it was';
}

/** Starts the services on the restored files. Their verdict decides what is next. */
export async function judge(
  journal: Journal,
  target: LockedTarget,
  timeout?: number,
): Promise<ScheduleResult | undefined> {
  const deployed = await startServices(journal.stopped, target, timeout);
  await note(journal, { next: deployed?.failure ? 'undo' : 'keep' }, target);
  return deployed;
}

async function undo(journal: Journal, target: LockedTarget, options: VolumeOptions): Promise<void> {
  const { id, destinations, stopped } = journal;
  await withNodes(
    destinations.map(({ node }) => node),
    target,
    options,
    (nodes) =>
      nodes.withReplacements(destinations, id, async (replacements) => {
        const volumes = replacements.map(({ name, shell }) => ({ name, engine: shell.node }));
        await stopServices({ volumes, whom: 'all' }, stopped, target, options.timeout);
        for (const replacement of replacements) await replacement.swapBack();
      }),
  );
  await takeBackSecrets(journal, target);
  await note(journal, { next: 'discard' }, target);
}

async function concludeMove(journal: Journal, target: LockedTarget, options: VolumeOptions): Promise<string> {
  const live = await readLive(target.swarm, target.stack);
  const isMoved = (destination: Destination) => hasArrived(destination, live.services);
  await recordHomes(journal, live, target);

  const arrived = journal.destinations.filter(isMoved);
  const isLeftStopped = (service: LiveService | undefined) =>
    service && replicasOf(service.Spec) === 0 && !arrived.some(({ volume }) => mounts(service, volume));
  const stopped = Object.entries(journal.stopped).filter(([name]) => isLeftStopped(live.services.get(name)));
  warnIfDown(await startServices(Object.fromEntries(stopped), target, options.timeout), target);

  await clearAway(journal, isMoved, target, options);
  await removeJournal(target.swarm, target.stack);
  const placeOf = (one: Destination) =>
    isMoved(one)
      ? `is on ${one.node.name}, and its copy on ${one.from?.name} is stale`
      : `is still on ${one.from?.name}`;
  return journal.destinations.map((one) => `The volume ${one.volume} ${placeOf(one)}`).join('\n');
}

/** One of the volume's services has been handed to the new node, and so may have written to the copy. */
export function hasArrived({ volume, node }: Destination, services: LiveServices): boolean {
  return [...services.values()].some((service) => mounts(service, volume) && homeOf(service.Spec) === node.id);
}

function mounts({ Spec }: LiveService, volume: string): boolean {
  return userOfSpec('', Spec).mounts.some(({ name }) => name === volume);
}

/** For the record of a release that has failed: `homes`, but for the volumes that have arrived on another node. */
export async function homesAfterMoves(homes: Record<string, Home>, { swarm, stack, moveVolumes }: LockedTarget) {
  if (!moveVolumes) return homes;
  const [journal, services] = await Promise.all([readJournal(swarm, stack), readServices(swarm, stack)]);
  return journal ? withMoved(homes, journal, services) : homes;
}

function withMoved(homes: Record<string, Home>, { destinations }: Journal, services: LiveServices) {
  const moved = destinations.map((destination): [string, Home] => {
    const { volume, node, from = node } = destination;
    const before = carriedTo(homes[volume], from);
    return [volume, hasArrived(destination, services) ? carriedTo(before, node) : before];
  });
  return { ...homes, ...Object.fromEntries(moved) };
}

/** A release that was cut short has not recorded the new homes, and the next would go back to the stale copies. */
async function recordHomes(journal: Journal, live: Live, target: LockedTarget): Promise<void> {
  const last = live.releases.at(-1);
  const volumes = withMoved(last?.volumes ?? {}, journal, live.services);
  // A volume that has moved and come back has its old home, but a stale copy more.
  const isRecorded = ({ volume, node, from = node }: Destination) => {
    const [known, now] = [last?.volumes?.[volume], volumes[volume]];
    return includesNode(known?.nodes, now?.nodes[0]?.id) && isStaleOn(known, from) === isStaleOn(now, from);
  };
  if (!last || journal.destinations.every(isRecorded)) return;
  await target.confirmLock();
  await writeRelease(target.swarm, {
    ...last,
    revision: nextRevision(live),
    time: new Date(target.swarm.now()).toISOString(),
    author: target.context.author,
    outcome: 'failed',
    failure: 'a release was cut short while it moved a volume',
    restored: undefined,
    services: {},
    volumes,
  });
}

function warnIfDown(deployed: ScheduleResult | undefined, { context, stack }: LockedTarget): void {
  if (!deployed?.failure) return;
  const hint = `look with "imka status ${stack}"`;
  context.reporter.warn({ rule: 'unfinished', message: `not all services have come back: ${deployed.failure}`, hint });
}
