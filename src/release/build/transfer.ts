import { ImkaError } from '../../input/errors.ts';
import { formatBytes } from '../../input/limits.ts';
import { count } from '../../input/wording.ts';
import { platformOfNode } from '../../plan/sending.ts';
import type { Node } from '../../stack/docker.ts';
import { Refusal } from '../../swarm/connection/engine.ts';
import type { NodeEngine } from '../../swarm/node/engine.ts';
import { bytesAbove, packImage } from '../../swarm/send/archive.ts';
import { withCourier, type Deliver } from '../../swarm/send/courier.ts';
import { checkWhole, findImage, layersOf, loadImage, removeImage, tagImage } from '../../swarm/send/node-images.ts';
import { pause } from '../../system/pause.ts';
import { allToTheEnd } from '../../system/settle.ts';
import type { LockedTarget } from '../target.ts';
import type { Supply } from './supply.ts';
import type { Source } from './workshop.ts';

interface Receiver {
  id: string;
  at: NodeEngine;
}

export interface Shipment {
  image: string;
  services: string[];
  source: Source;
  /** Those that lack it, all of its platform. */
  nodes: Node[];
}

/** Below this, sending the same layers again is quicker than starting a courier. */
const WORTH_A_COURIER = 16 * 1024 ** 2;
const TRIES = 4;
const RETRY_AFTER = 1000;

/** Brings an image to nodes of its platform, side by side. */
export class Transfer {
  constructor(
    private readonly shipment: Shipment,
    private readonly target: LockedTarget,
    private readonly supply: Supply,
  ) {}

  async run(): Promise<void> {
    const { image, source, nodes } = this.shipment;
    const others = await Promise.all(nodes.filter(({ ID }) => ID !== source.nodeId).map(({ ID }) => this.reach(ID)));
    if (others.length < nodes.length) await tagImage(source.at, source.name, image);

    const behindTunnels = others.filter(({ at }) => at.tunnel);
    const manager = await this.managerIfOfUse(behindTunnels);
    const direct = others.filter(({ id, at }) => !manager || (id !== manager.id && !at.tunnel));
    await allToTheEnd([
      ...direct.map((receiver) => this.sendTo(receiver)),
      manager && this.sendThrough(manager, behindTunnels),
    ]);
    for (const { ID } of nodes) this.supply.stocks.add(ID, image, layersOf(source.image));
  }

  /** Every tunnel starts at the manager. If the image goes there first, it crosses the link only once. */
  private async managerIfOfUse(behindTunnels: Receiver[]): Promise<Receiver | undefined> {
    const { source, nodes } = this.shipment;
    const { swarm } = this.target;
    if (behindTunnels.length === 0) return undefined;
    const manager = await this.reach((await swarm.ready).Swarm?.NodeID ?? '');
    const isReceiver = nodes.some(({ ID }) => ID === manager.id);
    if (!isReceiver) {
      // On a manager of another platform, the name stands for another image.
      const platform = platformOfNode(await swarm.engine.get<Node>(`/nodes/${manager.id}`));
      if (nodes.some((node) => platformOfNode(node) !== platform)) return undefined;
    }
    const copy = await this.supply.copyOf(source);
    const isSource = source.nodeId === manager.id;
    if (isSource && !(await copy.comesInParts())) return manager;

    const bytesFor = async (receiver: Receiver) => copy.bytesAbove(await this.sharedBy(receiver));
    const [detour, ...toOthers] = await Promise.all([
      isReceiver || isSource ? 0 : bytesFor(manager),
      ...behindTunnels.map(bytesFor),
    ]);
    return toOthers.reduce((sum, size) => sum + size, 0) - detour > WORTH_A_COURIER ? manager : undefined;
  }

  private async sendThrough(by: Receiver, others: Receiver[]): Promise<void> {
    const { image, source } = this.shipment;
    const { swarm, signal, context } = this.target;
    const { at: manager } = by;
    if (source.nodeId === by.id) await tagImage(manager, source.name, image);
    else if (!(await findImage(manager, image))) await this.sendTo(by);

    const left = new Set(others);
    const tunnels = others.flatMap(({ at }) => at.tunnel ?? []);
    const request = { manager, image, tunnels, helperImage: await this.supply.engines.helperImage(), signal };
    const deliverAll = (deliver: Deliver) =>
      others.map(async (receiver) => {
        this.tell(receiver, await this.deliverTo(receiver, deliver), `from ${manager.name}`);
        left.delete(receiver);
      });
    try {
      await withCourier(swarm, request, async (deliver) => void (await allToTheEnd(deliverAll(deliver))));
    } catch (error) {
      if (!(error instanceof ImkaError) || signal.aborted) throw error;
      context.reporter.info(`${manager.name} could not pass the image on, so it is sent from here: ${error.message}`);
      await allToTheEnd([...left].map((receiver) => this.sendTo(receiver)));
    }
  }

  /** Returns how many layers it could leave out. */
  private async deliverTo(receiver: Receiver, deliver: Deliver): Promise<number> {
    const { at } = receiver;
    const shared = await this.sharedBy(receiver);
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
  private async sendTo(receiver: Receiver): Promise<void> {
    const { image, services, source } = this.shipment;
    const { signal, context } = this.target;
    const { at } = receiver;
    const copy = await this.supply.copyOf(source);
    for (let tries = 1, shared = await this.sharedBy(receiver); ; tries++) {
      try {
        const archive = await copy.without(shared);
        const size = bytesAbove(archive, shared);
        await loadImage(at, packImage(archive, image, shared, !at.transport.local), size, signal);
        if (shared > 0) await checkWhole(at, image);
        return this.tell(receiver, shared, `with ${formatBytes(size)}`);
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

  private async reach(id: string): Promise<Receiver> {
    return { id, at: await this.supply.engines.of(id) };
  }

  private sharedBy({ id }: Receiver): Promise<number> {
    const { image, source } = this.shipment;
    return this.supply.stocks.sharedBy(id, image, layersOf(source.image));
  }

  private tell({ at }: Receiver, shared: number, how: string): void {
    const { services, source } = this.shipment;
    const { length } = layersOf(source.image);
    const part = `${length - shared} of ${count(length, 'layer')}`;
    this.target.context.reporter.info(`${services.join(', ')}: sent ${part} to ${at.name}, ${how}`);
  }
}
