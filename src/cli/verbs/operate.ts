import { formatRestart, problemsOfRestart } from '../../report/restart.ts';
import * as results from '../../report/results.ts';
import { lockFlags, targetFlags, targetOf } from '../flags.ts';
import { logsVerb } from './logs.ts';
import { runVerb } from './run.ts';
import { onFrame, output, printout, stackOrFrame, type Verb } from './verb.ts';

export const operateVerbs: Verb[] = [
  {
    usage: 'list',
    summary: 'list every stack in the swarm, with its release, health and drift',
    flags: [targetFlags, output],
    async run(_, flags, context) {
      const { list } = await import('../../operate/list.ts');
      return printout(await list({ target: targetOf(flags) }, context), results.formatList);
    },
  },
  {
    usage: 'status <stack>',
    summary: "show a stack's release, services and drift",
    flags: [
      (command) => command.option('--exit-code', 'exit with 2 if it is unhealthy or has drifted'),
      targetFlags,
      output,
    ],
    async run([stack = ''], flags, context) {
      const { status, needsAttention } = await import('../../operate/status.ts');
      const result = await status({ stack, target: targetOf(flags) }, context);
      return printout(result, results.formatStatus, flags.exitCode && needsAttention(result) ? 2 : 0);
    },
  },
  logsVerb,
  runVerb,
  {
    usage: 'restart <stack> [services...]',
    summary: "replace the services' tasks, and wait until they run",
    flags: [lockFlags, targetFlags, output],
    async run([stack = '', ...services], flags, context) {
      const { restart } = await import('../../operate/restart.ts');
      const result = await restart({ ...flags, stack, services, target: targetOf(flags) }, context);
      for (const problem of problemsOfRestart(result)) context.reporter.error(problem);
      return printout(result, formatRestart, result.failure ? 1 : 0);
    },
  },
  {
    usage: 'history <stack>',
    summary: "list a stack's releases",
    flags: [targetFlags, output],
    async run([stack = ''], flags, context) {
      const { history } = await import('../../operate/history.ts');
      return printout(await history({ stack, target: targetOf(flags) }, context), results.formatHistory);
    },
  },
  {
    usage: 'dump <frame|stack> [deployment]',
    summary: 'print the running stack with its image digests and configs',
    flags: [...onFrame, output],
    async run(args, flags, context) {
      const [{ dump }, { formatYaml }] = await Promise.all([
        import('../../operate/dump.ts'),
        import('../../compose/index.ts'),
      ]);
      return printout(await dump(stackOrFrame(args, flags), context), (result) => formatYaml(result));
    },
  },
];
