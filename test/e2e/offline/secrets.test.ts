import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { TestRepository } from '../../rig/git.ts';
import { tokens } from '../../rig/github-comments.ts';
import { startGitHub } from '../../rig/github.ts';
import { pullRequest } from '../../rig/runner.ts';
import { action } from '../action.ts';
import { folderWith, frameFiles, imka, ok, refused, write } from '../imka.ts';
import { awkwardSecrets, leaksOf, leakyTemplate } from '../secrets.ts';

const brokenTemplates = [
  'services:\n  web:\n    image: {{ db.password }}: [',
  '{{ db.password | upper }}',
  '{{ {}[db.password | upper].x }}',
  'services: { web: { image: a, ports: [{{ db.password | upper | quote }}] } }',
  'services: { web: { image: a, {{ db.password | upper | quote }}: 1 } }',
  '{{ missing | mandatory(db.password | b64encode) }}',
];

test.each(awkwardSecrets(6, 4))('shows no secret in any verb that needs no swarm (%#)', async (secret) => {
  const repository = TestRepository.create(folderWith());
  const hook = { executable: '#!/bin/sh\necho "$1" >&2; cat >&2' };
  const base = repository.commit(frameFiles('services: { web: { image: a } }'));
  const head = repository.commit({ ...leakyTemplate({ image: 'a' }), 'hooks/post-values': hook });
  const secrets = join(folderWith({ 's.yml': JSON.stringify({ db: { password: secret } }) }), 's.yml');
  const run = (...args) => imka([...args, '--secret-values', secrets], { cwd: repository.dir });
  const out = folderWith();

  const verbs = [
    ['values'],
    ['values', '--explain'],
    ['template'],
    ['template', '--output-dir', out],
    ['lint', '-o', 'json'],
    ['diff', '--base', base],
    ['diff', '--base', base, '-o', 'json'],
  ];
  const runs = await Promise.all(verbs.map(([verb, ...flags]) => run(verb, '.', 'prod', ...flags)));
  expect(runs.map(({ code }) => code)).toEqual(verbs.map(() => 0));
  const seen = runs.map(({ output }) => output);
  seen.push(
    ...readdirSync(join(out, 'configs')).flatMap((name) => [name, readFileSync(join(out, 'configs', name), 'utf8')]),
  );
  expect(parse(await ok(run('values', '.', 'prod', '--show-secrets'))).db.password).toBe(secret);

  const github = await startGitHub();
  const inputs = {
    frame: '.',
    deployment: 'prod',
    'secret-envs': 'db.password=SECRET',
    'github-token': tokens.workflow,
  };
  const inAction = async () => {
    const { log, summary, outputs } = await action(
      github,
      { workspace: repository.dir, trigger: pullRequest({ base, head }), inputs },
      { SECRET: secret },
    );
    seen.push(log, summary, JSON.stringify(outputs), github.comments.all[0].body);
    return outputs.status;
  };
  expect(await inAction()).toBe('changed');
  seen.push(...Object.values(github.storage.filesOf(github.storage.artifacts[0])).map(String));
  for (const template of brokenTemplates) {
    write(repository.dir, { 'stack.yml.j2': template });
    seen.push((await run('template', '.', 'prod', '--strict', '--debug')).output);
  }
  expect(await inAction()).toBe('failed');
  await github.stop();
  expect(leaksOf(secret, seen)).toEqual([]);
});

const run = (template, secret, ...args) =>
  imka(['template', '.', 'prod', '--secret-env', 'pw=PW', ...args], {
    cwd: folderWith(frameFiles(template)),
    env: { PW: secret },
  });

test('warns about a secret value outside a Swarm secret, and hides nothing else', async () => {
  const { stdout, stderr } = await run(
    'services: { db: { image: postgres, environment: { A: {{ pw | quote }}, B: "${PW}" } } }',
    'postgres',
  );
  expect(parse(stdout).services.db).toEqual({ image: 'postgres', environment: { A: '<secret:pw>', B: '<secret:PW>' } });
  expect(stderr).toContain(
    'a secret value lands in services.db.environment.A, services.db.environment.B [exposed-secret]',
  );
});

