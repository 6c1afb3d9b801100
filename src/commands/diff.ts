import { planOptions } from '../options/deploy.ts';
import { frameOptions, only } from '../options/frame.ts';
import { onOff, text } from '../options/kinds.ts';
import { defineOption } from '../options/option.ts';
import { outputWithMarkdown } from '../options/output.ts';
import { swarmOptions } from '../options/swarm.ts';
import { printDiffs } from '../report/diffs.ts';
import { frameAndDeployment } from './arguments.ts';
import { exportsOnDemand } from './imports.ts';
import { defineVerb } from './verb.ts';

const base = defineOption({
  key: 'base',
  flag: '--base <git-ref>',
  input: false,
  kind: text,
  help: 'compare with this commit of your repository; needs no Docker',
});

export const baseVersion = defineOption({
  key: 'baseVersion',
  flag: '--base-version <version>',
  kind: text,
  help: 'compare with this version of a frame in git; needs no Docker',
  inputHelp: 'The version of a frame in git to compare with.',
});

const exitOnChange = defineOption({
  key: 'exitOnChange',
  flag: '--exit-code',
  input: false,
  kind: onOff,
  help: 'exit with 2 if there are differences',
});

export const diff = defineVerb({
  summary: 'show what would change in the swarm, or since a commit',
  arguments: [frameAndDeployment],
  options: [
    base,
    baseVersion,
    exitOnChange,
    ...planOptions,
    ...frameOptions,
    only,
    ...swarmOptions,
    outputWithMarkdown,
  ],
  async run(options, context) {
    if (!(options.base ?? options.baseVersion))
      return (await import('../release/stacks/diff.ts')).diff(options, context);
    return (await import('../render/inspect.ts')).diffAgainstBase(options, context, exportsOnDemand(options, context));
  },
  report(diffs, options) {
    const printed = printDiffs(diffs, options);
    return { ...printed, exitCode: options.exitOnChange && diffs.changed && !printed.failed ? 2 : undefined };
  },
});
