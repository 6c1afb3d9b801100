import { ImkaError } from '../input/errors.ts';
import { currentRelease, isGood, type Release } from '../plan/release.ts';
import { singular } from '../stack/stack.ts';
import { readLive } from '../swarm/live.ts';
import { findObject, readInventory, type Inventory } from '../swarm/objects.ts';
import { preflight } from '../swarm/preflight.ts';
import { planAgainst, sideOf } from '../swarm/survey.ts';
import type { Swarm } from '../swarm/swarm.ts';
import { withStackLock, withSwarm, type LockOptions } from './connect.ts';
import type { Context } from './context.ts';
import { defaults } from './defaults.ts';
import { readStack, type StackOptions } from './history.ts';
import { keepSecret } from './load/derived.ts';
import { loginsFor, type ImageOptions } from './release/images.ts';
import { release, type ReleaseOptions, type Rollout } from './release/release.ts';

export interface RollbackOptions extends StackOptions, ReleaseOptions, LockOptions, Omit<ImageOptions, 'resolveImage'> {
  revision?: number;
}

export function rollback(options: RollbackOptions, context: Context): Promise<Rollout> {
  const { stack } = options;
  const { reporter } = context;
  reporter.phase('Plan');
  return withSwarm(options, context, async (swarm) => {
    await readStack(swarm, stack);
    return withStackLock(swarm, stack, options, context, async (lock) => {
      const [live, inventory] = await Promise.all([readLive(swarm, stack), readInventory(swarm, stack)]);
      const revived = chooseRelease(stack, live.releases, options.revision);
      for (const known of live.releases) keepSecret(known.stack, context.secrets);
      await requireObjects(swarm, revived, inventory);
      await preflight(swarm, {
        stack: revived.stack,
        contents: [],
        services: live.services,
        warn: (finding) => reporter.warn(finding),
      });

      const pinned = new Map(Object.entries(revived.services).map(([name, { image }]) => [name, image]));
      const current = currentRelease(live.releases);
      const plan = planAgainst({
        after: sideOf(revived, inventory),
        current,
        services: live.services,
        pinned,
        inventory,
      });
      reporter.planned(plan.diff);

      reporter.phase('Deploy');
      const logins = await loginsFor(swarm, revived.stack.file, options, context);
      const run = { swarm, stack, context, logins, signal: lock.signal, timeout: options.timeout ?? defaults.timeout };
      const candidate = { stack: revived.stack, exports: revived.exports, frame: revived.frame };
      return release(run, lock, { candidate, plan, live, inventory, revived }, options);
    });
  });
}

/** By default the good release before the current one; or the current one, if a failed deploy was left in place. */
export function chooseRelease(stack: string, releases: Release[], revision?: number): Release {
  const good = releases.filter(isGood);
  const fallback = good.at(releases.at(-1)?.outcome === 'failed' ? -1 : -2);
  const chosen = revision === undefined ? fallback : good.find((known) => known.revision === revision);
  if (chosen) return chosen;

  const hint = good.length
    ? `these can be restored: ${good.map((known) => known.revision).join(', ')}`
    : 'apply a frame that works';
  if (revision === undefined) throw new ImkaError(`${stack} has no earlier release to go back to`, { hint });
  const failed = releases.some((known) => known.revision === revision);
  throw new ImkaError(
    failed
      ? `revision ${revision} of ${stack} failed, so it cannot be restored`
      : `${stack} has no revision ${revision}`,
    { hint },
  );
}

async function requireObjects(swarm: Swarm, { stack, revision }: Release, inventory: Inventory): Promise<void> {
  for (const { kind, name } of stack.objects) {
    if (inventory[kind].has(name) || (await findObject(swarm, kind, name))) continue;
    throw new ImkaError(`revision ${revision} needs the ${singular[kind]} ${name}, which someone has deleted`, {
      hint: 'apply that version of the frame instead',
    });
  }
}
