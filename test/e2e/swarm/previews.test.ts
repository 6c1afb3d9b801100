import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test as base } from 'vitest';
import { dockerConfigWithBuildx } from '../../rig/buildx.ts';
import { startGitHub, type TestGitHub } from '../../rig/github.ts';
import { loadSoftware } from '../../rig/software.ts';
import { docker, dockerOn, startSwarm, stopSwarm, type TestSwarm } from '../../rig/swarm.ts';
import { published } from '../action.ts';
import { folderWith, frameFiles, imka, ok } from '../imka.ts';
import { Project, tracesOf } from './previews.ts';
import { crashing, service } from './stack.ts';

// A swarm of its own, since a removal opens tunnels to every node.
let swarm: TestSwarm;

beforeAll(async () => {
  swarm = await startSwarm({ nodes: 2 });
  await loadSoftware(swarm, ['socat:1']);
});

afterAll(() => stopSwarm(swarm));

const test = base.extend<{ github: TestGitHub }>({
  // eslint-disable-next-line no-empty-pattern
  github: async ({}, use) => {
    const github = await startGitHub();
    await use(github);
    await github.stop();
  },
}).concurrent;

const yaml = (file: object) => JSON.stringify(file, undefined, 1);

const byHand = (cwd: string, ...args: string[]) => ok(imka(args, { cwd, env: { DOCKER_HOST: swarm.host } }));

const servicesOf = async (...numbers: number[]) =>
  (await tracesOf(swarm, ...numbers)).flatMap((line) => /^service (.*)/.exec(line)?.[1] ?? []);

async function ending(code: number, running: ReturnType<Project['run']>) {
  const step = await running;
  expect(step.code, step.log).toBe(code);
  expect(step.log).not.toContain('hit a bug');
  return step;
}

test('follows a pull request from opening to closing, and leaves nothing of it or of one whose close was missed', async ({
  github,
}) => {
  const env = { DOCKER_CONFIG: await dockerConfigWithBuildx() };
  const project = new Project(github, swarm, { frame: 'deploy/shop', deployment: 'try' }, env);
  const web = {
    ...service('cat /page >> /data/pages; sleep 1000', {
      deploy: { placement: { constraints: ['node.role==worker'] } },
    }),
    image: undefined,
    build: { context: '.', network: 'none' },
    volumes: ['data:/data'],
    secrets: ['password'],
  };
  const stack = { services: { web }, volumes: { data: {} }, secrets: { password: { 'x-imka': { generate: 32 } } } };
  const manifest = 'exports: { url: "https://{{ deployment }}.example.com" }';
  const files = { Dockerfile: 'FROM testbox:1\nCOPY page /page\n', page: 'one\n' };
  project.commit(frameFiles(yaml(stack), files, { prefix: 'deploy/shop/', manifest }));
  const read = async (number: number, path: string) => {
    const on = (...args: string[]) => dockerOn(swarm, swarm.nodeHosts[1], ...args);
    return on('exec', (await on('ps', '--quiet', '--filter', `name=shop-try-pr-${number}_web`)).trim(), 'cat', path);
  };

  const [opened] = await Promise.all([7, 8].map((number) => ending(0, project.run(number, 'opened'))));
  expect(opened.outputs).toMatchObject({
    stack: 'shop-try-pr-7',
    status: 'deployed',
    url: 'https://try-pr-7.example.com',
  });
  const password = await read(7, '/run/secrets/password');
  expect(password).toMatch(/^[A-Za-z0-9]{32}$/);
  expect(await read(8, '/run/secrets/password')).not.toBe(password);
  const kinds = new Set((await tracesOf(swarm, 8)).map((line) => line.split(' ')[0]));
  expect([...kinds]).toEqual(['config', 'container', 'image', 'network', 'secret', 'service', 'volume']);

  // The other pull request closes unnoticed, and GitHub does not answer at first.
  github.pulls.states.set(8, 'closed');
  github.fail(/GET .*\/pulls/, 502, 9);
  const firstCommit = project.head;
  project.commit({ 'deploy/shop/page': 'two\n' });
  const changed = await ending(0, project.run(7, 'synchronize'));
  expect(changed.log).toContain('no other preview is removed: GitHub does not say which pull requests are open: 502');
  expect([await read(7, '/data/pages'), await read(7, '/run/secrets/password')]).toEqual(['one\ntwo\n', password]);
  expect(await servicesOf(8)).toEqual(['shop-try-pr-8_web']);
  github.fail(/GET .*\/pulls$/, 403);
  const overtaken = await ending(0, project.run(7, 'opened', { isLate: true, head: firstCommit }));
  expect(overtaken.outputs.status).toBe('skipped');
  const [comment, ...others] = project.commentsOn(7);
  expect(others).toEqual([]);
  expect(comment).toContain('✅ Preview `try-pr-7` is running');
  expect(comment).toContain('| `shop-try-pr-7` | running | <https://try-pr-7.example.com> |');
  expect(comment).toContain(`Commit: ${project.head}`);
  expect([opened.log, changed.log, ...published(github)].join()).not.toContain(password);

  project.commit({ 'deploy/shop/frame.yml': 'name: [' });
  const closed = await ending(0, project.run(7, 'closed', { env: { GITHUB_WORKFLOW: 'Another' } }));
  expect(closed.outputs).toMatchObject({ stack: 'shop-try-pr-7', status: 'removed', url: '' });
  expect(await tracesOf(swarm, 7, 8)).toEqual([]);
  for (const number of [7, 8]) expect(project.commentsOn(number)).toEqual([expect.stringContaining('was removed')]);

  await ending(0, project.run(7, 'synchronize', { isLate: true }));
  expect(await tracesOf(swarm, 7)).toEqual([]);
  expect(project.commentsOn(7)).toEqual([expect.stringContaining('was removed')]);
});

