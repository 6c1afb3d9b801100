import { randomBytes } from 'node:crypto';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { readContext } from '../../../src/stack/build/context.ts';
import { IgnoreRules } from '../../../src/stack/build/ignore.ts';
import { dockerConfigWithBuildx } from '../../rig/buildx.ts';
import { TestRepository } from '../../rig/git.ts';
import { tokens } from '../../rig/github-comments.ts';
import { startGitHub } from '../../rig/github.ts';
import { startSshLink } from '../../rig/link.ts';
import { run, waitFor } from '../../rig/programs.ts';
import { startRegistry } from '../../rig/registry.ts';
import { pullRequest, push } from '../../rig/runner.ts';
import { loadSoftware } from '../../rig/software.ts';
import { docker, dockerOn, startSwarm, stopSwarm, type TestSwarm } from '../../rig/swarm.ts';
import { action, published } from '../action.ts';
import { folderWith, imka, ok, refused, write } from '../imka.ts';
import { service } from './stack.ts';

// A swarm of its own: its nodes mix the two image stores, and the tests drain them and clear their caches.
let swarm: TestSwarm;
let env: Record<string, string>;

beforeAll(async () => {
  swarm = await startSwarm({ nodes: 3, containerdOn: ['node2'] });
  env = { DOCKER_CONFIG: await dockerConfigWithBuildx(), IMKA_HELPER_IMAGE: 'socat:1' };
  await loadSoftware(swarm, ['socat:1']);
});

afterAll(() => stopSwarm(swarm));

const on = (node: number, ...args: string[]) => dockerOn(swarm, swarm.nodeHosts[node - 1], ...args);

const built = (build: object, deploy: object = {}) => ({
  ...service(undefined, { deploy }),
  image: undefined,
  build: { network: 'none', ...build },
});

const everywhere = { mode: 'global', placement: undefined };

const composeOf = (services: object, top = {}) => ({ 'compose.yml': JSON.stringify({ services, ...top }) });

function project(stack: string, files: Parameters<typeof folderWith>[0]) {
  const cwd = folderWith(files);
  const verb = (...args: string[]) => imka(args, { cwd, env: { ...env, DOCKER_HOST: swarm.host } });
  return { cwd, verb, apply: (...flags: string[]) => verb('apply', 'compose.yml', stack, ...flags) };
}

async function outputOf(running: ReturnType<typeof imka>): Promise<string> {
  await ok(running);
  return (await running).output;
}

async function fileIn(node: number, name: string, path: string): Promise<string> {
  const id = await on(node, 'ps', '--quiet', '--filter', `label=com.docker.swarm.service.name=${name}`);
  return on(node, 'exec', id.trim(), 'cat', path);
}

async function imagesOn(node: number, stack: string): Promise<string[]> {
  const names = await on(node, 'images', '--format', '{{.Repository}}:{{.Tag}}');
  return names.split('\n').filter((name) => name.startsWith(`imka.invalid/${stack}:`));
}

test('goes from a pull request to a change that runs on a worker, through the Action', async ({ onTestFinished }) => {
  const github = await startGitHub();
  onTestFinished(() => github.stop());
  const origin = TestRepository.create(folderWith());
  const web = built({}, { placement: { constraints: ['node.hostname==node2'] } });
  const files = { Dockerfile: 'FROM testbox:1\nCOPY page /page\n', page: 'one', ...composeOf({ web }) };
  const base = origin.commit(files);
  const inputs = {
    frame: 'compose.yml',
    deployment: 'action',
    'github-token': tokens.workflow,
    'docker-host': swarm.sshUrl,
    'ssh-key': readFileSync(swarm.sshKey, 'utf8'),
    'ssh-known-hosts': readFileSync(swarm.knownHosts, 'utf8'),
  };
  const step = async (trigger, more = {}, untracked = {}) => {
    const clone = origin.shallowClone(folderWith());
    clone.write(untracked);
    const job = { workspace: clone.dir, trigger, inputs: { ...inputs, ...more } };
    const ending = await action(github, job, env);
    expect(ending.code, ending.log).toBe(0);
    return ending;
  };

  await step(push('refs/heads/main'));
  const head = origin.commit({ page: 'two' });
  const { log } = await step(pullRequest({ base, head }), {}, { 'customer-acme.env': 'x' });
  expect(log).not.toContain('Building');
  expect(github.comments.all[0].body).toMatch(/built from changed files .*`page`/);
  expect(published(github).join()).not.toContain('customer-acme');

  const second = await step(push('refs/heads/main'));
  expect(second.log).toContain('web: sent 1 of 2 layers to node2, from node1');
  expect(await fileIn(2, 'action_web', '/page')).toBe('two');

  const again = await step(push('refs/heads/main'));
  expect(again.outputs).toMatchObject({ status: 'unchanged', revision: '2' });
  expect(again.log).not.toContain('Building');
  await docker(swarm, 'stack', 'rm', 'action');
});

