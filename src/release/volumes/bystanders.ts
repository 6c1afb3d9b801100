// A service that was left running may not outlive the stop of another, say because its health check asks the database.
import type { ServiceReport } from '../../context/context.ts';
import { natureOf } from '../../health/tasks.ts';
import { isInTrouble, judgeOnce } from '../../health/verdict.ts';
import type { LiveServices } from '../../stack/docker.ts';
import { readServices } from '../../swarm/live.ts';
import type { ReleaseTarget } from '../target.ts';

/** `restarted` are the services that were stopped, and so have had a verdict of their own. */
export async function warnOfBystanders(before: LiveServices, restarted: ServiceReport[], target: ReleaseTarget) {
  if (restarted.length === 0) return;
  const { swarm, stack, context } = target;
  const others = new Map(await readServices(swarm, stack));
  for (const { name } of restarted) others.delete(name);
  for (const { name, detail } of goneDown(before, others, swarm.now())) {
    context.reporter.warn({
      rule: 'unfinished',
      message: context.secrets.redact(`${name} was not stopped, but has gone down meanwhile: ${detail}`),
      hint: `if Swarm does not bring it back, run "imka restart ${stack} ${name}"`,
    });
  }
}

export function goneDown(before: LiveServices, after: LiveServices, now: number): { name: string; detail: string }[] {
  return [...after].flatMap(([name, service]) => {
    const earlier = before.get(name);
    const wasUp = earlier !== undefined && !isInTrouble(earlier, now);
    const isDown = natureOf(service) === 'server' && isInTrouble(service, now);
    return wasUp && isDown ? { name, detail: judgeOnce(service, now).detail } : [];
  });
}
