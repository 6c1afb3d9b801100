import { hostname, userInfo } from 'node:os';
import { Argument, Command, CommanderError } from 'commander';
import type { Context } from '../context/context.ts';
import { tokensFor } from '../frame/git/tokens.ts';
import type { Environment } from '../input/environment.ts';
import { Secrets } from '../input/secrets.ts';
import { paintFor } from '../report/paint.ts';
import { problemOf } from '../report/problem.ts';
import { interruption } from '../system/interrupt.ts';
import { completionScript, shells, type Shell } from './completion.ts';
import type { Flags } from './flags.ts';
import { Terminal } from './terminal.ts';
import { tasks } from './verbs.ts';
import { checkStackArgument } from './verbs/stack-argument.ts';
import type { Verb } from './verbs/verb.ts';
import { VERSION } from './version.ts';

/** Runs a command line, and returns its exit status. */
export async function main(argv: string[], environment: Environment): Promise<number> {
  const secrets = new Secrets();
  const reporter = new Terminal(secrets, environment);
  let exitCode = 0;

  const execute = async (verb: Verb, args: string[], flags: Flags) => {
    checkStackArgument(verb.usage, args);
    verb.check?.(args, argv);
    const tokens = tokensFor(environment.IMKA_GIT_TOKEN, 'IMKA_GIT_TOKEN', args[0], [
      ...(flags.values ?? []),
      ...(flags.secretValues ?? []),
    ]);
    for (const { token } of tokens) secrets.add(token);
    const context: Context = {
      reporter,
      secrets,
      environment,
      signal: interruption(),
      author: whoAmI(),
      git: { tokens },
    };
    const printout = await verb.run(args, flags, context);
    const other = flags.output === 'json' ? printout.json() : flags.output === 'markdown' && printout.markdown?.();
    process.stdout.write(other ? `${await other}\n` : printout.text(paintFor(process.stdout, environment)));
    exitCode = printout.exitCode ?? 0;
  };

  try {
    await programWith(execute, argv[0]).parseAsync(withLongFlags(argv), { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    reporter.error(problemOf(error, 'run it again with --debug'));
    const ownWords = argv.includes('--') ? argv.slice(0, argv.indexOf('--')) : argv;
    if (error instanceof Error && ownWords.some((word) => word === '--debug' || word === '-d'))
      reporter.info(error.stack ?? '');
    return 1;
  }
}

export function programWith(
  execute: (verb: Verb, args: string[], flags: Flags) => Promise<void>,
  only?: string,
): Command {
  const program = new Command('imka')
    .description('A package manager for Docker Swarm')
    .version(VERSION)
    // After a verb, --version is the frame's.
    .enablePositionalOptions()
    .option('-d, --debug', 'show stack traces')
    .configureHelp({ subcommandTerm: (command) => `${command.name()} ${command.usage().replace(/\[options\] ?/, '')}` })
    .exitOverride();
  // Declaring the flags of all verbs would take longer than some verbs do.
  const chosen = tasks.flatMap(({ verbs }) => verbs).find(({ usage }) => usage.split(' ')[0] === only);
  for (const { heading, verbs } of tasks) {
    program.commandsGroup(heading);
    for (const verb of verbs) {
      const command = program.command(verb.usage).description(verb.summary);
      if (verb.usage.includes('<stack>'))
        command.showHelpAfterError("  a stack's name is one word: <frame>-<deployment>");
      if (!chosen || verb === chosen) verb.flags.forEach((add) => add(command));
      command.action(() => execute(verb, command.args, command.opts<Flags>()));
    }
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

/** kompoze, as Go programs do, takes long flags with a single dash. */
function withLongFlags(argv: string[]): string[] {
  if (argv[0] !== 'render') return argv;
  return argv.map((word) => word.replace(/^-(?=(stdout|delims|base-path|no-overwrite|debug)(=|$))/, '--'));
}

function whoAmI(): string {
  try {
    return `${userInfo().username}@${hostname()}`;
  } catch {
    // A container's user need not have a name.
    return hostname();
  }
}
