// A published port that passes from one stack of an imka.yml to another.
import type { Plan } from '../plan/plan.ts';
import { isAmong, portsOf, withoutPorts, withPorts } from '../plan/ports.ts';
import type { Release } from '../plan/release.ts';
import { publishedPortsOf } from '../plan/scheduling/needs.ts';
import type { PublishedPort, Service, ServiceSpec } from '../stack/docker.ts';
import { allow } from '../swarm/connection/engine.ts';
import type { Live } from '../swarm/live.ts';
import { changeService } from '../swarm/services.ts';
import type { Swarm } from '../swarm/swarm.ts';

export interface PassingPort {
  /** The full name of the service that has it now. */
  holder: string;
  port: PublishedPort;
}

type StackPlan = Plan & { live: Live; candidate: Pick<Release, 'stack'> };

/** The ports that `giver` is about to give up, and that `taker` is about to publish. */
export function portsPassing(taker: StackPlan, giver: StackPlan): PassingPort[] {
  const portsIn = ({ candidate }: StackPlan, name: string) => {
    const service = candidate.stack.file.services[name];
    return service ? publishedPortsOf(service) : [];
  };
  const wanted = taker === giver ? [] : taker.deploy.flatMap((name) => portsIn(taker, name));
  return [...giver.live.services]
    .filter(([name]) => giver.deploy.includes(name) || giver.remove.includes(name))
    .flatMap(([name, { Spec }]) =>
      portsOf(Spec)
        .filter((port) => isAmong(port, wanted) && !isAmong(port, portsIn(giver, name)))
        .map((port) => ({ holder: Spec.Name, port })),
    );
}

/** Takes from the other stacks those of the ports that these specs publish. */
export async function takePorts(swarm: Swarm, passing: PassingPort[], specs: ServiceSpec[]): Promise<void> {
  for (const { holder, port } of passing.filter(({ port }) => isAmong(port, specs.flatMap(portsOf)))) {
    const service = await readService(swarm, holder);
    if (service && isAmong(port, portsOf(service.Spec)))
      await changeService(swarm, service, (spec) => withoutPorts(spec, [port]));
  }
}

/** After `stack` has failed. A first install stays for inspection, and so may still have the port. */
export async function returnPorts(swarm: Swarm, passing: PassingPort[], stack: string): Promise<void> {
  for (const { holder, port } of passing) {
    const [service, takers] = await Promise.all([
      readService(swarm, holder),
      swarm.ofStack<Service>('services', stack),
    ]);
    if (!service || isAmong(port, portsOf(service.Spec))) continue;
    for (const taker of takers.filter(({ Spec }) => isAmong(port, portsOf(Spec))))
      await changeService(swarm, taker, (spec) => withoutPorts(spec, [port]));
    await changeService(swarm, service, (spec) => withPorts(spec, [...portsOf(spec), port]));
  }
}

function readService(swarm: Swarm, name: string): Promise<Service | undefined> {
  return swarm.engine.get<Service>(`/services/${name}`).catch(allow(404));
}
