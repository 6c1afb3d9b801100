import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { parse } from 'yaml';
import { TestRepository, type Files } from '../../rig/git.ts';
import { tokens } from '../../rig/github-comments.ts';
import { startGitHub, type TestGitHub } from '../../rig/github.ts';
import { pullRequest } from '../../rig/runner.ts';
import { action, published } from '../action.ts';
import { folderWith, frameFiles } from '../imka.ts';
import { leaksOf } from '../secrets.ts';

let github: TestGitHub;
beforeEach(async () => void (github = await startGitHub()));
afterEach(() => github.stop());

/** Runs the Action on a pull request. `written` is what an earlier step has put into the checkout. */
async function review(before: Files, after: Files, { inputs = {}, env = {}, written = {} as Files } = {}) {
  const origin = TestRepository.create(folderWith());
  const [base, head] = [origin.commit(before), origin.commit(after)];
  const clone = origin.shallowClone(folderWith());
  clone.write(written);
  github.comments.all.length = 0;
  const all = { frame: 'compose.yml', deployment: 'prod', 'github-token': tokens.workflow, ...inputs };
  const step = await action(github, { workspace: clone.dir, trigger: pullRequest({ base, head }), inputs: all }, env);
  const artifact = github.storage.artifacts.at(-1);
  const files = artifact ? github.storage.filesOf(artifact) : {};
  return { ...step, files, comment: github.comments.all[0].body, stack: parse(String(files['stack.yml'] ?? '')) };
}

const compose = (web: object, rest = {}) => ({
  'compose.yml': JSON.stringify({ services: { web: { image: 'shop:1', ...web } }, ...rest }, undefined, 1),
});

test('shows a variable by its name, and leaves the files on the runner as they are', async () => {
  const web = { environment: { DB_PASSWORD: '${DB_PASSWORD}', URL: 'db://app:${DB_PASSWORD}@db', MODE: 'fast' } };
  const { comment, stack, outputs } = await review(compose({}), compose(web), { env: { DB_PASSWORD: 'hunter2' } });
  expect(comment).toContain('+  DB_PASSWORD: ${DB_PASSWORD}\n+  MODE: fast\n+  URL: "db://app:${DB_PASSWORD}@db"');
  expect(stack.services.web.environment).toEqual(web.environment);
  expect(published(github).join()).not.toContain('hunter2');
  for (const output of ['stack-file', 'diff-file']) expect(readFileSync(outputs[output], 'utf8')).toContain('hunter2');
});

test('shows a variable as itself in an image, the replicas or a port, or if it is public', async () => {
  const environment = { TAG: '${TAG}', N: '${N}', PORT: '${PORT}', LEVEL: '${LEVEL}', THREE: '3', DEBUG: '${DEBUG}' };
  const web = {
    image: 'shop:${TAG}',
    ports: ['${PORT}:80', '${RANGE}:9000-9001'],
    volumes: ['${DATA}:/data'],
    restart: '${POLICY}',
    read_only: '${LOCKED}',
    deploy: { replicas: '${N}', resources: { limits: { memory: '${MEMORY}' } } },
    environment,
  };
  const env = { TAG: 'v1.5', N: '3', PORT: '8080', RANGE: '7000-7001', LEVEL: 'debug', DEBUG: 'true' };
  const typed = { DATA: '/srv/shop', POLICY: 'on-failure', LOCKED: 'true', MEMORY: '512M' };
  const { comment, stack } = await review(compose({}), compose(web), {
    env: { ...env, ...typed },
    inputs: { 'public-envs': 'LEVEL' },
  });
  expect(comment).toMatch(/image `1 → v1.5`.*replicas `1 → 3`/);
  expect(comment).not.toContain('<hidden>');
  expect(stack.services.web).toMatchObject({
    image: 'shop:v1.5',
    ports: [{ published: 8080 }, { published: 7000 }, { published: 7001 }],
    volumes: [{ source: '${DATA}' }],
    deploy: { replicas: 3, resources: { limits: { memory: '${MEMORY}' } } },
    environment: { ...environment, LEVEL: 'debug' },
  });
});

