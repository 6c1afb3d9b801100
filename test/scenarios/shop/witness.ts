// What the engines themselves say. It uses none of imka's code.
import { once } from 'node:events';
import { get, type ClientRequest } from 'node:http';
import { createInterface } from 'node:readline';
import { DATA_FOLDER } from '../../e2e/swarm/shop.ts';
import { askEngine } from '../../rig/containers.ts';
import type { TestSwarm } from '../../rig/swarm.ts';

/** The life of one container. Times are in milliseconds, and all nodes have one clock. */
export interface Life {
  id: string;
  node: string;
  service: string;
  /** It runs PostgreSQL's server, and not a command that `imka run` was given. */
  isDatabase: boolean;
  /** The path of what it has as PostgreSQL's folder. The same volume has another path on each node. */
  folder?: string;
  started: number;
  /** Infinity while it runs. */
  ended: number;
}

/** Follows every node's events, since Swarm deletes containers before anyone could ask about them. */
export class Witness {
  private readonly seen: Life[] = [];
  private readonly requests: ClientRequest[] = [];
  private noting: Promise<unknown> = Promise.resolve();

  /** Every name of the shop's begins with that of its stack. */
  constructor(
    private readonly swarm: TestSwarm,
    private readonly stack: string,
  ) {}

  async start(): Promise<void> {
    const filters = encodeURIComponent(JSON.stringify({ type: ['container'], event: ['start', 'die'] }));
    for (const [index, host] of this.swarm.nodeHosts.entries()) {
      const request = get({ socketPath: host.replace('unix://', ''), path: `/events?filters=${filters}` });
      this.requests.push(request);
      const [events] = await once(request, 'response');
      createInterface(events)
        .on('error', () => {})
        .on('line', (line) => {
          this.noting = this.noting.then(() => this.note(JSON.parse(line), host, `node${index + 1}`));
        });
    }
  }

  stop(): void {
    for (const request of this.requests) request.destroy();
  }

  /** Oldest first. */
  async lives(): Promise<Life[]> {
    await this.noting;
    return this.seen.toSorted((a, b) => a.started - b.started);
  }

  /** A line for each service, config, secret, network and volume of the shop. imka's own state is left out. */
  async inventory(): Promise<string[]> {
    const { host, nodeHosts } = this.swarm;
    const lines: string[] = [];
    for (const kind of ['services', 'configs', 'secrets', 'networks']) {
      for (const { Spec, Name = Spec.Name } of await askEngine(host, `/${kind}`))
        if (this.isOurs(Name) && !Name.includes('_imka-')) lines.push(`${Name} ${JSON.stringify(Spec ?? kind)}`);
    }
    for (const [index, nodeHost] of nodeHosts.entries()) {
      for (const { Name } of (await askEngine(nodeHost, '/volumes')).Volumes ?? [])
        if (this.isOurs(Name)) lines.push(`${Name} on node${index + 1}`);
    }
    return lines;
  }

  private isOurs(name: string): boolean {
    return name.startsWith(`${this.stack}_`) || name.startsWith(`${this.stack}-`);
  }

  private async note({ Action, Actor: { ID, Attributes }, timeNano }, host: string, node: string): Promise<void> {
    const service = Attributes['com.docker.swarm.service.name'] ?? '';
    const life = this.seen.find(({ id }) => id === ID);
    if (Action === 'die') {
      if (life) life.ended = timeNano / 1e6;
      return;
    }
    if (!this.isOurs(service) && !service.startsWith('imka-run-')) return;
    const { Config, Mounts = [] } = await askEngine(host, `/containers/${ID}/json`);
    const folder = Mounts.find(({ Destination }) => Destination === DATA_FOLDER)?.Source;
    if (!this.isOurs(service) && !folder?.split('/').some((part: string) => this.isOurs(part))) return;
    // A container that is already gone is taken for the worst that it could have been.
    const isDatabase = Config ? Config.Cmd?.[0] === 'postgres' : Attributes.image.startsWith('postgres');
    this.seen.push({ id: ID, node, service, isDatabase, folder, started: timeNano / 1e6, ended: Infinity });
  }
}
