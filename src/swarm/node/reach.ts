import { isDown, nameOfNode } from '../../health/nodes.ts';
import type { Environment } from '../../input/environment.ts';
import { ImkaError } from '../../input/errors.ts';
import { didYouMean } from '../../input/suggest.ts';
import type { Info, Node } from '../../stack/docker.ts';
import { Engine } from '../connection/engine.ts';
import { transportFor, type Target } from '../connection/target.ts';
import { readNodes } from '../nodes.ts';
import type { Swarm } from '../swarm.ts';
import type { NodeEngine } from './engine.ts';
import { helperImageOf, type HelperOptions } from './helper.ts';
import { clearHelpers } from './leftovers.ts';
import { withTunnel } from './tunnel.ts';

export interface NodeOptions extends HelperOptions {
  /** Its SSH key and known hosts also serve for `nodeHost`. */
  target: Target;
  /** Each is `NODE=ADDRESS`. */
  nodeHost?: string[];
}

/**
 * Gives `work` the Engine API of any node: the connected manager's, the one at its `--node-host`, or else through a
 * tunnel. `context.signal` stops the opening only, so that interrupted work can still tidy up.
 */
export async function withNodeEngine<T>(
  swarm: Swarm,
  nodeId: string,
  options: NodeOptions,
  context: { environment: Environment; signal: AbortSignal },
  work: (node: NodeEngine) => Promise<T>,
): Promise<T> {
  const manager = await swarm.ready;
  // What cannot be cleared now is no reason to fail this run.
  const clearing = clearHelpers(swarm).catch(() => undefined);
  try {
    const { engine, transport } = swarm;
    if (nodeId === manager.Swarm?.NodeID) return await work({ name: manager.Name, engine, transport });

    const nodes = await readNodes(swarm);
    const node = nodes.find(({ ID }) => ID === nodeId);
    if (!node) throw new ImkaError(`the node ${nodeId} has left the swarm`, { hint: 'check "docker node ls"' });
    const host = addressesOf(nodes, options.nodeHost).get(nodeId);
    if (host) return await withNodeHost(node, { ...options.target, host }, context.environment, work);

    const image = await helperImageOf(options, context.environment);
    return await withTunnel(swarm, { node, nodes, image, signal: context.signal }, work);
  } finally {
    await clearing;
  }
}

/** The addresses that `--node-host` gives, by the ID of their node. */
export function addressesOf(nodes: Node[], nodeHosts: string[] = []): Map<string, string> {
  const place = { file: '--node-host' };
  const entryOf = (text: string): [string, string] => {
    const [, name, address] = /^([^=]+)=(\w+:\/\/.+)$/.exec(text) ?? [];
    if (!name || !address) {
      throw new ImkaError('this is not NODE=ADDRESS', { place, hint: 'write it like node2=ssh://deploy@10.0.0.2' });
    }
    const named = nodes.filter((node) => nameOfNode(node) === name || node.ID === name);
    // A server that has joined again is listed twice.
    const node = named.find((one) => !isDown(one)) ?? named[0];
    if (node) return [node.ID, address];
    const names = nodes.map(nameOfNode).sort();
    const hint = didYouMean(name, names) ?? `it has: ${names.join(', ')}`;
    throw new ImkaError(`the swarm has no node "${name}"`, { place, hint });
  };
  return new Map(nodeHosts.map(entryOf));
}

async function withNodeHost<T>(
  node: Node,
  target: Target,
  environment: Environment,
  work: (node: NodeEngine) => Promise<T>,
): Promise<T> {
  const name = nameOfNode(node);
  const transport = await transportFor(target, environment);
  const engine = new Engine(transport);
  try {
    // Another server may well have a volume of the same name.
    const info = await engine.get<Info>('/info');
    if (info.Swarm?.NodeID !== node.ID) {
      throw new ImkaError(`the engine at ${transport.name} is not this swarm's ${name}; it calls itself ${info.Name}`, {
        place: { file: '--node-host' },
        hint: `give the address of ${name}`,
      });
    }
    return await work({ name, engine, transport });
  } finally {
    engine.close();
    transport.dispose?.();
  }
}
