import { afterAll, expect, test } from 'vitest';
import { tokens } from '../../rig/github-comments.ts';
import { TestRepository } from '../../rig/git.ts';
import { startGitHub } from '../../rig/github.ts';
import { pullRequest } from '../../rig/runner.ts';
import { action } from '../action.ts';
import { folderWith } from '../imka.ts';

const github = await startGitHub();
afterAll(() => github.stop());

const repository = TestRepository.create(folderWith());
const [base, head] = [repository.commit({ 'compose.yml': 'services: { web: { image: web } }' }), repository.commit()];
const inputs = { command: 'preview', frame: 'compose.yml', deployment: 'try', 'github-token': tokens.workflow };

test.each(['pull_request', 'pull_request_target'])(
  'gives a fork no preview on %s, and needs no secret for that',
  async (name) => {
    const trigger = { ...pullRequest({ base, head, fork: true }), name };
    const step = await action(github, {
      workspace: repository.dir,
      trigger,
      inputs: { ...inputs, 'registry-username': 'ci' },
    });
    expect([step.code, step.outputs.status], step.log).toEqual([0, 'skipped']);
    expect(step.summary).toContain('A pull request from a fork gets no preview.');
    expect(github.requests).toEqual([]);
  },
);

test('says in the comment that it failed, but not which swarm it could not reach', async () => {
  const host = `unix://${repository.dir}/private-socket`;
  const job = {
    workspace: repository.dir,
    trigger: pullRequest({ base, head }),
    inputs: { ...inputs, 'docker-host': host },
  };
  const step = await action(github, job);
  expect([step.code, step.log.includes('private-socket')], step.log).toEqual([1, true]);
  const [{ body }] = github.comments.all;
  expect(body).toMatch(/❌ Preview `try-pr-7` failed\n\nThe step failed in the phase `Look for previews`/);
  expect(body).not.toContain('private-socket');
});
