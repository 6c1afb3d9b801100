import { expect, test } from 'vitest';
import { crowdedNetworks } from '../../src/plan/scheduling/addresses.ts';
import { nodesThatFit } from '../../src/plan/scheduling/filters.ts';
import { needsOf } from '../../src/plan/scheduling/needs.ts';
import { servicesWithoutRoom } from '../../src/plan/scheduling/room.ts';
import { takenPorts } from '../../src/plan/scheduling/taken-ports.ts';

const GiB = 1024 ** 3;
const amd64 = [{ OS: 'linux', Architecture: 'amd64' }];

function node(ID, { Availability = 'active', State = 'ready', Architecture = 'x86_64', ...more } = {}) {
  const Resources = { MemoryBytes: 4 * GiB, NanoCPUs: 2e9, GenericResources: more['GenericResources'] };
  const Engine = { Plugins: [{ Type: 'Log', Name: 'json-file' }, ...(more['Plugins'] ?? [])] };
  const Description = {
    Hostname: ID,
    Platform: { OS: 'linux', Architecture },
    Resources,
    Engine,
    CSIInfo: more['CSIInfo'],
  };
  return { ID, Spec: { Availability, Role: 'worker' }, Status: { State }, Description };
}
const two = [node('a'), node('b')];

/** A service with a task on each node that `on` names. */
function running(on: string, { memory = 0, ports = [], Mode = undefined, State = 'running', nodes = two } = {}) {
  const TaskTemplate = { Resources: { Reservations: { MemoryBytes: memory * GiB } }, Networks: [{ Target: 'id' }] };
  const Spec = {
    Name: 'other_app',
    TaskTemplate,
    Mode: Mode ?? { Replicated: { Replicas: on.length } },
    EndpointSpec: { Ports: ports },
  };
  const tasks = [...on].map((NodeID, Slot) => ({
    NodeID,
    Slot,
    Spec: TaskTemplate,
    DesiredState: 'running',
    Status: { State },
  }));
  return { Spec, tasks, nodes };
}

function scene({ deploy = {}, on = 'a', nodes = two, others = [], peer = undefined, was = {}, top = {}, ...rest }) {
  const { platforms, home, volumes: clusterVolumes, tenant = {}, service = {} } = rest;
  const file = { services: { web: {} }, ...top };
  const tenantOf = (name, own, live) => ({
    name,
    service: own,
    live,
    needs: needsOf(own, { name: 'shop', file }, { platforms, home }),
    isDeployed: true,
    replacesTasks: true,
    ends: false,
  });
  const Mode = deploy['mode'] === 'global' ? { Global: {} } : undefined;
  const web = {
    ...tenantOf('web', { deploy, ...service }, on ? running(on, { Mode, nodes, ...was }) : undefined),
    ...tenant,
  };
  const tenants = [web, ...(peer ? [tenantOf('api', peer, undefined)] : [])];
  return { stack: 'shop', file, nodes, others, volumes: clusterVolumes, tenants };
}

const where = (...constraints) => ({ placement: { constraints } });
const reserving = (memory) => ({ resources: { reservations: { memory } } });
const startFirst = { update_config: { order: 'start-first' } };
const hostPort = { ports: [{ published: 80, protocol: 'tcp', mode: 'host' }] };
const held = (PublishMode, Protocol = 'tcp') => ({ ports: [{ PublishedPort: 80, Protocol, PublishMode }] });
const gpu = {
  resources: { reservations: { generic_resources: [{ discrete_resource_spec: { kind: 'gpu', value: 2 } }] } },
};
const gpus = (...names) => ({
  GenericResources: names.map((Value) => ({ NamedResourceSpec: { Kind: 'gpu', Value } })),
});
const nfs = {
  service: { volumes: [{ type: 'volume', source: 'data' }] },
  top: { volumes: { data: { driver: 'nfs' } } },
};
const mixed = [node('a'), node('b', { Architecture: 'aarch64' })];
const paused = [node('a', { Availability: 'pause' })];
const keeps = { replacesTasks: false };
const csi = (zone) => ({
  service: { volumes: [{ type: 'cluster', source: 'data' }] },
  nodes: [node('a', { CSIInfo: [{ PluginName: 'csi', AccessibleTopology: { Segments: { zone: 'east' } } }] })],
  volumes: [
    { Name: 'shop_data', Driver: 'csi', ClusterVolume: { Info: { AccessibleTopology: [{ Segments: { zone } }] } } },
  ],
});

