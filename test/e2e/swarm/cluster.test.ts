import { expect, test as base } from 'vitest';
import { startGitHub } from '../../rig/github.ts';
import { startSshLink } from '../../rig/link.ts';
import { action } from '../action.ts';
import { folderWith, frameFiles, imka, ok, refused, write } from '../imka.ts';
import { crashing, docker, overSsh, service, swarm } from './stack.ts';

type Listed = { services?: object; networks?: object; manifest?: string; files?: object; [key: string]: unknown };

/** An imka.yml with a frame for each of its stacks. */
class TestCluster {
  readonly dir = folderWith();
  readonly deployment = Math.random().toString(36).slice(2, 8);

  define(stacks: Record<string, Listed>, folder = '.'): this {
    const entries = Object.entries(stacks).map(([key, listed]) => {
      const { services = { web: service() }, networks, manifest, files = {}, ...entry } = listed;
      const template = JSON.stringify({ services, networks });
      write(this.dir, frameFiles(template, files, { name: key, prefix: `${folder}/${key}/`, manifest }));
      return [key, { frame: key, ...entry }];
    });
    write(this.dir, { [`${folder}/imka.yml`]: JSON.stringify({ stacks: Object.fromEntries(entries) }) });
    return this;
  }

  run(verb: string, flags: string[] = [], file = 'imka.yml') {
    return imka([verb, file, this.deployment, ...flags], { cwd: this.dir, env: { DOCKER_HOST: swarm.host } });
  }

  async list(kind: string): Promise<string[]> {
    const names = (await docker(kind, 'ls', '--format', '{{.Name}}')).split('\n');
    return names
      .filter((name) => name.includes(this.deployment))
      .map((name) => name.replace(`-${this.deployment}`, ''));
  }

  async remove(): Promise<void> {
    const stacks = (await docker('stack', 'ls', '--format', '{{.Name}}')).split('\n');
    await docker('stack', 'rm', ...stacks.filter((name) => name.endsWith(this.deployment))).catch(() => {});
  }
}

const test = base.extend<{ cluster: TestCluster }>({
  // eslint-disable-next-line no-empty-pattern
  cluster: async ({}, use) => {
    const cluster = new TestCluster();
    await use(cluster);
    await cluster.remove();
  },
}).concurrent;

const statusesIn = (json: string) =>
  Object.fromEntries(Object.entries(JSON.parse(json).stacks).map(([key, { status }]) => [key, status]));

const proxy = { manifest: "exports: { network: '{{ deployment_fullname }}_default' }" };
const behindProxy = {
  networks: { default: { external: true, name: '{{ imports.proxy.network }}' } },
  imports: { proxy: 'proxy' },
};

test('deploys eight stacks on one login, finds their drift, and takes them down in reverse', async ({
  cluster,
  onTestFinished,
}) => {
  const link = await startSshLink(swarm);
  onTestFinished(() => link.stop());
  const others = Object.fromEntries([1, 2, 3, 4, 5, 6].map((number) => [`app${number}`, {}]));
  cluster.define({ shop: behindProxy, proxy, ...others });
  const flags = [...overSsh(link), '-o', 'json'];
  const all = (status: string) => Array(8).fill(status);

  const first = await cluster.run('apply', flags);
  expect(Object.values(statusesIn(first.stdout)), first.stderr).toEqual(all('deployed'));
  expect(link.counts.connections).toBe(1);
  const progress = first.stderr
    .trimEnd()
    .split('\n')
    .filter((line) => !/^(warning: | {2}\w)/.test(line));
  expect(progress.filter((line) => !/^\[\w+-\w+\] /.test(line))).toEqual([]);
  expect(Object.values(statusesIn(await ok(cluster.run('apply', flags))))).toEqual(all('unchanged'));
  expect(link.counts.connections).toBe(2);

  await docker('service', 'scale', '--detach', `app1-${cluster.deployment}_web=0`);
  delete others.app6;
  const drift = await cluster.define({ shop: behindProxy, proxy, ...others }).run('diff', [...flags, '--exit-code']);
  expect([drift.code, JSON.parse(drift.stdout).left]).toEqual([2, [`app6-${cluster.deployment}`]]);
  expect(statusesIn(drift.stdout)).toMatchObject({ app1: 'changed', app2: 'unchanged', shop: 'unchanged' });

  expect(Object.values(statusesIn(await ok(cluster.run('down', flags))))).toEqual(all('removed').slice(1));
  expect(await cluster.list('service')).toEqual(['app6_web']);
});

