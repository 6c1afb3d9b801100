import { expect, test } from 'vitest';
import { isStalled } from '../../src/health/tasks.ts';
import { changesAliases, tasksWithOtherAliases } from '../../src/plan/aliases.ts';
import { outdatedNetworks } from '../../src/plan/networks.ts';
import { reasonToReplace } from '../../src/plan/replacements.ts';
import { leftUndone } from '../../src/plan/undone.ts';

const at = (seconds) => new Date(seconds * 1000).toISOString();
const node = (ID, EngineVersion = '28.5.2', Availability = 'active') => ({
  ID,
  Spec: { Availability, Role: 'manager' },
  Status: { State: 'ready' },
  Description: { Hostname: ID, Engine: { EngineVersion }, Resources: { MemoryBytes: 1000 * 1024 ** 2 } },
});

/** A service with a task on each node that `on` names. */
function live(on: string, TaskTemplate = {}, { task = {}, ...rest } = {} as Record<string, object>) {
  const NetworksAttachments = [{ Network: { ID: 'id', Spec: { Name: 'shop_default' } } }];
  const base = { CreatedAt: at(10), DesiredState: 'running', Status: { State: 'running' }, NetworksAttachments };
  return {
    Spec: { Name: 'shop_web', Mode: { Replicated: { Replicas: on.length } }, TaskTemplate },
    tasks: [...on].map((NodeID, Slot) => ({ ...base, NodeID, Slot, Spec: TaskTemplate, ...task })),
    nodes: [node('a'), node('b')],
    ...rest,
  };
}

const spread = { Preferences: [{ Spread: { SpreadDescriptor: 'node.labels.zone' } }] };
const pinned = { Constraints: ['node.id==a'] };
const templated = { ContainerSpec: { Env: ['TEAM={{index .Service.Labels "team"}}'] } };

test.each([
  [live('aa'), { placement: { MaxReplicas: 1 } }, 'max_replicas_per_node'],
  [live('ab'), { placement: { MaxReplicas: 1 } }, undefined],
  [live('aa'), { placement: spread }, 'placement preferences'],
  [live('a'), { placement: spread }, undefined],
  [live('aa', { Placement: spread }), { placement: spread }, undefined],
  [live('a', templated), { placement: {} }, 'the labels in its templates'],
  [live('a'), { placement: pinned, loginSince: 20_000 }, 'a new login beside a new placement'],
  [live('a'), { placement: pinned, loginSince: 5000 }, undefined],
  [live('a', { Placement: pinned }), { placement: { ...pinned, Preferences: [] }, loginSince: Infinity }, undefined],
])('replaces the tasks of a change that Swarm would keep them for, or not (case %#)', (service, facts, cause) => {
  const change = { action: 'update', reasons: [{ what: 'deploy.labels', keepsTasks: true }] };
  expect(reasonToReplace(change, { live: service, ...facts })?.what).toBe(cause && `new tasks for ${cause}`);
});

const named = (Target, ...Aliases) => ({ Networks: [{ Target, Aliases }] });

test.each([
  ['two replicas', live('ab', named('id', 'x')), {}, 2],
  ['one replica that starts first', live('a', named('id', 'x')), { UpdateConfig: { Order: 'start-first' } }, 1],
  ['one replica that stops first', live('a', named('id', 'x')), {}, 0],
  ['the same aliases in another order', live('ab', named('id', 'z', 'y')), {}, 0],
  ['no virtual IP', live('ab', named('id', 'x')), { EndpointSpec: { Mode: 'dnsrr' } }, 0],
  ['engines that follow aliases', live('ab', named('id', 'x'), { nodes: [node('a', '29.5.0')] }), {}, 0],
])('stops the old tasks first for new aliases, or not: %s', (_, service, more, count) => {
  const spec = { ...service.Spec, TaskTemplate: named('shop_default', 'y', 'z'), ...more };
  expect(tasksWithOtherAliases(service, spec)).toHaveLength(count);
});

test.each([
  [{ networks: { default: { aliases: ['x'] } } }, true],
  [{ networks: { default: { aliases: ['x'] } }, deploy: { endpoint_mode: 'dnsrr' } }, false],
  [{ networks: { default: null, further: { aliases: ['x'] } } }, false],
])('sees new aliases in %j: %s', (after, changes) => {
  expect(changesAliases({}, after)).toBe(changes);
});

test.each([
  ['a task from before a change of labels', {}, true],
  ['no node yet', { nodes: [node('a', '28', 'drain')] }, false],
  ['a task that came with the last update', { PreviousSpec: { TaskTemplate: { ForceUpdate: 7 } } }, false],
  ['a task that came after it', { UpdatedAt: at(5) }, false],
])('knows a pending task that the scheduler has dropped: %s', (_, more, stalled) => {
  const task = { NodeID: undefined, Status: { State: 'pending', Err: 'no suitable node' } };
  expect(
    isStalled(live('a', {}, { task, UpdatedAt: at(20), PreviousSpec: { TaskTemplate: {} }, ...more } as never)),
  ).toBe(stalled);
});

test.each([
  ['28.5.2', 600, ['job-reservation']],
  ['28.5.2', 500, []],
  ['29.6.0', 600, []],
])("on engine %s, warns of an ended job's 500M beside %iM of 1000M: %j", (engine, running, rules) => {
  const reserving = (megabytes) => ({ Resources: { Reservations: { MemoryBytes: megabytes * 1024 ** 2 } } });
  const [nodes, task] = [[node('a', engine)], { DesiredState: 'complete', Status: { State: 'complete' } }];
  const services = { web: live('a', reserving(running), { nodes }), job: live('a', reserving(500), { nodes, task }) };
  expect(leftUndone(new Map(Object.entries(services)), 'shop').map(({ rule }) => rule)).toEqual(rules);
});

test.each([
  [{ driver_opts: { encrypted: '' }, ipam: { config: [{ subnet: '10.1.0.7/24' }] } }, undefined],
  [{ driver_opts: { encrypted: '' }, internal: true, attachable: true }, 'attachable, internal'],
  [{ driver_opts: { encrypted: 'false' }, labels: { team: 'a' } }, 'driver_opts, labels'],
  [{ ipam: { config: [{ subnet: '10.1.0.0/16' }] } }, 'ipam, driver_opts'],
  [{ external: true, name: 'shop_default' }, undefined],
])('compares a network with %j', (declared, settings) => {
  const Options = { encrypted: '', 'com.docker.network.driver.overlay.vxlanid_list': '4097' };
  const network = { Name: 'shop_default', Driver: 'overlay', Options, IPAM: { Config: [{ Subnet: '10.1.0.0/24' }] } };
  const stack = { name: 'shop', file: { services: { web: {} }, networks: { default: declared } } };
  expect(outdatedNetworks(stack, [network])[0]?.cause.split(': ')[1]).toBe(settings);
});

test('tells of tasks that an earlier release has left on one node', () => {
  const services = new Map([['web', live('aa', { Placement: { MaxReplicas: 1 } })]]);
  expect(leftUndone(services, 'shop')).toMatchObject([
    { rule: 'misplaced', hint: expect.stringContaining('restart shop web') },
  ]);
});
