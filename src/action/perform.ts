import type { Verb } from '../commands/verb.ts';
import { ImkaError } from '../input/errors.ts';
import { withRegistryAuth } from '../options/deploy.ts';
import { noPaint } from '../report/paint.ts';
import { baseOf } from './base.ts';
import type { StepContext } from './context.ts';
import type { StepResult } from './results.ts';
import { LineStream } from './streams.ts';

/** Runs a verb with the step's inputs. */
export async function perform(verb: Verb<StepContext>, context: Omit<StepContext, 'streams'>): Promise<StepResult> {
  const { inputs, event, reporter } = context;
  const isDiff = inputs.command === 'diff';
  // A secret is empty on a pull request from a fork, so half a login is an error only where one is needed.
  if (verb.options.includes(withRegistryAuth) && !isDiff) checkLogin(context);

  const options = { ...inputs.options, baseVersion: undefined };
  for (const argument of verb.arguments) {
    Object.assign(options, await argument.fromInputs?.(inputs.options, inputs.command, context));
  }
  if (isDiff) Object.assign(options, await baseOf(inputs, event, context));

  const lines = () => new LineStream((line) => reporter.output(line));
  const streams = { stdout: lines(), stderr: lines() };
  const printout = await verb.perform(options, { ...context, streams }).finally(() => {
    streams.stdout.flush();
    streams.stderr.flush();
  });

  const { problems = [], failed, exitCode, step = {} } = printout;
  for (const problem of problems) reporter.error(problem);
  if (step.error) reporter.error({ message: step.error });
  return { ...step, failed, exitCode, text: step.text ?? printout.text(noPaint).replace(/\n$/, '') };
}

function checkLogin({ inputs, reporter }: Pick<StepContext, 'inputs' | 'reporter'>): void {
  const { login, withRegistryAuth } = inputs.options;
  if (!login && (inputs.registryUsername ?? inputs.registryPassword)) {
    throw new ImkaError('a registry login needs both "registry-username" and "registry-password"', {
      hint: 'check that the secret exists',
    });
  }
  if (login?.password.startsWith('ghs_') && withRegistryAuth !== false) {
    const message =
      "the registry password is the job's own token, which expires: a node that needs the image later cannot pull it";
    reporter.warn({ rule: 'registry', message, hint: 'use a long-lived token that can only read packages' });
  }
}
