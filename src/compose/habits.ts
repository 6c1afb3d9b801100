import { posix } from 'node:path';
import type { StartOrder } from './dependencies.ts';
import { mountPoint, relativeBinds } from './mounts.ts';
import { originOf, type Node } from './node.ts';
import type { Resources } from './resources.ts';
import type { Draft } from './service.ts';
import type { Port } from './stack-file.ts';

// What Compose does unasked, and Swarm does not. No key gives these away, so they are told only to a user of Compose.

/** What a node has anyway. */
const SYSTEM_PATH = new RegExp(
  String.raw`^/((proc|sys|dev|run|var/run|boot|usr|lib|var/lib/docker|var/log/journal|etc/ssl)(/.*)?|` +
    String.raw`etc/(localtime|timezone|passwd|group|hosts|hostname|machine-id|os-release|resolv\.conf)|` +
    String.raw`etc|home|media|mnt|opt|root|srv|tmp|var|var/log|)$`,
);

export function remarkHostPaths({ keys }: Draft): void {
  for (const mount of keys.volumes ?? []) {
    const { type, source = '' } = mount;
    const node = originOf(mount);
    // Compose creates the path only for the short syntax.
    if (type !== 'bind' || node?.kind !== 'scalar' || relativeBinds.has(mount)) continue;
    if (SYSTEM_PATH.test(mountPoint({ type, target: source })) || source.endsWith('.sock')) continue;
    const series = { of: HOST_PATHS, name: source };
    const remark = { rule: 'missing-host-path', message: HOST_PATHS.message([source]), hint: HOST_PATHS.hint } as const;
    node.file.remarks.add({ ...remark, series }, () => node.place);
  }
}

const HOST_PATHS = {
  from: 2,
  message: (paths: string[]) =>
    `volumes: Swarm does not create a missing path as Compose does, and starts no task without ${paths.join(', ')}`,
  hint: 'create it on each node that may run the service, or use a named volume',
};

/** FTP, SSH, mail, DNS, HTTPS, syslog and SIP: their servers ban, log or answer by the client's address. */
const PORTS_THAT_ASK_WHO = [21, 22, 25, 53, 110, 143, 443, 465, 514, 587, 601, 993, 995, 5060, 5061, 6514];

export function remarkClientAddress({ keys }: Draft): void {
  const asksWho = ({ published, target, protocol }: Port) =>
    protocol === 'udp' || PORTS_THAT_ASK_WHO.includes(published ?? 0) || PORTS_THAT_ASK_WHO.includes(target);
  const ports = (keys.ports ?? []).filter((port) => port.published && asksWho(port) && !originOf(port)?.get('mode'));
  const [first] = ports;
  if (!first) return;
  const names = ports.map(({ published, protocol }) => `${published}/${protocol}`);
  const listed = names.length > 8 ? `${names.slice(0, 8).join(', ')} and more` : names.join(', ');
  const { target, published, protocol } = first;
  originOf(first)?.remark(
    'client-address',
    `ports: on ${listed} the service sees an address of Swarm's routing mesh, and not the client's address`,
    `if it needs that, write each port like { target: ${target}, published: ${published}, protocol: ${protocol}, mode: host }`,
  );
}

/** A job is kept waiting for the name. A server is not, since the other's health may need it. */
export function remarkLateNames(
  { name, keys, node }: Draft,
  drafts: Draft[],
  { dependencies, awaited }: StartOrder,
): void {
  const isOneShot = keys.deploy?.restart_policy?.condition === 'none' && !keys.ports && !keys.healthcheck;
  if ((isOneShot && (keys.command ?? keys.entrypoint)) || awaited.some(({ service }) => service === name)) return;
  const isChecked = ({ keys: { healthcheck } }: Draft) => healthcheck?.test && healthcheck.test[0] !== 'NONE';
  for (const { service, on, condition } of dependencies) {
    if (service !== name || condition !== 'started' || !drafts.some((other) => other.name === on && isChecked(other)))
      continue;
    node
      .near('depends_on')
      .remark(
        'late-name',
        `depends_on: the name ${on} does not resolve until its health check has passed, and the service starts before that`,
        `unless it tries again by itself, write "${on}: { condition: service_healthy }"`,
      );
  }
}

/** A service that can reach Docker may start containers, and those can join only an attachable network. */
export function remarkClosedNetworks(drafts: Draft[], { networks }: Resources, section: Node): void {
  const reachesDocker = ({ keys }: Draft) =>
    keys.volumes?.some(({ source = '' }) => posix.basename(source) === 'docker.sock');
  const starter = drafts.find(reachesDocker);
  if (!starter) return;
  const words = drafts
    .flatMap(({ keys, environment = {} }) => [...(keys.command ?? []), ...Object.values(environment)])
    .flatMap((text) => text.split(/[^\w.-]+/));
  for (const key of new Set(drafts.flatMap(({ keys }) => Object.keys(keys.networks ?? { default: null })))) {
    const { name, external, attachable } = networks.get(key) ?? {};
    const isKnownOutside = name !== undefined || words.some((word) => word.endsWith(`_${key}`));
    if (external || attachable !== undefined || !isKnownOutside) continue;
    (section.get(key) ?? starter.node).remark(
      'closed-network',
      `networks: a container that ${starter.name} starts through Docker's socket cannot join ${name ?? key}, as it could under Compose`,
      `if one has to, give the network ${key} "attachable: true" before it is first deployed`,
    );
  }
}
