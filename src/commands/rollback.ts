import { ImkaError } from '../input/errors.ts';
import { parseCount } from '../input/numbers.ts';
import { pruneImages } from '../options/build.ts';
import { moveVolumes, releaseOptions, withRegistryAuth } from '../options/deploy.ts';
import { count } from '../options/kinds.ts';
import { nodeOptions } from '../options/nodes.ts';
import { defineOption } from '../options/option.ts';
import { ruleOptions } from '../options/frame.ts';
import { output } from '../options/output.ts';
import { swarmOptions } from '../options/swarm.ts';
import { printRollout } from '../report/rollout.ts';
import { defineArgument } from './argument.ts';
import { stack } from './arguments.ts';
import { defineVerb } from './verb.ts';

const revision = defineArgument({
  usage: '[revision]',
  fromWords([word], { words }) {
    if (word === undefined) return { revision: undefined };
    if (!/^[a-z][\w-]*$/i.test(word)) return { revision: parseCount(word, 'revision') };
    throw new ImkaError(`"${word}" is not the number of a revision`, {
      hint: `if it is a deployment, name the stack in one word: imka rollback ${words.join('-')}`,
    });
  },
  inputs: [
    defineOption({
      key: 'revision',
      kind: count,
      help: 'the revision that `rollback` goes back to',
      byDefault: 'the good one before the current one',
    }),
  ],
  fromInputs: ({ revision }) => ({ revision }),
});

export const rollback = defineVerb({
  summary: 'go back to an earlier release',
  arguments: [stack, revision],
  options: [
    ...releaseOptions,
    withRegistryAuth,
    moveVolumes,
    pruneImages,
    ...ruleOptions,
    ...swarmOptions,
    ...nodeOptions,
    output,
  ],
  run: async (options, context) => (await import('../release/rollback.ts')).rollback(options, context),
  report: printRollout,
});
