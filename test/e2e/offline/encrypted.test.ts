import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { TestRepository } from '../../rig/git.ts';
import { tokens } from '../../rig/github-comments.ts';
import { startGitHub } from '../../rig/github.ts';
import { pullRequest } from '../../rig/runner.ts';
import { ageKey, SopsWriter } from '../../rig/sops.ts';
import { action } from '../action.ts';
import { folderWith, frameFiles, imka, ok, refused, root } from '../imka.ts';
import { awkwardSecrets, leaksOf, leakyTemplate } from '../secrets.ts';

const [key, otherKey] = [ageKey(), ageKey()];
const sops = new SopsWriter([key]);
const withKey = { SOPS_AGE_KEY: key.file };

const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .flatMap(({ parentPath, name }) => [name, readFileSync(join(parentPath, name), 'utf8')]);

const template = (files, flags = [], env = withKey) =>
  imka(['template', '.', 'prod', ...flags], { cwd: folderWith(files), env });

const environmentOf = async (running) => parse(await ok(running)).services.a.environment;

async function inAction(repository, commits, inputs, env = {}) {
  const github = await startGitHub();
  const all = {
    frame: '.',
    deployment: 'prod',
    'github-token': commits.fork ? tokens.fork : tokens.workflow,
    ...inputs,
  };
  const ending = await action(github, { workspace: repository.dir, trigger: pullRequest(commits), inputs: all }, env);
  const comments = github.comments.all.map(({ body }) => body);
  const artifacts = github.storage.artifacts.flatMap((artifact) => Object.values(github.storage.filesOf(artifact)));
  const onRunner = filesIn(github.dir);
  await github.stop();
  return { ...ending, seen: [ending.log, ...onRunner, ...comments, ...artifacts.map(String)] };
}

/** A frame with an encrypted file in every place, each with a secret of its own. */
function everywhere(secrets: string[]) {
  const [values, given, secret, set, variables, service, whole, included, config, nested, file] = secrets;
  const quoted = (text) => `'${text.replace(/['\\\n]/g, '')}'`;
  const more = `include: [{ path: included.yml, env_file: included.env }]
services:
  more:
    image: a
    env_file: [service.json, whole.enc]
    environment: { GIVEN: {{ given | quote }}, SECRET: {{ secret | quote }}, SET: {{ set | quote }}, VAR: "\${VAR}" }
    configs: [config, { type: imka, source: folder, target: /folder, template: { enabled: true } }]
    secrets: [file]
configs: { config: { file: config.yml } }
secrets: { file: { file: file.pem } }`;
  return {
    ...leakyTemplate({ image: 'a' }),
    'frame.yml': 'name: shop\ncompose_templates: [stack.yml.j2, more.yml.j2]',
    'more.yml.j2': more,
    'included.yml': 'services: { included: { image: a, user: "${NAME}" } }',
    'values.yml': sops.yaml({ db: { password: values }, login: values }),
    'given.json': sops.json({ given }),
    'secret.env': sops.dotenv({ secret }),
    'set.txt': sops.binary(set),
    'variables.env': sops.dotenv({ VAR: quoted(variables) }),
    'service.json': sops.json({ SERVICE: service }),
    'whole.enc': sops.binary(`WHOLE=${quoted(whole)}\n`),
    'included.env': sops.dotenv({ NAME: quoted(included) }),
    'config.yml': sops.yaml({ [`# ${config.replaceAll('\n', '')}`]: '', config }),
    'folder/nested': sops.binary(`{% raw %}${nested}{% endraw %} {{ deployment }}`),
    'file.pem': sops.binary(file),
    'hooks/post-values': { executable: '#!/bin/sh\necho "$1" >&2; cat >&2; env >&2' },
  };
}

