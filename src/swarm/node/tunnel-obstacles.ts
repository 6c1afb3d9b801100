import { isDown, nameOfNode } from '../../health/nodes.ts';
import { hasEnded } from '../../health/tasks.ts';
import { formatDuration } from '../../input/duration.ts';
import { ImkaError } from '../../input/errors.ts';
import type { Node, Task } from '../../stack/docker.ts';
import { NOT_PULLED, PULLED_WITHIN, unusableImage, type HelperImage } from './helper.ts';
import { NO_SOCAT } from './socat.ts';

const ACCEPTED_WITHIN = 25_000;
const STARTED_WITHIN = 60_000;

export function noTunnel(node: Node, cause: string, fix?: string): ImkaError {
  const name = nameOfNode(node);
  const direct = `reach it directly with --node-host ${name}=ssh://USER@HOST`;
  return new ImkaError(`cannot open a tunnel to ${name}: ${cause}`, { hint: fix ? `${fix}, or ${direct}` : direct });
}

/** Why no tunnel can work, as far as the list of nodes tells. */
export function obstacleOfNodes(node: Node, manager: Node | undefined): ImkaError | undefined {
  const stateOf = ({ Spec }: Node) => (Spec.Availability === 'drain' ? 'drained' : 'paused');
  if (isDown(node)) return noTunnel(node, 'it is down', 'bring it back');
  if (node.Spec.Availability !== 'active') return noTunnel(node, `it is ${stateOf(node)}, and takes no helper`);
  if (!manager || manager.Spec.Availability === 'active') return undefined;
  const cause = `the manager ${nameOfNode(manager)} is ${stateOf(manager)}, and cannot join an overlay network`;
  return noTunnel(node, cause, 'connect to an active manager');
}

/** Why to stop waiting for the helper on the node, whose task has been in its state for `waited` milliseconds. */
export function obstacleOfTask(task: Task | undefined, waited: number, node: Node, image: HelperImage) {
  const { State = 'new', Err = '' } = task?.Status ?? {};
  const name = nameOfNode(node);
  if (task && hasEnded(task)) {
    if (Err.includes('bind source path')) return noTunnel(node, 'its Docker socket is not /var/run/docker.sock');
    if (/image|exec format|executable file not found/i.test(Err)) return unusableImage(image, name, Err);
    return noTunnel(node, `its helper has ended: ${Err || State}`);
  }
  if (State === 'preparing') return waited > PULLED_WITHIN ? unusableImage(image, name, NOT_PULLED) : undefined;
  const limit = State === 'ready' || State === 'starting' ? STARTED_WITHIN : ACCEPTED_WITHIN;
  if (waited <= limit) return undefined;
  return noTunnel(
    node,
    Err || `its helper is still "${State}" after ${formatDuration(limit)}`,
    'check "docker node ls"',
  );
}

/** Why the first connection failed, from what the relay said. */
export function obstacleOfConnection(complaint: string, node: Node, image: HelperImage): ImkaError {
  if (complaint === NO_SOCAT) return unusableImage(image, 'the manager', complaint);
  if (!/timed out|no route to host/i.test(complaint)) return noTunnel(node, complaint);
  const cause = 'nothing gets through the overlay network from the manager';
  return noTunnel(node, cause, 'open UDP port 4789 and port 7946 between the nodes');
}
