import { mapAll } from '../input/gather.ts';
import { didYouMean } from '../input/suggest.ts';
import type { Node } from './node.ts';
import { freeName, undeclared, type Resources } from './resources.ts';
import type { Draft } from './service.ts';
import { asMap } from './shapes.ts';
import type { Network } from './stack-file.ts';

/** Turns `network_mode` into networks, and checks that each network is declared. */
export class Networking {
  constructor(
    private readonly drafts: Map<string, Draft>,
    private readonly resources: Resources,
  ) {}

  join(draft: Draft): void {
    const { keys, node } = draft;
    mapAll(Object.keys(keys.networks ?? {}), (name) => {
      if (name === 'default' || this.resources.networks.has(name)) return;
      const networks = asMap(node.near('networks'));
      throw undeclared('networks', name, this.resources, networks.entries.get(name) ?? networks);
    });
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

  /** Nor does it take them in the name of a network that it is to create. */
  renameNetworks(section: Node): void {
    const { networks } = this.resources;
    for (const [key, network] of [...networks]) {
      if (network.external || !(network.name ?? key).includes('.')) continue;
      const message = `Swarm takes no dots in the name of a network, so those of ${network.name ?? key} become "-"`;
      section.near(key, 'name').remark('approximated', message, 'rename the network, also where a label names it');
      if (network.name) {
        const taken = new Map([...networks.values()].map((other) => [other.name ?? '', other]));
        network.name = freeName(network.name.replaceAll('.', '-'), taken);
      } else this.rekey(key, freeName(key.replaceAll('.', '-'), networks), network);
    }
  }

  private rekey(old: string, key: string, network: Network): void {
    this.resources.networks.delete(old);
    this.resources.networks.set(key, network);
    for (const { keys } of this.drafts.values()) {
      if (!keys.networks || !Object.hasOwn(keys.networks, old)) continue;
      const attachments = Object.entries(keys.networks);
      keys.networks = Object.fromEntries(attachments.map(([name, value]) => [name === old ? key : name, value]));
    }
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

  declare(wanted: string, network: Network): string {
    const { networks } = this.resources;
    const key = wanted.replace(/[^\w-]/g, '-');
    const existing = networks.get(key);
    if (existing?.external && network.external && (existing.name ?? key) === network.name) return key;
    const name = freeName(key, networks);
    networks.set(name, network);
    return name;
  }

  namesOf({ keys }: Draft): string[] {
    return keys.networks ? Object.keys(keys.networks) : ['default'];
  }

  isHost(key: string): boolean {
    const network = this.resources.networks.get(key);
    return network?.external === true && (network.name ?? key) === 'host';
  }
}

export function addAlias({ keys }: Draft, network: string, alias: string): void {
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
