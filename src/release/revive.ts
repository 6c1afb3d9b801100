import { ImkaError } from '../input/errors.ts';
import type { Diff } from '../plan/diff.ts';
import { currentRelease, releaseToRevive, withOrder, type Release } from '../plan/release.ts';
import { planAgainst, sideOf } from '../plan/running.ts';
import { kinds, singular } from '../stack/stack.ts';
import { readExisting } from '../swarm/existing.ts';
import { readLive, type Live } from '../swarm/live.ts';
import { findObjects, mountedObjects } from '../swarm/objects.ts';
import { preflight } from '../swarm/preflight.ts';
import { noImageFacts } from './images.ts';
import { comparedWithStore, loginsFor } from './logins.ts';
import { jobsToPark, ranOnce } from './park.ts';
import { configsOnlyIn, decide, withData, type ReleasePlan } from './plan.ts';
import { keepSecretsOf } from './secret-holders.ts';
import type { ReleaseSettings } from './settings.ts';
import type { LockedTarget } from './target.ts';

/** Plans the way back to a kept release, from the swarm alone. By default that is the good one before the current. */
export async function planRollback(
  revision: number | undefined,
  target: LockedTarget,
  settings: ReleaseSettings,
): Promise<ReleasePlan & { revived: Release }> {
  const { swarm, stack, context } = target;
  const live = await readLive(swarm, stack);
  const current = currentRelease(live.releases);
  const kept = releaseToRevive(stack, live.releases, revision, isHalfDeployed(live));
  const revived = withOrder(kept, current?.stack);
  keepSecretsOf(live, context.secrets);

  const differing = [...configsOnlyIn(current?.stack, kept.stack), ...configsOnlyIn(kept.stack, current?.stack)];
  const warn = context.reporter.warn.bind(context.reporter);
  const [configs, existing, logins] = await Promise.all([
    findObjects(swarm, 'configs', differing),
    readExisting(swarm, kept.stack),
    loginsFor(kept.stack.file, settings, target),
    requireObjects(kept, live, target),
    preflight(swarm, { stack: kept.stack, contents: [], services: live.services, warn }),
  ]);
  const pinned = new Map(Object.entries(kept.services).map(([name, { image }]) => [name, image]));
  const facts = {
    live,
    existing,
    configs,
    revived,
    key: live.key ?? Buffer.alloc(0),
    logins: comparedWithStore(logins, live, swarm.now()),
  };
  const mayRestart = (name: string) => !ranOnce(name, revived, live.services);
  const registries = { ...noImageFacts(), pinned };
  const after = { ...sideOf(revived, configs), made: live.generated };
  const plan = decide(after, { ...facts, registries }, target, { mayRestart });
  const jobs = [...jobsToPark(plan, live.services).keys()];
  return { ...(await withData({ ...plan, diff: withoutRuns(plan.diff, jobs) }, target, jobs)), revived };
}

/** The jobs get their earlier spec, so they are listed. But they do not start, and nothing waits for them. */
function withoutRuns(diff: Diff, jobs: string[]): Diff {
  const starts = (name: string) => !jobs.includes(name);
  return {
    ...diff,
    waves: diff.waves.map((wave) => wave.filter(starts)).filter((wave) => wave.length > 0),
    downtime: diff.downtime.filter(starts),
    notes: [...diff.notes, ...jobs.map((name) => `The job ${name} goes back without running again.`)],
  };
}

/** A deploy that was killed has left no record, only services that differ from the current release by more than their scale. */
function isHalfDeployed({ releases, services }: Live): boolean {
  const current = currentRelease(releases);
  if (!current) return false;
  const { diff } = planAgainst({
    after: sideOf(current),
    current,
    services,
    pinned: new Map(),
    mayRestart: () => false,
  });
  return diff.services.some(({ reasons }) => reasons.some(({ kind }) => kind !== 'replicas' && kind !== 'stopped'));
}

async function requireObjects({ stack, revision }: Release, live: Live, { swarm }: LockedTarget): Promise<void> {
  const mounted = mountedObjects(live.services);
  for (const kind of kinds) {
    const names = stack.objects
      .filter((one) => one.kind === kind && !mounted[kind].has(one.name))
      .map(({ name }) => name);
    const found = await findObjects(swarm, kind, names);
    const missing = names.find((name) => !found.has(name));
    if (!missing) continue;
    throw new ImkaError(`revision ${revision} needs the ${singular[kind]} ${missing}, which someone has deleted`, {
      hint: 'apply that version of the frame instead',
    });
  }
}
