import type { Compose, Service, StackFile } from '../compose/index.ts';
import type { Report } from '../input/errors.ts';
import { mayUse, textReader } from './hosts.ts';
import { hostnameOf, ownNames, type NameUser } from './own-names.ts';
import type { HostNames, Stack } from './stack.ts';

const PLAIN_NAME = /^[A-Za-z\d][\w-]*$/;
const DOTTED_NAME = /^[A-Za-z\d][\w-]*\.[\w.-]+$/;

/** Adds what each service needs, so that its names mean what they do under Compose. */
export function withHostNames(stack: Stack, compose: Compose, report: Report): Stack {
  const textsOf = textReader(stack.contents);
  const users = Object.entries(stack.file.services).map(([name, service]): NameUser => {
    const warn = (cause: string, hint: string) =>
      report({
        rule: 'own-name',
        message: `services.${name}: ${cause}`,
        place: compose.placeOf(['services', name]),
        hint,
      });
    return { name, service, texts: textsOf(service), isForCompose: compose.isForCompose, warn };
  });
  const texts = Array.from(new Set(users.flatMap((user) => user.texts)), ({ text }) => text);
  const allText = texts.join('\n');
  // Two names are sought for each service, and both start with the stack's.
  const aboutStack = texts.filter((text) => text.includes(stack.name)).join('\n');

  const hostNames: Record<string, HostNames> = {};
  for (const user of users) {
    const { name, service } = user;
    if (externalNetworksOf(service, stack.file).includes('host')) continue;
    const containerNames = containerNamesOf(name, stack.name, compose, aboutStack);
    const wanted = [...containerNames, ...hostnamesOf(user, stack.file, allText)];
    const aliases = freeAliases(wanted, user, stack.file);
    const names = {
      ...(aliases.length > 0 && { aliases }),
      ...ownNames([name, ...aliases, ...aliasesOf(service)], user),
    };
    if (Object.keys(names).length > 0) hostNames[name] = names;
  }
  return { ...stack, hostNames };
}

/** The name that the file gives the container, or those that Compose would, where the stack uses them. */
function containerNamesOf(service: string, stack: string, { containerNames }: Compose, text: string): string[] {
  const given = containerNames.get(service);
  if (given) return PLAIN_NAME.test(given) || DOTTED_NAME.test(given) ? [given] : [];
  return [`${stack}-${service}-1`, `${stack}_${service}_1`].filter((name) => mayUse(text, name));
}

/** Compose's DNS answers for a host name too. But one with a dot may be public, and another stack may have a plain one. */
function hostnamesOf({ service, isForCompose, warn }: NameUser, file: StackFile, allText: string): string[] {
  const hostname = hostnameOf(service) ?? '';
  if (isForCompose && DOTTED_NAME.test(hostname) && !aliasesOf(service).includes(hostname)) {
    const hint = 'if they have to, add that name to the aliases of its network';
    warn(`other services cannot reach it as "${hostname}", its hostname`, hint);
  }
  if (!PLAIN_NAME.test(hostname) || hostname === 'localhost') return [];
  return externalNetworksOf(service, file).length === 0 || mayUse(allText, hostname) ? [hostname] : [];
}

/** With another service's name as an alias, it would get half of that one's requests. */
function freeAliases(wanted: string[], { name, isForCompose, warn }: NameUser, { services }: StackFile): string[] {
  const others = [...new Set(wanted)].filter((alias) => alias !== name);
  const taken = others.find((alias) => Object.hasOwn(services, alias));
  if (taken && isForCompose) warn(`"${taken}" means only the service of that name`, `reach this one as ${name}`);
  return others.filter((alias) => !Object.hasOwn(services, alias));
}

function aliasesOf({ networks = {} }: Service): string[] {
  return Object.values(networks).flatMap((attachment) => attachment?.aliases ?? []);
}

function externalNetworksOf({ networks = { default: null } }: Service, file: StackFile): string[] {
  return Object.keys(networks).flatMap((key) =>
    file.networks?.[key]?.external ? (file.networks[key].name ?? key) : [],
  );
}
