import { withRegistryAuth } from '../options/deploy.ts';
import { onOff, text } from '../options/kinds.ts';
import { env, nodeOptions, taskOptions } from '../options/nodes.ts';
import { defineOption } from '../options/option.ts';
import { swarmOptions } from '../options/swarm.ts';
import { printExit } from '../report/exit.ts';
import { stack } from './arguments.ts';
import { serviceAndCommand } from './command-argument.ts';
import { streamsFor } from './streams.ts';
import { defineVerb } from './verb.ts';

/** What a shell reports for a program whose reader has gone. */
const BROKEN_PIPE = 141;

const execOptions = [
  defineOption({
    key: 'user',
    flag: '-u, --user <user>',
    kind: text,
    help: 'who runs the command of exec',
    byDefault: "the service's user",
  }),
  defineOption({ key: 'noTerminal', flag: '-T', input: false, kind: onOff, help: 'give the command no terminal' }),
  // For habit's sake: these two are the default.
  defineOption({ key: 'interactive', flag: '-i, --interactive', input: false, kind: onOff }),
  defineOption({ key: 'tty', flag: '-t, --tty', input: false, kind: onOff }),
];

export const exec = defineVerb({
  summary: 'run a command in a running task, on whichever node',
  arguments: [stack, serviceAndCommand],
  options: [...taskOptions, ...execOptions, env, withRegistryAuth, ...swarmOptions, ...nodeOptions],
  async run(options, context) {
    const { exec } = await import('../operate/exec.ts');
    const unread = new AbortController();
    const signal = AbortSignal.any([context.signal, unread.signal]);
    const streams = streamsFor(context.streams, {
      input: true,
      terminal: !options.noTerminal,
      onUnread: () => unread.abort(),
    });
    return exec(options, { ...context, signal }, streams).catch((error: unknown) => {
      if (unread.signal.aborted) return BROKEN_PIPE;
      throw error;
    });
  },
  report: printExit,
});
