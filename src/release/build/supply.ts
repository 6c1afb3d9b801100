import type { Context } from '../../context/context.ts';
import { ImkaError } from '../../input/errors.ts';
import { platformOfNode } from '../../plan/sending.ts';
import type { Node } from '../../stack/docker.ts';
import { NodeEngines } from '../../swarm/node/engines.ts';
import type { NodeOptions } from '../../swarm/node/reach.ts';
import type { ImageCopy } from '../../swarm/send/copy.ts';
import { findImage } from '../../swarm/send/node-images.ts';
import type { Swarm } from '../../swarm/swarm.ts';
import { Stocks } from './stocks.ts';
import { Workshop, type BuildOptions, type Source } from './workshop.ts';

export type SupplyOptions = NodeOptions & BuildOptions;

export async function withSupply<T>(
  swarm: Swarm,
  options: SupplyOptions,
  context: Context,
  work: (supply: Supply) => Promise<T>,
): Promise<T> {
  const supply = new Supply(swarm, options, context);
  try {
    return await work(supply);
  } finally {
    await supply.close();
  }
}

/** Where the stacks of one run get their sent images: from the builder, or from a node. It opens nothing until asked. */
export class Supply {
  readonly engines: NodeEngines;
  readonly stocks: Stocks;
  readonly workshop: Workshop;
  /** The stacks that have yet to send. */
  readonly senders = new Set<string>();
  private readonly offered = new Map<string, Source>();
  private readonly copies = new Map<Source, ImageCopy>();
  /** By stack: the nodes on which it will have images to remove. */
  private readonly toPrune = new Map<string, string[]>();
  private readonly closing: Promise<void>[] = [];
  private isClosed = false;

  constructor(
    private readonly swarm: Swarm,
    readonly options: SupplyOptions,
    private readonly context: Context,
  ) {
    this.engines = new NodeEngines(swarm, options, context);
    this.stocks = new Stocks(this.engines);
    this.workshop = new Workshop(swarm, options, context);
  }

  /** From now on this is where the image comes from. */
  offer(image: string, platform: string, source: Source): void {
    this.offered.set(`${image} ${platform}`, source);
  }

  async sourceOf(image: string, platform: string, nodes: Node[]): Promise<Source | undefined> {
    return this.offered.get(`${image} ${platform}`) ?? (await this.holderOf(image, platform, nodes));
  }

  /** The first of these nodes that can be reached and has the image, starting with the manager. */
  async holderOf(name: string, platform: string, nodes: Node[]): Promise<Source | undefined> {
    const manager = (await this.swarm.ready).Swarm?.NodeID;
    const ids = nodes.filter((node) => platformOfNode(node) === platform).map(({ ID }) => ID);
    for (const nodeId of ids.sort((a, b) => Number(b === manager) - Number(a === manager))) {
      try {
        const at = await this.engines.of(nodeId);
        const image = await findImage(at, name);
        if (image) return { at, nodeId, name, image };
      } catch (error) {
        if (!(error instanceof ImkaError) || this.context.signal.aborted) throw error;
      }
    }
    return undefined;
  }

  async copyOf(source: Source): Promise<ImageCopy> {
    const { ImageCopy } = await import('../../swarm/send/copy.ts');
    if (this.isClosed) throw new Error('the run has ended');
    const copy = this.copies.get(source) ?? new ImageCopy(source, this.context.signal);
    this.copies.set(source, copy);
    return copy;
  }

  willSend(stack: string): void {
    this.senders.add(stack);
  }

  /** A stack needs no more than these nodes. The tunnels that no stack needs close while the run goes on. */
  keepOnly(stack: string, nodeIds: string[]): void {
    this.senders.delete(stack);
    this.toPrune.set(stack, nodeIds);
    if (this.senders.size > 0) return;
    // A copy is closed through the engine that it is from.
    const needed = [...this.toPrune.values(), [...this.copies.keys()].map(({ nodeId }) => nodeId)].flat();
    this.engines.letGo(this.engines.ids.filter((id) => !needed.includes(id)));
    this.closing.push(this.closeCopies());
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.closing, this.closeCopies()]);
    await Promise.all([this.engines.close(), this.workshop.close()]);
  }

  private async closeCopies(): Promise<void> {
    const copies = [...this.copies.values()];
    this.copies.clear();
    await Promise.all(copies.map((copy) => copy.close()));
  }
}
