import { buildOptions, pruneImages } from '../options/build.ts';
import { planOptions, releaseOptions } from '../options/deploy.ts';
import { frameOptions, only } from '../options/frame.ts';
import { onOff, text } from '../options/kinds.ts';
import { nodeOptions } from '../options/nodes.ts';
import { defineOption } from '../options/option.ts';
import { output } from '../options/output.ts';
import { swarmOptions } from '../options/swarm.ts';
import { printDiffs } from '../report/diffs.ts';
import { printRollout } from '../report/rollout.ts';
import { printEach } from '../report/stacks.ts';
import { frameAndDeployment } from './arguments.ts';
import { defineVerb } from './verb.ts';

const dryRun = defineOption({
  key: 'dryRun',
  flag: '--dry-run',
  input: false,
  kind: onOff,
  help: 'only show what would change',
});

const exportTo = defineOption({
  key: 'exportTo',
  flag: '--export-to <address>',
  kind: text,
  help: 'write the exports to an etcd+https://… key',
  inputHelp: 'An `etcd+https://` key to write the exports to after a good deploy.',
});

export const apply = defineVerb({
  summary: 'deploy a frame, and wait until it runs',
  arguments: [frameAndDeployment],
  options: [
    dryRun,
    exportTo,
    ...releaseOptions,
    ...planOptions,
    ...buildOptions,
    pruneImages,
    ...frameOptions,
    only,
    ...swarmOptions,
    ...nodeOptions,
    output,
  ],
  async run(options, context) {
    if (options.dryRun) return (await import('../release/stacks/diff.ts')).diff(options, context);
    // The login begins before the rest of the code is loaded.
    const { withSwarm } = await import('../swarm/connect.ts');
    return withSwarm(options, context, async (swarm) =>
      (await import('../release/stacks/apply.ts')).apply(swarm, options, context),
    );
  },
  report: (result, options) => (Array.isArray(result) ? printEach(result, printRollout) : printDiffs(result, options)),
});
