// Opens volumes on their nodes, with one helper on each node for all that are read, and one for all that are replaced.
import { ImkaError } from '../../input/errors.ts';
import { formatBytes } from '../../input/limits.ts';
import type { NodeName } from '../../plan/data/homes.ts';
import type { NodeEngine } from '../../swarm/node/engine.ts';
import { NodeEngines } from '../../swarm/node/engines.ts';
import { helperImageOf } from '../../swarm/node/helper.ts';
import type { NodeOptions } from '../../swarm/node/reach.ts';
import type { Destination } from '../../swarm/volumes/journal.ts';
import { Replacement, replacementMount } from '../../swarm/volumes/replacement.ts';
import { withShell, type Shell } from '../../swarm/volumes/shell.ts';
import { scratchMount, Source, sourceMount } from '../../swarm/volumes/source.ts';
import { endHelpersOf, findVolume, type NodeVolume } from '../../swarm/volumes/volumes.ts';
import type { ReleaseTarget } from '../target.ts';

export type VolumeOptions = Partial<NodeOptions> & { timeout?: number };

/** The nodes that have been opened, and how to start a helper on them. */
export class Nodes {
  constructor(
    private readonly engines: Map<string, NodeEngine>,
    private readonly target: ReleaseTarget,
    private readonly options: VolumeOptions,
  ) {}

  engineOf({ id, name }: NodeName): NodeEngine {
    const engine = this.engines.get(id);
    if (!engine) throw new Error(`${name} has not been opened`);
    return engine;
  }

  /** `work` gets them in the same order. */
  withSources<T>(all: { volume: string; key: string; node: NodeName }[], work: (sources: Source[]) => Promise<T>) {
    return this.withShells(
      all,
      (volume, { key }) => sourceMount(volume.Name, key),
      (opened) => work(opened.map(([{ volume, key }, shell]) => new Source(shell, volume, key))),
    );
  }

  /** `id` is the journal's. */
  withReplacements<T>(all: Destination[], id: string, work: (replacements: Replacement[]) => Promise<T>) {
    return this.withShells(all, replacementMount, (opened) =>
      work(opened.map(([{ volume }, shell]) => new Replacement(shell, volume, id))),
    );
  }

  private async withShells<Item extends { volume: string; node: NodeName }, T>(
    items: Item[],
    mountOf: (volume: NodeVolume, item: Item) => object,
    work: (opened: [Item, Shell][]) => Promise<T>,
  ): Promise<T> {
    const { swarm, context, signal } = this.target;
    const image = await helperImageOf(this.options, context.environment);
    const open = async (node: NodeName, use: (shell: Shell) => Promise<T>) => {
      const engine = this.engineOf(node);
      const own = items.filter((item) => item.node.id === node.id);
      const found = await Promise.all(
        own.map(async (item) => [await requireVolume(engine, item.volume), item] as const),
      );
      await endHelpersOf(
        engine,
        found.map(([volume]) => volume),
      );
      const mounts = [scratchMount, ...found.map(([volume, item]) => mountOf(volume, item))];
      return withShell(swarm, engine, { image, mounts, signal }, use);
    };
    return withEach(
      items.map(({ node }) => node),
      open,
      (shells) => work(items.map((item) => [item, shells.get(item.node.id) as Shell])),
    );
  }
}

/** All are reached side by side. */
export async function withNodes<T>(
  all: NodeName[],
  target: ReleaseTarget,
  options: VolumeOptions,
  work: (nodes: Nodes) => Promise<T>,
) {
  const { swarm, context, signal } = target;
  const engines = new NodeEngines(swarm, { target: {}, ...options }, { ...context, signal });
  try {
    const reached = await Promise.all(all.map(async ({ id }) => [id, await engines.of(id)] as const));
    return await work(new Nodes(new Map(reached), target, options));
  } finally {
    await engines.close();
  }
}

/** Opens something for each node, and keeps all of it open while `work` runs. */
function withEach<Opened, T>(
  [node, ...others]: NodeName[],
  open: (node: NodeName, use: (opened: Opened) => Promise<T>) => Promise<T>,
  work: (byId: Map<string, Opened>) => Promise<T>,
): Promise<T> {
  if (!node) return work(new Map());
  const rest = others.filter(({ id }) => id !== node.id);
  return open(node, (opened) => withEach(rest, open, (byId) => work(byId.set(node.id, opened))));
}

async function requireVolume(node: NodeEngine, name: string): Promise<NodeVolume> {
  const volume = await findVolume(node, name);
  if (volume) return volume;
  throw new ImkaError(`the volume ${name} is not on ${node.name}, where it was last used`, {
    hint: '"imka volume list" looks for it on every node',
  });
}

/** `needs` are copies that are to exist at the same time. */
export function checkRoom(needs: { node: NodeEngine; bytes: number; room: number }[]): void {
  for (const { node, room } of needs) {
    const needed = needs.filter((need) => need.node === node).reduce((sum, { bytes }) => sum + bytes, 0);
    if (needed <= room) continue;
    throw new ImkaError(`${node.name} has ${formatBytes(room)} free, and the copy takes ${formatBytes(needed)}`, {
      hint: 'nothing was stopped; make room there',
    });
  }
}