test('shows no tag of a built image, which is a hash of private arguments and files too', async () => {
  const web = { image: undefined, build: { context: 'app', args: { TOKEN: '${TOKEN}' } } };
  const project = (page: string, services = {}) => ({
    ...compose(web, { services: { web, ...services } }),
    'app/Dockerfile': 'FROM scratch\nCOPY . /\n',
    'app/page': page,
  });
  const { comment, stack } = await review(project('one'), project('two', { worker: web }), {
    env: { TOKEN: 'hunter2' },
  });
  expect(comment).toContain('`web` | 🟡 update | image; built from changed files `app/page`');
  expect(comment).toContain('`worker` | 🟢 add | image `imka.invalid/prod`');
  expect(stack.services.web.image).toBe('imka.invalid/prod');
  expect(published(github).join()).not.toMatch(/\b[\da-f]{16}\b/);
});

test('shows the entries of an env file only as far as git has them', async () => {
  const web = { env_file: ['web.env', 'local.env'], user: '${WHO}' };
  const { comment, stack } = await review(
    { ...compose({ env_file: 'web.env' }), 'web.env': 'LEVEL=info\n' },
    { ...compose(web), 'web.env': 'LEVEL=debug\n' },
    { written: { 'web.env': 'LEVEL=debug\nADDED=abc\n', 'local.env': 'LOCAL=def\n', '.env': 'WHO=ghi' } },
  );
  expect(comment).toContain('-  LEVEL: info\n+  ADDED: ${ADDED}\n+  LEVEL: debug\n+  LOCAL: ${LOCAL}');
  expect(stack.services.web.user).toBe('${WHO}');
});

test('shows a placeholder and a warning for a set that looks like a credential, and the others as they are', async () => {
  const template = `services:\n  web:\n    image: shop:{{ image.tag }}\n    environment:
      A: {{ db.password | quote }}\n      B: {{ db.user }}\n      C: {{ cache.key }}\n`;
  const { comment, stack, log, code } = await review(
    frameFiles('services: { web: { image: a } }'),
    frameFiles(template),
    {
      inputs: {
        frame: '.',
        strict: 'true',
        'set-string': 'db.password=hunter2\nimage.tag=v1.5\ndb.user=shop\ncache.key=v7',
        'public-envs': 'cache.key',
      },
    },
  );
  expect([code, stack.services.web]).toEqual([
    0,
    { image: 'shop:v1.5', environment: { A: '<secret:db.password>', B: 'shop', C: 'v7' } },
  ]);
  expect(log.match(/^::warning.*/gm)).toEqual([expect.stringMatching(/db\.password looks like a .*secret-envs/)]);
  expect(comment).toContain('[credential-in-set]');
});

const go = (template: string, more = {}) => frameFiles(template, more, { manifest: 'template_engine: go' });

test('leaves out a service that only a placeholder brings about, and names none that only private text does', async () => {
  const template = `services:\n  web:\n    image: a\n{{ if eq .Env.STAGE "live" }}  cron:\n    image: b\n{{ else }}  mock:\n    image: c\n{{ end }}`;
  const step = (inputs = {}) =>
    review(go('services: { web: { image: a } }'), go(template), {
      inputs: { frame: '.', ...inputs },
      env: { STAGE: 'live' },
    });
  const { stack, comment } = await step();
  expect(stack.services).toEqual({ web: { image: 'a' } });
  expect(comment).toMatch(/may choose otherwise[^]*`<hidden>` \| 🟢 add/);
  expect((await step({ 'public-envs': 'STAGE' })).stack.services).toEqual({
    web: { image: 'a' },
    cron: { image: 'b' },
  });
});

const plain = frameFiles('services: { web: { image: a } }');

