import { isIP } from 'node:net';
import { isObject } from '../input/json.ts';
import { parseSubnet } from '../input/subnet.ts';
import { holdsPlaceholder } from '../values/secret.ts';
import { originOf, type Node } from './node.ts';
import type { Resources } from './resources.ts';
import { nanosecondsOf } from './scalars.ts';
import type { Draft } from './service.ts';
import type { Port } from './stack-file.ts';

const IMAGE = /^([\w.-]+(:\d+)?\/|\[[\da-f:]+\](:\d+)?\/)?[a-z\d][a-z\d._/-]*(:\w[\w.-]*)?(@\w+:[\da-f]{32,})?$/;
const CONSTRAINT = /^\s*[a-z_][\w.-]+\s*[=!]=\s*(?=\S)[\w\s:.*()?+[\]\\^$|/-]+$/i;

interface Publisher {
  service: string;
  port: Port;
}

/** What a well-formed file can hold and Swarm then refuses, half-way into a deploy. */
export class ManagerChecks {
  /** By number and protocol. */
  private readonly publishers = new Map<string, Publisher[]>();

  constructor(private readonly resources: Resources) {}

  checkService(draft: Draft): void {
    const { keys, node } = draft;
    if (keys.image && !fits(IMAGE, keys.image)) {
      const hint = 'write it like registry/name:tag, with the name in lower case, and check its variables';
      refuse(node.near('image'), 'image: this is not the name of an image', hint);
    }
    for (const port of keys.ports ?? []) this.checkPort(port, draft);
    checkDeploy(draft);
    for (const key of ['interval', 'timeout', 'start_period', 'start_interval'] as const) {
      const length = nanosecondsOf(keys.healthcheck?.[key] ?? '0s');
      if (length === 0 || length >= nanosecondsOf('1ms')) continue;
      refuse(node.near('healthcheck', key), `healthcheck.${key}: Swarm takes no time below 1ms`, 'check the unit');
    }
    if (Object.keys(keys.credential_spec ?? {}).length > 1) {
      refuse(node.near('credential_spec'), 'credential_spec: it has several sources', 'keep one');
    }
    checkAddresses(draft);
    this.checkAttachments(draft);
  }

  checkNetworks(section: Node, drafts: Draft[]): void {
    const used = new Set(drafts.flatMap(({ keys }) => Object.keys(keys.networks ?? { default: null })));
    for (const [key, { ipam }] of this.resources.networks) {
      const pools = used.has(key) && Array.isArray(ipam?.config) ? ipam.config.filter(isObject) : [];
      if (pools.every(({ subnet }) => typeof subnet !== 'string' || parseSubnet(subnet) || holdsPlaceholder(subnet)))
        continue;
      refuse(section.near(key, 'ipam'), `ipam: a subnet of ${key} is not valid`, 'write it like 10.1.0.0/24');
    }
  }

  private checkAttachments({ keys, node }: Draft): void {
    const attached = Object.keys(keys.networks ?? {});
    const externals = attached.flatMap((key) => {
      const network = this.resources.networks.get(key);
      return network?.external ? (network.name ?? key) : [];
    });
    if (externals.includes('ingress')) {
      refuse(node.near('networks'), 'networks: no service may join the ingress network', 'publish a port instead');
    }
    if (externals.includes('host') && attached.length > 1) {
      const message = "networks: a service on the host's network can join no other";
      refuse(node.near('networks'), message, 'leave the host network, and publish ports with mode: host');
    }
  }

  private checkPort(port: Port, { name, keys, node }: Draft): void {
    const place = originOf(port) ?? node;
    if (port.mode === 'ingress' && keys.deploy?.endpoint_mode === 'dnsrr') {
      const message = 'ports: the routing mesh cannot serve a service with endpoint_mode: dnsrr';
      refuse(place, message, 'give the port mode: host');
    }
    if (port.published === undefined) return;

    const label = `${port.published}/${port.protocol}`;
    const earlier = this.publishers.get(label) ?? [];
    this.publishers.set(label, [...earlier, { service: name, port }]);
    // Two services may each have the port on nodes of their own.
    const rival = earlier.find(
      (other) => other.service === name || other.port.mode === 'ingress' || port.mode === 'ingress',
    );
    if (!rival) return;
    const hint = 'publish another port; the lists of several files add up, and "ports: !override" replaces the earlier';
    refuse(place, `ports: ${rival.service} already publishes the port ${label}`, hint);
  }
}

function checkDeploy({ keys: { deploy = {} }, node }: Draft): void {
  const amounts = [deploy.resources?.limits?.cpus, deploy.resources?.reservations?.cpus].map(Number);
  if (amounts.some((amount) => amount > 0 && amount < 0.001)) {
    refuse(node.near('deploy', 'resources'), 'cpus: Swarm takes no amount below 0.001', 'raise it');
  }
  if (deploy.placement?.constraints?.some((constraint) => !fits(CONSTRAINT, constraint))) {
    const hint = 'write it like node.labels.zone == east, without quotes around the value, and check its variables';
    refuse(node.near('deploy', 'placement', 'constraints'), 'constraints: Swarm cannot read one of them', hint);
  }
}

function checkAddresses({ keys, node }: Draft): void {
  const isAddress = (text: string) => isIP(text) !== 0 || holdsPlaceholder(text);
  if (keys.dns?.some((server) => !isAddress(server))) {
    refuse(node.near('dns'), 'dns: a server is not an IP address', 'give its address');
  }
  const addresses = (keys.extra_hosts ?? []).map((entry) => entry.slice(entry.indexOf(':') + 1));
  if (addresses.some((address) => address !== 'host-gateway' && !isAddress(address))) {
    refuse(node.near('extra_hosts'), 'extra_hosts: a host has no IP address', 'give one, or host-gateway');
  }
}

/** A secret value that is not at hand cannot be judged. */
function fits(pattern: RegExp, text: string): boolean {
  return pattern.test(text) || holdsPlaceholder(text);
}

function refuse(node: Node, message: string, hint: string): void {
  node.remark('swarm-refuses', message, hint);
}
