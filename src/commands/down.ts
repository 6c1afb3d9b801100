import { lockTimeout, timeout, withRegistryAuth } from '../options/deploy.ts';
import { frameOptions, only } from '../options/frame.ts';
import { onOff } from '../options/kinds.ts';
import { nodeOptions } from '../options/nodes.ts';
import { defineOption } from '../options/option.ts';
import { output } from '../options/output.ts';
import { swarmOptions } from '../options/swarm.ts';
import type { Down } from '../release/down.ts';
import { printout, type Printout } from '../report/printout.ts';
import { describeRemoval } from '../report/results.ts';
import { printEach } from '../report/stacks.ts';
import { frameOrStack } from './arguments.ts';
import { defineVerb } from './verb.ts';

const removalOptions = [
  defineOption({
    key: 'volumes',
    flag: '--volumes',
    kind: onOff,
    help: "also remove the stack's volumes, on every node, and its generated secrets",
    inputHelp: "`true` has `down` also remove the stack's volumes, on every node, and its generated secrets.",
  }),
  defineOption({
    key: 'yes',
    flag: '-y, --yes',
    input: false,
    kind: onOff,
    help: 'do not ask before removing volumes',
  }),
];

export const down = defineVerb({
  summary: 'remove a stack, and its volumes only if asked',
  arguments: [frameOrStack],
  options: [
    ...removalOptions,
    timeout,
    lockTimeout,
    withRegistryAuth,
    ...frameOptions,
    only,
    ...swarmOptions,
    ...nodeOptions,
    output,
  ],
  async run(options, context) {
    const { down } = await import('../release/stacks/down.ts');
    const { askingFor } = await import('./question.ts');
    return down({ ...options, confirm: askingFor(options, context) }, context);
  },
  report: (results) => printEach(results, printDown),
});

function printDown(result: Down): Printout {
  const { stack, changed } = result;
  const detail = describeRemoval(result);
  const step = { stack, changed, status: changed ? 'removed' : 'unchanged' };
  return { ...printout(result, () => `${stack} ${detail}`), detail, step };
}