test.each([
  ['a secret value', "  x{{ p | lower | replace('-', '') }}:\n    image: b", { 'secret-envs': 'p=P' }],
  ['a list of them', '{% for t in ts %}\n  {{ t }}:\n    image: b\n{% endfor %}', { 'secret-values': 's.yml' }],
])('shows a service that is named after %s nowhere', async (_, services, inputs) => {
  const { comment, log, summary, outputs } = await review(
    plain,
    frameFiles(`services:\n  web:\n    image: a:2\n${services}`),
    {
      inputs: { frame: '.', ...inputs },
      env: { P: 'Hunter-2' },
      written: { 's.yml': 'ts: [hunter2, h2]' },
    },
  );
  expect(comment).toMatch(/`web` \| 🟡 update \| image `latest → 2`[^]*`<hidden>` \| 🟢 add/);
  const onRunner = ['diff-file', 'stack-file'].map((name) => readFileSync(outputs[name], 'utf8'));
  expect([log, summary, ...onRunner, ...published(github)].join()).not.toMatch(/hunter|\bh2\b/i);
});

test('shows the outline of a Compose file that git does not have, and all of it if that is asked for', async () => {
  const web = {
    image: 'shop:2',
    ports: ['80:80'],
    user: 'hunter2',
    command: 'run as hunter2',
    environment: { HUNTER2: 'a' },
  };
  const step = (inputs = {}) => review({ README: '' }, {}, { written: compose(web), inputs });
  expect((await step()).stack.services.web).toEqual({
    image: 'shop:2',
    ports: [expect.objectContaining({ published: 80 })],
    user: '<hidden>',
    command: ['<hidden>'],
    environment: {},
  });
  expect((await step({ 'public-files': '*.yml' })).stack.services.web.user).toBe('hunter2');
});

test('shows what git has of files that a step has filled in', async () => {
  const web = (level, password) => compose({ environment: { LEVEL: level, PW: password }, configs: ['./a.conf:/a'] });
  const { comment } = await review(
    { ...web('info', '${PW}'), 'a.conf': 'one\n' },
    { ...web('debug', '${PW}'), 'a.conf': 'two\npassword $PW\n' },
    { env: { PW: 'hunter2' }, written: { ...web('debug', 'hunter2'), 'a.conf': 'two\npassword hunter2\n' } },
  );
  expect(comment).toContain('-  LEVEL: info\n+  LEVEL: debug\n   PW: ${PW}');
  expect(comment).toContain('-one\n+two\n+<hidden>');
});

test('takes the images from a values file that git does not have, and nothing else', async () => {
  const files = frameFiles('services: { web: { image: "a:{{ tag }}", user: "{{ db.user }}" } }', {
    'values.yml': 'db: { user: usual }',
  });
  const written = { 'ci.yml': 'tag: v2\ndb: { user: hunter2 }' };
  const step = (inputs = {}) => review(plain, files, { written, inputs: { frame: '.', values: 'ci.yml', ...inputs } });
  expect((await step()).stack.services.web).toEqual({ image: 'a:v2', user: '<hidden>' });
  expect((await step({ 'public-files': 'ci.yml' })).stack.services.web.user).toBe('hunter2');
});

