import { oneOf } from './kinds.ts';
import { defineOption } from './option.ts';

export const output = defineOption({
  key: 'output',
  flag: '-o, --output <format>',
  input: false,
  kind: oneOf(['text', 'json']),
  help: 'the form of the result',
  group: 'Output',
});

export const outputWithMarkdown = defineOption({ ...output, kind: oneOf(['text', 'json', 'markdown']) });
