import { reportWarnings } from '../context/warnings.ts';
import { ImkaError, type Place, type Report } from '../input/errors.ts';
import { formatPath, type Path } from '../input/json.ts';
import { volumesBecomingConfigs } from '../plan/converted-binds.ts';
import { contestedNames, sharedNetworksOf, usesOfShortNames } from '../plan/short-names.ts';
import { droppedKeys, isBefore } from '../plan/support.ts';
import type { Warning } from '../plan/warning.ts';
import type { RenderedStack } from '../render/rendered.ts';
import type { Stack } from '../stack/stack.ts';
import { clientVersion } from '../swarm/client.ts';
import { readAliases } from '../swarm/neighbours.ts';
import { preflight } from '../swarm/preflight.ts';
import type { Swarm } from '../swarm/swarm.ts';
import { dangersOf, volumeWarnings } from './data/check.ts';
import { generatingWarnings } from './generated/make.ts';
import type { ReleasePlan } from './plan.ts';
import { unschedulable } from './scheduling.ts';
import type { ReleaseSettings, Siblings } from './settings.ts';
import { uncheckedStarts } from './start-first.ts';
import type { ReleaseTarget } from './target.ts';
import { reportUndone } from './undone.ts';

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
  const hookMayMend = skipExternals && deployment.hooks.of('pre-apply').length > 0;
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
    volumeWarnings(rendering.stack, plan.data, swarm),
    generatingWarnings(plan, swarm),
    nameWarnings(rendering.stack, swarm),
    uncheckedStarts(plan, swarm),
    unschedulable(plan, swarm, siblings?.changing).then((found) => (hookMayMend ? found.map(unlessMended) : found)),
  ]);
  reportWarnings([...dangersOf(plan.data, target.stack, siblings), ...warnings.flat()], rendering.compose, findings);
  reportUndone(plan, target, { compose: rendering.compose });
  const { ServerVersion: engine } = await swarm.ready;
  reportWarnings(droppedKeyWarnings(plan, { engine }), rendering.compose, findings);
}

/** A hook may label a node or add one, so what has no place is refused only after the hooks. */
function unlessMended(warning: Warning): Warning {
  return { ...warning, cause: `${warning.cause} (unless a pre-apply hook changes that)`, isCertain: false };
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

export function reportLostOrder({ diff }: ReleasePlan, { wait }: ReleaseSettings, report: Report): void {
  if (wait !== false || diff.waves.length < 2) return;
  const message = 'without waiting, depends_on cannot be kept: all services start together';
  report({ rule: 'start-order', message, hint: 'leave out --no-wait' });
}
