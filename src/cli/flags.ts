import { Option as Flag, type Command } from 'commander';
import type { CommandLine } from '../commands/argument.ts';
import type { Declaration } from '../commands/verb.ts';
import { gather, longFlagOf, switchesTo, type Option } from '../options/option.ts';

/** The flags of a command line as they were typed, in their order. */
export type TypedFlags = [option: Option, text: string][];

/** Gives a command its flags. The list that it returns fills as the command line is parsed. */
export function addFlags(command: Command, options: Option[]): TypedFlags {
  const typed: TypedFlags = [];
  for (const option of options) {
    if (!option.flag) continue;
    const { help, byDefault, group, kind } = option;
    const flag = new Flag(option.flag, byDefault === undefined ? help : `${help} (default: ${byDefault})`);
    if (!help) flag.hideHelp();
    if (group) flag.helpGroup(`${group}:`);
    if (kind.choices) flag.choices(kind.choices);
    command.addOption(flag);
    command.on(`option:${flag.name()}`, (text?: string) => typed.push([option, text ?? String(switchesTo(option))]));
  }
  return typed;
}

/** The options of a verb, from its flags and its words. */
export function readCommandLine(verb: Declaration, flags: TypedFlags, line: CommandLine): object {
  const given = gather(flags.map(([option, text]) => [option, option.kind.fromFlag(text, longFlagOf(option))]));
  let words = line.words;
  for (const argument of verb.arguments) {
    Object.assign(given, argument.fromWords(words, line));
    words = words.slice(argument.usage.split(' ').length);
  }
  return given;
}
