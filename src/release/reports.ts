import type { Context, ServiceReport } from '../context/context.ts';
import type { Verdicts } from '../health/verdict.ts';
import { lastLogLines } from '../swarm/logs.ts';
import type { ReleaseTarget } from './target.ts';

const MOST_LOGS = 5;

export function reportsOf(verdicts: Verdicts, { secrets }: Context): ServiceReport[] {
  return Array.from(verdicts, ([name, { state, detail, blame }]) => ({
    name,
    state,
    detail: secrets.redact(detail),
    ...(blame && { blame }),
  }));
}

/** Adds what the services that failed printed last. Those that are `unreadable` may have printed an unknown secret. */
export async function withLastLogLines(
  reports: ServiceReport[],
  verdicts: Verdicts,
  unreadable: string[],
  { swarm, stack, context }: ReleaseTarget,
): Promise<ServiceReport[]> {
  const logs = new Map<string, string[]>();
  for (const { name } of reports.filter(({ state }) => state === 'failed').slice(0, MOST_LOGS)) {
    const task = verdicts.get(name)?.task;
    if (unreadable.includes(name))
      logs.set(name, [`(not shown, as they may hold a secret: see "docker service logs ${stack}_${name}")`]);
    else if (task) logs.set(name, await lastLogLines(swarm, task, (text) => context.secrets.redact(text)));
  }
  return reports.map((report) => (logs.has(report.name) ? { ...report, logs: logs.get(report.name) } : report));
}

export function failureIn(reports: ServiceReport[]): string | undefined {
  const failed = reports.filter(({ state }) => state === 'failed');
  return failed.map(({ name, detail }) => `${name}: ${detail}`).join('; ') || undefined;
}
