import { beforeAll, expect } from 'vitest';
import { loadSoftware } from '../../rig/software.ts';
import { Witness } from '../../scenarios/shop/witness.ts';
import { ok, refused, write } from '../imka.ts';
import { DATA_FOLDER, db, on, shopParts, sql } from './shop.ts';
import { crashing, service, swarm, test as base } from './stack.ts';

beforeAll(() => loadSoftware(swarm, ['postgres:15']));

/** Fails a test in which two databases have ever had one folder. */
const test = base.extend({
  witness: [
    async ({ stack }, use) => {
      const witness = new Witness(swarm, stack.name);
      await witness.start();
      await use(witness);
      const lives = (await witness.lives()).filter(({ isDatabase }) => isDatabase);
      witness.stop();
      const overlapping = lives.filter((one, index) =>
        lives.slice(0, index).some((earlier) => earlier.folder === one.folder && earlier.ended > one.started),
      );
      expect(overlapping).toEqual([]);
    },
    { auto: true },
  ],
}).concurrent;

const slowToStop = (seconds, changes = {}) => db({ environment: { STOP_SECONDS: String(seconds) }, ...changes });
const apply = (stack, services, ...flags) => stack.define(services, shopParts).apply(...flags);
const order = (stack, service = 'db') => sql(stack, "create table orders as select 'first' as item", service);
const orders = (stack, service = 'db') => sql(stack, 'select item from orders', service);
const nodeOf = async (stack, service = 'db') => (await stack.running(service)).map(({ node }) => node).join();

test('passes a volume to a renamed service only when the old one has exited, also on the way back', async ({
  stack,
}) => {
  await ok(apply(stack, { postgres: slowToStop(4) }));
  await order(stack, 'postgres');

  const renamed = await apply(stack, { db: slowToStop(4) }, '--deny', 'two-writers');
  expect(renamed).toMatchObject({ code: 0, output: expect.stringContaining('db takes over the data of postgres') });
  expect(await orders(stack)).toBe('first');

  const failing = service('exit 1', { depends_on: { store: { condition: 'service_healthy' } }, restart: 'no' });
  expect(await refused(apply(stack, { store: slowToStop(4), failing }))).toContain('rolled back to revision 2');
  expect(await orders(stack)).toBe('first');

  await ok(stack.run(['rollback', stack.name]));
  expect([await orders(stack, 'postgres'), await stack.list('service')]).toEqual(['first', ['postgres']]);
});

test('waits for a stop that outlasts the minute which Swarm gives it', async ({ stack }) => {
  await ok(apply(stack, { db: slowToStop(64, { stop_grace_period: '120s' }) }));
  await order(stack);
  expect(await ok(apply(stack, { db: db({ stop_grace_period: '60s' }) }, '--timeout', '50s'))).toContain('revision 2');
  expect(await orders(stack)).toBe('first');

  // A change that replaces no task stops none.
  const before = await stack.running('db');
  await ok(apply(stack, { db: db({ deploy: { labels: { note: 'new' } } }) }, '--force'));
  expect(await stack.running('db')).toEqual(before);
});

test('refuses each edit that would start a database without its data, and tells it in the diff', async ({ stack }) => {
  await ok(apply(stack, { db: db() }));
  await order(stack);
  const before = [await stack.everything(), (await stack.inspect('db')).Version];
  const volume = `${stack.name}_data`;

  stack.define({ db: db({ deploy: on('node2') }) }, shopParts);
  const line = `db would move to node2, and leave its data in the volume ${volume} on node1`;
  expect(await stack.diff()).toMatchObject({ code: 1, stdout: expect.stringContaining(line) });
  expect(await refused(stack.apply())).toContain(`${line} [volume-left-behind]`);

  const parts = { ...shopParts, volumes: { data: {}, fresh: {} } };
  for (const [services, cause] of [
    [{ db: db({ volumes: [`fresh:${DATA_FOLDER}`] }) }, `db would start on ${stack.name}_fresh`],
    [{ store: db({ volumes: [`fresh:${DATA_FOLDER}`] }) }, `store would start on ${stack.name}_fresh`],
    [{ store: db({ deploy: on('node3') }) }, 'store would move to node3'],
    [{ db: db({ volumes: undefined }) }, `db would no longer mount the volume ${volume}`],
    [{ db: db({ deploy: { replicas: 2 } }) }, 'several tasks of postgres would write'],
  ])
    expect(await refused(stack.define(services, parts).apply())).toContain(cause);
  expect([await stack.everything(), (await stack.inspect('db')).Version]).toEqual(before);

  await ok(apply(stack, { db: db({ deploy: on('node2') }) }, '--allow', 'volume-left-behind'));
  expect(await refused(stack.run(['rollback', stack.name]))).toContain('db would go back to the earlier copy');
  await ok(stack.run(['rollback', stack.name, '--allow', 'volume-left-behind']));
  expect(await orders(stack)).toBe('first');

  await ok(stack.run(['down', stack.name]));
  await stack.docker('volume', 'rm', volume);
});

