// What a job needs to do under Swarm what it does under Compose.
import { nanosecondsOf, type Dependency, type Service } from '../compose/index.ts';
import { checkDefaults } from '../health/slow-start.ts';
import { isObject } from '../input/json.ts';
import { milliseconds } from '../stack/docker.ts';
import { addressesOnly } from '../stack/hosts.ts';
import type { Snapshot } from '../stack/stack.ts';
import type { Gate } from './order.ts';
import type { Release } from './release.ts';

const LONGEST_WAIT_FOR_NAME = 60_000;

export function isAwaited(name: string, { order }: Snapshot): boolean {
  return order?.awaited.some(({ service }) => service === name) ?? false;
}

function isHealthAwaited(name: string, { order }: Snapshot): boolean {
  return order?.dependencies.some(({ on, condition }) => on === name && condition === 'healthy') ?? false;
}

function dependenciesOf(name: string, { order }: Snapshot): Dependency[] {
  return order?.dependencies.filter(({ service }) => service === name) ?? [];
}

/** It is in a job's mode, or another service awaits its end. */
export function isDeclaredJob(name: string, stack: Snapshot): boolean {
  return isAwaited(name, stack) || Boolean(stack.file.services[name]?.deploy?.mode?.endsWith('-job'));
}

/** A job, or what gives itself away as a one-shot: it has ended before, or has a command and is never restarted. */
export function isMeantToEnd(name: string, stack: Snapshot, current: Release | undefined): boolean {
  const service = stack.file.services[name];
  if (!service || isDeclaredJob(name, stack)) return service !== undefined;
  const condition = service.deploy?.restart_policy?.condition ?? 'any';
  if (condition === 'any' || service.ports?.length) return false;
  if (current?.services[name]?.finished) return true;
  if (service.healthcheck || isHealthAwaited(name, stack)) return false;
  return condition === 'none' && Boolean(service.command ?? service.entrypoint);
}

/** A job that runs again after another service, and that none waits for. Cutting it off harms nothing. */
export function isSmokeTest(name: string, stack: Snapshot): boolean {
  return !isAwaited(name, stack) && dependenciesOf(name, stack).some(({ restart }) => restart);
}

/** Swarm kills a task that fails its health check, which Compose only notes. A job's is usually that of a server's image. */
export function losesHealthCheck(name: string, stack: Snapshot, current: Release | undefined): boolean {
  return isMeantToEnd(name, stack, current) && !isHealthAwaited(name, stack);
}

/** The service at 0 replicas that a job would test, if there is one. */
export function stoppedSubjectOf(name: string, stack: Snapshot, current: Release | undefined): string | undefined {
  if (isAwaited(name, stack) || !isMeantToEnd(name, stack, current)) return undefined;
  return dependenciesOf(name, stack).find(
    ({ on, condition, restart, optional }) =>
      !optional && (restart || condition === 'healthy') && stack.file.services[on]?.deploy?.replicas === 0,
  )?.on;
}

export function notesOnLeftOut(deploy: string[], stack: Snapshot, current?: Release): string[] {
  return Object.keys(stack.file.services).flatMap((name) => {
    const subject = stoppedSubjectOf(name, stack, current);
    const wouldRun = subject !== undefined && (deploy.includes(name) || deploy.includes(subject));
    return wouldRun ? `The job ${name} is left out, since ${subject} has 0 replicas.` : [];
  });
}

/** The job, and all that it depends on however indirectly. */
export function withDependencies(job: string, stack: Snapshot): string[] {
  const needed = new Set([job]);
  for (const name of needed) for (const { on } of dependenciesOf(name, stack)) needed.add(on);
  return [...needed];
}

/**
 * Swarm publishes a service's name only once its health check has passed, so a job waits for that. But the check may
 * need the job. So the wait ends at half the time that the check allows, or at a third of the timeout.
 */
export function withWaitForName(gate: Gate, stack: Snapshot, timeout: number): Gate {
  const dependency = stack.file.services[gate.on];
  if (gate.condition !== 'started' || !dependency) return gate;
  return {
    ...gate,
    tellsAddress: true,
    patience: Math.min(timeUntilUnhealthy(dependency) / 2, timeout / 3, LONGEST_WAIT_FOR_NAME),
  };
}

/** A bad release is served until its smoke test fails. One that goes through a proxy could still meet the old tasks. */
export function withDirectWay(gate: Gate, job: string, stack: Snapshot): Gate {
  const { services } = stack.file;
  const service = gate.condition === 'healthy' && isSmokeTest(job, stack) ? services[job] : undefined;
  const others = Object.keys(services).filter((name) => name !== job);
  return service && addressesOnly(service, gate.on, others) ? { ...gate, tellsAddress: true, isDirect: true } : gate;
}

/** With Docker's defaults for all that the file leaves to the image. */
function timeUntilUnhealthy({ healthcheck }: Service): number {
  const { start_period: start, interval, retries } = isObject(healthcheck) ? healthcheck : {};
  const lengthOf = (text: unknown) => (typeof text === 'string' ? milliseconds(nanosecondsOf(text)) : 0);
  return lengthOf(start) + (lengthOf(interval) || checkDefaults.interval) * (Number(retries) || checkDefaults.retries);
}
