import { readFileSync } from 'node:fs';
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { builtins } from '../../../src/templates/jinja/filters/index.ts';
import { errorOf, render } from './render.ts';

const values = `
m: {b: [1, {c: 'no', d: []}], a: {x: 1.0, y: null}, 80: "é\\n"}
more: {a: {z: true}, b: [1, 2]}
image: registry.example.org/shop:2.4.1`;

test.each([
  ['m | to_yaml', 'b:\n  - 1\n  - c: "no"\n    d: []\na:\n  x: 1.0\n  "y": null\n80: "é\\n"'],
  ['more | to_yaml(indent=4) | nindent(2)', '\n  a:\n      z: true\n  b:\n      - 1\n      - 2'],
  ['[1e20, "1e3", image] | to_yaml', '- 1.0e+20\n- "1e3"\n- registry.example.org/shop:2.4.1'],
  ['m | to_json', '{"b": [1, {"c": "no", "d": []}], "a": {"x": 1.0, "y": null}, "80": "\\u00e9\\n"}'],
  ['{"b": "é<", "a": 1} | to_json(indent=1, sort_keys=true, ensure_ascii=false)', '{\n "a": 1,\n "b": "é<"\n}'],
  [
    `'{"b": 1.0, "2": [12345678901234567890, null], "__proto__": "]"}' | from_json`,
    "{'b': 1.0, '2': [12345678901234567890, None], '__proto__': ']'}",
  ],
  ["'a: [1, no]' | from_yaml", "{'a': [1, False]}"],
  ["'grün' | b64encode", 'Z3LDvG4='],
  ["'Z3LD\\nvG4=' | b64decode", 'grün'],
  ["'é' | b64encode(encoding='utf-16-le')", '6QA='],
  ["'6QA=' | b64decode('UTF-16LE')", 'é'],
  [
    "('abc' | hash('blake2b'))[:8] ~ ('abc' | hash('blake2s'))[:8] ~ ('abc' | hash('sha3_256'))[:8]",
    'ba80a53f508c5e8c3a985da7',
  ],
  [String.raw`'a #1' | regex_search('(?x) a [ ] \\# # a sign\n \\d')`, 'a #1'],
  ["'abc' | hash", 'a9993e364706816aba3e25717850c26c9cd0d89d'],
  ["('abc' | hash('sha256'))[:8]", 'ba7816bf'],
  [
    String.raw`image | regex_replace('^(?P<host>[^/]+)/(\\w+)\\:.*$', '\\2@\\g<host> $1')`,
    'shop@registry.example.org $1',
  ],
  ["'A\\na\\na' | regex_replace('^a', 'b', ignorecase=true, multiline=true, count=2)", 'b\nb\na'],
  [String.raw`image | regex_search('\\d+\\.\\d+')`, '2.4'],
  [String.raw`image | regex_search(':(\\d)\\.(?P<minor>\\d)', '\\1', '\\g<minor>')`, "['2', '4']"],
  ["image | regex_search('nope')", 'None'],
  ['(m | combine(more, {"c": 1})).a', "{'z': True}"],
  ['(m | combine(more, recursive=true)).a', "{'x': 1.0, 'y': None, 'z': True}"],
  ['[more, {"b": [1, 3]}] | combine(list_merge="append_rp")', "{'a': {'z': True}, 'b': [2, 1, 3]}"],
  ['more.a | dict2items', "[{'key': 'z', 'value': True}]"],
  ['m | dict2items("k", "v") | items2dict(key_name="k", value_name="v") == m', 'True'],
  ["[1 | ternary('a', 'b'), [] | ternary('a', 'b'), none | ternary('a', 'b', 'c')]", "['a', 'b', 'c']"],
  ["['Yes', 'on', '1', 1, 'false', '', 2, none] | map('bool') | map('int') | join", '11110000'],
  ['0 | mandatory', '0'],
  ["['/a/b.c', 'a', '/a', 'a//b/'] | map('basename') | list", "['b.c', 'a', 'a', '']"],
  ["['/a/b.c', 'a', '/a', 'a//b/'] | map('dirname') | list", "['/a', '', '/', 'a//b']"],
  ['80 | quote', '"80"'],
  ['lipsum(1, false, 3)', 'Lorem ipsum dolor.'],
])('%s', (expression, expected) => {
  expect(render(`{{ ${expression} }}`, values)).toBe(expected);
});

test.each([
  ['tag | mandatory', '"tag" is undefined'],
  ["tag | mandatory('set a tag')", 'set a tag'],
  ['tag | b64encode', '"tag" is undefined'],
  ["'/w==' | b64decode", 'not UTF-8'],
  ["'a' | b64encode('ebcdic')", 'unknown encoding'],
  ["'a' | hash('crc')", 'unknown hash'],
  ["'a' | regex_replace('a', '\\\\2')", 'no such group'],
  ["'a\\n---\\nb' | from_yaml", 'not one valid YAML document'],
  ['{} | combine(1)', 'expected a map, found an integer'],
  ['[{"key": 1}] | items2dict', 'is undefined'],
])('refuses %s', (expression, message) => {
  expect(errorOf(`{{ ${expression} }}`).message).toContain(message);
});

test('reads back what it wrote as JSON or YAML', () => {
  const template = '{% set d = json | from_json %}{{ d | to_json | from_json == d and d | to_yaml | from_yaml == d }}';
  const roundTrip = fc.property(fc.json(), (json) => render(template, new Map([['json', json]])) === 'True');
  fc.assert(roundTrip, { seed: 1, numRuns: 300 });
});

test("reads patterns as Python's re does", () => {
  const text = 'Grün-2_x a.b]\r\n{c} ABBA\n';
  const patterns =
    String.raw`\w+ \W \b \d|\s [^\w.-] []a] [\]\-] ^.|.$ (?m)^.|.$ (?s).{2} (?i)ab{,2} \A.|\Z {c} \_\- (?P<l>B)(?P=l) x* (?<=a)\.(?#dot)`.split(
      ' ',
    );
  const script =
    'import json,re,sys; t,ps=json.load(sys.stdin); print(json.dumps([re.sub(p, r"<\\g<0>>", t) for p in ps]))';
  const expected = execFileSync('/usr/bin/python3', ['-c', script], {
    input: JSON.stringify([text, patterns]),
    encoding: 'utf8',
  });
  const replaced = (pattern: string) =>
    render(String.raw`{{ text | regex_replace(pattern, '<\\g<0>>') }}`, new Map(Object.entries({ text, pattern })));
  expect(patterns.map(replaced)).toEqual(JSON.parse(expected));
});

test('has every filter and test of Jinja2, and the manual names each further one', () => {
  const script = 'import jinja2; e=jinja2.Environment(); print(*e.filters); print(*e.tests)';
  const [filters = '', tests = ''] = execFileSync('/usr/bin/python3', ['-c', script], { encoding: 'utf8' }).split('\n');
  expect(Object.keys(builtins.filter)).toEqual(expect.arrayContaining(filters.split(' ')));
  expect(Object.keys(builtins.test).sort()).toEqual([...tests.split(' '), 'match', 'search', 'truthy'].sort());
  const manual = readFileSync(new URL('../../../docs/templates.md', import.meta.url), 'utf8');
  const jinjas = `${filters} ${tests}`.split(' ');
  const names = Object.keys({ ...builtins.filter, ...builtins.test }).filter((name) => !jinjas.includes(name));
  expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(manual))).toEqual([]);
});
