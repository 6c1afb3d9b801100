import type { Findings } from '../context/findings.ts';
import { reportWarnings } from '../context/warnings.ts';
import { nodesFor } from '../health/nodes.ts';
import { NO_ROOM_HINT } from '../health/update.ts';
import { ImkaError, type Place, type Report } from '../input/errors.ts';
import { formatPath, type Path } from '../input/json.ts';
import { volumesBecomingConfigs } from '../plan/converted-binds.ts';
import { replacesTasks } from '../plan/downtime.ts';
import { currentRelease } from '../plan/release.ts';
import { contestedNames, sharedNetworksOf, usesOfShortNames } from '../plan/short-names.ts';
import { droppedKeys, isBefore } from '../plan/support.ts';
import type { Warning } from '../plan/warning.ts';
import type { RenderedStack } from '../render/rendered.ts';
import type { Stack } from '../stack/stack.ts';
import { clientVersion } from '../swarm/client.ts';
import { readAliases } from '../swarm/neighbours.ts';
import { preflight } from '../swarm/preflight.ts';
import type { Swarm } from '../swarm/swarm.ts';
import { dangersOf, volumeWarnings, type Siblings } from './data/check.ts';
import type { ReleasePlan } from './plan.ts';
import type { ReleaseSettings } from './settings.ts';
import { uncheckedStarts } from './start-first.ts';
import type { ReleaseTarget } from './target.ts';

const FIRST_CLIENT_WITH_JOBS = '23';

export interface Surroundings {
  skipExternals?: boolean;
  siblings?: Siblings;
}

type PlaceOf = (path: Path) => Place | undefined;

/**
 * Finds what the swarm would refuse half-way, and what would cost data. External networks, configs and secrets are not looked for while
 * something that may create them, such as a hook, has yet to run.
 */
export async function checkRelease(
  { deployment, rendering }: RenderedStack,
  plan: ReleasePlan,
  target: ReleaseTarget,
  { skipExternals = deployment.hooks.of('pre-apply').length > 0, siblings }: Surroundings = {},
): Promise<void> {
  const placeOf: PlaceOf = (path) => rendering.compose.placeOf(path);
  const { swarm, findings } = target;
  const { report } = findings;
  volumesBecomingConfigs(target.stack, rendering.compose.conversions, plan.live.services).forEach(report);
  const refusals = preflight(swarm, {
    stack: plan.candidate.stack,
    services: plan.live.services,
    contents: rendering.stack.contents,
    skipExternals,
    placeOf,
    publish: findings.publish,
    warn: report,
  });
  const [, ...warnings] = await Promise.all([
    refusals,
    volumeWarnings(rendering.stack, plan.data, plan.live.services, swarm),
    nameWarnings(rendering.stack, swarm),
    uncheckedStarts(plan, swarm),
  ]);
  reportWarnings([...dangersOf(plan.data, target.stack, siblings), ...warnings.flat()], rendering.compose, findings);
  checkRoom(plan, placeOf, findings);
  const { ServerVersion: engine } = await swarm.ready;
  reportWarnings(droppedKeyWarnings(plan, { engine }), rendering.compose, findings);
}

async function nameWarnings(stack: Stack, swarm: Swarm): Promise<Warning[]> {
  const shared = sharedNetworksOf(stack);
  const uses = shared.length ? usesOfShortNames(stack) : [];
  if (!uses.some(({ networks }) => networks.some((network) => shared.includes(network)))) return [];
  return contestedNames(stack, uses, await readAliases(swarm, stack.name, shared));
}

/** Refuses what the docker command on this machine could not deploy, or not with this engine. */
export async function checkClient(stack: RenderedStack, plan: ReleasePlan, target: ReleaseTarget): Promise<void> {
  const { swarm, context, signal } = target;
  const client = await clientVersion(swarm, { environment: context.environment, signal });
  const placeOf: PlaceOf = (path) => stack.rendering.compose.placeOf(path);
  const job = plan.deploy.find((name) => plan.candidate.stack.file.services[name]?.deploy?.mode?.endsWith('-job'));
  if (job && isBefore(client, FIRST_CLIENT_WITH_JOBS)) {
    const at = ['services', job, 'deploy', 'mode'];
    throw new ImkaError(`${formatPath(at)}: Docker's client ${shortVersion(client)} cannot deploy a job`, {
      place: placeOf(at),
      hint: `install client ${FIRST_CLIENT_WITH_JOBS} or later, or make it a one-shot with "restart_policy: { condition: none }"`,
    });
  }
  reportWarnings(droppedKeyWarnings(plan, { client }), stack.rendering.compose, target.findings);
}

function droppedKeyWarnings(
  { candidate, deploy }: ReleasePlan,
  versions: { client?: string; engine?: string },
): Warning[] {
  return droppedKeys(candidate.stack.file, deploy, versions).map(({ at, key, by, needs }) => ({
    rule: 'dropped-key',
    at,
    cause: `Docker's ${by} ${shortVersion(versions[by])} would leave out ${key}`,
    hint: `use ${by} ${needs} or later, or remove the key`,
  }));
}

function shortVersion(version = ''): string {
  return /^\d+\.\d+/.exec(version)?.[0] ?? version;
}

/** Under `start-first` a new task needs a place beside all the old ones. */
function checkRoom({ diff, candidate, live }: ReleasePlan, placeOf: PlaceOf, findings: Findings): void {
  // Of a service that no release describes, it is not known whether its tasks are replaced.
  const released = currentRelease(live.releases)?.services ?? {};
  for (const { name } of diff.services.filter((change) => replacesTasks(change) && change.name in released)) {
    const { update_config: update, placement, replicas = 1 } = candidate.stack.file.services[name]?.deploy ?? {};
    const service = live.services.get(name);
    const perNode = placement?.max_replicas_per_node;
    if (update?.order !== 'start-first' || !perNode || !service?.nodes) continue;
    const nodes = nodesFor({ Constraints: placement.constraints }, service.nodes);
    const tasksOn = (node: string) =>
      service.tasks.filter((task) => task.NodeID === node && task.DesiredState === 'running').length;
    const isFull = nodes.length > 0 && nodes.every(({ ID }) => tasksOn(ID) >= perNode);
    if (!isFull || !service.Spec.Mode.Replicated || replicas < nodes.length * perNode) continue;
    const at = ['services', name, 'deploy', 'update_config', 'order'];
    const cause = 'start-first needs room for one more task, and each node has its max_replicas_per_node';
    const published = findings.publish?.({ at, cause, hint: NO_ROOM_HINT });
    throw new ImkaError(`${formatPath(at)}: ${cause}`, { place: placeOf(at), hint: NO_ROOM_HINT, published });
  }
}

export function reportLostOrder({ diff }: ReleasePlan, { wait }: ReleaseSettings, report: Report): void {
  if (wait !== false || diff.waves.length < 2) return;
  const message = 'without waiting, depends_on cannot be kept: all services start together';
  report({ rule: 'start-order', message, hint: 'leave out --no-wait' });
}