test('keeps to its limit, and sweeps only what its records say is its own', async ({ github }) => {
  const inputs = { frame: 'compose.yml', deployment: 'few', 'preview-limit': '1' };
  const compose = yaml({
    services: { web: service() },
    'x-imka': { url: 'https://${COMPOSE_PROJECT_NAME}.example.com' },
  });
  const [project, neighbour] = [new Project(github, swarm, inputs), new Project(github, swarm, inputs)];
  for (const one of [project, neighbour]) one.commit({ 'compose.yml': compose, 'other.yml': compose });
  const otherFrame = { inputs: { frame: 'other.yml' } };
  const [first, second] = await Promise.all([
    project.run(21, 'opened'),
    project.run(22, 'opened'),
    ending(0, project.run(23, 'opened', otherFrame)),
    ending(0, neighbour.run(24, 'opened')),
    byHand(project.repository.dir, 'apply', 'compose.yml', 'few-pr-25'),
  ]);
  expect([first.code, second.code].sort(), first.log + second.log).toEqual([0, 1]);
  const [winner, loser] = first.code === 0 ? [21, 22] : [22, 21];
  expect(project.commentsOn(winner)[0]).toContain(`<https://few-pr-${winner}.example.com>`);
  expect(project.commentsOn(loser)[0]).toContain(`the limit of 1 preview is reached, by few-pr-${winner} (#${winner})`);
  expect(await tracesOf(swarm, loser)).toEqual([]);

  const taken = await Promise.all([23, 24, 25].map((number) => ending(1, project.run(number, 'opened'))));
  expect(taken.map(({ log }) => /is taken by (.*?)%0A/.exec(log)?.[1])).toEqual([
    'a preview of another frame',
    'a preview of another repository',
    'a stack that is no preview',
  ]);

  // The one that is still open stands on the second page.
  for (const number of [23, 24, 25]) github.pulls.states.set(number, 'closed');
  for (let number = 100; number < 220; number++) github.pulls.states.set(number, 'open');
  expect((await ending(0, project.onSchedule())).outputs.status).toBe('unchanged');
  expect(github.requests.at(-1).url.searchParams.get('page')).toBe('2');
  expect((await ending(0, project.run(winner, 'closed', { isLate: true }))).outputs.status).toBe('skipped');

  // The repository is renamed, one pull request is deleted, and another's preview is replaced by hand.
  github.pulls.states.delete(winner);
  await byHand(project.repository.dir, 'down', 'few-pr-23');
  await byHand(project.repository.dir, 'apply', 'other.yml', 'few-pr-23');
  const env = { GITHUB_REPOSITORY: 'acme/store' };
  github.fail(/GET .*\/pulls$/, 404);
  expect((await ending(1, project.onSchedule({ env }))).log).toContain('GitHub does not say');
  expect((await ending(0, project.onSchedule({ env }))).outputs.status).toBe('removed');
  expect((await ending(0, project.onSchedule(otherFrame))).log).toContain('few-pr-23 stays');
  expect(await tracesOf(swarm, winner)).toEqual([]);
  expect(await servicesOf(23, 24, 25)).toEqual(['few-pr-23_web', 'few-pr-24_web', 'few-pr-25_web']);
});

