import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { render, type RenderDefinitionsOptions } from '../../src/definition/render.ts';
import type { Finding } from '../../src/input/errors.ts';

function project(files: Record<string, string | Buffer>) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'imka-definition-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const path = (name: string) => join(folder, name);
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.writeFileSync(path(name), content);
  }
  const findings: Finding[] = [];
  const run = (options: Partial<RenderDefinitionsOptions> = {}) =>
    render(
      { definitions: [], basePath: folder, environment: {}, ...options },
      { warn: (finding) => findings.push(finding) },
    );
  return { path, run, findings, read: (name: string) => fs.readFileSync(path(name), 'utf8') };
}

const entry = (src: string, dest: string) => `[[templates]]\nsrc = "${src}"\ndest = "${dest}"\n`;
const ONE = entry('a.tpl', 'out/a');

test('the example renders two stacks', async () => {
  const { files } = await render(
    { definitions: [], basePath: 'examples/definition', stdout: true, environment: { SHOP_TAG: '2' } },
    { warn: () => expect.unreachable() },
  );
  expect(files.map(({ text }) => parse(text).services.web)).toMatchObject([
    {
      image: 'nginx:2',
      hostname: 'shop-staging-{{.Task.Slot}}',
      environment: { LOG_LEVEL: 'debug', TZ: 'UTC' },
      deploy: { replicas: 1 },
    },
    { ports: ['80:80'], deploy: { replicas: 3, placement: { constraints: ['node.role == worker'] } } },
  ]);
});

describe('variables', () => {
  test('later layers win, tables merge, and a key in both global layers draws a warning', async () => {
    const { run, read, findings } = project({
      'definition.toml': `[vars]\ninclude = ["g.toml"]\n[vars.global]\na = 1\nb = 1\nt = { x = 1, on = true }\n${ONE}include_vars = ["l.toml"]\n[templates.local_vars]\nd = 4\nt = { on = false }`,
      'g.toml': '[vars]\nb = 2\nc = 2',
      'l.toml': '[vars]\nc = 3\nd = 3',
      'a.tpl': '{{ . }}',
    });
    await run();
    expect(read('out/a')).toBe('map[a:1 b:2 c:3 d:4 t:map[on:false x:1]]');
    expect(findings).toMatchObject([
      { rule: 'variable-set-twice', message: 'vars.global.b: g.toml sets this too, and wins', place: { line: 5 } },
    ]);
  });

  test.each([
    ['["g.toml"]', '2'],
    ['["*.css"]', '[*.css]'],
  ])('reads include = %s under [vars.global]', async (list, expected) => {
    const { run, read } = project({
      'definition.toml': `[vars.global]\ninclude = ${list}\n${ONE}`,
      'g.toml': '[vars]\nb = 2',
      'a.tpl': '{{ or .b .include }}',
    });
    await run();
    expect(read('out/a')).toBe(expected);
  });

  test('one template cannot change those of the next', async () => {
    const { run, read } = project({
      'definition.toml': `[vars.global.t]\nn = 0\n${ONE}${entry('a.tpl', 'b')}`,
      'a.tpl': '{{ (set .t "n" (add1 .t.n)).n }}',
    });
    await run();
    expect([read('out/a'), read('b')]).toEqual(['1', '1']);
  });

  test('have the types that Go gives TOML', async () => {
    const { run, read } = project({
      'definition.toml': `${ONE}[templates.local_vars]\n__proto__ = 9007199254740993\nf = 1.0\nat = 2024-03-09 10:20:30.5+05:45\nday = 2024-03-09`,
      'a.tpl': '{{ .__proto__ }} {{ typeOf .f }} {{ .at.UTC }} {{ .day.Format "Jan 2 15h" }}',
    });
    await run();
    expect(read('out/a')).toBe('9007199254740993 float64 2024-03-09 04:35:30.5 +0000 UTC Mar 9 00h');
  });
});

describe('options', () => {
  test('renders several definitions, with other delimiters', async () => {
    const { run, read } = project({
      'one.toml': ONE,
      'two.toml': entry('a.tpl', 'b'),
      'a.tpl': '{{ x }} <%- .Env.A %>',
    });
    await run({ definitions: ['one.toml', 'two.toml'], delims: '<%:%>', environment: { A: '1' } });
    expect([read('out/a'), read('b')]).toEqual(['{{ x }}1', '{{ x }}1']);
    await expect(run({ delims: '<%' })).rejects.toThrow('not a pair of delimiters');
  });

  test('writes nothing for standard output', async () => {
    const { run, path } = project({ 'definition.toml': ONE, 'a.tpl': 'text' });
    expect((await run({ stdout: true })).files).toEqual([
      { source: path('a.tpl'), destination: path('out/a'), outcome: 'printed', text: 'text' },
    ]);
    expect(fs.existsSync(path('out'))).toBe(false);
  });

  test('keeps existing files when told to', async () => {
    const { run, read } = project({
      'definition.toml': ONE + entry('a.tpl', 'b') + entry('a.tpl', ''),
      'a.tpl': 'new',
      'out/a': 'old',
    });
    expect((await run({ noOverwrite: true })).files.map(({ outcome }) => outcome)).toEqual([
      'kept',
      'written',
      'printed',
    ]);
    expect([read('out/a'), read('b')]).toEqual(['old', 'new']);
  });
});

