import type { LiveServices, PublishedPort, ServiceSpec } from '../stack/docker.ts';

/** By number and protocol. */
export function isAmong({ PublishedPort, Protocol }: PublishedPort, ports: PublishedPort[]): boolean {
  const isSame = (other: PublishedPort) =>
    other.PublishedPort === PublishedPort && (other.Protocol || 'tcp') === (Protocol || 'tcp');
  return Boolean(PublishedPort) && ports.some(isSame);
}

/** Two services may have one host port, each on its own nodes. The routing mesh takes a port on all nodes. */
export function clashes(one: PublishedPort, other: PublishedPort): boolean {
  return isAmong(one, [other]) && (one.PublishMode !== 'host' || other.PublishMode !== 'host');
}

export function portsOf({ EndpointSpec }: ServiceSpec): PublishedPort[] {
  return EndpointSpec?.Ports ?? [];
}

export function withPorts(spec: ServiceSpec, Ports: PublishedPort[]): ServiceSpec {
  return { ...spec, EndpointSpec: { ...spec.EndpointSpec, Ports } };
}

export function withoutPorts(spec: ServiceSpec, ports: PublishedPort[]): ServiceSpec {
  const kept = portsOf(spec).filter((port) => !isAmong(port, ports));
  return kept.length < portsOf(spec).length ? withPorts(spec, kept) : spec;
}

/** The live services that publish a port which one of these specs gives to another, each without those ports. */
export function portHolders(specs: Map<string, ServiceSpec>, live: LiveServices): Map<string, ServiceSpec> {
  const holders = new Map<string, ServiceSpec>();
  for (const [name, { Spec }] of live) {
    const wanted = portsOf(Spec).length
      ? [...specs].flatMap(([other, spec]) => (other === name ? [] : portsOf(spec)))
      : [];
    const kept = portsOf(Spec).filter((port) => !wanted.some((other) => clashes(port, other)));
    if (kept.length < portsOf(Spec).length) holders.set(name, withPorts(Spec, kept));
  }
  return holders;
}

/** A service that leaves the stack also keeps its host ports from its successor. */
export function sharesPort(one: ServiceSpec, other: ServiceSpec): boolean {
  return portsOf(one).some((port) => isAmong(port, portsOf(other)));
}
