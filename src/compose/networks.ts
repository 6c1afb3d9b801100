import { didYouMean } from '../input/suggest.ts';
import type { Node } from './node.ts';
import { freeName, undeclared, type Resources } from './resources.ts';
import type { Draft } from './service.ts';
import { asMap } from './shapes.ts';
import type { Network } from './stack-file.ts';

/** Turns `network_mode` and `links` into networks and aliases, and checks that each network is declared. */
export class Networking {
  /** For each network and alias, the service that a link gave it to. */
  private readonly linked = new Map<string, string>();

  constructor(
    private readonly drafts: Map<string, Draft>,
    private readonly resources: Resources,
  ) {}

  join(draft: Draft): void {
    const { keys, node } = draft;
    for (const name of Object.keys(keys.networks ?? {})) {
      if (name === 'default' || this.resources.networks.has(name)) continue;
      const networks = asMap(node.near('networks'));
      throw undeclared('networks', name, this.resources, networks.entries.get(name) ?? networks);
    }
    const mode = modeOf(draft);
    if (!mode) return;
    if (keys.networks) {
      mode.remark('unsupported-key', 'network_mode: the service has "networks" too, which win', 'keep one of the two');
      return;
    }
    keys.networks = Object.fromEntries(this.networksFor(draft, []).map((name) => [name, null]));
    if (keys.ports && this.namesOf(draft).some((name) => this.isHost(name))) {
      const message = "ports: on the host's network a service listens on the node itself, so nothing is published";
      node.near('ports').remark('no-effect', message, 'remove the ports');
      keys.ports = undefined;
    }
  }

  link(draft: Draft): void {
    for (const link of draft.keys.links ?? []) {
      const [name = '', alias = name] = link.text.split(':');
      const target = this.drafts.get(name);
      const shared = target ? this.namesOf(target).filter((network) => this.namesOf(draft).includes(network)) : [];
      const networks = shared.filter((network) => !this.isHost(network));
      if (!target) {
        const hint = didYouMean(name, this.drafts.keys()) ?? 'remove the link, or enable the profile of that service';
        link.remark('no-effect', `links: the stack has no service "${name}"`, hint);
      } else if (networks.length === 0) {
        link.remark('unsupported-key', 'links: the two services share no overlay network', 'put both on one');
      } else if (alias !== name) for (const network of networks) this.claimAlias(target, network, alias, link);
    }
  }

  /** Swarm takes no dots in the name of a service, but it does in an alias. */
  rename(draft: Draft, taken: Map<string, unknown>): void {
    const { name, node } = draft;
    if (!name.includes('.')) return;
    draft.name = freeName(name.replaceAll('.', '-'), taken);
    taken.set(draft.name, draft);
    for (const network of this.namesOf(draft)) if (!this.isHost(network)) addAlias(draft, network, name);
    const message = 'Swarm takes no dots in the name of a service, so they become "-", and the old name an alias';
    node.remark('approximated', message, 'rename the service');
  }

  private claimAlias(target: Draft, network: string, alias: string, link: Node): void {
    const namesake = this.drafts.get(alias);
    const holder =
      namesake && this.namesOf(namesake).includes(network) ? alias : this.linked.get(`${network} ${alias}`);
    if (holder && holder !== target.name) {
      const message = `on Swarm an alias holds for a whole network, where "${alias}" already means ${holder}`;
      throw link.error(message, `use another alias, or reach the service as ${target.name}`);
    }
    this.linked.set(`${network} ${alias}`, target.name);
    addAlias(target, network, alias);
  }

  private networksFor(draft: Draft, trail: Draft[]): string[] {
    const mode = modeOf(draft);
    if (!mode || draft.keys.networks) return this.namesOf(draft);
    const key = draft.keys.network_mode ? 'network_mode' : 'net';
    if (mode.text === 'bridge' || mode.text === 'default') return ['default'];
    if (mode.text === 'none') {
      const message = `${key}: every service on Swarm has a network, so it gets an internal one of its own`;
      mode.remark('approximated', message, 'declare such a network, and name it in "networks"');
      return [this.declare(`${draft.name}-isolated`, { internal: true })];
    }
    const peerName = /^(?:service|container):(.*)/.exec(mode.text)?.[1];
    if (peerName === undefined) return [this.declare(mode.text, { external: true, name: networkNameOf(mode) })];

    mode.remark(
      'unsupported-key',
      `${key}: tasks cannot share a network stack, so localhost does not reach the other container, nor is traffic routed through it`,
      'reach the other service by its name, or run both programs in one container',
    );
    const peer = this.drafts.get(peerName);
    return peer && !trail.includes(peer) ? this.networksFor(peer, [...trail, draft]) : ['default'];
  }

  private declare(wanted: string, network: Network): string {
    const { networks } = this.resources;
    const key = wanted.replace(/[^\w-]/g, '-');
    const existing = networks.get(key);
    if (existing?.external && network.external && (existing.name ?? key) === network.name) return key;
    const name = freeName(key, networks);
    networks.set(name, network);
    return name;
  }

  private namesOf({ keys }: Draft): string[] {
    return keys.networks ? Object.keys(keys.networks) : ['default'];
  }

  private isHost(key: string): boolean {
    const network = this.resources.networks.get(key);
    return network?.external === true && (network.name ?? key) === 'host';
  }
}

function addAlias({ keys }: Draft, network: string, alias: string): void {
  const attachments = keys.networks ?? { default: null };
  const aliases = [...new Set([...(attachments[network]?.aliases ?? []), alias])];
  keys.networks = { ...attachments, [network]: { ...attachments[network], aliases } };
}

function networkNameOf(mode: Node): string {
  const name = mode.text;
  const hint = didYouMean(name, ['host', 'bridge', 'none']);
  if (!/^[a-z\d][\w.-]*$/i.test(name)) {
    throw mode.error(`"${name}" is not a network mode`, hint ?? 'use host, bridge, none or the name of a network');
  }
  if (hint) mode.remark('ambiguous-text', `network_mode: "${name}" is taken for an external network`, hint);
  return name;
}

function modeOf({ keys }: Draft): Node | undefined {
  const mode = keys.network_mode ?? keys.net;
  return mode?.text ? mode : undefined;
}
