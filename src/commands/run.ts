import { fstatSync } from 'node:fs';
import { ImkaError } from '../input/errors.ts';
import { withRegistryAuth } from '../options/deploy.ts';
import { duration, onOff, text } from '../options/kinds.ts';
import { defineOption } from '../options/option.ts';
import { swarmOptions } from '../options/swarm.ts';
import { serviceAndCommand, stack } from './arguments.ts';
import { defineVerb } from './verb.ts';

const refused = { ...onOff, fromFlag: refuseTerminal };

const runOptions = [
  defineOption({ key: 'interactive', flag: '-i, --interactive', input: false, kind: refused }),
  defineOption({ key: 'tty', flag: '-t, --tty', input: false, kind: refused }),
  defineOption({
    key: 'entrypoint',
    flag: '--entrypoint <program>',
    kind: text,
    help: 'in place of the service\'s entrypoint; "" for none',
    inputHelp: "The program that `run` starts in place of the service's entrypoint.",
  }),
  defineOption({
    key: 'timeout',
    flag: '--timeout <duration>',
    kind: duration,
    help: 'stop the command after this long',
    byDefault: 'never',
  }),
];

export const run = defineVerb({
  summary: "run a command once, with a service's image, secrets and volumes",
  arguments: [stack, serviceAndCommand],
  options: [...runOptions, withRegistryAuth, ...swarmOptions],
  async run(options, context) {
    const { run } = await import('../operate/run.ts');
    if (!context.inWorkflow && hasInput()) {
      context.reporter.warn({ rule: 'run', message: 'Swarm cannot pass standard input to the command' });
    }
    return run(options, context, ({ stream, data }) => context.streams[stream].write(data));
  },
  report(exitCode, { stack, service }) {
    const sentence = `the command in ${service} exited with ${exitCode}`;
    const failed = exitCode !== 0;
    return { text: () => '', exitCode, failed, step: failed ? { stack, error: sentence } : { stack, text: sentence } };
  },
});

function refuseTerminal(): never {
  throw new ImkaError('run cannot be interactive (-it): Swarm gives no terminal or input to a task', {
    hint: 'pass a whole script, as in -- sh -c "…"; for a shell, use "docker exec -it" on the node of the task',
  });
}

/** Whether a file or another program's output was redirected to this one. */
function hasInput(): boolean {
  const input = fstatSync(0);
  return input.isFIFO() || (input.isFile() && input.size > 0);
}
