import { Argument, Command, Help, Option } from 'commander';
import { verbs as allVerbs, type ListedVerb } from '../commands/verbs.ts';
import { shells, completionScript, type Shell } from './completion.ts';
import { addFlags, type TypedFlags } from './flags.ts';
import { VERSION } from './version.ts';

type Execute = (verb: ListedVerb, words: string[], flags: TypedFlags) => Promise<void>;

/** `typed` is the command line, if it is known. */
export function programWith(execute: Execute, typed: string[] = [], verbs = allVerbs): Command {
  const program = new Command('imka')
    .description('A package manager for Docker Swarm')
    .version(VERSION)
    // After a verb, --version is the frame's.
    .enablePositionalOptions()
    .addOption(debugFlag())
    .configureHelp({ visibleCommands: (command) => verbsIn(command), subcommandTerm: usageOf })
    .exitOverride();

  const own = verbs.filter(({ onlyIn }) => onlyIn !== 'action');
  // Declaring the flags of all verbs would take longer than some verbs do.
  const chosen = own.filter(({ name }) => name.split(' ')[0] === typed[0]);
  for (const verb of chosen.length > 0 ? chosen : own) {
    const command = addVerb(program, verb, typed);
    const flags = addFlags(command, verb.options);
    command.addOption(debugFlag().helpGroup('Output:')).action(() => execute(verb, command.args, flags));
  }

  program
    .commandsGroup('Get help:')
    .helpCommand('help [verb]', "list a verb's flags")
    .command('completion')
    .description('print the script that completes verbs and flags in bash, zsh or fish')
    .addArgument(new Argument('<shell>').choices(shells))
    .action((shell: Shell) => void process.stdout.write(completionScript(shell, program)));
  return program;
}

/** A name of two words makes a command within a command. */
function addVerb(program: Command, { name, task, summary, arguments: taken }: ListedVerb, typed: string[]): Command {
  let command = program;
  for (const word of name.split(' ')) {
    command = command.commands.find((known) => known.name() === word) ?? command.command(word).helpGroup(`${task}:`);
  }
  for (const argument of taken) {
    command.arguments(argument.usage);
    command.on('beforeHelp', () => argument.beforeHelp?.({ verb: name, words: command.args, typed }));
    if (argument.advice) command.showHelpAfterError(`  ${argument.advice(name)}`);
  }
  return command.description(summary);
}

function debugFlag(): Option {
  return new Option('-d, --debug', 'show stack traces');
}

/** Those of two words stand in place of their first. */
function verbsIn(command: Command): Command[] {
  return new Help().visibleCommands(command).flatMap((verb) => (verb.commands.length > 0 ? verb.commands : [verb]));
}

export function nameOf(command: Command): string {
  return command.parent?.parent ? `${command.parent.name()} ${command.name()}` : command.name();
}

function usageOf(command: Command): string {
  return `${nameOf(command)} ${command.usage().replace(/\[options\] ?/, '')}`;
}
