import { formatDuration } from '../input/duration.ts';
import type { LiveService, Role, Task } from '../stack/docker.ts';
import { isJob, sameTask } from '../stack/spec.ts';
import { FailedChecks } from './failed-check.ts';
import { causeOf, type TaskFailure } from './failures.ts';
import { StartingTime } from './slow-start.ts';
import {
  ageOf,
  hasEnded,
  hasLostItsNode,
  isActive,
  isCurrent,
  isFailure,
  isFinal,
  isStopping,
  latestTasks,
  passingFaultOf,
  presentTasks,
  wasEvicted,
} from './tasks.ts';
import {
  blockingTask,
  configuredDelays,
  deadlockedTask,
  harmlessPause,
  hasTasksToReplace,
  isUpdating,
  NO_ROOM_HINT,
} from './update.ts';
import { isUp, judge, type Verdict } from './verdict.ts';

/** How long a service gets when its trouble is not this release's doing. */
const TIME_TO_RECOVER = 20_000;
/** An update that replaces tasks for a reason that they do not show, such as a port, takes a moment to begin. */
const UPDATE_BEGINS = 1000;
/** The scheduler may only have been a step behind. */
const DEADLOCK_IS_SURE = 2000;
/** A node takes a task out of Swarm's DNS as soon as it hears that the task is to stop. The others hear that by gossip. */
const LEAVES_DNS = 5000;
/** A fault of a node that lasts longer than this is not a passing one. */
const FAULT_PASSES = 60_000;

/** What is known of a service when the watch on it begins. */
export interface Expectation {
  /** As it was before this run. */
  before?: LiveService;
  /** This run has handed it over. */
  deployed: boolean;
  role?: Role;
  /** It was down before, and this release does not change that. */
  wasDown?: boolean;
  /** Though it was down, it gets the whole timeout while its tasks make progress. */
  needed?: boolean;
  timeout: number;
  /** The timeout is only the default, so it does not run while a task takes the time that its health check allows. */
  allowsSlowStart?: boolean;
}

/** One look at a service. Times are those of `performance.now()`. */
export interface Look {
  service?: LiveService;
  /** When the question was sent. */
  asked: number;
  /** How someone else has changed it, if it is no longer what this release declares. */
  outsideChange?: string;
  othersAreStarting: () => boolean;
}

/** What Swarm needs to hear before it goes on with a sound update. `after` is the task that it stopped at. */
export interface Nudge {
  after: string;
  /** Start the tasks anew, since their policy will not. */
  restart: boolean;
}

/** Follows one service. It remembers what single looks would miss: Swarm deletes old tasks, and clocks differ. */
export class Observer {
  verdict: Verdict = { state: 'waiting', detail: 'handed over' };
  /** Set by the last look. */
  nudge?: Nudge;
  /** One of its new tasks has been started. */
  hasRun = false;

  private readonly began = performance.now();
  private readonly earlier: Map<string, Task>;
  private readonly seen = new Map<string, { state: string; since: number }>();
  private readonly failures = new Map<string, TaskFailure>();
  private readonly nudged = new Set<string>();
  /** By task: the passing fault that it met. */
  private readonly unlucky = new Map<string, string>();
  /** By task: when it was first seen to have been told to stop. */
  private readonly stopping = new Map<string, number>();
  private readonly starting = new StartingTime();
  private readonly failedChecks = new FailedChecks();
  private firstFaultAt?: number;
  private waitingSince = this.began;
  private disturbedAt?: number;
  private exitedAt?: number;
  private unblockedAt = this.began;

  constructor(
    readonly expected: Expectation,
    swarmTime: number,
  ) {
    const tasks = expected.before?.tasks ?? [];
    this.earlier = new Map(tasks.map((task) => [task.ID, task]));
    for (const task of tasks)
      this.seen.set(task.ID, { state: task.Status.State, since: this.began - Math.max(0, ageOf(task, swarmTime)) });
  }

  /** It is on its way up, and has not failed so far. */
  get isStarting(): boolean {
    const { state, window } = this.verdict;
    return state === 'waiting' && window === undefined && this.failures.size === 0 && !this.expected.wasDown;
  }

