import { frameOptions, only, showSecrets } from '../options/frame.ts';
import { onOff } from '../options/kinds.ts';
import { defineOption } from '../options/option.ts';
import { output } from '../options/output.ts';
import { swarmOptions } from '../options/swarm.ts';
import { frameAndDeployment } from './arguments.ts';
import { exportsOnDemand } from './imports.ts';
import { defineVerb } from './verb.ts';

const explain = defineOption({
  key: 'explain',
  flag: '--explain',
  input: false,
  kind: onOff,
  help: 'show where each value was set',
});

export const values = defineVerb({
  summary: 'print the merged and rendered values',
  arguments: [frameAndDeployment],
  options: [explain, showSecrets, ...frameOptions, only, ...swarmOptions, output],
  run: async (options, context) =>
    (await import('../render/inspect.ts')).values(options, context, exportsOnDemand(options, context)),
  report: async (results, { explain }) => (await import('../report/values.ts')).printValues(results, explain),
});
