import { emptySide, objectChanges, type DiffSide } from '../plan/diff.ts';
import { leavesTroubleAlone, servicesInTrouble } from '../plan/down.ts';
import { madeFor } from '../plan/generated.ts';
import type { Plan } from '../plan/plan.ts';
import { currentRelease, type Release } from '../plan/release.ts';
import { planAgainst, sideOf, withRoles, type ConfigsByName } from '../plan/running.ts';
import { keepSecret, scrubbed } from '../render/public/derived.ts';
import { publishAgainst } from '../render/public/release.ts';
import type { RenderedStack } from '../render/rendered.ts';
import type { Builds } from '../stack/build/builds.ts';
import { usersOfStack } from '../stack/data.ts';
import type { Snapshot } from '../stack/stack.ts';
import { readExisting, type Existing } from '../swarm/existing.ts';
import { readLive, type Live } from '../swarm/live.ts';
import { findObjects } from '../swarm/objects.ts';
import { newKey, nextRevision } from '../swarm/store.ts';
import { withBuildLines } from './build/changes.ts';
import { pushImages } from './build/push.ts';
import { planData, withDataLines, type DataPlan } from './data/plan.ts';
import { readImageFacts, type ImageFacts } from './images.ts';
import { comparedWithStore, loginsFor, type RunLogins } from './logins.ts';
import { withReplacements } from './replacements.ts';
import { reportRetagged } from './retagged.ts';
import type { ReleaseSettings } from './settings.ts';
import { sideToRelease } from './side.ts';
import type { ReleaseTarget } from './target.ts';

/** All that a plan is made from, beside the stack itself. */
export interface PlanFacts {
  /** The swarm before the release. */
  live: Live;
  existing: Existing;
  logins: RunLogins;
  registries: ImageFacts;
  /** For the hashes of secret content: the swarm's, or a new one if the stack has none yet. */
  key: Buffer;
  /** The configs whose edits the diff shows. */
  configs?: ConfigsByName;
  /** An earlier release has none. */
  builds?: Builds;
  /** The earlier release that this one brings back. */
  revived?: Release;
}

export interface ServicePlan extends Plan, PlanFacts {
  /** What is to run. */
  candidate: Pick<Release, 'stack' | 'exports'>;
  /** The services that were in trouble before the release. */
  inTrouble: string[];
  /** Those of them that it neither mends nor breaks. */
  alreadyDown: string[];
}

export interface ReleasePlan extends ServicePlan {
  data: DataPlan;
}

/** Asks the swarm and the registries at the same time, and changes nothing. */
export async function planRelease(
  stack: RenderedStack,
  target: ReleaseTarget,
  settings: ReleaseSettings,
): Promise<ReleasePlan> {
  const { file } = stack.rendering.stack;
  if (settings.supply) await pushImages(stack, target.swarm, settings.supply);
  target.context.reporter.phase('Plan');
  const logins = await loginsFor(file, settings, target);
  const reading = readLive(target.swarm, target.stack);
  const current = reading.then(({ releases }) => currentRelease(releases));
  const lookUp = { mode: settings.resolveImage, logins: logins.forLookUps, current, rebuilt: settings.rebuilt };
  const [live, existing, registries] = await Promise.all([
    reading,
    readExisting(target.swarm, stack.rendering.stack),
    readImageFacts(stack.rendering, lookUp, target),
    current,
  ]);
  const facts = {
    live,
    existing,
    logins: comparedWithStore(logins, live, target.swarm.now()),
    registries,
    key: live.key ?? newKey(),
  };
  return planFor(stack, facts, target, settings);
}

/** Under the lock: the swarm may have changed while this run waited for it. */
export async function planAgain(
  stack: RenderedStack,
  earlier: ReleasePlan,
  target: ReleaseTarget,
  settings: ReleaseSettings,
): Promise<ReleasePlan> {
  const live = await readLive(target.swarm, target.stack);
  const isOvertaken = nextRevision(live) !== nextRevision(earlier.live) || live.logins?.ID !== earlier.live.logins?.ID;
  // Another release came first, so the tags may have moved too.
  if (isOvertaken) return planRelease(stack, target, settings);
  return planFor(stack, { ...earlier, live, key: live.key ?? earlier.key }, target, settings);
}

