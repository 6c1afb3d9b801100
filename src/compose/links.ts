import { mapAll } from '../input/gather.ts';
import { didYouMean } from '../input/suggest.ts';
import { addAlias, type Networking } from './networks.ts';
import type { Node } from './node.ts';
import type { Draft } from './service.ts';

interface Link {
  client: Draft;
  target: Draft;
  alias: string;
  /** The overlay networks that the two share. */
  networks: string[];
  node: Node;
}

/** Turns `links` into aliases. */
export class Links {
  private readonly links: Link[] = [];

  constructor(
    private readonly drafts: Map<string, Draft>,
    private readonly networking: Networking,
  ) {}

  read(client: Draft): void {
    for (const node of client.keys.links ?? []) {
      const [name = '', alias = name] = node.text.split(':');
      const target = this.drafts.get(name);
      if (!target) {
        const hint = didYouMean(name, this.drafts.keys()) ?? 'remove the link, or enable the profile of that service';
        node.remark('no-effect', `links: the stack has no service "${name}"`, hint);
        continue;
      }
      if (node.file.format === 1) {
        const message = 'links: Swarm sets no variables like DB_PORT_5432_TCP_ADDR, as the links of format 1 did';
        node.remark('approximated', message, 'reach the service by its name, and set what else is needed yourself');
      }
      // Such a link is how Compose reaches a service behind a VPN container. On Swarm that answers to its own name.
      if (this.drafts.get(alias)?.keys.network_mode?.text === `service:${name}`) continue;
      const networks = this.sharedBy(client, target);
      if (networks.length === 0) {
        node.remark('unsupported-key', 'links: the two services share no overlay network', 'put both on one');
      } else if (alias !== name) this.links.push({ client, target, alias, networks, node });
    }
  }

  /** An alias holds for a whole network, so where it has two meanings, each gets a network of its own. */
  giveAliases(): void {
    const ownNetworks = new Map<string, string>();
    for (const link of this.links) {
      const { client, target, alias, networks } = link;
      if (!this.isContested(link)) {
        for (const network of networks) addAlias(target, network, alias);
        this.remarkBystanders(link);
        continue;
      }
      const key = `${target.name}:${alias}`;
      const network = ownNetworks.get(key) ?? this.networking.declare(`${target.name}-as-${alias}`, { internal: true });
      ownNetworks.set(key, network);
      client.keys.networks = { ...(client.keys.networks ?? { default: null }), [network]: null };
      addAlias(target, network, alias);
      const message = `links: "${alias}" means several services, so each gets an internal network for that alias`;
      link.node.remark('approximated', message, 'reach each service by its own name');
    }
    mapAll(this.links, (link) => this.checkUnambiguous(link));
  }

  /** Under Compose the alias holds only for the service that has the link. For the others, a public name still is one. */
  private remarkBystanders({ target, alias, networks, node }: Link): void {
    const hasLink = (draft: Draft) => this.links.some((link) => link.client === draft && link.alias === alias);
    const isNear = (draft: Draft) => this.networking.namesOf(draft).some((name) => networks.includes(name));
    if ([...this.drafts.values()].every((draft) => hasLink(draft) || !isNear(draft))) return;
    const message = `links: on Swarm "${alias}" means ${target.name} to every service on its network, also without a link`;
    node.remark('wider-alias', message, 'if one of them needs that name for something else, choose another alias');
  }

  private isContested({ target, alias, networks }: Link): boolean {
    return this.links.some(
      (other) =>
        other.alias === alias && other.target !== target && other.networks.some((name) => networks.includes(name)),
    );
  }

  private checkUnambiguous({ client, target, alias, node }: Link): void {
    const rivals = this.links.filter((link) => link.alias === alias).map((link) => link.target);
    for (const other of new Set([this.drafts.get(alias), ...rivals])) {
      if (!other || other === target) continue;
      const answers = (network: string) =>
        other.name === alias || other.keys.networks?.[network]?.aliases?.includes(alias);
      if (!this.sharedBy(client, other).some(answers)) continue;
      const message = `on Swarm an alias holds for a whole network, where "${alias}" already means ${other.name}`;
      throw node.error(message, `use another alias, or reach the service as ${target.name}`);
    }
  }

  private sharedBy(one: Draft, other: Draft): string[] {
    const { networking } = this;
    return networking
      .namesOf(one)
      .filter((name) => networking.namesOf(other).includes(name) && !networking.isHost(name));
  }
}
