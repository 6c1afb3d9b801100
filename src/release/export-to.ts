import type { EtcdKey } from '../values/etcd.ts';
import type { Rollout } from './rollout.ts';

/** A release that stays has its exports written, also if trouble that is not its doing makes the run red. */
export async function writeExports(key: EtcdKey, rollout: Rollout, signal: AbortSignal): Promise<void> {
  if (!rollout.failure || rollout.status === 'deployed') await key.write(rollout.exports, signal);
}
