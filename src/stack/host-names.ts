import { posix } from 'node:path';
import type { Compose, Service } from '../compose/index.ts';
import type { Report } from '../input/errors.ts';
import { isObject } from '../input/json.ts';
import { asAddress, mayUse, textReader, type ServiceText } from './hosts.ts';
import type { Stack } from './stack.ts';

/**
 * What a service needs so that names mean what they do under Compose. It stands beside the stack file, which would
 * restart a running service if it changed.
 */
export type HostNames = {
  /** What others call it, besides its name and its declared aliases. */
  aliases?: string[];
  /**
   * Its names that it uses itself. Swarm publishes them only once it is healthy, and then for a virtual address on
   * which it cannot listen. So `own` goes into its /etc/hosts with its own address, and `loopback` with 127.0.0.1.
   */
  own?: string;
  loopback?: string[];
  /** Replicas need those names for each other, so only their health check gets 127.0.0.1 in place of these. */
  inCheck?: string[];
};

const HOST_NAME = /^[A-Za-z\d][\w.-]*$/;

export type NamedStack = Stack & { hostNames?: Record<string, HostNames> };

export function withHostNames(stack: Stack, compose: Compose, report: Report): NamedStack {
  const read = textReader(stack.contents);
  const services = Object.entries(stack.file.services);
  const texts = new Map(services.map(([name, service]) => [name, read(service)]));
  const allText = [...new Set([...texts.values()].flat())].map(({ text }) => text).join('\n');
  const hostNames: Record<string, HostNames> = {};

  for (const [name, service] of services) {
    const warn = (cause: string, hint: string) =>
      report({
        rule: 'own-name',
        message: `services.${name}: ${cause}`,
        place: compose.placeOf(['services', name]),
        hint,
      });
    if (isOnHostNetwork(service, stack)) continue;
    const wanted = namesUnderCompose(name, stack, compose, allText).filter((alias) => alias !== name);
    // On Swarm the service of that name would lose half of its requests.
    const [taken] = wanted.filter((alias) => texts.has(alias));
    if (taken && compose.isForCompose)
      warn(`"${taken}" means only the service of that name`, `reach this one as ${name}`);
    const aliases = wanted.filter((alias) => !texts.has(alias));

    const declared = Object.values(service.networks ?? {}).flatMap((attachment) => attachment?.aliases ?? []);
    const hostname = hostnameOf(service) ?? '';
    if (compose.isForCompose && /^[\w-]+\.[\w.-]+$/.test(hostname) && ![...aliases, ...declared].includes(hostname)) {
      warn(
        `other services cannot reach it as "${hostname}", its hostname`,
        'if they have to, add that name to the aliases of its network',
      );
    }
    const user = { name, service, texts: texts.get(name) ?? [], isForCompose: compose.isForCompose, warn };
    const own = ownNames([...new Set([name, ...aliases, ...declared])], user);
    const names = { ...(aliases.length > 0 && { aliases }), ...own };
    if (Object.keys(names).length > 0) hostNames[name] = names;
  }
  return { ...stack, hostNames };
}

/** Compose's DNS answers for a container's name and for its host name. */
function namesUnderCompose(name: string, stack: Stack, compose: Compose, allText: string): string[] {
  const service = stack.file.services[name];
  const given = compose.containerNames.get(name);
  const generated = [`${stack.name}-${name}-1`, `${stack.name}_${name}_1`].filter((one) => mayUse(allText, one));
  // A host name with a dot may be a public one, and on a shared network another stack may have the name.
  const hostname = hostnameOf(service);
  const isShared = Object.keys(service?.networks ?? { default: null }).some(
    (key) => stack.file.networks?.[key]?.external,
  );
  const answers = hostname && !hostname.includes('.') && (!isShared || mayUse(allText, hostname));
  const names = [...(given ? [given] : generated), ...(answers ? [hostname] : [])];
  return [...new Set(names)].filter((one) => HOST_NAME.test(one) && one !== 'localhost');
}

interface NameUser {
  name: string;
  service: Service;
  texts: ServiceText[];
  isForCompose: boolean;
  warn(cause: string, hint: string): void;
}

function ownNames(candidates: string[], user: NameUser): HostNames {
  const { service, texts } = user;
  const hostname = hostnameOf(service);
  const inHostsFile = [hostname, hostname?.split('.')[0], ...extraHostsOf(service)];
  const check = checkOf(service);
  const lacking = candidates.filter((name) => !inHostsFile.includes(name));
  // A name that a server may listen on comes first, since only one gets the container's own address.
  const inTexts = lacking.filter((name) => texts.some(({ text }) => mayUse(text, name)));
  const listenedOn = inTexts.filter((name) => texts.some((text) => listensOn(text, name)));
  const used = [...new Set([...listenedOn, ...inTexts, ...lacking.filter((name) => mayUse(check, name))])];
  if (hasReplicas(service)) return namesOfReplicas(used, user);

  // A program that talks to Docker finds its own container by the host name that Docker gave it.
  const [own] = hostname === undefined && !mountsDockerSocket(service) ? used : [];
  const others = used.filter((name) => name !== own);
  for (const name of listenedOn.filter((one) => one !== own)) {
    user.warn(`it seems to listen on "${name}", which on Swarm is not its own address`, 'listen on 0.0.0.0');
  }
  const loopback = check ? others.filter((name) => !listenedOn.includes(name)) : [];
  return { ...(own && { own }), ...(loopback.length > 0 && { loopback }) };
}

function namesOfReplicas(used: string[], { service, texts, isForCompose, warn }: NameUser): HostNames {
  const check = checkOf(service);
  const inCheck = used.filter((name) => asAddress(name).test(check));
  const isNeeded = (name: string) =>
    texts.some(({ text, hosts }) => hosts.includes(name) || asAddress(name).test(text));
  const [needed] = check && isForCompose ? used.filter(isNeeded) : [];
  if (needed) {
    const cause = `its replicas use the name "${needed}", which Swarm publishes only for those that are healthy`;
    warn(cause, 'let the health check pass without that name, by way of 127.0.0.1');
  }
  return inCheck.length > 0 ? { inCheck } : {};
}

function listensOn({ where, text }: ServiceText, name: string): boolean {
  if (!mayUse(text, name)) return false;
  if (/^the variable (?!.*ADVERTISE).*(LISTEN|BIND)/i.test(where)) return true;
  const options = text.match(/(?<!advertised?[._-])\b(listen|bind|httpd\b[^;&|\n]*? -p)[\w.-]*["']?[ =:]+\S+/gi) ?? [];
  return options.some((option) => mayUse(option, name));
}

function hasReplicas({ deploy: { mode = 'replicated', replicas = 1 } = {} }: Service): boolean {
  return mode.startsWith('global') || replicas > 1;
}

function checkOf({ healthcheck }: Service): string {
  return isObject(healthcheck) && Array.isArray(healthcheck.test) ? (healthcheck.test as string[]).join(' ') : '';
}

function hostnameOf(service: Service | undefined): string | undefined {
  return typeof service?.hostname === 'string' ? service.hostname : undefined;
}

function extraHostsOf({ extra_hosts: hosts }: Service): string[] {
  return ((hosts ?? []) as string[]).map((entry) => entry.replace(/:.*/, ''));
}

function mountsDockerSocket({ volumes = [] }: Service): boolean {
  return volumes.some(({ source = '' }) => posix.basename(source) === 'docker.sock');
}

function isOnHostNetwork({ networks = {} }: Service, { file }: Stack): boolean {
  return Object.keys(networks).some(
    (key) => file.networks?.[key]?.external && (file.networks[key].name ?? key) === 'host',
  );
}
