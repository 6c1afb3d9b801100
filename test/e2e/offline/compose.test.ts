import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { TestRepository } from '../../rig/git.ts';
import { folderWith, imka, ok, refused, write } from '../imka.ts';

const compose = (keys: string, rest = '') => `services:\n  web: {image: app, ${keys}}\n${rest}`;
const run = (files, args: string[], options = {}) => imka(args, { cwd: folderWith(files), ...options });
const lint = (files, ...flags: string[]) => run(files, ['lint', 'compose.yml', ...flags]);

test('init writes the converted binds into a frame that renders as the Compose file does', async () => {
  const cwd = folderWith({
    'compose.yml': `services:
  web:
    extends: { file: base/common.yml, service: base }
    volumes:
      - ./bin:/app/bin:ro # scripts
      - ./data:/data
`,
    'base/common.yml': 'services:\n  base:\n    image: app\n    volumes: [./app.conf:/etc/app.conf, ./logs:/logs]\n',
    'base/app.conf': 'a {{ b }}',
    'bin/start': '#!/bin/sh',
    'bin/notes': 'text',
  });
  chmodSync(join(cwd, 'bin/start'), 0o755);
  await ok(imka(['init', 'shop', '--from', 'compose.yml', '--convert-binds'], { cwd }));
  expect(readFileSync(join(cwd, 'shop/stack.yml.j2'), 'utf8')).toContain('./bin/start:/app/bin/start:0755');
  expect(await ok(imka(['lint', 'shop', '--deny', 'all'], { cwd }))).toContain('no findings');

  const direct = await ok(imka(['template', 'compose.yml', 'shop-prod', '--convert-binds'], { cwd }));
  expect(parse(await ok(imka(['template', 'shop', 'prod'], { cwd })))).toEqual(parse(direct));
});

test('init writes nothing if an edit would reach a service that has no such bind', async () => {
  const text = 'services:\n  a: &a {image: a, volumes: [./f:/f]}\n  b: {<<: *a, volumes: [/srv:/f]}\n';
  const cwd = folderWith({ 'compose.yml': text, f: 'x' });
  const output = await refused(imka(['init', 'shop', '--from', 'compose.yml', '--convert-binds'], { cwd }));
  expect(output).toContain('b shares its keys with another service');
  expect(existsSync(join(cwd, 'shop'))).toBe(false);
});

test('init drops the loopback ports, unless they stand in a file that it cannot change', async () => {
  const cwd = folderWith({
    'compose.yml': compose('ports: ["127.0.0.1:5432:5432", "80:80"]', '  b: {image: b, ports: ["[::1]:1:1"]}'),
  });
  const { stderr } = await imka(['init', 'shop', '--from', 'compose.yml'], { cwd });
  expect(stderr).toMatch(/5432\/tcp is left out.*\[dropped-port\]/);
  const { services } = parse(readFileSync(join(cwd, 'shop/stack.yml.j2'), 'utf8'));
  expect(services).toEqual({ web: { image: 'app', ports: ['80:80'] }, b: { image: 'b' } });

  write(cwd, { 'main.yml': 'include: [compose.yml]' });
  const inPlace = await imka(['init', '.', '--from', 'main.yml'], { cwd });
  expect([inPlace.code, inPlace.stderr]).toEqual([0, expect.stringContaining('[host-ip-port]')]);
});

test('one lint names the mistakes, the findings that are errors and the missing files', async () => {
  const files = {
    'compose.yml': compose(
      'ports: ["127.0.0.1:1:1"], configs: [./nope:/a]',
      '  a: {image: a, restart: never}\n  b: {}',
    ),
  };
  const errors = async (...flags) => (await refused(lint(files, ...flags))).match(/^error: .*/gm);
  const mistakes = ['services.a.restart', 'services.b', '"nope"'].map((words) => expect.stringContaining(words));
  expect(await errors()).toEqual([expect.stringContaining('1/tcp'), ...mistakes]);
  expect(await errors('--drop-loopback-ports')).toEqual(mistakes);
});