test('copes with templates that decode a secret, or need it to be a number', async () => {
  const decoded = 'services: { db: { image: a, environment: { A: {{ (pw | b64decode | from_json).key | quote }} } } }';
  expect(await ok(run(decoded, btoa('{"key": "hunter2"}')))).not.toContain('hunter2');
  expect(await ok(run('services: { db: { image: a, ports: ["{{ pw }}:80"] } }', '48151'))).not.toContain('48151');
});

test('shows the rest of a stack that has a secret in a port, and goes on naming its configs as confidential', async () => {
  const template =
    'services: { db: { image: a, ports: ["{{ pw }}:80"], configs: [c] } }\nconfigs: { c: { content: x } }';
  const { services, configs } = parse(await ok(run(template, '48151')));
  expect([services.db.image, configs.c.name]).toEqual(['a', 'shop-prod_c-xxxxxxxxxxxx']);
});

test('excuses a template for a secret that is not at hand, but for nothing else', async () => {
  const template = (user) => `services:\n  a:\n    image: a\n    user: {{ ${user} | quote }}\n`;
  expect(await ok(run(template('(pw | from_json).user'), ''))).toContain('<secret:derived>');
  expect(await refused(run(template('dtabase.user'), ''))).toContain('"dtabase" is undefined');
});

test('keeps a secret as it was typed, and quotes nothing from a broken secret file', async () => {
  const cwd = folderWith({
    ...frameFiles(''),
    'good.yml': 'pin: 0123\ntext: "{{ not rendered }}"',
    'bad.yml': 'password: *hunter2',
  });
  expect(
    parse(await ok(imka(['values', '.', 'p', '--secret-values', 'good.yml', '--show-secrets'], { cwd }))),
  ).toMatchObject({ pin: '0123', text: '{{ not rendered }}' });
  const output = await refused(imka(['values', '.', 'p', '--secret-values', 'bad.yml'], { cwd }));
  expect([output.includes('bad.yml:1'), output.includes('hunter2')]).toEqual([true, false]);
});

test('refuses to export a secret value', async () => {
  const cwd = folderWith(
    frameFiles('services: { a: { image: a } }', {}, { manifest: 'exports: { a: "{{ pw | b64encode }}" }' }),
  );
  expect(await refused(imka(['lint', '.', '--secret-env', 'pw=PW'], { cwd, env: { PW: 'hunter2' } }))).toContain(
    'must not hold a secret value',
  );
});

test.each([`name: "pw-{{ (pw | hash('sha256'))[:32] }}"`, 'labels: { a: {{ pw | quote }} }'])(
  'refuses a secret in the public %s',
  async (key) => {
    expect(
      await refused(run(`services: { a: { image: a } }\nsecrets: { s: { content: x, ${key} } }`, 'hunter2')),
    ).toContain('depends on a secret value');
  },
);

test('quotes no part of a secret in a finding, and does not cut one at " #"', async () => {
  const template = (print) => `services:\n  a:\n    image: a\n    environment:\n      A: ${print}\n`;
  expect((await run(template('{{ pw | safe }}'), 'Tr0ub$ador3xyz')).output).not.toContain('ador3xyz');
  expect(parse(await ok(run(template('{{ pw }} # note'), 'abc #def', '--show-secrets'))).services.a.environment.A).toBe(
    'abc #def',
  );
});

test('hides a secret that the base, or another variable, holds in the open', async () => {
  const repository = TestRepository.create(folderWith());
  repository.commit(frameFiles('services: { a: { image: a, environment: [A=hunter2] } }'));
  repository.commit(frameFiles('services: { a: { image: a, user: "${COPY}" } }'));
  const options = { cwd: repository.dir, env: { PW: 'hunter2', COPY: 'x:hunter2' } };
  const outputs = await Promise.all(
    [['diff', '--base', 'HEAD^'], ['template']].map((verb) =>
      ok(imka([...verb, '.', 'prod', '--secret-env', 'pw=PW'], options)),
    ),
  );
  expect(outputs).toEqual([expect.stringContaining('-  A: ***'), expect.stringContaining('<secret:COPY>')]);
});
