// The manual's examples with a database, as it prints them, on the real PostgreSQL.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { waitFor } from '../../rig/programs.ts';
import { loadSoftware } from '../../rig/software.ts';
import { cli, ok, root, start, write } from '../imka.ts';
import { Customer, on, proxy, shopParts } from './shop.ts';
import { docker, swarm, test } from './stack.ts';

const read = (path: string) => readFileSync(join(root, path), 'utf8');

/** The test swarm has no virtual addresses, so a name must lead to the tasks themselves. The images are on node1. */
const deploy = { endpoint_mode: 'dnsrr', ...on('node1') };

test('no health check of PostgreSQL passes while it is setting itself up', async ({ stack, onTestFinished }) => {
  const checks = ['docs', 'examples']
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((path) => join(folder, path)))
    .filter((path) => /\.(md|yml|j2)$/.test(path))
    .flatMap((path) => read(path).match(/(?<=\[CMD, )pg_isready[^\]]*/g) ?? []);
  const passes = (check: string) => docker('exec', stack.name, ...check.split(', ')).then(Boolean, () => false);
  await loadSoftware(swarm, ['postgres:17'], ['node1']);
  const options = ['--name', stack.name, '--network', 'none', '-e', 'POSTGRES_PASSWORD=x', '-e', 'SETUP_SECONDS=1000'];
  await docker('run', '--detach', ...options, 'postgres:17');
  onTestFinished(async () => void (await docker('rm', '--force', '--volumes', stack.name)), 60_000);

  await waitFor('the server that sets the folder up', () => passes('pg_isready'));
  expect(checks.length).toBeGreaterThan(3);
  for (const check of new Set(checks)) expect(await passes(check), check).toBe(false);

  await docker('restart', '-t', '0', stack.name);
  for (const check of new Set(checks)) await waitFor(`${check} to pass`, () => passes(check));
});

test('the recipe for no downtime drops no request, and undoes a broken release', async ({ stack, onTestFinished }) => {
  const port = 8301;
  const { files, configs } = shopParts;
  const services = {
    db: { deploy, environment: { SETUP_SECONDS: '4' } },
    migrate: { deploy },
    web: { deploy },
    smoke: { deploy },
    proxy: proxy(port),
  };
  const [, recipe] = /```yaml\n([^]*?)```/.exec(read('docs/no-downtime.md'));
  write(stack.dir, { ...files, 'compose.yml': recipe, 'rig.yml': JSON.stringify({ services, configs }) });
  const tags = ['1.5', '1.6-slow', '1.7-500'];
  await loadSoftware(swarm, ['postgres:17', 'nginx:1', ...tags.map((tag) => `acme/shop:${tag}`)], ['node1']);
  const apply = (TAG: string) =>
    stack.run(['apply', 'compose.yml', stack.name, '-c', 'rig.yml', '--resolve-image', 'never'], {
      env: { TAG, DB_PASSWORD: 'correct horse' },
    });

  await ok(apply('1.5'));
  const customer = new Customer(swarm, port);
  onTestFinished(() => customer.stop(), 60_000);
  await customer.ordered();
  const sound = await apply('1.6-slow');
  await customer.ordered();
  expect(sound.code, sound.output).toBe(0);
  expect(sound.stderr).toContain('  order: migrate → web → smoke\n');
  expect(sound.stderr).not.toContain('down while');
  expect(customer.failures).toEqual([]);

  const broken = await apply('1.7-500');
  expect(broken.code, broken.output).toBe(1);
  await waitFor('the earlier release to answer', () => customer.answers.at(-1).body.startsWith('1.6-slow '));
  expect(await customer.lostOrders(stack)).toEqual([]);

  const [dump] = /(?<=^imka ).*pg_dump.*/m.exec(read('docs/day-two.md'));
  const script = `"$@" ${dump.replace('shop-prod', stack.name)}`;
  const options = { cwd: stack.dir, env: { DOCKER_HOST: swarm.host } };
  await ok(start('sh', ['-c', script, 'sh', process.execPath, cli], options));
  expect(readFileSync(join(stack.dir, 'shop.sql'), 'utf8')).toContain(`\t${customer.acknowledged[0]}\n`);
});