test('.env chooses the profiles, and the other settings of Compose are reported', async () => {
  const files = {
    'compose.yml': compose('', '  extra: {image: app, profiles: [full]}'),
    '.env': 'COMPOSE_PROFILES=full\nCOMPOSE_FILE=compose.yml:more.yml\nCOMPOSE_PROJECT_NAME=old\n',
  };
  const { stdout, stderr } = await run(files, ['template', 'compose.yml', 'shop', '--strict']);
  expect(Object.keys(parse(stdout).services)).toEqual(['web', 'extra']);
  expect(stderr).toMatch(/COMPOSE_PROJECT_NAME.*\[compose-setting\][^]*COMPOSE_FILE.*\[compose-setting\]/);
});

test('an override file that Compose would read is pointed out until it is named', async () => {
  const files = { 'compose.yml': compose(''), 'compose.override.yml': compose('user: me') };
  expect((await lint(files)).stderr).toContain('pass --compose-file compose.override.yml');
  expect(await ok(lint(files, '-c', 'compose.override.yml'))).toContain('no findings');
});

test('what Docker would read otherwise passes --strict, and fails --deny', async () => {
  const files = { 'compose.yml': compose('user: $U, env_file: a.env'), '.env': 'U=me', 'a.env': 'A="q"' };
  expect(await ok(lint(files, '--strict'))).toContain('0 errors, 2 warnings');
  expect(await refused(lint(files, '--deny', 'all'))).toMatch(/\[ambiguous-text\][^]*\.env supplies U/);
  expect((await lint(files, '--env-file', '.env')).stderr).not.toContain('supplies');
});

test.each([
  ['a port clash', compose('ports: ["80:80", "80:81"]'), 'swarm-refuses'],
  ['no services', 'services: {}', 'empty-stack'],
  ['a secret that is written as empty', compose('secrets: [s]', 'secrets: {s: {content: ""}}'), 'missing-content'],
])('lint fails on %s', async (_, text, rule) => {
  expect(await refused(lint({ 'compose.yml': text }))).toMatch(new RegExp(`^error: .*\\[${rule}\\]`, 'm'));
});

test.each([
  ['printf', ''],
  ['echo', '\n'],
  ['cmd', ' \r\n'],
  ['PowerShell', Buffer.from('\uFEFF\r\n', 'utf16le')],
])('a missing secret that %s wrote to a file is found, and lint goes on', async (_, content) => {
  const files = { 'compose.yml': compose('secrets: [s]', 'secrets: {s: {file: pw.txt}}'), 'pw.txt': content };
  const { code, stderr } = await lint(files);
  expect([code, stderr]).toEqual([0, expect.stringContaining('"pw.txt" is empty or blank [missing-content]')]);
});

test.each([compose('configs: ["/srv/nope.conf:/a"]'), compose('configs: [c]', 'configs: {c: {file: /srv/nope.conf}}')])(
  'a missing file outside the frame is named as typed (%#)',
  async (text) => {
    expect(await refused(lint({ 'compose.yml': text }))).toContain('"/srv/nope.conf" does not exist');
  },
);

test('a frame of "-" is read from standard input, with paths from the working folder', async () => {
  const piped = (input: string, ...flags: string[]) => run({ a: 'x' }, ['template', '-', 'shop', ...flags], { input });
  expect(await ok(piped(compose('configs: [./a:/a]')))).toContain('name: shop_a-');
  expect(await refused(piped(compose('prots: []')))).toContain('standard input:2:');
  expect(await refused(piped(''))).toContain('standard input is empty');
  expect(await refused(piped(compose(''), '-f', '-'))).toContain('more than once');
});

test('a diff against the base warns of changed volume options and of a name on a shared network', async () => {
  const text = (device: string) =>
    compose(
      'volumes: [data:/d], networks: [edge], environment: {URL: "postgres://db/shop"}',
      `  db: {image: db, networks: [edge]}
volumes: {data: {driver_opts: {type: nfs, device: "${device}"}}}
networks: {edge: {external: true}}`,
    );
  const cwd = folderWith();
  TestRepository.create(cwd).commit({ 'compose.yml': text(':/old') });
  write(cwd, { 'compose.yml': text(':/new') });
  const { stderr } = await imka(['diff', 'compose.yml', 'shop', '--base', 'HEAD'], { cwd });
  expect(stderr).toMatch(/the variable URL uses the name "db".*\[shared-name\]\n.*shop_db/);
  expect(stderr).toMatch(/shop_data keeps the old mount.*driver_opts.device \[volume-changed\]/);
});
