import type { Context } from '../context/context.ts';
import { nameOfNode } from '../health/nodes.ts';
import { isActive, isServing, nodeOf } from '../health/tasks.ts';
import { formatDuration } from '../input/duration.ts';
import { ImkaError } from '../input/errors.ts';
import { homeOfJob, refuseSecondServer } from '../release/data/one-off.ts';
import { loginsFor, type LoginOptions } from '../release/logins.ts';
import { keepSecretsOf } from '../release/secret-holders.ts';
import { releaseTarget } from '../release/target.ts';
import type { LiveService, Node, Task } from '../stack/docker.ts';
import { imageOf } from '../stack/spec.ts';
import { withSwarm, type StackOptions } from '../swarm/connect.ts';
import { registryOf } from '../swarm/logins.ts';
import { readStack } from '../swarm/named-stack.ts';
import type { Streams } from '../swarm/node/converse.ts';
import { clearHelpers } from '../swarm/node/leftovers.ts';
import type { NodeOptions } from '../swarm/node/reach.ts';
import { clearLeftovers } from '../swarm/one-offs.ts';
import { runJob } from './job.ts';
import { selectService } from './select-services.ts';
import { variablesFor } from './variables.ts';

export interface RunOptions extends StackOptions, LoginOptions, NodeOptions {
  service: string;
  command: string[];
  entrypoint?: string;
  env?: string[];
  /** Without one, the command may take as long as it needs. */
  timeout?: number;
}

/** Runs a command in a job that is like a service, and returns its exit status. */
export function run(options: RunOptions, context: Context, streams: Streams): Promise<number> {
  const { stack, command, entrypoint } = options;
  const env = variablesFor(options.env, context.environment);
  return withSwarm(options, context, async (swarm) => {
    const live = await readStack(swarm, stack);
    const [name, service] = selectService(stack, live.services, options.service);
    keepSecretsOf(live, context.secrets);
    refuseSecondServer(name, service, entrypoint ? [entrypoint, ...command] : command, stack);

    const image = imageOf(service.Spec);
    const [home, leftovers, { forSwarm }] = await Promise.all([
      homeOfJob(name, service, live, releaseTarget(swarm, stack, {}, context)),
      clearLeftovers(swarm, stack),
      loginsFor({ version: '3.8', services: { [name]: { image } } }, options, { swarm, context }),
      clearHelpers(swarm),
    ]);
    for (const leftover of leftovers) context.reporter.info(`Removed ${leftover}, which an earlier run had left`);
    const login = forSwarm.get(registryOf(image));
    const beside = home ? { NodeID: home, Slot: service.tasks.find(isActive)?.Slot ?? 1 } : taskToJoin(service);

    const job = { swarm, stack, name, service, command, entrypoint, env, beside, login, streams, nodeOptions: options };
    return runJob(job, { ...context, signal: stopSignal(context.signal, options.timeout) });
  });
}

/**
 * The task on whose node the job belongs: that node has the service's image, and the data in its volumes. Only a
 * service without mounts can do with any other node.
 */
export function taskToJoin(service: LiveService): Task | undefined {
  const { Spec, tasks } = service;
  const running = tasks.filter(isServing).sort((a, b) => (a.Slot ?? 0) - (b.Slot ?? 0));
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
