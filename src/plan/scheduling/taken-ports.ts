import type { LiveService, PublishedPort } from '../../stack/docker.ts';
import { clashes } from '../ports.ts';
import type { Warning } from '../warning.ts';
import { nameOfPort, publishedPortsOf } from './needs.ts';
import type { Scene } from './tenants.ts';

/** Swarm refuses a service whose port another has on the routing mesh, and one that wants another's host port there. */
export function takenPorts({ tenants, others }: Scene): Warning[] {
  return tenants
    .filter(({ isDeployed }) => isDeployed)
    .flatMap(({ name, service }) =>
      publishedPortsOf(service).flatMap((port) => {
        const holder = others.find((other) => portsHeldBy(other).some((held) => clashes(port, held)));
        if (!holder) return [];
        return {
          rule: 'unschedulable',
          at: ['services', name, 'ports'],
          cause: `${holder.Spec.Name} already publishes the port ${nameOfPort(port)}`,
          hint: 'publish another port, or take it from that service first',
        };
      }),
    );
}

/** Also those that Swarm has chosen for it. */
function portsHeldBy({ Spec, Endpoint }: LiveService): PublishedPort[] {
  return [...(Spec.EndpointSpec?.Ports ?? []), ...(Endpoint?.Ports ?? [])];
}
