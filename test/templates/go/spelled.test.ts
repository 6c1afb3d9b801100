import { expect, test } from 'vitest';
import { escapePrinted, loadCompose } from '../../../src/compose/index.ts';
import { FrameFiles } from '../../../src/frame/files.ts';
import { frame } from './engines.ts';

/** The variable that a template gives to Swarm, which reads `{{"{{"}}` as two braces. */
function variableFrom(action: string) {
  const rules: string[] = [];
  const report = ({ rule }) => void rules.push(rule);
  const template = `{{ define "name" }}db{{ end }}services:\n  a:\n    image: a\n    environment:\n      V: ${action}`;
  const values = 'password: a$$b\nnode: "{{.Node.ID}}"';
  const { result: text } = frame(template, values, { swarmPlaceholders: true, escape: escapePrinted(report) });
  const input = { merge: 'frame', reader: new FrameFiles('/frame'), environment: {}, profiles: [], report } as const;
  const { file } = loadCompose({ ...input, files: [{ text, folder: '/frame', rendered: true }] });
  return [file.services.a.environment.V, ...rules];
}

test.each([
  ['{{ join " " (list "run" (printf "$$(cat %s)" "pw")) | quote }}', 'run $(cat pw)'],
  ['{{ printf "$${HOME}/%s" (include "name" .) | quote }}', '${HOME}/db'],
  ['"{{ range list "$$a" "b" }}{{ . }}{{ end }}"', '$ab'],
  ['{{ .missing | default "$$a" }}', '$a'],
  ['{{ .password | replace "$" "$$" | quote }}', 'a$$b'],
  ['{{ "{{.Node.Hostname}}" | quote }}', '{{.Node.Hostname}}'],
  ['{{ printf "%s-{{ .Task.Slot }}" "web" }}', 'web-{{ .Task.Slot }}'],
  ['{{ `{{index .Service.Labels "a"}}` | quote }}', '{{index .Service.Labels "a"}}'],
  ['{{ toYaml "{{.Task.Slot}}" }}', '{{.Task.Slot}}'],
  ['{{ "{{.Task.Slot}}" | trim }}', '{{.Task.Slot}}'],
  ['{{ printf "{{.Node.ID}} %s" .node | quote }}', '{{.Node.ID}} {{"{{"}}.Node.ID}}'],
])('what %s spells out keeps its meaning', (action, expected) => {
  expect(variableFrom(action)).toEqual([expected]);
});

test.each([
  ['{{ printf "$$x %s" .password | quote }}', '$x a$$b'],
  ['{{ "$$x" | upper }}', '$$X'],
])('a "$$" from a value, or one that cannot be followed, stays and is reported: %s', (action, expected) => {
  expect(variableFrom(action)).toEqual([expected, 'printed-dollar']);
});
