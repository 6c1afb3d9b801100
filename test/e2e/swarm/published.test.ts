import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { TestRepository } from '../../rig/git.ts';
import { tokens } from '../../rig/github-comments.ts';
import { startGitHub } from '../../rig/github.ts';
import { pullRequest } from '../../rig/runner.ts';
import { action, published } from '../action.ts';
import { folderWith, imka, ok, write } from '../imka.ts';
import { awkwardSecrets, leaksOf } from '../secrets.ts';
import { readmeWorkflow, stepInputs } from '../workflow.ts';
import { service, swarm, test } from './stack.ts';

test.concurrent(
  'publishes the same whatever private text this release and the last one hold',
  async ({ stack, onTestFinished }) => {
    const github = await startGitHub();
    onTestFinished(() => github.stop());
    const repository = TestRepository.create(stack.dir);
    const define = (environment: object, content: string, file: string, more = {}) => {
      const web = service(undefined, { environment, configs: ['c', './a.conf:/a'], ...more });
      const compose = { services: { web }, configs: { c: { content } }, networks: { gone: { external: true } } };
      stack.define({}, { files: { 'stack.yml.j2': JSON.stringify(compose, undefined, 1), 'a.conf': file } });
      repository.commit();
    };
    const run = async (VALUE: string, inputs = {}, trigger = undefined) => {
      const all = {
        frame: '.',
        deployment: stack.deployment,
        'docker-host': swarm.host,
        'github-token': tokens.workflow,
      };
      const { outputs } = await action(
        github,
        { workspace: stack.dir, trigger, inputs: { ...all, ...inputs } },
        { VALUE },
      );
      return outputs.status;
    };
    const review = async (value: string) => {
      const status = await run(value, { 'diff-against': 'live' }, pullRequest({ base: 'a', head: 'b' }));
      const files = Object.entries(github.storage.filesOf(github.storage.artifacts.at(-1))).flat();
      return [status, github.comments.all[0].body.replace(/runs\/\d+/g, ''), ...files].join('\n');
    };

    const secrets = awkwardSecrets(4, 21);
    const reviews: string[] = [];
    for (const [old, now] of [secrets.slice(0, 2), secrets.slice(2)]) {
      define({ KEPT: '${VALUE}', DROPPED: '${VALUE}', NOW_PLAIN: '${VALUE}' }, 'a\n${VALUE}\n', 'one\n');
      expect(await run(old)).toBe('deployed');
      expect(await stack.exec('web', 'printf %s "$KEPT"')).toBe(old);
      // The command line publishes nothing, and must find the same release.
      const again = ['apply', stack.dir, stack.deployment, '--host', swarm.host];
      expect(await ok(imka(again, { env: { VALUE: old } }))).toContain('nothing changed');
      define({ KEPT: '${VALUE}', NOW_PLAIN: 'text' }, 'a\nb\n', 'two\n');
      reviews.push(await review(now));
    }
    expect(reviews[1]).toBe(reviews[0]);
    for (const line of ['+  KEPT: ${VALUE}', '+  NOW_PLAIN: text', '-  DROPPED: <hidden>', '-one\n+two'])
      expect(reviews[0]).toContain(line);

    define({}, 'a\n', 'two\n', { networks: ['gone'] });
    expect(await review('')).toMatch(/^failed[^]*the external network "gone" does not exist/);
    expect(await run('', { command: 'rollback' })).toBe('deployed');
    expect(secrets.flatMap((secret) => leaksOf(secret, published(github)))).toEqual([]);
  },
);

test.concurrent("deploys what init makes with the README's workflow", async ({ stack, onTestFinished }) => {
  const github = await startGitHub();
  onTestFinished(() => github.stop());
  const workspace = folderWith();
  await ok(imka(['init', 'shop'], { cwd: workspace }));
  // The swarm is shared, and has no way to Docker Hub.
  const values = readFileSync(join(workspace, 'shop/values.yml'), 'utf8');
  const own = values.replace(/^image: .*/m, 'image: testbox:1').replace(/^port: .*/m, 'port: 18082');
  write(workspace, { 'shop/values.yml': `${own}deployment_fullname: ${stack.name}\n` });
  const inputs = stepInputs(readmeWorkflow, {
    'vars.DOCKER_HOST': swarm.sshUrl,
    'secrets.SSH_KEY': readFileSync(swarm.sshKey, 'utf8'),
    'vars.KNOWN_HOSTS': readFileSync(swarm.knownHosts, 'utf8'),
  });
  const { outputs, log } = await action(github, { workspace, inputs });
  expect(outputs, log).toMatchObject({ stack: stack.name, status: 'deployed' });
});
