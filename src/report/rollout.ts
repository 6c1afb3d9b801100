import type { ServiceReport } from '../context/context.ts';
import type { ServiceState } from '../health/verdict.ts';
import type { Problem } from '../input/errors.ts';
import type { Rollout } from '../release/rollout.ts';
import { diffBody, type Fit } from './diff-markdown.ts';
import { code, fenced, plain, table } from './markdown.ts';
import { columns, type Paint, type Style } from './paint.ts';
import { printout, type Printout } from './printout.ts';
import { describeRollout, headline } from './words.ts';

export const stateLooks: Record<ServiceState, { sign: string; emoji: string; style: Style }> = {
  healthy: { sign: '✓', emoji: '✅', style: 'green' },
  finished: { sign: '✓', emoji: '✅', style: 'green' },
  waiting: { sign: '…', emoji: '⏳', style: 'yellow' },
  failed: { sign: '✗', emoji: '❌', style: 'red' },
};

export function formatServices(services: ServiceReport[], paint: Paint): string[] {
  const rows = services.map(({ name, state, detail }) => [`  ${stateLooks[state].sign}`, name, detail]);
  return columns(rows, (cell, row, column) =>
    column ? cell : paint(stateLooks[services[row]?.state ?? 'waiting'].style, cell),
  );
}

/** For a log that cannot be redrawn: gives the lines of the services that have changed since the last call. */
export function serviceLog(paint: Paint): (services: ServiceReport[]) => string[] {
  const last = new Map<string, string>();
  return (services) =>
    formatServices(services, paint).filter((line, index) => {
      const name = services[index]?.name ?? '';
      const isNew = last.get(name) !== line;
      last.set(name, line);
      return isNew;
    });
}

export function printRollout(rollout: Rollout): Printout {
  const { stack, status, changed, revision, exports, diff, failure } = rollout;
  const ending = describeRollout(rollout);
  return {
    ...printout(rollout, (_, paint) => (failure ? '' : paint('green', `${stack} ${ending}`))),
    detail: [ending, failure ?? (diff.changed && headline(diff))].filter(Boolean).join(': '),
    problems: problemsOf(rollout),
    failed: failure !== undefined,
    step: { stack, status, changed, revision, exports, diff, rollout, text: `${stack} ${ending}` },
  };
}

/** A failed deploy as errors: one for each service that failed, with its last lines, then how it ended. */
function problemsOf(rollout: Rollout): Problem[] {
  const { stack, failure, services } = rollout;
  if (!failure) return [];
  const failed = services.filter(({ state }) => state === 'failed');
  const isExplained = failed.some(({ name, detail }) => failure.includes(`${name}: ${detail}`));
  const causes = failed.map(problemOfService);
  return [
    ...(isExplained ? [] : [{ message: failure, hint: rollout.hint }]),
    ...causes,
    { message: `${stack} ${describeRollout(rollout)}`, hint: wayOn(rollout) },
  ];
}

/** For a verb that only starts services again: one error for each that failed, with its last lines, then the `ending`. */
export function problemsOfServices(
  { failure, services }: { failure?: string; services: ServiceReport[] },
  ending: Problem,
): Problem[] {
  if (!failure) return [];
  const causes = services.filter(({ state }) => state === 'failed').map(problemOfService);
  return [...(causes.length ? causes : [{ message: failure }]), ending];
}

function problemOfService({ name, detail, logs = [] }: ServiceReport): Problem {
  return {
    message: `${name}: ${detail}`,
    hint: logs.length ? ['its last log lines:', ...logs.map((line) => `| ${line}`)].join('\n') : undefined,
  };
}

function wayOn({ stack, restored, untouched, services }: Rollout): string | undefined {
  if (restored || untouched) return restored?.failure;
  const look = `look with "imka status ${stack}" or "docker stack ps --no-trunc ${stack}"`;
  const failed = services.filter(({ state }) => state === 'failed');
  const wasDown = failed.length > 0 && failed.every(({ blame }) => blame === 'already-down');
  return wasDown ? `${look}; to be green all the same, pass --allow already-down` : look;
}

export function rolloutMarkdown(rollout: Rollout, fit: Fit): string {
  const { stack, failure, restored, services, diff } = rollout;
  const rows = services.map(({ name, state, detail }) => [
    code(name),
    `${stateLooks[state].emoji} ${state}`,
    plain(detail),
  ]);
  return [
    `### ${failure ? '❌' : '✅'} ${code(stack)} ${describeRollout(rollout, plain)}`,
    failure && plain(failure),
    restored?.failure && plain(restored.failure),
    rows.length > 0 && table(['Service', 'State', 'Detail'], rows),
    ...services.map(
      ({ name, logs }) => logs?.length && `Last log lines of ${code(name)}:\n\n${fenced(logs.join('\n'))}`,
    ),
    diff.changed && `#### ${headline(diff)}\n\n${diffBody(diff, fit)}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
