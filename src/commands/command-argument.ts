import { parseArgs } from '../input/args.ts';
import { ImkaError } from '../input/errors.ts';
import { single } from '../options/kinds.ts';
import { defineOption } from '../options/option.ts';
import { defineArgument, type CommandLine } from './argument.ts';
import { servicesInput } from './arguments.ts';

export const argsInput = defineOption({
  key: 'args',
  kind: single(parseArgs),
  inputHelp:
    "The command for `run` and `exec`, on one line with a shell's quotes, one argument a line, or as a JSON list. No shell reads it.",
});

const usageOf = (verb: string) => `imka ${verb} STACK SERVICE -- COMMAND…`;

/** Without "--", a flag that was meant for the command would be taken for one of imka's. */
export const serviceAndCommand = defineArgument({
  usage: '<service> <command...>',
  advice: (verb) => `write it as: ${usageOf(verb)}`,
  fromWords([service = '', ...command], line) {
    if (isLastAndWhole(command, line)) return { service, command };
    throw unclear(line);
  },
  // The help would end up in the file that was to hold a dump.
  beforeHelp(line) {
    const { verb, words, typed } = line;
    const flags = words.filter((word) => word.startsWith('-'));
    if (!typed.includes('--') && words.length - flags.length < 2) return;
    const [first] = flags;
    if (!first || !typed.includes('--') || typed.indexOf(first) > typed.indexOf('--')) throw unclear(line);
    throw new ImkaError(`${first} cannot stand before "--"`, {
      hint: `put the command's flags after it; "imka ${verb} --help" lists those of ${verb}`,
    });
  },
  inputs: [servicesInput, argsInput],
  fromInputs({ services = [], args: command = [] }, verb) {
    const [service, another] = services;
    if (service && !another && command.length > 0) return { service, command };
    const hint = 'add them under "with:"';
    throw new ImkaError(`${verb} needs one service in "services", and a command in "args"`, { hint });
  },
});

function isLastAndWhole(command: string[], { words, typed }: CommandLine): boolean {
  const before = typed.slice(1, -command.length);
  if (!typed.slice(-command.length).every((word, index) => word === command[index])) return false;
  // In `postgres --user postgres`, the last word only looks like the command: it is the value of the flag.
  const times = (list: string[]) => list.filter((word) => word === command[0]).length;
  const followsFlag = !before.includes('--') && before.at(-1)?.startsWith('-');
  return !followsFlag || times(before) === times(words.slice(0, -command.length));
}

function unclear({ verb }: CommandLine): ImkaError {
  return new ImkaError('it is not clear which words belong to the command', {
    hint: `put "--" before it: ${usageOf(verb)}`,
  });
}
