import { isDown } from '../health/nodes.ts';
import type { Node } from '../stack/docker.ts';
import { pause } from '../system/pause.ts';
import { allow } from './connection/engine.ts';
import type { Swarm } from './swarm.ts';

const LOOK_EVERY = 2000;

export function readNodes(swarm: Swarm): Promise<Node[]> {
  return swarm.engine.get<Node[]>('/nodes');
}

/** Nothing if a proxy in front of the engine withholds them. The tasks alone must then do. */
export function readNodesIfAllowed(swarm: Swarm): Promise<Node[] | undefined> {
  return readNodes(swarm).catch(allow(403));
}

/** Until `signal` aborts, calls `onDown` with the first of these nodes that Swarm gives up for dead. */
export async function watchNodes(swarm: Swarm, ids: string[], signal: AbortSignal, onDown: (node: Node) => void) {
  for (await pause(LOOK_EVERY, signal); !signal.aborted; await pause(LOOK_EVERY, signal)) {
    // Whoever needs the manager notices if that is lost.
    const nodes = await readNodes(swarm).catch(() => []);
    const dead = nodes.find((node) => ids.includes(node.ID) && isDown(node));
    if (dead) return onDown(dead);
  }
}