test("refuses what is production's, says why it failed, and spares a volume that it was allowed to share", async ({
  github,
}) => {
  const project = new Project(github, swarm, { frame: 'compose.yml', deployment: 'bad' });
  const cwd = folderWith({ key: 'live key' });
  await docker(swarm, 'secret', 'create', 'live_key', join(cwd, 'key'));
  await docker(swarm, 'volume', 'create', 'uploads');
  const secrets = { live_key: { external: true } };
  writeFileSync(
    join(cwd, 'live.yml'),
    yaml({ services: { web: service(undefined, { secrets: ['live_key'] }) }, secrets }),
  );
  await byHand(cwd, 'apply', 'live.yml', 'live');

  const top = { volumes: { uploads: { name: 'uploads' } }, secrets };
  const mounts = { volumes: ['uploads:/uploads'], secrets: ['live_key'] };
  project.commit({
    'compose.yml': yaml({ services: { web: { ...service(), ...mounts, ports: ['8080:80'] } }, ...top }),
  });
  await ending(1, project.run(31, 'opened'));
  const [refusal] = project.commentsOn(31);
  expect(refusal).toContain('❌ Preview `bad-pr-31` failed');
  expect(refusal).toMatch(/compose\.yml:\d+.*every preview would publish the port 8080.*\[preview-port\]/);
  expect(refusal).toMatch(/would share the volume uploads .*\[preview-shares\]/);
  expect(refusal).toMatch(/the secret live_key is another stack's \[preview-shares\]/);
  const onBase = { name: 'pull_request_target', head: '2'.repeat(40), env: { GITHUB_SHA: project.head } };
  expect((await ending(1, project.run(31, 'synchronize', onBase))).log).toContain('[preview-checkout]');
  expect(await tracesOf(swarm, 31)).toEqual([]);

  const web = { ...crashing('echo "$$WORD"; exit 1'), ...mounts, environment: { WORD: '${WORD}' } };
  project.commit({ 'compose.yml': yaml({ services: { web }, ...top }) });
  const step = { inputs: { allow: 'preview-shares' }, env: { WORD: 'private-word' } };
  const failed = await ending(1, project.run(31, 'synchronize', step));
  expect([failed.log.includes('private-word'), failed.outputs.url]).toEqual([true, '']);
  expect(project.commentsOn(31)).toEqual([expect.stringMatching(/`web` did not come up[^]*The run's log/)]);
  expect(published(github).join()).not.toContain('private-word');

  await ending(0, project.run(31, 'closed'));
  expect(await tracesOf(swarm, 31)).toEqual([]);
  expect(await docker(swarm, 'volume', 'ls', '--quiet')).toMatch(/^uploads$/m);
});

test('previews an imka.yml but for its shared stacks, and leaves nothing if it closes or is killed while it deploys', async ({
  github,
}) => {
  const gates = folderWith();
  const project = new Project(github, swarm, { frame: 'imka.yml', deployment: 'all' }, { GATES: gates });
  const onNetwork = (name: string) => ({
    services: { web: service(undefined, { networks: ['net'] }) },
    networks: { net: { name, external: true } },
  });
  const hook = (script: string) => ({ executable: `#!/bin/sh\n${script}\n` });
  const app = frameFiles(
    yaml(onNetwork('db-{{ deployment }}_default')),
    {
      'hooks/pre-apply': hook('echo at the gate; until [ -e "$GATES/open" ]; do sleep 0.2; done'),
      'hooks/post-down': hook('echo said goodbye'),
    },
    { prefix: 'app/', manifest: 'exports: { url: "https://{{ deployment }}.example.com" }' },
  );
  const stacks = {
    proxy: { frame: 'plain.yml', shared: true },
    db: { frame: 'plain.yml' },
    app: { frame: 'app', needs: ['proxy', 'db'] },
  };
  project.commit({ ...app, 'plain.yml': yaml({ services: { web: service() } }), 'imka.yml': yaml({ stacks }) });
  await byHand(project.repository.dir, 'apply', 'imka.yml', 'production', '--only', 'proxy');
  const proxy = await docker(swarm, 'config', 'ls', '--filter', 'name=proxy', '--quiet');

  const [closing, killed] = await Promise.all([41, 42].map((number) => project.start(number, 'opened')));
  await Promise.all([closing, killed].map(({ running }) => running.printed(/at the gate/)));
  killed.running.kill('SIGKILL');
  const close = await project.start(41, 'closed');
  await close.running.printed(/Waiting for the lock/);
  writeFileSync(join(gates, 'open'), '');
  const [deployed, ...endings] = await Promise.all([
    ending(0, project.run(43, 'opened')),
    closing.running,
    close.running,
    project.run(42, 'closed'),
  ]);
  for (const { code, output } of endings) expect(code, output).toBe(0);
  expect(endings[0].output).toContain('said goodbye');
  expect(await tracesOf(swarm, 41, 42)).toEqual([]);
  expect(project.commentsOn(41)).toEqual([expect.stringContaining('was removed')]);

  expect(deployed.outputs.url).toBe('https://all-pr-43.example.com');
  expect(Object.keys(JSON.parse(deployed.outputs.stacks))).toEqual(['db', 'app']);
  expect(await servicesOf(43)).toEqual(['app-all-pr-43_web', 'db-all-pr-43_web']);
  project.commit({ 'imka.yml': yaml({ stacks: { ...stacks, proxy: { frame: 'plain.yml', name: 'proxy' } } }) });
  expect((await ending(1, project.run(43, 'synchronize'))).log).toContain(
    'proxy would be the same for every pull request',
  );
  expect(await docker(swarm, 'config', 'ls', '--filter', 'name=proxy', '--quiet')).toBe(proxy);
});
