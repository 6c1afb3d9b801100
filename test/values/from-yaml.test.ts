import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Source } from '../../src/input/source.ts';
import { parseYaml } from '../../src/input/yaml.ts';
import { readScalar, toValue } from '../../src/values/from-yaml.ts';
import { originOf, Timestamp, type Container, type Scalar } from '../../src/values/model.ts';

function read(yaml: string) {
  const source = new Source('values.yml', yaml);
  return parseYaml(source).map((node) => toValue(node, source))[0] as Container;
}

const PYYAML = `
import json, sys, yaml
def read(text):
    loader = yaml.SafeLoader("")
    try:
        value = loader.construct_object(yaml.ScalarNode(loader.resolve(yaml.ScalarNode, text, (True, False)), text))
    except ValueError:
        value = text
    return [type(value).__name__, str(value)]
print(json.dumps([read(text) for text in json.load(sys.stdin)]))`;

const fromPython: Record<string, (text: string) => Scalar> = {
  NoneType: () => null,
  bool: (text) => text === 'True',
  int: BigInt,
  float: (text) => Number(text.replace('inf', 'Infinity')),
};

test('types plain scalars as PyYAML does', () => {
  const unit = fc.constantFrom(
    ...'00119_.:-+',
    '0x',
    '0b',
    '0o',
    'e+',
    'e',
    'F',
    '59',
    '.inf',
    '.NaN',
    'no',
    'On',
    'y',
    '~',
    'NULL',
  );
  const times = [
    '2024-02-29',
    '2023-02-29',
    '2024-3-9',
    '2024-3-9 4:05:06',
    '2024-03-09T04:05:06.1234567Z',
    '2024-03-09t04:05:06 -5:30',
  ];
  const texts = [...times, ...fc.sample(fc.string({ unit, maxLength: 5 }), { seed: 1, numRuns: 20_000 })];
  const output = execFileSync('/usr/bin/python3', ['-c', PYYAML], { input: JSON.stringify(texts), encoding: 'utf8' });
  const expected = (JSON.parse(output) as [string, string][]).map(([type, text]) =>
    type.startsWith('date') ? { time: text } : (fromPython[type] ?? String)(text),
  );
  const actual = texts.map(readScalar).map((value) => (value instanceof Timestamp ? { time: String(value) } : value));
  expect(actual).toEqual(expected);
});

test('keeps the order and the types of keys', () => {
  expect([...read('{b: 1, 80: "2", on: 1.0, __proto__: [~]}').entries()]).toEqual([
    ['b', 1n],
    [80n, '2'],
    [true, 1],
    ['__proto__', [null]],
  ]);
});

test('honours the standard tags', () => {
  expect(read('[!!str 010, !!int "0x10", !!float 1, !!bool yEs, !!null x]')).toEqual(['010', 16n, 1, true, null]);
});

test.each([
  ['a: !vault x', 'the tag !vault is not supported on a scalar'],
  ['a: !!python/object {}', 'the tag !!python/object is not supported on a map'],
  ['a: !!int x', 'not a valid !!int'],
  ['{yes: 1, on: 2}', 'duplicate key'],
])('refuses %s', (yaml, message) => {
  expect(() => read(yaml)).toThrow(message);
});

test('remembers where each member is, and what was typed for a trap', () => {
  const traps = ['1.10', '22:22', 'no', 'ON', '010', '0x1F', '1_000', '+1', '1.', '.5', '2024-03-09T04:05:06Z'];
  const others = ['true', 'False', 'null', '1.0', '-3', '1.5e-07', '"010"', '!!int 010', '2024-03-09', 'text'];
  const list = read([...traps, ...others].map((text) => `- ${text}`).join('\n'));
  expect([...list.keys()].flatMap((index) => originOf(list, index)?.typed ?? [])).toEqual(traps);
  expect(originOf(list, 2)?.place()).toEqual({ file: 'values.yml', line: 3, column: 3 });
});
