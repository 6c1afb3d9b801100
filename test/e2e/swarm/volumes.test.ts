import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect } from 'vitest';
import { askEngine } from '../../rig/containers.ts';
import { run, waitFor } from '../../rig/programs.ts';
import { loadSoftware } from '../../rig/software.ts';
import { dockerOn } from '../../rig/swarm.ts';
import { startTerminal } from '../../rig/terminal.ts';
import { cli, ok, refused, start } from '../imka.ts';
import { copiesOf, direct, folderOf, keeper, withHelper } from './volumes.ts';
import { service, swarm, test, TestStack } from './stack.ts';

beforeAll(() => loadSoftware(swarm, ['socat:1']));

const volumes = { data: { 'x-imka': { protect: true } } };

const FILL = String.raw`
import os, stat
os.makedirs('deep/' + 'long-' * 40); os.mkdir('empty', 0o1777)
for name in [b'line\nbreak', b'\xff\xfe', 'wörk'.encode(), b'-rf', b'*', b'back\\slash', b'plain']: open(name, 'wb').write(name)
open('nothing', 'w'); os.link('plain', 'twin'); os.symlink('/run/db.sock', 'socket'); os.mkfifo('pipe')
with open('holes', 'wb') as file: file.seek(2 ** 33); file.write(b'end')
os.chown('plain', 70000000, 999); os.chmod('plain', 0o4750); os.lchown('socket', 5, 6)
os.setxattr('plain', 'user.note', b'a\0b\n'); os.setxattr('deep', 'user.folder', b'')
os.setxattr('-rf', 'security.capability', bytes.fromhex('0100000200040000' + '00' * 12))
os.chown('.', 999, 999); os.chmod('.', 0o700)
for name in ['plain', 'socket', 'deep', '.']: os.utime(name, ns=(0, 1234567890123456789), follow_symlinks=False)`;

const DESCRIBE = String.raw`
import os, stat
for path in sorted([b'.'] + [os.path.join(top, name) for top, *names in os.walk(b'.') for name in sum(names, [])]):
    s = os.lstat(path)
    content = os.readlink(path) if stat.S_ISLNK(s.st_mode) else stat.S_ISREG(s.st_mode) and (s.st_size, open(path, 'rb').read(99))
    attributes = {key: os.getxattr(path, key) for key in sorted(os.listxattr(path, follow_symlinks=False))}
    print(path, oct(s.st_mode), s.st_uid, s.st_gid, s.st_mtime_ns, s.st_nlink, s.st_blocks < 999, content, attributes)`;

const python = (script: string, cwd: string) => run('python3', ['-c', script], { cwd });

test('every file comes back as it was, from a worker into another stack on the manager', async ({
  stack,
  onTestFinished,
}) => {
  const other = new TestStack();
  onTestFinished(() => other.remove());
  const web = service(undefined, { depends_on: ['db'] });
  await Promise.all([
    ok(stack.define({ db: keeper('node2'), web }, { volumes }).apply()),
    ok(other.define({ db: keeper('node1') }, { volumes }).apply()),
  ]);
  const [source, target] = [folderOf(stack, 'node2'), folderOf(other, 'node1')];
  await python(FILL, source);
  writeFileSync(join(target, 'own'), 'staging');
  const file = join(stack.dir, 'shop.tar');

  expect(await ok(stack.run(['volume', 'backup', stack.name, '--to', file], withHelper))).toContain(
    'from node2: 15 files',
  );
  expect(await run('tar', ['-tf', file])).toContain('volumes/data/plain\n');
  expect([(await stack.running('db')).length, await stack.taskCount('web')]).toEqual([1, 1]);
  expect(await ok(stack.apply())).toContain('nothing changed');

  const restore = (...flags: string[]) =>
    other.run(['volume', 'restore', other.name, '--from', file, ...flags], withHelper);
  expect(await refused(restore())).toContain('pass --replace');
  expect(await other.taskCount('db')).toBe(1);
  await ok(restore('--replace'));
  expect(await python(DESCRIBE, target)).toBe(await python(DESCRIBE, source));
  expect(readdirSync(join(target, '..')).filter((name) => name.startsWith('imka'))).toEqual([]);
});