test('sends what each node lacks, also later and for a rollback, and clears up', async () => {
  const { cwd, verb, apply } = project('send', {
    ...composeOf({ web: built({ context: 'app' }, everywhere), twin: built({ context: 'app' }) }),
    'app/Dockerfile': 'FROM testbox:1\nCOPY large /large\nCOPY page /page\n',
    'app/large': randomBytes(18_000_000),
    'app/page': 'one',
  });
  const fromContainerd = ['--build-host', swarm.nodeHosts[1]];
  await docker(swarm, 'node', 'update', '--availability', 'drain', 'node3');
  const first = await outputOf(apply(...fromContainerd));
  expect(first.match(/^Building .*/gm)).toEqual([expect.stringMatching(/web, twin for linux\/\w+ on node2/)]);
  const [original] = await imagesOn(1, 'send');

  await docker(swarm, 'node', 'update', '--availability', 'active', 'node3');
  expect((await verb('status', 'send')).output).toContain('node3 lacks its image');
  const joined = await outputOf(apply());
  expect(joined).toMatch(/to node3, from node1[^]*revision 1: nothing changed/);
  expect(joined).not.toContain('Building');

  write(cwd, { 'app/page': 'two' });
  expect((await verb('diff', 'compose.yml', 'send')).output).toContain('built from changed files app/page\n');
  const edited = await outputOf(apply(...fromContainerd));
  for (const node of [1, 3]) {
    expect(edited).toContain(`sent 1 of 3 layers to node${node}`);
    expect(await fileIn(node, 'send_web', '/page')).toBe('two');
  }

  // Only the worker with the classic store keeps the first image.
  for (const node of [1, 2]) await on(node, 'image', 'rm', '--force', original);
  await ok(imka(['rollback', 'send', '--history-max', '1'], { env: { ...env, DOCKER_HOST: swarm.host } }));
  for (const node of [1, 2, 3]) {
    expect(await fileIn(node, 'send_web', '/page')).toBe('one');
    expect(await imagesOn(node, 'send'), `node${node}`).toEqual([original]);
  }
  await ok(verb('down', 'send', '--volumes'));
  for (const node of [1, 2, 3]) expect(await imagesOn(node, 'send'), `node${node}`).toEqual([]);
});

test('sends a large image over the link once, and again after a cut', async ({ onTestFinished }) => {
  const link = await startSshLink(swarm);
  onTestFinished(() => link.stop());
  const size = 20_000_000;
  const workerAndManager = { mode: 'global', placement: { constraints: ['node.hostname!=node3'] } };
  const { cwd, apply } = project('link', {
    ...composeOf({ web: built({}, workerAndManager) }),
    Dockerfile: 'FROM testbox:1\nCOPY large /large\n',
    large: randomBytes(size),
  });
  const flags = ['--host', link.sshUrl, '--ssh-key', swarm.sshKey, '--ssh-known-hosts', link.knownHosts];
  await ok(apply(...flags, '--build-host', swarm.nodeHosts[2]));
  expect(link.counts.sent).toBeLessThan(size + 4_000_000);

  write(cwd, { large: randomBytes(size) });
  const before = link.counts.sent;
  const cutting = setInterval(() => {
    if (link.counts.sent < before + 1_000_000) return;
    clearInterval(cutting);
    link.cut();
  }, 1);
  const output = await outputOf(apply(...flags, '--build-host', swarm.nodeHosts[2]));
  expect(output).toMatch(/Sending to node1 again[^]*running revision 2/);
  await docker(swarm, 'stack', 'rm', 'link');
});

