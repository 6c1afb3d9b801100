// A backup, a restore and a move of the real PostgreSQL, each cut short as it says that a phase begins.
// `IMKA_TEST_FAULTS=all` tries every fault in every phase.
import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { askEngine } from '../../rig/containers.ts';
import { startSshLink } from '../../rig/link.ts';
import { run, waitFor } from '../../rig/programs.ts';
import { loadSoftware } from '../../rig/software.ts';
import { dockerOn, setCable, startSwarm, stopSwarm, type TestSwarm } from '../../rig/swarm.ts';
import { ok, refused, type Running } from '../imka.ts';
import { db, on, shopParts, sql } from './shop.ts';
import { TestStack } from './stack.ts';
import { copiesOf, direct, folderOf, keeper, withHelper } from './volumes.ts';

const phases = {
  backup: ['Stopping', 'Reading', 'Starting'],
  restore: ['Unpacking', 'Stopping', 'Starting'],
  move: ['Stopping', 'Copying', 'Watch'],
};
const DEATH = 'a dead worker';
const casesOf = (fault: string, verbs = Object.keys(phases)) =>
  verbs.flatMap((verb) => phases[verb].map((phase) => [verb, phase, fault]));

// The lanes run side by side. Each has its own database and connection, and its own worker if that is to die.
const all = [
  { cases: casesOf('a kill') },
  { cases: casesOf('Ctrl-C') },
  { cases: casesOf('a cut connection') },
  { cases: casesOf(DEATH, ['backup']), worker: 'node4' },
  { cases: casesOf(DEATH, ['restore']), worker: 'node5' },
  { cases: casesOf(DEATH, ['move']), worker: 'node6' },
  { cases: casesOf(DEATH, ['move']), worker: 'node7', home: 'node1' },
];
const few = [
  { cases: [['restore', 'Stopping', DEATH]], worker: 'node4' },
  {
    cases: [
      ['backup', 'Stopping', 'a kill'],
      ['move', 'Watch', 'a kill'],
    ],
  },
  {
    cases: [
      ['restore', 'Stopping', 'Ctrl-C'],
      ['restore', 'Unpacking', 'a cut connection'],
      ['restore', 'Starting', 'a kill'],
    ],
  },
];
const lanes = process.env.IMKA_TEST_FAULTS === 'all' ? all : few;

// node2 is the usual worker, and node3 has a small disk.
let swarm: TestSwarm;
beforeAll(async () => {
  swarm = await startSwarm({ nodes: 3 + lanes.filter(({ worker }) => worker).length });
}, 600_000);
afterAll(() => stopSwarm(swarm));

/** Runs a script among a node's own mounts, in the folder of its volumes. */
async function onNode(node: string, script: string): Promise<string> {
  const [engine] = (await run('pgrep', ['-f', `^dockerd .*${swarm.dir}/${node}/`])).split('\n');
  const folder = join(swarm.dir, node, 'data/volumes');
  return run('nsenter', ['--target', engine, '--mount', 'sh', '-ec', `cd "$0"; ${script}`, folder]);
}

describe.concurrent.each(lanes)('lane %$', ({ cases, worker = 'node2', home = worker }) => {
  let link: Awaited<ReturnType<typeof startSshLink>>;
  let stack: TestStack;

  const overLink = () => ['--host', link.sshUrl, '--ssh-key', swarm.sshKey, '--ssh-known-hosts', link.knownHosts];
  const imka = (...args: string[]) => stack.run([...args, ...overLink()], withHelper);
  const elsewhere = () => (home === 'node1' ? worker : 'node1');

  function applyOn(node: string, flags: string[]) {
    // A start is seen at once, and a database that is up costs little.
    const healthcheck = { start_interval: '1s', interval: '20s' };
    stack.define({ db: db({ healthcheck, deploy: { ...on(node), update_config: { monitor: '1s' } } }) }, shopParts);
    const args = ['apply', '.', stack.deployment, '--move-volumes', '--resolve-image', 'never'];
    return stack.run([...args, ...flags], withHelper);
  }

  beforeAll(async () => {
    [link, stack] = [await startSshLink(swarm, 0), new TestStack(undefined, swarm)];
    await loadSoftware(swarm, ['socat:1'], ['node1', worker]);
    await loadSoftware(swarm, ['postgres:15'], cases.some(([verb]) => verb === 'move') ? ['node1', worker] : [worker]);
    await ok(applyOn(home, []));
    await sql(stack, "create table orders as select 'saved' item");
    if (cases.some(([verb]) => verb === 'restore'))
      await ok(stack.run(['volume', 'backup', stack.name, '--to', 'saved.tar', ...direct(swarm)], withHelper));
  }, 600_000);
  afterAll(() => link.stop().then(() => stack.remove()));

  const verbs = {
    backup: () => imka('volume', 'backup', stack.name, '--to', 'cut.tar'),
    restore: () => imka('volume', 'restore', stack.name, '--from', 'saved.tar', '--replace'),
    // Like any release, it gives a dead node the whole timeout to come back.
    move: (fault) => applyOn(elsewhere(), [...overLink(), ...(fault === DEATH ? ['--timeout', '1m'] : [])]),
  };

  const faults = {
    async 'a kill'(running: Running) {
      running.kill('SIGKILL');
      await running;
      await ok(stack.run(['unlock', stack.name]));
    },
    'Ctrl-C': (running: Running) => running.kill('SIGINT'),
    'a cut connection': () => link.cut(),
    async [DEATH](running: Running, phase: string) {
      await setCable(swarm, worker, 'down');
      // At a stop it is only cut off, so that the old database may still run when the node comes back.
      const docker = (...args: string[]) => dockerOn(swarm, `unix://${swarm.dir}/${worker}/docker.sock`, ...args);
      const doomed = phase === 'Stopping' ? [] : ((await docker('ps', '--quiet')).match(/\w+/g) ?? []);
      await Promise.allSettled(doomed.map((id) => docker('kill', id)));
      const { output } = await running;
      await setCable(swarm, worker, 'up');
      await waitFor(
        'the worker',
        async () => (await askEngine(swarm.host, `/nodes/${worker}`)).Status.State === 'ready',
      );
      expect(output).not.toContain('not ready after 5m');
    },
  };

  test.sequential.each(cases)('a %s, at "%s", outlives %s', async (verb, phase, fault) => {
    const orders = () => sql(stack, "select string_agg(item, ' ' order by item) from orders");
    const order = () => sql(stack, `insert into orders values ('${randomBytes(4).toString('hex')}')`);
    await order();
    let before = await orders();

    const running = verbs[verb](fault);
    await running.printed(new RegExp(phase));
    await faults[fault](running, phase);
    const { output } = await running;
    expect(output).not.toMatch(/hit a bug/);
    if (verb === 'move' && phase === 'Watch' && fault === 'a kill') {
      // It takes an order on the new node before any release has recorded that.
      await waitFor('the database', order);
      before = await orders();
    }

    // Each move is followed by the same one again, which must not copy the stale files over the new ones.
    if (verb === 'move') home = elsewhere();
    const next = await applyOn(home, direct(swarm));
    const said = output + next.output;
    expect(next.code, said).toBe(0);
    if (fault === 'a kill') expect(next.output).toContain(`Found a ${verb} that did not end`);
    expect(verb === 'restore' ? [before, 'saved'] : [before], said).toContain(await orders());
    const containers = (await stack.containers('db')).filter(({ node }) => node === home);
    const overlaps = containers.slice(1).filter(({ started }, index) => !(containers[index].finished <= started));
    if (phase === 'Stopping') expect(overlaps, said).toEqual([]);
    expect(
      (await stack.running('db')).map(({ node }) => node),
      said,
    ).toEqual([home]);

    const folders = ['node1', worker].map((node) => dirname(folderOf(stack, node))).filter(existsSync);
    const left = [...folders.flatMap((folder) => readdirSync(folder)), ...(await stack.list('config'))];
    expect(
      left.filter((name) => /^imka-(journal|leftover|.*-(new|old)$)/.test(name)),
      said,
    ).toEqual([]);
    if (existsSync(join(stack.dir, 'cut.tar'))) await run('tar', ['-tf', join(stack.dir, 'cut.tar')]);
  });
});

