import { isDebug, saveState, setSecret } from '@actions/core';
import { Findings } from '../context/findings.ts';
import type { Environment } from '../input/environment.ts';
import { asPublic } from '../input/errors.ts';
import { Secrets, SHORTEST_TELLING } from '../input/secrets.ts';
import { only } from '../options/frame.ts';
import { isImkaYml, refuseOnly } from '../render/imka-yml/detect.ts';
import { exitStatusOf } from '../report/printout.ts';
import { problemOf } from '../report/problem.ts';
import { interruption } from '../system/interrupt.ts';
import { temporaryFolder } from '../system/temporary.ts';
import { cacheableUrls, restoreCache, type SaveCache } from './cache.ts';
import { contextOf } from './context.ts';
import { readEvent } from './event.ts';
import { readInputs, secretInputs } from './inputs.ts';
import { Log } from './log.ts';
import { ManyStacks } from './many-stacks/run.ts';
import { perform } from './perform.ts';
import { publish, type Step } from './publish.ts';
import { actionVerbs, verbNamed } from './verbs.ts';

/** Runs the step, and returns its exit status. */
export async function run(): Promise<number> {
  const secrets = new Secrets(mask);
  const log = new Log(secrets);
  const signal = interruption();
  const environment = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !name.startsWith('INPUT_')),
  ) as Environment;
  const step: Step = { log, secrets, environment, interrupted: false };
  let saveCache: SaveCache | undefined;

  try {
    for (const secret of secretInputs(environment)) secrets.add(secret);
    confineTemporaryFiles();
    const event = readEvent(environment);
    step.event = event;
    const inputs = readInputs(event, actionVerbs);
    step.inputs = inputs;
    const context = contextOf(inputs, event, { reporter: log, secrets, signal, environment });

    const verb = verbNamed(inputs.command);
    const { skip = verb.reasonToSkip?.(event), warning } = inputs.byDefault ?? {};
    const findings = new Findings(inputs.options, log);
    if (warning) findings.report(asPublic(warning));
    findings.enforce();
    const { frame } = inputs;
    if (skip) {
      step.outcome = { status: 'skipped', text: skip };
    } else if (verb.options.includes(only) && frame && isImkaYml(frame)) {
      const many = new ManyStacks({ ...inputs, frame }, context);
      step.many = many;
      saveCache = () => many.saveCache();
      step.outcome = many.outcome = await perform(verb, { ...context, ...many.hooks });
    } else {
      refuseOnly(inputs.options.only);
      if (inputs.cache) saveCache = await restoreCache(cacheableUrls(inputs), environment, log);
      step.outcome = await perform(verb, context);
    }
    log.endPhase();
    log.print(step.outcome.text);
  } catch (error) {
    log.error(problemOf(error, 'run it again with debug logging'));
    if (isDebug() && error instanceof Error) log.info(error.stack ?? '');
  }

  try {
    secrets.announce();
    if (!signal.aborted) await saveCache?.(log.deployment?.commit);
    await publish({ ...step, interrupted: signal.aborted });
  } catch (error) {
    log.warn({ rule: 'report', ...problemOf(error, 'run it again with debug logging') });
  }
  return step.outcome ? exitStatusOf(step.outcome) : 1;
}

/**
 * The runner masks each line of a secret wherever it occurs, and drops a job's outputs that hold it. So a short line,
 * such as "1" or "{", is hidden only by imka.
 */
function mask(secret: string): void {
  for (const line of secret.split(/[\r\n]+/).map((text) => text.trim())) {
    if (line.length >= SHORTEST_TELLING && /[\p{L}\p{N}]/u.test(line)) setSecret(line);
  }
}

/** Keys and logins go into one folder, which the post step removes if this process is killed. */
function confineTemporaryFiles(): void {
  const { path } = temporaryFolder();
  saveState('temporary', path);
  process.env[process.platform === 'win32' ? 'TEMP' : 'TMPDIR'] = path;
}
