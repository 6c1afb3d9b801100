import { setTimeout as sleep } from 'node:timers/promises';
import type { ServiceReport } from '../context/context.ts';
import type { Expectation } from '../health/observer.ts';
import { awaitsOldTasks, hasFailedTask, isAtWork, longestGraceOf, natureOf } from '../health/tasks.ts';
import { ImkaError } from '../input/errors.ts';
import { tasksWithOtherAliases } from '../plan/aliases.ts';
import { describeGate, type Gate } from '../plan/order.ts';
import type { LiveServices, Service, ServiceSpec, Task } from '../stack/docker.ts';
import { withEarlyNames, withoutEarlyNames } from '../stack/early-names.ts';
import { withHome } from '../stack/home.ts';
import { Writers } from './data/writers.ts';
import { untilJobsEnd } from './earlier-jobs.ts';
import { HandOver, type HandOverOrder } from './hand-over.ts';
import { Queue } from './queue.ts';
import { failureIn, reportsOf, withLastLogLines } from './reports.ts';
import type { LockedTarget } from './target.ts';
import { Watch } from './watch.ts';

const SLOW_PAUSE = 400;
const LONGEST_PAUSE = 1000;

/** What to hand over when, and what to wait for. */
export interface Schedule extends HandOverOrder {
  /** The services as they are now. */
  before: LiveServices;
  /** By service that is deployed. */
  gates: Map<string, Gate[]>;
  /** The services whose health counts, deployed or not. */
  watched: Map<string, Omit<Expectation, 'before' | 'deployed'>>;
  /** Jobs of an earlier run that have to end first. */
  busy?: string[];
  /** The services whose aliases are edited. The diff has said that they will be down. */
  renamed?: string[];
  timeout: number;
  /** A restore goes on after a failure, to bring back all that it can. */
  goOn?: boolean;
  /** Services that hold secrets which this run does not know, and so could not take out of their logs. */
  unreadable?: string[];
  /** Called while all tasks run, and only their monitor windows are left. */
  whenStarted?(): void;
}

/** How far a schedule got. */
export interface ScheduleResult {
  /** Why the release cannot stay. Trouble that is not its doing is in the reports only. */
  failure?: string;
  hint?: string;
  reports: ServiceReport[];
  written: Map<string, Service>;
  touched: string[];
  /** The jobs and one-shots that were started. What they did to data stays. */
  ranJobs: string[];
  /** The jobs that are still at work, and have not failed. */
  runningJobs: string[];
  /** The stack's services as they were last seen. */
  services: LiveServices;
}

/**
 * Hands each service over as soon as its dependencies and its volumes allow, and returns when all are up or one has
 * failed.
 */
export function deployInOrder(schedule: Schedule, target: LockedTarget): Promise<ScheduleResult> {
  const { keptOn } = schedule.data;
  const atHome = (name: string, spec: ServiceSpec) => (keptOn.has(name) ? withHome(spec, keptOn.get(name)?.id) : spec);
  const specs = new Map([...schedule.specs].map(([name, spec]) => [name, atHome(name, withoutEarlyNames(spec))]));
  return new OrderedDeploy({ ...schedule, specs }, target).run();
}

class OrderedDeploy {
  private readonly queue: Queue;
  private readonly handOver: HandOver;
  private readonly writers: Writers;
  private readonly watch: Watch;
  /** What Swarm has refused. */
  private refusal?: ImkaError;

  constructor(
    private readonly schedule: Schedule,
    private readonly target: LockedTarget,
  ) {
    const { before, gates, timeout, watched } = schedule;
    this.queue = new Queue(gates, timeout);
    this.handOver = new HandOver(schedule, target);
    this.writers = new Writers(schedule, this.handOver, target);
    this.watch = new Watch(target, before, timeout, (name) => this.queue.holdsOthersThan(name));
    for (const [name, expected] of watched) if (!gates.has(name)) this.watch.followUnchanged(name, expected);
  }

