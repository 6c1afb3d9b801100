import { fstatSync } from 'node:fs';
import { Option } from 'commander';
import { parseDuration } from '../../input/duration.ts';
import { ImkaError } from '../../input/errors.ts';
import { authFlag, debugFlag, targetFlags, targetOf, type FlagGroup } from '../flags.ts';
import { streamed, type Verb } from './verb.ts';

const USAGE = 'imka run STACK SERVICE -- COMMAND…';

const runFlags: FlagGroup = (command) => {
  for (const flags of ['-i, --interactive', '-t, --tty']) {
    const option = new Option(flags).hideHelp();
    command.addOption(option).on(`option:${option.name()}`, refuseTerminal);
  }
  return command
    .option('--entrypoint <program>', 'in place of the service\'s entrypoint; "" for none')
    .option('--timeout <duration>', 'stop the command after this long (default: never)', (text) =>
      parseDuration(text, '--timeout'),
    )
    .showHelpAfterError(`  write it as: ${USAGE}`);
};

export const runVerb: Verb = {
  usage: 'run <stack> <service> <command...>',
  summary: "run a command once, with a service's image, secrets and volumes",
  flags: [runFlags, authFlag, targetFlags, debugFlag],
  check([, , ...command], line) {
    // Without "--", a flag that was meant for the command would be taken for one of imka's.
    if (line.slice(-command.length).every((word, index) => word === command[index])) return;
    throw new ImkaError('it is not clear which words belong to the command', { hint: `put "--" before it: ${USAGE}` });
  },
  async run([stack = '', service = '', ...command], flags, context) {
    const { run } = await import('../../operate/run.ts');
    if (hasInput()) context.reporter.warn({ rule: 'run', message: 'Swarm cannot pass standard input to the command' });
    const options = { ...flags, stack, service, command, target: targetOf(flags) };
    return streamed(await run(options, context, ({ stream, data }) => process[stream].write(data)));
  },
};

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
