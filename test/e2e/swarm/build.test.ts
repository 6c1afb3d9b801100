import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test as base } from 'vitest';
import { readContext } from '../../../src/stack/build/context.ts';
import { IgnoreRules } from '../../../src/stack/build/ignore.ts';
import { sha256 } from '../../../src/stack/names.ts';
import { Engine } from '../../../src/swarm/connection/engine.ts';
import { socketTransport } from '../../../src/swarm/connection/transport.ts';
import { findImage } from '../../../src/swarm/send/node-images.ts';
import { StoredImage } from '../../../src/swarm/send/stored.ts';
import { dockerConfigWithBuildx } from '../../rig/buildx.ts';
import { serveGitToNodes, showToNode } from '../../rig/for-nodes.ts';
import { TestRepository } from '../../rig/git.ts';
import { tokens } from '../../rig/github-comments.ts';
import { startGitHub } from '../../rig/github.ts';
import { startSshLink } from '../../rig/link.ts';
import { newFolder, run, startDaemon, stopDaemon, waitFor } from '../../rig/programs.ts';
import { startRegistry } from '../../rig/registry.ts';
import { pullRequest, push } from '../../rig/runner.ts';
import { loadSoftware } from '../../rig/software.ts';
import { docker, dockerOn, startSwarm, stopSwarm, usesContainerdStore, type TestSwarm } from '../../rig/swarm.ts';
import { action, published } from '../action.ts';
import { folderWith, imka, ok, refused, write } from '../imka.ts';
import { service } from './stack.ts';

// A swarm of its own: its nodes mix the two image stores and two platforms. The tests run side by side, and clear the
// build caches of node1 and node4, so one that counts on a cache builds on node2 or node3.
let swarm: TestSwarm;
let env: Record<string, string>;

const test = base.concurrent;
const canPassFor386 = process.arch === 'x64';