  async run(): Promise<ScheduleResult> {
    const { schedule, target, watch, handOver } = this;
    await this.untilSettled().catch((error: unknown) => this.keepRefusal(error));
    if (!this.mustStop()) watch.warn();
    const reports = await withLastLogLines(this.reports(), watch.verdicts, schedule.unreadable ?? [], target);
    const refusal = this.refusal && target.context.secrets.redact(this.refusal.message);
    const written = [...handOver.written.keys()];
    return {
      failure: refusal ?? failureIn(reports.filter(({ blame }) => !blame)),
      hint: this.refusal?.hint,
      reports,
      written: handOver.written,
      touched: [...handOver.touched],
      ranJobs: written.filter((name) => watch.hasRun(name) && this.ranAsJob(name)),
      runningJobs: written.filter((name) => this.isRunningJob(name)),
      services: watch.services,
    };
  }

  private async untilSettled(): Promise<void> {
    const { queue, watch } = this;
    const { reporter } = this.target.context;
    await untilJobsEnd(this.schedule.busy ?? [], watch, this.schedule.timeout, this.target);
    // A dependency that stays as it is must hold now, and the plan may be minutes old.
    if (this.awaited().length > 0) await watch.look(this.awaited());
    await this.handOverWhatIsDue();
    if (this.schedule.watched.size === 0 && queue.isEmpty) return;

    reporter.phase('Watch');
    for (let mayBeLast = false; ;) {
      const asked = performance.now();
      // The others get only a last look, so that the watch costs the same in a stack of any size.
      const sawAll = await watch.look(mayBeLast ? undefined : [...watch.active, ...this.awaited()]);
      if (this.isSettled() && !sawAll) await watch.look();
      if (this.isSettled()) await watch.askContainers();
      if (!this.mustStop()) await this.handOverWhatIsDue();
      reporter.services(this.reports());
      if (this.mustStop() ? !this.isMigrating() : this.isSettled()) return;

      // A look keeps the manager busy, which should be starting tasks. While windows run, little is to be seen.
      const rest = this.restOfWindows();
      mayBeLast = rest !== undefined && rest <= LONGEST_PAUSE;
      if (rest === undefined) {
        await sleep(this.pause());
        continue;
      }
      this.schedule.whenStarted?.();
      await sleep(Math.max(0, asked + Math.min(rest, LONGEST_PAUSE) - performance.now()) + 1);
    }
  }

  /** It grows with what a look costs. And while old tasks take their seconds to leave, there is nothing to see. */
  private pause(): number {
    const { queue, watch } = this;
    const services = (names: string[]) => names.flatMap((name) => watch.services.get(name) ?? []);
    const waiting = services(watch.active.filter((name) => watch.verdictOf(name)?.state === 'waiting'));
    if (queue.isEmpty && waiting.every(awaitsOldTasks)) return SLOW_PAUSE;
    const tasks = services(watch.active).flatMap((service) => service.tasks);
    return Math.min(100 + 5 * tasks.length, SLOW_PAUSE);
  }

  private awaited(): string[] {
    const renamed = this.queue.waiting.filter((name) => this.withOtherAliases(name).length > 0);
    return [...this.queue.awaited, ...renamed, ...this.writers.concernedBy(this.queue.waiting, this.watch.services)];
  }

  private async handOverWhatIsDue(): Promise<void> {
    const { schedule, watch, handOver } = this;
    const specs = await this.takeTurns();
    if (specs.size === 0) return;
    await handOver.send(specs, watch.services).catch((error: unknown) => this.keepRefusal(error));
    for (const name of specs.keys()) {
      const [written, expected] = [handOver.written.get(name), schedule.watched.get(name)];
      if (written && expected) watch.followDeployed(name, written, expected);
    }
  }