test('passes on the keys of a build, fails before any change, and builds again when asked', async () => {
  const Dockerfile = `FROM testbox:1 AS wanted
ARG WORD
COPY --from=more a /a
RUN --mount=type=secret,id=key cat /run/secrets/key && echo "$$WORD $$(wc -c </run/secrets/key)" >>/a
FROM wanted
RUN false`;
  const build = {
    context: 'app',
    dockerfile_inline: Dockerfile,
    target: 'wanted',
    args: { WORD: '--a "b", c' },
    labels: { team: 'shop' },
    additional_contexts: { more: './more' },
    secrets: [{ source: 'token', target: 'key' }],
  };
  const define = (keys: object) => composeOf({ web: built(keys) }, { secrets: { token: { file: 'token' } } });
  const { cwd, apply } = project('keys', { ...define(build), 'app/x': '', 'more/a': 'a ', token: 'hunter2-hunter2\n' });
  expect(await outputOf(apply())).not.toContain('hunter2');
  expect(await fileIn(1, 'keys_web', '/a')).toBe('a --a "b", c 16\n');
  const [image] = await imagesOn(1, 'keys');
  expect(await docker(swarm, 'inspect', '--format', '{{.Config.Labels.team}}', image)).toBe('shop\n');

  write(cwd, define({ ...build, target: undefined }));
  expect(await refused(apply())).toMatch(/error: .*web: the build failed at \[.*\] RUN false: .*exit code: 1/);
  write(cwd, define({ ...build, platforms: ['linux/s390x'] }));
  expect(await refused(apply())).toContain('which the image is not built for');
  write(cwd, define(build));
  expect(await ok(apply())).toContain('revision 1: nothing changed');

  // No registry is in reach to ask for a fresh base image, so this one has none.
  write(cwd, {
    ...composeOf({ web: { ...built({ context: 'app' }), command: ['/busybox', 'sleep', '1000'] } }),
    'app/Dockerfile': 'FROM scratch\nCOPY busybox /\nRUN ["/busybox", "cp", "/proc/uptime", "/made"]\n',
    'app/busybox': readFileSync('/bin/busybox'),
  });
  chmodSync(join(cwd, 'app/busybox'), 0o755);
  await ok(apply());
  expect(await outputOf(apply('--rebuild'))).toMatch(/Building[^]*revision 2: nothing changed/);
  await run('docker', ['buildx', 'prune', '--all', '--force'], { env: { ...env, DOCKER_HOST: swarm.host } });
  expect(await ok(apply('--rebuild'))).toContain('running revision 3');
  expect(await ok(apply())).toContain('revision 3: nothing changed');
  await docker(swarm, 'stack', 'rm', 'keys');
});

test('uses a layer cache that an earlier run has left, and builds without buildx too', async () => {
  const cache = { cache_from: ['type=local,src=cache'], cache_to: ['type=local,dest=cache,mode=max'] };
  const { cwd, apply } = project('cache', {
    ...composeOf({ web: built({ context: 'app', ...cache }) }),
    'app/Dockerfile': 'FROM testbox:1\nRUN cp /proc/uptime /made\nCOPY page /page\n',
    'app/page': 'one',
  });
  await ok(apply('--build-host', swarm.nodeHosts[1]));
  const made = await fileIn(1, 'cache_web', '/made');
  await run('docker', ['buildx', 'prune', '--all', '--force'], { env: { ...env, DOCKER_HOST: swarm.nodeHosts[1] } });
  write(cwd, { 'app/page': 'two' });
  await ok(apply('--build-host', swarm.nodeHosts[1]));
  expect(await fileIn(1, 'cache_web', '/made')).toBe(made);

  write(cwd, { ...composeOf({ web: built({ context: 'app' }) }), 'app/page': 'three' });
  await ok(imka(['apply', 'compose.yml', 'cache'], { cwd, env: { DOCKER_HOST: swarm.host } }));
  expect(await fileIn(1, 'cache_web', '/page')).toBe('three');
  await docker(swarm, 'stack', 'rm', 'cache');
});

