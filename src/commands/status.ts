import { onOff } from '../options/kinds.ts';
import { defineOption } from '../options/option.ts';
import { output } from '../options/output.ts';
import { swarmOptions } from '../options/swarm.ts';
import { printout } from '../report/printout.ts';
import { formatStatus } from '../report/releases.ts';
import { stack } from './arguments.ts';
import { defineVerb } from './verb.ts';

const exitCode = defineOption({
  key: 'exitCode',
  flag: '--exit-code',
  kind: onOff,
  help: 'exit with 2 if it is unhealthy or has drifted',
  inputHelp: '`true` makes `status` fail if the stack is unhealthy or has drifted.',
});

export const status = defineVerb({
  summary: "show a stack's release, services and drift",
  arguments: [stack],
  options: [exitCode, ...swarmOptions, output],
  run: async (options, context) => (await import('../operate/status.ts')).status(options, context),
  report(result, options) {
    const { stack, healthy, drifted, release } = result;
    const failed = options.exitCode && (!healthy || drifted);
    return {
      ...printout(result, formatStatus),
      failed,
      exitCode: failed ? 2 : undefined,
      step: {
        stack,
        status: healthy ? 'healthy' : 'unhealthy',
        revision: release?.revision,
        exports: release?.exports,
        error: failed ? `${stack} ${healthy ? 'has drifted' : 'is unhealthy'}` : undefined,
      },
    };
  },
});
