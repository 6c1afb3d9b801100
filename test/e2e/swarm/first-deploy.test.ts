// The page "Your first deploy", as it prints its files and commands, on a new server with the real PostgreSQL and Caddy.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { TestRepository } from '../../rig/git.ts';
import { tokens } from '../../rig/github-comments.ts';
import { startGitHub } from '../../rig/github.ts';
import { pullRequest, push } from '../../rig/runner.ts';
import { loadSoftware } from '../../rig/software.ts';
import { docker, inManagerNetwork, startSwarm, stopSwarm, type TestSwarm } from '../../rig/swarm.ts';
import { action } from '../action.ts';
import { cli, folderWith, ok, root, start } from '../imka.ts';
import { stepInputs } from '../workflow.ts';
import { varied } from './shop.ts';

const read = (path: string) => readFileSync(join(root, path), 'utf8');
const page = read('docs/first-deploy.md');
const files = Object.fromEntries(
  Array.from(page.matchAll(/^`([^`\n]+)`:\n\n```\w+\n([^]*?)^```/gm), ([, path, text]) => [path, text]),
);
const stepOf = (number: number) => page.split(/^## /m)[number];
const commandsOf = (step: number) => stepOf(step).match(/(?<=^```sh\n)[^]*?(?=^```)/gm);

/** The rig has no internet and no virtual addresses: the base image has what pip would install, and `db` is its task. */
function project() {
  const compose = varied(parse(files['compose.yml']), { services: { db: { deploy: { endpoint_mode: 'dnsrr' } } } });
  return {
    'compose.yml': JSON.stringify(compose),
    'src/Dockerfile': read('examples/app/src/Dockerfile').replace(/^FROM .*\nRUN pip .*/, 'FROM shop:1'),
    'src/app.py': read('examples/app/src/app.py'),
  };
}

/** A shell in which every name leads to the server, and the proxy's own certificates pass. */
function shellOn(swarm: TestSwarm, cwd: string) {
  const curl = `${inManagerNetwork(swarm).join(' ')} /usr/bin/curl --connect-to ::127.0.0.1: --insecure --fail -sS`;
  const bin = folderWith({
    imka: { executable: `#!/bin/sh\nexec "${process.execPath}" "${cli}" "$@"\n` },
    curl: { executable: `#!/bin/sh\nexec ${curl} --retry 5 --retry-all-errors "$@"\n` },
  });
  const env = { PATH: `${bin}:${process.env.PATH}`, DOCKER_HOST: swarm.host, IMKA_HELPER_IMAGE: 'socat:1' };
  return (script: string) => ok(start('sh', ['-ec', script], { cwd, env }));
}

test('goes from a Compose file to a preview, a release and a backup', async ({ onTestFinished }) => {
  const [swarm, github] = await Promise.all([startSwarm(), startGitHub()]);
  onTestFinished(() => Promise.all([stopSwarm(swarm), github.stop()]).then(() => {}), 60_000);
  const { repository, tag } = parse(read('examples/proxy/values.yml')).image;
  await loadSoftware(swarm, [`${repository}:${tag}`, 'postgres:17', 'shop:1', 'socat:1']);
  const origin = TestRepository.create(folderWith());
  const base = origin.commit(project());
  const shell = shellOn(swarm, origin.dir);
  const visit = (stack: string) => shell(`curl https://${stack}.example.com/`);

  const runJob = async (name: string, trigger) => {
    const job = parse(files['.github/workflows/shop.yml']).jobs[name];
    const inputs = stepInputs(JSON.stringify({ jobs: { job } }), {
      'vars.DOCKER_HOST': swarm.sshUrl,
      'secrets.SSH_KEY': readFileSync(swarm.sshKey, 'utf8'),
      'vars.KNOWN_HOSTS': readFileSync(swarm.knownHosts, 'utf8'),
    });
    const workspace = origin.shallowClone(folderWith()).dir;
    const step = { workspace, trigger, inputs: { ...inputs, 'github-token': tokens.workflow } };
    const { code, log, outputs } = await action(github, step, { GITHUB_JOB: name, HOME: folderWith() });
    expect(code, log).toBe(0);
    return outputs.status;
  };

  const [proxy] = /^imka .*/m.exec(commandsOf(1)[0]);
  await shell(`${proxy.replace(/git\+\S+#(\S+)/, `'${root}$1'`).replace(' --version v1', '')} --set local_certs=true`);
  expect(await shell(commandsOf(2)[0])).toBe('shop: no findings\n');
  expect(await shell(commandsOf(3)[0])).toMatch(/Notes: 1\n$/);
  expect(await shell(commandsOf(3)[0].split('\n')[0])).toContain('nothing changed');

  const head = origin.commit({ 'src/app.py': project()['src/app.py'].replace('Notes:', 'Notes so far:') });
  github.pulls.states.set(7, 'open');
  await Promise.all(['release', 'preview'].map((job) => runJob(job, pullRequest({ base, head, action: 'opened' }))));
  const comments = github.comments.all.map(({ body }) => body).join('\n');
  const tables = stepOf(5).match(/^(\|.*\n)+/gm);
  expect(tables).toHaveLength(2);
  for (const table of tables) expect(comments).toContain(table);
  expect([await visit('shop-pr-7'), await visit('shop')]).toEqual(['Notes so far: 0\n', 'Notes: 1\n']);

  github.pulls.states.set(7, 'closed');
  const merged = [
    runJob('preview', pullRequest({ base, head, action: 'closed' })),
    runJob('release', push('refs/heads/main')),
  ];
  expect(await Promise.all(merged)).toEqual(['removed', 'deployed']);
  expect(await visit('shop')).toBe('Notes so far: 1\n');
  for (const kind of ['service', 'volume', 'secret'])
    expect(await docker(swarm, kind, 'ls')).not.toContain('shop-pr-7');

  await shell(commandsOf(6)[0]);
  const [backUp, restore] = commandsOf(7);
  await shell(backUp);
  expect(await shell('tar -xOf shop.tar secrets/db_password')).toMatch(/^\w{32}$/);
  expect(await shell('curl -X POST https://shop.example.com/later')).toBe('Notes: 2\n');
  await shell(restore);
  expect(await visit('shop')).toBe('Notes: 1\n');
});
