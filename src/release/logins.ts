import { randomBytes, scryptSync } from 'node:crypto';
import type { StackFile } from '../compose/index.ts';
import { hasEnded, latestTasks, natureOf } from '../health/tasks.ts';
import { isWindingDown } from '../health/tasks.ts';
import { ImkaError } from '../input/errors.ts';
import type { Diff } from '../plan/changes.ts';
import { tasksPlacedOtherwise } from '../plan/replacements.ts';
import { placedTasks } from '../plan/scheduling/tenants.ts';
import { dataOf, type LiveService, type ServiceSpec } from '../stack/docker.ts';
import { isSent } from '../stack/image.ts';
import { imageOf, isJob } from '../stack/spec.ts';
import type { Live } from '../swarm/live.ts';
import { registryNamed, registryOf, storedLogins, type Login, type Logins } from '../swarm/logins.ts';
import { checkLogin } from '../swarm/registry.ts';
import { changeService } from '../swarm/services.ts';
import { createState, stateLabels, stateSpec, type Store } from '../swarm/store.ts';
import type { LockedTarget, ReleaseTarget } from './target.ts';

export interface LoginOptions {
  withRegistryAuth?: boolean;
  /** A login for this run only. */
  login?: { registry: string; username: string; password: string };
  /** The login is for several stacks, and not each need have a use for it. */
  loginIsShared?: boolean;
}

export interface RunLogins {
  forLookUps: Logins;
  /** Swarm keeps these, for its nodes to pull with. */
  forSwarm: Logins;
  /** The stack's services were last given other ones. */
  areNew?: boolean;
  /** A task that was made before this time has other ones. */
  since?: number;
}

interface PlannedLogins {
  logins: RunLogins;
  live: Live;
  diff: Diff;
}

const SALT_BYTES = 16;

export async function loginsFor(
  file: StackFile,
  options: LoginOptions,
  { swarm, context }: Pick<ReleaseTarget, 'swarm' | 'context'>,
): Promise<RunLogins> {
  const images = Object.values(file.services).map(({ image }) => image);
  const { login, withRegistryAuth = Boolean(login) } = options;
  const logins = await storedLogins(withRegistryAuth ? images : [], context.environment);
  if (login) {
    const given = { serveraddress: registryNamed(login.registry), username: login.username, password: login.password };
    await swarm.ready;
    await checkLogin(swarm, given, (finding) => context.reporter.warn(finding));
    if (images.map(registryOf).includes(given.serveraddress)) logins.set(given.serveraddress, given);
    // A build may need it for its base image.
    else if (!options.loginIsShared && !images.some(isSent)) {
      const message = `no image is from ${given.serveraddress}, so its login is not used`;
      context.reporter.warn({ rule: 'registry', message });
    }
  }
  for (const { password, identitytoken, registrytoken } of logins.values())
    for (const secret of [password, identitytoken, registrytoken]) if (secret) context.secrets.add(secret);
  return { forLookUps: logins, forSwarm: new Map(withRegistryAuth ? logins : []) };
}

/** Swarm never shows a login again, so the stack keeps a salted hash of those that it was given. */
export function comparedWithStore(logins: RunLogins, store: Store, now: number): RunLogins {
  if (logins.forSwarm.size === 0) return logins;
  const stored = store.logins && dataOf(store.logins);
  const areNew = !stored?.equals(markOf(logins.forSwarm, stored.subarray(0, SALT_BYTES)));
  return { ...logins, areNew, since: areNew ? now : Number(store.logins?.Spec.Labels?.[stateLabels.since] ?? 0) };
}

