import { expect } from 'vitest';
import { loadSoftware } from '../../rig/software.ts';
import { ok, refused } from '../imka.ts';
import { define } from './day-two.ts';
import { job, overSsh, service, swarm, test } from './stack.ts';

test('scales until the next apply, and keeps a database to one writer and its own data', async ({ stack }) => {
  await loadSoftware(swarm, ['postgres:15'], ['node2', 'node3']);
  const db = {
    image: 'postgres:15',
    environment: { POSTGRES_PASSWORD: 'hunter2', STOP_SECONDS: '3' },
    volumes: ['data:/var/lib/postgresql/data'],
    healthcheck: { test: 'pg_isready -h 127.0.0.1', interval: '1s', start_period: '5m' },
    deploy: { placement: { constraints: ['node.role==worker'] }, update_config: { monitor: '1s' } },
  };
  const services = { db, web: service(), agent: service(undefined, { deploy: { mode: 'global' } }), seed: job('true') };
  await ok(define(stack, services, { volumes: { data: {} } }).apply());
  const scale = (...words: string[]) => stack.run(['scale', stack.name, ...words, ...overSsh()]);
  const nodeHosts = swarm.nodeHosts.flatMap((host, index) => ['--node-host', `node${index + 1}=${host}`]);
  const sql = (query: string) => ok(stack.run(['exec', stack.name, 'db', ...nodeHosts, '--', 'psql', '-tAc', query]));
  await sql('create table orders as select 42');

  const mistakes = { 'db=2': 'two-writers', 'agent=2': 'is global', 'seed=2': 'is a job', 'web=3': 'named twice' };
  for (const [word, message] of Object.entries(mistakes))
    expect(await refused(scale('web=2', word))).toContain(message);
  expect(await stack.json('status')).toMatchObject({ drifted: false });

  expect(await ok(scale('db=0', 'web=2'))).toContain('scaled db from 1 to 0 replicas, scaled web from 1 to 2 replicas');
  expect([(await stack.running('db')).length, (await stack.running('web')).length]).toEqual([0, 2]);
  await ok(scale('db=1', 'web=0'));
  expect([await sql('select * from orders'), await stack.running('web')]).toEqual(['42\n', []]);
  expect(await stack.json('status')).toMatchObject({ drifted: true });

  await ok(stack.apply());
  expect(await stack.running('web')).toHaveLength(1);
});