test.each([1, 2])('shows neither plain text nor the key, wherever an encrypted file stands (%#)', async (seed) => {
  const [old, now] = [awkwardSecrets(11, seed), awkwardSecrets(11, seed + 100)];
  const repository = TestRepository.create(folderWith());
  const [base, head] = [repository.commit(everywhere(old)), repository.commit(everywhere(now))];
  const [out, home] = [folderWith(), folderWith()];
  const flags = '-f given.json --secret-values secret.env --set-file set=set.txt --env-file variables.env'.split(' ');
  const env = { ...withKey, HOME: home, TMPDIR: home };
  const run = (verb, ...more) => imka([verb, '.', 'prod', ...flags, ...more], { cwd: repository.dir, env });

  const { services } = parse(await ok(run('template', '--show-secrets')));
  const arrived = JSON.stringify(services);
  expect(now.slice(0, 8).filter((secret) => leaksOf(secret, [arrived]).length === 0)).toEqual([]);

  const verbs = [
    ['values', '--explain'],
    ['template', '--output-dir', out],
    ['lint', '-o', 'json'],
    ['diff', '--base', base, '--debug'],
  ];
  const runs = await Promise.all(verbs.map(([verb, ...more]) => run(verb, ...more)));
  expect(runs.map(({ code }) => code)).toEqual([0, 0, 0, 0]);

  const inputs = {
    values: 'given.json',
    'secret-values': 'secret.env',
    'set-file': 'set=set.txt',
    'env-file': 'variables.env',
    'sops-age-key': key.file,
  };
  const step = await inAction(repository, { base, head }, inputs, { COPY: key.secret });
  expect(step.outputs.status).toBe('changed');

  repository.commit({ 'folder/nested': sops.binary(`{{ nope.x }} ${now[9]}`) });
  const { output: broken } = await run('template', '--debug');
  expect(broken).toContain('folder/nested:1:4: this fails');

  const seen = [...runs.map(({ output }) => output), ...step.seen, broken, ...filesIn(out), ...filesIn(home)];
  expect([...old, ...now].flatMap((secret) => leaksOf(secret, seen))).toEqual([]);
  expect(seen.filter((text) => text.includes(key.secret.slice(16)) || /SOPS_AGE_KEY=|COPY=/.test(text))).toEqual([]);
});