/** Gives new logins to the services that are not deployed, which would need them when a task next moves. */
export async function refreshLogins(plan: PlannedLogins, target: LockedTarget): Promise<void> {
  const { logins, live } = plan;
  if (!logins.areNew) return;
  const { swarm, stack, context, findings } = target;
  // Whatever happens next, the old mark is no longer true of all services.
  if (live.logins) await swarm.engine.delete(`/configs/${live.logins.ID}`);
  for (const [registry, login] of logins.forSwarm) {
    const users = stayingUsersOf(registry, plan);
    const takers = users.flatMap(([, service]) => (wouldRestart(service) || isWindingDown(service) ? [] : service));
    if (takers.length > 0 && (await isAccepted(login, target))) {
      await Promise.all(
        takers.map((service) => changeService(swarm, service, (spec) => placedAsItsTasks(spec, service), login)),
      );
      context.reporter.info(`Gave the login for ${registry} to the services that stay as they are`);
    }
    for (const [name] of users.filter(([, service]) => wouldRestart(service))) {
      findings.report({
        rule: 'old-login',
        message: `${name} keeps its old login for ${registry}: its placement has changed since its tasks began, so Swarm would restart them`,
        hint: `it gets the login with its next new tasks, or after "imka restart ${stack} ${name}"`,
      });
    }
  }
}

/** Unless a service has had to keep its old login. */
export async function markLogins(plan: PlannedLogins, { swarm, stack }: LockedTarget): Promise<void> {
  const { areNew, forSwarm, since = 0 } = plan.logins;
  const users = [...forSwarm.keys()].flatMap((registry) => stayingUsersOf(registry, plan));
  if (!areNew || users.some(([, service]) => wouldRestart(service))) return;
  const labels = { [stateLabels.since]: String(Math.floor(since)) };
  await createState(swarm, stateSpec(stack, 'logins', 'logins', markOf(forSwarm, randomBytes(SALT_BYTES)), labels));
}

/** Whether a service's nodes may be pulling with a login that Swarm has kept, and that this run could not give it again. */
export function mayNeedKeptLogin(
  name: string,
  {
    logins,
    images,
    registries,
  }: Pick<PlannedLogins, 'logins'> & { images: Map<string, string>; registries: { pinned: Map<string, string> } },
): boolean {
  const image = images.get(name) ?? '';
  const isPublic = !image.includes('/') || (registries.pinned.has(name) && !logins.forLookUps.has(registryOf(image)));
  return !isPublic && !logins.forSwarm.has(registryOf(image));
}

function stayingUsersOf(registry: string, { live, diff }: PlannedLogins): [string, LiveService][] {
  return [...live.services].filter(
    ([name, service]) =>
      diff.unchanged.includes(name) && registryOf(imageOf(service.Spec)) === registry && canTakeLogin(service),
  );
}

/** Swarm stores a login only with an update. One that changes nothing else keeps the tasks that have its placement. */
function wouldRestart(service: LiveService): boolean {
  return tasksPlacedOtherwise(service, placedAsItsTasks(service.Spec, service).TaskTemplate.Placement).length > 0;
}

/** Docker lists an image's platforms otherwise than imka, so after a takeover that may be all that differs. */
function placedAsItsTasks(spec: ServiceSpec, service: LiveService): ServiceSpec {
  const Platforms = placedTasks(service)[0]?.Spec.Placement?.Platforms;
  const { TaskTemplate } = spec;
  return Platforms
    ? { ...spec, TaskTemplate: { ...TaskTemplate, Placement: { ...TaskTemplate.Placement, Platforms } } }
    : spec;
}

/** An update would run a job or a finished one-shot again. Those get a login whenever they are to run. */
function canTakeLogin(service: LiveService): boolean {
  if (isJob(service.Spec) || service.role === 'job') return false;
  return natureOf(service) !== 'one-shot' || !latestTasks(service).some(hasEnded);
}

/** An outdated login on someone's laptop must not replace one that works. */
async function isAccepted(login: Login, { swarm, context }: ReleaseTarget): Promise<boolean> {
  // The engine's test of a login knows nothing of such a token.
  if (login.registrytoken) return true;
  try {
    await checkLogin(swarm, login, () => undefined);
    return true;
  } catch (error) {
    if (!(error instanceof ImkaError)) throw error;
    const hint = 'the services that stay as they are keep the login that they have';
    context.reporter.warn({ rule: 'registry', message: error.message, hint });
    return false;
  }
}

function markOf(logins: Logins, salt: Buffer): Buffer {
  const parts = [...logins].map(([registry, login]) => [
    registry,
    login.username,
    login.password,
    login.identitytoken ?? login.registrytoken,
  ]);
  return Buffer.concat([salt, scryptSync(JSON.stringify(parts.sort()), salt, 32)]);
}