test('restores a stack that fails, skips what needs it, and deploys the rest', async ({ cluster, onTestFinished }) => {
  const github = await startGitHub();
  onTestFinished(() => github.stop());
  await ok(cluster.define({ db: {} }).run('apply'));
  cluster.define({ db: { services: { web: crashing() } }, shop: { needs: 'db' }, mail: { needs: 'shop' }, proxy });
  const inputs = { frame: 'imka.yml', deployment: cluster.deployment, 'docker-host': swarm.host };
  const { code, outputs, summary } = await action(github, { workspace: cluster.dir, inputs });

  expect([code, outputs.status]).toEqual([1, 'failed']);
  expect(JSON.parse(outputs.stacks)).toMatchObject({
    db: { status: 'rolled-back' },
    shop: { status: 'skipped' },
    mail: { status: 'skipped' },
    proxy: { status: 'deployed', revision: 1 },
  });
  expect(JSON.parse(outputs.exports).proxy).toEqual({ network: `proxy-${cluster.deployment}_default` });
  expect(summary).toContain(
    `| \`mail-${cluster.deployment}\` | ⏭️ skipped | it needs db-${cluster.deployment}, which failed |`,
  );
  expect((await cluster.list('service')).sort()).toEqual(['db_web', 'proxy_web']);
  expect(
    await docker(
      'service',
      'inspect',
      '--format',
      '{{.Spec.TaskTemplate.ContainerSpec.Args}}',
      `db-${cluster.deployment}_web`,
    ),
  ).toContain('sleep');
});

test('changes nothing if the swarm would refuse any stack', async ({ cluster }) => {
  cluster.define({ proxy, shop: { networks: { default: { external: true, name: 'nowhere' } } } });
  expect(await refused(cluster.run('apply'))).toMatch(/\[shop-\w+\] networks.default: the external network/);
  expect([...(await cluster.list('service')), ...(await cluster.list('config'))]).toEqual([]);
});

test("moves a port to the proxy's stack, and gives it back if the proxy fails", async ({ cluster }) => {
  const ports = ['18110:80'];
  const publishers = async () => {
    const lines = (await docker('service', 'ls', '--format', '{{.Name}} {{.Ports}}')).split('\n');
    return lines.filter((line) => line.includes(':18110')).map((line) => line.split('-')[0]);
  };
  const define = (front, web) =>
    cluster.define({ proxy: { ...proxy, services: { front } }, shop: { ...behindProxy, services: { web } } });
  await ok(define(service(), service(undefined, { ports })).run('apply'));

  await refused(define({ ...crashing(), ports }, service()).run('apply'));
  expect(await publishers()).toEqual(['shop']);
  expect(await refused(define(service(undefined, { ports }), crashing()).run('apply'))).toMatch(
    /shop-\w+ .*rolled back/,
  );
  expect(await publishers()).toEqual(['proxy']);
  await ok(define(service(), service(undefined, { ports })).run('apply'));
  expect(await publishers()).toEqual(['shop']);
});

test('lets two runs with opposite orders both end', async ({ cluster }) => {
  cluster.define({ a: {}, b: { needs: 'a' } }, 'one').define({ a: { needs: 'b' }, b: {} }, 'two');
  await Promise.all(['one', 'two'].map((folder) => ok(cluster.run('apply', [], `${folder}/imka.yml`))));
  expect((await cluster.list('service')).sort()).toEqual(['a_web', 'b_web']);
});

test('releases every lock when it is interrupted', async ({ cluster }) => {
  const files = { 'hooks/pre-apply': { executable: '#!/bin/sh\necho holding; sleep 100' } };
  const running = cluster.define({ a: { files }, b: { files }, c: { needs: 'a' } }).run('apply');
  await running.printed(/holding[^]*holding/);
  const locks = async () => (await cluster.list('config')).filter((name) => name.includes('lock'));
  expect(await locks()).toHaveLength(2);
  running.kill('SIGINT');
  expect(await refused(running)).toContain('interrupted by SIGINT');
  expect([await locks(), await cluster.list('service')]).toEqual([[], []]);
});
