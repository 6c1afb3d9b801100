import { ImkaError } from '../input/errors.ts';
import { withRegistryAuth } from '../options/deploy.ts';
import { duration, onOff, text } from '../options/kinds.ts';
import { env, nodeOptions } from '../options/nodes.ts';
import { defineOption } from '../options/option.ts';
import { swarmOptions } from '../options/swarm.ts';
import { printExit } from '../report/exit.ts';
import { stack } from './arguments.ts';
import { serviceAndCommand } from './command-argument.ts';
import { streamsFor, watchInput } from './streams.ts';
import { defineVerb } from './verb.ts';

const runOptions = [
  defineOption({
    key: 'interactive',
    flag: '-i, --interactive',
    input: false,
    kind: onOff,
    help: 'pass standard input on',
  }),
  defineOption({
    key: 'tty',
    flag: '-t, --tty',
    input: false,
    kind: onOff,
    help: 'give the command a terminal, if there is one',
  }),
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

const INPUT_HINT = 'add -i to pass it on, or </dev/null if it is not meant for the command';

export const run = defineVerb({
  summary: "run a command once, with a service's image, secrets and volumes",
  arguments: [stack, serviceAndCommand],
  options: [...runOptions, env, withRegistryAuth, ...swarmOptions, ...nodeOptions],
  async run(options, context) {
    const { run } = await import('../operate/run.ts');
    const streams = streamsFor(context.streams, { input: options.interactive, terminal: options.tty });
    if (streams.input) return run(options, context, streams);

    const input = await watchInput(context.streams.stdin);
    if (input() === 'given')
      throw new ImkaError('there is standard input, which the command would not get', { hint: INPUT_HINT });
    const exitCode = await run(options, context, streams);
    if (input() === 'given') {
      throw new ImkaError(`the command exited with ${exitCode}, but has not got the standard input`, {
        hint: INPUT_HINT,
      });
    }
    if (input() === 'silent')
      context.reporter.warn({ rule: 'run', message: 'the command got no standard input', hint: INPUT_HINT });
    return exitCode;
  },
  report: printExit,
});
