import { expect, test } from 'vitest';
import { convert, refusalOf, translate } from './convert.ts';

const mounted = (item: string) => translate(`configs:\n  - ${item}`, 'configs: {site: {external: true}}');

test.each([
  ['site', { source: 'site' }],
  ['./a.conf:/etc/a.conf', { type: 'imka', source: '/frame/a.conf', target: '/etc/a.conf' }],
  ['a.conf:/a:640', { type: 'imka', source: '/frame/a.conf', target: '/a', mode: 0o640 }],
  ['{source: site, uid: 103, gid: "0"}', { source: 'site', uid: '103', gid: '0' }],
  [
    '{type: imka, source: ../site, template: {enabled: yes, white_list: [], black_list: a}}',
    { type: 'imka', source: '/site', template: { enabled: true, white_list: [], black_list: ['a'] } },
  ],
])('normalises %s', (item, expected) => {
  expect(mounted(item).keys.configs).toEqual([expected]);
});

test.each([
  ['0440', 0o440, []],
  ["'0440'", 0o440, []],
  ["'440'", 0o440, []],
  ['0o440', 0o440, []],
  ['288', 0o440, []],
  ['0', 0, []],
  ['644', 644, ['ambiguous-text']],
  ['440', 440, ['ambiguous-text']],
])('reads the mode %s', (written, mode, rules) => {
  expect(mounted(`{source: site, mode: ${written}}`)).toMatchObject({ keys: { configs: [{ mode }] }, rules });
});

test.each([
  ['sit', 'the config "sit" is not declared / did you mean "site"?'],
  ['{type: imca, source: a}', 'did you mean "imka"?'],
  ['{type: imka, source: a, template: {whitelist: [a]}}', 'did you mean "white_list"?'],
  ['{source: site, template: {enabled: true}}', 'it needs type: imka'],
  ['{target: /a}', 'the source is missing'],
  ['./a:/a:ro', '"ro" is not a file mode'],
  ['{source: site, mode: 0999}', '"0999" is not a file mode'],
])('refuses %s', (item, message) => {
  const refusal = refusalOf(() => mounted(item));
  expect(refusal).toMatch(/^compose.yml:5:\d+: services.web.configs\[0\]/);
  expect(refusal).toContain(message);
});

test('keeps two folders on one target, and drops a repeat', () => {
  expect(translate('configs: ["./a:/x", "./b:/x", "./a:/x"]').keys.configs).toMatchObject([
    { source: '/frame/a' },
    { source: '/frame/b' },
  ]);
});

test('hands over top-level entries unread', () => {
  const { configs, secrets } = convert(
    'configs: {a: {file: a.conf, labels: [k=v]}, b: {content: ""}}\nsecrets: {c: {environment: C}, d: {driver: vault}}',
  );
  expect(configs).toEqual({ a: { file: '/frame/a.conf', labels: { k: 'v' } }, b: { content: '' } });
  expect(secrets).toEqual({ c: { environment: 'C' }, d: { driver: 'vault' } });
});

test.each([
  ['{}', 'it has no content'],
  ['{file: a, content: b}', 'it has both file and content'],
])('refuses the top-level entry %s', (entry, message) => {
  expect(refusalOf(() => convert(`configs: {a: ${entry}}`))).toContain(`configs.a: ${message}`);
});
