import type { Node } from '../node.ts';
import { cpus, duration, exactText, integer, memory, oneOf, ratio, text } from '../scalars.ts';
import { listOf, pairs, struct, type Shape } from '../shapes.ts';
import { carried, unsupported } from './key.ts';

const rollout = (prefix: string) =>
  struct(prefix, {
    parallelism: carried(integer()),
    delay: carried(duration),
    failure_action: carried(oneOf('continue', 'pause', 'rollback')),
    monitor: carried(duration),
    max_failure_ratio: carried(ratio),
    order: carried(oneOf('start-first', 'stop-first')),
  });

export const noDevices = unsupported(
  'Swarm hands no GPU or other device to a service this way',
  "advertise it in the node's daemon.json, and ask for it in deploy.resources.reservations.generic_resources",
);

/** Zero and -1 mean no limit. */
export const processes: Shape<number> = { read: (node) => Math.max(integer(-1).read(node) ?? 0, 0) || undefined };

const genericResource = struct('generic_resources.', {
  discrete_resource_spec: carried(
    struct('discrete_resource_spec.', { kind: carried(text), value: carried(integer()) }),
  ),
});

const resources = struct('deploy.resources.', {
  limits: carried(
    struct('deploy.resources.limits.', { cpus: carried(cpus), memory: carried(memory), pids: carried(processes) }),
  ),
  reservations: carried(
    struct('deploy.resources.reservations.', {
      cpus: carried(cpus),
      memory: carried(memory),
      generic_resources: carried(listOf(genericResource)),
      devices: noDevices,
    }),
  ),
});

export const deploy = struct('deploy.', {
  mode: carried(oneOf('replicated', 'global', 'replicated-job', 'global-job')),
  replicas: carried(integer()),
  endpoint_mode: carried(oneOf('vip', 'dnsrr')),
  labels: carried(pairs(exactText)),
  placement: carried(
    struct('deploy.placement.', {
      constraints: carried(listOf({ read: readConstraint })),
      preferences: carried(listOf(struct('deploy.placement.preferences.', { spread: carried(text) }))),
      max_replicas_per_node: carried(integer()),
    }),
  ),
  resources: carried(resources),
  restart_policy: carried(
    struct('deploy.restart_policy.', {
      condition: carried<'none' | 'on-failure' | 'any'>({ read: readCondition }),
      delay: carried(duration),
      max_attempts: carried(integer()),
      window: carried(duration),
    }),
  ),
  update_config: carried(rollout('deploy.update_config.')),
  rollback_config: carried(rollout('deploy.rollback_config.')),
});

function readConstraint(node: Node): string | undefined {
  const constraint = text.read(node);
  if (constraint === undefined || /[=!]=/.test(constraint)) return constraint;
  throw node.error(`"${constraint}" is not a constraint`, 'compare with == or !=, as in node.role == manager');
}

/** Compose also takes the words of `restart` here. */
function readCondition(node: Node) {
  if (node.text === 'always' || node.text === 'unless-stopped') return 'any';
  if (node.text === 'on_failure') return 'on-failure';
  return node.text === 'no' ? 'none' : oneOf('none', 'on-failure', 'any').read(node);
}
