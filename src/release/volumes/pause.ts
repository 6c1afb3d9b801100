// Stops the services of some volumes. Their dependents are left alone.
import { setTimeout as sleep } from 'node:timers/promises';
import { longestGraceOf, natureOf } from '../../health/tasks.ts';
import { judgeOnce } from '../../health/verdict.ts';
import { defaults } from '../../input/defaults.ts';
import { ImkaError } from '../../input/errors.ts';
import { runningOn } from '../../plan/data/homes.ts';
import { currentRelease } from '../../plan/release.ts';
import { userOfSpec } from '../../stack/data.ts';
import type { LiveService } from '../../stack/docker.ts';
import { homeOf, withHome, withoutHome } from '../../stack/home.ts';
import { replicasOf, stopped } from '../../stack/spec.ts';
import { readServices, type Live } from '../../swarm/live.ts';
import type { NodeEngine } from '../../swarm/node/engine.ts';
import { changeService } from '../../swarm/services.ts';
import { untilEnded } from '../../swarm/tasks.ts';
import type { Journal } from '../../swarm/volumes/journal.ts';
import { holdersOf } from '../../swarm/volumes/volumes.ts';
import type { LockedTarget } from '../target.ts';

/** Volumes that are to be left alone for a while. */
export interface Pause {
  volumes: { name: string; engine: NodeEngine; nodeId?: string }[];
  /** Those that only read have to stop too if the files are replaced. */
  whom: 'writers' | 'all';
  /** The services that have to stop though they mount none of them. */
  others?: string[];
}

/** The services to stop. A job is never one: it would be cut off, or run again. */
export function servicesOn({ volumes, whom, others = [] }: Pause, live: Live, now: number): Journal['stopped'] {
  const released = currentRelease(live.releases)?.services;
  const entries = [...live.services].flatMap(([name, service]) => {
    const { Spec } = service;
    const { mounts } = userOfSpec(name, Spec);
    const used = volumes.find((volume) =>
      mounts.some((one) => one.name === volume.name && (one.writable || whom === 'all')),
    );
    const hasFinished = released?.[name]?.finished ?? judgeOnce(service, now).state === 'finished';
    const isConcerned = used !== undefined || others.includes(name);
    if (!isConcerned || replicasOf(Spec) === 0 || hasFinished || natureOf(service) === 'job') return [];
    const running = runningOn(service);
    const node = running.length > 1 || !Spec.Mode.Replicated ? undefined : (used?.nodeId ?? running[0]);
    const before = { mode: Spec.Mode, placement: withoutHome(Spec).TaskTemplate.Placement, home: homeOf(Spec) };
    return [[name, { ...before, node: before.home ?? node }] as const];
  });
  return Object.fromEntries(entries);
}

/** Throws if a container that imka would not stop has one of the volumes. `names` are the services that it would. */
export async function refuseStrangers(pause: Pause, names: string[], stack: string): Promise<void> {
  const stranger = (await holdersIn(pause)).find(({ name }) => !names.some((own) => name === `${stack}_${own}`));
  if (!stranger) return;
  throw new ImkaError(`${stranger.name} is using the volume ${stranger.volume}, and imka does not stop it`, {
    hint: `stop it, or wait for it to end${pause.whom === 'writers' ? ', or pass --live' : ''}`,
  });
}

async function holdersIn({ volumes, whom }: Pause) {
  const holding = async ({ name: volume, engine }: Pause['volumes'][number]) =>
    (await holdersOf(engine, volume))
      .filter(({ isRunning, writes }) => isRunning && (writes || whom === 'all'))
      .map(({ id, name }) => ({ id, name, volume }));
  return (await Promise.all(volumes.map(holding))).flat();
}

/** Returns when a container has one of the volumes again, or else when `starting` has settled. */
export async function untilInUse(pause: Pause, starting: Promise<unknown>): Promise<void> {
  const isOver = starting.then(
    () => true,
    () => true,
  );
  while ((await holdersIn(pause)).length === 0) {
    if (await Promise.race([isOver, sleep(100, false)])) return;
  }
}

/** Returns when their containers have exited. The journal must have them by then. */
export async function stopServices(
  pause: Pause,
  services: Journal['stopped'],
  target: LockedTarget,
  timeout: number = defaults.timeout,
) {
  const { swarm, stack, signal } = target;
  const names = Object.keys(services);
  if (names.length > 0) target.context.reporter.info(`Stopping ${names.join(', ')}`);
  const [before] = await Promise.all([readServices(swarm, stack), target.confirmLock()]);
  const stop = (service: LiveService | undefined, node?: string) =>
    service && changeService(swarm, service, (spec) => stopped(withHome(spec, node)));
  await Promise.all(names.map(async (name) => stop(before.get(name), services[name]?.node)));

  const [now, holders] = await Promise.all([readServices(swarm, stack), holdersIn(pause)]);
  const tasks = names.flatMap((name) => now.get(name)?.tasks ?? []);
  const deadline = performance.now() + longestGraceOf(tasks) + timeout;
  // Of a container that it has, the node knows sooner than Swarm does, and for sure.
  const unseen = tasks.filter(({ Status }) => !holders.some(({ id }) => id === Status.ContainerStatus?.ContainerID));
  await untilEnded(swarm, unseen, timeout, signal);
  for (; ; await sleep(100)) {
    signal.throwIfAborted();
    const [[holder]] = await Promise.all([holdersIn(pause), refuseStrangers(pause, names, stack)]);
    if (!holder) return;
    if (performance.now() > deadline) throw new ImkaError(`${holder.name} has not let go of ${holder.volume} in time`);
  }
}
