import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect } from 'vitest';
import { run, waitFor } from '../../rig/programs.ts';
import { folderWith, ok, refused, root, start } from '../imka.ts';
import { job, service, swarm, test } from './stack.ts';

const releases = { '1.0': '6e4844a', '1.1': 'c9feb0f' };

/** The command of an earlier release, from the repository's history. */
async function bundleOf(commit: string, skip): Promise<string> {
  const archive = spawnSync('git', ['archive', commit, 'dist/cli'], { cwd: root, maxBuffer: 2 ** 28 });
  if (archive.status !== 0) skip('this clone lacks the history');
  const folder = folderWith();
  await run('tar', ['-x', '-C', folder], { input: archive.stdout });
  return join(folder, 'dist/cli/index.js');
}

test.for(Object.entries(releases))(
  'finds a stack of release %s unchanged, and rolls back to one of its releases',
  async ([, commit], { stack, skip }) => {
    const old = await bundleOf(commit, skip);
    const define = (version) =>
      stack.define(
        {
          db: service(undefined, { volumes: ['z:/z', 'a:/var/lib/mysql'] }),
          migrate: service(`echo ${version}`, {
            depends_on: ['db'],
            deploy: { restart_policy: undefined, update_config: undefined },
          }),
          web: service(undefined, {
            configs: ['./app.conf:/app.conf'],
            secrets: ['./token:token'],
            environment: { FROM: '${FROM}' },
            depends_on: { migrate: { condition: 'service_completed_successfully' } },
          }),
          smoke: job('true', { depends_on: { web: { condition: 'service_healthy', restart: true } } }),
        },
        { volumes: { z: {}, a: {} }, files: { 'app.conf': `config ${version}`, token: `token ${version}` } },
      );
    const [args, env] = [['apply', '.', stack.deployment], { DOCKER_HOST: swarm.host, FROM: 'outside' }];
    for (const version of ['one', 'two'])
      await ok(start(process.execPath, [old, ...args], { cwd: define(version).dir, env }));

    const names = ['db', 'migrate', 'web', 'smoke'];
    const state = async () => [
      await stack.everything(),
      ...(await Promise.all(names.map((name) => stack.containers(name)))),
    ];
    const before = await state();
    expect(JSON.parse(await ok(stack.run([...args, '-o', 'json'], { env })))).toMatchObject({
      status: 'unchanged',
      revision: 2,
    });
    expect(await state()).toEqual(before);

    const [db, smokeRuns] = [await stack.running('db'), await stack.taskCount('smoke')];
    expect(await ok(stack.run(['rollback', stack.name, '1']))).toContain('is running revision 3');
    expect(await stack.exec('web', 'cat /app.conf /run/secrets/token')).toBe('config onetoken one');
    expect([await stack.running('db'), await stack.taskCount('smoke')]).toEqual([db, smokeRuns]);

    // Deploying a service that has not changed gives Swarm the very spec that it had.
    await ok(stack.run([...args, '--force'], { env }));
    expect(await stack.running('db')).toEqual(db);
  },
);

test('learns from the tasks where release 1.1 has left a database, and says so if there are none', async ({
  stack,
  skip,
}) => {
  const old = await bundleOf(releases['1.1'], skip);
  const database = (volume, deploy) => service(undefined, { volumes: [`${volume}:/var/lib/mysql`], deploy });
  const on = (...constraints) => ({ placement: { constraints } });
  const define = (running, stopped) =>
    stack.define({ running: database('a', running), stopped: database('b', stopped) }, { volumes: { a: {}, b: {} } });
  for (const replicas of [1, 0]) {
    define(on('node.hostname==node2'), { ...on('node.role==worker'), replicas });
    await ok(
      start(process.execPath, [old, 'apply', '.', stack.deployment], {
        cwd: stack.dir,
        env: { DOCKER_HOST: swarm.host },
      }),
    );
  }
  await waitFor('Swarm to forget the task', async () => (await stack.taskCount('stopped')) === 0);

  const output = await refused(define(on('node.hostname==node3'), on()).apply());
  expect(output).toContain(`running would move to node3, and leave its data in the volume ${stack.name}_a on node2`);
  expect(output).toContain(
    `stopped has its data in the volume ${stack.name}_b on a node that Swarm no longer remembers`,
  );
});
