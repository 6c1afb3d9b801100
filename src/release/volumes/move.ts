// The part of a release that takes volumes to another node. `concludeOwnJournal` has to follow, however it ends.
import { ImkaError } from '../../input/errors.ts';
import { carriedTo, type Homes } from '../../plan/data/homes.ts';
import type { Move } from '../../plan/data/moves.ts';
import { readLive, readServices } from '../../swarm/live.ts';
import { readJournal, type Destination } from '../../swarm/volumes/journal.ts';
import type { Replacement } from '../../swarm/volumes/replacement.ts';
import type { Source } from '../../swarm/volumes/source.ts';
import { createVolume, findVolume } from '../../swarm/volumes/volumes.ts';
import type { DataPlan } from '../data/plan.ts';
import { deployInOrder, type ScheduleResult, type Schedule } from '../deploy-in-order.ts';
import type { LockedTarget } from '../target.ts';
import { hasArrived, newJournal, note } from './conclude.ts';
import { clearAway } from './leftovers.ts';
import { refuseStrangers, servicesOn, stopServices, type Pause } from './pause.ts';
import { checkRoom, withNodes, type Nodes, type VolumeOptions } from './reach.ts';

/** `deployInOrder`, once the volumes that are to move are on their new nodes. */
export async function moveAndDeploy(
  schedule: Schedule,
  target: LockedTarget,
  options: VolumeOptions,
): Promise<ScheduleResult> {
  const { moves } = schedule.data;
  if (moves.length === 0) return deployInOrder(schedule, target);
  const stopped = await moveVolumes(moves, target, options);
  const now = await readServices(target.swarm, target.stack);
  const before = new Map([...schedule.before].map(([name, service]) => [name, { ...service, ...now.get(name) }]));
  const deployed = await deployInOrder({ ...schedule, before }, target);
  return { ...deployed, touched: [...new Set([...stopped, ...deployed.touched])] };
}

/** Leaves a checked copy of each volume on its new node. Returns the services that it has stopped. */
function moveVolumes(moves: Move[], target: LockedTarget, options: VolumeOptions): Promise<string[]> {
  const origins = moves.map(({ volume, from }) => ({ volume, key: volume, node: from }));
  const concerned = moves.flatMap(({ from, to }) => [from, to]);
  return withNodes(concerned, target, options, (nodes) =>
    nodes.withSources(origins, async (sources) => {
      const { swarm, stack } = target;
      const volumes = moves.flatMap(({ volume: name, from, to }) =>
        [from, to].map((node) => ({ name, engine: nodes.engineOf(node), nodeId: from.id })),
      );
      const pause: Pause = { volumes, whom: 'all' };
      const stopped = servicesOn(pause, await readLive(swarm, stack), swarm.now());
      await refuseStrangers(pause, Object.keys(stopped), stack);

      const journal = newJournal('move', await Promise.all(moves.map((move) => destinationOf(move, nodes))));
      await note(journal, {}, target);
      await Promise.all(moves.map((move) => createLike(move, nodes)));
      return nodes.withReplacements(journal.destinations, journal.id, async (replacements) => {
        const copies = moves.map((move, index) => ({
          move,
          source: sources[index] as Source,
          replacement: replacements[index] as Replacement,
        }));
        checkRoom(await Promise.all(copies.map(needOf)));
        await note(journal, { stopped }, target);
        await stopServices(pause, stopped, target, options.timeout);
        for (const copy of copies) await carryOver(copy, target);
        return Object.keys(stopped);
      });
    }),
  );
}

/** The services that a failed move has stopped, if any. Its conclusion starts them again. */
export async function stoppedForMove({ moves }: DataPlan, { swarm, stack }: LockedTarget) {
  const journal = moves.length > 0 ? await readJournal(swarm, stack) : undefined;
  const names = Object.keys(journal?.stopped ?? {});
  return names.length > 0 ? names : undefined;
}

interface Copy {
  move: Move;
  source: Source;
  replacement: Replacement;
}

async function destinationOf({ volume, from, to }: Move, nodes: Nodes): Promise<Destination> {
  return { volume, from, node: to, isNew: !(await findVolume(nodes.engineOf(to), volume)) };
}

async function createLike({ volume, from, to }: Move, nodes: Nodes): Promise<void> {
  const original = await findVolume(nodes.engineOf(from), volume);
  await createVolume(nodes.engineOf(to), volume, original?.Labels ?? undefined);
}

async function needOf({ move: { volume, to, isGoingBack }, source, replacement }: Copy) {
  const state = await replacement.state();
  if (state === 'elsewhere' || (state === 'filled' && !isGoingBack)) {
    throw new ImkaError(`${to.name} has a volume ${volume} of its own, which is not imka's to replace`, {
      hint: `if it is of no use, run "docker volume rm ${volume}" on ${to.name}`,
    });
  }
  return { node: replacement.shell.node, bytes: await source.size(), room: await replacement.room() };
}

async function carryOver({ move: { volume, from, to }, source, replacement }: Copy, target: LockedTarget) {
  target.context.reporter.info(`Copying ${volume} from ${from.name} to ${to.name}`);
  const [original, copy] = await Promise.all([
    source.fingerprint(),
    replacement.unpack(source.archive()).then(() => replacement.fingerprint()),
  ]);
  if (original !== copy) throw new ImkaError(`the copy of ${volume} on ${to.name} differs from the original`);
  await target.confirmLock();
  await replacement.swap();
}

/**
 * Where the data is that a failed release has to go back to. A service that has failed on its new node gets the old copy.
 * One that has not may have taken writes there, so its volume has to be moved again.
 */
export async function homesToGoBackTo(
  { moves, homes }: DataPlan,
  { reports }: ScheduleResult,
  target: LockedTarget,
  options: VolumeOptions,
): Promise<Homes> {
  const { swarm, stack } = target;
  const journal = moves.length > 0 && (await readJournal(swarm, stack));
  if (!journal) return homes;
  const services = await readServices(swarm, stack);
  const isFine = (service: string) => reports.some(({ name, state }) => name === service && state !== 'failed');
  const hasWorked = (destination: Destination) =>
    hasArrived(destination, services) &&
    moves.some(({ volume, services }) => volume === destination.volume && services.some(isFine));
  const used = journal.destinations.filter(hasWorked);
  await clearAway({ ...journal, destinations: used }, () => true, target, options);
  return new Map([...homes, ...used.map(({ volume, node }) => [volume, carriedTo(homes.get(volume), node)] as const)]);
}
