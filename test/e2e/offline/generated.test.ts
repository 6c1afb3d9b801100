import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { TestRepository } from '../../rig/git.ts';
import { tokens } from '../../rig/github-comments.ts';
import { startGitHub } from '../../rig/github.ts';
import { pullRequest } from '../../rig/runner.ts';
import { action } from '../action.ts';
import { folderWith, imka, ok, refused } from '../imka.ts';

const generated = (generate: unknown = 32) => ({ 'x-imka': { generate } });

function composeWith(secrets: object, web = {}) {
  const services = { web: { image: 'web:1', secrets: Object.keys(secrets), ...web } };
  return { 'compose.yml': JSON.stringify({ services, secrets }) };
}

test('a generated secret renders to a name alone, and has no finding', async () => {
  const cwd = folderWith(composeWith({ password: generated() }));
  const { secrets } = parse(await ok(imka(['template', 'compose.yml', 'shop', '--show-secrets'], { cwd })));
  expect(secrets).toEqual({ password: { name: 'shop_password-generated.1', external: true } });
  await ok(imka(['lint', 'compose.yml', 'shop', '--deny', 'all'], { cwd }));
});

test('says what is wrong with each', async () => {
  const secrets = {
    short: generated(0),
    word: generated(true),
    misspelt: { 'x-imka': { generat: 32 } },
    empty: generated(null),
    twice: { ...generated(), environment: 'HOME' },
    outside: { ...generated(), external: true },
    named: { ...generated(), name: 'password' },
    built: generated(),
  };
  const cwd = folderWith({
    Dockerfile: 'FROM scratch',
    ...composeWith(secrets, { image: undefined, build: { context: '.', secrets: ['built'] } }),
  });
  const output = await refused(imka(['lint', 'compose.yml', 'shop'], { cwd }));
  for (const problem of [
    /short.x-imka.generate: "0" is not a valid number[^]*from 8 to 4096/,
    /word.x-imka.generate: "true" is not a valid number/,
    /did you mean "generate"/,
    /empty: it has no content/,
    /twice.environment: a generated secret cannot have environment/,
    /outside.external: a generated secret cannot have external/,
    /named.name: a generated secret cannot have name/,
    /the secret "built" has no content here/,
  ])
    expect(output).toMatch(problem);
});

test('the comment tells of each whether it is new or unchanged', async ({ onTestFinished }) => {
  const github = await startGitHub();
  onTestFinished(() => github.stop());
  const origin = TestRepository.create(folderWith());
  const base = origin.commit(composeWith({ same: generated(), longer: generated(), dropped: generated() }));
  const head = origin.commit(composeWith({ same: generated(), longer: generated(64), added: generated() }));
  const inputs = { frame: 'compose.yml', deployment: 'shop', 'github-token': tokens.workflow };
  const workspace = origin.shallowClone(folderWith()).dir;
  const { code, log } = await action(github, { workspace, trigger: pullRequest({ base, head }), inputs });
  expect(code, log).toBe(0);
  expect(github.comments.all[0].body.replaceAll('\\', '').match(/The (generated )?secret .*/g)).toEqual([
    'The generated secret same is unchanged.',
    'The generated secret longer is unchanged: it keeps the length that it was made with.',
    'The secret added is new. It is generated once, and never shown.',
    'The generated secret dropped is no longer used. It stays until "down --volumes".',
  ]);
  expect(github.comments.all[0].body.match(/^- secret .*/gm)).toEqual(['- secret `added` added']);
});
