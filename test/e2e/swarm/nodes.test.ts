import { afterAll, beforeAll, expect, test } from 'vitest';
import { waitFor } from '../../rig/programs.ts';
import { docker, dockerOn, setCable, startSwarm, stopSwarm, untilSound, type TestSwarm } from '../../rig/swarm.ts';
import { ok, refused } from '../imka.ts';
import { crashing, service, TestStack } from './stack.ts';

// These change the nodes, so they have a swarm of their own, and take turns.
let swarm: TestSwarm;
beforeAll(async () => void (swarm = await startSwarm({ nodes: 3, managers: 3 })));
afterAll(() => stopSwarm(swarm));

const on = (node, script?) => service(script, { deploy: { placement: { constraints: [`node.hostname==${node}`] } } });
const everywhere = (script?) => service(script, { deploy: { mode: 'global', placement: undefined } });
const setAvailability = (node, to) => docker(swarm, 'node', 'update', '--availability', to, node);

test('keeps a fix while another service is down with its drained node, and says both', async () => {
  const stack = new TestStack('drained', swarm);
  const define = (web) => stack.define({ web, backup: on('node3') });
  await ok(define(service()).apply());
  await setAvailability('node3', 'drain');
  await waitFor('backup to stop', async () => (await stack.running('backup')).length === 0);

  expect(await refused(define(service('sleep 2000')).apply())).toMatch(
    /backup: not ready after 20s: .*no suitable node[^]*is running revision 2, but backup was already down\n.*--allow already-down/,
  );
  expect(await ok(stack.apply('--allow', 'already-down', '--timeout', '1s'))).toContain('nothing changed, but backup');
  expect(await refused(define(crashing()).apply('--allow', 'already-down'))).toContain('rolled back to revision 2');
  await setAvailability('node3', 'active');
  await stack.remove();
});

test('keeps a database on its drained node, and names the ways out', async () => {
  const stack = new TestStack('home', swarm);
  const define = (script, placement = {}) =>
    stack.define(
      { db: service(script, { volumes: ['data:/var/lib/mysql'], deploy: { placement } }) },
      { volumes: { data: {} } },
    );
  await ok(define('sleep 1000', { constraints: ['node.hostname==node3'] }).apply());
  await ok(define('sleep 1000').apply());
  await setAvailability('node3', 'drain');
  await waitFor('db to stop', async () => (await stack.running('db')).length === 0);

  const waysOut =
    /on node3, which is drained \[volume-left-behind\]\n.*--availability active node3[^]*--allow volume-left-behind/;
  expect(await refused(stack.apply('--timeout', '1s'))).toMatch(waysOut);
  expect(await refused(define('sleep 2000').apply())).toMatch(waysOut);
  await setAvailability('node3', 'active');
  await ok(stack.apply());
  expect(new Set((await stack.containers('db')).map(({ node }) => node))).toEqual(new Set(['node3']));
  await stack.remove();
});

test('deploys a global service around a paused node, and names the node', async () => {
  const stack = new TestStack('paused', swarm);
  await ok(stack.define({ agent: everywhere() }).apply());
  await setAvailability('node2', 'pause');
  expect(await stack.define({ agent: { ...everywhere(), image: 'testbox:2' } }).apply()).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('agent keeps its old task on node2'),
  });
  expect(await ok(stack.apply())).toContain('nothing changed');

  const again = (script, ...flags) => stack.define({ agent: everywhere(script) }).apply(...flags);
  expect(await again('sleep 2000', '--allow', 'paused-node')).toMatchObject({
    code: 0,
    stderr: expect.not.stringContaining('paused-node'),
  });
  expect(await refused(again('sleep 3000', '--deny', 'paused-node'))).toMatch(
    /error: agent keeps its old task on node2.*\[paused-node\][^]*is running revision 4/,
  );
  await setAvailability('node2', 'active');
  await stack.remove();
});

test('deploys onto the subnet of a removed network that a node still holds', async () => {
  const [old, next] = [new TestStack('old', swarm), new TestStack('next', swarm)];
  const slowToStop = { ...on('node2'), stop_grace_period: '10s' };
  await ok(old.define({ web: slowToStop }).apply());
  await old.remove();
  const seed = { ...on('node2', 'true'), deploy: { ...slowToStop.deploy, restart_policy: { condition: 'none' } } };
  expect(await ok(next.define({ web: slowToStop, seed }).apply())).toContain('is running revision 1');

  // imka's own down frees a subnet only once the nodes have.
  await ok(next.run(['down', next.name]));
  expect(await dockerOn(swarm, swarm.nodeHosts[1], 'network', 'ls')).not.toContain(next.name);
});

test('outlasts an election in the middle of a release', async () => {
  const stack = new TestStack('election', swarm);
  const running = stack.define({ a: on('node1'), b: { ...on('node1'), depends_on: ['a'] } }).apply();
  await running.printed(/^Deploy$/m);
  // The leader, to which imka is connected, loses the others until they have elected one of their own.
  await setCable(swarm, 'node1', 'down');
  await waitFor('a new leader', async () => {
    const leader = ['node', 'inspect', '--format', '{{.ManagerStatus.Leader}}', 'node2', 'node3'];
    return (await docker({ ...swarm, host: swarm.nodeHosts[1] }, ...leader)).includes('true');
  });
  await setCable(swarm, 'node1', 'up');
  expect(await ok(running)).toContain('is running revision 1');
  await untilSound(swarm, 3);
  await stack.remove();
});

test('deploys, and takes a stack down, while a node is dead', async () => {
  const stack = new TestStack('dead', swarm);
  await ok(stack.define({ agent: everywhere() }).apply());
  const roles = await docker(swarm, 'node', 'ls', '--format', '{{.Hostname}} {{.ManagerStatus}}');
  const victim = /^(node[23]) Reachable/m.exec(roles)[1];
  // Swarm does not know yet, so it sends a new task there.
  await setCable(swarm, victim, 'down');
  expect(await ok(stack.define({ agent: everywhere('sleep 2000') }).apply())).toContain('is running revision 2');

  expect(await stack.run(['down', stack.name])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining(`had containers on ${victim}`),
  });
  expect(await stack.everything()).toEqual([]);
});