test.each([
  ['no node can run it: a does not meet node.role==wroker, b does', { deploy: where('node.role==wroker') }],
  ['no node can run it: a does not meet', { deploy: { mode: 'global', ...where('node.role==wroker') }, on: 'ab' }],
  ['no node can run it: a does not meet', { deploy: where('node.role==wroker'), tenant: keeps }],
  ['no node can run it: a is paused', { nodes: paused }],
  ['no node can run it: b is down', { deploy: where('node.id==b'), nodes: [node('a'), node('b', { State: 'down' })] }],
  ['b is linux/aarch64, which the image', { deploy: { mode: 'global' }, nodes: mixed, platforms: amd64 }],
  ['a has 4096M of memory left to reserve, and a task takes 5120M', { deploy: reserving('5G') }],
  [
    'a has 2 CPU left to reserve, and a task takes 2.5 CPU',
    { deploy: { resources: { reservations: { cpus: '2.5' } } } },
  ],
  ['a has 1 gpu left', { deploy: gpu, nodes: [node('a', gpus('x'))] }],
  ['room for only 2 of its 3 replicas', { deploy: { replicas: 3, ...reserving('3G') } }],
  ['a has 2048M of memory left', { deploy: reserving('3G'), home: 'a', others: [running('a', { memory: 2 })] }],
  [
    'each of its nodes: b has 2048M',
    { deploy: { mode: 'global', ...reserving('3G') }, on: 'ab', others: [running('b', { memory: 2 })] },
  ],
  ['a has 2048M of memory left', { deploy: reserving('3G'), peer: { deploy: { mode: 'global', ...reserving('2G') } } }],
  ['a has no volume driver "nfs"', nfs],
  ['a lacks its log driver', { service: { logging: { driver: 'loki' } } }],
  ['a has no network driver "weave"', { top: { networks: { default: { driver: 'weave' } } } }],
  ['a reaches no active cluster volume "shop_data"', csi('west')],
  ['a has given the host port 80/tcp to other_app', { service: hostPort, others: [running('ab', held('host'))] }],
  ['only 2 of its 3 replicas: a has the host port 80/tcp only once', { service: hostPort, deploy: { replicas: 3 } }],
  [
    'only 2 of its 3 replicas: a is limited by max',
    { deploy: { replicas: 3, placement: { max_replicas_per_node: 1 } } },
  ],
  [
    'start-first needs room',
    { deploy: { replicas: 2, placement: { max_replicas_per_node: 1 }, ...startFirst }, on: 'ab' },
  ],
  ['start-first needs room', { deploy: { ...reserving('3G'), ...startFirst }, home: 'a', was: { memory: 3 } }],
  [
    'start-first needs room',
    { deploy: { mode: 'global', ...startFirst }, service: hostPort, on: 'ab', was: held('host') },
  ],
  ['no node can run it', { deploy: reserving('5G'), was: { State: 'complete' }, tenant: { ends: true } }],
])('refuses with "%s" (case %#)', (cause, given) => {
  expect(servicesWithoutRoom(scene(given))).toMatchObject([{ cause: expect.stringContaining(cause) }]);
});

test.each([
  ['a new service', { deploy: where('node.role==wroker'), on: '' }],
  ['a service that is down', { deploy: where('node.role==wroker'), was: { State: 'pending' } }],
  ['a service that is scaled to 0', { deploy: { replicas: 0, ...where('node.role==wroker') } }],
  [
    'a service that stays as short as it is',
    { deploy: { replicas: 3 }, service: hostPort, on: 'ab', was: { Mode: { Replicated: { Replicas: 3 } } } },
  ],
  ['a task that stays on a paused node', { nodes: paused, tenant: keeps }],
  ['a global service beside a paused node', { deploy: { mode: 'global' }, on: 'ab', nodes: [...paused, node('b')] }],
  [
    'a label on a service that lacks a platform',
    { deploy: { mode: 'global' }, nodes: mixed, platforms: amd64, tenant: keeps },
  ],
  ['a replica that needs only one platform', { nodes: mixed, platforms: amd64 }],
  ['a task that takes the room of the old one', { deploy: reserving('4G'), home: 'a', was: { memory: 4 } }],
  ['two services that can each have a node', { deploy: reserving('3G'), peer: { deploy: reserving('3G') } }],
  ['runs of a job that take turns', { deploy: { replicas: 9, ...reserving('3G') }, tenant: { ends: true } }],
  ['start-first with a node to spare', { deploy: startFirst, service: hostPort, was: held('host') }],
  ['the same port of another protocol', { service: hostPort, others: [running('ab', held('host', 'udp'))] }],
  ['named GPUs', { deploy: gpu, nodes: [node('a', gpus('x', 'y'))] }],
  ['a plugin by its short name', { ...nfs, nodes: [node('a', { Plugins: [{ Type: 'Volume', Name: 'nfs:latest' }] })] }],
  ["a cluster volume in the node's zone", csi('east')],
])('lets %s go ahead', (_, given) => {
  expect(servicesWithoutRoom(scene(given))).toEqual([]);
});

test('tells which nodes fit a service', () => {
  const [{ needs }] = scene({ platforms: amd64, deploy: reserving('1G') }).tenants;
  expect(nodesThatFit(needs, [...mixed, node('c', { Availability: 'drain' })]).map(({ ID }) => ID)).toEqual(['a']);
});

test.each([
  ['ingress', 'ingress', 1],
  ['ingress', 'host', 1],
  ['host', 'ingress', 1],
  ['host', 'host', 0],
])('a new %s port beside the same in %s mode gives %i refusals', (mode, other, count) => {
  const service = { ports: [{ published: 80, protocol: 'tcp', mode }] };
  expect(takenPorts(scene({ service, on: '', others: [running('a', held(other))] }))).toHaveLength(count);
});

test.each([
  [{ deploy: { replicas: 2 } }, undefined],
  [{ deploy: { replicas: 3 } }, 6],
  [{ deploy: { replicas: 3 }, home: 'a' }, undefined],
  [{ deploy: { replicas: 3, endpoint_mode: 'dnsrr' } }, undefined],
  [{ deploy: { replicas: 2, ...startFirst } }, 6],
  [{ deploy: { replicas: 2 }, others: [running('a')] }, 7],
  [{ deploy: { replicas: 9 }, tenant: { ends: true } }, undefined],
])('counts the addresses on a /29 (case %#)', (given, needed) => {
  const network = { Id: 'id', Name: 'shop_default', Driver: 'overlay', IPAM: { Config: [{ Subnet: '10.9.0.0/29' }] } };
  const all = scene(given);
  expect(crowdedNetworks(all, all.file, [network]).map(({ cause }) => cause)).toEqual(
    needed ? [expect.stringContaining(`has 5 addresses, and needs ${needed}`)] : [],
  );
});