  /** Something has happened that may help it, so its time begins anew. */
  restartClock(): void {
    this.waitingSince = performance.now();
  }

  observe(look: Look): Verdict {
    this.nudge = undefined;
    const wasUp = isUp(this.verdict.state);
    if (look.service && !look.outsideChange) {
      this.disturbedAt = undefined;
      if (wasUp) this.waitingSince = look.asked;
      const service = { ...look.service, role: this.expected.role };
      this.verdict = this.withDeadline(this.judgeService(service, look), service, look.asked);
      if (this.isLingering(service, look.asked)) this.verdict = { ...this.verdict, lingering: true };
    } else this.verdict = this.judgeOutsideChange(look);
    return this.verdict;
  }

  /** A container has died, though Swarm does not know it yet. */
  noteExitedContainer(now: number): void {
    this.exitedAt ??= now;
    const isOverdue = now - this.exitedAt > this.expected.timeout;
    this.verdict = { state: isOverdue ? 'failed' : 'waiting', detail: 'a container has exited' };
  }

  private judgeOutsideChange({ service, outsideChange, asked }: Look): Verdict {
    const detail = `changed from outside during the release: ${service ? outsideChange : 'it is gone from the swarm'}`;
    this.disturbedAt ??= asked;
    if (service && asked - this.disturbedAt < Math.min(TIME_TO_RECOVER, this.expected.timeout))
      return { state: 'waiting', detail };
    // What this release deployed was never seen to run, so it cannot stay.
    return { state: 'failed', detail, blame: this.expected.deployed ? undefined : 'outside' };
  }

  private judgeService(whole: LiveService, look: Look): Verdict {
    const { deployed, before, wasDown } = this.expected;
    const old = before?.Spec.TaskTemplate;
    const isNewRun =
      isJob(whole.Spec) && before?.JobStatus?.JobIteration?.Index !== whole.JobStatus?.JobIteration?.Index;
    const replaced = deployed && (!old || isNewRun || !sameTask(old, whole.Spec.TaskTemplate));
    this.remember(whole, replaced, look);
    // An earlier run of the same spec says nothing about this one.
    const service = replaced ? { ...whole, tasks: whole.tasks.filter((task) => !this.isHistory(task)) } : whole;

    const obstacle = deployed ? this.judgeObstacles(service, look.asked) : undefined;
    if (obstacle) return obstacle;
    const verdict = judge({
      service,
      deployed,
      failures: [...this.failures.values()],
      patient: wasDown,
      uptime: (task) => look.asked - (this.seen.get(task.ID)?.since ?? look.asked),
    });
    const { task } = this.failedChecks;
    if (task && verdict.state === 'finished')
      return { state: 'failed', detail: 'stopped for failing its health check', task };
    if (!deployed || replaced || verdict.state === 'failed') return verdict;

    // The tasks that are there may yet be replaced, and only Swarm can tell.
    if (look.asked - this.began < UPDATE_BEGINS) return { state: 'waiting', detail: 'handed over', progressing: true };
    return isUpdating(service) ? { ...verdict, reached: undefined } : verdict;
  }

  private remember(service: LiveService, replaced: boolean, look: Look): void {
    // Once Swarm has rolled back, the tasks that failed belong to the previous spec.
    const rolledBack = this.expected.deployed && service.UpdateStatus?.State?.startsWith('rollback');
    for (const task of service.tasks) {
      const { State: state } = task.Status;
      if (this.seen.get(task.ID)?.state !== state) this.seen.set(task.ID, { state, since: performance.now() });
      // A task of the old spec may well exit badly when it is told to stop.
      const isOurs = !this.earlier.has(task.ID) || (!replaced && !this.isHistory(task));
      if (!isOurs || !(rolledBack || isCurrent(task, service))) continue;

      this.hasRun ||= ['running', 'complete', 'failed'].includes(state);
      this.failedChecks.note(task, look.asked);
      this.notePassingFault(task, look.asked);
      const isBlameless = wasEvicted(task) || this.unlucky.has(task.ID);
      if (isFailure(task, service) && !isBlameless && !this.failures.has(task.ID))
        this.failures.set(task.ID, { task, duringStartUp: look.othersAreStarting() });
    }
  }

