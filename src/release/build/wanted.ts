import { isDown } from '../../health/nodes.ts';
import { nodesThatFit } from '../../plan/scheduling/filters.ts';
import { nodesLacking } from '../../plan/sending.ts';
import type { Node } from '../../stack/docker.ts';
import { isSent } from '../../stack/image.ts';
import { readNodes } from '../../swarm/nodes.ts';
import type { Swarm } from '../../swarm/swarm.ts';
import { needsIn } from '../needs.ts';
import type { ReleasePlan } from '../plan.ts';

/** A sent image that a plan needs. */
export interface Wanted {
  image: string;
  services: string[];
  /** Those that could be given a task with it. */
  nodes: Node[];
  /** Those of them that have to be asked: all, before tasks are started, and else those not known to have it. */
  unsure: Node[];
  /** The nodes that may have it. */
  likely: Node[];
}

export async function wantedBy(plan: ReleasePlan, swarm: Swarm): Promise<Wanted[]> {
  const { live, candidate, deploy } = plan;
  const images = new Set([...plan.images.values()].filter(isSent));
  if (images.size === 0) return [];
  const all = [...live.services.values()][0]?.nodes ?? (await readNodes(swarm));
  const manager = (await swarm.ready).Swarm?.NodeID;
  const fitting = (name: string) => {
    const service = candidate.stack.file.services[name];
    return service ? nodesThatFit(needsIn(plan, name, service), all) : [];
  };
  return [...images].map((image) => {
    const services = [...plan.images.keys()].filter((name) => plan.images.get(name) === image);
    const nodes = [...new Set(services.flatMap(fitting))];
    const starts = services.some((name) => deploy.includes(name));
    const unsure = starts ? nodes : nodesLacking(image, nodes, live.ledger, live.services);
    const holders = [manager, ...(live.ledger?.holders[image] ?? [])];
    return { image, services, nodes, unsure, likely: all.filter((node) => holders.includes(node.ID) && !isDown(node)) };
  });
}
