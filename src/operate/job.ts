import type { Context } from '../context/context.ts';
import { lacksImage } from '../health/failures.ts';
import { nodesFor } from '../health/nodes.ts';
import { hasEnded } from '../health/tasks.ts';
import { ImkaError, messageOf } from '../input/errors.ts';
import type { LiveService, Task } from '../stack/docker.ts';
import { oneOffSpec, placementOfOneOff, SHELL, type OneOff } from '../stack/one-off.ts';
import { allow, Refusal } from '../swarm/connection/engine.ts';
import { authHeader, type Login } from '../swarm/logins.ts';
import { converse, execute, type Streams } from '../swarm/node/converse.ts';
import type { NodeEngine } from '../swarm/node/engine.ts';
import { addressesOf, withNodeEngine, type NodeOptions } from '../swarm/node/reach.ts';
import { release, startupOf } from '../swarm/node/waiting-job.ts';
import { attend, untilJobEnds, untilStarted, type TaskEnding } from '../swarm/one-off-task.ts';
import { withOneOff } from '../swarm/one-offs.ts';
import type { Swarm } from '../swarm/swarm.ts';

/** A command to run once, in a job that is like a service. */
export interface Job extends Pick<OneOff, 'command' | 'entrypoint' | 'env' | 'beside'> {
  swarm: Swarm;
  stack: string;
  name: string;
  service: LiveService;
  login?: Login;
  nodeOptions: NodeOptions;
  streams: Streams;
}

/** Returns the command's exit status. Its streams pass directly where they can or must, and else through its log. */
export async function runJob(job: Job, context: Context): Promise<number> {
  if (job.streams.input || job.streams.terminal) return runWithInput(job, context);
  const attached = (await needsNoTunnel(job)) ? await runAttached(job, context) : undefined;
  return exitStatusOf(attached ?? (await runLogged(job, context)), context);
}

async function needsNoTunnel({ swarm, service: { Spec, nodes = [] }, beside, nodeOptions }: Job): Promise<boolean> {
  const manager = (await swarm.ready).Swarm?.NodeID;
  const addresses = nodes.length > 0 ? addressesOf(nodes, nodeOptions.nodeHost) : undefined;
  const candidates = nodesFor(placementOfOneOff(Spec, beside), nodes);
  return candidates.length > 0 && candidates.every(({ ID }) => ID === manager || addresses?.has(ID));
}

function runLogged(job: Job, { signal }: Context): Promise<TaskEnding> {
  // The log keeps what a slow reader has yet to take, and a reader that has gone is no reason to stop the command.
  return withJob(job, false, signal, (name) =>
    attend(job.swarm, name, signal, (piece) => void job.streams.print(piece)),
  );
}

/** Nothing if the command has not begun, since the image has no shell or a proxy keeps imka from containers. */
function runAttached(job: Job, context: Context): Promise<TaskEnding | undefined> {
  const { swarm, streams } = job;
  const { signal } = context;
  return withJob(job, true, signal, async (name) => {
    const task = await untilStarted(swarm, name, signal);
    if (hasEnded(task)) return task.Status.State === 'rejected' ? { task, output: {} } : undefined;

    return onNodeOf(task, job, context, async (node, container) => {
      const exec = await startupOf(node, container, entrypointOf(job))
        .then((startup) => release(node, container, startup, signal))
        .catch((error: unknown) => {
          if (!(error instanceof Refusal)) throw error;
        });
      if (!exec) return undefined;
      // A broken connection is no reason to stop a migration half-way.
      const complaint = await converse(exec, streams).then(() => undefined, messageOf);
      return { task: await untilJobEnds(swarm, name, signal), output: { complaint } };
    });
  });
}

function runWithInput(job: Job, context: Context): Promise<number> {
  const { signal } = context;
  return withJob(job, true, signal, async (name) => {
    const task = await untilStarted(job.swarm, name, signal);
    if (task.Status.Err?.includes(SHELL)) {
      throw new ImkaError(`the image of ${job.name} has no ${SHELL}, which a job needs to take input`, {
        hint: 'use "imka exec", which needs none',
      });
    }
    if (hasEnded(task)) return exitStatusOf({ task, output: {} }, context);

    return onNodeOf(task, job, context, async (node, container) => {
      const { entrypoint } = await startupOf(node, container, entrypointOf(job));
      return execute(node, container, { Cmd: [...entrypoint, ...job.command] }, job.streams, signal);
    });
  });
}

function withJob<T>(job: Job, waits: boolean, signal: AbortSignal, work: (name: string) => Promise<T>): Promise<T> {
  const { swarm, service, login } = job;
  return withOneOff(swarm, job.stack, job.name, async ({ name, labels }) => {
    const spec = oneOffSpec(service.Spec, { ...job, name, labels, waits });
    signal.throwIfAborted();
    await swarm.engine.post('/services/create', spec, login && authHeader(login)).catch(allow(409));
    return work(name);
  });
}

function onNodeOf<T>(
  task: Task,
  job: Job,
  context: Context,
  work: (node: NodeEngine, container: string) => Promise<T>,
) {
  const container = task.Status.ContainerStatus?.ContainerID ?? '';
  return withNodeEngine(job.swarm, task.NodeID ?? '', job.nodeOptions, context, (node) => work(node, container));
}

/** Nothing if it is the image's. */
function entrypointOf({ entrypoint, service }: Job): string[] | undefined {
  if (entrypoint !== undefined) return entrypoint ? [entrypoint] : [];
  return service.Spec.TaskTemplate.ContainerSpec?.Command?.filter((word, index) => word || index > 0);
}

function exitStatusOf({ task, output }: TaskEnding, { reporter }: Context): number {
  const { State, Err, ContainerStatus } = task.Status;
  const code = ContainerStatus?.ExitCode ?? 0;
  const hasExited = State === 'complete' || (State === 'failed' && Err?.includes('non-zero exit'));
  if (!hasExited) {
    const message = Err ? `the command did not run: ${Err}` : 'Swarm stopped the job before its command had ended';
    reporter.error({
      message,
      hint: lacksImage(task) ? 'if the image is private, add --with-registry-auth' : undefined,
    });
    return code > 0 ? code : 1;
  }
  if (!output.stalled && !output.complaint) return code;
  // Half a backup must not pass for a whole one.
  const reason = output.complaint ?? 'its node has stopped sending';
  reporter.error({ message: `the command exited with ${code}, but some of its output is missing: ${reason}` });
  return code || 1;
}
