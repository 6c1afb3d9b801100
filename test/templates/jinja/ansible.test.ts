import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { Random } from './random.ts';
import { errorOf, render } from './render.ts';

test.each([
  ['[3, 1, 3] | union([2, 1])', '[3, 1, 2]'],
  ['[3, 1, {"a": 1}, 1] | intersect([{"a": 1}, 1])', "[1, {'a': 1}]"],
  ['["a", "A", "b", "a"] | difference(["b"])', "['a', 'A']"],
  ['[1, [2, [3, none]], "ab", {"c": 1}] | flatten', "[1, 2, 3, 'ab', {'c': 1}]"],
  ['[[1, [2]], none] | flatten(1, skip_nulls=false)', '[1, [2], None]'],
  ['"a.b-c d_é" | regex_escape', 'a\\.b\\-c\\ d_é'],
  ['"a.b+" | regex_escape("posix_basic")', 'a\\.b+'],
  ['"a1 b2" | regex_findall("[a-z][0-9]")', "['a1', 'b2']"],
  ['"a1 B2" | regex_findall("([a-z])[0-9]", ignorecase=true)', "['a', 'B']"],
  ['"a1 b" | regex_findall("([a-z])([0-9])?")', "[('a', '1'), ('b', '')]"],
  ['["web1", "aweb"] | select("match", "web") | list', "['web1']"],
  ['["web1", "aWeb", "db"] | select("search", "web", ignorecase=true) | list', "['web1', 'aWeb']"],
  ['["no", "", "x", 0] | select("truthy") | list', "['no', 'x']"],
  ['["no", " Off", "x", 1] | select("truthy", convert_bool=true) | list', "['x', 1]"],
  ['["a/b=1", "", none, "a $b", "it\'s"] | map("shell_quote") | join(" ")', `a/b=1 '' '' 'a $b' 'it'"'"'s'`],
  ['{"b": [1], "a": {} } | to_nice_json', '{\n    "a": {},\n    "b": [\n        1\n    ]\n}'],
  ['{"b": [{"c": "no"}], "a": {"d": none} } | to_nice_yaml', "a:\n    d: null\nb:\n-   c: 'no'\n"],
  ['ansible_managed | comment', '#\n# Ansible managed\n#'],
  ['"a\\n\\nb" | comment("c")', '//\n// a\n//\n// b\n//'],
  ['"a" | comment("cblock")', '/*\n *\n * a\n *\n */'],
  ['"a" | comment("xml", postfix_count=0)', '<!--\n -\n - a\n-->'],
  ['"a" | comment(decoration="; ", prefix="", postfix="==")', '; a\n=='],
])('%s', (expression, expected) => {
  expect(render(`{{ ${expression} }}`)).toBe(expected);
});

test.each([
  'nope | union([1])',
  '[1] | difference(nope)',
  'nope | flatten',
  'nope is match("a")',
  'nope | to_nice_yaml',
])('takes a misspelt name for a mistake in %s', (expression) =>
  expect(errorOf(`{{ ${expression} }}`).message).toBe('"nope" is undefined'),
);

test('ansible_managed is printed wherever that cannot change a running config', () => {
  const template = '{{ ansible_managed }}, {{ ansible_managed | default("own") }}';
  expect(render(template, '', { strict: true })).toBe('Ansible managed, own');
  expect(render(template)).toBe(', own');
  expect(render('{{ ansible_managed | comment }}', 'ansible_managed: set')).toBe('#\n# set\n#');
});

test('lays YAML out as libyaml does for Ansible', () => {
  const random = new Random(1);
  const words = [...'      \n\'":#-?\t\\{é😀', 'word', 'a-longer-word', 'no', '1.10', '---'];
  const some = (most, make) => Array.from({ length: random.below(most) }, make);
  const data = (depth) =>
    random.pick([
      () => some(random.pick([3, 60]), () => random.pick(random.below(9) ? ['word', ' '] : words)).join(''),
      () => some(4, () => random.pick(words)).join(''),
      () => random.pick([1, 2.5, null, true]),
      () => some(depth, () => data(depth - 1)),
      () => Object.fromEntries(some(depth, () => [random.pick(['b', 'a', 'no', 'x: y']), data(depth - 1)])),
    ])();
  const cases = Array.from({ length: 300 }, () => [data(4), data(4)]);
  const dump = 'yaml.dump(v, Dumper=yaml.CSafeDumper, indent=4, allow_unicode=True, default_flow_style=False)';
  const script = `import json, sys, yaml; print(json.dumps([${dump} for v in json.load(sys.stdin.buffer)]))`;
  const expected = execFileSync('/usr/bin/python3', ['-c', script], { input: JSON.stringify(cases), encoding: 'utf8' });
  const actual = cases.map((value) =>
    render('{{ v | from_json | to_nice_yaml }}', new Map([['v', JSON.stringify(value)]])),
  );
  expect(actual).toEqual(JSON.parse(expected));
});

test.each([
  ['1 | root', "does not have this filter of Ansible's"],
  ['1 is any', "does not have this test of Ansible's"],
  ['1 | md5', "hash('md5')"],
  ['1 | ansible.builtin.union([])', 'write "union"'],
  ['1 | flaten', 'did you mean "flatten"?'],
])('gives a hint that fits %s', (expression, hint) => {
  expect(errorOf(`{{ ${expression} }}`).hint).toContain(hint);
});
