import type { Context } from '../context/context.ts';
import { ImkaError } from '../input/errors.ts';
import type { Json } from '../input/json.ts';
import { currentRelease } from '../plan/release.ts';
import { withSwarm, type SwarmOptions } from '../swarm/connect.ts';
import { readStore } from '../swarm/store.ts';
import type { Swarm } from '../swarm/swarm.ts';
import type { EtcdKey } from '../values/etcd.ts';
import type { Rollout } from './rollout.ts';

/** What the current release of a stack offers to others. */
export async function readExports(swarm: Swarm, stack: string): Promise<Json> {
  await swarm.ready;
  const release = currentRelease((await readStore(swarm, stack)).releases);
  if (release) return release.exports;
  throw new ImkaError(`the stack "${stack}" has no release in this swarm`, {
    hint: 'apply it first; its name is <frame>-<deployment>',
  });
}

/** The same, with a login of its own. */
export function fetchExports(stack: string, options: SwarmOptions, context: Context): Promise<Json> {
  return withSwarm(options, context, (swarm) => readExports(swarm, stack));
}

/** A release that stays has its exports written, also if trouble that is not its doing makes the run red. */
export async function writeExports(key: EtcdKey, rollout: Rollout, signal: AbortSignal): Promise<void> {
  if (!rollout.failure || rollout.status === 'deployed') await key.write(rollout.exports, signal);
}
