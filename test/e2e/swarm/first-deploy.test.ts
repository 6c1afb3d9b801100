import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { TestRepository } from '../../rig/git.ts';
import { tokens } from '../../rig/github-comments.ts';
import { startGitHub } from '../../rig/github.ts';
import { pullRequest, push } from '../../rig/runner.ts';
import { action } from '../action.ts';
import { cli, folderWith, ok, root, start } from '../imka.ts';
import { stepInputs } from '../workflow.ts';
import { overSsh, service, swarm, test, type TestStack } from './stack.ts';

const read = (page: string) => readFileSync(join(root, 'docs', page), 'utf8');
const tutorial = read('first-deploy.md');

/** Each text that a page gives for the file at `path`, in order. */
function versionsOf(path: string, page = tutorial): string[] {
  const files = [...page.matchAll(/^`([^`\n]+)`:\n\n```\w+\n([^]*?)^```/gm)];
  return files.filter(([, name]) => name === path).map(([, , text]) => text);
}

const [firstPage, secondPage] = versionsOf('site/index.html');

/** The swarm is shared and has no way to Docker Hub, so BusyBox plays nginx, and Swarm chooses the port. */
function tutorialRepository() {
  const { services } = parse(versionsOf('compose.yml')[0]);
  const web = {
    ...services.web,
    ...service('exec httpd -f -h /usr/share/nginx/html'),
    image: undefined,
    ports: ['80'],
  };
  const recipe = versionsOf('site/Dockerfile')[0].replace(/nginx:\S+/, 'testbox:1');
  const origin = TestRepository.create(folderWith());
  const base = origin.commit({
    'compose.yml': JSON.stringify({ services: { web } }),
    'site/Dockerfile': recipe,
    'site/index.html': firstPage,
  });
  return { origin, base };
}

/** Runs a line of the manual in a shell, for this test's stack. */
function shell(line: string, stack: TestStack, cwd: string, env = {}) {
  const bin = folderWith({ imka: { executable: `#!/bin/sh\nexec "${process.execPath}" "${cli}" "$@"\n` } });
  const script = line.replace(/ shop\b/, ` ${stack.name}`);
  return ok(start('sh', ['-ec', script], { cwd, env: { PATH: `${bin}:${process.env.PATH}`, ...env } }));
}

const served = (stack: TestStack) => stack.exec('web', 'wget -q -O - http://127.0.0.1/');

test('goes from a Compose file to a comment, a tagged release and back', async ({ stack, onTestFinished }) => {
  const github = await startGitHub();
  onTestFinished(() => github.stop());
  const { origin, base } = tutorialRepository();
  const [workflow] = versionsOf('.github/workflows/shop.yml');
  const runJob = (name, trigger, expressions = {}) => {
    const job = parse(workflow, { schema: 'failsafe' }).jobs[name];
    expect(job.if).toBe(`github.event_name == '${trigger.name}'`);
    const inputs = stepInputs(JSON.stringify({ jobs: { job } }), expressions);
    const own = { deployment: stack.name, 'github-token': tokens.workflow };
    return action(github, { workspace: origin.shallowClone(folderWith()).dir, trigger, inputs: { ...inputs, ...own } });
  };

  const commands = tutorial.match(/^```sh\n[^]*?^```/gm).join('\n');
  const [apply, ...afterwards] = commands.match(/^imka .*/gm);
  const byHand = apply.replace(/--host \S+/, overSsh().join(' '));
  await shell(byHand, stack, origin.dir);
  expect(await served(stack)).toBe(firstPage);
  expect(await shell(byHand, stack, origin.dir)).toContain('nothing changed');

  const head = origin.commit({ 'site/index.html': secondPage });
  await runJob('diff', pullRequest({ base, head }));
  const withoutHashes = (text: string) => text.replace(/\b[\da-f]{16}\b/g, '');
  const table = /^\| Service [^]*?\n\n/m.exec(tutorial)[0];
  expect(withoutHashes(github.comments.all[0].body)).toContain(withoutHashes(table));

  const { outputs, log } = await runJob('release', push('refs/tags/v1.0.0'), {
    'vars.DOCKER_HOST': swarm.sshUrl,
    'secrets.SSH_KEY': readFileSync(swarm.sshKey, 'utf8'),
    'vars.KNOWN_HOSTS': readFileSync(swarm.knownHosts, 'utf8'),
  });
  expect(outputs, log).toMatchObject({ status: 'deployed', revision: '2' });
  expect(await served(stack)).toBe(secondPage);

  for (const line of afterwards) await shell(line, stack, origin.dir, { DOCKER_HOST: swarm.host });
  expect(await served(stack)).toBe(firstPage);
});

test("shows the diff and deploys with the scripts of the manual's GitLab pipeline", async ({ stack }) => {
  const { diff, release } = parse(versionsOf('.gitlab-ci.yml', read('other-ci.md'))[0]);
  const { origin, base } = tutorialRepository();
  origin.commit({ 'site/index.html': secondPage });
  const changes = await shell(diff.script.join('\n'), stack, origin.dir, { CI_MERGE_REQUEST_DIFF_BASE_SHA: base });
  expect(changes).toContain('built from changed files site/index.html');

  // A variable of the type File may be readable by all and lack the final newline. ssh refuses such a key.
  const SSH_KEY = join(folderWith({ key: readFileSync(swarm.sshKey, 'utf8').trim() }), 'key');
  chmodSync(SSH_KEY, 0o666);
  const variables = { SWARM: swarm.sshUrl, SSH_KEY, KNOWN_HOSTS: swarm.knownHosts };
  await shell(release.script.join('\n'), stack, origin.dir, variables);
  expect(await served(stack)).toBe(secondPage);
});
