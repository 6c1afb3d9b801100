import { currentRelease, type Release } from '../../plan/release.ts';
import { updateService } from '../../swarm/deploy.ts';
import { readServices, type Live } from '../../swarm/live.ts';
import { isJob } from '../../swarm/spec.ts';
import { isOurs, isWatched, planAgainst, sideOf } from '../../swarm/survey.ts';
import { judgeNow } from '../../swarm/watch.ts';
import { awaitServices, deployPlan, failureIn, parkJobs, removeServices, type Run } from './rollout.ts';

export interface Restoration {
  /** Absent if the stack went back to what ran before imka took it over. */
  revision?: number;
  /** Why that did not work either. */
  failure?: string;
}

/** Undoes a failed deploy of the services `touched`. A first install has nothing to go back to, and stays. */
export async function restore(run: Run, before: Live, touched: string[]): Promise<Restoration | undefined> {
  const good = lastGoodRelease(run, before);
  if (!good) return restoreTakeover(run, before, touched);

  run.context.reporter.phase(`Restore revision ${good.revision}`);
  const services = await readServices(run.swarm, run.stack);
  // Seen from the good release, all that the deploy did is drift.
  const whole = planAgainst({ after: sideOf(good), current: good, services, pinned: new Map() });
  const plan = await parkJobs(run, good, whole, services, before.services);
  await removeServices(run, plan.remove, services);
  const after = await deployPlan(run, good.stack, plan, services);
  const names = [...new Set([...touched, ...plan.deploy])].filter(
    (name) => good.services[name] && isWatched(name, after.get(name), good),
  );
  return { revision: good.revision, failure: failureIn(await awaitServices(run, names, plan.deploy, services)) };
}

/** A release that nobody waited for counts only if it was healthy when this run began. */
function lastGoodRelease({ swarm }: Run, { releases, services }: Live): Release | undefined {
  const current = currentRelease(releases);
  const wasHealthy = [...judgeNow(services, swarm.now())].every(
    ([name, { state }]) => state === 'healthy' || state === 'finished' || !isWatched(name, services.get(name), current),
  );
  return wasHealthy ? current : (releases.findLast(({ outcome }) => outcome === 'deployed') ?? current);
}

async function restoreTakeover(run: Run, before: Live, touched: string[]): Promise<Restoration | undefined> {
  const adopted = [...before.services].filter(
    ([name, service]) => touched.includes(name) && !isOurs(service) && !isJob(service.Spec),
  );
  if (adopted.length === 0) return undefined;

  run.context.reporter.phase('Restore what ran before');
  const services = await readServices(run.swarm, run.stack);
  await removeServices(
    run,
    touched.filter((name) => !before.services.has(name)),
    services,
  );
  await Promise.all(adopted.map(([, { ID, Spec }]) => updateService(run.swarm, ID, () => Spec)));
  const names = adopted.map(([name]) => name);
  return { failure: failureIn(await awaitServices(run, names, names, services)) };
}
