import { ImkaError } from '../../input/errors.ts';
import type { JsonObject } from '../../input/json.ts';
import type { Diff } from '../../plan/diff.ts';
import type { Plan } from '../../plan/plan.ts';
import { currentRelease, type Outcome, type Release, type ReleasedService } from '../../plan/release.ts';
import type { Live, LiveServices } from '../../swarm/live.ts';
import type { Lock } from '../../swarm/lock.ts';
import { withStrays, type Inventory } from '../../swarm/objects.ts';
import { prune } from '../../swarm/prune.ts';
import { imageOf, mayRunOnce } from '../../swarm/spec.ts';
import { nextRevision, writeRelease } from '../../swarm/store.ts';
import { isWatched } from '../../swarm/survey.ts';
import type { ServiceReport } from '../context.ts';
import { defaults } from '../defaults.ts';
import { restore, type Restoration } from './restore.ts';
import { awaitServices, deployPlan, failureIn, parkJobs, removeServices, type Run } from './rollout.ts';

export interface ReleaseOptions {
  wait?: boolean;
  timeout?: number;
  rollback?: boolean;
  historyMax?: number;
}

/** How an `apply` or a `rollback` ended. */
export interface Rollout {
  stack: string;
  status: Outcome | 'unchanged';
  changed: boolean;
  /** The one that this run recorded, or else the current one. */
  revision?: number;
  failure?: string;
  restored?: Restoration;
  services: ServiceReport[];
  exports: JsonObject;
  diff: Diff;
}

export interface Attempt {
  candidate: Pick<Release, 'stack' | 'exports' | 'frame'>;
  plan: Plan;
  live: Live;
  inventory: Inventory;
  /** The earlier release that this one brings back. */
  revived?: Release;
  /** Runs when the services are up. */
  afterwards?(): Promise<void>;
}

/** Deploys, watches and records a release. Then it clears up after a success, or has restored after a failure. */
export async function release(run: Run, lock: Lock, attempt: Attempt, options: ReleaseOptions): Promise<Rollout> {
  const { swarm, stack, context } = run;
  const { candidate, live, revived } = attempt;
  const { diff } = attempt.plan;
  const current = currentRelease(live.releases);
  const revision = nextRevision(live);
  let reports: ServiceReport[] = [];

  const record = async (outcome: Outcome, failure?: string, services: Release['services'] = {}) => {
    const time = new Date(swarm.now()).toISOString();
    const entry = {
      revision,
      outcome,
      failure,
      time,
      author: context.author,
      rollbackOf: revived?.revision,
      ...candidate,
      services,
    };
    await lock.confirm();
    await writeRelease(swarm, entry);
    return entry;
  };
  const result = (status: Outcome, failure?: string, restored?: Restoration): Rollout => {
    return {
      stack,
      status,
      changed: true,
      revision,
      failure,
      restored,
      services: reports,
      exports: candidate.exports,
      diff,
    };
  };
  // An interrupted run has only seconds left, so it records what happened and leaves the mending to the next.
  const reasonOf = async (error: unknown) => {
    if (!(error instanceof ImkaError)) throw error;
    const reason = context.secrets.redact(error.message);
    if (!run.signal.aborted) return reason;
    await record('failed', reason).catch(() => undefined);
    throw run.signal.reason;
  };

  let after = live.services;
  let deployed: string[] = [];
  const failure = await (async () => {
    await lock.confirm();
    const plan = revived ? await parkJobs(run, revived, attempt.plan, live.services) : attempt.plan;
    deployed = plan.deploy;
    after = await deployPlan(run, candidate.stack, plan, live.services);
    if (options.wait === false) return undefined;
    context.reporter.phase('Watch');
    const counts = ([name, { deploy }]: [string, { deploy?: { replicas?: number } }]) =>
      deployed.includes(name)
        ? deploy?.replicas !== 0
        : !attempt.plan.deploy.includes(name) && isWatched(name, after.get(name), current);
    const names = Object.entries(candidate.stack.file.services)
      .filter(counts)
      .map(([name]) => name);
    reports = await awaitServices(run, names, deployed, live.services);
    return failureIn(reports);
  })().catch(reasonOf);

  if (failure) {
    await lock.confirm();
    const giveUp = async (error: unknown) => ({ revision: current?.revision, failure: await reasonOf(error) });
    const restored =
      options.rollback === false ? undefined : await restore(run, live, attempt.plan.deploy).catch(giveUp);
    const outcome = restored && !restored.failure ? 'rolled-back' : 'failed';
    await record(outcome, failure);
    return result(outcome, failure, restored);
  }

  context.reporter.phase('Record');
  if (attempt.plan.remove.length) await lock.confirm();
  await removeServices(run, attempt.plan.remove, live.services);
  const hookError = await attempt.afterwards?.().catch((error: unknown) => error);
  const outcome = options.wait === false ? 'unverified' : 'deployed';
  const services = releasedServices(attempt, deployed, after, reports);
  const entry = await record(outcome, hookError ? 'a post-apply hook failed' : undefined, services);
  if (hookError) throw hookError as Error;
  await clearUp(run, { ...live, releases: [...live.releases, entry] }, attempt.inventory, options);
  return result(outcome);
}

export async function clearUp(
  { swarm, stack }: Run,
  live: Live,
  inventory: Inventory,
  options: ReleaseOptions,
): Promise<void> {
  // Only a stack that is being taken over can have configs without Docker's label.
  const all = live.releases.length <= 2 ? await withStrays(swarm, stack, inventory) : inventory;
  await prune(swarm, stack, live, all, options.historyMax ?? defaults.historyMax);
}

function releasedServices(
  { candidate, plan, live, revived }: Attempt,
  deployed: string[],
  after: LiveServices,
  reports: ServiceReport[],
) {
  const current = currentRelease(live.releases);
  const entryOf = (name: string): ReleasedService | undefined => {
    const spec = after.get(name)?.Spec;
    const finished =
      spec && mayRunOnce(spec) && reports.some((report) => report.name === name && report.state === 'finished');
    const fresh = spec && { image: imageOf(spec), spec };
    const entry = deployed.includes(name) ? fresh : (plan.deploy.includes(name) ? revived : current)?.services[name];
    return entry && finished ? { ...entry, finished } : entry;
  };
  const entries = Object.keys(candidate.stack.file.services).map((name) => [name, entryOf(name)] as const);
  return Object.fromEntries(entries.filter((entry): entry is [string, ReleasedService] => entry[1] !== undefined));
}
