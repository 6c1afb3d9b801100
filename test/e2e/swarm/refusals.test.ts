import { expect } from 'vitest';
import { startEngineProxy } from '../../rig/engine-proxy.ts';
import { ok, refused } from '../imka.ts';
import { docker, job, service, swarm, test, TestStack } from './stack.ts';

const agent = (constraint, rest = {}) =>
  service(undefined, { deploy: { mode: 'global', placement: { constraints: [constraint] } }, ...rest });
const hostPort = (published) => ({ ports: [{ target: 80, published, mode: 'host' }] });

test('refuses before the migration what Swarm could not place, and says the same in the diff', async ({
  stack,
  onTestFinished,
}) => {
  const neighbour = new TestStack();
  onTestFinished(() => neighbour.remove());
  const running = { migrate: job('true'), web: service(), agent: agent('node.role==worker') };
  await Promise.all([
    ok(neighbour.define({ web: service(undefined, { ports: ['18101:80', ...hostPort(18102).ports] }) }).apply()),
    ok(stack.define(running).apply()),
  ]);
  const state = async () => [
    await stack.everything(),
    ...(await Promise.all(Object.keys(running).map(async (name) => (await stack.inspect(name)).Version))),
  ];
  const before = await state();
  const define = (services, top = {}) => stack.define({ ...running, migrate: job('echo again'), ...services }, top);

  define(
    {
      agent: agent('node.role==wroker'),
      web: service(undefined, hostPort(18102)),
      proxy: service(undefined, { ports: ['18101:80'] }),
      crowd: service(undefined, { networks: ['small'], deploy: { replicas: 7 } }),
    },
    { networks: { small: { ipam: { config: [{ subnet: '10.77.0.0/29' }] } } } },
  );
  for (const output of [await refused(stack.apply()), await refused(stack.diff())]) {
    expect(output).toMatch(
      /stack.yml.j2:\d+.*agent.deploy.placement: no node can run it: node1 does not meet node.role==wroker/,
    );
    expect(output).toContain(`node1 has given the host port 18102/tcp to ${neighbour.name}_web`);
    expect(output).toContain(`${neighbour.name}_web already publishes the port 18101/tcp`);
    expect(output).toContain('_small has 5 addresses, and needs 9');
  }
  define({
    web: service(undefined, { deploy: { resources: { reservations: { memory: '100T' } } } }),
    agent: agent('node.role==worker', { logging: { driver: 'loki' } }),
  });
  expect(await refused(stack.apply())).toMatch(
    /node2 lacks its log driver[^]*node1 has \d+M of memory left|node1 has \d+M of memory left[^]*node2 lacks its log driver/,
  );
  expect(await state()).toEqual(before);
});

test("refuses to update a global service whose image lacks one node's platform", async ({ stack, onTestFinished }) => {
  // The nodes of the rig share one processor, and no registry is at hand that would list the image's.
  const proxy = await startEngineProxy(swarm, (exchange) => {
    if (exchange.path === '/nodes') {
      const nodes = JSON.parse(exchange.body.toString());
      for (const { Description } of nodes)
        Description.Platform.Architecture = Description.Hostname === 'node3' ? 's390x' : 'x86_64';
      exchange.body = Buffer.from(JSON.stringify(nodes));
    } else if (exchange.path.startsWith('/distribution/')) {
      const manifest = {
        Descriptor: { digest: `sha256:${'0'.repeat(64)}` },
        Platforms: [{ os: 'linux', architecture: 'amd64' }],
      };
      Object.assign(exchange, { status: 200, body: Buffer.from(JSON.stringify(manifest)) });
    }
  });
  onTestFinished(proxy.stop);
  await ok(stack.define({ agent: agent('node.role==worker') }).apply());
  stack.define({ agent: agent('node.role==worker', { image: 'testbox:2' }) });
  expect(await refused(stack.apply('--host', proxy.host))).toContain(
    'node3 is linux/s390x, which the image is not built for',
  );
});

test('lets a pre-apply hook label the node that a service needs', async ({ stack, onTestFinished }) => {
  onTestFinished(() => void docker('node', 'update', '--label-rm', stack.name, 'node1').catch(() => {}));
  await ok(stack.define({ web: service() }).apply());
  const web = service(undefined, { deploy: { placement: { constraints: [`node.labels.${stack.name}==yes`] } } });
  const withHook = (script) =>
    stack.define({ web }, { files: { 'hooks/pre-apply': { executable: `#!/bin/sh\n${script}` } } });
  expect(await refused(withHook('true').apply())).toMatch(/^error: .*no node can run it/m);
  await ok(withHook(`docker node update --label-add ${stack.name}=yes node1`).apply());
});
