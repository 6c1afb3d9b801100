// The scripts of the manual's GitLab pipeline, in a plain shell.
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { TestRepository } from '../../rig/git.ts';
import { cli, folderWith, ok, root, start } from '../imka.ts';
import { service, swarm, test } from './stack.ts';

test("shows the diff and deploys with the scripts of the manual's GitLab pipeline", async ({ stack }) => {
  const [, pipeline] = /```yaml\n([^]*?)```/.exec(readFileSync(join(root, 'docs/other-ci.md'), 'utf8'));
  const { diff, release } = parse(pipeline);
  const origin = TestRepository.create(folderWith());
  const base = origin.commit({
    'compose.yml': JSON.stringify({ services: { web: { ...service(), image: undefined, build: 'site' } } }),
    'site/Dockerfile': 'FROM testbox:1\nCOPY index.html /\n',
    'site/index.html': 'Opening soon',
  });
  origin.commit({ 'site/index.html': 'Now open' });
  const bin = folderWith({ imka: { executable: `#!/bin/sh\nexec "${process.execPath}" "${cli}" "$@"\n` } });
  const runJob = ({ script }, variables: Record<string, string>) => {
    const own = script.join('\n').replace(/ shop\b/, ` ${stack.name}`);
    const env = { PATH: `${bin}:${process.env.PATH}`, ...variables };
    return ok(start('sh', ['-ec', own], { cwd: origin.dir, env }));
  };

  const changes = await runJob(diff, { CI_MERGE_REQUEST_DIFF_BASE_SHA: base });
  expect(changes).toContain('built from changed files site/index.html');

  // A variable of the type File may be readable by all and lack the final newline. ssh refuses such a key.
  const SSH_KEY = join(folderWith({ key: readFileSync(swarm.sshKey, 'utf8').trim() }), 'key');
  chmodSync(SSH_KEY, 0o666);
  await runJob(release, { SWARM: swarm.sshUrl, SSH_KEY, KNOWN_HOSTS: swarm.knownHosts });
  expect(await stack.exec('web', 'cat /index.html')).toBe('Now open');
});
