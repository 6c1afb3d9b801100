import type { Context, ServiceReport } from '../context/context.ts';
import type { RuleChoices } from '../context/findings.ts';
import { natureOf } from '../health/tasks.ts';
import { ImkaError } from '../input/errors.ts';
import { withLockedTarget, type LockOptions } from '../release/lock.ts';
import { redeploy } from '../release/redeploy.ts';
import { keepSecretsOf } from '../release/secret-holders.ts';
import { releaseTarget } from '../release/target.ts';
import type { LiveService, LiveServices, ServiceSpec } from '../stack/docker.ts';
import { isGlobal, isParked } from '../stack/spec.ts';
import { withSwarm, type StackOptions } from '../swarm/connect.ts';
import { readLive } from '../swarm/live.ts';
import { readStack } from '../swarm/named-stack.ts';
import { selectService } from './select-services.ts';

export interface ScaleOptions extends StackOptions, LockOptions, RuleChoices {
  replicas: [service: string, replicas: number][];
  timeout?: number;
}

export interface Scaling {
  name: string;
  from: number;
  to: number;
}

export interface Scale {
  stack: string;
  changed: boolean;
  scaled: Scaling[];
  failure?: string;
  services: ServiceReport[];
}

export function scale(options: ScaleOptions, context: Context): Promise<Scale> {
  const { stack, replicas, timeout } = options;
  context.reporter.phase('Scale');
  return withSwarm(options, context, async (swarm) => {
    // A misspelt name is not worth waiting for the lock.
    scalingsOf(stack, (await readStack(swarm, stack)).services, replicas);

    return withLockedTarget(releaseTarget(swarm, stack, options, context), options, async (target) => {
      const live = await readLive(swarm, stack);
      keepSecretsOf(live, context.secrets);
      const scaled = scalingsOf(stack, live.services, replicas);
      const specs = new Map(
        scaled.map(({ name, to }) => [name, withReplicas(selectService(stack, live.services, name)[1].Spec, to)]),
      );
      const { failure, reports, written } = await redeploy(specs, live, timeout, target);
      const changed = scaled.some(({ name, from, to }) => from !== to && written.has(name));
      return { stack, changed, scaled, failure, services: reports };
    });
  });
}

function scalingsOf(stack: string, services: LiveServices, replicas: ScaleOptions['replicas']): Scaling[] {
  const scalings: Scaling[] = [];
  for (const [word, to] of replicas) {
    const [name, service] = selectService(stack, services, word);
    if (scalings.some((earlier) => earlier.name === name)) {
      throw new ImkaError(`${name} is named twice`, { hint: 'give it one number' });
    }
    checkScalable(stack, name, service);
    scalings.push({ name, from: service.Spec.Mode.Replicated?.Replicas ?? 1, to });
  }
  return scalings;
}

function checkScalable(stack: string, name: string, service: LiveService): void {
  if (natureOf(service) === 'job' || isParked(service.Spec)) {
    throw new ImkaError(`${name} is a job, which runs to an end`, {
      hint: `run it again with "imka restart ${stack} ${name}"`,
    });
  }
  if (isGlobal(service.Spec)) {
    throw new ImkaError(`${name} is global, with one task on each node`, {
      hint: 'its placement decides how many there are',
    });
  }
}

function withReplicas(spec: ServiceSpec, Replicas: number): ServiceSpec {
  return { ...spec, Mode: { Replicated: { Replicas } } };
}
