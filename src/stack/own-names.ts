import { posix } from 'node:path';
import type { Service } from '../compose/index.ts';
import { isObject } from '../input/json.ts';
import { asAddress, listensOn, mayUse, usesAsHost, type ServiceText } from './hosts.ts';
import type { HostNames } from './stack.ts';

/** A service, with the texts in which it may use a name. */
export interface NameUser {
  name: string;
  service: Service;
  texts: ServiceText[];
  isForCompose: boolean;
  warn: (cause: string, hint: string) => void;
}

/** How a container gets those of its service's `names` that it uses itself. */
export function ownNames(names: string[], user: NameUser): HostNames {
  const { service, texts } = user;
  const check = checkOf(service);
  const lacking = [...new Set(names)].filter((name) => !namesInHostsFile(service).includes(name));
  const listenedOn = lacking.filter((name) => texts.some((text) => listensOn(text, name)));
  const inTexts = lacking.filter((name) => texts.some((text) => usesAsHost(text, name)));
  if (hasReplicas(service)) return namesOfReplicas(lacking, inTexts, user);

  // Only one name gets the container's own address, and one that a server listens on needs that most.
  const used = [...new Set([...listenedOn, ...inTexts, ...lacking.filter((name) => mayUse(check, name))])];
  const own = needsItsHostname(service) ? undefined : used[0];
  for (const name of listenedOn.filter((one) => one !== own)) {
    user.warn(
      `it seems to listen on "${name}", which on Swarm is not its own address`,
      `listen on 0.0.0.0, or give it "hostname: ${name}"`,
    );
  }
  const loopback = check ? used.filter((name) => name !== own && !listenedOn.includes(name)) : [];
  return { ...(own && { own }), ...(loopback.length > 0 && { loopback }) };
}

function namesOfReplicas(names: string[], [needed]: string[], { service, isForCompose, warn }: NameUser): HostNames {
  const check = checkOf(service);
  // A user of Swarm knows this, but may overlook a check that takes its address from a variable.
  if (needed && check && (isForCompose || check.includes('$'))) {
    const cause = `its replicas use the name "${needed}", which Swarm publishes only for those that are healthy`;
    warn(cause, 'let the health check pass without that name, by way of 127.0.0.1');
  }
  const inCheck = names.filter((name) => asAddress(name).test(check));
  return inCheck.length > 0 ? { inCheck } : {};
}

function hasReplicas({ deploy: { mode = 'replicated', replicas = 1 } = {} }: Service): boolean {
  return mode.startsWith('global') || replicas > 1;
}

/** A program that talks to Docker finds its own container by the host name that Docker gave it. */
function needsItsHostname(service: Service): boolean {
  const mountsSocket = service.volumes?.some(({ source = '' }) => posix.basename(source) === 'docker.sock') ?? false;
  return mountsSocket || hostnameOf(service) !== undefined;
}

function namesInHostsFile(service: Service): (string | undefined)[] {
  const hostname = hostnameOf(service);
  const extra = ((service.extra_hosts ?? []) as string[]).map((entry) => entry.replace(/:.*/, ''));
  return [hostname, hostname?.split('.')[0], ...extra];
}

function checkOf({ healthcheck }: Service): string {
  return isObject(healthcheck) && Array.isArray(healthcheck.test) ? (healthcheck.test as string[]).join(' ') : '';
}

export function hostnameOf({ hostname }: Service): string | undefined {
  return typeof hostname === 'string' ? hostname : undefined;
}
