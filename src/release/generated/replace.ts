// Gives a stack the secrets of a backup, as their next generation. The earlier one stays until the verdict.
import { natureOf } from '../../health/tasks.ts';
import type { LiveService } from '../../stack/docker.ts';
import { lastGenerations, mountsSecret, withSecrets } from '../../stack/generated.ts';
import { parked, replicasOf } from '../../stack/spec.ts';
import { deleteSecrets, readGenerated } from '../../swarm/generated.ts';
import { readLive } from '../../swarm/live.ts';
import { changeService } from '../../swarm/services.ts';
import type { Journal } from '../../swarm/volumes/journal.ts';
import type { LockedTarget } from '../target.ts';

/**
 * Has every service mount the last generation, or the last but for those that are `undone`. The servers among them must
 * have been stopped. A job is parked, or it would run again.
 */
export async function handOutSecrets({ swarm, stack }: LockedTarget, undone: string[] = []): Promise<void> {
  const [all, { services }] = await Promise.all([readGenerated(swarm, stack), readLive(swarm, stack)]);
  const wanted = lastGenerations(all.filter(({ name }) => !undone.includes(name)));
  const replacements = new Map(
    all.flatMap(({ key, name }) => {
      const secret = wanted.get(key);
      return secret && secret.name !== name ? [[name, secret] as const] : [];
    }),
  );
  const holders = [...services.values()].filter(({ Spec }) => mountsSecret(Spec, [...replacements.keys()]));
  const handOut = (service: LiveService) => {
    const wouldRunAgain = replicasOf(service.Spec) > 0 && ['job', 'one-shot'].includes(natureOf(service));
    return changeService(swarm, service, (spec) => withSecrets(wouldRunAgain ? parked(spec) : spec, replacements));
  };
  await Promise.all(holders.map(handOut));
}

/** Takes the backup's secrets away again. Were one to stay, it would pass for the stack's. */
export async function takeBackSecrets({ secrets = [] }: Journal, target: LockedTarget): Promise<void> {
  if (secrets.length === 0) return;
  await handOutSecrets(target, secrets);
  await Promise.all(secrets.map((name) => target.swarm.engine.delete(`/secrets/${name}`)));
}

/** Once the backup's secrets have passed. One that is still in use outside the stack does no harm. */
export async function dropEarlierSecrets({ secrets = [] }: Journal, { swarm, stack }: LockedTarget): Promise<void> {
  if (secrets.length === 0) return;
  const all = await readGenerated(swarm, stack);
  const kept = [...lastGenerations(all).values()];
  await deleteSecrets(
    swarm,
    all.filter((secret) => !kept.includes(secret)),
  );
}
