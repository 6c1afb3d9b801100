// Changes that Swarm accepts, and does not act on.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test as alone } from 'vitest';
import { waitFor } from '../../rig/programs.ts';
import { startSwarm, stopSwarm } from '../../rig/swarm.ts';
import { ok, refused } from '../imka.ts';
import { job, service, test, TestStack } from './stack.ts';

test('moves an alias from one service to another, and back when the release fails', async ({ stack }) => {
  const named = (aliases, deploy) => service(undefined, { networks: { default: { aliases } }, deploy });
  const define = (blue, green, more = {}) =>
    stack.define({
      blue: named(blue, { replicas: 2 }),
      green: named(green, { update_config: { order: 'start-first', monitor: '1s' } }),
      client: service(),
      ...more,
    });
  const addressesOf = async (name) => (await stack.exec('client', `nslookup -type=a ${name}`)).match(/Address: .*/g);
  await ok(define(['live'], []).apply());
  expect(JSON.parse(await ok(define([], ['live']).diff('--output', 'json'))).downtime).toEqual(['blue', 'green']);
  await ok(stack.apply());
  expect(await addressesOf('live')).toEqual(await addressesOf('green'));

  const check = job('exit 1', { depends_on: ['blue', 'green'] });
  expect(await refused(define(['live'], [], { check }).apply())).toContain('rolled back');
  expect(await addressesOf('live')).toEqual(await addressesOf('green'));
});

test('says on every run that a network and a volume keep their old settings', async ({ stack }) => {
  const define = (internal, size) =>
    stack.define(
      { web: service(undefined, { volumes: ['scratch:/scratch'] }) },
      {
        networks: {
          default: {
            internal,
            ipam: { config: [{ subnet: '10.78.0.0/24' }] },
            driver_opts: { 'com.docker.network.driver.mtu': '1400' },
          },
        },
        volumes: { scratch: { driver_opts: { type: 'tmpfs', device: 'tmpfs', o: `size=${size}` } } },
      },
    );
  await ok(define(false, '1m').apply());
  expect((await stack.apply()).stderr).not.toContain('-changed]');
  for (const flags of [[], ['--strict']]) {
    expect(await define(true, '2m').apply(...flags)).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/old settings: internal \[network-changed\][^]*\[volume-changed\]/),
    });
  }
});

test('spreads the tasks when max_replicas_per_node is lowered', async ({ stack }) => {
  const define = (placement) => stack.define({ web: service(undefined, { deploy: { replicas: 2, placement } }) });
  const nodes = async () => new Set((await stack.running('web')).map(({ node }) => node)).size;
  await ok(define({ constraints: ['node.role==manager'] }).apply());
  expect(await define({ max_replicas_per_node: 1 }).apply()).toMatchObject({
    code: 0,
    output: expect.stringContaining('new tasks for max_replicas_per_node'),
  });
  expect(await nodes()).toBe(2);
});

test('runs a job again that has failed under restart', async ({ stack }) => {
  // Each run counts itself in a volume, and the second one fails.
  const migrate = job('echo >> /runs/all; [ $(wc -l < /runs/all) != 2 ]', { volumes: ['runs:/runs'] });
  migrate.deploy.restart_policy = { condition: 'none' } as never;
  await ok(stack.define({ migrate }, { volumes: { runs: {} } }).apply());
  await refused(stack.run(['restart', stack.name, 'migrate']));
  expect(await ok(stack.apply())).toContain('is running revision 2');
  await ok(stack.run(['status', stack.name, '--exit-code']));
});

// It changes the node, and so has a swarm of its own.
alone.concurrent(
  'leaves no task pending after a drain, and no reservation of an earlier job',
  async ({ onTestFinished }) => {
    const swarm = await startSwarm();
    onTestFinished(() => stopSwarm(swarm));
    const stack = new TestStack('node', swarm);
    const memory = Number(await stack.docker('info', '--format', '{{.MemTotal}}'));
    const reserving = (share) => ({ resources: { reservations: { memory: String(Math.floor(memory * share)) } } });
    const define = (run, label) => {
      const migrate = job(`echo ${run}`);
      Object.assign(migrate.deploy, reserving(0.3));
      const web = service(undefined, { deploy: { ...reserving(0.5), labels: { label } } });
      return stack.define({ migrate, web, api: service() });
    };
    const update = (...flags) => stack.docker('node', 'update', ...flags, 'node1');

    for (const run of [1, 2, 3]) await ok(define(run, 'a').apply());
    const jobTasks = JSON.parse(
      await stack.docker('inspect', ...(await stack.docker('node', 'ps', '--quiet', 'node1')).trim().split('\n')),
    );
    expect(jobTasks.filter(({ DesiredState }) => DesiredState === 'complete')).toHaveLength(1);
    await ok(stack.run(['restart', stack.name, 'migrate']));
    expect((await stack.apply()).stderr).toMatch(
      /ended tasks of \S+_migrate still reserve .* on node1.*\[job-reservation\]/,
    );
    await ok(define(4, 'a').apply());

    await update('--availability', 'drain');
    await waitFor('the tasks to stop', async () => (await stack.docker('ps', '--quiet')) === '');
    await ok(define(4, 'b').apply('--allow', 'already-down', '--timeout', '1s'));
    // Another tool changes a label of api, and the scheduler then passes over its task once more.
    await stack.docker(
      'service',
      'update',
      '--detach',
      '--no-resolve-image',
      '--label-add',
      'x=y',
      `${stack.name}_api`,
    );
    await stack.docker('service', 'update', '--detach', '--no-resolve-image', '--label-rm', 'x', `${stack.name}_api`);
    await update('--label-add', 'pass=again');
    await sleep(2000);
    await update('--availability', 'active');
    await waitFor('web to start by itself', async () => (await stack.running('web')).length === 1);
    await ok(stack.apply());
    expect(await stack.running('api')).toHaveLength(1);
  },
);
