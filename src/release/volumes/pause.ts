// Stops the services of some volumes, and starts them again where they were. Their dependents are left alone.
import { setTimeout as sleep } from 'node:timers/promises';
import { longestGraceOf, natureOf } from '../../health/tasks.ts';
import { judgeOnce } from '../../health/verdict.ts';
import { defaults } from '../../input/defaults.ts';
import { ImkaError } from '../../input/errors.ts';
import { runningOn } from '../../plan/data/homes.ts';
import { currentRelease } from '../../plan/release.ts';
import { userOfSpec } from '../../stack/data.ts';
import type { LiveService, ServiceSpec } from '../../stack/docker.ts';
import { homeOf, withHome, withoutHome } from '../../stack/home.ts';
import { replicasOf, stopped } from '../../stack/spec.ts';
import { readLive, readServices, type Live } from '../../swarm/live.ts';
import type { NodeEngine } from '../../swarm/node/engine.ts';
import { changeService } from '../../swarm/services.ts';
import { untilEnded } from '../../swarm/tasks.ts';
import type { Journal, StoppedService } from '../../swarm/volumes/journal.ts';
import { holdersOf } from '../../swarm/volumes/volumes.ts';
import { changeToSpecs, planData } from '../data/plan.ts';
import { deployInOrder } from '../deploy-in-order.ts';
import { scheduleOf } from '../redeploy.ts';
import type { LockedTarget } from '../target.ts';

/** Volumes that are to be left alone for a while. */
export interface Pause {
  volumes: { name: string; engine: NodeEngine; nodeId?: string }[];
  /** Those that only read have to stop too if the files are replaced. */
  whom: 'writers' | 'all';
}

/** The services to stop. A job is never one: it would be cut off, or run again. */
export function servicesOn({ volumes, whom }: Pause, live: Live, now: number): Journal['stopped'] {
  const released = currentRelease(live.releases)?.services;
  const entries = [...live.services].flatMap(([name, service]) => {
    const { Spec } = service;
    const { mounts } = userOfSpec(name, Spec);
    const used = volumes.find((volume) =>
      mounts.some((one) => one.name === volume.name && (one.writable || whom === 'all')),
    );
    const hasFinished = released?.[name]?.finished ?? judgeOnce(service, now).state === 'finished';
    if (!used || replicasOf(Spec) === 0 || hasFinished || natureOf(service) === 'job') return [];
    const running = runningOn(service);
    const node = running.length > 1 || !Spec.Mode.Replicated ? undefined : (used.nodeId ?? running[0]);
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
      .map(({ name }) => ({ name, volume }));
  return (await Promise.all(volumes.map(holding))).flat();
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

  const now = await readServices(swarm, stack);
  const tasks = names.flatMap((name) => now.get(name)?.tasks ?? []);
  const deadline = performance.now() + longestGraceOf(tasks) + timeout;
  await untilEnded(swarm, tasks, timeout, signal);
  // Only the node knows for sure.
  for (; ; await sleep(100)) {
    signal.throwIfAborted();
    await refuseStrangers(pause, names, stack);
    const [holder] = await holdersIn(pause);
    if (!holder) return;
    if (performance.now() > deadline) throw new ImkaError(`${holder.name} has not let go of ${holder.volume} in time`);
  }
}

/** Waits for their verdict. Swarm has forgotten where they ran, so each is tied to its node until it is up. */
export async function startServices(services: Journal['stopped'], target: LockedTarget, timeout?: number) {
  const { swarm, stack } = target;
  const live = await readLive(swarm, stack);
  const specs = new Map<string, ServiceSpec>();
  for (const [name, was] of Object.entries(services)) {
    const service = live.services.get(name);
    if (service) specs.set(name, asBefore(service.Spec, was));
  }
  if (specs.size === 0) return undefined;

  target.context.reporter.info(`Starting ${[...specs.keys()].join(', ')}`);
  const data = { ...(await planData(changeToSpecs(specs, live), target)), keptOn: new Map() };
  const schedule = scheduleOf(specs, data, live, timeout);
  for (const [name, gates] of schedule.gates)
    schedule.gates.set(
      name,
      gates.filter(({ on }) => specs.has(on)),
    );
  const deployed = await deployInOrder({ ...schedule, goOn: true }, target);
  for (const { name } of deployed.reports.filter(({ state }) => state !== 'failed')) {
    const [service, was] = [deployed.services.get(name), services[name]];
    if (service && was?.node && !was.home) await changeService(swarm, service, withoutHome);
  }
  return deployed;
}

function asBefore(spec: ServiceSpec, { mode, placement, node }: StoppedService): ServiceSpec {
  const bare = withoutHome(spec);
  return withHome({ ...bare, Mode: mode, TaskTemplate: { ...bare.TaskTemplate, Placement: placement } }, node);
}
