import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { TestRepository, type Files } from '../../rig/git.ts';
import { tokens, workflowBot } from '../../rig/github-comments.ts';
import { startGitHub, type TestGitHub } from '../../rig/github.ts';
import { pullRequest } from '../../rig/runner.ts';
import { action, obeyedCommands } from '../action.ts';
import { folderWith, frameFiles, imka, ok } from '../imka.ts';

let github: TestGitHub;
beforeEach(async () => void (github = await startGitHub()));
afterEach(() => github.stop());

const template = 'services:\n  web:\n    image: shop:{{ tag }}\n    configs: [./a.conf:/a.conf]\n';
const shop = (more: Files = {}, prefix = 'deploy/') =>
  frameFiles(template, { 'values.yml': 'tag: "1.4"', 'a.conf': 'one\n', ...more }, { prefix });
const deleted = (files: Files) => Object.fromEntries(Object.keys(files).map((path) => [path, null]));
const bump = { 'deploy/values.yml': 'tag: "1.5"' };

/** A pull request, checked out as actions/checkout does. */
function propose(before: Files, after: Files, fork = false) {
  const origin = TestRepository.create(folderWith());
  const [base, head] = [origin.commit(before), origin.commit(after)];
  const workspace = origin.shallowClone(folderWith()).dir;
  const run = (inputs = {}, env = {}, runId = undefined) => {
    const all = {
      frame: 'deploy',
      deployment: 'prod',
      'github-token': fork ? tokens.fork : tokens.workflow,
      ...inputs,
    };
    return action(github, { workspace, runId, trigger: pullRequest({ base, head, fork }), inputs: all }, env);
  };
  return { run, origin, base, workspace };
}

test('makes one comment in two runs, among pages of others and a copy of its marker', async () => {
  for (let count = 0; count < 150; count++) github.comments.add(7, 'Looks good');
  const copy = github.comments.add(7, '<!-- imka: shop-prod -->\nquoted');
  const neighbour = github.comments.add(7, '<!-- imka: shop-prod-2 -->\nanother stack', workflowBot);
  const { run } = propose(shop(), { ...bump, 'deploy/a.conf': 'two\n' });

  const first = await run();
  expect(first).toMatchObject({ code: 0, outputs: { stack: 'shop-prod', status: 'changed', changed: 'true' } });
  expect(readFileSync(first.outputs['diff-file'], 'utf8')).toContain('-one\n+two');
  expect(first.summary).toContain('| `web` | 🟡 update | image `1.4 → 1.5`; config `a.conf` |');
  await run({ set: 'tag=same' });

  expect(github.comments.all.slice(150).map(({ body }) => body)).toEqual([
    copy.body,
    neighbour.body,
    expect.stringContaining('| `web` | 🟡 update | config `a.conf` |'),
  ]);
  expect([copy.body, neighbour.body].map((body) => body.split('\n')[1])).toEqual(['quoted', 'another stack']);
});

test("finds its comment again under a person's token", async () => {
  const { run } = propose(shop(), bump);
  for (let count = 0; count < 2; count++) await run({ 'github-token': tokens.personal });
  expect(github.comments.all).toHaveLength(1);
});

test.each([
  [403, 9, 0],
  [422, 9, 0],
  [500, 9, 0],
  [500, 1, 1],
  [409, 1, 1],
])('passes when commenting gives %i up to %i times', async (status, times, comments) => {
  github.fail(/POST .*comments/, status, times);
  const { code, log, summary } = await propose(shop(), bump).run();
  expect([code, github.comments.all.length, log.includes('::warning::cannot comment')]).toEqual([
    0,
    comments,
    comments === 0,
  ]);
  expect(summary).toContain('1 to update');
});

test.each([
  ['1', 1, /Wrote the comment/],
  ['3600', 0, /cannot comment.*rate limit/],
])('waits out a 403 with a retry-after of %s s, if that is short', async (seconds, comments, said) => {
  github.fail(/POST .*comments/, 403, 1, { 'retry-after': seconds });
  const { log } = await propose(shop(), bump).run();
  expect([github.comments.all.length, log]).toEqual([comments, expect.stringMatching(said)]);
  expect(log).not.toContain('pull-requests: write');
});

