import { ImkaError } from '../../input/errors.ts';
import { formatBytes } from '../../input/limits.ts';
import { count } from '../../input/wording.ts';
import { platformOfNode, sharedLayers } from '../../plan/sending.ts';
import type { Node } from '../../stack/docker.ts';
import { Refusal } from '../../swarm/connection/engine.ts';
import type { NodeEngine } from '../../swarm/node/engine.ts';
import { packImage, saveImage, type Archive } from '../../swarm/send/archive.ts';
import { withCourier, type Deliver } from '../../swarm/send/courier.ts';
import { checkWhole, findImage, layersOn, loadImage, removeImage, tagImage } from '../../swarm/send/node-images.ts';
import { pause } from '../../system/pause.ts';
import { temporaryFolder } from '../../system/temporary.ts';
import type { LockedTarget } from '../target.ts';
import type { Source, Supply } from './supply.ts';

export interface Receiver {
  node: Node;
  at: NodeEngine;
}

export interface Shipment {
  image: string;
  services: string[];
  source: Source;
  receivers: Receiver[];
}

/** Below this, sending the same layers again is quicker than starting a courier. */
const WORTH_A_COURIER = 16 * 1024 ** 2;
const TRIES = 4;
const RETRY_AFTER = 1000;

/** Brings an image to nodes of its platform, side by side. */
export async function transfer(shipment: Shipment, target: LockedTarget, supply: Supply): Promise<void> {
  const folder = temporaryFolder();
  try {
    await new Transfer(shipment, target, supply, folder.path).run();
  } finally {
    folder.remove();
  }
}

class Transfer {
  private saved?: Promise<Archive>;
  private readonly shared = new Map<NodeEngine, Promise<number>>();

  constructor(
    private readonly shipment: Shipment,
    private readonly target: LockedTarget,
    private readonly supply: Supply,
    private readonly folder: string,
  ) {}

  async run(): Promise<void> {
    const { image, source, receivers } = this.shipment;
    const others = receivers.filter(({ node }) => node.ID !== source.nodeId);
    if (others.length < receivers.length) await tagImage(source.at, source.name, image);
    for (const { at } of others) this.sharedBy(at).catch(() => undefined);

    const behindTunnels = others.map(({ at }) => at).filter(({ tunnel }) => tunnel);
    const manager = await this.managerIfOfUse(behindTunnels);
    const direct = others.filter(({ node, at }) => !manager || (node.ID !== manager.id && !at.tunnel));
    await allOrFirstFailure([
      ...direct.map(({ at }) => this.sendTo(at)),
      ...(manager ? [this.sendThrough(manager, behindTunnels)] : []),
    ]);
  }

  /** Every tunnel starts at the manager. If the image goes there first, it crosses the link only once. */
  private async managerIfOfUse(behindTunnels: NodeEngine[]) {
    const { source, receivers } = this.shipment;
    const { Swarm: { NodeID: id = '' } = {} } = await this.target.swarm.ready;
    if (behindTunnels.length === 0) return undefined;
    const [at, node] = await Promise.all([
      this.supply.engines.of(id),
      this.target.swarm.engine.get<Node>(`/nodes/${id}`),
    ]);
    // On a manager of another platform, the name stands for another image.
    if (receivers.some((receiver) => platformOfNode(receiver.node) !== platformOfNode(node))) return undefined;
    if (source.nodeId === id) return { id, at };

    const bytes = await Promise.all([at, ...behindTunnels].map((one) => this.bytesFor(one)));
    const [toManager = 0, ...toOthers] = bytes;
    const detour = receivers.some((receiver) => receiver.node.ID === id) ? 0 : toManager;
    return toOthers.reduce((sum, size) => sum + size, 0) - detour > WORTH_A_COURIER ? { id, at } : undefined;
  }

