import type { ServiceReport } from '../context/context.ts';
import { isAtWork } from '../health/tasks.ts';
import { describeGate, isMet, type Gate } from '../plan/order.ts';
import type { Watch } from './watch.ts';

/** The services that have yet to be handed over, and what each waits for. */
export class Queue {
  private readonly held: Map<string, Gate[]>;
  private readonly began = performance.now();

  constructor(
    gates: Map<string, Gate[]>,
    /** Jobs that an interrupted release has left running. A new run waits for that one, up to `patience`. */
    private readonly busy: string[],
    private readonly patience: number,
  ) {
    this.held = new Map(gates);
  }

  get isEmpty(): boolean {
    return this.held.size === 0;
  }

  /** The services that must be looked at to know when the others may go. */
  get awaited(): string[] {
    const dependencies = [...this.held.values()].flat().map(({ on }) => on);
    return [...dependencies.filter((name) => !this.held.has(name)), ...this.busy.filter((name) => this.held.has(name))];
  }

  /** Takes out the services whose turn has come. `passed` are the failed dependencies that they go ahead without. */
  takeDue(watch: Watch, mayPass: (gate: Gate) => boolean): { name: string; passed: Gate[] }[] {
    const due = [...this.held.keys()].flatMap((name) => {
      const closed = this.closedGates(name, watch);
      const isDue = closed.every((gate) => hasFailed(gate, watch) && mayPass(gate)) && !this.isBusy(name, watch);
      return isDue ? [{ name, passed: closed }] : [];
    });
    for (const { name } of due) this.held.delete(name);
    return due;
  }

  /** Whether a service that does not wait for this one, however indirectly, is still held. */
  holdsOthersThan(name: string): boolean {
    const behind = new Set([name]);
    for (const member of behind) {
      for (const [other, gates] of this.held) if (gates.some(({ on }) => on === member)) behind.add(other);
    }
    return [...this.held.keys()].some((other) => !behind.has(other));
  }

  /** A service fails if it needs one that this release did not break, since nothing else would tell why it is held. */
  reports(watch: Watch): ServiceReport[] {
    return [...this.held.keys()].map((name) => {
      const closed = this.closedGates(name, watch);
      const lost = closed.find((gate) => !gate.optional && watch.verdictOf(gate.on)?.blame);
      if (lost) return { name, state: 'failed', detail: `not deployed, since it needs ${describeGate(lost)}` };
      const goals = [...new Set(closed.map(describeGate))].join(', and for ') || 'its earlier run to end';
      return { name, state: 'waiting', detail: `waiting for ${goals}` };
    });
  }

  private closedGates(name: string, watch: Watch): Gate[] {
    return (this.held.get(name) ?? []).filter(({ on, condition }) => {
      // What is not followed has nothing to do: it finished in an earlier release, or has no replicas.
      const verdict = watch.verdictOf(on);
      return this.held.has(on) || (verdict !== undefined && !isMet(condition, verdict));
    });
  }

  private isBusy(name: string, watch: Watch): boolean {
    const isInTime = performance.now() - this.began < this.patience;
    const service = watch.services.get(name);
    return isInTime && this.busy.includes(name) && service !== undefined && isAtWork(service);
  }
}

function hasFailed({ on }: Gate, watch: Watch): boolean {
  return watch.verdictOf(on)?.state === 'failed';
}