test('gives two jobs on one stack a comment each, and takes over one that names no step', async () => {
  github.comments.add(7, '<!-- imka: shop-prod -->\nof an earlier release', workflowBot);
  const { run } = propose(shop(), bump);
  for (let count = 0; count < 2; count++) {
    await run({}, { GITHUB_JOB: 'production' });
    await run({ set: 'tag=pinned' }, { GITHUB_JOB: 'staging' });
  }
  expect(github.comments.all.map(({ body }) => body)).toEqual([
    expect.stringMatching(/1 to update[^]*`production`/),
    expect.stringMatching(/No changes[^]*`staging`/),
  ]);
});

test('links to a server that is below a path', async () => {
  await propose(shop(), bump).run({}, { GITHUB_SERVER_URL: 'https://example.localhost/gitea/' }, 1);
  expect(github.comments.all[0].body).toContain('(https://example.localhost/gitea/acme/shop/actions/runs/1)');
});

test('gives each use in one run an artifact of its own', async () => {
  const { run } = propose(shop(), bump);
  for (let count = 0; count < 4; count++) expect((await run({}, {}, 1)).outputs['artifact-id']).not.toBe('');
  expect(new Set(github.storage.artifacts.map(({ name }) => name)).size).toBe(4);
});

test('cuts a long comment at a line, and keeps the whole diff in the artifact', async () => {
  const long = Array.from({ length: 20_000 }, (_, line) => `line ${line}\n`).join('');
  await propose(shop(), { 'deploy/a.conf': long }).run();
  expect(github.comments.all[0].body).toMatch(
    /\+line \d+\n```\n\n<\/details>\n\n_Cut to fit._ The whole diff is in \[the artifact\]/,
  );
  expect(github.storage.filesOf(github.storage.artifacts[0])['diff.md'].toString()).toContain('+line 19999');
});

test.each([
  ['a new frame', { README: '' }, shop(), {}, '1 to add'],
  ['a moved frame', shop({}, 'old/'), { ...deleted(shop({}, 'old/')), ...shop(), ...bump }, {}, 'image `1.4 → 1.5`'],
  ['a deleted frame', { ...shop(), README: '' }, { deploy: null }, {}, /1 to remove[^]*keeps running/],
  ['a new values file', shop(), { 'prod.yml': 'tag: v2' }, { values: 'prod.yml' }, 'image `1.4 → v2`'],
  [
    'a moved values file',
    { ...shop(), 'old.yml': 'tag: v2' },
    { 'old.yml': null, 'prod.yml': 'tag: v2' },
    { values: 'prod.yml' },
    'No changes',
  ],
  [
    'a deleted values file',
    { ...shop(), 'prod.yml': 'tag: v2' },
    { 'prod.yml': null },
    { values: 'prod.yml' },
    /was deleted[^]*image `v2 → 1.4`/,
  ],
  [
    'a base that does not render',
    shop({ 'stack.yml.j2': '{% if' }),
    shop(),
    {},
    /1 to add[^]*The base does not render/,
  ],
  [
    'a renamed stack',
    shop(),
    { 'deploy/frame.yml': 'name: store\ncompose_templates: [stack.yml.j2]' },
    {},
    'shop-prod keeps running',
  ],
  [
    'a relative bind',
    shop({ 'stack.yml.j2': `${template}    volumes: [../data:/data, ./b:/b]` }),
    {},
    { allow: 'relative-bind' },
    'No changes',
  ],
  [
    'an edit to a converted bind, and data that an update would lose',
    shop({ 'stack.yml.j2': `${template}    volumes: [./site:/site, ./data:/data, /scratch]`, 'site/index': 'one\n' }),
    { 'deploy/site/index': 'two\n' },
    { 'convert-binds': 'true' },
    /1 to update[^]*\+two[^]*converted-bind[^]*anonymous-volume/,
  ],
  [
    'no change in a file that git gives other line ends',
    { ...shop(), '.gitattributes': '*.conf text eol=crlf\n' },
    {},
    {},
    'No changes',
  ],
  [
    'one line of such a file',
    { ...shop({ 'a.conf': 'one\ntwo\n' }), '.gitattributes': '*.conf text eol=crlf\n' },
    { 'deploy/a.conf': 'one\nthree\n' },
    {},
    /^ one.\n-two.\n\+three/m,
  ],
  [
    'a lost volume',
    shop({ 'stack.yml.j2': `${template}    volumes: [data:/data]\nvolumes: { data: }` }),
    shop(),
    {},
    /CAUTION[^]*no longer be mounted:\*\* `shop-prod_data`/,
  ],
])('shows %s', async (_, before, after, inputs, expected) => {
  const { code, log } = await propose(before, after).run(inputs);
  expect(code, log).toBe(0);
  expect(github.comments.all[0].body).toMatch(expected);
});

test('annotates a broken head, and says so in place of the last diff', async () => {
  const { code, log, outputs } = await propose(shop(), { 'deploy/stack.yml.j2': 'a: 1\n{{ 1 + }}' }).run();
  expect([code, outputs.status, outputs.stack]).toEqual([1, 'failed', 'shop-prod']);
  expect(log).toMatch(/^::error file=deploy\/stack.yml.j2,line=2,col=\d+::/m);
  expect(github.comments.all[0].body).toContain('❌ imka diff `shop-prod` failed');
});

test("keeps a frame's text from issuing commands, leaving its fence or mentioning people", async () => {
  const hostile = '::error::a\n  ::add-mask::b\nx ##[warning]c\r::notice::d\n```\n@octocat </details>\n';
  const files = {
    'deploy/a.conf': hostile,
    'deploy/hooks/pre-values': { executable: '#!/bin/sh\ncat a.conf >&2' },
    'deploy/stack.yml.j2': `${template}    labels: { "@octocat | \`x": y }`,
  };
  const { output, code } = await propose(shop(), files).run();
  expect(code).toBe(0);
  expect(
    obeyedCommands(output).filter((line) => !/^::(group|endgroup|debug)::|^::add-mask::(?!b$)/.test(line)),
  ).toEqual([]);
  const outsideFences = github.comments.all[0].body.replace(/^(`{3,}).*\n[^]*?^\1$/gm, '');
  expect(outsideFences).not.toContain('@octocat');
  expect(outsideFences.match(/<\/details>/g)).toHaveLength(2);
});

test("gives a fork's frame no variables, and the diff in the summary", async () => {
  const files = {
    'deploy/stack.yml.j2': `${template}    environment: ["SEEN=\${CLOUD_KEY:-nothing}"]\n    secrets: [pw]\nsecrets: { pw: { content: {{ pw | mandatory | quote }} } }`,
  };
  const { code, log, summary } = await propose(shop(), files, true).run(
    { 'secret-envs': 'pw=PW' },
    { CLOUD_KEY: 'leak', PW: '' },
  );
  expect([code, github.comments.all]).toEqual([0, []]);
  expect(log).toMatch(/::warning::cannot comment.*403/);
  expect(summary).toContain('SEEN: nothing');
});

test.each([
  ['a hook', { 'deploy/hooks/pre-values': { executable: '#!/bin/sh' } }, {}, 'hooks'],
  ['a file in .git', { 'deploy/a.conf': { link: '../.git/config' } }, {}, 'outside-path'],
  [
    'a values file that links out',
    { 'prod.yml': { link: '/proc/self/environ' } },
    { values: 'prod.yml' },
    'outside-path',
  ],
  ['a frame that links out', { deploy: { link: '/etc' } }, {}, 'outside-path'],
  [
    'a definition that reads outside',
    { 'definition.toml': '[[templates]]\nsrc = "/etc/hostname"\ndest = "out"' },
    { command: 'render' },
    'outside-path',
  ],
  [
    'a definition that writes in .git',
    { t: '', 'definition.toml': '[[templates]]\nsrc = "t"\ndest = ".git/hooks/post-checkout"' },
    { command: 'render' },
    'outside-path',
  ],
])('stops %s from a fork', async (_, files, inputs, rule) => {
  expect(await propose(shop(), files, true).run(inputs)).toMatchObject({
    code: 1,
    log: expect.stringContaining(`[${rule}]`),
  });
});

test("fences a fork's frame in wherever the runner says that the workspace is", async () => {
  const entry = { 'imka.yml': 'stacks: { shop: { frame: deploy } }' };
  const harmless = propose({ ...shop(), ...entry }, bump, true);
  const prying = propose(shop(), { 'deploy/a.conf': { link: '../.git/config' } }, true);
  const linkTo = (workspace) => join(folderWith({ work: { link: workspace } }), 'work');

  const linked = linkTo(harmless.workspace);
  for (const frame of ['imka.yml', join(linked, 'imka.yml')]) {
    const { outputs, log } = await harmless.run({ frame }, { GITHUB_WORKSPACE: linked });
    expect(outputs.status, log).toBe('changed');
  }
  for (const GITHUB_WORKSPACE of [linkTo(prying.workspace), folderWith()])
    expect((await prying.run({}, { GITHUB_WORKSPACE })).log).toContain('which is in .git [outside-path]');
});

test('lets neither a fork nor an empty input choose the stack to take down', async () => {
  const { run } = propose(shop(), { 'deploy/values.yml': 'deployment_fullname: shop-prod' }, true);
  const env = { DOCKER_HOST: 'unix:///nowhere' };
  expect((await run({ command: 'down', deployment: 'pr-7' }, env)).log).toContain(
    'may not choose the stack "shop-prod"',
  );
  expect((await run({ command: 'down', deployment: '' }, env)).log).toContain('down needs the inputs');
});

test('refuses to compare the base with itself on pull_request_target', async () => {
  const { origin, base } = propose(shop(), bump);
  const trigger = { ...pullRequest({ base, head: origin.git('rev-parse', 'HEAD') }), name: 'pull_request_target' };
  const job = {
    workspace: origin.shallowClone(folderWith(), base).dir,
    trigger,
    inputs: { frame: 'deploy', deployment: 'prod' },
  };
  expect(await action(github, job)).toMatchObject({
    code: 1,
    log: expect.stringMatching(/the checkout is not the pull request.*allow-unsafe-pr-checkout/),
  });
});

test("keeps inputs and tokens from the repository's own frame too", async () => {
  const files = {
    'deploy/stack.yml.j2': `${template}    command: ["\${INPUT_FRAME:-no}\${ACTIONS_RUNTIME_TOKEN:-no}\${COPY:-no}\${STATE_DIR}"]`,
  };
  const { summary } = await propose(shop(), files).run(
    { command: 'template' },
    { STATE_DIR: 'yes', COPY: tokens.workflow },
  );
  expect(summary).toContain('nononoyes');
});

test('runs the other verbs that need no swarm, and refuses a bad input', async () => {
  const { run } = propose(shop(), { t: '{{ add 1 2 }}', 'definition.toml': '[[templates]]\nsrc = "t"\ndest = "out"' });
  expect((await run({ command: 'values' })).summary).toContain('tag: "1.4"');
  expect((await run({ command: 'lint' })).summary).toContain('no findings');
  expect((await run({ command: 'render' })).summary).toContain('wrote out');
  expect(await run({ strict: 'ture' })).toMatchObject({
    code: 1,
    outputs: { status: 'failed' },
    summary: expect.stringContaining('did you mean "true"?'),
  });
});

test('lets the base use the files that are not in git', async () => {
  const compose = (user) => `services: { web: { image: "shop:\${TAG}", env_file: web.env, user: ${user} } }`;
  const { origin } = propose({ 'compose.yml': compose('a') }, { 'compose.yml': compose('b') });
  origin.write({ '.env': 'TAG=1', 'web.env': 'A=1' });
  expect(await ok(imka(['diff', 'compose.yml', 'shop', '--base', 'HEAD^'], { cwd: origin.dir }))).toMatch(
    /web {2}user\n[^]*\.env is not in git/,
  );
});

test('gives the same diff on the command line, against a commit or a version', async () => {
  const { origin, base } = propose(shop(), bump);
  const local = await imka(['diff', 'deploy', 'prod', '--base', 'HEAD^', '--exit-code'], { cwd: origin.dir });
  expect(local).toMatchObject({ code: 2, stdout: expect.stringContaining('~ update  web  image 1.4 → 1.5') });
  expect(await ok(imka(['diff', `git+${origin.fileUrl}#deploy`, 'prod', '--base-version', base]))).toBe(local.stdout);
  expect(
    await ok(imka(['diff', '.', 'prod', '--base', 'main', '--exit-code'], { cwd: join(origin.dir, 'deploy') })),
  ).toBe('shop-prod: No changes\n');
});

test('tells that a database would leave its data, and fails the step unless that is allowed', async () => {
  const onNode = (node) => {
    const deploy = { placement: { constraints: [`node.hostname==${node}`] } };
    const db = { image: 'postgres:17', volumes: ['data:/var/lib/postgresql/data'], deploy };
    return frameFiles(JSON.stringify({ services: { db }, volumes: { data: {} } }), {}, { prefix: 'deploy/' });
  };
  const { run } = propose(onNode('one'), onNode('two'));
  const line = '`db` would move to `two`, and leave its data in the volume `shop-prod_data` on `one`';

  expect(await run()).toMatchObject({ code: 1, log: expect.stringContaining('[volume-left-behind]') });
  expect(github.comments.all[0].body).toContain(line);
  expect((await run({ allow: 'volume-left-behind' })).code).toBe(0);
  expect(github.comments.all[0].body).toContain(line);
});
