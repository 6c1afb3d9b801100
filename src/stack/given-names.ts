import { sameJson } from '../input/json.ts';
import type { ServiceSpec } from './docker.ts';
import { asAddress } from './hosts.ts';
import type { HostNames } from './stack.ts';

const LOOPBACK = '127.0.0.1';

/** A further name in an entry of `Hosts`, which tells it from the user's. */
const MARK = 'imka-self';

/** Linux allows a host name 64 characters, and a task's ID has 25. */
const LONGEST_PREFIX = 38;

export function withGivenNames(
  original: ServiceSpec,
  { aliases = [], own, loopback = [], inCheck = [] }: HostNames,
): ServiceSpec {
  const spec = structuredClone(original);
  const { ContainerSpec: container, Networks = [] } = spec.TaskTemplate;
  // A network on which the service has no name at all takes none.
  for (const network of Networks) network.Aliases &&= [...new Set([...network.Aliases, ...aliases])];
  if (!container) return spec;

  if (own) container.Hostname = hostnameFor(own);
  const entries = loopback.map((name) => `${LOOPBACK} ${name} ${MARK}`);
  if (entries.length > 0) container.Hosts = [...new Set([...(container.Hosts ?? []), ...entries])];
  const check = container.Healthcheck;
  for (const name of inCheck) if (check?.Test) check.Test = withLoopback(check.Test, name);
  return spec;
}

export function hasGivenNames(spec: ServiceSpec, names: HostNames): boolean {
  return sameJson(withGivenNames(spec, names), spec);
}

/** For another container that is made from the spec, to which the names mean the service. */
export function withoutLoopbackNames(hosts: string[] | undefined): string[] | undefined {
  return hosts?.filter((entry) => !entry.endsWith(` ${MARK}`));
}

/** The engine writes a host name into /etc/hosts, and also its part before the first dot. So it can stay unique. */
function hostnameFor(name: string): string {
  return name.includes('.') || name.length > LONGEST_PREFIX ? name : `${name}.{{.Task.ID}}`;
}

/** The words before one tell whether it is an address, so they are searched together. */
function withLoopback(words: string[], name: string): string[] {
  const text = words.join(' ');
  const starts = new Set(Array.from(text.matchAll(asAddress(name)), ({ index }) => index));
  let offset = 0;
  return words.map((word) => {
    const changed = word.replaceAll(name, (found, at: number) => (starts.has(offset + at) ? LOOPBACK : found));
    offset += word.length + 1;
    return changed;
  });
}
