import type { Context } from '../context/context.ts';
import { lacksImage } from '../health/failures.ts';
import { nameOfNode } from '../health/nodes.ts';
import { nodeOf } from '../health/tasks.ts';
import { formatDuration } from '../input/duration.ts';
import { ImkaError } from '../input/errors.ts';
import { loginsFor, type LoginOptions } from '../release/logins.ts';
import { keepSecret } from '../render/public/derived.ts';
import type { LiveService, Node, Task } from '../stack/docker.ts';
import { oneOffSpec } from '../stack/one-off.ts';
import { imageOf } from '../stack/spec.ts';
import { readStack, withSwarm, type StackOptions } from '../swarm/connect.ts';
import { allow } from '../swarm/connection/engine.ts';
import { authHeader, registryOf } from '../swarm/logins.ts';
import type { LogPiece } from '../swarm/logs/pieces.ts';
import { attend, type TaskEnding } from '../swarm/one-off-task.ts';
import { clearLeftovers, withOneOff } from '../swarm/one-offs.ts';
import { selectService } from './select-services.ts';

export interface RunOptions extends StackOptions, LoginOptions {
  service: string;
  command: string[];
  entrypoint?: string;
  /** Without one, the command may take as long as it needs. */
  timeout?: number;
}

/** Runs a command in a job that is like a service, and returns its exit status. `print` gets its output as it is. */
export function run(options: RunOptions, context: Context, print: (piece: LogPiece) => void): Promise<number> {
  const { stack, command, entrypoint } = options;
  return withSwarm(options, context, async (swarm) => {
    const live = await readStack(swarm, stack);
    const [name, service] = selectService(stack, live.services, options.service);
    for (const release of live.releases) keepSecret(release.stack, context.secrets);

    const image = imageOf(service.Spec);
    const [leftovers, { forSwarm }] = await Promise.all([
      clearLeftovers(swarm, stack),
      loginsFor({ version: '3.8', services: { [name]: { image } } }, options, { swarm, context }),
    ]);
    for (const leftover of leftovers) context.reporter.info(`Removed ${leftover}, which an earlier run had left`);
    const login = forSwarm.get(registryOf(image));
    const beside = taskToJoin(service);

    const ending = await withOneOff(swarm, stack, name, async (job) => {
      const spec = oneOffSpec(service.Spec, { ...job, command, entrypoint, beside });
      const signal = stopSignal(context.signal, options.timeout);
      signal.throwIfAborted();
      await swarm.engine.post('/services/create', spec, login && authHeader(login)).catch(allow(409));
      return attend(swarm, job.name, signal, print);
    });
    return exitStatusOf(ending, context);
  });
}

/**
 * The task on whose node the job belongs: that node has the service's image, and the data in its volumes. Only a
 * service without mounts can do with any other node.
 */
export function taskToJoin(service: LiveService): Task | undefined {
  const { Spec, tasks } = service;
  const isRunning = ({ Status, DesiredState }: Task) => Status.State === 'running' && DesiredState === 'running';
  const running = tasks.filter(isRunning).sort((a, b) => (a.Slot ?? 0) - (b.Slot ?? 0));
  const newestFirst = tasks
    .filter(({ Status }) => Status.ContainerStatus?.ContainerID)
    .sort((a, b) => Date.parse(b.CreatedAt) - Date.parse(a.CreatedAt));
  const candidates = running.length ? running : newestFirst.slice(0, 1);

  const takesTasks = (node?: Node) => node?.Status.State === 'ready' && node.Spec.Availability === 'active';
  const usable = candidates.find((task) => !service.nodes || takesTasks(nodeOf(task, service)));
  const hasData = Spec.TaskTemplate.ContainerSpec?.Mounts?.some(({ Type }) => Type === 'volume' || Type === 'bind');
  const home = candidates[0] && nodeOf(candidates[0], service);
  if (usable || !hasData || !home) return usable;
  throw new ImkaError(`the volumes of ${Spec.Name} are on the node ${nameOfNode(home)}, which takes no tasks`, {
    hint: 'it is down, paused or drained: check "docker node ls"',
  });
}

/** Aborts at an interrupt, or at the timeout. */
function stopSignal(interrupt: AbortSignal, timeout: number | undefined): AbortSignal {
  const controller = new AbortController();
  const interrupted = () => controller.abort(new ImkaError('interrupted, so the job was stopped'));
  if (interrupt.aborted) interrupted();
  interrupt.addEventListener('abort', interrupted);
  if (timeout) {
    const message = `the command had not ended after ${formatDuration(timeout)}, so the job was stopped`;
    const overdue = new ImkaError(message, { hint: 'give it longer with --timeout' });
    setTimeout(() => controller.abort(overdue), timeout).unref();
  }
  return controller.signal;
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
