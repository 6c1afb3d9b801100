import { runProgram } from '../input/program.ts';
import type { Plan } from '../plan/plan.ts';
import { currentRelease, type FrameOrigin } from '../plan/release.ts';
import { findDocker } from '../swarm/deploy.ts';
import { readLive, type Live } from '../swarm/live.ts';
import { createObjects, readInventory } from '../swarm/objects.ts';
import { nextRevision, writeKey } from '../swarm/store.ts';
import { isWatched } from '../swarm/survey.ts';
import type { Swarm } from '../swarm/swarm.ts';
import { judgeNow } from '../swarm/watch.ts';
import { EtcdKey } from '../values/etcd.ts';
import { withStackLock, withSwarm, type LockOptions } from './connect.ts';
import type { Context, ServiceReport } from './context.ts';
import { defaults } from './defaults.ts';
import { withDeployment, type Deployment } from './load/deployment.ts';
import { Prospect, stoppingRulesFor, type PlanOptions } from './release/prospect.ts';
import { clearUp, release, type ReleaseOptions, type Rollout } from './release/release.ts';
import { awaitServices, failureIn, type Run } from './release/rollout.ts';

export interface ApplyOptions extends PlanOptions, ReleaseOptions, LockOptions {
  exportTo?: string;
}

export async function apply(options: ApplyOptions, context: Context): Promise<Rollout> {
  const outlet = options.exportTo ? new EtcdKey(options.exportTo, '--export-to') : undefined;
  context.reporter.phase('Render');
  const rollout = await withSwarm(options, context, (swarm) =>
    withDeployment(options, context, { swarm, stopping: stoppingRulesFor(swarm, options) }, (deployment) =>
      applyTo(swarm, deployment, options, context),
    ),
  );
  if (!rollout.failure) await outlet?.write(rollout.exports, context.signal);
  return rollout;
}

async function applyTo(
  swarm: Swarm,
  deployment: Deployment,
  options: ApplyOptions,
  context: Context,
): Promise<Rollout> {
  const { stack, hooks, values } = deployment;
  const prospect = await Prospect.of(swarm, deployment, options, context);
  const timeout = options.timeout ?? defaults.timeout;
  const unlocked: Run = { swarm, stack, context, timeout, logins: prospect.logins, signal: context.signal };

  const first = await prospect.survey();
  const outlook = prospect.plan(first.live, first.pinned);
  // A lock means that another run is at work, or was killed before it had cleared up.
  if (!first.live.lock && !isDue(outlook.plan, first.live))
    return confirmRunning(unlocked, outlook.plan, first.live, options);

  findDocker(context.environment);
  void swarm.host().catch(() => undefined);
  // A hook may be what creates an external network, so with one the check has to wait.
  const checked = !first.live.lock && hooks.of('pre-apply').length === 0;
  if (checked) await prospect.check(outlook.after, first.live);

  return withStackLock(swarm, stack, options, context, async (lock) => {
    const run = { ...unlocked, signal: lock.signal };
    const [fresh, inventory] = await Promise.all([readLive(swarm, stack), readInventory(swarm, stack)]);
    const overtaken = nextRevision(fresh) !== nextRevision(first.live);
    const { live, pinned } = overtaken ? await prospect.survey() : { live: fresh, pinned: first.pinned };
    const { plan, after } = prospect.plan(live, pinned, inventory);
    if (!isDue(plan, live)) {
      const rollout = await confirmRunning(run, plan, live, options);
      if (!rollout.failure) await clearUp(run, live, inventory, options);
      return rollout;
    }

    context.reporter.planned(plan.diff);
    context.reporter.phase('Deploy');
    await hooks.runAgainst(swarm, 'pre-apply', values, lock.signal);
    if (!checked || overtaken) await prospect.check(after, live);
    await lock.confirm();
    await createObjects(swarm, after.stack, prospect.rendering.stack.contents, inventory);
    if (!live.key && after.stack.objects.some(({ confidential }) => confidential))
      await writeKey(swarm, stack, prospect.freshKey);

    const candidate = { stack: after.stack, exports: after.exports, frame: await originOf(deployment, context) };
    const afterwards = () => hooks.runAgainst(swarm, 'post-apply', values, lock.signal);
    return release(run, lock, { candidate, plan, live, inventory, afterwards }, options);
  });
}

/** A release whose post-apply hook failed is due again, or running the command twice would turn it green. */
function isDue({ diff }: Plan, { releases }: Live): boolean {
  const current = currentRelease(releases);
  return diff.changed || !current || current.failure !== undefined;
}

/** With nothing to change, success still means that the stack is running. */
async function confirmRunning(run: Run, { diff }: Plan, live: Live, options: ApplyOptions): Promise<Rollout> {
  const current = currentRelease(live.releases);
  const names = diff.unchanged.filter((name) => isWatched(name, live.services.get(name), current));
  run.context.reporter.planned(diff);
  let services = [...judgeNow(live.services, run.swarm.now())]
    .filter(([name]) => names.includes(name))
    .map(([name, { state, detail }]): ServiceReport => ({ name, state, detail: run.context.secrets.redact(detail) }));
  if (options.wait !== false && services.some(({ state }) => state === 'waiting' || state === 'failed')) {
    run.context.reporter.phase('Watch');
    services = await awaitServices(run, names, [], live.services);
  }
  const failure = options.wait === false ? undefined : failureIn(services);
  const status = failure ? 'failed' : 'unchanged';
  return {
    stack: run.stack,
    status,
    changed: false,
    revision: current?.revision,
    failure,
    services,
    exports: current?.exports ?? {},
    diff,
  };
}

async function originOf({ frame }: Deployment, { environment }: Context): Promise<FrameOrigin> {
  const { name, address, version, folder } = frame;
  const head = frame.commit
    ? undefined
    : await runProgram('git', ['rev-parse', 'HEAD'], { environment, folder }).catch(() => undefined);
  return { name, address, version, commit: head?.code === 0 ? head.stdout.toString().trim() : frame.commit };
}
