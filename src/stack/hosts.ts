import type { Service } from '../compose/index.ts';
import type { Content } from './stack.ts';

// Which host names a service uses can only be guessed from its texts.

/** A variable, a command or a file of a service. */
export interface ServiceText {
  /** For a message. */
  where: string;
  text: string;
  /** The words in it that are addresses, as far as their place tells. */
  hosts: string[];
}

/** After `//`, `@`, or a word that introduces a host; or before a port. */
const HOST =
  /(?:\/\/|@|(?:host(?:name)?|server|addr(?:ess)?)["']?[ =:]{1,3}["']?|\s-h ?|(?:ping|nslookup|nc -z) )([\w-]+)(?![\w.@-]|:[^\s/@]{0,200}@)|(?<![\w./-])([\w-]+):\d{2,5}\b/gi;

function hostsIn(text: string): string[] {
  return [...new Set(Array.from(text.matchAll(HOST), ([, named, withPort]) => named ?? withPort ?? ''))];
}

/** `POSTGRES_USER=postgres` and `DB_CONNECTION=mysql` hold the name of a service, but no address. */
const NO_ADDRESS =
  /(USER|PASS|PASSWORD|(?<!HOST_?)NAME|_DB|_DATABASE|TYPE|DRIVER|CONNECTION|ADAPTER|ENGINE|CLIENT|DIALECT|VENDOR|ROLE|MODE)$/i;

/** Gives the texts of each service, and reads a config once however many mount it. */
export function textReader(contents: Content[]): (service: Service) => ServiceText[] {
  const configs = new Map(contents.filter(({ kind }) => kind === 'configs').map((config) => [config.key, config]));
  const scanned = new Map<string, ServiceText>();
  const configText = (key: string) => {
    const config = configs.get(key);
    const known = scanned.get(key) ?? textAt(`the config ${config?.source}`, config?.data.toString() ?? '');
    scanned.set(key, known);
    return known;
  };
  return ({ environment = {}, entrypoint = [], command = [], configs: mounted = [] }) => [
    ...Object.entries(environment).map(([key, value]) => variableText(key, value)),
    textAt('the command', [...entrypoint, ...command].join(' ')),
    ...mounted.map(({ source }) => configText(source)),
  ];
}

function textAt(where: string, text: string): ServiceText {
  let hosts: string[] | undefined;
  return {
    where,
    text,
    get hosts() {
      return (hosts ??= hostsIn(text));
    },
  };
}

function variableText(key: string, value: string): ServiceText {
  const items = NO_ADDRESS.test(key) ? [] : value.split(',').map((item) => item.trim());
  return { where: `the variable ${key}`, text: value, hosts: [...items, ...hostsIn(value)] };
}

// One expression for each name would take longer to compile than a large stack takes to render.
const WORD_MAY_START = /(?<![\w.-]|(?<!\/)\/|(?:-[Uud]|--user(?:name)?|--dbname)[ =])/y;
const WORD_MAY_END = /(?![\w@=-]|\.\w|:\/\/)/y;

/** Whether the name stands in the text as a word of its own, and not as a step of a path, a URL's scheme or a user. */
export function mayUse(text: string, name: string): boolean {
  for (let at = text.indexOf(name); at >= 0 && at < text.length; at = text.indexOf(name, at + 1)) {
    WORD_MAY_START.lastIndex = at;
    WORD_MAY_END.lastIndex = at + name.length;
    if (WORD_MAY_START.test(text) && WORD_MAY_END.test(text)) return true;
  }
  return false;
}

/** Whether the name is likely to be an address there. `celery worker` is none to the service `worker`. */
export function usesAsHost(serviceText: ServiceText, name: string): boolean {
  const { text } = serviceText;
  if (!mayUse(text, name)) return false;
  const isSetting = new RegExp(String.raw`=["']?${escaped(name)}(?![\w.-])`).test(text);
  return isSetting || serviceText.hosts.includes(name) || asAddress(name).test(text) || listensOn(serviceText, name);
}

/** A URL, a domain, an IP address, or the name of a script, which may hold any of those. */
const LEADS_ELSEWHERE = /:\/\/(?!\0)|\w\.[a-z]{2}|\d\.\d+\.\d+\.\d/i;

/** Whether a service's command and variables address this one of `services`, and show no way to anything else. */
export function addressesOnly(service: Service, name: string, services: string[]): boolean {
  const texts = textReader([])(service).map(({ text }) => text.replace(asAddress(name), '\0'));
  const goesElsewhere = (text: string) =>
    LEADS_ELSEWHERE.test(text) || services.some((other) => other !== name && mayUse(text, other));
  return !service.configs?.length && texts.some((text) => text.includes('\0')) && !texts.some(goesElsewhere);
}

const LISTENING =
  /(?<!advertised?[._-])\b(listen|bind|httpd\b[^;&|\n]{0,80}? -p)[\w.-]{0,30}["']?[ =:]{1,9}\S{1,300}/gi;

export function listensOn({ where, text }: ServiceText, name: string): boolean {
  if (!mayUse(text, name)) return false;
  if (/^the variable (?!.*ADVERTISE).*(LISTEN|BIND)/i.test(where)) return true;
  return (text.match(LISTENING) ?? []).some((option) => mayUse(option, name));
}

/** Matches the name only where it is surely an address, so that another address can take its place. */
export function asAddress(name: string): RegExp {
  const client = String.raw`\b(?:curl|wget|nc|ping|telnet|nslookup|getent a?hosts)(?: +-[\w=-]+(?: +(?:\d+|-|/dev/null))?){0,8} +`;
  const before = String.raw`(?<=//|@|/dev/tcp/|(?:^|\s)(?:-h|--host(?:name)?)[ =]?|${client})`;
  return new RegExp(
    String.raw`${before}${escaped(name)}(?![\w.@-]|:[^\s/@]{0,200}@)|(?<![\w./-])${escaped(name)}(?=:\d{2,5}\b)`,
    'g',
  );
}

function escaped(name: string): string {
  return name.replace(/[^\w-]/g, '\\$&');
}
