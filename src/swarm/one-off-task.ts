import { setTimeout as sleep } from 'node:timers/promises';
import { hasEnded } from '../health/tasks.ts';
import { ImkaError } from '../input/errors.ts';
import type { Task } from '../stack/docker.ts';
import { pause } from '../system/pause.ts';
import { Refusal } from './connection/engine.ts';
import type { LogPiece } from './logs/pieces.ts';
import type { LogEnding } from './logs/read.ts';
import { TaskLog } from './logs/task-log.ts';
import type { Swarm } from './swarm.ts';

const POLL_EVERY = 200;
/** How long Swarm may say that no node fits, or keep a task that it wants stopped. */
const STUCK_AFTER = 10_000;

export interface TaskEnding {
  task: Task;
  output: LogEnding;
}

/** Passes on the output of a one-off job as it comes, and returns when its task has ended. */
export async function attend(
  swarm: Swarm,
  job: string,
  signal: AbortSignal,
  onPiece: (piece: LogPiece) => void,
): Promise<TaskEnding> {
  const started = await untilStarted(swarm, job, signal);
  const log = new TaskLog(swarm.transport, started.ID, onPiece);

  let task = started;
  if (!hasEnded(started)) {
    const ended = new AbortController();
    const following = follow(log, AbortSignal.any([signal, ended.signal]));
    task = await untilJobEnds(swarm, job, signal).finally(() => {
      ended.abort();
      return following;
    });
  }
  // A followed log has no end, so only one more request can tell that nothing is missing.
  const output = task.Status.ContainerStatus?.ContainerID ? await log.readOn({ signal }) : {};
  signal.throwIfAborted();
  return { task, output };
}

/** The job's task, once it runs or has ended. */
export function untilStarted(swarm: Swarm, job: string, signal: AbortSignal): Promise<Task> {
  return waitForTask(swarm, job, signal, (task) => task.Status.State === 'running' || hasEnded(task));
}

export function untilJobEnds(swarm: Swarm, job: string, signal: AbortSignal): Promise<Task> {
  return waitForTask(swarm, job, signal, hasEnded);
}

/** Whatever breaks off here is fetched by the next request, or reported by the last. */
async function follow(log: TaskLog, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    await log.readOn({ follow: true, signal }).catch(() => undefined);
    await pause(1000, signal);
  }
}

async function waitForTask(swarm: Swarm, job: string, signal: AbortSignal, isDone: (task: Task) => boolean) {
  for (let lastWell = performance.now(); ; await sleep(POLL_EVERY)) {
    signal.throwIfAborted();
    const { task, trouble } = await lookAt(swarm, job);
    if (task && isDone(task)) return task;
    if (!trouble) lastWell = performance.now();
    else if (performance.now() - lastWell > STUCK_AFTER) throw trouble;
  }
}

/** `trouble` is what may yet pass. */
async function lookAt(swarm: Swarm, job: string): Promise<{ task?: Task; trouble?: ImkaError }> {
  try {
    const [task] = await swarm.engine.list<Task>('tasks', { service: [job] });
    return { task, trouble: task && troubleOf(task) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.status !== 404) return { trouble: error };
    throw new ImkaError('the job was removed before it ended', { hint: 'check whether the stack was taken down' });
  }
}

function troubleOf({ DesiredState, Status }: Task): ImkaError | undefined {
  const hint = 'check "docker node ls"';
  if (Status.State === 'pending' && Status.Err) return new ImkaError(`the job cannot start: ${Status.Err}`, { hint });
  if (DesiredState === 'running') return undefined;
  return new ImkaError("the job's node is down or drained, so it is not known how the command ended", { hint });
}
