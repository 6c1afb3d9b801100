import { output } from '../options/output.ts';
import { swarmOptions } from '../options/swarm.ts';
import { printout } from '../report/printout.ts';
import { formatUnlock } from '../report/results.ts';
import { stack } from './arguments.ts';
import { defineVerb } from './verb.ts';

export const unlock = defineVerb({
  summary: 'take the lock from another run, which then stops',
  arguments: [stack],
  options: [...swarmOptions, output],
  run: async (options, context) => (await import('../operate/unlock.ts')).unlock(options, context),
  report: (result) => ({
    ...printout(result, formatUnlock),
    step: { stack: result.stack, changed: result.holder !== undefined },
  }),
});
