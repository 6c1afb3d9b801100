import type { LiveServices, PublishedPort, ServiceSpec } from '../stack/docker.ts';

/** Two services may have one host port, each on its own nodes. The routing mesh takes a port on all nodes. */
export function clashes(one: PublishedPort, other: PublishedPort): boolean {
  const isSame = one.PublishedPort === other.PublishedPort && (one.Protocol || 'tcp') === (other.Protocol || 'tcp');
  return Boolean(one.PublishedPort) && isSame && (one.PublishMode !== 'host' || other.PublishMode !== 'host');
}

function portsOf({ EndpointSpec }: ServiceSpec): PublishedPort[] {
  return EndpointSpec?.Ports ?? [];
}

/** The live services that publish a port which one of these specs gives to another, each without those ports. */
export function portHolders(specs: Map<string, ServiceSpec>, live: LiveServices): Map<string, ServiceSpec> {
  const holders = new Map<string, ServiceSpec>();
  for (const [name, { Spec }] of live) {
    const wanted = portsOf(Spec).length
      ? [...specs].flatMap(([other, spec]) => (other === name ? [] : portsOf(spec)))
      : [];
    const kept = portsOf(Spec).filter((port) => !wanted.some((other) => clashes(port, other)));
    if (kept.length < portsOf(Spec).length)
      holders.set(name, { ...Spec, EndpointSpec: { ...Spec.EndpointSpec, Ports: kept } });
  }
  return holders;
}

/** A service that leaves the stack also keeps its host ports from its successor. */
export function sharesPort(one: ServiceSpec, other: ServiceSpec): boolean {
  return portsOf(one).some((port) =>
    portsOf(other).some((rival) => clashes({ ...port, PublishMode: 'ingress' }, rival)),
  );
}
