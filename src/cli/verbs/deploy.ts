import type { Context } from '../../context/context.ts';
import { parseCount } from '../../input/numbers.ts';
import type { Rollout } from '../../release/rollout.ts';
import { formatDiff } from '../../report/diff-text.ts';
import * as results from '../../report/results.ts';
import { problemsOf } from '../../report/rollout.ts';
import { describeOutcome } from '../../report/words.ts';
import {
  authFlag,
  frameOptionsOf,
  lockFlags,
  outputFlags,
  planFlags,
  releaseFlags,
  targetFlags,
  targetOf,
} from '../flags.ts';
import { onFrame, output, printout, stackOrFrame, type Printout, type Verb } from './verb.ts';

function rolloutPrintout(rollout: Rollout, { reporter }: Context): Printout {
  for (const problem of problemsOf(rollout)) reporter.error(problem);
  const { stack, failure } = rollout;
  return printout(
    rollout,
    (_, paint) => (failure ? '' : paint('green', `${stack} ${describeOutcome(rollout)}`)),
    failure ? 1 : 0,
  );
}

const runDiff: Verb['run'] = async ([frame = '', deployment = ''], flags, context) => {
  const { diff } = await import('../../commands/diff.ts');
  const result = await diff(frameOptionsOf(frame, deployment, flags), context);
  const markdown = async () => (await import('../../report/diff-markdown.ts')).diffMarkdown(result);
  return { ...printout(result, formatDiff, flags.exitCode && result.changed ? 2 : 0), markdown };
};

export const deployVerbs: Verb[] = [
  {
    usage: 'apply <frame> <deployment>',
    summary: 'deploy a frame, and wait until it runs',
    flags: [
      (command) =>
        command
          .option('--dry-run', 'only show what would change')
          .option('--export-to <address>', 'write the exports to an etcd+https://… key'),
      releaseFlags,
      planFlags,
      ...onFrame,
      output,
    ],
    async run([frame = '', deployment = ''], flags, context) {
      if (flags.dryRun) return runDiff([frame, deployment], flags, context);
      const { apply } = await import('../../commands/apply.ts');
      return rolloutPrintout(await apply(frameOptionsOf(frame, deployment, flags), context), context);
    },
  },
  {
    usage: 'diff <frame> <deployment>',
    summary: 'show what would change in the swarm, or since a commit',
    flags: [
      (command) =>
        command
          .option('--base <git-ref>', 'compare with this commit of your repository; needs no Docker')
          .option('--base-version <version>', 'compare with this version of a frame in git; needs no Docker')
          .option('--exit-code', 'exit with 2 if there are differences'),
      planFlags,
      ...onFrame,
      outputFlags('markdown'),
    ],
    run: runDiff,
  },
  {
    usage: 'rollback <stack> [revision]',
    summary: 'go back to an earlier release',
    flags: [releaseFlags, authFlag, targetFlags, output],
    async run([stack = '', given], flags, context) {
      const { rollback } = await import('../../release/rollback.ts');
      const revision = given === undefined ? undefined : parseCount(given, 'revision');
      return rolloutPrintout(await rollback({ ...flags, stack, revision, target: targetOf(flags) }, context), context);
    },
  },
  {
    usage: 'down <frame|stack> [deployment]',
    summary: 'remove a stack, but not its volumes',
    flags: [lockFlags, ...onFrame, output],
    async run(args, flags, context) {
      const { down } = await import('../../release/down.ts');
      return printout(await down(stackOrFrame(args, flags), context), results.formatDown);
    },
  },
  {
    usage: 'unlock <stack>',
    summary: 'take the lock from another run, which then stops',
    flags: [targetFlags, output],
    async run([stack = ''], flags, context) {
      const { unlock } = await import('../../operate/unlock.ts');
      return printout(await unlock({ stack, target: targetOf(flags) }, context), results.formatUnlock);
    },
  },
];
