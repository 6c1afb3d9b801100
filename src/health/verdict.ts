import type { LiveService, LiveServices, Task } from '../stack/docker.ts';
import { isGlobal } from '../stack/spec.ts';
import { causeOf, crashLoopOf, type TaskFailure } from './failures.ts';
import { isReady } from './nodes.ts';
import {
  ageOf,
  hasEnded,
  hasLostItsNode,
  isCurrent,
  isFailure,
  isFinal,
  latestTasks,
  natureOf,
  nodeOf,
  oldTasks,
  presentTasks,
  tasksLeftStopped,
  wantedTasks,
} from './tasks.ts';
import { harmlessPause, isUpdating, monitorWindowOf } from './update.ts';

export type ServiceState = 'healthy' | 'finished' | 'waiting' | 'failed';

/** Nothing more is to be expected of a service in this state. */
export function isUp(state: ServiceState): boolean {
  return state === 'healthy' || state === 'finished';
}

export interface Verdict {
  state: ServiceState;
  /** In plain words. */
  detail: string;
  /** The task whose output explains a failure. */
  task?: Task;
  /** All tasks run, and only this monitor window has yet to pass. */
  window?: number;
  /** What is left of that window. */
  remaining?: number;
  /** How far all of its new tasks have come, while it is waited for. */
  reached?: 'started' | 'healthy';
  /** An old task may still answer under the service's name. */
  lingering?: boolean;
  /** Its tasks are on their way, and nothing has gone wrong. */
  progressing?: boolean;
  /** It has failed, but not because of this release. */
  blame?: 'already-down' | 'outside';
}

/** By service. */
export type Verdicts = Map<string, Verdict>;

export interface Observation {
  service: LiveService;
  /** This run updated it, so its update status is ours and not an earlier one that lingers. */
  deployed: boolean;
  failures: TaskFailure[];
  /** It is given its time, however often it crashes. */
  patient?: boolean;
  /** For how long a task is known to have been in its state. */
  uptime(task: Task): number;
}

/** A task says `starting` just before its container starts, and stays so until its health check passes. */
const CONTAINER_STARTS = 1000;

const LEFT_STOPPED = 'a task was stopped with its node, and its restart policy starts no other';

const ONE_SHOT_ROLLED_BACK = 'Swarm rolled the update back, as it does when a task ends; make it a "replicated-job"';

// Swarm leaves UpdateStatus empty until the update starts, and when no task needs replacing, so the tasks decide.
export function judge(observation: Observation): Verdict {
  const { service, deployed, failures, patient } = observation;
  const update = deployed ? (service.UpdateStatus?.State ?? '') : '';
  const last = failures.at(-1)?.task;
  const failed = (what: string): Verdict => ({
    state: 'failed',
    detail: last ? `${what}: ${causeOf(last)}` : what,
    task: last,
  });

  if (update.startsWith('rollback'))
    return failed(last || natureOf(service) === 'server' ? 'Swarm rolled the update back' : ONE_SHOT_ROLLED_BACK);
  const verdict = judgeTasks(observation);
  if (verdict.state === 'finished' || verdict.state === 'failed') return verdict;
  if (update === 'paused' && !harmlessPause(service)) return failed('Swarm paused the update');
  const loop = patient ? undefined : crashLoopOf(service, failures);
  if (loop) return failed(loop);
  // Until Swarm has ended its own watch, it may still undo the update.
  const isUnsettled = deployed ? isUpdating(service) : service.UpdateStatus?.State === 'rollback_started';
  return isUnsettled && verdict.state === 'healthy' ? monitoring(verdict.detail, service) : verdict;
}

