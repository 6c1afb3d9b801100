import type { ServiceReport } from '../context/context.ts';
import { formatDuration } from '../input/duration.ts';
import { describeGate, isMet, type Gate } from '../plan/order.ts';
import type { Watch } from './watch.ts';

/** Why a service whose dependencies allow it cannot be handed over yet. */
export interface Hold {
  /** "its old task to stop" */
  goal: string;
  /** The longest that this may rightly take, beyond the timeout. */
  grace: number;
}

/** A service whose turn has come. */
export interface Turn {
  name: string;
  /** The failed dependencies that it goes ahead without. */
  passed: Gate[];
  /** The dependencies that have started, but whose names do not lead to their new tasks alone yet. */
  early: string[];
}

/** The services that have yet to be handed over, and what each waits for. */
export class Queue {
  private readonly held: Map<string, Gate[]>;
  private readonly holds = new Map<string, { goal: string; since: number; limit: number }>();
  /** The services that were held for too long, and stay as they are. */
  private readonly givenUp: ServiceReport[] = [];
  /** By dependency: when it was first seen to have started. */
  private readonly startedAt = new Map<string, number>();

  constructor(
    gates: Map<string, Gate[]>,
    private readonly timeout: number,
  ) {
    this.held = new Map(gates);
  }

  get isEmpty(): boolean {
    return this.held.size === 0;
  }

  get waiting(): string[] {
    return [...this.held.keys()];
  }

  /** The services that must be looked at to know when the others may go. */
  get awaited(): string[] {
    const dependencies = [...this.held.values()].flat().map(({ on }) => on);
    return dependencies.filter((name) => !this.held.has(name));
  }

  /** The services whose dependencies no longer keep them back. */
  due(watch: Watch, mayPass: (gate: Gate) => boolean): Turn[] {
    return [...this.held].flatMap(([name, gates]) => {
      const closed = this.closedGates(name, watch);
      if (!closed.every((gate) => hasFailed(gate, watch) && mayPass(gate))) return [];
      const early = gates.filter(
        ({ on, tellsAddress }) => tellsAddress && !holdsNow({ on, condition: 'healthy' }, watch),
      );
      return { name, passed: closed, early: early.map(({ on }) => on) };
    });
  }

  take(name: string): void {
    this.held.delete(name);
  }

  hold(name: string, { goal, grace }: Hold): void {
    const { since = performance.now(), limit: earlier = 0 } = this.holds.get(name) ?? {};
    const limit = Math.max(earlier, this.timeout + grace);
    this.holds.set(name, { goal, since, limit });
    if (performance.now() - since < limit) return;
    this.take(name);
    this.givenUp.push({
      name,
      state: 'failed',
      detail: `not deployed, after waiting ${formatDuration(limit)} for ${goal}`,
    });
  }

  /** Whether a service that does not wait for this one, however indirectly, is still held. */
  holdsOthersThan(name: string): boolean {
    const behind = new Set([name]);
    for (const member of behind) {
      for (const [other, gates] of this.held) if (gates.some(({ on }) => on === member)) behind.add(other);
    }
    return this.waiting.some((other) => !behind.has(other));
  }

  /** A service fails if it needs one that this release did not break, since nothing else would tell why it is held. */
  reports(watch: Watch): ServiceReport[] {
    const reportOf = (name: string): ServiceReport => {
      const closed = this.closedGates(name, watch);
      const lost = closed.find((gate) => !gate.optional && watch.verdictOf(gate.on)?.blame);
      if (lost) return { name, state: 'failed', detail: `not deployed, since it needs ${describeGate(lost)}` };
      const goals = [...new Set(closed.map(describeGate))].join(', and for ');
      return { name, state: 'waiting', detail: `waiting for ${goals || (this.holds.get(name)?.goal ?? 'its turn')}` };
    };
    return [...this.waiting.map(reportOf), ...this.givenUp];
  }

  private closedGates(name: string, watch: Watch): Gate[] {
    return (this.held.get(name) ?? []).flatMap((gate): Gate[] => {
      if (this.held.has(gate.on) || !holdsNow(gate, watch)) return [gate];
      if (gate.patience === undefined) return [];
      if (!this.startedAt.has(gate.on)) this.startedAt.set(gate.on, performance.now());
      const isPatient = performance.now() - (this.startedAt.get(gate.on) ?? 0) < gate.patience;
      const healthy: Gate = { ...gate, condition: 'healthy' };
      return isPatient && !holdsNow(healthy, watch) ? [healthy] : [];
    });
  }
}

/** What is not followed has nothing to do: it finished in an earlier release, or has no replicas. */
function holdsNow({ on, condition, isDirect }: Gate, watch: Watch): boolean {
  const verdict = watch.verdictOf(on);
  return verdict === undefined || isMet(condition, isDirect ? { ...verdict, lingering: false } : verdict);
}

function hasFailed({ on }: Gate, watch: Watch): boolean {
  return watch.verdictOf(on)?.state === 'failed';
}