test('pushes with --build --push, and removes what it has pulled with --prune-images', async ({ onTestFinished }) => {
  const registry = await startRegistry(swarm);
  onTestFinished(() => registry.stop());
  write(env.DOCKER_CONFIG, { 'config.json': registry.login().DOCKER_AUTH_CONFIG });
  const web = {
    ...built({}, { placement: { constraints: ['node.hostname==node3'] } }),
    image: `${registry.address}/web`,
  };
  const { cwd, apply } = project('push', { ...composeOf({ web }), Dockerfile: 'FROM testbox:1\nCOPY page /page\n' });
  for (const page of ['one', 'two']) {
    write(cwd, { page });
    await ok(apply('--build', '--push', '--with-registry-auth', '--prune-images', '--history-max', '1'));
    expect(await fileIn(3, 'push_web', '/page')).toBe(page);
  }
  expect((await on(3, 'images', '--digests', '--format', '{{.Digest}}', web.image)).trim().split('\n')).toHaveLength(1);
  await docker(swarm, 'stack', 'rm', 'push');
});

test('says so when a tag has been given to another image by hand, and lets no stranger build', async () => {
  await docker(swarm, 'tag', 'testbox:1', 'by-hand');
  const { verb, apply } = project('hand', composeOf({ web: service(undefined, { image: 'by-hand' }) }));
  await ok(apply('--resolve-image', 'never'));
  await docker(swarm, 'tag', 'testbox:2', 'by-hand');
  expect(await outputOf(apply('--resolve-image', 'never'))).toContain('"imka restart hand web" starts the new one');
  await ok(verb('restart', 'hand', 'web'));
  await waitFor('the new image', async () => (await fileIn(1, 'hand_web', '/proc/1/environ')).includes('RELEASE=2'));

  const repository = TestRepository.create(folderWith());
  repository.commit({ ...composeOf({ web: built({}) }), Dockerfile: 'FROM testbox:1\n' });
  const frame = `git+${repository.fileUrl}#compose.yml`;
  expect(await refused(verb('apply', frame, 'hand'))).toContain('an untrusted frame may not build');
  await ok(verb('apply', frame, 'hand', '--allow', 'build'));
  await docker(swarm, 'stack', 'rm', 'hand');
});

test('reads generated contexts as Docker does', async () => {
  const name = fc.constantFrom('a', 'b', 'ab', '.a', 'a.md', 'b+', 'a b');
  const step = fc.oneof(
    name,
    fc.constantFrom('*', '**', '*.md', '?', 'a*', '[a-b]', '[^a]*', '**b', 'a**', '.', '\\a'),
  );
  const pathOf = (part: fc.Arbitrary<string>) => fc.array(part, { minLength: 1, maxLength: 3 }).map((s) => s.join('/'));
  const line = fc.tuple(fc.constantFrom('', '', '/', '!', '!', '! '), pathOf(step), fc.constantFrom('', '', '/', ' '));
  const tree = fc.record({
    files: fc.array(fc.tuple(pathOf(name), fc.constantFrom('x', { executable: 'y' }, { link: '../a' })), {
      minLength: 25,
      maxLength: 25,
    }),
    lines: fc.array(line, { minLength: 1, maxLength: 5 }),
  });
  const contexts = fc.sample(tree, { seed: 1, numRuns: 60 }).map(({ files, lines }) => {
    const leaves = files.filter(([path]) => !files.some(([other]) => other.startsWith(`${path}/`)));
    const patterns = lines.map((parts) => parts.join('')).join('\n');
    return { patterns, folder: folderWith({ ...Object.fromEntries(leaves), '.dockerignore': patterns }) };
  });

  const copies = contexts.map((_, index) => `COPY --from=c${index} / /${index}/`);
  const [cwd, out] = [folderWith({ Dockerfile: ['FROM scratch', ...copies].join('\n') }), folderWith()];
  const named = contexts.map(({ folder }, index) => `--build-context=c${index}=${folder}`);
  await run('docker', ['buildx', 'build', `--output=${out}`, ...named, cwd], {
    env: { ...env, DOCKER_HOST: swarm.host },
  });
  for (const [index, { folder, patterns }] of contexts.entries()) {
    const sent = readContext(join(out, String(index)), new IgnoreRules('', ''));
    expect(readContext(folder, new IgnoreRules(patterns, '')), patterns).toEqual(sent);
  }
});
