import { frameOptions, only, showSecrets } from '../options/frame.ts';
import { text } from '../options/kinds.ts';
import { defineOption } from '../options/option.ts';
import { output } from '../options/output.ts';
import { swarmOptions } from '../options/swarm.ts';
import { frameAndDeployment } from './arguments.ts';
import { exportsOnDemand } from './imports.ts';
import { defineVerb } from './verb.ts';

const outputDir = defineOption({
  key: 'outputDir',
  flag: '--output-dir <dir>',
  input: false,
  kind: text,
  help: 'write stack.yml and configs/ there',
});

export const template = defineVerb({
  summary: 'print the rendered stack file',
  arguments: [frameAndDeployment],
  options: [outputDir, showSecrets, ...frameOptions, only, ...swarmOptions, output],
  run: async (options, context) =>
    (await import('../render/inspect.ts')).template(options, context, exportsOnDemand(options, context)),
  report: async (results, { outputDir }) => (await import('../report/templates.ts')).printTemplates(results, outputDir),
});
