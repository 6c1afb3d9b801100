import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { TestRepository } from '../../rig/git.ts';
import { run } from '../../rig/programs.ts';
import { cli, folderWith, frameFiles, imka, ok, refused, root, start } from '../imka.ts';

const web = (rest = '') => `services:\n  web:\n    image: a\n${rest}`;
const inFolder = (files, ...args) => imka(args, { cwd: folderWith(files) });

test('merges templates in order, and skips one that renders to nothing', async () => {
  const files = {
    'frame.yaml': 'name: shop\ncompose_templates: [a.j2, b.j2, c.j2]',
    'a.j2': `version: "3.9-imka/v1"\n${web('    command: [a, b]\n    environment: { A: "1" }\n    labels: { a: b }')}`,
    'b.j2': '{% if false %}broken: [{% endif %}',
    'c.j2': 'services: { web: { command: [c], environment: { B: "{{ deployment }}" }, labels: {} } }',
  };
  const { services } = JSON.parse(await ok(inFolder(files, 'template', '.', 'prod', '-o', 'json')));
  expect(services.web).toEqual({ image: 'a', command: ['c'], environment: { A: '1', B: 'prod' } });
});

test('writes a stack that Docker accepts, with its configs beside it', async () => {
  const entry =
    '    configs: [{ type: imka, source: site, target: /srv, template: { enabled: true, black_list: ["*.txt"], white_list: [b.txt], drop_extension: true } }]';
  const cwd = folderWith(frameFiles(web(entry), { 'site/a.conf.j2': '{{ deployment }}\n', 'site/b.txt': '{{ raw }}' }));
  await ok(imka(['template', '.', 'prod', '--output-dir', 'out'], { cwd }));
  const configs = readdirSync(join(cwd, 'out/configs'));
  expect(configs).toEqual([
    expect.stringMatching(/^shop-prod_site_a.conf.j2-\w{12}$/),
    expect.stringMatching(/^shop-prod_site_b.txt-\w{12}$/),
  ]);
  expect(configs.map((name) => readFileSync(join(cwd, 'out/configs', name), 'utf8'))).toEqual(['prod\n', '{{ raw }}']);
  const judged = parse(await run('docker', ['stack', 'config', '-c', 'out/stack.yml'], { cwd }));
  expect(judged.services.web.configs.map(({ target }) => target)).toEqual(['/srv/a.conf', '/srv/b.txt']);
});

test('keeps apart files whose names in Swarm would be alike', async () => {
  const template = `${web('    configs: [./site:/one, { source: site, target: /two }, ./site_a:/three]')}\nconfigs: { site: { file: other } }`;
  const cwd = folderWith(frameFiles(template, { 'site/a': 'one', 'other/a': 'two', site_a: 'three' }));
  await ok(imka(['template', '.', 'prod', '--output-dir', 'out'], { cwd }));
  const { services, configs } = parse(readFileSync(join(cwd, 'out/stack.yml'), 'utf8'));
  const mounted = services.web.configs.map(({ source, target }) => [
    target,
    readFileSync(join(cwd, 'out', configs[source].file), 'utf8'),
  ]);
  expect(Object.fromEntries(mounted)).toEqual({ '/one/a': 'one', '/two/a': 'two', '/three': 'three' });
});

test('reads a Compose file with .env, further files and profiles, under the name of the deployment', async () => {
  const files = {
    'compose.yml': 'services: { web: { image: "a:${TAG}${MORE}" }, tool: { image: b, profiles: [ops] } }',
    '.env': 'TAG=1\nMORE=x',
    'prod.env': 'MORE=0',
    'more.yml.j2': 'services: { web: { hostname: {{ deployment_fullname }} } }',
  };
  const { services } = parse(
    await ok(
      inFolder(
        files,
        'template',
        'compose.yml',
        'live',
        '-c',
        'more.yml.j2',
        '--env-file',
        'prod.env',
        '--profile',
        'ops',
      ),
    ),
  );
  expect(services).toEqual({ web: { image: 'a:10', hostname: 'live' }, tool: { image: 'b' } });
});