  /** Takes the services that may go now out of the queue, and returns their specs. */
  private async takeTurns(): Promise<Map<string, ServiceSpec>> {
    const { schedule, queue, watch } = this;
    const due = queue.due(watch, (gate) => Boolean(gate.optional ?? schedule.goOn));
    const holds = await this.writers.holdsOf(
      due.map(({ name }) => name),
      watch.services,
    );
    for (const { name } of due.filter((turn) => !holds.has(turn.name))) {
      const old = this.withOtherAliases(name);
      if (old.length === 0) continue;
      await this.handOver.stop([name], watch.services);
      holds.set(name, { goal: 'its old tasks to stop, since its aliases change', grace: longestGraceOf(old) });
    }
    for (const [name, hold] of holds) queue.hold(name, hold);

    const specs = new Map<string, ServiceSpec>();
    for (const { name, passed, early } of due) {
      const spec = schedule.specs.get(name);
      if (!spec || holds.has(name)) continue;
      queue.take(name);
      for (const gate of passed) this.warnOfPassedGate(name, gate);
      const starting = early.flatMap((other) => watch.services.get(other) ?? []);
      specs.set(name, withEarlyNames(spec, starting));
    }
    return specs;
  }

  private withOtherAliases(name: string): Task[] {
    const [service, spec] = [this.watch.services.get(name), this.schedule.specs.get(name)];
    return service && spec && this.schedule.renamed?.includes(name) ? tasksWithOtherAliases(service, spec) : [];
  }

  /** Until the last monitor window ends, if nothing else is waited for. */
  private restOfWindows(): number | undefined {
    const waiting = [...this.watch.verdicts.values()].filter(({ state }) => state === 'waiting');
    const remaining = waiting.flatMap((verdict) => verdict.remaining ?? []);
    const onlyWindowsRun = this.queue.isEmpty && remaining.length > 0 && remaining.length === waiting.length;
    return onlyWindowsRun ? Math.max(...remaining) : undefined;
  }

  private reports(): ServiceReport[] {
    const all = [...reportsOf(this.watch.verdicts, this.target.context), ...this.queue.reports(this.watch)];
    return all.sort((one, other) => (one.name < other.name ? -1 : 1));
  }

  private mustStop(): boolean {
    if (this.schedule.goOn) return false;
    return this.refusal !== undefined || this.reports().some(({ state, blame }) => state === 'failed' && !blame);
  }

  private isSettled(): boolean {
    return this.queue.isEmpty && this.watch.isSettled;
  }

  /** A failure elsewhere is no reason to cut a migration off half-way. */
  private isMigrating(): boolean {
    return [...this.handOver.written.keys()].some((name) => {
      const [verdict, service] = [this.watch.verdictOf(name), this.watch.services.get(name)];
      if (this.schedule.watched.get(name)?.role !== 'job' || verdict?.state !== 'waiting') return false;
      return verdict.progressing === true || (service !== undefined && isAtWork(service));
    });
  }

  private isRunningJob(name: string): boolean {
    const [role, seen] = [this.schedule.watched.get(name)?.role, this.watch.services.get(name)];
    const service = seen && { ...seen, role };
    return service !== undefined && natureOf(service) === 'job' && isAtWork(service) && !hasFailedTask(service);
  }

  private ranAsJob(name: string): boolean {
    const [role, service] = [this.schedule.watched.get(name)?.role, this.watch.services.get(name)];
    const nature = service && natureOf({ Spec: service.Spec, role });
    if (nature !== 'one-shot') return nature === 'job';
    const state = this.watch.verdictOf(name)?.state;
    return state === 'finished' || (state === 'failed' && role !== 'server');
  }

  private warnOfPassedGate(name: string, gate: Gate): void {
    const why = gate.optional ? 'it is not required' : 'it has failed';
    const message = `${name} goes ahead without waiting for ${describeGate(gate)}, since ${why}`;
    this.target.findings.report({ rule: 'optional-dependency', message });
  }

  /** What Swarm refuses fails the release. An interruption, a lost lock or a bug ends the run. */
  private keepRefusal(error: unknown): void {
    if (!(error instanceof ImkaError) || this.target.signal.aborted) throw error;
    this.refusal ??= error;
  }
}
