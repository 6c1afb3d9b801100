import type { Condition, Dependency, StackFile, StartOrder } from '../compose/index.ts';
import type { Verdict } from '../health/verdict.ts';

export const NO_ORDER: StartOrder = { dependencies: [], awaited: [] };

/** What must hold before a service is handed over. */
export type Gate = Pick<Dependency, 'on' | 'condition' | 'optional'> & {
  /** Once the dependency has started, it gets this long to become healthy as well. */
  patience?: number;
  /** If it has not by then, the service is told its address. */
  tellsAddress?: true;
  /** The service is told the addresses of the new tasks, and so need not wait for the old ones to leave. */
  isDirect?: true;
};

/**
 * By service that is deployed: its own dependencies, and the deployed ones that stand behind those that are not. So a
 * migration also ends before the service two steps after it starts.
 */
export function gatesOf(deploy: string[], { dependencies }: StartOrder = NO_ORDER): Map<string, Gate[]> {
  const deployed = new Set(deploy);
  const own = new Map<string, Dependency[]>();
  for (const dependency of dependencies)
    own.set(dependency.service, [...(own.get(dependency.service) ?? []), dependency]);

  const gatesFor = (name: string): Gate[] => {
    const gates = [...(own.get(name) ?? [])];
    const unchanged = new Set(gates.map(({ on }) => on).filter((on) => !deployed.has(on)));
    for (const between of unchanged) {
      for (const further of own.get(between) ?? []) {
        if (deployed.has(further.on)) gates.push(further);
        else unchanged.add(further.on);
      }
    }
    return gates;
  };
  return new Map(deploy.map((name) => [name, gatesFor(name)]));
}

/** The services in the order in which they start. Each goes as soon as it may, and need not wait for its whole wave. */
export function wavesOf(gates: Map<string, Gate[]>): string[][] {
  const waves: string[][] = [];
  const left = new Set(gates.keys());
  while (left.size > 0) {
    const free = [...left].filter((name) => !gates.get(name)?.some(({ on }) => left.has(on)));
    // The order has no cycles, unless its record was edited by hand.
    const wave = free.length ? free : [...left];
    for (const name of wave) left.delete(name);
    waves.push(wave);
  }
  return waves;
}

/** By service: the deployed dependencies that it asks, with `restart: true`, to be deployed again after. */
export function restartsAfter(deploy: string[], { dependencies }: StartOrder = NO_ORDER): Map<string, string[]> {
  const restarts = new Map<string, string[]>();
  const following = dependencies.filter(({ restart }) => restart);
  const deployed = new Set(deploy);
  for (const name of deployed) {
    for (const { service } of following.filter(({ on }) => on === name)) {
      restarts.set(service, [...(restarts.get(service) ?? []), name]);
      deployed.add(service);
    }
  }
  return restarts;
}

const LONGEST_START = 10_000;

/**
 * Swarm calls a task "starting" both before its container runs and during its health check, and publishes its name
 * after that. If the file has no check, the task is most likely just slow, and worth waiting for.
 */
export function withWaitForStart(gate: Gate, { services }: StackFile): Gate {
  return gate.condition === 'started' && !services[gate.on]?.healthcheck ? { ...gate, patience: LONGEST_START } : gate;
}

export function isMet(condition: Condition, { state, reached, lingering }: Verdict): boolean {
  if (condition === 'healthy' && lingering) return false;
  // A job is "healthy" only if it has no task to run.
  if (state === 'finished' || state === 'healthy') return true;
  if (state === 'failed' || condition === 'completed') return false;
  return reached === 'healthy' || reached === condition;
}

const goals: Record<Condition, string> = { started: 'to start', healthy: 'to be healthy', completed: 'to finish' };

/** "db to be healthy" */
export function describeGate({ on, condition }: Gate): string {
  return `${on} ${goals[condition]}`;
}