test('takes a database with no constraint to its data: from 0 replicas, for run, and after down', async ({ stack }) => {
  const anywhere = (replicas) => slowToStop(5, { deploy: { placement: undefined, replicas } });
  await ok(apply(stack, { db: slowToStop(12, { deploy: on('node3') }) }));
  await order(stack);

  // A second write to a stopping service has Swarm forget its task.
  await stack.docker('service', 'scale', '--detach', `${stack.name}_db=0`);
  await ok(apply(stack, { db: anywhere(0) }));
  expect((await stack.containers('db')).filter(({ finished }) => !finished)).toEqual([]);
  expect(await ok(stack.run(['run', stack.name, 'db', '--', 'cat', `${DATA_FOLDER}/PG_VERSION`]))).toBe('15\n');

  const { code, output } = await apply(stack, { db: anywhere(1) }, '--deny', 'local-volume');
  expect({ code, output }).toMatchObject({ code: 0, output: expect.stringContaining('db stays on node3') });
  expect(await ok(stack.apply())).toContain('nothing changed');
  expect(await refused(stack.run(['run', stack.name, 'db', '--', 'postgres']))).toContain('[two-writers]');

  await ok(stack.run(['down', stack.name]));
  expect(await refused(apply(stack, { db: db() }))).toContain('on node3 [volume-left-behind]');
  await ok(apply(stack, { db: anywhere(1) }));
  expect([await nodeOf(stack), await orders(stack)]).toEqual(['node3', 'first']);
  expect(await stack.docker('config', 'ls')).not.toContain(`${stack.name}-homes`);
});

test('keeps a new database, and what shares its volume, on the node where it first started', async ({ stack }) => {
  const free = { deploy: { placement: undefined } };
  await ok(apply(stack, { db: db(free) }));
  // Tasks would also count those that a node has turned away before their start.
  const starts = async () => (await stack.containers('db')).length;
  const home = await nodeOf(stack);
  const id = (await stack.docker('node', 'inspect', '--format', '{{.ID}}', home)).trim();
  expect((await stack.inspect('db')).Spec.TaskTemplate.Placement.Constraints).toEqual([`node.id==${id}`]);
  expect(await starts()).toBe(1);

  await ok(apply(stack, { db: db(free), backup: service(undefined, { volumes: ['data:/source:ro'], ...free }) }));
  expect([await nodeOf(stack, 'backup'), await starts()]).toEqual([home, 1]);
});

test('passes a database from one stack of an imka.yml to another, and never runs it in both', async ({ stack }) => {
  const [front, back] = [`${stack.name}-front`, `${stack.name}-back`].map((name) => ({ swarm, name }));
  const applyBoth = (inFront, inBack, volume = { name: `${stack.name}_data` }) => {
    const { files, ...top } = shopParts;
    const fileWith = (services) =>
      JSON.stringify({ ...top, volumes: { data: volume }, services: { idle: service(), ...services } });
    const stacks = {
      back: { frame: 'back.yml', name: back.name },
      front: { frame: 'front.yml', name: front.name, needs: ['back'] },
    };
    write(stack.dir, {
      ...files,
      'imka.yml': JSON.stringify({ stacks }),
      'front.yml': fileWith(inFront),
      'back.yml': fileWith(inBack),
    });
    return stack.run(['apply', 'imka.yml', 'prod']);
  };
  const database = { db: slowToStop(4) };
  try {
    await ok(applyBoth(database, {}));
    await order(front);
    expect(await refused(applyBoth(database, database))).toContain(
      `db and the service ${front.name}_db would both write`,
    );
    expect(await refused(applyBoth({}, database, {}))).toContain(`db would start on ${back.name}_data`);
    await refused(applyBoth({}, { ...database, failing: crashing() }));
    expect(await orders(front)).toBe('first');
    await ok(applyBoth({}, database));
    expect(await orders(back)).toBe('first');
    await ok(applyBoth(database, {}));
    expect(await orders(front)).toBe('first');
  } finally {
    await Promise.all([front, back].map(({ name }) => stack.docker('stack', 'rm', name).catch(() => {})));
  }
});

test('takes over a database under a new name only by stopping the old one', async ({ stack }) => {
  const { files, ...top } = shopParts;
  write(stack.dir, { ...files, 'old.yml': JSON.stringify({ ...top, services: { postgres: slowToStop(3) } }) });
  await stack.docker('stack', 'deploy', '--detach=false', '--compose-file', `${stack.dir}/old.yml`, stack.name);
  await order(stack, 'postgres');

  expect(await refused(apply(stack, { db: db() }))).toMatch(/_postgres would both write [^]*--prune/);
  await ok(stack.apply('--prune'));
  expect(await orders(stack)).toBe('first');
});
