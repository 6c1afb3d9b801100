import { setTimeout as sleep } from 'node:timers/promises';
import { Observer, type Expectation } from '../health/observer.ts';
import { isOverrunning } from '../health/tasks.ts';
import { isUp, type Verdict, type Verdicts } from '../health/verdict.ts';
import { outsideChangeOf } from '../plan/drift.ts';
import { leftUndone } from '../plan/undone.ts';
import type { LiveService, LiveServices, Node, Service, ServiceSpec } from '../stack/docker.ts';
import { Refusal } from '../swarm/connection/engine.ts';
import { hasExitedUnreported } from '../swarm/containers.ts';
import { readServices, readSomeServices } from '../swarm/live.ts';
import { resumeUpdate } from '../swarm/services.ts';
import type { ReleaseTarget } from './target.ts';

/** Swarm itself takes many times as long to notice what has become of a node. */
const NODES_KEEP = 1000;

/** Looks at a stack's services again and again, and keeps a verdict on those that it follows. */
export class Watch {
  /** Each as it was last seen. */
  readonly services: LiveServices;
  private readonly followed = new Map<string, { observer: Observer; spec?: ServiceSpec }>();
  /** By service: changes from outside that left all running that was declared. */
  private readonly meddling = new Map<string, string>();
  private nodes?: Node[];
  private nodesReadAt = -Infinity;

  constructor(
    private readonly target: ReleaseTarget,
    before: LiveServices,
    /** For how long the swarm may refuse to answer. */
    private readonly patience: number,
    /** Whether services that do not depend on this one have yet to be handed over. */
    private readonly othersAreHeld: (name: string) => boolean = () => false,
  ) {
    this.services = new Map(before);
  }

  /** Follows a service that this run leaves as it is. Its first verdict costs no request. */
  followUnchanged(name: string, expected: Omit<Expectation, 'before' | 'deployed'>): void {
    this.follow(name, { ...expected, deployed: false }, this.services.get(name));
    this.observe(name, performance.now());
  }

  /** Follows a service that has just been written, and that Swarm then had as `written`. */
  followDeployed(name: string, written: Service, expected: Omit<Expectation, 'before' | 'deployed'>): void {
    this.follow(name, { ...expected, deployed: true }, written);
    this.services.set(name, { tasks: [], ...this.services.get(name), ...written });
    // It may be just what a service that was down has been missing.
    for (const { observer } of this.followed.values()) if (observer.expected.wasDown) observer.restartClock();
  }

  get verdicts(): Verdicts {
    return new Map([...this.followed].map(([name, { observer }]) => [name, observer.verdict]));
  }

  get isSettled(): boolean {
    return [...this.followed.values()].every(({ observer }) => observer.verdict.state !== 'waiting');
  }

  verdictOf(name: string): Verdict | undefined {
    return this.followed.get(name)?.observer.verdict;
  }

  hasRun(name: string): boolean {
    return this.followed.get(name)?.observer.hasRun ?? false;
  }

  /** The services that need looking at: those that were deployed, and those that are not up. */
  get active(): string[] {
    return [...this.followed]
      .filter(([, { observer }]) => observer.expected.deployed || !isUp(observer.verdict.state))
      .map(([name]) => name);
  }

  /** Reads these services, or all, and judges them. Returns whether it has seen all. */
  async look(names?: string[]): Promise<boolean> {
    const { seen, isAll, asked } = await this.readPatiently(names);
    if (isAll) this.services.clear();
    for (const [name, service] of seen) this.services.set(name, service);

    const judged = [...this.followed.keys()].filter((name) => isAll || seen.has(name));
    for (const name of judged) this.observe(name, asked);
    await Promise.all(judged.map((name) => this.nudge(name)));
    return isAll;
  }

  /** Takes back the verdict on a deployed service whose container has died, though Swarm does not know it yet. */
  async askContainers(): Promise<void> {
    const check = async ([name, { observer }]: [string, { observer: Observer }]) => {
      const tasks = observer.expected.deployed && isUp(observer.verdict.state) ? this.services.get(name)?.tasks : [];
      const exited = await Promise.all((tasks ?? []).map((task) => hasExitedUnreported(this.target.swarm, task)));
      if (exited.includes(true)) observer.noteExitedContainer(performance.now());
    };
    await Promise.all([...this.followed].map(check));
  }

  /** Tells what the user should know of services that are up. */
  warn(): void {
    const { report } = this.target.findings;
    for (const [name, change] of this.meddling) {
      const message = `${name} was changed from outside during the release: ${change}`;
      report({ rule: 'outside-change', message, hint: 'the next apply undoes that' });
    }
    for (const name of this.followed.keys()) {
      const service = this.services.get(name);
      if (service && isOverrunning(service)) {
        const message = `Swarm has started the job ${name} more often than it should, and may go on doing so`;
        report({
          rule: 'job-overrun',
          message,
          hint: 'restart the engine of the leader, and then apply with --force',
        });
      }
    }
    for (const finding of leftUndone(this.services, this.target.stack)) report(finding);
  }

  /** Managers without a leader answer nothing, which is no fault of the release. */
  private async readPatiently(names: string[] = []) {
    const { swarm, stack, signal } = this.target;
    const ids = [...new Set(names)].flatMap((name) => this.services.get(name)?.ID ?? []);
    const isFew = ids.length > 0 && ids.length <= this.services.size / 2;
    for (const deadline = performance.now() + this.patience; ; await sleep(500)) {
      signal.throwIfAborted();
      const asked = performance.now();
      const nodes = asked - this.nodesReadAt < NODES_KEEP ? this.nodes : undefined;
      try {
        const some = isFew ? await readSomeServices(swarm, stack, ids, nodes) : undefined;
        const seen = some ?? (await readServices(swarm, stack, nodes));
        if (!nodes) [this.nodes, this.nodesReadAt] = [[...seen.values()][0]?.nodes, asked];
        return { seen, isAll: !some, asked };
      } catch (error) {
        if (!(error instanceof Refusal) || performance.now() > deadline) throw error;
      }
    }
  }

  private follow(name: string, expected: Omit<Expectation, 'before'>, service: Service | undefined): void {
    const observer = new Observer({ ...expected, before: this.services.get(name) }, this.target.swarm.now());
    this.followed.set(name, { observer, spec: service?.Spec });
  }

  private observe(name: string, asked: number): void {
    const service = this.services.get(name);
    const isStarting = ([other, { observer }]: [string, { observer: Observer }]) =>
      other !== name && observer.isStarting;
    this.followed.get(name)?.observer.observe({
      service,
      asked,
      outsideChange: service && this.outsideChangeTo(name, service),
      othersAreStarting: () => this.othersAreHeld(name) || [...this.followed].some(isStarting),
    });
  }

  private outsideChangeTo(name: string, service: LiveService): string | undefined {
    const { spec, observer } = this.followed.get(name) ?? {};
    const isSwarmsDoing = observer?.expected.deployed && service.UpdateStatus?.State?.startsWith('rollback');
    const change = spec && spec !== service.Spec && !isSwarmsDoing ? outsideChangeOf(spec, service.Spec) : undefined;
    if (change?.harmless) this.meddling.set(name, change.text);
    else this.meddling.delete(name);
    return change?.harmless ? undefined : change?.text;
  }

  private async nudge(name: string): Promise<void> {
    const [nudge, service] = [this.followed.get(name)?.observer.nudge, this.services.get(name)];
    if (nudge && service) await resumeUpdate(this.target.swarm, service, nudge.after, nudge.restart);
  }
}