describe('a pull request', () => {
  const stack = `services:
  db: { image: a, secrets: [password], ports: ["{{ db.port }}:80"] }
  web: { image: a, env_file: web.env }
  idle: { image: a, secrets: [token] }
secrets:
  password: { content: {{ db.password | quote }} }
  token: { content: {{ token | quote }} }`;
  const before = { db: { password: 'first-password', port: 5432 }, token: 'same-token', gone: 'old-value' };
  const after = { db: { password: 'second-password', port: 5432 }, token: 'same-token', fresh: 'new-value' };
  const inputs = { values: 'prod.sops.yml' };

  function propose(files) {
    const repository = TestRepository.create(folderWith());
    const encrypted = { 'prod.sops.yml': sops.yaml(before), 'web.env': sops.dotenv({ A: 'web-secret' }) };
    return { repository, base: repository.commit(frameFiles(stack, encrypted)), head: repository.commit(files) };
  }

  test.each([
    ['with no key', {}],
    ['even where the step has the key', { 'sops-age-key': key.file }],
  ])('from a fork names the changed keys and the services, and shows no value, %s', async (_, more) => {
    const { repository, ...commits } = propose({ 'prod.sops.yml': sops.yaml(after) });
    const step = await inAction(repository, { ...commits, fork: true }, { ...inputs, ...more });
    expect([step.code, step.outputs.status]).toEqual([0, 'changed']);
    const summary = step.summary.replaceAll('\\', '');
    expect(summary).toContain('prod.sops.yml: changed db.password; added fresh; removed gone.');
    expect(summary).toContain('Unchanged: `web`, `idle`.');
    // Not even the lines that tell the runner what to mask hold a value: nothing was decrypted.
    expect([step.output, ...step.seen].join()).not.toMatch(/-password|same-token|-value\b|web-secret|ENC\[/);
  });

  test('needs no key for variables that stand in paths, durations and keywords', async () => {
    const variables = {
      DATA: '/srv/data',
      GRACE: '30s',
      POLICY: 'always',
      STAGE: 'prod',
      MEMORY: '512M',
      PORT: '8080',
    };
    const web = {
      image: 'a',
      volumes: ['${DATA}:/data', { type: 'bind', source: '${DATA}/logs', target: '/logs' }],
      stop_grace_period: '${GRACE}',
      restart: '${POLICY}',
      env_file: '${STAGE}.env',
      ports: ['${PORT}:80'],
      mem_limit: '${MEMORY}',
      configs: ['app', './${STAGE}.env:/b'],
    };
    const compose = { services: { web, idle: { image: 'a' } }, configs: { app: { file: './${STAGE}.env' } } };
    const repository = TestRepository.create(folderWith());
    const base = repository.commit({
      'compose.yml': JSON.stringify(compose),
      'prod.env': 'A=1',
      '.env': sops.dotenv(variables),
    });
    const head = repository.commit({ '.env': sops.dotenv({ ...variables, GRACE: '1m' }) });
    for (const more of [{}, { 'sops-age-key': key.file }]) {
      const { code, log, summary } = await inAction(repository, { base, head }, { frame: 'compose.yml', ...more });
      expect(code, log).toBe(0);
      expect(summary).toMatch(/changed GRACE[^]*`web` \| 🟡 update[^]*Unchanged: `idle`/);
    }
  });

  test.each([
    ['include', { include: ['${STAGE}.yml'] }, { depends_on: ['db'], secrets: ['token'], networks: ['back'] }],
    ['include with an env file', { include: [{ path: 'prod.yml', env_file: '${STAGE}.env' }] }, {}],
    ['extends', {}, { image: undefined, extends: { file: '${STAGE}.yml', service: 'db' } }],
    ['the name in extends', {}, { extends: { file: 'prod.yml', service: '${BASE}' } }],
  ])('compares what it can, and says so, when a variable in %s is encrypted', async (_, top, keys) => {
    const compose = (tag) => ({ ...top, services: { web: { image: 'a', ...keys }, api: { image: `api:${tag}` } } });
    const other = { services: { db: { image: 'db' } }, secrets: { token: { external: true } }, networks: { back: {} } };
    const repository = TestRepository.create(folderWith());
    const base = repository.commit({
      'compose.yml': JSON.stringify(compose(1)),
      'prod.yml': JSON.stringify(other),
      'prod.env': 'A=1',
      '.env': sops.dotenv({ STAGE: 'prod', BASE: 'db' }),
    });
    repository.commit({ 'prod.yml': JSON.stringify({ ...other, services: { db: { image: 'db:2' } } }) });
    const unseen = imka(['diff', 'compose.yml', 'shop', '--base', base, '--strict', '-o', 'json'], {
      cwd: repository.dir,
    });
    expect(JSON.parse(await ok(unseen))).toMatchObject({ changed: true, notes: [expect.stringContaining('more may')] });

    const head = repository.commit({ 'compose.yml': JSON.stringify(compose(2)) });
    for (const more of [{}, { 'sops-age-key': key.file }]) {
      const { code, log, summary } = await inAction(repository, { base, head }, { frame: 'compose.yml', ...more });
      expect(code, log).toBe(0);
      expect([summary.includes('+image: api:2'), summary.includes('more may')]).toEqual([true, !more['sops-age-key']]);
    }
  });

  test('needs no key for a file of variables whose names are encrypted too', async () => {
    const web = { image: 'a', volumes: ['${DATA}:/data'], environment: { A: '${TOKEN:?}' }, restart: '${POLICY}' };
    const compose = (tag) => JSON.stringify({ services: { web, api: { image: `api:${tag}` } } });
    const repository = TestRepository.create(folderWith());
    const base = repository.commit({
      'compose.yml': compose(1),
      'prod.enc': sops.binary('DATA=/srv/data\nTOKEN=hunter2\nPOLICY=always\n'),
    });
    const head = repository.commit({ 'compose.yml': compose(2) });
    const step = await inAction(repository, { base, head }, { frame: 'compose.yml', 'env-file': 'prod.enc' });
    expect(step.code, step.log).toBe(0);
    expect(step.summary).toMatch(/`api` \| 🟡 update[^]*Unchanged: `web`/);
  });

  test("does not fail without the key because a database's path was encrypted again", async () => {
    const compose = 'services: { db: { image: postgres, volumes: ["${DATA}:/var/lib/postgresql/data"] } }';
    const repository = TestRepository.create(folderWith());
    const base = repository.commit({ 'compose.yml': compose, '.env': sops.dotenv({ DATA: '/srv/data' }) });
    repository.commit({ '.env': new SopsWriter([key, otherKey]).dotenv({ DATA: '/srv/data' }) });
    expect(await ok(imka(['diff', 'compose.yml', 'db', '--base', base], { cwd: repository.dir }))).toContain(
      'changed DATA',
    );
  });

  test('leaves an image alone that shares a word with an encrypted variable', async () => {
    const db = (tag, more = '') => `services: { db: { image: "postgres:${tag}", env_file: db.env ${more} } }`;
    const repository = TestRepository.create(folderWith());
    const encrypted = sops.dotenv({ POSTGRES_USER: 'postgres', POSTGRES_PASSWORD: 'hunter2' });
    const base = repository.commit({ 'compose.yml': db(16), 'db.env': encrypted });
    const head = repository.commit({ 'compose.yml': db(17, ', volumes: [/srv:/var/lib/postgresql]') });
    const { log, summary, output } = await inAction(
      repository,
      { base, head },
      { frame: 'compose.yml', 'sops-age-key': key.file },
    );
    for (const text of [log, summary])
      expect(text).toMatch(/-image: postgres:16\s+\+image: postgres:17[^]*lib\/postgresql/);
    expect(output.match(/(?<=^::add-mask::)(postgres|hunter2)$/gm)).toEqual(['hunter2']);
  });

  test('shows no change for content that was only encrypted again, given the key', async () => {
    const { repository, base } = propose({ 'prod.sops.yml': new SopsWriter([key, otherKey]).yaml(before) });
    const diff = async (env) => {
      const args = ['diff', '.', 'prod', '-f', 'prod.sops.yml', '--base', base, '-o', 'json'];
      return JSON.parse(await ok(imka(args, { cwd: repository.dir, env })));
    };
    expect(await diff(withKey)).toMatchObject({ changed: false, notes: [] });
    const unsure = { changed: true, notes: [expect.stringContaining('only encrypted again also counts as changed')] };
    expect(await diff({})).toMatchObject(unsure);
  });

  test('that replaces the key is still compared with its base', async () => {
    const renewed = new SopsWriter([otherKey]);
    const files = { 'prod.sops.yml': renewed.yaml(before), 'web.env': renewed.dotenv({ A: 'web-secret' }) };
    const { repository, base } = propose(files);
    const args = ['diff', '.', 'prod', '-f', 'prod.sops.yml', '--base', base];
    const text = await ok(imka(args, { cwd: repository.dir, env: { SOPS_AGE_KEY: otherKey.secret } }));
    expect([text.includes('3 to update'), text.includes('does not render')]).toEqual([true, false]);
  });
});

test('keeps an encrypted file in its place among the values, and what it leaves open an ordinary value', async () => {
  const files = frameFiles('', {
    'a.yml': sops.yaml({ a: '{{ x }}', b: 'lost', c: 'lost', url_unencrypted: 'https://{{ deployment }}' }),
    'b.yml': 'b: later',
    's.yml': sops.yaml({ pin: '0123', user_unencrypted: 'admin' }),
  });
  const args = 'values . prod -f a.yml -f b.yml --set c=flag --secret-values s.yml'.split(' ');
  const values = async (...more) => parse(await ok(imka([...args, ...more], { cwd: folderWith(files), env: withKey })));
  const open = { b: 'later', c: 'flag', url_unencrypted: 'https://prod', user_unencrypted: 'admin' };
  expect(await values()).toMatchObject({ ...open, a: '<secret:a>', pin: '<secret:pin>' });
  expect(await values('--show-secrets')).toMatchObject({ ...open, a: '{{ x }}', pin: '0123' });
});

test('reads an encrypted env file as it would the plain one, and the values of a YAML one as they are', async () => {
  const awkward = ' a "b" $c \\n #d\n\'e\'';
  const cwd = folderWith({
    'compose.yml': 'services: { a: { image: a, env_file: [a.env, b.yml], environment: { D: "${D}" } } }',
    'a.env': sops.dotenv({ A: '"a b" # why', 'export B': "'$x'", E_unencrypted: 'open' }),
    'b.yml': sops.yaml({ C: awkward, N: 1, T: true }),
    '.env': sops.dotenv({ D: 'from-dot-env' }),
  });
  const run = (...flags) => environmentOf(imka(['template', 'compose.yml', 'p', ...flags], { cwd, env: withKey }));
  expect(await run('--show-secrets')).toEqual({
    ...{ A: 'a b', B: '$$x', C: awkward.replace('$', '$$$$'), D: 'from-dot-env' },
    ...{ N: '1', T: 'true', E_unencrypted: 'open' },
  });
  expect(await run()).toMatchObject({ A: '<secret:A>', B: '<secret:B>', D: '<secret:D>', E_unencrypted: 'open' });
});

test('keeps the "$" of an encrypted password that names no variable, and says why one in braces is lost', async () => {
  const cwd = folderWith({
    'compose.yml': 'services: { a: { image: a, env_file: a.env } }',
    'a.env': sops.dotenv({ A: 'pa$sw0rd', B: 'db://$A', C: 'a$$b', D: 'pa${sw0rd}' }),
  });
  const run = (...flags) => imka(['template', 'compose.yml', 'p', ...flags], { cwd, env: withKey });
  expect(await environmentOf(run('--show-secrets'))).toEqual({
    A: 'pa$$sw0rd',
    B: 'db://pa$$sw0rd',
    C: 'a$$b',
    D: 'pa',
  });
  expect((await run()).stderr).toMatch(/a.env:4:1: a "\$" in a secret value starts a variable.*\n.*single quotes/);
});

test('decrypts a file that a template or a value reads', async () => {
  const printing = (text) => `services: { a: { image: a, environment: { A: ${text} } } }`;
  const included = frameFiles(printing('"{% include \'x\' %}-{{ v }}"'), {
    'values.yml': `v: "{% include 'y' %}"`,
    x: sops.binary('hunter2'),
    y: sops.binary('hunter3'),
  });
  const got = frameFiles(
    printing('{{ .Files.Get "x" | b64enc }}'),
    { x: sops.binary('hunter2') },
    { manifest: 'template_engine: go' },
  );
  const runs = [included, got].flatMap((files) => [template(files, ['--show-secrets']), template(files)]);
  expect((await Promise.all(runs.map(environmentOf))).map(({ A }) => A)).toEqual([
    ...['hunter2-hunter3', '<secret:x>-<secret:y>'],
    ...[btoa('hunter2'), btoa('<secret:x>')],
  ]);
});

test('does not hold a stand-in against the schema', async () => {
  const schema = { properties: { port: { type: 'integer', maximum: 9999 }, pw: { pattern: '^x+$' } } };
  const files = frameFiles('services: { a: { image: a, deploy: { replicas: {{ port }} } } }', {
    'values.yml': sops.yaml({ port: 80, pw: 'xxxxxxxx' }),
    'values.schema.json': JSON.stringify(schema),
  });
  expect(await template(files, [], {})).toMatchObject({ code: 0, stderr: expect.stringContaining('no age key') });
});

test('stops for a missing key where plain text is asked for, and always for a wrong or broken one', async () => {
  const files = frameFiles('services: { a: { image: a } }', { 'values.yml': sops.yaml({ pw: 'hunter2' }) });
  expect(await refused(template(files, [], { SOPS_AGE_KEY: key.secret.slice(0, -1) }))).toMatch(
    new RegExp(`values.yml: .*SOPS_AGE_KEY.*cut off[^]*${key.recipient}`),
  );
  expect(await refused(template(files, ['--show-secrets'], {}))).toContain(key.recipient);
  expect(await refused(template(files, [], { SOPS_AGE_KEY: otherKey.secret }))).toContain('does not fit');
});

test('keeps the key from templates and substitution, under any name', async () => {
  const files = frameFiles(
    'services: { a: { image: a, environment: ["A=${SOPS_AGE_KEY-no}${COPY-no}${OTHER:+yes}"] } }',
  );
  const env = { ...withKey, COPY: key.secret, OTHER: otherKey.secret };
  expect(await environmentOf(template(files, ['--show-secrets'], env))).toEqual({ A: 'nonoyes' });
});

describe('a frame from git', () => {
  const encrypted = sops.yaml({ pw: 'hunter2' });
  const run = (files, ...flags) => {
    const repository = TestRepository.create(folderWith());
    repository.commit(files);
    const frame = `git+${pathToFileURL(repository.dir)}`;
    const cwd = folderWith({ 'values.yml': encrypted });
    return imka(['template', frame, 'prod', '--show-secrets', ...flags], { cwd, env: withKey });
  };
  const printing = 'services: { a: { image: a, environment: { A: {{ pw | quote }} } } }';

  test.each([
    ['values', frameFiles(printing, { 'values.yml': encrypted })],
    ['env file', frameFiles('services: { a: { image: a, env_file: x } }', { x: encrypted })],
    ['config', frameFiles('services: { a: { image: a, configs: ["./x:/x"] } }', { x: encrypted })],
  ])('cannot have its own %s decrypted, unless that is allowed', async (_, files) => {
    expect(await refused(run(files, '-f', 'values.yml'))).toContain('wants this file to be decrypted [decrypt]');
    await ok(run(files, '--allow', 'decrypt'));
  });

  test('gets the values of a file that the user names', async () => {
    expect(await environmentOf(run(frameFiles(printing), '-f', 'values.yml'))).toEqual({ A: 'hunter2' });
  });
});

test("keeps a fork's frame from a key file in the checkout", async () => {
  const repository = TestRepository.create(folderWith());
  const base = repository.commit(frameFiles('services: { a: { image: a } }'));
  const head = repository.commit(frameFiles('services: { a: { image: a, configs: ["./key.txt:/x"] } }'));
  repository.write({ 'key.txt': key.file });
  const step = await inAction(repository, { base, head, fork: true }, {}, { SOPS_AGE_KEY_FILE: 'key.txt' });
  expect([step.code, step.log]).toEqual([1, expect.stringContaining('which holds your age key')]);
  expect(step.seen.join()).not.toContain(key.secret);
});

describe('ciphertext', () => {
  const [line] = sops.dotenv({ PW: 'hunter2' }).split('\n');

  test.each([
    ['an env file without its metadata', 'env_file: x', line],
    ['an INI file', 'configs: ["./x:/x"]', `[db]\n${line}\n[sops]\nversion = 3.9.0`],
  ])('in %s is an error', async (_, use, x) => {
    const cwd = folderWith(frameFiles(`services: { a: { image: a, ${use} } }`, { x }));
    expect(await refused(imka(['lint', '.'], { cwd, env: withKey }))).toContain('still encrypted [ciphertext]');
  });

  test('is mounted as it is where that is allowed', async () => {
    const [x, out] = [sops.yaml({ pw: 'hunter2' }), folderWith()];
    const files = frameFiles('services: { a: { image: a, configs: ["./x:/x"] } }', { x });
    await ok(template(files, ['--allow', 'ciphertext', '--output-dir', out]));
    expect(filesIn(join(out, 'configs'))[1]).toBe(x);
  });
});

test('init copies an encrypted file as it is', async () => {
  const encrypted = sops.dotenv({ PW: 'hunter2' });
  const cwd = folderWith({ 'compose.yml': 'services: { a: { image: a, env_file: a.env } }', 'a.env': encrypted });
  await ok(imka(['init', 'shop', '--from', 'compose.yml'], { cwd, env: withKey }));
  expect(readFileSync(join(cwd, 'shop/a.env'), 'utf8')).toBe(encrypted);
});

test('the example renders with no key, and with a file that is encrypted anew', async () => {
  const run = (file, env) =>
    imka(['lint', '.', 'prod', '-f', file, '--strict'], { cwd: join(root, 'examples/secrets'), env });
  await ok(run('production.sops.yml', {}));
  await ok(run(join(folderWith({ own: sops.yaml({ db: { password: 'hunter2' } }) }), 'own'), withKey));
});