test.concurrent(
  'a disk that fills midway is left as it was, and a lack of room or a paused node stops nothing',
  async () => {
    await loadSoftware(swarm, ['socat:1'], ['node1', 'node3']);
    await onNode('node3', 'mount -t tmpfs -o size=20m,nr_inodes=200 small "$0"');
    // It needs room to start, and its volume grows between the check for room and the copy.
    const script =
      `trap 'head -c 12000000 /dev/zero >/data/grown; exit' TERM; head -c 9999 /dev/zero >/data/$HOSTNAME &&
    echo old >/data/file && { sleep 1000 & wait; }`.replaceAll('$', '$$$$');
    const apply = (stack: TestStack, node: string) =>
      stack
        .define({ db: { ...keeper(node, script), stop_grace_period: '1m' } }, { volumes: { data: {} } })
        .apply('--move-volumes', '--helper-image', 'socat:1', ...direct(swarm));
    const volume = (verb: string, stack: TestStack, ...flags: string[]) =>
      stack.run(['volume', verb, stack.name, ...flags, ...direct(swarm)], withHelper);
    const nodesOf = async (stack: TestStack) => (await stack.running('db')).map(({ node }) => node);
    const [small, large] = [new TestStack('small', swarm), new TestStack('large', swarm)];
    await Promise.all([ok(apply(small, 'node3')), ok(apply(large, 'node1'))]);

    const full = await refused(volume('backup', small, '--to', 'full.tar'));
    expect(full).toMatch(/cannot copy .* on node3: .*tar/);
    // The copy is gone before the service starts, and not only with its helper.
    expect(full).not.toContain('exited with code');
    expect([await nodesOf(small), readdirSync(small.dir).filter((name) => name.startsWith('full'))]).toEqual([
      ['node3'],
      [],
    ]);

    expect(await refused(apply(large, 'node3'))).toMatch(
      /cannot unpack .* on node3: .*tar[^]*for which db had to stop/,
    );
    expect([await nodesOf(large), await copiesOf(large)]).toEqual([['node1'], ['data on node1']]);

    const [running, saved] = [await small.running('db'), join(large.dir, 'saved.tar')];
    const restore = async () => {
      await ok(volume('backup', large, '--to', saved, '--live'));
      return refused(volume('restore', small, '--from', saved, '--replace'));
    };
    expect(await restore()).toMatch(/node3 has [\d.]+ MiB free, and the copy takes 11.5 MiB/);
    // These fit in bytes, and the disk runs out of inodes.
    for (const name of ['grown', ...Array(300).keys()]) writeFileSync(join(folderOf(large, 'node1'), `${name}`), '');
    expect(await restore()).toContain('No space left on device');
    expect(await onNode('node3', 'ls . *; cat */_data/file')).toBe(
      '.:\nshop-small_data\n\nshop-small_data:\n_data\nold\n',
    );

    await small.docker('node', 'update', '--availability', 'pause', 'node3');
    expect(await refused(volume('backup', small, '--to', 'paused.tar'))).toContain(
      'could not start again: node3 is paused',
    );
    expect(await small.running('db')).toEqual(running);
  },
);
