import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { TestRepository } from '../../rig/git.ts';
import { tokens } from '../../rig/github-comments.ts';
import { startGitHub, type TestGitHub } from '../../rig/github.ts';
import { pullRequest } from '../../rig/runner.ts';
import { action } from '../action.ts';
import { folderWith, frameFiles, imka, ok, refused } from '../imka.ts';
import { readmeWorkflow, stepInputs } from '../workflow.ts';

let github: TestGitHub;
beforeEach(async () => void (github = await startGitHub()));
afterEach(() => github.stop());

const template = 'services:\n  web:\n    image: shop:{{ tag }}\n    user: {{ user }}\n';
const shop = (prefix = 'deploy/') => frameFiles(template, { 'values.yml': 'tag: v1\nuser: app\n' }, { prefix });
const bump = (prefix = 'deploy/') => ({ [`${prefix}values.yml`]: 'tag: v2\nuser: app\n' });
const onlyTheTag = '| `web` | 🟡 update | image `v1 → v2` |';

const event = (name: string, payload = {}) => ({ name, ref: 'refs/heads/main', payload });
const run = (workspace: string, trigger, inputs = {}) =>
  action(github, {
    workspace,
    trigger,
    inputs: { frame: 'deploy', deployment: 'prod', 'github-token': tokens.workflow, ...inputs },
  });

function propose(before = shop(), after = bump()) {
  const origin = TestRepository.create(folderWith());
  const base = origin.commit(before);
  origin.branch('change');
  return { origin, base, head: origin.commit(after) };
}

test('shows the diff in a merge queue', async () => {
  const { origin, base, head } = propose();
  const trigger = event('merge_group', { merge_group: { base_sha: base, head_sha: head } });
  const { outputs, summary } = await run(origin.shallowClone(folderWith()).dir, trigger);
  expect([outputs.status, summary.includes(onlyTheTag), github.comments.all]).toEqual(['changed', true, []]);
});

// There is no engine here, so a step that tries to deploy fails.
const after = (conclusion, earlier = 'push') => event('workflow_run', { workflow_run: { conclusion, event: earlier } });
test.each([
  ['a run that failed', after('failure'), '', 'skipped', false],
  ['a run that has only started', after(null), '', 'skipped', false],
  ['a run that failed, with a command', after('failure'), 'apply', 'apply', false],
  ['a run that passed', after('success'), '', 'apply', false],
  ["a pull request's run", after('success', 'pull_request'), '', 'apply', true],
  ['a comment', event('issue_comment'), '', 'apply', true],
  ['a deleted branch', event('delete'), '', 'apply', true],
  ['a comment, with a command', event('issue_comment'), 'apply', 'apply', false],
  ['a merge queue, with a command', event('merge_group'), 'apply', 'apply', false],
])('chooses what to do after %s', async (_, trigger, command, expected, warns) => {
  const { code, outputs, summary } = await run(folderWith(shop()), trigger, { command });
  expect([code, outputs.status]).toEqual(expected === 'skipped' ? [0, 'skipped'] : [1, 'failed']);
  expect(summary).toMatch(expected === 'skipped' ? 'Nothing was deployed' : /imka apply .*failed/);
  expect(summary.includes('[default-command]')).toBe(warns);
});

test('stops before it deploys on an unusual event, if that rule is denied', async () => {
  const { code, log } = await run(folderWith(shop()), event('issue_comment'), { deny: 'default-command' });
  expect([code, log]).toEqual([1, expect.stringMatching(/::error.*deploys on every "issue_comment" event/)]);
  expect(log).not.toContain('cannot reach Docker');
});

test('says that a merged pull request was not deployed', async () => {
  const { origin, base, head } = propose();
  const trigger = pullRequest({ base, head });
  Object.assign(trigger.payload, { action: 'closed' });
  trigger.payload.pull_request.merged = true;
  const { code, log } = await run(origin.shallowClone(folderWith()).dir, trigger);
  expect(code).toBe(0);
  for (const text of [log, github.comments.all[0].body]) expect(text).toContain('nothing was deployed');
});

test.each(['shallow', 'filtering', 'whole'])('compares a head with its merge base, in a %s clone', async (kind) => {
  const { origin, head } = propose();
  origin.git('config', 'uploadpack.allowFilter', String(kind === 'filtering'));
  origin.git('switch', 'main');
  origin.commit({ 'deploy/stack.yml.j2': `${template}    hostname: new\n` });
  const base = origin.commit();
  const workspace = kind === 'whole' ? origin.dir : origin.shallowClone(folderWith(), head).dir;
  origin.git('switch', 'change');
  const { summary, log } = await run(workspace, pullRequest({ base, head }));
  expect(summary, log).toContain(onlyTheTag);
});