describe('writing', () => {
  test("keeps a file's mode, and a link to it", async () => {
    const { run, read, path } = project({ 'definition.toml': entry('a.tpl', 'link'), 'a.tpl': 'new', real: 'old' });
    fs.chmodSync(path('real'), 0o750);
    fs.symlinkSync('real', path('link'));
    await run();
    expect([read('real'), fs.statSync(path('real')).mode & 0o777, fs.readlinkSync(path('link'))]).toEqual([
      'new',
      0o750,
      'real',
    ]);
  });

  test('reads files as Windows saves them, and keeps line ends and binary output', async () => {
    const definition = Buffer.from(`\ufeff${ONE}`.replaceAll('\n', '\r\n'), 'utf16le');
    const { run, path } = project({ 'definition.toml': definition, 'a.tpl': '\ufeffa\r\n{{- b64dec "/w==" }}\r\n' });
    await run();
    expect(fs.readFileSync(path('out/a'), 'latin1')).toBe('a\xff\r\n');
  });

  test.each([
    ['a later template fails', entry('bad.tpl', 'b'), 'division by zero'],
    ['a later destination is a folder', entry('a.tpl', 'out'), 'is a folder'],
    ['a later destination is below a file', entry('a.tpl', 'a.tpl/b'), 'a part of its path is a file'],
  ])('changes nothing when %s', async (_, second, message) => {
    const { run, read, path } = project({
      'definition.toml': ONE + second,
      'a.tpl': 'new',
      'bad.tpl': '{{ div 1 0 }}',
      'out/a': 'old',
    });
    await expect(run()).rejects.toThrow(message);
    expect([read('out/a'), fs.readdirSync(path('out'))]).toEqual(['old', ['a']]);
  });
});

describe('messages', () => {
  test.each([
    [`${ONE}x = 1.2.3`, 4, 'not valid TOML'],
    [`${ONE}src = "b"`, 4, 'not valid TOML'],
    [`${ONE}x = 2024-02-30`, 4, 'date'],
    [`${ONE}x = 9223372036854775808`, 4, 'does not fit in 64 bits'],
    ['# nothing', 1, 'names no templates'],
    ['\n[templates]\nsrc = "a.tpl"', 2, 'templates: must be a list of tables, but is a map'],
    [`${ONE}\n[[templates]]\nsrc = "a.tpl"`, 5, 'templates[1]: "dest" is missing'],
    [`x = """\n[[templates]]\n"""\n${ONE}${entry('b.tpl', 'b')}`, 8, 'b.tpl" does not exist'],
    [`${ONE}include_vars = [\n  1,\n]`, 4, 'templates[0].include_vars[0]: must be a path, but is an integer'],
    [`${ONE}local_vars = 1`, 4, 'must be a table'],
  ])('gives the line and cause for %j', async (definition, line, message) => {
    const { run, path } = project({ 'definition.toml': definition, 'a.tpl': '' });
    await expect(run()).rejects.toMatchObject({
      message: expect.stringContaining(message),
      place: { file: path('definition.toml'), line },
    });
  });

  test('refuses an included file whose variables are not under [vars]', async () => {
    const { run } = project({ 'definition.toml': `${ONE}include_vars = ["l.toml"]`, 'l.toml': 'a = 1', 'a.tpl': '' });
    await expect(run()).rejects.toThrow('needs a [vars] table');
  });

  test('ignores unknown tables, and warns once of what looks like a slip', async () => {
    const { run, read, findings } = project({
      'definition.toml': `[global]\nbase_path = "x"\n${ONE}[templates.local_var]\na = 1\n${ONE}`,
      'a.tpl': '{{ .a }} {{ b64dec "!" }}',
    });
    await run();
    expect(read('out/a')).toBe('<no value> illegal base64 data at input byte 0');
    expect(findings.map(({ rule, place }) => [rule, place?.line])).toEqual([
      ['unknown-key', 6],
      ['undefined-value', 1],
      ['ignored-error', 1],
      ['duplicate-destination', 10],
    ]);
  });
});
