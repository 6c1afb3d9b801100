import type { Context, ServiceReport } from '../context/context.ts';
import type { RuleChoices } from '../context/findings.ts';
import { natureOf } from '../health/tasks.ts';
import { judgeOnce } from '../health/verdict.ts';
import { currentRelease } from '../plan/release.ts';
import { withLockedTarget, type LockOptions } from '../release/lock.ts';
import { redeploy } from '../release/redeploy.ts';
import { keepSecretsOf } from '../release/secret-holders.ts';
import { releaseTarget } from '../release/target.ts';
import type { LiveService, LiveServices } from '../stack/docker.ts';
import { isParked } from '../stack/spec.ts';
import { withSwarm, type StackOptions } from '../swarm/connect.ts';
import { readLive } from '../swarm/live.ts';
import { readStack } from '../swarm/named-stack.ts';
import { withNewTasks } from '../swarm/services.ts';
import { selectServices } from './select-services.ts';

export interface RestartOptions extends StackOptions, LockOptions, RuleChoices {
  services?: string[];
  timeout?: number;
}

export interface Restart {
  stack: string;
  /** The services whose tasks Swarm was told to replace. */
  restarted: string[];
  skipped: { name: string; reason: string }[];
  failure?: string;
  services: ServiceReport[];
}

export function restart(options: RestartOptions, context: Context): Promise<Restart> {
  const { stack, services: named = [], timeout } = options;
  context.reporter.phase('Restart');
  return withSwarm(options, context, async (swarm) => {
    // A misspelt name is not worth waiting for the lock.
    selectServices(stack, (await readStack(swarm, stack)).services, named);

    return withLockedTarget(releaseTarget(swarm, stack, options, context), options, async (target) => {
      const live = await readLive(swarm, stack);
      keepSecretsOf(live, context.secrets);
      const current = currentRelease(live.releases);

      const due: LiveServices = new Map();
      const skipped: Restart['skipped'] = [];
      for (const [name, service] of selectServices(stack, live.services, named)) {
        const hasFinished = current?.services[name]?.finished ?? judgeOnce(service, swarm.now()).state === 'finished';
        const reason = reasonToSkip(service, hasFinished, named.length > 0);
        if (reason) skipped.push({ name, reason });
        else due.set(name, service);
      }
      for (const { name, reason } of skipped) context.reporter.info(`Leaving ${name} as it is: ${reason}`);

      const specs = new Map([...due].map(([name, { Spec }]) => [name, withNewTasks(Spec)]));
      const { failure, reports, written } = await redeploy(specs, live, timeout, target);
      return { stack, restarted: [...written.keys()].sort(), skipped, failure, services: reports };
    });
  });
}

function reasonToSkip(service: LiveService, hasFinished: boolean, isNamed: boolean): string | undefined {
  if (isParked(service.Spec)) return 'it was restored or left out without running, and only apply runs it';
  if (service.Spec.Mode.Replicated?.Replicas === 0) return 'it has no replicas';
  const runsToAnEnd = hasFinished || ['job', 'periodic'].includes(natureOf(service));
  return runsToAnEnd && !isNamed ? 'it is a job, which runs again only if it is named' : undefined;
}
