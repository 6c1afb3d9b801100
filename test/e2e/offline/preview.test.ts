import { afterAll, expect, test } from 'vitest';
import { tokens } from '../../rig/github-comments.ts';
import { TestRepository } from '../../rig/git.ts';
import { startGitHub } from '../../rig/github.ts';
import { pullRequest } from '../../rig/runner.ts';
import { action, published } from '../action.ts';
import { folderWith, imka, ok, refused } from '../imka.ts';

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

test('exports the url of a Compose file, also to a stack that is rendered without it', async () => {
  const cwd = folderWith({
    'api.yml':
      'x-imka:\n  # For people\n  url: https://${COMPOSE_PROJECT_NAME}.example.com\nservices: { api: { image: api } }',
    'web.yml.j2': 'services: { web: { image: web, environment: { API: "{{ imports.api.url }}" } } }',
    'imka.yml': 'stacks: { api: { frame: api.yml }, web: { frame: web.yml.j2, imports: { api: api } } }',
    'list.yml': 'x-imka: { url: [a, b] }\nservices: { api: { image: api } }',
    'slip.yml': 'x-imka: { uri: a }\nservices: { api: { image: api } }',
    'anchor.yml': 'x-imka: &usual { image: api }\nservices: { api: *usual }',
  });
  for (const only of [[], ['--only', 'web']])
    expect(await ok(imka(['template', 'imka.yml', 'try', ...only], { cwd }))).toContain('https://api-try.example.com');
  expect(await refused(imka(['lint', 'list.yml'], { cwd }))).toContain('x-imka.url: expected a single value');
  expect((await imka(['lint', 'slip.yml'], { cwd })).output).toContain('did you mean "url"?');
  expect(await ok(imka(['lint', 'anchor.yml', '--strict'], { cwd }))).toContain('no findings');
});

test("keeps a step's variable out of the published url", async () => {
  const head = repository.commit({
    'compose.yml': 'x-imka: { url: "https://${DOMAIN}" }\nservices: { web: { image: web } }',
  });
  const job = {
    workspace: repository.dir,
    trigger: pullRequest({ number: 8, base, head }),
    inputs: { ...inputs, command: 'diff' },
  };
  const step = await action(github, job, { DOMAIN: 'private.example.com' });
  expect(step.code, step.log).toBe(0);
  expect(github.comments.all.at(-1).body).toContain('url: "https://${DOMAIN}"');
  expect(published(github).join()).not.toContain('private.example.com');
});