function judgeTasks(observation: Observation): Verdict {
  const { service } = observation;
  const tasks = latestTasks(service);
  const wanted = wantedTasks(service);
  if (wanted === 0 && isGlobal(service.Spec)) return { state: 'waiting', detail: 'no usable node fits its placement' };
  if (wanted === 0 && presentTasks(service).length > 0)
    return { state: 'waiting', detail: 'stopping', progressing: true };
  if (wanted === 0) return { state: 'healthy', detail: '0 replicas' };

  const finished = tasks.filter((task) => task.Status.State === 'complete' && !isFailure(task, service));
  if (finished.length >= wanted) return { state: 'finished', detail: 'finished' };
  const dead = tasks.find((task) => isFailure(task, service) && isFinal(task, service));
  if (dead) return { state: 'failed', detail: causeOf(dead), task: dead };

  if (tasksLeftStopped(service).some((task) => hasLostItsNode(task, service)))
    return { state: 'failed', detail: LEFT_STOPPED };

  const running = tasks.filter((task) => task.Status.State === 'running');
  const isJob = natureOf(service) === 'job';
  const present = running.length + finished.length;
  const count = isJob ? `${finished.length}/${wanted} finished` : `${present}/${wanted} running`;
  if (isJob || present < wanted) return waitingForTasks(observation, count, tasks);
  if (oldTasks(service).pending.length > 0)
    return { state: 'waiting', detail: `${count}, old tasks are still running`, progressing: true };

  const silent = running.map((task) => nodeOf(task, service)).find((node) => node && !isReady(node));
  if (silent) return { state: 'waiting', detail: `${count}, ${silent.Description?.Hostname} does not answer` };
  const remaining = monitorWindowOf(service.Spec) - Math.min(...running.map((task) => observation.uptime(task)));
  return remaining <= 0 ? { state: 'healthy', detail: count } : { ...monitoring(count, service), remaining };
}

function waitingForTasks(observation: Observation, count: string, tasks: Task[]): Verdict {
  const { service, failures } = observation;
  const trouble = tasks.find((task) => task.Status.Err && !hasEnded(task)) ?? failures.at(-1)?.task;
  const task = trouble ?? tasks.find(({ Status }) => !['running', 'complete'].includes(Status.State));
  const howMany = (test: (task: Task) => boolean) => tasks.filter(test).length;
  const runs = ({ Status }: Task) => ['running', 'complete'].includes(Status.State);
  const hasStarted = (one: Task) =>
    runs(one) || (one.Status.State === 'starting' && observation.uptime(one) >= CONTAINER_STARTS);

  const verdict: Verdict = {
    state: 'waiting',
    detail: task ? `${count}, ${causeOf(task)}` : count,
    task: task ?? tasks.find(({ Status }) => Status.State === 'running'),
    progressing: !trouble && tasks.some((one) => !hasEnded(one)),
  };
  if (howMany(runs) >= wantedTasks(service)) return { ...verdict, reached: 'healthy' };
  return howMany(hasStarted) >= wantedTasks(service) ? { ...verdict, reached: 'started' } : verdict;
}

function monitoring(count: string, { Spec }: LiveService): Verdict {
  return { state: 'waiting', detail: `${count}, monitoring`, window: monitorWindowOf(Spec), reached: 'healthy' };
}

/** The verdict of one look, for a service that nobody is updating. */
export function judgeOnce(service: LiveService, now: number): Verdict {
  return judge({ service, deployed: false, failures: [], uptime: (task) => ageOf(task, now) });
}

export function judgeNow(services: LiveServices, now: number): Verdicts {
  return new Map([...services].map(([name, service]) => [name, judgeOnce(service, now)]));
}

const RECENTLY = 5 * 60_000;

/** Whether a service is in trouble. One look may catch a crash loop while it runs, so its last tasks count too. */
export function isInTrouble(service: LiveService, now: number): boolean {
  const { state, window } = judgeOnce(service, now);
  if (state === 'finished') return false;
  const crashes = service.tasks.filter(
    (task) => isCurrent(task, service) && isFailure(task, service) && ageOf(task, now) < RECENTLY,
  );
  if (state === 'healthy') return crashes.length >= 3;
  return window === undefined || crashes.length >= 2;
}
