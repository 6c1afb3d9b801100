import { ImkaError, messageOf, type Report } from '../input/errors.ts';
import type { Platform } from '../stack/docker.ts';
import { splitImage } from '../stack/image.ts';
import { Refusal } from './connection/engine.ts';
import { authHeader, type Login } from './logins.ts';
import type { Swarm } from './swarm.ts';

const PATIENCE = 20_000;

/** Has the engine try a login, as `docker login` does. Only a wrong password is an error. */
export async function checkLogin(swarm: Swarm, login: Login, warn: Report): Promise<void> {
  try {
    await swarm.aside(PATIENCE, (engine) => engine.post('/auth', login));
  } catch (error) {
    if (error instanceof Refusal && isAboutLogin(error)) {
      throw new ImkaError(`${login.serveraddress} refused the login: ${error.reason}`, {
        hint: 'check the user name and password',
      });
    }
    warn({ rule: 'registry', message: `cannot check the login to ${login.serveraddress}: ${messageOf(error)}` });
  }
}

/** The engine passes most of a registry's refusals on as faults of its own, so only their words tell. */
function isAboutLogin({ status, reason }: Refusal): boolean {
  // A proxy or a plugin in front of the engine has this status too, for a request that it withholds.
  if (status === 403) return /\b(denied|unauthorized):|^denied$/.test(reason);
  return status === 401 || /\b40[13] |unauthorized|denied|no basic auth/i.test(reason);
}

/** What a registry says of an image, or why it says nothing. */
export type LookUp =
  { pinned: string; platforms: Platform[] } | { pinned?: undefined; failure: string; wantsLogin: boolean };

const underWay = new WeakMap<Swarm, Map<string, Promise<LookUp>>>();

/** The manager asks the registry. Stacks that are planned together share the answer, since a registry may count each. */
export function lookUpImage(swarm: Swarm, image: string, login?: Login): Promise<LookUp> {
  const lookUps = underWay.get(swarm) ?? new Map<string, Promise<LookUp>>();
  underWay.set(swarm, lookUps);
  const key = JSON.stringify([image, login]);
  const lookUp = lookUps.get(key) ?? ask(swarm, image, login).finally(() => lookUps.delete(key));
  lookUps.set(key, lookUp);
  return lookUp;
}

async function ask(swarm: Swarm, image: string, login?: Login): Promise<LookUp> {
  const path = `/distribution/${image.split('/').map(encodeURIComponent).join('/')}/json`;
  try {
    const { Descriptor, Platforms } = await swarm.aside(PATIENCE, (engine) =>
      engine.get<Manifest>(path, authHeader(login)),
    );
    const { repository, tag, digest } = splitImage(image);
    return { pinned: digest ? image : `${repository}:${tag}@${Descriptor.digest}`, platforms: usable(Platforms ?? []) };
  } catch (error) {
    if (!(error instanceof Refusal)) return { failure: 'the registry did not answer', wantsLogin: false };
    return { failure: error.reason.replace(/\s+/g, ' ').trim(), wantsLogin: isAboutLogin(error) };
  }
}

interface Manifest {
  Descriptor: { digest: string };
  Platforms: ListedPlatform[] | null;
}

interface ListedPlatform {
  os: string;
  architecture: string;
}

/** Attestations are listed as `unknown`. And no node calls its processor `arm`, so for that the system must do. */
function usable(listed: ListedPlatform[]): Platform[] {
  const platforms = listed
    .filter(({ os, architecture }) => os !== 'unknown' && architecture !== 'unknown')
    .map(({ os, architecture }) => ({
      OS: os,
      Architecture: architecture.toLowerCase() === 'arm' ? '' : architecture,
    }));
  return [...new Map(platforms.map((platform) => [`${platform.OS}/${platform.Architecture}`, platform])).values()];
}
