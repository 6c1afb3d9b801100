import { frameOptions } from '../options/frame.ts';
import { output } from '../options/output.ts';
import { swarmOptions } from '../options/swarm.ts';
import { printout } from '../report/printout.ts';
import { frameOrStack } from './arguments.ts';
import { defineVerb } from './verb.ts';

export const dump = defineVerb({
  summary: 'print the running stack with its image digests and configs',
  arguments: [frameOrStack],
  options: [...frameOptions, ...swarmOptions, output],
  run: async (options, context) => (await import('../operate/dump.ts')).dump(options, context),
  async report(result, options) {
    const { formatYaml } = await import('../compose/index.ts');
    return { ...printout(result, () => formatYaml(result)), step: 'stack' in options ? { stack: options.stack } : {} };
  },
});
