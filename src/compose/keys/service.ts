import { build } from '../build.ts';
import { command, entrypoint, healthcheck } from '../commands.ts';
import { fileReferences } from '../configs.ts';
import { envFile } from '../environment.ts';
import { mounts, tmpfs } from '../mounts.ts';
import type { Node } from '../node.ts';
import { ports } from '../ports.ts';
import {
  boolean,
  cpus,
  duration,
  exactText,
  flag,
  integer,
  memory,
  oneOf,
  scalar,
  size,
  template,
  text,
} from '../scalars.ts';
import { itemsOf, listOf, mapOf, merge, pairs, struct, unread, type Shape, type Struct } from '../shapes.ts';
import type { Attachment } from '../stack-file.ts';
import { asValue } from '../substitute.ts';
import { deploy, noDevices, processes } from './deploy.ts';
import { carried, noEffect, translated, unsupported } from './key.ts';

const staticAddress = unsupported('Swarm picks the address of each task', 'reach the service by its name or an alias');
const macAddress = unsupported('Swarm picks the MAC address of each task');
const networkOrder = unsupported('Swarm decides the order of networks, and which one is the gateway');

const attachmentKeys = struct('networks.*.', {
  aliases: carried(listOf(text)),
  driver_opts: carried(mapOf(exactText), 'needs version 3.13'),
  ipv4_address: staticAddress,
  ipv6_address: staticAddress,
  link_local_ips: staticAddress,
  mac_address: macAddress,
  interface_name: unsupported('Swarm names the interfaces'),
  priority: networkOrder,
  gw_priority: networkOrder,
});
const attachment: Shape<Attachment | null> = { ...attachmentKeys, read: (node) => attachmentKeys.read(node) ?? null };

const loggingKeys = struct('logging.', { driver: carried(text), options: carried(mapOf(exactText)) });
const logging: typeof loggingKeys = {
  ...loggingKeys,
  merge(base, over) {
    const [earlier, later] = [base.get('driver')?.text, over.get('driver')?.text];
    // The options of one driver mean nothing to another.
    return earlier && later && earlier !== later ? over : merge(base, over, loggingKeys);
  },
};

/** People write "unlimited" as the largest 64-bit number too, which a JavaScript number cannot hold. */
const limit = scalar((written, node) => (/^\d{17,20}$/.test(written) ? -1 : integer(-1).read(node)));
const softAndHard = struct('ulimits.*.', { soft: carried(limit), hard: carried(limit) });
const ulimit: Shape<number | { soft: number; hard: number }> = {
  read(node) {
    if (node.kind !== 'map') return limit.read(node);
    const { soft, hard } = softAndHard.read(node) ?? {};
    if (soft === undefined || hard === undefined) throw node.error('a limit is missing', 'give both soft and hard');
    return { soft, hard };
  },
};

function hostsOf(node: Node): Node[] {
  if (node.kind !== 'map') return itemsOf(node);
  return node.members.flatMap(([host, addresses]) =>
    itemsOf(addresses).map((address) => address.with(asValue(`${host}=${address.text}`))),
  );
}

const hostList = listOf(
  scalar((written, node) => {
    const [, host, address] = /^([^=:]+)[=:]\s*\[?(.*?)\]?$/.exec(written) ?? [];
    if (host) return `${host}:${address}`;
    throw node.error(`"${written}" is not a host and its address`, 'write it like db:10.0.0.5');
  }),
);
const extraHosts: Shape<string[]> = {
  read: (node) => hostList.read(node.with(hostsOf(node))),
  merge(base, over) {
    const nameOf = (host: Node) => host.text.split(/[=:]/)[0];
    const replaced = new Set(hostsOf(over).map(nameOf));
    return over.with([...hostsOf(base).filter((host) => !replaced.has(nameOf(host))), ...hostsOf(over)]);
  },
};

const noCpuTuning = unsupported('Swarm limits CPU only as a number of CPUs', 'use cpus', /^0$/);
const noSwapTuning = unsupported("a stack file cannot tune swap, so Docker's default applies");
const noHostDevices = unsupported('Swarm gives a service no devices', 'run this container outside the swarm');
const ownNamespace = (kind: string) => unsupported(`each task has its own ${kind} namespace`, undefined, /^private$/);
const daemonWide = (message: string) => unsupported(message, "set it for all containers in each node's daemon.json");
const noHooks = unsupported('Swarm runs no lifecycle hooks', "do the work in the image's entrypoint");
const composeOnly = noEffect('only the docker compose command uses it');