test('a restore that its service fails on is undone, and a lost volume is no empty backup', async ({ stack }) => {
  const db = keeper('node2', '[ ! -e /data/poison ] && sleep 1000', { update_config: { monitor: '5s' } });
  await ok(stack.define({ db }, { volumes }).apply());
  const folder = folderOf(stack, 'node2');
  const volume = (verb: string, ...flags: string[]) =>
    stack.run(['volume', verb, stack.name, ...flags, ...direct(swarm)], withHelper);
  writeFileSync(join(folder, 'poison'), '');
  await ok(volume('backup', '--to', 'bad.tar', '--live'));
  expect(await stack.taskCount('db')).toBe(1);
  await run('mv', [join(folder, 'poison'), join(folder, 'orders')]);

  expect(await refused(volume('restore', '--from', 'bad.tar', '--replace'))).toContain('so it was not restored');
  expect([readdirSync(folder), (await stack.running('db')).length]).toEqual([['orders'], 1]);

  const args = ['volume', 'backup', stack.name, '--to', '-', '--host', swarm.host, ...direct(swarm)];
  const ontoFullDisk = start('sh', ['-c', '"$@" >/dev/full', 'sh', process.execPath, cli, ...args], withHelper);
  expect(await refused(ontoFullDisk)).toContain('cannot write the backup');
  expect(await stack.running('db')).toHaveLength(1);

  await ok(stack.run(['scale', stack.name, 'db=0']));
  const onNode = (...args: string[]) => dockerOn(swarm, swarm.nodeHosts[1], ...args);
  await waitFor('the volume to go', async () => {
    await onNode('container', 'prune', '--force', '--filter', `label=com.docker.stack.namespace=${stack.name}`);
    await onNode('volume', 'rm', `${stack.name}_data`);
  });
  expect(await refused(volume('backup', '--to', 'empty.tar'))).toContain('is not on node2');
  expect([await copiesOf(stack), readdirSync(stack.dir).filter((name) => name.startsWith('empty'))]).toEqual([[], []]);
  expect(await ok(volume('list'))).toMatch(/_data +node2 +db +protected, missing/);
});

test('a volume follows its service, and no release starts on the stale copy', async ({ stack }) => {
  const apply = (services: object, ...flags: string[]) =>
    stack.define(services, { volumes }).apply('--helper-image', 'socat:1', ...direct(swarm), ...flags);
  const nodeOfDb = async () => (await stack.running('db')).map(({ node }) => node);
  const log = (node: string) =>
    readFileSync(join(folderOf(stack, node), 'log'), 'utf8')
      .replace(/\s+/g, ' ')
      .trim();
  const db = (node: string, script = 'sleep 1000', deploy = {}) =>
    keeper(node, `echo ${node} >>/data/log; ${script}`, deploy);
  await ok(apply({ db: db('node2') }));
  expect(await refused(apply({ db: db('node3') }))).toContain('or pass --move-volumes');

  await refused(apply({ db: db('node3', 'exit 1', { update_config: { monitor: '20s' } }) }, '--move-volumes'));
  expect([await nodeOfDb(), log('node2'), await copiesOf(stack)]).toEqual([
    ['node2'],
    'node2 node2',
    ['data on node2'],
  ]);

  // What the database has stored on the new node survives the failure of another service.
  const web = service('exit 1', { depends_on: ['db'], deploy: { update_config: { monitor: '20s' } } });
  await refused(apply({ db: db('node3'), web }, '--move-volumes'));
  expect([await nodeOfDb(), log('node2')]).toEqual([['node2'], 'node2 node2 node3 node2']);

  await ok(apply({ db: db('node1') }, '--move-volumes'));
  expect([await nodeOfDb(), log('node1')]).toEqual([['node1'], 'node2 node2 node3 node2 node1']);
  const goingBack = await refused(stack.run(['rollback', stack.name, '--allow', 'volume-left-behind']));
  expect(goingBack).toMatch(/would go back to the earlier copy[^]*pass --move-volumes/);
  expect(goingBack).not.toContain('--allow');
  const listed = await ok(stack.run(['volume', 'list', stack.name, ...direct(swarm)]));
  expect(listed).toMatch(/node1 +\d+ bytes +db +protected\n.*node2 +\d+ bytes +protected, stale\n/);
});

test('down --volumes asks, and removes only what is the stack’s alone', async ({ stack, onTestFinished }) => {
  const [other, terminal] = [new TestStack(), await startTerminal({ DOCKER_HOST: swarm.host })];
  onTestFinished(() => Promise.all([other.remove(), terminal.stop()]).then(() => {}));
  const borrowed = { external: true, name: `${stack.name}_borrowed` };
  await stack.docker('volume', 'create', borrowed.name);
  const web = service(undefined, { volumes: ['borrowed:/a', 'shared:/b', 'cache:/c'] });
  await ok(
    stack.define({ db: keeper('node2'), web }, { volumes: { ...volumes, borrowed, shared: {}, cache: {} } }).apply(),
  );
  const reader = service(undefined, { volumes: ['shared:/b:ro'] });
  await ok(other.define({ reader }, { volumes: { shared: { external: true, name: `${stack.name}_shared` } } }).apply());
  const before = await copiesOf(stack);

  const down = ['down', stack.name, '--volumes'];
  const asked = await refused(stack.run([...down, ...direct(swarm)]));
  expect(asked).toMatch(/_borrowed on node1 stays: it is external[^]*_data on node2 is to be removed[^]*pass --yes/);
  expect(asked).toContain(`_shared on node1 stays: ${other.name}_reader uses it`);
  await terminal.type([process.execPath, cli, ...down, ...direct(swarm)].join(' '));
  await terminal.shows(/and 2 volumes for good\? \[y\/N\]/);
  await terminal.type('n');
  await terminal.shows(/nothing was removed/);
  expect([await copiesOf(stack), await stack.list('service')]).toEqual([before, ['db', 'web']]);

  expect(await ok(stack.run([...down, '--yes'], withHelper))).toContain('2 volumes.');
  expect(await copiesOf(stack)).toEqual(['borrowed on node1', 'shared on node1']);
  expect(JSON.stringify(await askEngine(swarm.host, '/configs'))).not.toContain(`_${stack.name}`);
});
