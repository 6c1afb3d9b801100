import { expect, test } from 'vitest';
import { translate } from './convert.ts';

const inEnvironment = (text: string) =>
  translate(`environment: [${JSON.stringify(`A=${text}`)}]`, '', { environment: { V: '{{.Task.Slot}}', B: '{' } });

test.each([
  '{{.Task.Slot}}',
  'node-{{ .Node.Hostname }}.{{.Service.Name}}',
  '{{index .Service.Labels "com.example.tier"}}',
  '{{if eq .Task.Slot "1"}}leader{{else}}follower{{end}}',
  '{{"{{"}} already escaped }}',
  '{"a":{"b":1}}',
])('keeps %s as it is', (text) => {
  expect(inEnvironment(text).keys.environment).toEqual({ A: text });
});

test.each([
  ['{{.Message}}', '{{"{{"}}.Message}}'],
  ['{{range .}}x{{end}} {{.Task.ID}}', '{{"{{"}}range .}}x{{"{{"}}end}} {{.Task.ID}}'],
  ['{{{.Task.Slot}}}', '{{"{"}}{{.Task.Slot}}}'],
  ['{{ {{.Task.Slot}}', '{{"{{"}} {{.Task.Slot}}'],
  ['$V', '{{"{{"}}.Task.Slot}}'],
  ['$B{.Task.Slot}}', '{{"{{"}}.Task.Slot}}'],
  ['${UNSET:-{{.Task.Slot}}}', '{{.Task.Slot}}'],
])('writes %s as %s', (text, expected) => {
  expect(inEnvironment(text).keys.environment).toEqual({ A: expected });
});

test('escapes only where Swarm expands', () => {
  const { keys, volumes } = translate(
    'hostname: "{{a}}"\nvolumes: ["/{{a}}:/{{.Task.Slot}}"]\nlabels: {a: "{{a}}"}\ncommand: ["{{a}}"]',
    'volumes: {data: {name: "data-{{.Task.Slot}}", labels: {a: "{{a}}"}}}',
  );
  expect(keys).toEqual({
    hostname: '{{"{{"}}a}}',
    volumes: [{ type: 'bind', source: '/{{"{{"}}a}}', target: '/{{.Task.Slot}}' }],
    labels: { a: '{{a}}' },
    command: ['{{a}}'],
  });
  expect(volumes).toEqual({ data: { name: 'data-{{.Task.Slot}}', labels: { a: '{{"{{"}}a}}' } } });
});

test('points out a misspelt placeholder', () => {
  expect(inEnvironment('{{.Task.Slott}}').findings).toMatchObject([{ hint: 'did you mean ".Task.Slot"?' }]);
});
