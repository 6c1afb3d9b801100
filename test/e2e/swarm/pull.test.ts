import { afterAll, beforeAll, expect } from 'vitest';
import { askEngine, startEngineProxy } from '../../rig/engine-proxy.ts';
import { startRegistry, type TestRegistry } from '../../rig/registry.ts';
import { dockerOn, usesContainerdStore } from '../../rig/swarm.ts';
import { ok, refused } from '../imka.ts';
import { docker, service, swarm, test, type TestStack } from './stack.ts';

let registry: TestRegistry;
beforeAll(async () => void (registry = await startRegistry(swarm)));
afterAll(() => registry.stop());

const anywhere = (image, rest = {}) => ({
  ...service(undefined, { deploy: { placement: undefined } }),
  image,
  ...rest,
});
const withLogin = (stack: TestStack, from = registry, ...flags: string[]) =>
  stack.run(['apply', '.', stack.deployment, '--with-registry-auth', ...flags], { env: from.login() });
const pullsOf = (stack: TestStack) =>
  docker('service', 'ls', '--quiet', '--filter', `label=d4rk.io/imka/pull=${stack.name}`);

test('has a slow image on all three nodes before it stops the old task, even after a kill', async ({ stack }) => {
  const { image, digest } = await registry.pushNew('slow-15/shop:2');
  await ok(stack.define({ web: anywhere('testbox:1') }).apply());
  const before = await stack.running('web');

  const killed = withLogin(stack.define({ web: anywhere(image) }));
  await killed.printed(/web +pulling its image on node\d, node\d, node\d/);
  killed.kill('SIGKILL');
  expect([await stack.running('web'), await pullsOf(stack)]).toEqual([before, expect.stringMatching(/\w/)]);

  const running = withLogin(stack);
  await running.printed(/^Watch$/m);
  const reference = `${image.replace(/:2$/, '')}@${digest}`;
  await Promise.all(swarm.nodeHosts.map((host) => dockerOn(swarm, host, 'image', 'inspect', reference)));
  expect(await ok(running)).toContain('is running revision 2');
  expect(await pullsOf(stack)).toBe('');
});

test('touches nothing when a tag does not exist, or the nodes have no login', async ({ stack }) => {
  const { image } = await registry.pushNew('private/shop:1');
  await ok(stack.define({ web: anywhere('testbox:1'), api: service() }).apply());
  const state = async () => [await stack.running('web'), await stack.running('api'), await pullsOf(stack)];
  const before = await state();

  const define = (name) => stack.define({ web: anywhere(name), api: service('sleep 2000') });
  expect(await refused(withLogin(define(`${image}-typo`)))).toMatch(
    /web: the image \S+-typo cannot be pulled on node\d[^]*before any service was changed/,
  );
  expect(await refused(define(image).apply())).toMatch(/cannot be pulled on node\d.*\n.*--with-registry-auth/);
  expect(await state()).toEqual(before);
});

test('deploys a new tag with the login that Swarm has kept, and says that it could not pull first', async ({
  stack,
}) => {
  const [first, second] = [await registry.pushNew('kept/shop:1'), await registry.pushNew('kept/shop:2')];
  await ok(withLogin(stack.define({ web: anywhere(first.image) })));
  const before = await stack.running('web');

  stack.define({ web: anywhere(second.image) });
  expect(await refused(stack.apply('--deny', 'late-pull'))).toMatch(/\[late-pull\][^]*before any service was changed/);
  expect(await stack.running('web')).toEqual(before);
  expect(await stack.apply()).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^warning: web: .*\[late-pull\]/m),
  });
  expect((await stack.inspect('web')).Spec.TaskTemplate.ContainerSpec.Image).toBe(second.image);
});

test('does not go back to an image that neither node nor registry has', async ({ stack }) => {
  const [lost, kept] = [`127.0.0.1:1/${stack.name}:lost`, `127.0.0.1:1/${stack.name}:kept`];
  for (const image of [lost, kept]) {
    await docker('tag', 'testbox:1', image);
    await ok(stack.define({ web: service(undefined, { image }) }).apply());
  }
  await docker('image', 'rm', lost);
  const before = await stack.running('web');
  expect(await refused(stack.run(['rollback', stack.name]))).toMatch(
    /web: the image \S+:lost cannot be pulled on node1[^]*before any service was changed/,
  );
  expect(await stack.running('web')).toEqual(before);
});

