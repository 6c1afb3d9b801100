import { expect, test } from 'vitest';
import { convert, refusalOf, translate, web } from './convert.ts';

const environment = { SET: 'x', EMPTY: '', DOLLAR: '$SET ${SET} $$' };
const labelled = (text: string) => translate(`labels: {a: ${JSON.stringify(text)}}`, '', { environment });

test.each([
  ['$SET-${SET}y', 'x-xy'],
  ['$$SET $${SET} $$$SET', '$SET ${SET} $x'],
  ['$1 $(date) $ 5$', '$1 $(date) $ 5$'],
  ['${UNSET:-a-b} ${EMPTY:-d} ${SET:-d}', 'a-b d x'],
  ['${UNSET-d} <${EMPTY-d}>', 'd <>'],
  ['<${UNSET:+o}> <${EMPTY:+o}> ${SET:+o$SET}', '<> <> ox'],
  ['<${UNSET+o}> ${EMPTY+o}', '<> o'],
  ['${SET:?must-be-set}<${EMPTY?why}>', 'x<>'],
  ['${UNSET:-${EMPTY:-${SET}}}/${SET}', 'x/x'],
  ['${UNSET:-{"a":{}}} ${UNSET:-{a}', '{"a":{}} {a'],
  ['${SET:-${UNSET:?never asked}}', 'x'],
  ['$DOLLAR', '$SET ${SET} $$'],
  ['${constructor:-none}', 'none'],
])('substitutes %s', (text, expected) => {
  const { keys, findings } = labelled(text);
  expect(keys.labels).toEqual({ a: expected });
  expect(findings).toEqual([]);
});

test('reports an unset variable once, with its services', () => {
  const { findings } = convert('services:\n  a: {image: "x$TAG"}\n  b: {image: "y$TAG"}');
  expect(findings).toMatchObject([
    {
      rule: 'unset-variable',
      message: 'the variable TAG is not set, so it is read as empty (in a, b)',
      place: { line: 2 },
    },
  ]);
});

test('refuses a required variable with its reason, and without the text around it', () => {
  expect(refusalOf(() => labelled('hunter2${EMPTY:?must-be-set}'))).toBe(
    'compose.yml:4:14: services.web.labels.a: the variable EMPTY is empty: must-be-set / set it in the environment or with --env-file',
  );
});

test.each(['hunter2${', 'hunter2${}', 'hunter2${A/b/c}', 'hunter2${A:-b'])('refuses %s without quoting it', (text) => {
  const refusal = refusalOf(() => labelled(text));
  expect(refusal).toContain('does not start a valid variable');
  expect(refusal).not.toContain('hunter2');
});

test('refuses defaults that nest without end', () => {
  expect(refusalOf(() => labelled('${A:-'.repeat(200) + '}'.repeat(200)))).toContain('limit of 100 levels');
});

test('leaves keys alone', () => {
  expect(translate('labels: {$SET$$: a}', '', { environment }).keys.labels).toEqual({ $SET$$: 'a' });
});

test('asks for no variable of a service whose profile is off', () => {
  expect(convert(web('', '  debug: {image: "${A:?}", profiles: [debug]}')).findings).toEqual([]);
});

test('takes a typed key that a variable leaves empty as not given', () => {
  expect(translate('mem_limit: ${A:-}\nuser: ${A:-}\ndeploy: {replicas: "${A:-}"}').keys).toEqual({});
});
