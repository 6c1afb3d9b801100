import type { Context } from '../../context/context.ts';
import { hasEnded, isServing } from '../../health/tasks.ts';
import type { Task } from '../../stack/docker.ts';
import { withSwarm, type StackOptions } from '../../swarm/connect.ts';
import { allow } from '../../swarm/connection/engine.ts';
import { readServices } from '../../swarm/live.ts';
import { readStack } from '../../swarm/named-stack.ts';
import { execute } from '../../swarm/node/converse.ts';
import type { NodeEngine } from '../../swarm/node/engine.ts';
import { helperImageOf, unusableImage, withHelper } from '../../swarm/node/helper.ts';
import { withNodeEngine, type NodeOptions } from '../../swarm/node/reach.ts';
import { dialFrom, NO_SOCAT } from '../../swarm/node/socat.ts';
import type { Swarm } from '../../swarm/swarm.ts';
import { pause } from '../../system/pause.ts';
import { selectService } from '../select-services.ts';
import { describeTask, findTask, selectTask, type RunningTask, type TaskOptions } from '../select-task.ts';
import { LocalPort } from './local-port.ts';
import { listenersIn, parsePorts } from './ports.ts';

const POLL_EVERY = 1000;

export interface ForwardOptions extends StackOptions, NodeOptions, TaskOptions {
  service: string;
  /** `[LOCAL:]PORT` */
  ports: string;
}

/**
 * Leads a port of this machine to one of a task, until it is interrupted. The connections are made by a helper that
 * shares the task's network interfaces. When the task is replaced, new connections go to the next one.
 */
export async function forward(
  options: ForwardOptions,
  context: Context,
  announce: (line: string) => void,
): Promise<void> {
  const { stack } = options;
  const { reporter, signal } = context;
  const { local, remote } = parsePorts(options.ports);
  const image = await helperImageOf(options, context.environment);
  const port = new LocalPort((reason) => reporter.info(`A connection to port ${remote} failed: ${reason}`));
  const address = await port.listen(local);

  const serve = (swarm: Swarm, name: string, task: RunningTask) =>
    withNodeEngine(swarm, task.nodeId, options, context, (node) => {
      const hostConfig = { NetworkMode: `container:${task.container}` };
      return withHelper(swarm, node, { image, hostConfig, signal }, async (helper, lost) => {
        const [host, versionStatus] = await Promise.all([
          hostOfPort(node, helper, remote, context),
          execute(node, helper, { Cmd: ['socat', '-V'] }, { print: () => undefined }, signal),
        ]);
        if (versionStatus !== 0) throw unusableImage(image, node.name, NO_SOCAT);
        port.leadTo((onStart) => dialFrom(node, helper, `TCP:${host}:${remote},nodelay,cool-write`, onStart));
        announce(`Forwarding ${address} to port ${remote} of ${name}, ${describeTask(task)}`);
        await untilStopped(swarm, task, AbortSignal.any([signal, lost])).finally(() => port.leadTo(undefined));
      });
    });

  try {
    await withSwarm(options, context, async (swarm) => {
      const [name, service] = selectService(stack, (await readStack(swarm, stack)).services, options.service);
      for (let task = selectTask(stack, name, service, options); ; task = await nextTask(swarm, options, signal)) {
        await serve(swarm, name, task).catch(async (error: unknown) => {
          if (signal.aborted || (await isRunning(swarm, task))) throw error;
        });
        reporter.info(`That task has stopped; waiting for another of ${name}`);
      }
    });
  } catch (error) {
    // This is how it is meant to end.
    if (!signal.aborted) throw error;
  } finally {
    port.close();
  }
}

/** A server may listen on one of its container's addresses only. */
async function hostOfPort(
  node: NodeEngine,
  helper: string,
  port: number,
  { reporter, signal }: Context,
): Promise<string> {
  let tables = '';
  const Cmd = ['cat', '/proc/net/tcp', '/proc/net/tcp6'];
  await execute(node, helper, { Cmd }, { print: ({ data }) => void (tables += data.toString()) }, signal);
  const listeners = listenersIn(tables);
  const listener = listeners.find((one) => one.port === port);
  if (listener) return listener.host;
  const others = [...new Set(listeners.map((one) => one.port))].join(', ');
  reporter.info(`Nothing listens on port ${port} there at the moment${others && `, but on ${others}`}`);
  return '127.0.0.1';
}

async function isRunning(swarm: Swarm, { id }: RunningTask): Promise<boolean> {
  const task = await swarm.engine.get<Task>(`/tasks/${id}`).catch(allow(404));
  return task?.DesiredState === 'running' && !hasEnded(task);
}

async function untilStopped(swarm: Swarm, task: RunningTask, signal: AbortSignal): Promise<void> {
  do {
    await pause(POLL_EVERY, signal);
    signal.throwIfAborted();
  } while (await isRunning(swarm, task));
}

/** Throws once the service is gone. */
async function nextTask(swarm: Swarm, options: ForwardOptions, signal: AbortSignal): Promise<RunningTask> {
  for (; ; await pause(POLL_EVERY, signal)) {
    signal.throwIfAborted();
    const [, service] = selectService(options.stack, await readServices(swarm, options.stack), options.service);
    // One that is still starting may not listen yet.
    const task = findTask({ ...service, tasks: service.tasks.filter(isServing) }, options);
    if (task) return task;
  }
}