test('deploys an image that is only on the nodes, and one with no shell', async ({ stack }) => {
  const { image } = await registry.pushNew('bare/shop:1', { shell: false });
  await ok(stack.define({ local: anywhere('testbox:1'), here: service() }).apply());
  stack.define({
    local: anywhere('testbox:2'),
    here: service(),
    bare: anywhere(image, { command: ['sleep', '1000'] }),
  });
  expect(await withLogin(stack)).toMatchObject({ code: 0, stderr: expect.stringMatching(/^Pull$/m) });

  // The image without a registry must not cost the other one its platforms.
  // The containerd store pushes a lone OCI manifest, of which the engine tells no platform.
  const { Platforms = [] } = (await stack.inspect('bare')).Spec.TaskTemplate.Placement;
  expect(Platforms).toMatchObject(usesContainerdStore() ? [] : [{ OS: 'linux' }]);
  expect(await ok(withLogin(stack))).toMatch(
    /nothing changed\. The image of here, local could not be checked.*use a new tag/,
  );
});

test('spends nothing on a pull that is not needed or not wanted, and asks no registry under "never"', async ({
  stack,
  onTestFinished,
}) => {
  const proxy = await startEngineProxy(swarm);
  onTestFinished(proxy.stop);
  const { image, digest } = await registry.pushNew('pinned/shop:1');
  const apply = (web, ...flags) =>
    withLogin(stack.define({ web }), registry, '--host', proxy.host, '--resolve-image', 'never', ...flags);
  for (const running of [
    () => apply(service()),
    () => apply({ ...service(), image: 'testbox:2' }),
    () => apply(anywhere(`${image}@${digest}`), '--no-pull'),
  ])
    expect(await running()).toMatchObject({ code: 0, stderr: expect.not.stringMatching(/^Pull$/m) });
  expect(proxy.exchanges.filter(({ path }) => path.includes('/distribution/'))).toEqual([]);
});

test('restarts nothing unannounced for a new token, after a change of placement or a takeover', async ({
  stack,
  onTestFinished,
}) => {
  const own = await startRegistry(swarm);
  onTestFinished(() => own.stop());
  const { image } = await own.pushNew('tokens/shop:1');
  const placed = (...more) =>
    service(undefined, { image, deploy: { placement: { constraints: ['node.role==manager', ...more] } } });
  const apply = (services) =>
    withLogin(stack.define({ moved: placed('node.id!=a'), later: placed(), adopted: placed(), ...services }), own);
  const tasks = () => Promise.all(['moved', 'later', 'adopted'].map((name) => stack.containers(name)));
  await ok(apply({ moved: placed() }));
  const before = await tasks();
  await ok(apply({}));
  // As after a takeover, the service lists the image's platforms otherwise than its task.
  const { ID, Version, Spec } = await askEngine(swarm, `/services/${stack.name}_adopted`);
  Spec.TaskTemplate.Placement.Platforms = [{ OS: 'linux' }];
  await askEngine(swarm, `/services/${ID}/update?version=${Version.Index}`, Spec);

  await own.setPassword('the second token');
  for (let run = 1; run <= 2; run++) {
    const { code, output } = await apply({});
    expect([code, output.match(/\w+ keeps its old login/g)]).toEqual([0, ['moved keeps its old login']]);
  }
  expect(await tasks()).toEqual(before);
  expect((await apply({ later: placed('node.id!=b') })).output).toMatch(
    /later.*new tasks for a new login[^]*is running revision 3/,
  );
  expect((await tasks()).map(({ length }) => length)).toEqual([1, 2, 1]);
});

test('gives a new registry password to an unchanged service, and restarts nothing', async ({
  expect,
  stack,
  onTestFinished,
}) => {
  const own = await startRegistry(swarm);
  onTestFinished(() => own.stop());
  const { image } = await own.pushNew('rotated/shop:1');
  const seed = { ...service('true', { deploy: { restart_policy: { condition: 'none' } } }), image };
  await ok(withLogin(stack.define({ web: { ...service(), image }, seed }), own));
  const before = [await stack.containers('web'), await stack.containers('seed')];

  await own.setPassword('the second password');
  expect(await ok(withLogin(stack, own))).toContain('nothing changed');
  const { Version } = await stack.inspect('web');
  await ok(withLogin(stack, own));
  expect([await stack.containers('web'), await stack.containers('seed'), (await stack.inspect('web')).Version]).toEqual(
    [...before, Version],
  );

  // A node that has never seen the image can pull it only with the stored login.
  const move = ['--constraint-rm', 'node.role==manager', '--constraint-add', 'node.hostname==node3'];
  await docker('service', 'update', '--detach', '--no-resolve-image', ...move, `${stack.name}_web`);
  await expect.poll(() => stack.running('web'), { timeout: 90_000 }).toMatchObject([{ node: 'node3' }]);
});