beforeAll(async () => {
  swarm = await startSwarm({ nodes: 4, containerdOn: ['node2', 'node4'], as386: canPassFor386 ? ['node4'] : [] });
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

const onNodes = (...nodes: number[]) => ({
  mode: 'global',
  placement: {
    constraints: [1, 2, 3, 4].filter((one) => !nodes.includes(one)).map((one) => `node.hostname!=node${one}`),
  },
  update_config: { monitor: '1s', parallelism: 0 },
});

const buildingOn = (node: number) => ['--build-host', swarm.nodeHosts[node - 1]];

const buildx = (node: number, ...args: string[]) =>
  run('docker', ['buildx', ...args], { env: { ...env, DOCKER_HOST: swarm.nodeHosts[node - 1] } });

/** No registry is in reach to ask for a fresh base image, or for one of another platform. */
const fromScratch = (rest: string) => ({
  'app/Dockerfile': `FROM scratch\nCOPY --chmod=755 busybox /bin/\nRUN ["/bin/busybox", "--install", "-s", "/bin"]\n${rest}\n`,
  'app/busybox': readFileSync('/bin/busybox'),
});

const inputsFor = (deployment: string) => ({
  frame: 'compose.yml',
  deployment,
  'github-token': tokens.workflow,
  'docker-host': swarm.sshUrl,
  'ssh-key': readFileSync(swarm.sshKey, 'utf8'),
  'ssh-known-hosts': readFileSync(swarm.knownHosts, 'utf8'),
});

const composeOf = (services: object, top = {}) => ({ 'compose.yml': JSON.stringify({ services, ...top }) });

function project(stack: string, files: Parameters<typeof folderWith>[0], more = {}) {
  const cwd = folderWith(files);
  const verb = (...args: string[]) => imka(args, { cwd, env: { ...env, DOCKER_HOST: swarm.host, ...more } });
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
  const step = async (trigger, untracked = {}) => {
    const clone = origin.shallowClone(folderWith());
    clone.write(untracked);
    const job = { workspace: clone.dir, trigger, inputs: inputsFor('action') };
    const ending = await action(github, job, env);
    expect(ending.code, ending.log).toBe(0);
    return ending;
  };

  await step(push('refs/heads/main'));
  const head = origin.commit({ page: 'two' });
  const { log } = await step(pullRequest({ base, head }), { 'customer-acme.env': 'x' });
  expect(log).not.toContain('Building');
  expect(github.comments.all[0].body).toMatch(/built from changed files .*`page`/);
  expect(published(github).join()).not.toContain('customer-acme');

  const second = await step(push('refs/heads/main'));
  expect(second.log).toContain('web: sent 1 of 2 layers to node2');
  expect(await fileIn(2, 'action_web', '/page')).toBe('two');

  const again = await step(push('refs/heads/main'));
  expect(again.outputs).toMatchObject({ status: 'unchanged', revision: '2' });
  expect(again.log).not.toContain('Building');
});

test('sends what each node lacks, also later and for a rollback, and clears up', async () => {
  const labelled = { ...onNodes(), placement: { constraints: ['node.labels.send==yes'] } };
  const label = (node: string) => docker(swarm, 'node', 'update', '--label-add', 'send=yes', node);
  const { cwd, verb, apply } = project('send', {
    ...composeOf({ web: built({ context: 'app' }, labelled), twin: built({ context: 'app' }) }),
    'app/Dockerfile': 'FROM testbox:1\nCOPY large /large\nCOPY page /page\n',
    'app/large': randomBytes(18_000_000),
    'app/page': 'one',
  });
  const fromContainerd = buildingOn(2);
  await Promise.all(['node1', 'node2'].map(label));
  const first = await outputOf(apply(...fromContainerd));
  expect(first.match(/^Building .*/gm)).toEqual([expect.stringMatching(/web, twin for linux\/\w+ on node2/)]);
  const [original] = await imagesOn(1, 'send');

  await label('node3');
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

test('sends a large image over the link once, again after a cut, and then only its edits', async ({
  onTestFinished,
}) => {
  const link = await startSshLink(swarm);
  onTestFinished(() => link.stop());
  const size = 20_000_000;
  const { cwd, apply } = project('link', {
    ...composeOf({ web: built({}, onNodes(1, 2)) }),
    Dockerfile: 'FROM testbox:1\nCOPY large /large\nCOPY page /page\n',
    large: randomBytes(size),
    page: 'one',
  });
  const flags = ['--host', link.sshUrl, '--ssh-key', swarm.sshKey, '--ssh-known-hosts', link.knownHosts];
  await ok(apply(...flags, ...buildingOn(3)));
  expect(link.counts.sent).toBeLessThan(size + 4_000_000);

  write(cwd, { large: randomBytes(size) });
  const before = link.counts.sent;
  const cutting = setInterval(() => {
    if (link.counts.sent < before + 1_000_000) return;
    clearInterval(cutting);
    link.cut();
  }, 1);
  const output = await outputOf(apply(...flags, ...buildingOn(3)));
  expect(output).toMatch(/Sending to node1 again[^]*running revision 2/);

  // With the builder behind the link too, it shows how much of the image is fetched from there.
  write(cwd, { page: 'two' });
  const { sent, received } = link.counts;
  const builder = link.sshUrl + swarm.nodeHosts[2].replace('unix://', '');
  expect(await outputOf(apply(...flags, '--build-host', builder, '--no-wait'))).toContain('1 of 3 layers to node2');
  expect(link.counts.sent - sent).toBeLessThan(size / 4);
  if (!usesContainerdStore()) expect(link.counts.received - received).toBeLessThan(size / 4);
  await waitFor('the edit', async () => (await fileIn(2, 'link_web', '/page')) === 'two');
});

test('passes on the keys of a build, and fails before any change', async ({ onTestFinished }) => {
  const dir = newFolder('agent');
  const SSH_AUTH_SOCK = join(dir, 'socket');
  const agent = startDaemon(dir, ['ssh-agent', '-D', '-a', SSH_AUTH_SOCK]);
  onTestFinished(() => stopDaemon(agent));
  await waitFor('the agent', () => run('ssh-add', [swarm.sshKey], { env: { SSH_AUTH_SOCK } }));

  const Dockerfile = `FROM testbox:1 AS wanted
ARG WORD
COPY --from=more a /a
RUN --mount=type=secret,id=key cat /run/secrets/key && echo "$$WORD $$(wc -c </run/secrets/key)" >>/a
RUN --mount=type=ssh,target=/agent --mount=type=ssh,id=deploy,target=/key test -S /agent -a -S /key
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
    ssh: ['default', `deploy=${swarm.sshKey}`],
  };
  const define = (keys: object) => composeOf({ web: built(keys) }, { secrets: { token: { file: 'token' } } });
  const files = { ...define(build), 'app/x': '', 'more/a': 'a ', token: 'hunter2-hunter2\n' };
  const { cwd, apply } = project('keys', files, { SSH_AUTH_SOCK });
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
});

test('builds again when asked, and says so when a file changes meanwhile', async () => {
  const { cwd, apply } = project('anew', {
    ...composeOf({ web: built({ context: 'app' }) }),
    ...fromScratch('RUN cp /proc/uptime /made && echo working && sleep 2'),
  });
  await ok(apply());
  expect(await outputOf(apply('--rebuild'))).toMatch(/Building[^]*revision 1: nothing changed/);
  await buildx(1, 'prune', '--all', '--force');
  const rebuilding = apply('--rebuild');
  await rebuilding.printed(/Building/);
  write(cwd, { 'app/late': '' });
  expect(await outputOf(rebuilding)).toMatch(/app\/late changed during the build[^]*running revision 2/);
  write(cwd, { 'app/late': null });
  expect(await ok(apply())).toContain('revision 2: nothing changed');
});

test('gives a node the earlier image that it lacks, when a release is undone', async () => {
  const deploy = onNodes(1, 3);
  const web = { ...built({}, deploy), command: ['sh', '/start'] };
  const Dockerfile = 'FROM testbox:1\nCOPY start /start\n';
  const { cwd, apply } = project('undo', { ...composeOf({ web }), Dockerfile, start: 'sleep 1000' });
  await ok(apply());
  const [good] = await imagesOn(3, 'undo');
  await on(3, 'image', 'rm', '--force', good);

  const watchedLonger = { ...web.deploy, update_config: { ...deploy.update_config, monitor: '20s' } };
  write(cwd, { ...composeOf({ web: { ...web, deploy: watchedLonger } }), start: 'exit 1' });
  expect(await refused(apply())).toMatch(/Restore revision 1[^]*sent \d of 2 layers to node3/);
  expect(await fileIn(3, 'undo_web', '/start')).toBe('sleep 1000');
});

test.runIf(canPassFor386)('builds for each platform among the nodes, or keeps to those named', async () => {
  const services = {
    web: built({ context: 'app' }, onNodes(1, 4)),
    narrow: built({ context: 'app', platforms: ['linux/386'] }, { placement: undefined }),
  };
  const recipe = fromScratch('ARG TARGETPLATFORM\nRUN echo $TARGETPLATFORM >/platform');
  const output = await outputOf(project('both', { ...composeOf(services), ...recipe }).apply());
  expect(output.match(/^Building narrow.*/gm)).toEqual(['Building narrow for linux/386 on node1']);
  expect(await fileIn(1, 'both_web', '/platform')).toBe('linux/amd64\n');
  for (const name of ['both_web', 'both_narrow']) expect(await fileIn(4, name, '/platform')).toBe('linux/386\n');
});

test("builds from git by commit and by branch, and on another service's image", async ({ onTestFinished }) => {
  const { repository, url, stop } = await serveGitToNodes(swarm);
  onTestFinished(stop);
  const commit = repository.commit({ 'app/Dockerfile': 'FROM testbox:1\nCOPY page /page\n', 'app/page': 'one' });
  const services = {
    fixed: built({ context: `${url}#${commit}:app` }),
    moving: built({ context: `${url}#main:app` }),
    top: built({ additional_contexts: { base: 'service:fixed' } }),
  };
  const { apply } = project('git', { ...composeOf(services), Dockerfile: 'FROM base\nRUN cp /page /copy\n' });
  await ok(apply(...buildingOn(3)));
  expect(await fileIn(1, 'git_top', '/copy')).toBe('one');
  const again = await outputOf(apply(...buildingOn(3)));
  expect(again.match(/^Building \w+/gm)).toEqual(['Building moving']);
  expect(again).toContain('revision 1: nothing changed');

  // With no image left to compare the new one with, it must not pass for the same.
  const running = await docker(
    swarm,
    'inspect',
    '--format',
    '{{.Spec.TaskTemplate.ContainerSpec.Image}}',
    'git_moving',
  );
  await on(1, 'image', 'rm', '--force', running.trim());
  repository.commit({ 'app/page': 'two' });
  expect(await outputOf(apply(...buildingOn(3)))).toContain('git: 1 to update');
  expect(await fileIn(1, 'git_moving', '/page')).toBe('two');
  expect(await fileIn(1, 'git_fixed', '/page')).toBe('one');
});

test('uses the layer cache of an earlier run of a workflow, and builds without buildx too', async (context) => {
  const github = await startGitHub();
  const relay = await showToNode(swarm, 'node4', github.url);
  context.onTestFinished(async () => void (await Promise.all([github.stop(), relay.stop()])));
  // GitHub's cache has a protocol that Docker speaks from engine 28 on.
  const isGha = parseInt(await docker(swarm, 'version', '--format', '{{.Server.Version}}')) >= 28;
  const [from, to] = isGha ? ['type=gha', 'type=gha'] : ['type=local,src=cache', 'type=local,dest=cache'];
  const { cwd } = project('cache', {
    ...composeOf({ web: built({ context: 'app', cache_from: [from], cache_to: [`${to},mode=max`] }) }),
    'app/Dockerfile': 'FROM testbox:1\nRUN cp /proc/uptime /made\nCOPY page /page\n',
    'app/page': 'one',
  });
  const runOnNewRunner = async () => {
    await buildx(4, 'prune', '--all', '--force');
    const job = { workspace: cwd, inputs: { ...inputsFor('cache'), 'build-host': swarm.nodeHosts[3] } };
    const { code, log } = await action(github, job, { ...env, ACTIONS_RUNTIME_TOKEN: tokenForCache() });
    expect(code, log).toBe(0);
    return fileIn(1, 'cache_web', '/made');
  };
  const made = await runOnNewRunner();
  write(cwd, { 'app/page': 'two' });
  expect(await runOnNewRunner()).toBe(made);
  expect(await fileIn(1, 'cache_web', '/page')).toBe('two');

  write(cwd, { ...composeOf({ web: built({ context: 'app' }) }), 'app/page': 'three' });
  await ok(imka(['apply', 'compose.yml', 'cache'], { cwd, env: { DOCKER_HOST: swarm.host } }));
  expect(await fileIn(1, 'cache_web', '/page')).toBe('three');
});

/** Docker reads in the runner's token which branches' caches it may use. */
function tokenForCache(): string {
  const ac = JSON.stringify([{ Scope: 'refs/heads/main', Permission: 3 }]);
  const claims = { ac, scp: 'Actions.Results:run:job', nbf: 0, exp: 2 ** 32 };
  return [{ alg: 'none' }, claims, {}].map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.');
}

test('pushes with either kind of login, and removes what it has pulled with --prune-images', async (context) => {
  const [registry, github, DOCKER_CONFIG] = await Promise.all([
    startRegistry(swarm),
    startGitHub(),
    dockerConfigWithBuildx(),
  ]);
  context.onTestFinished(async () => void (await Promise.all([registry.stop(), github.stop()])));
  const web = { ...built({}, onNodes(3)), image: `${registry.address}/web` };
  const files = { ...composeOf({ web }), Dockerfile: 'FROM testbox:1\nCOPY page /page\n', page: 'one' };
  const { cwd, apply } = project('push', files, { DOCKER_CONFIG });
  write(DOCKER_CONFIG, { 'config.json': registry.login().DOCKER_AUTH_CONFIG });
  await ok(apply('--build', '--push', '--with-registry-auth'));
  expect(await fileIn(3, 'push_web', '/page')).toBe('one');

  const ofRunner = JSON.stringify({ credsStore: 'none-here' });
  write(DOCKER_CONFIG, { 'config.json': ofRunner });
  write(cwd, { page: 'two' });
  const inputs = {
    ...inputsFor('push'),
    ...{ build: 'true', push: 'true', 'prune-images': 'true', 'history-max': '1', 'resolve-image': 'changed' },
    ...{ registry: registry.address, 'registry-username': registry.username, 'registry-password': registry.password },
  };
  const { code, log } = await action(github, { workspace: cwd, inputs }, { ...env, DOCKER_CONFIG });
  expect(code, log).toBe(0);
  expect(log).not.toContain(registry.password);
  expect(readFileSync(join(DOCKER_CONFIG, 'config.json'), 'utf8')).toBe(ofRunner);
  expect(await fileIn(3, 'push_web', '/page')).toBe('two');
  expect((await on(3, 'images', '--digests', '--format', '{{.Digest}}', web.image)).trim().split('\n')).toHaveLength(1);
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
  await buildx(3, 'build', `--output=${out}`, ...named, cwd);
  for (const [index, { folder, patterns }] of contexts.entries()) {
    const sent = readContext(join(out, String(index)), new IgnoreRules('', ''));
    expect(readContext(folder, new IgnoreRules(patterns, '')), patterns).toEqual(sent);
  }
});

test.skipIf(usesContainerdStore())('reads any layer out of the classic store, byte for byte', async (context) => {
  const Dockerfile = `FROM testbox:1
RUN mkdir -p /a/b && cd /a && echo 1 >one && ln one two && ln -s one three && mkfifo b/pipe && : >b/empty
RUN cd /a && echo 2 >${'long'.repeat(50)} && echo 3 >'ö x' && echo 4 >$(printf '\\377') && head -c 3000000 /dev/urandom >large
WORKDIR /a
RUN rm -r one b && mkdir b && echo 5 >>two`;
  await buildx(3, 'build', '--network=none', '--tag=odd', folderWith({ Dockerfile }));
  const transport = socketTransport(swarm.nodeHosts[2]);
  const at = { name: 'node3', transport, engine: new Engine(transport) };
  context.onTestFinished(() => at.engine.close());
  const image = await findImage(at, 'odd');
  const stored = new StoredImage({ at, name: 'odd', image }, folderWith(), context.signal);
  const { layers } = await stored.without(0);
  await stored.close();

  const digests = layers.map(({ content }) => `sha256:${sha256(readFileSync(content.file))}`);
  expect(digests).toEqual(image.RootFS.Layers);
  expect(await on(3, 'ps', '--all', '--quiet', '--filter', 'ancestor=odd')).toBe('');
});
