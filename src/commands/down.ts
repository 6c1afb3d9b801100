import { lockTimeout, timeout } from '../options/deploy.ts';
import { frameOptions, only } from '../options/frame.ts';
import { output } from '../options/output.ts';
import { swarmOptions } from '../options/swarm.ts';
import type { Down } from '../release/down.ts';
import { printout, type Printout } from '../report/printout.ts';
import { describeRemoval } from '../report/results.ts';
import { printEach } from '../report/stacks.ts';
import { frameOrStack } from './arguments.ts';
import { defineVerb } from './verb.ts';

export const down = defineVerb({
  summary: 'remove a stack, but not its volumes',
  arguments: [frameOrStack],
  options: [timeout, lockTimeout, ...frameOptions, only, ...swarmOptions, output],
  run: async (options, context) => (await import('../release/stacks/down.ts')).down(options, context),
  report: (results) => printEach(results, printDown),
});

function printDown(result: Down): Printout {
  const { stack, changed } = result;
  const detail = describeRemoval(result);
  const step = { stack, changed, status: changed ? 'removed' : 'unchanged' };
  return { ...printout(result, () => `${stack} ${detail}`), detail, step };
}
