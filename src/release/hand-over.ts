import { anchorsOf } from '../plan/data/placement.ts';
import { isHandedOver, wouldStopTooSoon } from '../plan/hand-over.ts';
import { portHolders, sharesPort } from '../plan/ports.ts';
import { endedReservations } from '../plan/undone.ts';
import { userOfSpec } from '../stack/data.ts';
import type { LiveServices, Service, ServiceSpec } from '../stack/docker.ts';
import { homeOf, withHome } from '../stack/home.ts';
import { imageOf, replicasOf, stopped } from '../stack/spec.ts';
import { registryOf, type Logins } from '../swarm/logins.ts';
import { changeService, putService, removeServices, withNewTasks } from '../swarm/services.ts';
import type { DataPlan } from './data/plan.ts';
import { takePorts, type PassingPort } from './passing-ports.ts';
import type { LockedTarget } from './target.ts';

export interface HandOverOrder {
  /** Of all services that are deployed. */
  specs: Map<string, ServiceSpec>;
  /** The services that leave the stack once the release runs. */
  remove: string[];
  logins: Logins;
  data: DataPlan;
  portsToTake?: PassingPort[];
  /** Whether a job may be removed and created anew, which loses the login that Swarm has kept for it. */
  mayRenew?(name: string): boolean;
  /** Run a job even if an interrupted release has started it already. */
  force?: boolean;
}

/** Writes services to Swarm, and remembers what it has changed. */
export class HandOver {
  /** Each service as Swarm had it just after the write. */
  readonly written = new Map<string, Service>();
  /** Also those that only gave up a port or a volume, and those that Swarm refused. */
  readonly touched = new Set<string>();

  constructor(
    private readonly order: HandOverOrder,
    private readonly target: LockedTarget,
  ) {}

  /** All of them share one round trip. `live` is kept up to date for the services that lose a port. */
  async send(specs: Map<string, ServiceSpec>, live: LiveServices): Promise<void> {
    await this.target.confirmLock();
    await this.freePorts(specs, live);
    const outcomes = await Promise.allSettled([...specs].map(([name, spec]) => this.write(name, spec, live)));
    const failure = outcomes.find((outcome) => outcome.status === 'rejected');
    if (failure) throw failure.reason;
  }

  /** Takes away their tasks. The services stay, so that a restore has something to bring back. */
  async stop(names: string[], live: LiveServices): Promise<void> {
    for (const name of names) {
      const service = live.get(name);
      if (!service || replicasOf(service.Spec) === 0) continue;
      // Swarm forgets the tasks, and if this run is killed only the spec will tell where they were.
      const [anchor] = anchorsOf(userOfSpec(name, service.Spec), this.order.data.isProtected);
      const homes = (anchor && this.order.data.homes.get(anchor.name)?.nodes) ?? [];
      const home = homeOf(service.Spec) ?? (homes.length === 1 ? homes[0]?.id : undefined);
      await this.target.confirmLock();
      this.touched.add(name);
      const now = await changeService(this.target.swarm, service, (spec) => stopped(withHome(spec, home)));
      live.set(name, { ...service, ...now });
    }
  }

  private async write(name: string, spec: ServiceSpec, live: LiveServices): Promise<void> {
    const service = live.get(name);
    const login = this.order.logins.get(registryOf(imageOf(spec)));
    const isDone = service && !this.order.force && isHandedOver(spec, service);
    this.touched.add(name);
    if (isDone) return void this.written.set(name, service);
    if (service && endedReservations(service).length > 0 && replicasOf(spec) > 0 && this.order.mayRenew?.(name)) {
      await removeServices(this.target.swarm, [name], live);
      live.delete(name);
    }
    const safe = service && wouldStopTooSoon(spec, service) ? withNewTasks(spec) : spec;
    this.written.set(name, await putService(this.target.swarm, live.get(name), safe, login));
  }

  /** Swarm gives a published port to one service only, so its holder must let go first. */
  private async freePorts(specs: Map<string, ServiceSpec>, live: LiveServices): Promise<void> {
    const { swarm } = this.target;
    const leaving = this.order.remove.filter((name) => {
      const old = live.get(name)?.Spec;
      return old && [...specs.values()].some((spec) => sharesPort(old, spec));
    });
    for (const name of leaving) this.touched.add(name);
    await removeServices(swarm, leaving, live);
    await takePorts(swarm, this.order.portsToTake ?? [], [...specs.values()]);

    for (const [name, withoutPort] of portHolders(specs, live)) {
      const holder = live.get(name);
      if (!holder || !this.order.specs.has(name) || this.written.has(name)) continue;
      this.touched.add(name);
      live.set(name, { ...holder, ...(await putService(swarm, holder, withoutPort)) });
    }
  }
}
