import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { startGitServer, TestRepository } from '../../rig/git.ts';
import { tokens } from '../../rig/github-comments.ts';
import { startGitHub, type TestGitHub } from '../../rig/github.ts';
import { startRegistry } from '../../rig/registry.ts';
import { pullRequest, push } from '../../rig/runner.ts';
import { action, obeyedCommands, startAction } from '../action.ts';
import { folderWith, frameFiles } from '../imka.ts';
import { awkwardSecrets, leaksOf, leakyTemplate } from '../secrets.ts';
import { crashing, service, swarm, test as base } from './stack.ts';

const test = base.extend<{ github: TestGitHub }>({
  // eslint-disable-next-line no-empty-pattern
  github: async ({}, use) => {
    const github = await startGitHub();
    await use(github);
    await github.stop();
  },
}).concurrent;

const ssh = {
  'docker-host': swarm.sshUrl,
  'ssh-key': readFileSync(swarm.sshKey, 'utf8').replaceAll('\n', '\r\n'),
  'ssh-known-hosts': readFileSync(swarm.knownHosts, 'utf8'),
};

test('deploys a tagged frame from a private repository over SSH, with artifact and cache', async ({
  stack,
  github,
  onTestFinished,
}) => {
  const server = await startGitServer({ token: 'git-t0ken' });
  onTestFinished(() => server.stop());
  const repository = TestRepository.create(folderWith());
  const configs = [
    { type: 'imka', source: 'a.j2', target: '/a', uid: '103', gid: '103', mode: 0o440, template: { enabled: true } },
  ];
  const template = JSON.stringify({ services: { web: service(undefined, { configs }) } }, undefined, 1);
  const commit = repository.commit(
    frameFiles(template, { 'a.j2': 'tag {{ tag }}\n' }, { prefix: 'shop/', manifest: 'exports: { tag: "{{ tag }}" }' }),
  );
  repository.tag('v1.10');
  repository.commit({ 'shop/a.j2': 'later' });

  const inputs = {
    ...ssh,
    frame: `git+${server.serve(repository)}#shop`,
    version: 'v1.10',
    deployment: stack.deployment,
    set: 'tag=1.10',
    'git-token': 'git-t0ken',
  };
  const env = { GIT_SSL_CAINFO: server.certificates.ca, TMPDIR: folderWith() };
  const deploy = () => action(github, { trigger: push('refs/tags/v1.10'), inputs }, env);

  const first = await deploy();
  expect(first.code, first.log).toBe(0);
  expect(await stack.exec('web', 'stat -c "%u:%g %a" /a; cat /a')).toBe('103:103 440\ntag 1.10\n');
  expect(first.outputs).toMatchObject({
    stack: stack.name,
    status: 'deployed',
    changed: 'true',
    revision: '1',
    'frame-commit': commit,
    exports: '{"tag":"1.10"}',
  });
  expect(first.summary).toContain(`✅ \`${stack.name}\` is running revision 1`);
  expect(first.log.match(/(?<=::group::).*/g)).toEqual([
    'Restore the cache',
    'Render',
    'Plan',
    'Deploy',
    'Watch',
    'Record',
    'Save the cache',
    'Upload the artifact',
  ]);
  expect(readdirSync(env.TMPDIR)).toEqual([]);

  const [artifact] = github.storage.artifacts;
  expect(first.outputs['artifact-id']).toBe(String(artifact.id));
  expect(github.storage.filesOf(artifact)['stack.yml'].toString()).toBe(
    readFileSync(first.outputs['stack-file'], 'utf8'),
  );
  const cached = Object.values(github.storage.filesOf(github.storage.caches[0]));
  expect([cached.length > 0, cached.join().includes('git-t0ken')]).toEqual([true, false]);

  const second = await deploy();
  expect(second.log).toContain(`Restored the cache ${github.storage.caches[0].key}`);
  expect(second.outputs).toMatchObject({ status: 'unchanged', changed: 'false', revision: '1' });
  expect(github.storage.caches).toHaveLength(1);

  expect((await action(github, { inputs: { ...inputs, command: 'down' } }, env)).outputs.status).toBe('removed');
  expect(await stack.everything()).toEqual([]);
});

test("fails with outputs and a summary, obeys no command in a container's log, and rolls back on request", async ({
  stack,
  github,
}) => {
  const run = (inputs = {}) =>
    action(github, { workspace: stack.dir, inputs: { ...ssh, frame: '.', deployment: stack.deployment, ...inputs } });
  stack.define({ web: service() });
  await run();
  stack.define({ web: service('sleep 2000') });
  await run();
  stack.define({ web: crashing('echo "::set-output name=a::b"; echo "x ##[error]no"; echo \'```\'; exit 1') });
  const failed = await run();
  expect(failed).toMatchObject({
    code: 1,
    outputs: { stack: stack.name, status: 'rolled-back', revision: '3', changed: 'true' },
  });
  expect(failed.summary).toContain('````text\n::set-output name=a::b\nx ##[error]no\n```\n````');
  expect(
    obeyedCommands(failed.output).filter((line) => !/^::(group|endgroup|add-mask|error|warning|debug)\b/.test(line)),
  ).toEqual([]);

  expect((await run({ command: 'rollback', frame: '', deployment: stack.name })).outputs).toMatchObject({
    status: 'deployed',
    revision: '4',
  });
  expect((await run({ command: 'status' })).outputs).toMatchObject({ status: 'healthy', revision: '4' });
  expect((await run({ command: 'history' })).summary).toContain('rollback to 1');
  expect((await run({ command: 'dump' })).summary).toContain('sleep 1000');
  expect((await run({ command: 'unlock' })).outputs).toMatchObject({ status: 'ok', changed: 'false' });
});

