import { isStopping, isWindingDown, longestGraceOf } from '../../health/tasks.ts';
import { isDown } from '../../health/nodes.ts';
import { hasData, obstaclesTo } from '../../plan/data/writers.ts';
import { userOfSpec, writesTo, type DataMount } from '../../stack/data.ts';
import type { LiveService, LiveServices, ServiceSpec, Task } from '../../stack/docker.ts';
import { readAllTasks, readTasks } from '../../swarm/tasks.ts';
import { ONE_OFF_LABEL } from '../../swarm/one-offs.ts';
import type { HandOver, HandOverOrder } from '../hand-over.ts';
import type { Hold } from '../queue.ts';
import type { LockedTarget } from '../target.ts';

/** Keeps each service back until the volumes that it writes to are free, and stops the services that are in its way. */
export class Writers {
  /** By service: the tasks from outside the stack, or of a removed service, that had its volumes at the last look. */
  private readonly strays = new Map<string, Task[]>();

  constructor(
    private readonly order: HandOverOrder,
    private readonly handOver: HandOver,
    private readonly target: LockedTarget,
  ) {}

  /** The services that a decision on these may depend on. They have to be seen as they are now. */
  concernedBy(names: string[], live: LiveServices): string[] {
    const data = names.flatMap((name) => {
      const spec = this.order.specs.get(name);
      return spec
        ? userOfSpec(name, spec).mounts.filter((mount) => !mount.isBind || this.order.data.isProtected(mount))
        : [];
    });
    const isConcerned = (name: string, service: LiveService) =>
      isWindingDown(service) || data.some((mount) => writesTo(userOfSpec(name, service.Spec), mount));
    return names.length > 0 ? [...live].filter((entry) => isConcerned(...entry)).map(([name]) => name) : [];
  }

  /** By service, for those of `names` that have to wait. */
  async holdsOf(names: string[], live: LiveServices): Promise<Map<string, Hold>> {
    const { isProtected } = this.order.data;
    const mayOverlap = this.target.findings.allows('two-writers');
    const facts = { live, wanted: this.wantedSpecs(live), isProtected, mayOverlap };
    const obstacles = new Map(names.map((name) => [name, obstaclesTo(name, facts)]));
    await this.lookForStrays(new Map([...obstacles].map(([name, { newData }]) => [name, newData])), live);

    const holds = new Map<string, Hold>();
    for (const [name, { toStop, toAwait }] of obstacles) {
      const strays = this.strays.get(name) ?? [];
      const others = [...toAwait, ...toStop];
      if (others.length + strays.length === 0) continue;
      // Nothing is stopped while the service could not start anyway.
      if (toAwait.length + strays.length === 0) await this.handOver.stop(toStop, live);
      const tasks = [...strays, ...others.flatMap((other) => live.get(other)?.tasks ?? [])];
      holds.set(name, { goal: goalOf(name, others), grace: longestGraceOf(tasks) });
    }
    // One that was stopped just now may have been due itself.
    for (const name of names) {
      const service = live.get(name);
      if (!service || holds.has(name) || !isWindingDown(service)) continue;
      holds.set(name, { goal: goalOf(name, [name]), grace: longestGraceOf(service.tasks) });
    }
    return holds;
  }

  private wantedSpecs(live: LiveServices): Map<string, ServiceSpec> {
    const { specs, remove } = this.order;
    const staying = [...live].filter(([name]) => !remove.includes(name));
    return new Map([...staying.map(([name, { Spec }]) => [name, Spec] as const), ...specs]);
  }

  /** Only the first look reads all of the swarm's tasks, and only if a service takes up data that it did not have. */
  private async lookForStrays(newData: Map<string, DataMount[]>, live: LiveServices): Promise<void> {
    const { swarm } = this.target;
    const taking = [...newData].filter(([, data]) => data.length > 0);
    const known = taking.flatMap(([name]) => this.strays.get(name) ?? []).map(({ ID }) => ID);
    const isFirst = taking.some(([name]) => !this.strays.has(name));
    const tasks = isFirst ? await readAllTasks(swarm) : await readTasks(swarm, known);

    const nodes = [...live.values()][0]?.nodes ?? this.order.data.nodes ?? [];
    const isAlive = ({ NodeID }: Task) => !nodes.some((node) => node.ID === NodeID && isDown(node));
    for (const [name, data] of newData) {
      const others = new Set([...live].flatMap(([other, { ID }]) => (other === name ? [] : ID)));
      const guarded = data.filter(this.order.data.isProtected);
      const isInTheWay = (task: Task) =>
        isStopping(task) ? hasData(task, data) : isOneOff(task) && hasData(task, guarded);
      const strays = tasks.filter((task) => !others.has(task.ServiceID) && isAlive(task) && isInTheWay(task));
      if (data.length > 0) this.strays.set(name, strays);
      else this.strays.delete(name);
    }
  }
}

/** The job of an `imka run` may be repairing the database that is stopped. */
function isOneOff({ Spec }: Task): boolean {
  return Spec.ContainerSpec?.Labels?.[ONE_OFF_LABEL] !== undefined;
}

function goalOf(name: string, others: string[]): string {
  if (others.length === 0) return 'another container to let go of its volume';
  const owners = others.filter((other) => other !== name);
  return owners.length > 0 ? `${owners.join(', ')} to let go of its volume` : 'its old task to stop';
}