  private async sendThrough({ id, at: manager }: { id: string; at: NodeEngine }, others: NodeEngine[]): Promise<void> {
    const { image, source } = this.shipment;
    const { swarm, signal, context } = this.target;
    if (source.nodeId === id) await tagImage(manager, source.name, image);
    else if (!(await findImage(manager, image))) await this.sendTo(manager);

    const left = new Set(others);
    const tunnels = others.flatMap(({ tunnel }) => tunnel ?? []);
    const request = { manager, image, tunnels, helperImage: await this.supply.engines.helperImage(), signal };
    try {
      await withCourier(swarm, request, (deliver) =>
        allOrFirstFailure(
          others.map(async (at) => {
            this.tell(at, await this.deliverTo(at, deliver), `from ${manager.name}`);
            left.delete(at);
          }),
        ),
      );
    } catch (error) {
      if (!(error instanceof ImkaError) || signal.aborted) throw error;
      context.reporter.info(`${manager.name} could not pass the image on, so it is sent from here: ${error.message}`);
      await allOrFirstFailure([...left].map((at) => this.sendTo(at)));
    }
  }

  /** Returns how many layers it could leave out. */
  private async deliverTo(at: NodeEngine, deliver: Deliver): Promise<number> {
    const shared = await this.sharedBy(at);
    try {
      await deliver(at, shared);
      if (shared > 0) await checkWhole(at, this.shipment.image);
      return shared;
    } catch (error) {
      if (!(error instanceof Refusal) || shared === 0) throw error;
      await removeImage(at, this.shipment.image);
      await deliver(at, 0);
      return 0;
    }
  }

  /** A cut transfer is tried again as it was. One that the node has not taken is tried with the whole image. */
  private async sendTo(at: NodeEngine): Promise<void> {
    const { image, services } = this.shipment;
    const { signal, context } = this.target;
    for (let tries = 1, shared = await this.sharedBy(at); ; tries++) {
      try {
        const archive = await this.archive();
        await loadImage(at, packImage(archive, image, shared, !at.transport.local), signal);
        if (shared > 0) await checkWhole(at, image);
        return this.tell(at, shared, `with ${formatBytes(bytesAbove(archive, shared))}`);
      } catch (error) {
        if (!(error instanceof ImkaError) || signal.aborted) throw error;
        const wasRefused = error instanceof Refusal;
        if (wasRefused) await removeImage(at, image);
        if (tries === TRIES || (wasRefused && shared === 0)) {
          const hint = wasRefused ? 'check the free space on that node' : error.hint;
          throw new ImkaError(`${services.join(', ')}: cannot send the image to ${at.name}: ${error.message}`, {
            hint,
          });
        }
        if (wasRefused) shared = 0;
        context.reporter.info(`Sending to ${at.name} again: ${error.message}`);
        await pause(RETRY_AFTER * tries, signal);
      }
    }
  }

  /** It is copied from its source once, unless that fails. */
  private archive(): Promise<Archive> {
    const { at, name } = this.shipment.source;
    this.saved ??= saveImage(at, name, this.folder, this.target.signal).catch((error: unknown) => {
      this.saved = undefined;
      throw error;
    });
    return this.saved;
  }

  private get layers(): string[] {
    return this.shipment.source.image.RootFS.Layers ?? [];
  }

  private sharedBy(at: NodeEngine): Promise<number> {
    const shared =
      this.shared.get(at) ?? layersOn(at, this.shipment.image).then((held) => sharedLayers(this.layers, held));
    this.shared.set(at, shared);
    return shared;
  }

  private async bytesFor(at: NodeEngine): Promise<number> {
    return bytesAbove(...(await Promise.all([this.archive().catch(() => this.archive()), this.sharedBy(at)])));
  }

  private tell({ name }: NodeEngine, shared: number, how: string): void {
    const part = `${this.layers.length - shared} of ${count(this.layers.length, 'layer')}`;
    this.target.context.reporter.info(`${this.shipment.services.join(', ')}: sent ${part} to ${name}, ${how}`);
  }
}

function bytesAbove({ layers }: Archive, shared: number): number {
  return layers.slice(shared).reduce((sum, { size }) => sum + size, 0);
}

/** None is still reading the archive when it is removed. */
async function allOrFirstFailure(transfers: Promise<void>[]): Promise<void> {
  await Promise.allSettled(transfers);
  await Promise.all(transfers);
}
