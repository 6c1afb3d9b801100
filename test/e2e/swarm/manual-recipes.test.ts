// The page "Databases", as it prints its files and commands, on the real PostgreSQL. The rig has one version of it,
// under any tag.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect } from 'vitest';
import { parse } from 'yaml';
import { startGitHub } from '../../rig/github.ts';
import { run, waitFor } from '../../rig/programs.ts';
import { loadSoftware } from '../../rig/software.ts';
import { ageKey } from '../../rig/sops.ts';
import { startSwarm, stopSwarm } from '../../rig/swarm.ts';
import { action, published } from '../action.ts';
import { cli, ok, root, start, write } from '../imka.ts';
import { DATA_FOLDER, on, sql, varied } from './shop.ts';
import { docker, swarm, test, TestStack } from './stack.ts';

const page = readFileSync(join(root, 'docs/databases.md'), 'utf8');
const images = ['postgres:16', 'postgres:17', 'acme/shop:1', 'acme/shop:2', 'socat:1'];

beforeAll(() =>
  Promise.all([loadSoftware(swarm, images, ['node1']), loadSoftware(swarm, ['postgres:16', 'socat:1'], ['node2'])]),
);

function blockOf(heading: string, language: string): string {
  const section = page.split(/^#+ /m).find((text) => text.startsWith(`${heading}\n`));
  return new RegExp('```' + language + '\\n([^]*?)```').exec(section)[1];
}

/** The test swarm has no virtual addresses, and its containers have nobody to ask for other names. */
const onRig = { dns: ['127.0.0.1'], deploy: { endpoint_mode: 'dnsrr', update_config: { monitor: '1s' } } };

/** The shop of the page, with what its other blocks add. */
function shopIn(stack: TestStack, ...additions: string[]) {
  const file = ['Databases', ...additions].map((heading) => parse(blockOf(heading, 'yaml'))).reduce(varied);
  for (const name of Object.keys(file.services))
    file.services[name] = varied(varied({ deploy: on('node1') }, onRig), file.services[name]);
  const compose = JSON.stringify(file).replace('"shop_data"', `"${stack.deployment}_data"`);
  write(stack.dir, {
    'compose.yml': compose,
    'bin/imka': { executable: `#!/bin/sh\nexec "${process.execPath}" "${cli}" "$@"\n` },
  });
  const usual = { DOCKER_HOST: swarm.host, IMKA_HELPER_IMAGE: 'socat:1', TAG: '1', DB_PASSWORD: 'correct horse' };
  const shell = (script: string, env = {}) => {
    const own = script.replaceAll('shop-prod', stack.name).replace(/imka apply .*/g, '$& --resolve-image never');
    const PATH = `${stack.dir}/bin:${process.env.PATH}`;
    return ok(
      start('bash', ['--norc', '-eo', 'pipefail', '-c', own], { cwd: stack.dir, env: { ...usual, PATH, ...env } }),
    );
  };
  return {
    shell,
    apply: (env = {}) => shell('imka apply compose.yml shop-prod', env),
    follow: (heading: string, env = {}) => shell(blockOf(heading, 'sh'), env),
  };
}

const order = (stack: TestStack, item: string) => sql(stack, `insert into orders(item) values ('${item}')`);
const orders = (stack: TestStack) => sql(stack, "select string_agg(item, ' ' order by id) from orders");
const shopPage = (stack: TestStack) => stack.exec('web', 'wget -qO- http://127.0.0.1:8000/');

test('backs up from a workflow, restores, fills staging, and moves to another node', async ({
  stack,
  onTestFinished,
}) => {
  const [staging, github, key] = [new TestStack(), await startGitHub(), ageKey()];
  onTestFinished(() => Promise.all([staging.remove(), github.stop()]).then(() => {}));
  const shop = shopIn(stack);
  await Promise.all([shop.apply(), shopIn(staging).apply()]);
  await order(stack, 'teapot');

  const [step] = parse(blockOf('Back up every night', 'yaml')).jobs.backup.steps;
  const secrets = {
    'ssh-key': readFileSync(swarm.sshKey, 'utf8'),
    'ssh-known-hosts': readFileSync(swarm.knownHosts, 'utf8'),
  };
  const inputs = {
    ...step.with,
    ...secrets,
    deployment: stack.name,
    'encrypt-to': key.recipient,
    'docker-host': swarm.sshUrl,
  };
  const night = await action(github, { inputs, workspace: stack.dir }, { IMKA_HELPER_IMAGE: 'socat:1' });
  expect(night.code, night.log).toBe(0);
  expect(published(github)).toEqual([]);
  expect(await shop.shell('age -d -i <(echo "$KEY") shop.tar.age | tar -t', { KEY: key.file })).toContain(
    'data/PG_VERSION',
  );

  await order(stack, 'given-up');
  await shop.follow('Restore', { SOPS_AGE_KEY: key.file });
  expect(await orders(stack)).toBe('teapot');

  await order(stack, 'cup');
  await shop.shell(blockOf('Fill staging from production', 'sh').replace('shop-staging', staging.name));
  expect(await orders(staging)).toBe('teapot cup');

  await shop.follow('Move to another node');
  expect([await orders(stack), (await stack.running('db'))[0].node]).toEqual(['teapot cup', 'node2']);
});

test('dumps, changes the password, rolls back after that, and stops for maintenance', async ({ stack }) => {
  const shop = shopIn(stack, 'Dump before each migration');
  await shop.apply();
  await order(stack, 'teapot');
  const holdsOrder = (path: string) =>
    shop.shell(`imka exec shop-prod db -- pg_restore -f - < ${path} | grep -c teapot`);

  await shop.follow('Dump with no downtime');
  expect(await holdsOrder('shop.dump')).toBe('1\n');

  const changed = { TAG: '2', DB_PASSWORD: "it's new" };
  await shop.follow('Change the password', changed);
  expect(await shopPage(stack)).toBe('2 1');
  await shop.follow('Dump before each migration');
  await run('tar', ['-xf', 'dumps.tar'], { cwd: stack.dir });
  expect(await holdsOrder('volumes/dumps/*-2')).toBe('1\n');

  await shop.shell('imka rollback shop-prod');
  await expect(shopPage(stack)).rejects.toThrow('500');
  await shop.shell(blockOf('Change the password', 'sh').replace(/^imka apply.*/m, ''));
  expect(await shopPage(stack)).toBe('1 1');

  await shop.follow('Stop for maintenance');
  expect(await sql(stack, 'show data_checksums')).toBe('on');
});

test('takes over the data of a plain container', async ({ stack }) => {
  const settings = ['-e', 'POSTGRES_USER=shop', '-e', 'POSTGRES_PASSWORD=correct horse', '--network', 'none'];
  await docker(
    'run',
    '--detach',
    '--rm',
    '--name',
    stack.name,
    ...settings,
    '-v',
    `${stack.deployment}_data:${DATA_FOLDER}`,
    'postgres:16',
  );
  await waitFor('the database', () => docker('exec', stack.name, 'pg_isready', '-h', '127.0.0.1'));
  await docker('exec', stack.name, 'psql', '-U', 'shop', '-c', "create table orders as select 1 id, 'teapot' item");
  await docker('stop', '--time', '60', stack.name);

  await shopIn(stack, "Bring a Compose project's data along").apply();
  expect(await orders(stack)).toBe('teapot');
});

test('upgrades to a new major version, and moves to a new swarm', async ({ stack, onTestFinished }) => {
  const second = await startSwarm();
  onTestFinished(() => stopSwarm(second), 60_000);
  const shop = shopIn(stack);
  await Promise.all([shop.apply(), loadSoftware(second, ['postgres:17', 'acme/shop:1', 'socat:1'])]);
  await order(stack, 'teapot');

  await shop.follow('Upgrade to a new major version');
  expect((await stack.inspect('db')).Spec.TaskTemplate.ContainerSpec.Mounts[0].Source).toBe(`${stack.name}_pg17`);
  expect(await shopPage(stack)).toBe('1 1');

  await shop.shell(blockOf('Move to a new swarm', 'sh').replace(/ssh:.*/, second.host), { PG: '17' });
  expect(await orders(new TestStack(stack.deployment, second))).toBe('teapot');
});
