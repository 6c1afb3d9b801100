// For `down --volumes`: finds a stack's volumes on every node, and removes them.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Context } from '../../context/context.ts';
import { ImkaError } from '../../input/errors.ts';
import { recordedHomes } from '../../plan/data/evidence.ts';
import { includesNode, type Home, type NodeName } from '../../plan/data/homes.ts';
import { inventoryOf, type StackVolume } from '../../plan/data/inventory.ts';
import { userOfSpec } from '../../stack/data.ts';
import { NAMESPACE_LABEL } from '../../stack/docker.ts';
import { readAllStacks } from '../../swarm/all-stacks.ts';
import { Refusal } from '../../swarm/connection/engine.ts';
import { readHomeNotes, removeHomeNote, writeHomeNote } from '../../swarm/homes.ts';
import { readOtherServices } from '../../swarm/neighbours.ts';
import type { NodeEngine } from '../../swarm/node/engine.ts';
import type { NodeOptions } from '../../swarm/node/reach.ts';
import type { Swarm } from '../../swarm/swarm.ts';
import { holdersOf, readVolumes, removeVolume, type NodeVolume } from '../../swarm/volumes/volumes.ts';
import { askNodes, type Answers } from './survey.ts';

/** A node may still be removing the containers of the stack. */
const LET_GO_WITHIN = 30_000;

type Surroundings = Pick<Context, 'environment' | 'signal' | 'reporter'>;

export interface VolumeOnNode {
  name: string;
  node: string;
}

export interface RemovalOptions extends NodeOptions {
  /** Tells the volumes that are not the stack's alone, whoever has made them. */
  isShared?(volume: string): boolean;
}

export interface VolumeRemoval {
  stack: string;
  inventory: StackVolume[];
  doomed: { node: NodeName; volume: NodeVolume }[];
  kept: (VolumeOnNode & { reason: string })[];
  unreached: Answers<unknown>['unreached'];
}

/** Changes nothing. It has to see the stack's records, which say what is external. */
export async function planVolumeRemoval(swarm: Swarm, stack: string, options: RemovalOptions, context: Surroundings) {
  const [stacks, notes, strangers] = await Promise.all([
    readAllStacks(swarm),
    readHomeNotes(swarm),
    readOtherServices(swarm, stack, ({ Spec }) => userOfSpec('', Spec).mounts.length > 0),
  ]);
  const live = stacks.find(({ name }) => name === stack)?.live ?? { releases: [], services: new Map() };
  const inventory = inventoryOf(stack, live, notes.get(stack));
  const removal: VolumeRemoval = { stack, inventory, doomed: [], kept: [], unreached: [] };
  if (live.releases.length > 0 && inventory.length === 0) return removal;

  const otherUserOf = (volume: string) =>
    strangers.find(({ Spec }) => userOfSpec('', Spec).mounts.some(({ name }) => name === volume))?.Spec.Name ??
    stacks.find((other) => other.name !== stack && recordedHomes(other.live.releases).has(volume))?.name;

  const reasonToKeep = async (engine: NodeEngine, volume: NodeVolume) => {
    const isExternal = inventory.find(({ name }) => name === volume.Name)?.external ?? makerOf(volume) !== stack;
    if (isExternal) return 'it is external';
    if (options.isShared?.(volume.Name)) return 'it is shared';
    const container = (await holdersOf(engine, volume.Name)).find(({ isTask }) => !isTask)?.name;
    const user = otherUserOf(volume.Name) ?? container;
    if (user) return `${user} uses it`;
    const maker = makerOf(volume) ?? stack;
    return maker === stack ? undefined : `it belongs to the stack ${maker}`;
  };
  const { answers, unreached } = await askNodes(swarm, options, context, async (engine) => {
    const own = (await readVolumes(engine)).filter((volume) => isOfStack(volume, stack, inventory));
    return Promise.all(own.map(async (volume) => ({ volume, reason: await reasonToKeep(engine, volume) })));
  });
  for (const { node, answer } of answers) {
    for (const { volume, reason } of answer) {
      if (reason) removal.kept.push({ name: volume.Name, node: node.name, reason });
      else removal.doomed.push({ node, volume });
    }
  }
  return { ...removal, unreached };
}

export function isOfStack(volume: NodeVolume, stack: string, inventory: StackVolume[]): boolean {
  return makerOf(volume) === stack || inventory.some(({ name }) => name === volume.Name);
}

function makerOf({ Labels }: NodeVolume): string | undefined {
  return Labels?.[NAMESPACE_LABEL];
}

/** When the stack's services have gone. It throws if a node that is known to have one of the volumes still has it. */
export async function removeVolumes(swarm: Swarm, plan: VolumeRemoval, options: NodeOptions, context: Surroundings) {
  const { stack, inventory, doomed, kept } = plan;
  const among = doomed.map(({ node }) => node.id);
  const removing = await askNodes(swarm, { ...options, among }, context, async (engine, { id }) => {
    for (const { volume } of doomed.filter(({ node }) => node.id === id)) await removeOnceFree(engine, volume, context);
  });

  const hasData = (home: Home | undefined, { id }: NodeName) =>
    includesNode(home?.nodes, id) || includesNode(home?.former, id);
  const own = inventory.filter(({ external }) => !external);
  const missed = plan.unreached.filter(({ node }) => own.some(({ home }) => hasData(home, node)));
  const [failure] = [...removing.unreached, ...missed];
  if (failure) {
    throw new ImkaError(`${stack} is down, but still has volumes on ${failure.node.name}: ${failure.error.message}`, {
      hint: [failure.error.hint ?? [], `then run "imka down ${stack} --volumes" again`].flat().join('\n'),
    });
  }
  for (const { node, error } of plan.unreached) {
    const message = `no volume of ${stack} is known to be on ${node.name}, but imka could not look: ${error.message}`;
    context.reporter.warn({ rule: 'dead-node', message, hint: error.hint });
  }

  const noted = [...((await readHomeNotes(swarm)).get(stack) ?? [])];
  const staying = noted.filter(([volume]) => kept.some(({ name }) => name === volume));
  await (staying.length > 0 ? writeHomeNote(swarm, stack, new Map(staying)) : removeHomeNote(swarm, stack));
}

async function removeOnceFree(node: NodeEngine, volume: NodeVolume, { signal }: Surroundings): Promise<void> {
  for (const deadline = performance.now() + LET_GO_WITHIN; ; await sleep(300)) {
    signal.throwIfAborted();
    try {
      return await removeVolume(node, volume);
    } catch (error) {
      if (!(error instanceof Refusal && error.status === 409) || performance.now() > deadline) throw error;
    }
  }
}