/** The same plan, with the edits to its configs in the diff. */
export async function withConfigTexts(
  stack: RenderedStack,
  plan: ReleasePlan,
  { swarm, context }: ReleaseTarget,
): Promise<ReleasePlan> {
  const current = currentRelease(plan.live.releases);
  const replaced = configsOnlyIn(current?.stack, plan.candidate.stack);
  if (!current || replaced.length === 0) return plan;
  const before = sideOf(current, await findObjects(swarm, 'configs', replaced));
  const after = sideToRelease(stack, plan);
  const others = plan.diff.resources.filter(({ kind }) => kind !== 'config' && kind !== 'secret');
  const resources = [...objectChanges(before, after), ...others];
  const publish = publishAgainst(before, after, stack);
  return { ...plan, diff: scrubbed({ ...plan.diff, resources, publish }, context.secrets) };
}

/** The names of the configs whose text may be shown, and that the other stack does not have. */
export function configsOnlyIn(stack: Snapshot | undefined, other: Snapshot | undefined): string[] {
  const shared = new Set(other?.objects.map(({ name }) => name));
  return (stack?.objects ?? [])
    .filter(({ kind, name, confidential }) => kind === 'configs' && !confidential && !shared.has(name))
    .map(({ name }) => name);
}

/** A release whose post-apply hook failed is due again, or running the command twice would turn it green. */
export function isDue({ diff, live }: ReleasePlan): boolean {
  const current = currentRelease(live.releases);
  return diff.changed || !current || current.failure !== undefined;
}

function planFor(stack: RenderedStack, facts: PlanFacts, target: ReleaseTarget, settings: ReleaseSettings) {
  const { force, prune } = settings;
  const after = sideToRelease(stack, facts);
  const plan = decide(after, { ...facts, builds: stack.rendering.builds }, target, {
    force,
    prune,
    rendered: stack,
  });
  reportRetagged(plan, facts.registries.retagged, target.findings.report);
  return withData({ ...plan, diff: withBuildLines(plan) }, target);
}

/** `idle` are the jobs that are handed over with no task to run. */
export async function withData(plan: ServicePlan, target: ReleaseTarget, idle: string[] = []): Promise<ReleasePlan> {
  const {
    live,
    remove,
    candidate: { stack },
  } = plan;
  const deployed = plan.deploy.filter((name) => !idle.includes(name));
  const data = await planData({ live, stack, users: usersOfStack(stack), deployed, remove }, target);
  const diff = withReplacements(withDataLines(plan.diff, data), { ...plan, data });
  return { ...plan, data, diff: scrubbed(diff, target.context.secrets) };
}

/** Plans the way from what is live to `after`. */
export function decide(
  after: DiffSide,
  facts: PlanFacts,
  { swarm, context }: ReleaseTarget,
  choices: { force?: boolean; prune?: boolean; mayRestart?: (service: string) => boolean; rendered?: RenderedStack },
): ServicePlan {
  const current = currentRelease(facts.live.releases);
  if (current) keepSecret(current.stack, context.secrets);
  for (const { length } of [...facts.live.generated.values(), ...madeFor(after.stack).values()])
    context.secrets.addGenerated(length);
  const services = withRoles(facts.live.services, after.stack, current);
  const { pinned } = facts.registries;
  const plan = planAgainst({ after, current, services, pinned, configs: facts.configs, ...choices });

  const before = current ? sideOf(current, facts.configs) : emptySide(after.stack.name);
  const inTrouble = servicesInTrouble(services, current, swarm.now());
  const changes = new Map(plan.diff.services.map((change) => [change.name, change]));
  const isLeftAlone = (name: string) => {
    const service = services.get(name);
    return service && !plan.remove.includes(name) && leavesTroubleAlone(service, changes.get(name));
  };
  return {
    ...facts,
    ...plan,
    live: { ...facts.live, services },
    candidate: { stack: after.stack, exports: after.exports },
    diff: { ...scrubbed(plan.diff, context.secrets), publish: publishAgainst(before, after, choices.rendered) },
    inTrouble,
    alreadyDown: inTrouble.filter(isLeftAlone),
  };
}