test.runIf(process.getuid?.() === 0)('reads a workspace that another user owns', async () => {
  const files = {
    'compose.yml': 'services: { web: { image: a, env_file: web.env }, app: { build: app } }',
    'web.env': 'A=one',
    'app/Dockerfile': 'FROM scratch\nCOPY . /\n',
  };
  const { origin, base, head } = propose(files, { 'web.env': 'A=two' });
  const clone = origin.shallowClone(folderWith());
  clone.write({ 'app/made-by-a-step': 'x' });
  const workspace = clone.dir;
  execFileSync('chown', ['-R', '1001:1001', workspace]);
  const { summary, log } = await run(workspace, pullRequest({ base, head }), { frame: 'compose.yml' });
  expect(summary, log).toContain('-  A: one\n+  A: two');
  expect(summary).toContain('Unchanged: `app`');
});

test.each([
  ['in the first', '.'],
  ['beside the first', 'app'],
])('takes the frame from a second checkout %s', async (_, path) => {
  const frames = TestRepository.create(folderWith());
  frames.commit(shop('shop/'));
  const { origin, base, head } = propose({ 'prod.yml': 'tag: v1' }, { 'prod.yml': 'tag: v2' });
  const workspace = folderWith();
  origin.shallowClone(join(workspace, path));
  frames.shallowClone(join(workspace, 'frames'));
  const inputs = { frame: 'frames/shop', values: join(path, 'prod.yml') };
  const { summary, log } = await run(workspace, pullRequest({ base, head }), inputs);
  expect(summary, log).toContain(onlyTheTag);
});

test('says so when only another repository is checked out', async () => {
  const { base, head } = propose();
  const frames = TestRepository.create(folderWith());
  frames.commit({ ...shop(), README: '' });
  frames.git('remote', 'add', 'origin', 'https://github.localhost/acme/frames');
  const { outputs, summary } = await run(frames.dir, pullRequest({ base, head }));
  expect([outputs.status, summary]).toEqual(['unchanged', expect.stringContaining('[no-base]')]);
});

test('shows what a new commit of a submodule changes, and a new submodule as new', async () => {
  const frames = TestRepository.create(folderWith());
  const [old, now] = [frames.commit(shop('shop/')), frames.commit(bump('shop/'))];
  const origin = TestRepository.create(folderWith());
  const empty = origin.commit({ README: '' });
  const [base, head] = [old, now].map((commit) => {
    origin.git('update-index', '--add', '--cacheinfo', `160000,${commit},frames`);
    origin.git('commit', '--message', 'Move the frames');
    return origin.git('rev-parse', 'HEAD');
  });
  const workspace = origin.shallowClone(folderWith()).dir;
  frames.shallowClone(join(workspace, 'frames'));
  const moved = await run(workspace, pullRequest({ base, head }), { frame: 'frames/shop' });
  expect(moved.summary, moved.log).toContain(onlyTheTag);
  expect((await run(workspace, pullRequest({ base: empty, head }), { frame: 'frames/shop' })).summary).toContain(
    '1 to add',
  );
});

test("writes the README's workflow, which shows the diff of the frame beside it", async () => {
  const origin = TestRepository.create(folderWith());
  await ok(imka(['init', 'shop', '--workflow'], { cwd: origin.dir }));
  expect(readFileSync(join(origin.dir, '.github/workflows/shop.yml'), 'utf8')).toBe(readmeWorkflow);
  const values = readFileSync(join(origin.dir, 'shop/values.yml'), 'utf8').replace('replicas: 1', 'replicas: 2');
  const [base, head] = [origin.commit(), origin.commit({ 'shop/values.yml': values })];
  const workspace = origin.shallowClone(folderWith()).dir;
  const { code, log } = await run(workspace, pullRequest({ base, head }), stepInputs(readmeWorkflow, {}));
  expect([code, log.includes('::warning')]).toEqual([0, false]);
  expect(github.comments.all[0].body).toContain('replicas `1 → 2`');
});

test('puts the workflow at the top of the repository, for its own branch, and overwrites none', async () => {
  const repository = TestRepository.create(folderWith({ 'deploy/README': '' }), '--initial-branch=trunk');
  const cwd = join(repository.dir, 'deploy');
  await ok(imka(['init', 'shop', '--workflow'], { cwd }));
  const workflow = readFileSync(join(repository.dir, '.github/workflows/shop.yml'), 'utf8');
  expect(workflow).toMatch(/branches: \[trunk\][^]*frame: deploy\/shop\n/);
  expect(await refused(imka(['init', 'old/shop', '--workflow'], { cwd }))).toContain('shop.yml" exists');
});

test('warns when a --set replaces a text with a map, and still passes --strict', async () => {
  const cwd = folderWith(frameFiles('services: { a: { image: a } }', { 'values.yml': 'image: shop\nfree:\n' }));
  const sets = ['--set', 'image.tag=v2', '--set', 'image.name=a', '--set', 'free.a=1'];
  const { code, stderr } = await imka(['template', '.', 'prod', '--strict', ...sets], { cwd });
  expect([code, stderr.match(/^warning.*/gm)]).toEqual([
    0,
    ['warning: --set image.tag: image is a text, and this replaces it with a map [replaced-value]'],
  ]);
});