/** Carried keys are written in this order. */
export const serviceKeys = {
  image: carried(text),
  entrypoint: carried(entrypoint, 'as a list; an empty one clears that of the image'),
  command: carried(command, 'as a list'),
  working_dir: carried(text),
  user: carried(text),
  hostname: carried(template),
  environment: carried(pairs(unread), 'as a map; a key without a value takes it from the environment'),
  labels: carried(pairs(exactText), 'as a map'),
  ports: carried(ports, 'in the long syntax, ranges spelt out and repeats dropped'),
  networks: carried(pairs(attachment), 'as a map'),
  dns: carried(listOf(text)),
  dns_search: carried(listOf(text)),
  extra_hosts: carried(extraHosts),
  volumes: carried(mounts, 'in the long syntax'),
  configs: carried(fileReferences('configs'), 'also `type: imka` and `./path:/target[:mode]`'),
  secrets: carried(fileReferences('secrets'), 'as `configs`'),
  healthcheck: carried(healthcheck),
  logging: carried(logging),
  cap_add: carried(listOf(text)),
  cap_drop: carried(listOf(text)),
  credential_spec: carried(
    struct('credential_spec.', { config: carried(text), file: carried(text), registry: carried(text) }),
  ),
  init: carried(boolean),
  isolation: carried(oneOf('default', 'process', 'hyperv')),
  oom_score_adj: carried(integer(-1000, 1000), 'needs version 3.13'),
  read_only: carried(flag),
  stdin_open: carried(flag),
  stop_grace_period: carried(duration),
  stop_signal: carried(text),
  sysctls: carried(pairs(exactText), 'as a map'),
  tty: carried(flag),
  ulimits: carried(mapOf(ulimit)),
  deploy: carried(deploy),

  build: translated(build, 'an image that imka [builds and sends](build.md), beside `image` only under `--build`'),
  dockerfile: translated(unread, '`build.dockerfile`'),
  container_name: translated(text, 'a [name](#names) of the service; Swarm names the containers itself'),
  cpu_period: translated(integer(), 'with `cpu_quota`'),
  cpu_quota: translated(integer(-1), '`deploy.resources.limits.cpus`, as quota ÷ period'),
  cpus: translated(cpus, '`deploy.resources.limits.cpus`'),
  env_file: translated(listOf(envFile), 'read into `environment`'),
  extends: translated(unread, 'merged in, from this file or another'),
  label_file: translated(listOf(envFile), 'read into `labels`'),
  links: translated(listOf(unread), 'an alias of the linked service, on the networks that the two share'),
  log_driver: translated(text, '`logging.driver`'),
  log_opt: translated(mapOf(exactText), '`logging.options`'),
  mem_limit: translated(memory, '`deploy.resources.limits.memory`'),
  mem_reservation: translated(memory, '`deploy.resources.reservations.memory`'),
  net: translated(unread, 'as `network_mode`'),
  network_mode: translated(unread, 'see [Networks](#networks)'),
  pids_limit: translated(processes, '`deploy.resources.limits.pids`'),
  profiles: translated(
    listOf(text),
    'the service is left out unless `--profile` or `COMPOSE_PROFILES` names one of them',
  ),
  restart: translated(unread, '`deploy.restart_policy`'),
  scale: translated(integer(), '`deploy.replicas`'),
  shm_size: translated(size, 'a tmpfs mount on `/dev/shm`'),
  tmpfs: translated(tmpfs, 'tmpfs mounts'),
  volume_driver: translated(text, 'the `driver` of its anonymous volumes, and in format 1 of the named ones'),
  volumes_from: translated(listOf(unread), 'the same mounts; an anonymous volume gets a name so that it is shared'),

  annotations: unsupported('Swarm passes no annotations to the runtime', 'use labels'),
  attach: composeOnly,
  blkio_config: unsupported('Swarm does not limit disk I/O'),
  cgroup: ownNamespace('cgroup'),
  cgroup_parent: daemonWide("tasks run in the node's default cgroup"),
  cgroupns_mode: ownNamespace('cgroup'),
  cpu_count: noCpuTuning,
  cpu_percent: noCpuTuning,
  cpu_rt_period: noCpuTuning,
  cpu_rt_runtime: noCpuTuning,
  cpu_shares: noCpuTuning,
  cpuset: unsupported('Swarm does not pin a task to CPUs', 'use cpus'),
  depends_on: translated(pairs(unread), 'imka keeps [the order](no-downtime.md) itself.'),
  develop: composeOnly,
  device_cgroup_rules: noHostDevices,
  devices: noHostDevices,
  dns_opt: daemonWide('a stack file cannot set resolver options'),
  domainname: unsupported('Swarm sets no domain name', 'put the full name in hostname'),
  expose: noEffect(
    'every port is open to the services on the same network',
    'a proxy that took its port from this key needs it in a label or a variable',
  ),
  external_links: unsupported('Swarm does not link to containers', 'join an external overlay network that both use'),
  gpus: noDevices,
  group_add: unsupported('a stack file cannot add groups', 'set the main group with user: "UID:GID"'),
  ipc: ownNamespace('IPC'),
  mac_address: macAddress,
  mem_swappiness: noSwapTuning,
  memswap_limit: noSwapTuning,
  models: unsupported('Swarm runs no models', 'run the model as a service, and pass its address in environment'),
  oom_kill_disable: unsupported('a task that runs out of memory is killed'),
  pid: ownNamespace('process'),
  platform: unsupported('each node runs the image for its own platform', 'add a constraint on node.platform.arch'),
  post_start: noHooks,
  pre_start: noHooks,
  pre_stop: noHooks,
  privileged: unsupported('the service runs without privileges', 'list the capabilities that it needs in cap_add'),
  provider: composeOnly,
  pull_policy: noEffect('the nodes pull an image when they need it', 'remove the key, and see --resolve-image'),
  pull_refresh_after: composeOnly,
  runtime: daemonWide("tasks use the node's default runtime"),
  security_opt: daemonWide("tasks run with the node's default security profile"),
  storage_opt: daemonWide("tasks use the node's default storage options"),
  use_api_socket: unsupported("the service gets no access to Docker's API", 'mount /var/run/docker.sock'),
  userns_mode: daemonWide("tasks use the node's user namespace setting"),
  uts: ownNamespace('host name'),
};

export const service = struct('', serviceKeys);

/** A service as it was written, each key in its one spelling. */
export type Written = Struct<typeof serviceKeys>;
