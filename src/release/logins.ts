import { randomBytes, scryptSync } from 'node:crypto';
import type { StackFile } from '../compose/index.ts';
import { hasEnded, latestTasks, natureOf } from '../health/tasks.ts';
import { ImkaError } from '../input/errors.ts';
import { dataOf, type LiveService, type LiveServices } from '../stack/docker.ts';
import { imageOf, isJob } from '../stack/spec.ts';
import { registryNamed, registryOf, storedLogins, type Login, type Logins } from '../swarm/logins.ts';
import { checkLogin } from '../swarm/registry.ts';
import { storeLogin } from '../swarm/services.ts';
import { createState, stateSpec, type Store } from '../swarm/store.ts';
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
    else if (!options.loginIsShared) {
      const message = `no image is from ${given.serveraddress}, so its login is not used`;
      context.reporter.warn({ rule: 'registry', message });
    }
  }
  for (const { password, identitytoken, registrytoken } of logins.values())
    for (const secret of [password, identitytoken, registrytoken]) if (secret) context.secrets.add(secret);
  return { forLookUps: logins, forSwarm: new Map(withRegistryAuth ? logins : []) };
}

/** Swarm never shows a login again, so the stack keeps a salted hash of those that it was given. */
export function comparedWithStore(logins: RunLogins, store: Store): RunLogins {
  if (logins.forSwarm.size === 0) return logins;
  const stored = store.logins && dataOf(store.logins);
  return { ...logins, areNew: !stored?.equals(markOf(logins.forSwarm, stored.subarray(0, SALT_BYTES))) };
}

/** Gives new logins to the services that are not deployed, which would need them when a task next moves. */
export async function refreshLogins(logins: RunLogins, services: LiveServices, store: Store, target: LockedTarget) {
  if (!logins.areNew) return;
  const { swarm, context } = target;
  // Whatever happens next, the old mark is no longer true of all services.
  if (store.logins) await swarm.engine.delete(`/configs/${store.logins.ID}`);
  for (const [registry, login] of logins.forSwarm) {
    const users = [...services.values()].filter(
      (service) => registryOf(imageOf(service.Spec)) === registry && canTakeLogin(service),
    );
    if (users.length === 0 || !(await isAccepted(login, target))) continue;
    await Promise.all(users.map((service) => storeLogin(swarm, service, login)));
    context.reporter.info(`Gave the login for ${registry} to the services that stay as they are`);
  }
}

export async function markLogins(logins: RunLogins, { swarm, stack }: LockedTarget): Promise<void> {
  if (!logins.areNew) return;
  await createState(swarm, stateSpec(stack, 'logins', 'logins', markOf(logins.forSwarm, randomBytes(SALT_BYTES))));
}

/** An update would run a job or a finished one-shot again. Those get a login whenever they are to run. */
function canTakeLogin(service: LiveService): boolean {
  if (isJob(service.Spec) || service.role === 'job') return false;
  return natureOf(service) !== 'one-shot' || !latestTasks(service).some(hasEnded);
}

/** An outdated login on someone's laptop must not replace one that works. */
async function isAccepted(login: Login, { swarm, context }: ReleaseTarget): Promise<boolean> {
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
