import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { formatStackFile, formatYaml } from '../../src/compose/index.ts';
import type { Json } from '../../src/input/json.ts';
import { readWithPyYaml, stackConfig } from './convert.ts';

const pieces = [
  ...'$ $$ ${A} # : - -- ? " \' \\ | > & * ! % @ , [ ] { } = ~ << --- ... a / 0 1 e5 . _'.split(' '),
  ...'no Null y 010 1.10 22:22 0x1f 1e3 .inf 2024-01-01'.split(' '),
  ...[' ', '\n', '\n\n', '\t', '\r', '\x7f', '\x85', '\xa0', '\u2028', '\ufeff'],
];
const text = fc.oneof(
  { weight: 4, arbitrary: fc.string({ unit: fc.constantFrom(...pieces), maxLength: 5 }) },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
);
const { data } = fc.letrec<{ data: Json }>((again) => ({
  data: fc.oneof(
    { maxDepth: 4 },
    text,
    fc.oneof(fc.constant(null), fc.boolean(), fc.integer(), fc.constantFrom(0.5, 1e21, -1e-7)),
    fc.array(again('data'), { maxLength: 3 }),
    fc.dictionary(text, again('data'), { maxKeys: 3, noNullPrototype: true }),
  ),
}));

test('writes what people would', () => {
  const web = {
    image: 'app:1',
    command: ['--port', '80'],
    labels: { a$: 'b$', c: 'one\n  two\n' },
    ports: [],
    user: undefined,
  };
  expect(formatStackFile({ version: '3.9', services: { web }, volumes: { data: {} } })).toBe(`version: "3.9"
services:
  web:
    image: app:1
    command:
      - --port
      - "80"
    labels:
      a$: b$$
      c: |
        one
          two
    ports: []
volumes:
  data: {}
`);
});

test.each(['1.1', '1.2'] as const)('YAML %s reads back any data', (version) => {
  const property = fc.property(data, (value) => void expect(parse(formatYaml(value), { version })).toEqual(value));
  fc.assert(property, { seed: 6, numRuns: 2000 });
});

test('PyYAML reads back any data, under a very long key too', () => {
  const values = { ['k'.repeat(2000)]: fc.sample(data, { seed: 7, numRuns: 1500 }) };
  expect(readWithPyYaml(formatYaml(values))).toEqual(values);
});

test('Docker reads back any text', () => {
  // Docker's own printer garbles text of several lines that starts with white space.
  const texts = fc.sample(text, { seed: 8, numRuns: 3000 }).filter((one) => !/^\s/.test(one) || !one.includes('\n'));
  const file = { version: '3.9', services: { web: { image: 'app', command: texts } } };
  // Docker prints the line breaks of YAML 1.1, which the `yaml` library does not know.
  expect(readWithPyYaml<typeof file>(stackConfig(file), 'BaseLoader').services.web?.command).toEqual(texts);
});
