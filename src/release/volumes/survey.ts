// Asks every node for a stack's volumes. Swarm keeps no list of them.
import type { Context } from '../../context/context.ts';
import { nameOfNode } from '../../health/nodes.ts';
import { ImkaError } from '../../input/errors.ts';
import { nodeName, type NodeName } from '../../plan/data/homes.ts';
import type { NodeEngine } from '../../swarm/node/engine.ts';
import { addressesOf, withNodeEngine, type NodeOptions } from '../../swarm/node/reach.ts';
import { readNodes } from '../../swarm/nodes.ts';
import type { Swarm } from '../../swarm/swarm.ts';

/** Each tunnel takes some of the ten sessions that sshd allows a login. */
const AT_ONCE = 3;

export interface Answers<T> {
  answers: { node: NodeName; answer: T }[];
  unreached: { node: NodeName; error: ImkaError }[];
}

/** A node that cannot be reached does not keep the others from answering. By default all are asked. */
export async function askNodes<T>(
  swarm: Swarm,
  options: NodeOptions & { among?: string[] },
  context: Pick<Context, 'environment' | 'signal'>,
  ask: (engine: NodeEngine, node: NodeName) => Promise<T>,
): Promise<Answers<T>> {
  const nodes = (await readNodes(swarm)).sort((a, b) => nameOfNode(a).localeCompare(nameOfNode(b)));
  // A misspelt address is not a node that is out of reach.
  addressesOf(nodes, options.nodeHost);
  const wanted = nodes.map(({ ID }) => nodeName(ID, nodes)).filter(({ id }) => options.among?.includes(id) ?? true);
  const askOne = async (node: NodeName) => {
    try {
      return { node, answer: await withNodeEngine(swarm, node.id, options, context, (engine) => ask(engine, node)) };
    } catch (error) {
      if (!(error instanceof ImkaError) || context.signal.aborted) throw error;
      return { node, error };
    }
  };

  const all: Answers<T> = { answers: [], unreached: [] };
  for (let start = 0; start < wanted.length; start += AT_ONCE) {
    for (const { node, answer, error } of await Promise.all(wanted.slice(start, start + AT_ONCE).map(askOne))) {
      if (error) all.unreached.push({ node, error });
      else all.answers.push({ node, answer });
    }
  }
  return all;
}
