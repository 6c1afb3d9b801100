import type { Context } from '../context/context.ts';
import { ImkaError } from '../input/errors.ts';
import { list } from '../operate/list.ts';
import { logs } from '../operate/logs.ts';
import { restart } from '../operate/restart.ts';
import { run } from '../operate/run.ts';
import { needsAttention, status } from '../operate/status.ts';
import { logFormatter } from '../report/logs.ts';
import { noPaint } from '../report/paint.ts';
import { formatRestart, problemsOfRestart } from '../report/restart.ts';
import { formatList, formatStatus } from '../report/results.ts';
import { LineJoiner } from '../swarm/logs/lines.ts';
import type { Inputs } from './inputs.ts';
import type { Outcome } from './outcome.ts';

export async function listOutcome({ options }: Inputs, context: Context): Promise<Outcome> {
  const result = await list(options, context);
  return { text: formatList(result, noPaint) };
}

export async function statusOutcome(stack: string, inputs: Inputs, context: Context): Promise<Outcome> {
  const result = await status({ ...inputs.options, stack }, context);
  const { healthy, release } = result;
  const failed = inputs.exitCode && needsAttention(result);
  if (failed) context.reporter.error({ message: `${stack} ${healthy ? 'has drifted' : 'is unhealthy'}` });
  return {
    stack,
    status: healthy ? 'healthy' : 'unhealthy',
    exitCode: failed ? 2 : undefined,
    failed,
    revision: release?.revision,
    exports: release?.exports,
    text: formatStatus(result, noPaint),
  };
}

export async function logsOutcome(stack: string, inputs: Inputs, context: Context): Promise<Outcome> {
  const { options, services, since, tail, showLogs } = inputs;
  const format = logFormatter(noPaint, context.secrets);
  let text = '';
  await logs({ ...options, stack, services, since, tail, withholdSecrets: !showLogs }, context, (lines) => {
    text += format(lines).join('\n');
  });
  return { stack, text: text || 'There are no lines to show' };
}

export async function restartOutcome(stack: string, { options, services }: Inputs, context: Context): Promise<Outcome> {
  const result = await restart({ ...options, stack, services }, context);
  for (const problem of problemsOfRestart(result)) context.reporter.error(problem);
  return { stack, changed: result.restarted.length > 0, failed: Boolean(result.failure), text: formatRestart(result) };
}

export async function runOutcome(stack: string, inputs: Inputs, context: Context): Promise<Outcome> {
  const { options, services, args: command = [], entrypoint } = inputs;
  const [service] = services;
  if (!service || services.length > 1 || command.length === 0)
    throw new ImkaError('run needs one service in "services", and a command in "args"', {
      hint: 'add them under "with:"',
    });

  const lines = new LineJoiner(({ text }) => context.reporter.output(text));
  const running = run({ ...options, stack, service, command, entrypoint }, context, (piece) => lines.add(piece));
  const exitCode = await running.finally(() => lines.end());
  const text = `the command in ${service} exited with ${exitCode}`;
  if (exitCode === 0) return { stack, exitCode, text };
  context.reporter.error({ message: text });
  return { stack, exitCode, failed: true, text: '' };
}