test('tells an error whole if the public view has it too, and of any other the phase', async () => {
  const env = { GRACE: 'abc', LOCKED: 'true' };
  const wrong = await review(compose({}), compose({ stop_grace_period: '${GRACE}' }), { env });
  expect([wrong.log, wrong.comment]).toEqual([expect.stringContaining('"abc"'), expect.stringContaining('"${GRACE}"')]);
  const other = await review(compose({}), compose({ read_only: '${LOCKED}', stop_grace_period: 'soon' }), { env });
  expect(other.comment).toContain('"soon"');
  const values = await review(plain, { 'values.yml': 'a: [' }, { inputs: { frame: '.' } });
  expect(values.comment).toContain('values.yml:1');

  const slip = await review(compose({}), compose({}), { inputs: { 'env-file': 'DB_PASSWORD=hunter2' } });
  expect(slip.comment).toMatch(
    /failed\n\nThe step failed in the phase `Render`. \[The run's log\]\(https:.*\/runs\/\d+\)/,
  );
});

test("tells a warning about a volume whole, or by its path if the service's layout is private", async () => {
  const stack = (device, bind) =>
    compose({ volumes: ['data:/data', `${bind}:/more`] }, { volumes: { data: { driver_opts: { device } } } });
  const whole = await review(stack('a', '/srv'), stack('b', '/srv'));
  expect(whole.comment).toMatch(/volumes.data: a node that has the volume prod_data .*\[volume-changed\]/);

  const named = (device) =>
    compose({ volumes: ['data:/data'] }, { volumes: { data: { name: '${NAME}', driver_opts: { device } } } });
  const { comment } = await review(named('a'), named('b'), {
    env: { NAME: 'hunter2' },
    inputs: { deny: 'volume-changed' },
  });
  expect(comment).toMatch(/volumes.data: the details are in the run's log.*\[volume-changed\]\n.*allow/);
  expect(comment).not.toContain('hunter2');
});

test('quotes no credential in an error about the values', async () => {
  const files = frameFiles('services: { web: { image: a } }', {
    'values.yml': 'a: "{{ x | mandatory(db.password | hash(\'sha256\')) }}"',
  });
  const { comment, code } = await review(plain, files, {
    inputs: { frame: '.', 'set-string': `db.password=Zqabcd123X` },
  });
  expect([code, leaksOf('Zqabcd123X', [comment])]).toEqual([1, []]);
});

test('hides a variable beside a secret value, also when a placeholder does not fit', async () => {
  const web = (more) => frameFiles(`services: { web: { image: a, user: "{{ pw }}-\${WHO}", ${more} } }`);
  const step = { inputs: { frame: '.', 'secret-envs': 'pw=PW' }, env: { PW: '48151', WHO: 'someone' } };
  expect((await review(plain, web(''), step)).stack.services.web.user).toBe('<secret:pw>-${WHO}');
  expect((await review(plain, web('ports: ["{{ pw }}:80"]'), step)).code).toBe(0);
  expect(published(github).join()).not.toMatch(/someone|48151/);
});

test('caches no repository that holds secret values, however its address is spelt', async () => {
  const [frames, values] = [TestRepository.create(folderWith()), TestRepository.create(folderWith())];
  frames.commit({ ...plain, 'secrets.yml': 'password: hunter2' });
  values.commit({ 'prod.yml': 'a: 1' });
  const inputs = {
    command: 'template',
    frame: `git+${frames.fileUrl}`,
    deployment: 'prod',
    'secret-values': `git+${frames.fileUrl}/.git#secrets.yml`,
  };
  expect([(await action(github, { inputs })).code, github.storage.caches]).toEqual([0, []]);

  await action(github, { inputs: { ...inputs, values: `git+${values.fileUrl}#prod.yml` } });
  const commits = Object.keys(github.storage.filesOf(github.storage.caches[0]))
    .join()
    .match(/(?<=commits\/)\w+/g);
  expect(commits).toEqual([values.git('rev-parse', 'HEAD')]);
});

test('does not take a read-only cache for a failure', async () => {
  const frames = TestRepository.create(folderWith());
  frames.commit(plain);
  const inputs = { command: 'template', frame: `git+${frames.fileUrl}`, deployment: 'prod' };
  const { code, log } = await action(github, { inputs }, { ACTIONS_CACHE_MODE: 'read' });
  expect([code, log.includes('::warning'), github.storage.caches]).toEqual([0, false, []]);
});

test('hides a short secret value itself, and has the runner mask only the long ones', async () => {
  const workspace = folderWith({
    ...frameFiles('services: { web: { image: a, user: "{{ replicas }}-{{ user }}" } }'),
    's.yml': 'replicas: 1\nuser: root\npassword: "hunter2\\nok"',
  });
  const inputs = { command: 'template', frame: '.', deployment: 'prod', 'secret-values': 's.yml', artifact: 'false' };
  const { output, summary } = await action(github, { workspace, inputs });
  expect(output.match(/(?<=^::add-mask::).*/gm)).toEqual(['hunter2']);
  expect(summary).toContain('<secret:replicas>-<secret:user>');
});
