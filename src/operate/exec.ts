import type { Context } from '../context/context.ts';
import { ImkaError } from '../input/errors.ts';
import { keepSecretsOf } from '../release/secret-holders.ts';
import { withSwarm, type StackOptions } from '../swarm/connect.ts';
import { readStack } from '../swarm/named-stack.ts';
import { execute, type Streams } from '../swarm/node/converse.ts';
import { withNodeEngine, type NodeOptions } from '../swarm/node/reach.ts';
import { selectService } from './select-services.ts';
import { selectTask, type TaskOptions } from './select-task.ts';
import { variablesFor } from './variables.ts';

export interface ExecOptions extends StackOptions, NodeOptions, TaskOptions {
  service: string;
  command: string[];
  user?: string;
  env?: string[];
}

/** Runs a command in a running task, on whichever node, and returns its exit status. */
export function exec(options: ExecOptions, context: Context, streams: Streams): Promise<number> {
  const { stack, command, user } = options;
  const spec = { Cmd: command, User: user, Env: variablesFor(options.env, context.environment) };
  return withSwarm(options, context, async (swarm) => {
    const live = await readStack(swarm, stack);
    keepSecretsOf(live, context.secrets);
    const task = selectTask(stack, ...selectService(stack, live.services, options.service), options);

    return withNodeEngine(swarm, task.nodeId, options, context, (node) =>
      execute(node, task.container, spec, streams, context.signal),
    ).catch((error: unknown) => {
      if (!context.signal.aborted) throw error;
      throw new ImkaError('interrupted', {
        hint: 'Docker cannot stop a command that has begun, so it may still be running',
      });
    });
  });
}