  private isHistory({ ID }: Task): boolean {
    const earlier = this.earlier.get(ID);
    return earlier !== undefined && hasEnded(earlier);
  }

  private notePassingFault(task: Task, now: number): void {
    const fault = passingFaultOf(task);
    if (!fault) return;
    this.firstFaultAt ??= now;
    if (now - this.firstFaultAt < FAULT_PASSES) this.unlucky.set(task.ID, fault);
  }

  private isLingering(service: LiveService, now: number): boolean {
    const leaving = presentTasks(service).filter(isStopping);
    for (const { ID } of leaving) if (!this.stopping.has(ID)) this.stopping.set(ID, now);
    return leaving.some(({ ID }) => now - (this.stopping.get(ID) ?? now) < LEAVES_DNS);
  }

  /** What keeps a sound update from going on. Sets `nudge` where that helps. */
  private judgeObstacles(service: LiveService, now: number): Verdict | undefined {
    const nudge = (task: Task, restart: boolean) => {
      if (!this.nudged.has(task.ID)) this.nudge = { after: task.ID, restart };
      this.nudged.add(task.ID);
    };
    const turnedAway = latestTasks(service).find((task) => this.unlucky.has(task.ID) && hasEnded(task));
    const fault = turnedAway && this.unlucky.get(turnedAway.ID);
    if (fault && isFinal(turnedAway, service)) {
      if (now - (this.seen.get(turnedAway.ID)?.since ?? now) > DEADLOCK_IS_SURE) nudge(turnedAway, true);
      return { state: 'waiting', detail: fault };
    }

    const stoppedAt = (hasTasksToReplace(service) ? harmlessPause(service) : undefined) ?? blockingTask(service);
    if (stoppedAt) nudge(stoppedAt, false);
    if (this.nudge) return { state: 'waiting', detail: 'telling Swarm to go on with the update', progressing: true };

    const deadlocked = deadlockedTask(service);
    if (!deadlocked) this.unblockedAt = now;
    if (!deadlocked || now - this.unblockedAt < DEADLOCK_IS_SURE) return undefined;
    return { state: 'failed', detail: `start-first cannot begin: ${causeOf(deadlocked)}; ${NO_ROOM_HINT}` };
  }

  private withDeadline(verdict: Verdict, service: LiveService, now: number): Verdict {
    const { deployed, before, wasDown, needed, timeout, allowsSlowStart } = this.expected;
    const blame = this.blameFor(service);
    // A service that was down may fail any number of times, and must not gain time with each.
    if (allowsSlowStart && !(wasDown && this.failures.size > 0)) this.starting.note(service, now);
    if (verdict.state !== 'waiting') return verdict.state === 'failed' ? { ...verdict, blame } : verdict;

    const isGoingWell = verdict.progressing ?? verdict.window !== undefined;
    const isWorthWaiting = isGoingWell && (needed || blame === 'outside');
    const delays = deployed && before && !wasDown ? configuredDelays(service) : 0;
    const limit =
      blame && !isWorthWaiting ? Math.min(timeout, TIME_TO_RECOVER) : timeout + delays + this.starting.total;
    // A service that is up in time gets its whole monitor window, and Swarm a moment to say so too.
    const window = verdict.window ? verdict.window + UPDATE_BEGINS : 0;
    if (now - this.waitingSince < limit + window) return verdict;
    return {
      ...verdict,
      state: 'failed',
      detail: `not ready after ${formatDuration(limit)}: ${verdict.detail}`,
      blame,
    };
  }

  private blameFor(service: LiveService): Verdict['blame'] {
    const { wasDown, deployed, before } = this.expected;
    if (wasDown) return 'already-down';
    if (deployed || this.failures.size > 0) return undefined;
    return before?.tasks.some((task) => isActive(task) && hasLostItsNode(task, service)) ? 'outside' : undefined;
  }
}