test.each([
  ['a missing frame', {}, 'is not a frame'],
  ['a bad name', { 'frame.yml': 'name: my shop\ncompose_templates: [a]' }, 'frame.yml:1:7: name: may hold only'],
  [
    'a missing template',
    { ...frameFiles(''), 'stack.yml.j2': null, 'stack.yaml.j2': '' },
    /frame.yml:2:\d+: "stack.yml.j2" does not exist\n {2}did you mean "stack.yaml.j2"/,
  ],
  ['a broken template', frameFiles('a: 1\n{% if %}'), /stack.yml.j2:2:\d+: .*\n {2}\| {% if %}/],
  [
    'a template that gives broken YAML',
    frameFiles('{% for n in range(9) %}\n{% endfor %}\na: [\n}'),
    /stack.yml.j2:4:\d+: not valid YAML/,
  ],
  ['a tab', frameFiles('', { 'values.yml': 'a:\n\tb: 1' }), /values.yml:2:\d+: .*[Tt]ab/],
  ['a no-break space', frameFiles('', { 'values.yml': 'a:\u00a01\nb: 2' }), 'no-break space'],
  ['a duplicate key', frameFiles('', { 'values.yml': 'a: 1\na: 2' }), 'values.yml:2:1: duplicate key "a"'],
  [
    'another encoding',
    frameFiles('', { 'values.yml': Buffer.from('a: 1\nb: caf\xe9', 'latin1') }),
    'values.yml:2: this is not UTF-8',
  ],
  [
    'a missing config',
    frameFiles(web('    configs: [./ngnix.conf:/a]'), { 'nginx.conf': '' }),
    /stack.yml.j2:4:\d+: services.web.configs\[0\].source: "ngnix.conf" is not in the frame\n {2}did you mean "nginx.conf"/,
  ],
  [
    'two files on one target',
    frameFiles(web('    configs: [./a:/x, ./b:/x]'), { a: 'a', b: 'b' }),
    'two files are mounted at /x',
  ],
  [
    'an undefined value in a strict frame',
    frameFiles(web('    user: {{ deploymnet }}'), {}, { manifest: 'strict: true' }),
    'did you mean "deployment"',
  ],
])('says where %s is', async (_, files, message) => {
  expect(await refused(inFolder(files, 'template', '.', 'prod'))).toMatch(message);
});

test.each([
  ['misnamed-hook', frameFiles(web(), { 'hooks/pre_apply.sh': '', 'hooks/common.sh': '' })],
  [
    'template-off',
    frameFiles(web('    configs: [{ type: imka, source: a, template: { drop_extension: true } }]'), { a: 'a' }),
  ],
  [
    'unmatched-pattern',
    frameFiles(web('    configs: [{ type: imka, source: a, template: { enabled: true, white_list: [b] } }]'), {
      a: 'a',
    }),
  ],
  ['unknown-key', frameFiles(web(), {}, { manifest: 'strcit: true' })],
])('finds %s', async (rule, files) => {
  expect(JSON.parse(await ok(inFolder(files, 'lint', '.', '-o', 'json'))).findings).toMatchObject([{ rule }]);
});

test('lets template warn about what stops lint, until it is allowed', async () => {
  const files = frameFiles(
    web('    ports: ["127.0.0.1:80:80"]\n    volumes: [./data:/data]\n    user: "{{ nobody }}"'),
  );
  expect((await inFolder(files, 'template', '.', 'prod')).stderr.match(/^warning/gm)).toHaveLength(3);
  expect(await refused(inFolder(files, 'lint', '.'))).toContain('2 errors, 1 warning');
  await ok(inFolder(files, 'lint', '.', '--allow', 'host-ip-port,relative-bind'));
  expect(await refused(inFolder(files, 'lint', '.', '--allow', 'host-ip-port,relative-bind', '--strict'))).toContain(
    '[undefined-value]',
  );
});

test.each([
  ['hooks', '', { 'hooks/pre-apply': { executable: '#!/bin/sh' } }],
  ['outside-path', '    configs: [{ type: imka, source: OUTSIDE, target: /a }]', {}],
  ['outside-path', '    configs: [./link:/a]', { link: { link: 'OUTSIDE' } }],
  ['outside-path', '    env_file: OUTSIDE', {}],
])('stops a frame from git for %s unless that is allowed (%#)', async (rule, rest, files) => {
  const outside = join(folderWith({ file: 'A=1' }), 'file');
  const repository = TestRepository.create(folderWith());
  repository.commit(JSON.parse(JSON.stringify(frameFiles(web(rest), files)).replaceAll('OUTSIDE', outside)));
  expect(await refused(imka(['template', `git+${repository.fileUrl}`, 'prod']))).toContain(`[${rule}]`);
  await ok(imka(['template', `git+${repository.fileUrl}`, 'prod', '--allow', rule]));
  await ok(imka(['template', repository.dir, 'prod']));
});

