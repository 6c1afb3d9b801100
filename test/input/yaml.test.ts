import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { Source } from '../../src/input/source.ts';
import { parseFullYaml } from '../../src/input/yaml-full.ts';
import { parseSimpleYaml } from '../../src/input/yaml-simple.ts';
import { parseYaml } from '../../src/input/yaml.ts';
import { toJson } from '../../src/values/json.ts';
import { readValues } from '../../src/values/layers.ts';
import { originOf } from '../../src/values/model.ts';

const word = fc.constantFrom(
  'a',
  'b c',
  'k',
  '1',
  '-x',
  'a:b',
  'a#b',
  'é😀',
  '',
  ' ',
  'a: b',
  "it's",
  '"',
  '\\',
  'x,y',
  '${A}',
  '~',
  'no',
  '\u00a0',
);
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 4 },
    word,
    fc.constant(null),
    fc.array(tie('data'), { maxLength: 3 }),
    fc.dictionary(word, tie('data'), { maxKeys: 3 }),
  ),
}));
const style = fc.record({
  indent: fc.integer({ min: 1, max: 4 }),
  indentSeq: fc.boolean(),
  collectionStyle: fc.constantFrom('block', 'block', 'flow'),
  singleQuote: fc.boolean(),
  nullStr: fc.constantFrom('', 'null'),
  lineWidth: fc.constant(0),
});
const edit = fc.tuple(
  fc.nat(),
  fc.nat(2),
  fc.constantFrom(
    ...'- :#,[]{}"\'\\\n&*!|>?%',
    '',
    '',
    '  ',
    '\n  ',
    '- ',
    ': ',
    ' #c',
    '\n\n',
    '\n# c\n',
    '[a, b]',
    '{a: 1}',
  ),
);
const damaged = fc
  .tuple(fc.dictionary(word, data, { minKeys: 1, maxKeys: 3 }), style, fc.array(edit, { maxLength: 3 }))
  .map(([value, options, edits]) =>
    edits.reduce(
      (text, [at, cut, piece]) =>
        text.slice(0, at % (text.length + 1)) + piece + text.slice((at % (text.length + 1)) + cut),
      stringify(value, options),
    ),
  );

test('the quick reader agrees with the library on all that it reads', () => {
  const texts = fc.sample(damaged, { seed: 1, numRuns: Number(process.env.RUNS ?? 20_000) });
  const read = texts.filter((text) => parseSimpleYaml(text));
  expect(read.length).toBeGreaterThan(texts.length / 3);
  // Nothing stands at the offset of an empty value, so the two need not agree on it.
  const spelt = (nodes) => JSON.stringify(nodes, (_, node) => (node?.plain && node.text === '' ? null : node));
  const fully = (text) => {
    try {
      return spelt(parseFullYaml(new Source('f', text)));
    } catch (error) {
      return error.message;
    }
  };
  expect(read.filter((text) => spelt(parseSimpleYaml(text)) !== fully(text)).slice(0, 10)).toEqual([]);
});

test.each([
  ['a: 1\n b: 2', 1, 'not valid YAML'],
  ['a: 1\nb: [1, 2\n', 3, 'not valid YAML'],
  ['a: { b: 1, b: 2 }', 1, 'duplicate key "b"'],
  ['a: &a [*a]', 1, 'has no anchor'],
  ['a:\n  b: {{ c }}', 2, 'a map cannot be a key'],
  ['a: "x\nb: 1\nc: "y"', 1, 'Missing closing'],
  ['<<: 1', 1, 'merges only maps'],
])('refuses %j with its line', (text, line, message) => {
  expect(() => parseYaml(new Source('f', text))).toThrow(
    expect.objectContaining({ message: expect.stringContaining(message), place: expect.objectContaining({ line }) }),
  );
});

test('reads the collection tags and pairs in a flow list', () => {
  const values = readValues(new Source('f', 'a: !!omap [b: 1]\nc: [d: 1]'));
  expect([values.get('a'), values.get('c')]).toEqual([[['b', 1n]], [new Map([['d', 1n]])]]);
});

test.each([
  ['a:\n  b: [x,\n  "y]", it\'s, # ]\n{ c: d }\n]', { b: ['x', 'y]', "it's", { c: 'd' }] }],
  ['a:\n  b: "x\n  y\n\nz"\n  c: \'p\nq\'', { b: 'x y\nz', c: 'p q' }],
  ['a: "x"#note', 'x'],
])('reads %j as Docker and PyYAML do, and keeps the places after it', (text, expected) => {
  const values = readValues(new Source('f', `${text}\nlast: 1`));
  expect(toJson(values)).toEqual({ a: expected, last: 1 });
  expect(originOf(values, 'last').place()).toEqual({ file: 'f', line: text.split('\n').length + 1, column: 7 });
});
