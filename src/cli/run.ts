import { hostname, userInfo } from 'node:os';
import { CommanderError } from 'commander';
import type { VerbContext } from '../commands/verb.ts';
import { tokensFor } from '../frame/git/tokens.ts';
import type { Environment } from '../input/environment.ts';
import { Secrets } from '../input/secrets.ts';
import type { FrameOptions } from '../render/options.ts';
import { paintFor } from '../report/paint.ts';
import { exitStatusOf, type Printout } from '../report/printout.ts';
import { problemOf } from '../report/problem.ts';
import { stackReporters } from '../report/stack-reporter.ts';
import { interruption } from '../system/interrupt.ts';
import { readCommandLine } from './flags.ts';
import { programWith } from './program.ts';
import { Terminal } from './terminal.ts';

/** The options that the front itself has a use for. */
type Given = Partial<FrameOptions> & { output?: 'text' | 'json' | 'markdown' };

/** Runs a command line, and returns its exit status. */
export async function run(typed: string[], environment: Environment): Promise<number> {
  const secrets = new Secrets();
  const reporter = new Terminal(secrets, environment);
  let exitStatus = 0;

  const program = programWith(async (verb, words, flags) => {
    const options: Given = readCommandLine(verb, flags, { verb: verb.name, words, typed });
    const printout = await verb.perform(options, contextOf(options, { reporter, secrets, environment }));
    for (const problem of printout.problems ?? []) reporter.error(problem);
    process.stdout.write(secrets.withoutNames(await inChosenForm(printout, options, environment)));
    exitStatus = exitStatusOf(printout);
  }, typed);

  try {
    await program.parseAsync(withLongFlags(typed), { from: 'user' });
    return exitStatus;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    reporter.error(problemOf(error, 'run it again with --debug'));
    const ownWords = typed.includes('--') ? typed.slice(0, typed.indexOf('--')) : typed;
    if (error instanceof Error && ownWords.some((word) => word === '--debug' || word === '-d'))
      reporter.info(error.stack ?? '');
    return 1;
  }
}

function contextOf(
  { frame, values = [], secretValues = [] }: Given,
  basics: Pick<VerbContext, 'reporter' | 'secrets' | 'environment'>,
): VerbContext {
  const gitToken = { text: basics.environment.IMKA_GIT_TOKEN, name: 'IMKA_GIT_TOKEN' };
  const tokens = tokensFor(gitToken.text, gitToken.name, frame, [...values, ...secretValues]);
  for (const { token } of tokens) basics.secrets.add(token);
  return {
    ...basics,
    signal: interruption(),
    author: whoAmI(),
    git: { tokens },
    gitToken,
    reporterOf: stackReporters(basics.reporter),
    streams: process,
    inWorkflow: false,
  };
}

async function inChosenForm(printout: Printout, { output }: Given, environment: Environment): Promise<string> {
  if (output === 'json' && printout.json) return `${await printout.json()}\n`;
  if (output === 'markdown' && printout.markdown) return `${printout.markdown()}\n`;
  return printout.text(paintFor(process.stdout, environment));
}

/** kompoze, as Go programs do, takes long flags with a single dash. */
function withLongFlags(typed: string[]): string[] {
  if (typed[0] !== 'render') return typed;
  return typed.map((word) => word.replace(/^-(?=(stdout|delims|base-path|no-overwrite|debug)(=|$))/, '--'));
}

function whoAmI(): string {
  try {
    return `${userInfo().username}@${hostname()}`;
  } catch {
    // A container's user need not have a name.
    return hostname();
  }
}
