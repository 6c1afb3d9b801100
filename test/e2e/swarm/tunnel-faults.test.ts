import { afterAll, beforeAll, expect, test } from 'vitest';
import { withSwarm } from '../../../src/swarm/connect.ts';
import { withTunnel } from '../../../src/swarm/node/tunnel.ts';
import { readNodes } from '../../../src/swarm/nodes.ts';
import { askEngine } from '../../rig/containers.ts';
import { run, waitFor } from '../../rig/programs.ts';
import { loadSoftware } from '../../rig/software.ts';
import {
  docker,
  dockerOn,
  inManagerNetwork,
  setCable,
  startSwarm,
  stopSwarm,
  type TestSwarm,
} from '../../rig/swarm.ts';
import { ok, refused } from '../imka.ts';
import { service, TestStack } from './stack.ts';

// These change the nodes, so they have a swarm of their own, and take turns.
let swarm: TestSwarm;
let stack: TestStack;
beforeAll(async () => {
  swarm = await startSwarm({ nodes: 3 });
  await loadSoftware(swarm, ['socat:1']);
  stack = new TestStack('faults', swarm);
  await ok(stack.define({ agent: service(undefined, { deploy: { mode: 'global', placement: undefined } }) }).apply());
});
afterAll(() => stopSwarm(swarm));

const exec = (node: string, script: string, ...flags: string[]) =>
  stack.run(['exec', stack.name, 'agent', '--node', node, ...flags, '--', 'sh', '-c', script], {
    env: { IMKA_HELPER_IMAGE: 'socat:1' },
  });

async function helperParts(): Promise<string[]> {
  const lists = ['service', 'network', 'secret', 'config', 'container'].map((kind) => docker(swarm, kind, 'ls'));
  return [...new Set((await Promise.all(lists)).join('').match(/imka-helper-\w+/g))];
}

async function abandon(node: string): Promise<void> {
  const running = exec(node, 'echo ready; sleep 1000');
  await running.printed(/ready/);
  running.kill('SIGKILL');
  await running;
}

/** A paused manager waits in vain to attach the relay, as a busy one now and then does. */
async function nameThroughSecondRelay(): Promise<string> {
  const signal = new AbortController().signal;
  return withSwarm({ target: { host: swarm.host } }, { environment: process.env, signal }, async (manager) => {
    const nodes = await readNodes(manager);
    const node = nodes.find(({ Description }) => Description.Hostname === 'node2');
    await docker(swarm, 'node', 'update', '--availability', 'pause', 'node1');
    const asking = withTunnel(manager, { node, nodes, image: { name: 'socat:1' }, signal }, ({ engine }) =>
      engine.get('/info'),
    );

    const relays = new Set<string>();
    const untilSecond = waitFor('a second relay', async () => {
      for (const { Id, State, Image } of await askEngine(swarm.host, '/containers/json?all=1'))
        if (State === 'created' && Image === 'socat:1') relays.add(Id);
      return relays.size > 1;
    });
    await Promise.race([untilSecond, asking]);
    await docker(swarm, 'node', 'update', '--availability', 'active', 'node1');
    return (await asking).Name;
  });
}

test('the next run clears what a killed one has left', async () => {
  await abandon('node2');
  expect(await helperParts()).toHaveLength(2);
  await ok(exec('node1', 'true'));
  await waitFor('the helper to be gone', async () => expect(await helperParts()).toEqual([]));
});

test('says which image is of no use, and that the overlay is blocked', async () => {
  expect(await refused(exec('node2', 'true', '--helper-image', 'testbox:1'))).toMatch(/lacks socat[^]*--helper-image/);

  const [program, network] = inManagerNetwork(swarm);
  const firewall = (action: string) =>
    run(program, [network, 'iptables', action, 'INPUT', '-p', 'udp', '--dport', '4789', '-j', 'DROP']);
  await firewall('-I');
  expect(await refused(exec('node2', 'true'))).toMatch(/nothing gets through the overlay[^]*4789.*--node-host node2=/);
  await firewall('-D');
});

test('a helper ends by itself without its imka, stays for as long as it has one, and is missed when its node dies', async () => {
  const [kept, doomed] = [
    exec('node2', 'echo ready; until [ -e /tmp/go ]; do sleep 1; done; echo done'),
    exec('node3', 'echo ready; sleep 1000'),
  ];
  await Promise.all([kept.printed(/ready/), doomed.printed(/ready/)]);
  const others = await helperParts();
  await abandon('node2');
  const abandoned = (await helperParts()).filter((name) => !others.includes(name));

  await setCable(swarm, 'node3', 'down');
  expect(await refused(doomed)).toContain('lost the connection to node3: it is down');
  // It has to wait for Docker to give up, and so uses the time in which the abandoned helper is waited for.
  expect(await nameThroughSecondRelay()).toBe('node2');
  const containers = () => Promise.all(swarm.nodeHosts.slice(0, 2).map((host) => dockerOn(swarm, host, 'ps')));
  await expect
    .poll(async () => (await containers()).join(''), { timeout: 240_000, interval: 2000 })
    .not.toMatch(new RegExp(abandoned.join('|')));
  expect(await helperParts()).toEqual(expect.arrayContaining(abandoned));

  await ok(exec('node2', 'touch /tmp/go', '--node-host', `node2=${swarm.nodeHosts[1]}`));
  expect(await kept).toMatchObject({ code: 0, output: 'ready\ndone\n' });
  expect(await refused(exec('node3', 'true'))).toMatch(/tunnel to node3: it is down[^]*--node-host node3=/);
});

test('down clears helpers too, and a drained manager is named', async () => {
  await abandon('node2');
  await docker(swarm, 'node', 'update', '--availability', 'drain', 'node1');
  await ok(stack.run(['down', 'another-stack']));
  await waitFor('the helpers to be gone', async () => expect(await helperParts()).toEqual([]));
  expect(await refused(exec('node2', 'true'))).toMatch(/the manager node1 is drained[^]*--node-host node2=/);
});
