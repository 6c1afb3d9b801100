import { DefaultArtifactClient } from '@actions/artifact';
import { restoreCache, saveCache } from '@actions/cache';
import { setOutput } from '@actions/core';
import { getOctokit } from '@actions/github';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { tokens, workflowBot } from './github-comments.ts';
import { startGitHub, type TestGitHub } from './github.ts';
import { prepareRunner } from './runner.ts';

let github: TestGitHub;
beforeEach(async () => {
  github = await startGitHub();
  vi.spyOn(process.stdout, 'write').mockReturnValue(true);
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  return github.stop();
});

function startJob() {
  const runner = prepareRunner(github);
  for (const [name, value] of Object.entries(runner.environment)) vi.stubEnv(name, value);
  return runner;
}

it("carries a cache to the next job by its key's prefix, and never overwrites a key", async () => {
  const folder = join(startJob().environment.HOME, 'cache');
  mkdirSync(folder);
  writeFileSync(join(folder, 'file'), 'kept');
  expect(await saveCache([folder], 'frames-1')).toBe(1);
  expect(await saveCache([folder], 'frames-1')).toBe(-1);
  expect(github.storage.filesOf(github.storage.caches[0])).toEqual({ 'home/cache/file': Buffer.from('kept') });

  startJob();
  expect(await restoreCache([folder], 'other')).toBeUndefined();
  expect(await restoreCache([folder], 'frames-2', ['frames-'])).toBe('frames-1');
  expect(readFileSync(join(folder, 'file'), 'utf8')).toBe('kept');
});

it('takes an artifact once for each name in a run', async () => {
  const runner = startJob();
  const folder = runner.environment.RUNNER_TEMP;
  writeFileSync(join(folder, 'stack.yml'), 'services: {}');
  const upload = () => new DefaultArtifactClient().uploadArtifact('stack', [join(folder, 'stack.yml')], folder);
  setOutput('artifact-id', (await upload()).id);
  expect(runner.outputs()).toEqual({ 'artifact-id': '1' });
  expect(github.storage.filesOf(github.storage.artifacts[0])).toEqual({ 'stack.yml': Buffer.from('services: {}') });
  await expect(upload()).rejects.toThrow('409');
});

it('pages, limits and refuses comments as GitHub does', async () => {
  const client = getOctokit(tokens.workflow, { baseUrl: github.url });
  const { issues, users } = client.rest;
  const where = { owner: 'acme', repo: 'shop', issue_number: 7 };
  for (let count = 0; count < 65; count++) github.comments.add(7, 'Looks good');
  const { data } = await issues.createComment({ ...where, body: 'first' });
  await issues.updateComment({ ...where, comment_id: data.id, body: 'second' });
  expect((await client.paginate(issues.listComments, where))[65]).toMatchObject({ body: 'second', user: workflowBot });

  await expect(issues.createComment({ ...where, body: 'x'.repeat(65_537) })).rejects.toMatchObject({ status: 422 });
  await expect(users.getAuthenticated()).rejects.toMatchObject({ status: 403 });
  github.fail(/^POST \/graphql/, 500);
  await expect(client.graphql('{ viewer { login } }')).rejects.toMatchObject({ status: 500 });
  expect(await client.graphql('{ viewer { login } }')).toEqual({ viewer: { login: workflowBot.login } });
});
