import { expect, test } from 'vitest';
import { escapePrinted } from '../../../src/compose/printed.ts';
import { filesOf } from '../files.ts';
import { errorOf, frame, kompoze } from './engines.ts';

const texts = {
  '_a.tpl': 'unseen {{ define "name" }}{{ .Chart.Name }}/{{ .Release.Name }}{{ end }}{{ define "twice" }}a{{ end }}',
  'more/_b.tpl':
    '{{ define "env" }}{{ .v }} ${KEPT}{{ end }}\n{{ define "fails" }}{{ fail "no" }}{{ end }}{{ define "twice" }}b{{ end }}',
  'app.conf': 'for {{ .v }}',
};
const options = { files: filesOf(texts), names: { stack: 'shop-prod', frame: 'shop' } };

test.each([
  ['{{ include "name" . }} {{ template "name" $ }}', '', 'shop/shop-prod shop/shop-prod'],
  ['{{ define "name" }}own{{ end }}{{ include "name" . }}', '', 'own'],
  ['{{ tpl "{{ include \\"name\\" . }}" . }}', '', 'shop/shop-prod'],
  ['{{ include "name" (dict "Chart" .Chart "Release" .Release) }}', '', 'shop/shop-prod'],
  ['{{ include "name" . }}', 'Chart: { Name: a }\nRelease: { Name: b }', 'a/b'],
  ['{{ if .Values.Release }}set{{ end }}{{ toJson . }}', 'v: 1', '{"v":1}'],
  ['{{ .Files.Get "app.conf" }}, {{ tpl ("app.conf" | $.Files.Get) . }}', 'v: 1', 'for {{ .v }}, for 1'],
  ['{{ .Files.Get "nope" | default "none" }}', '', 'none'],
])('renders %s', (template, values, expected) => {
  expect(frame(template, values, options)).toMatchObject({ text: expected, findings: [] });
});

const withChart = (chart: string) => ({ ...options, files: filesOf({ 'Chart.yaml': chart }) });

test("reads Chart.yaml, with versions as they were typed and the frame's name", () => {
  const chart =
    'apiVersion: v2\nname: other\nversion: 1.10\nappVersion: 2\nmaintainers: [{name: a}]\nannotations: {b: c}';
  const fields = '.Name .APIVersion .Version .AppVersion (first .Maintainers).Name .Annotations.b';
  expect(frame(`{{ with .Chart }}{{ cat ${fields} }}{{ end }}`, '', withChart(chart)).text).toBe('shop v2 1.10 2 a c');
});

test('refuses a broken Chart.yaml only if it is used', () => {
  expect(errorOf(() => frame('{{ .Chart.Version }}', '', withChart('- a'))).place?.file).toBe('Chart.yaml');
  expect(frame('{{ .Release.Name }}', '', withChart('- a')).text).toBe('shop-prod');
});

test('keeps a printed $ as text, and one typed in a helper as a variable', () => {
  const { text } = frame('{{ include "env" . | indent 1 }}', 'v: a$b', { ...options, escape: escapePrinted(() => {}) });
  expect(text).toBe(' a$$b ${KEPT}');
});

test.each([
  ['{{ include "fails" . }}', 'more/_b.tpl', 2, 'no'],
  ['\n{{ include "twice" . }}', 'stack.yml', 2, 'defined in both _a.tpl and more/_b.tpl'],
  ['{{ .Files.Get "nope" }}', 'stack.yml', 1, 'not a file of the frame'],
  ['{{ .Files.Glob "*" }}', 'stack.yml', 1, 'only Get'],
])('refuses %j', (template, file, line, message) => {
  expect(errorOf(() => frame(template, '', { ...options, strict: true }))).toMatchObject({
    place: { file, line },
    message: expect.stringContaining(message),
  });
});

test('reads the helpers only for a template that needs one', () => {
  const files = filesOf({ '_other-program.tpl': '\n{{ humanize .Value }}' });
  expect(frame('{{ define "a" }}a{{ end }}{{ template "a" }}', '', { files }).text).toBe('a');
  expect(errorOf(() => frame('{{ template "b" }}', '', { files })).place).toMatchObject({
    file: '_other-program.tpl',
    line: 2,
  });
});

test.each([
  ['{{ seq 3 }}', /sprig 3.*use untilStep$/],
  ['{{ list 1 | mustUniq }}', /sprig 3.*use uniq$/],
  ['{{ addf 1 2 }}', /sprig 2.22$/],
  ['{{ toYaml . }}', /sprig 2.22$/],
  ['{{ humanize . }}', /which functions/],
  ['{{ . | humanize }}', /which functions/],
  ['{{ replicas }}', /dot: .replicas/],
  ['{{ add replicas 1 }}', /dot: .replicas/],
  ['{{ uper "a" }}', /did you mean "upper"/],
])('gives a hint that fits %s', (template, hint) => {
  expect(errorOf(() => kompoze(template)).hint).toMatch(hint);
});