test('logs in to a registry for one step, and deploys though cache and artifact fail', async ({
  stack,
  github,
  onTestFinished,
}) => {
  const registry = await startRegistry(swarm);
  onTestFinished(() => registry.stop());
  const { image, digest } = await registry.push(2, 'private:1');
  const repository = TestRepository.create(stack.define({ web: { ...service(), image } }).dir);
  repository.commit();
  const inputs = {
    ...ssh,
    frame: `git+${repository.fileUrl}`,
    deployment: stack.deployment,
    registry: registry.address,
    'registry-username': registry.username,
  };

  const wrong = await action(github, { inputs: { ...inputs, 'registry-password': 'wrong', cache: 'false' } });
  expect([wrong.code, await stack.everything()]).toEqual([1, []]);
  expect(wrong.log).toContain('refused the login');

  github.fail(/twirp/, 403, 100);
  const { code, log } = await action(github, { inputs: { ...inputs, 'registry-password': registry.password } });
  expect(code, log).toBe(0);
  expect(log).toMatch(/::warning::cannot save the cache[^]*::warning::cannot upload the artifact/);
  expect((await stack.inspect('web')).Spec.TaskTemplate.ContainerSpec.Image).toBe(`${image}@${digest}`);
  expect(existsSync(join(github.dir, 'home/.docker'))).toBe(false);
});

test('deploys on GitHub Enterprise Server, without an artifact', async ({ stack, github }) => {
  const job = {
    workspace: stack.define({ web: service() }).dir,
    inputs: { ...ssh, frame: '.', deployment: stack.deployment },
  };
  const { code, log, outputs } = await action(github, job, { GITHUB_SERVER_URL: 'https://github.example.com' });
  expect([code, outputs['artifact-id']]).toEqual([0, '']);
  expect(log).toContain('GitHub Enterprise Server does not take it');
});

test('has its key removed by the post step after it was killed', async ({ stack, github }) => {
  const job = {
    workspace: stack.define({ web: crashing('sleep 1000') }).dir,
    inputs: { ...ssh, frame: '.', deployment: stack.deployment },
  };
  const env = { TMPDIR: folderWith() };
  const { running, post } = await startAction(github, job, env);
  await running.printed(/::group::Watch/);
  running.kill('SIGKILL');
  await running;
  expect(readdirSync(env.TMPDIR)).toHaveLength(1);
  await post();
  expect(readdirSync(env.TMPDIR)).toEqual([]);
});

test.for(awkwardSecrets(2, 7))(
  'shows no secret in any verb that reaches the swarm (%#)',
  async (secret, { stack, github }) => {
    const env = { SECRET: secret };
    const web = (script) => ({
      ...crashing(script),
      deploy: { ...crashing().deploy, update_config: { monitor: script.includes('exit') ? '20s' : '1s' } },
    });
    const define = (script) => stack.define({}, { files: leakyTemplate(web(script)) });
    const seen: string[] = [];
    const run = async (inputs, extra = {}) => {
      const job = {
        workspace: stack.dir,
        inputs: {
          ...ssh,
          frame: '.',
          deployment: stack.deployment,
          'secret-envs': 'db.password=SECRET',
          'github-token': tokens.workflow,
          ...inputs,
        },
        ...extra,
      };
      const { log, summary, outputs } = await action(github, job, env);
      seen.push(log, summary, JSON.stringify(outputs));
      return outputs.status;
    };

    define('sleep 1000');
    expect(await run({})).toBe('deployed');
    expect(await stack.exec('web', 'printf %s "$PLAIN"; cat /run/secrets/password')).toBe(secret + secret);
    env.SECRET = `${secret}-rotated`;
    expect(await run({ 'diff-against': 'live' }, { trigger: pullRequest({ base: 'a', head: 'b' }) })).toBe('changed');
    expect(await run({})).toBe('deployed');
    define('env; cat /run/secrets/password; exit 1');
    expect(await run({})).toBe('rolled-back');
    for (const command of ['rollback', 'dump', 'status', 'history'])
      expect(await run({ command, frame: '', deployment: stack.name })).not.toBe('failed');
    for (const verb of ['dump', 'status', 'history']) seen.push(JSON.stringify(await stack.json(verb)));
    expect(await run({ command: 'down' })).toBe('removed');

    seen.push(...github.comments.all.map(({ body }) => body));
    seen.push(
      ...github.storage.artifacts.flatMap((artifact) =>
        Object.entries(github.storage.filesOf(artifact)).flat().map(String),
      ),
    );
    expect([...leaksOf(secret, seen), ...leaksOf(env.SECRET, seen)]).toEqual([]);
  },
);
