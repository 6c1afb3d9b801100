import { apply } from '../commands/apply.ts';
import { diff } from '../commands/diff.ts';
import { lint } from '../commands/lint.ts';
import { stackName } from '../commands/stack-name.ts';
import { template } from '../commands/template.ts';
import { values } from '../commands/values.ts';
import { formatStackFile, formatYaml } from '../compose/index.ts';
import type { Context } from '../context/context.ts';
import { ImkaError } from '../input/errors.ts';
import { dump } from '../operate/dump.ts';
import { history } from '../operate/history.ts';
import { unlock } from '../operate/unlock.ts';
import { down } from '../release/down.ts';
import { rollback } from '../release/rollback.ts';
import type { Rollout } from '../release/rollout.ts';
import { frameEnvironment } from '../render/environment/environment.ts';
import { formatDiff } from '../report/diff-text.ts';
import { noPaint } from '../report/paint.ts';
import * as results from '../report/results.ts';
import { problemsOf } from '../report/rollout.ts';
import { formatValues } from '../report/values.ts';
import { describeOutcome } from '../report/words.ts';
import { baseOf } from './base.ts';
import { listOutcome, logsOutcome, restartOutcome, runOutcome, statusOutcome } from './day-two.ts';
import type { Event } from './event.ts';
import type { Inputs } from './inputs.ts';
import type { Outcome } from './outcome.ts';

export async function runVerb(inputs: Inputs, event: Event, context: Context): Promise<Outcome> {
  const { command, frame, deployment, options } = inputs;
  const onFrame = (fallback?: string) => {
    const name = deployment ?? fallback;
    if (frame && name) return { ...options, frame, deployment: name };
    throw new ImkaError(`${command} needs the inputs "frame" and "deployment"`, { hint: 'add them under "with:"' });
  };
  // Without a frame the deployment names the stack, so that it can be reached when its frame is gone.
  const onEither = () => (deployment && !frame ? { ...options, stack: deployment } : onFrame());
  const onStack = async () => {
    const subject = onEither();
    return 'stack' in subject ? subject : { ...options, stack: await stackName(subject, context) };
  };

  switch (command) {
    case 'apply':
      checkLoginInputs(inputs, context);
      return outcomeOf(await apply(onFrame(), context), context);
    case 'rollback':
      checkLoginInputs(inputs, context);
      return outcomeOf(await rollback({ ...(await onStack()), revision: inputs.revision }, context), context);
    case 'diff': {
      const result = await diff({ ...onFrame(), ...(await baseOf(inputs, event, context)) }, context);
      const { stack, changed } = result;
      return {
        stack,
        changed,
        diff: result,
        status: changed ? 'changed' : 'unchanged',
        text: formatDiff(result, noPaint),
      };
    }
    case 'template':
      return { text: formatStackFile((await template(onFrame(), context)).file) };
    case 'values':
      return { text: formatValues(await values(onFrame(), context)) };
    case 'lint': {
      const result = await lint(onFrame('lint'), context);
      return { failed: !result.passed, text: results.formatLint(result) };
    }
    case 'down': {
      const result = await down(onEither(), context);
      return { ...result, status: result.changed ? 'removed' : 'unchanged', text: results.formatDown(result) };
    }
    case 'dump': {
      const subject = onEither();
      return { ...('stack' in subject && { stack: subject.stack }), text: formatYaml(await dump(subject, context)) };
    }
    case 'list':
      return listOutcome(inputs, context);
    case 'status':
      return statusOutcome((await onStack()).stack, inputs, context);
    case 'logs':
      return logsOutcome((await onStack()).stack, inputs, context);
    case 'run':
      checkLoginInputs(inputs, context);
      return runOutcome((await onStack()).stack, inputs, context);
    case 'restart':
      return restartOutcome((await onStack()).stack, inputs, context);
    case 'history': {
      const result = await history(await onStack(), context);
      return {
        stack: result.stack,
        revision: result.releases.find(({ current }) => current)?.revision,
        text: results.formatHistory(result, noPaint),
      };
    }
    case 'unlock': {
      const result = await unlock(await onStack(), context);
      return { stack: result.stack, changed: result.holder !== undefined, text: results.formatUnlock(result) };
    }
    case 'render': {
      const { render } = await import('../definition/render.ts');
      const environment = frameEnvironment(context.environment, context.git.tokens, context.ageKey);
      const settings = { definitions: inputs.definitions, environment, untrustedRoot: context.untrustedRoot };
      return {
        text: results.formatRendered(await render(settings, { warn: (finding) => context.reporter.warn(finding) })),
      };
    }
  }
}

function outcomeOf(rollout: Rollout, { reporter }: Context): Outcome {
  for (const problem of problemsOf(rollout)) reporter.error(problem);
  return {
    ...rollout,
    rollout,
    failed: rollout.failure !== undefined,
    text: `${rollout.stack} ${describeOutcome(rollout)}`,
  };
}

export function checkLoginInputs(
  { options: { halfLogin, login, withRegistryAuth } }: Inputs,
  { reporter }: Context,
): void {
  if (halfLogin) {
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