const bomb = ['a0: &a0 [x, x]', ...Array.from({ length: 60 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)].join(
  '\n',
);
const doubling = [
  'v0: ' + 'x'.repeat(1000),
  ...Array.from({ length: 30 }, (_, n) => `v${n + 1}: "{{ v${n} }}{{ v${n} }}"`),
].join('\n');
const manyFiles = () => Object.fromEntries(Array.from({ length: 5001 }, (_, n) => [`site/${n}`, 'x']));

test.each([
  ['a large file', () => frameFiles('', { 'values.yml': Buffer.alloc(16 * 2 ** 20 + 1, '#') }), '16 MiB'],
  ['an endless file', () => frameFiles('', { 'values.yml': { link: '/dev/zero' } }), '16 MiB'],
  ['large output', () => frameFiles('{% for n in range(100000) %}{{ "x" * 1000 }}{% endfor %}'), '64 MiB'],
  ['values that double', () => frameFiles('', { 'values.yml': doubling }), '64 MiB'],
  [
    'deep nesting',
    () => frameFiles('', { 'values.yml': `a: ${'['.repeat(100_000)}${']'.repeat(100_000)}` }),
    '100 levels',
  ],
  ['an alias bomb', () => frameFiles('', { 'values.yml': bomb }), 'aliases expand'],
  ['too many configs', () => frameFiles(web('    configs: [./site:/srv]'), manyFiles()), '5000'],
  [
    'a folder that links to itself',
    () => frameFiles(web('    configs: [./site:/srv]'), { 'site/loop': { link: '.' } }),
    'links to a folder that holds it',
  ],
  [
    'endless loops',
    () => frameFiles('{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}'),
    'steps',
  ],
  ['endless recursion', () => frameFiles('{% macro m() %}{{ m() }}{% endmacro %}{{ m() }}'), '100'],
])('refuses %s within a cap on memory and processor time', async (_, files, message) => {
  const capped = ['--cpu=20', process.execPath, '--max-old-space-size=400', cli, 'template', '.', 'prod'];
  expect(await refused(start('prlimit', capped, { cwd: folderWith(files()) }))).toContain(message);
});

test('makes a frame that passes a strict lint, and overwrites nothing', async () => {
  const cwd = folderWith();
  await ok(imka(['init', 'My Shop'], { cwd }));
  expect(await imka(['lint', 'My Shop', '--strict'], { cwd })).toMatchObject({
    code: 0,
    output: 'My-Shop-lint: no findings\n',
  });
  expect(await refused(imka(['init', 'My Shop'], { cwd }))).toContain('init overwrites nothing');
});

test('turns a Compose file into a frame that renders the same', async () => {
  const compose = web(
    `    env_file: env/web.env\n    configs: [c]\n    hostname: "{{.Node.Hostname}}"\n    command: ["{{ $$labels.x }}", "{%", "$\${#a}", "{{{"]\nconfigs: { c: { file: c.txt } }\n`,
  );
  const cwd = folderWith({ 'old/compose.yml': compose, 'old/env/web.env': 'A=1', 'old/c.txt': 'c' });
  await ok(imka(['init', 'shop', '--from', 'old/compose.yml'], { cwd }));
  expect(await ok(imka(['template', 'shop', 'prod'], { cwd }))).toBe(
    await ok(imka(['template', 'old/compose.yml', 'shop-prod'], { cwd })),
  );
});

test.for(['hello', 'proxy', 'traefik', 'app'])('passes the example %s in a strict lint', async (name) => {
  expect(await ok(imka(['lint', name, '--strict'], { cwd: join(root, 'examples') }))).toContain('no findings');
});

test("takes kompoze's flags for render", async () => {
  const cwd = folderWith({
    'in/definition.toml': '[vars.global]\na = 1\n[[templates]]\nsrc = "t"\ndest = "out"\n',
    'in/t': '<% .a %> <% .Env.B %>\n',
  });
  const render = (...flags) => ok(imka(['render', '-b', 'in', '-delims', '<%:%>', ...flags], { cwd, env: { B: 'b' } }));
  expect([await render('-stdout'), await render(), await render('-n')]).toEqual([
    '1 b\n',
    'wrote in/out\n',
    'kept in/out\n',
  ]);
});

test("tells the program's version, and suggests a verb", async () => {
  expect(await ok(imka(['--version']))).toBe(
    `${JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).version}\n`,
  );
  expect(await refused(imka(['aply']))).toContain('Did you mean apply?');
});
