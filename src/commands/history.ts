import { output } from '../options/output.ts';
import { swarmOptions } from '../options/swarm.ts';
import { printout } from '../report/printout.ts';
import { formatHistory } from '../report/releases.ts';
import { stack } from './arguments.ts';
import { defineVerb } from './verb.ts';

export const history = defineVerb({
  summary: "list a stack's releases",
  arguments: [stack],
  options: [...swarmOptions, output],
  run: async (options, context) => (await import('../operate/history.ts')).history(options, context),
  report: (result) => ({
    ...printout(result, formatHistory),
    step: { stack: result.stack, revision: result.releases.find(({ current }) => current)?.revision },
  }),
});
