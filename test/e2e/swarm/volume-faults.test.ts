// A backup, a restore and a move of the real PostgreSQL, each cut short as it says that a phase begins.
// `IMKA_TEST_FAULTS=all` tries every fault in every phase.
import { randomBytes } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startSshLink } from '../../rig/link.ts';
import { run, waitFor } from '../../rig/programs.ts';
import { loadSoftware } from '../../rig/software.ts';
import { setCable, startSwarm, stopSwarm, untilSound, type TestSwarm } from '../../rig/swarm.ts';
import { ok, refused, type Running } from '../imka.ts';
import { db, on, shopParts, sql } from './shop.ts';
import { TestStack } from './stack.ts';
import { folderOf, withHelper } from './volumes.ts';

// They disturb a node, so they have a swarm of their own, and take turns.
let swarm: TestSwarm;
let link: Awaited<ReturnType<typeof startSshLink>>;
let stack: TestStack;
let home = 'node2';

const overLink = () => ['--host', link.sshUrl, '--ssh-key', swarm.sshKey, '--ssh-known-hosts', link.knownHosts];
const imka = (...args: string[]) => stack.run([...args, ...overLink()], withHelper);

function applyOn(node: string) {
  stack.define({ db: db({ healthcheck: { interval: '1s' }, deploy: on(node) }) }, shopParts);
  return imka('apply', '.', stack.deployment, '--move-volumes', '--resolve-image', 'never');
}

beforeAll(async () => {
  swarm = await startSwarm({ nodes: 2 });
  [link, stack] = [await startSshLink(swarm, 0), new TestStack('faults', swarm)];
  await loadSoftware(swarm, ['socat:1', 'postgres:15']);
  await ok(applyOn(home));
  await sql(stack, "create table orders as select 'saved' item");
  await ok(imka('volume', 'backup', stack.name, '--to', 'saved.tar'));
}, 600_000);
afterAll(() => link.stop().then(() => stopSwarm(swarm)));

const elsewhere = () => (home === 'node1' ? 'node2' : 'node1');

const verbs = {
  backup: {
    start: () => imka('volume', 'backup', stack.name, '--to', 'cut.tar'),
    phases: ['Stopping', 'Reading', 'Starting'],
  },
  restore: {
    start: () => imka('volume', 'restore', stack.name, '--from', 'saved.tar', '--replace'),
    phases: ['Unpacking', 'Stopping', 'Starting'],
  },
  move: { start: () => applyOn(elsewhere()), phases: ['Stopping', 'Copying', 'Watch'] },
};

const faults = {
  async kill(running: Running) {
    running.kill('SIGKILL');
    await running;
    await ok(imka('unlock', stack.name));
  },
  'Ctrl-C': (running: Running) => running.kill('SIGINT'),
  'a cut connection': () => link.cut(),
  async 'a dead worker'(running: Running) {
    await setCable(swarm, 'node2', 'down');
    await running;
    await setCable(swarm, 'node2', 'up');
    await untilSound(swarm);
  },
};

const all = Object.keys(faults).flatMap((fault) =>
  Object.entries(verbs).flatMap(([verb, { phases }]) => phases.map((phase) => [verb, phase, fault])),
);
const few = [
  ['backup', 'Stopping', 'kill'],
  ['restore', 'Stopping', 'Ctrl-C'],
  ['restore', 'Unpacking', 'a cut connection'],
  ['restore', 'Starting', 'kill'],
  ['move', 'Watch', 'kill'],
];

test.each(process.env.IMKA_TEST_FAULTS === 'all' ? all : few)(
  'a %s, at "%s", outlives %s',
  async (verb, phase, fault) => {
    const orders = () => sql(stack, "select string_agg(item, ' ' order by item) from orders");
    const order = () => sql(stack, `insert into orders values ('${randomBytes(4).toString('hex')}')`);
    await order();
    let before = await orders();

    const running = verbs[verb].start();
    await running.printed(new RegExp(phase));
    await faults[fault](running);
    const { output } = await running;
    expect(output).not.toMatch(/hit a bug/);
    if (verb === 'move' && phase === 'Watch' && fault === 'kill') {
      // It takes an order on the new node before any release has recorded that.
      await waitFor('the database', order);
      before = await orders();
    }

    // Each move is followed by the same one again, which must not copy the stale files over the new ones.
    if (verb === 'move') home = elsewhere();
    const next = await applyOn(home);
    expect(next.code, output + next.output).toBe(0);
    if (fault === 'kill') expect(next.output).toContain(`Found a ${verb} that did not end`);
    expect(verb === 'restore' ? [before, 'saved'] : [before]).toContain(await orders());
    expect((await stack.running('db')).map(({ node }) => node)).toEqual([home]);
    expect(await stack.list('config')).not.toContain('imka-journal');
    expect(readdirSync(join(folderOf(stack, home), '..')).filter((name) => name.startsWith('imka'))).toEqual([]);
    if (verb === 'backup' && readdirSync(stack.dir).includes('cut.tar'))
      await run('tar', ['-tf', join(stack.dir, 'cut.tar')]);
  },
);

test('a disk without room stops nothing', async () => {
  const small = new TestStack('small', swarm);
  const [folder, volume] = [join(folderOf(small, 'node1'), '..'), `${small.name}_data`];
  await small.docker('volume', 'create', volume);
  const [engine] = (await run('pgrep', ['-f', `^dockerd .*${swarm.dir}/node1`])).split('\n');
  const onNode = (script: string) => run('nsenter', ['--target', engine, '--mount', 'sh', '-ec', script, 'sh', folder]);
  await onNode('mount -t tmpfs -o size=5m small "$1"; mkdir "$1/_data"; echo old >"$1/_data/file"');
  const keeper = { image: 'testbox:1', command: ['sleep', '1000'], volumes: ['data:/data'], deploy: on('node1') };
  await ok(small.define({ keeper }, { volumes: { data: {} } }).apply());

  const restoring = imka('volume', 'restore', small.name, '--from', 'saved.tar', '--replace');
  expect(await refused(restoring)).toMatch(/node1 has 5 MiB free, and the copy takes/);
  expect([await onNode('ls "$1"; cat "$1/_data/file"'), await small.taskCount('keeper')]).toEqual(['_data\nold\n', 1]);
});
