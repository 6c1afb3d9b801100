import { ImkaError } from '../../input/errors.ts';
import type { ServiceSpec } from '../../stack/docker.ts';
import { stopped } from '../../stack/spec.ts';
import { readLive } from '../../swarm/live.ts';
import { withLockedTarget } from '../lock.ts';
import { redeploy } from '../redeploy.ts';
import type { Rollout } from '../rollout.ts';
import type { ReleaseSettings } from '../settings.ts';
import type { ReleaseTarget } from '../target.ts';

/** Services that have data which another stack takes over, in a stack that is released only after that one. */
export interface InTheWay {
  target: ReleaseTarget;
  settings: ReleaseSettings;
  services: string[];
}

/** Stops them for `release`, and starts them again if that fails. One lock is held at a time. */
export async function withWayMade([first, ...rest]: InTheWay[], release: () => Promise<Rollout>): Promise<Rollout> {
  if (!first) return release();
  const running = new Map<string, ServiceSpec>();
  let hasFailed = true;
  try {
    await change(first, (name, spec) => {
      running.set(name, spec);
      return stopped(spec);
    });
    const rollout = await withWayMade(rest, release);
    hasFailed = rollout.status === 'failed' || rollout.status === 'rolled-back';
    return rollout;
  } finally {
    const { context, signal } = first.target;
    const tell = (error: unknown) => {
      if (!(error instanceof ImkaError)) throw error;
      context.reporter.error(error);
    };
    if (hasFailed && !signal.aborted) await change(first, (name, spec) => running.get(name) ?? spec).catch(tell);
  }
}

function change({ target, settings, services }: InTheWay, edit: (name: string, spec: ServiceSpec) => ServiceSpec) {
  return withLockedTarget(target, settings, async (locked) => {
    const live = await readLive(target.swarm, target.stack);
    const found = [...live.services].filter(([name]) => services.includes(name));
    const specs = new Map(found.map(([name, { Spec }]) => [name, edit(name, Spec)]));
    const { failure } = await redeploy(specs, live, settings.timeout, locked);
    if (failure) throw new ImkaError(`${target.stack}: ${failure}`);
  });
}
