// The filters of Swarm's scheduler, as swarmkit has them in manager/scheduler/filter.go.
import { fits, isDown } from '../../health/nodes.ts';
import type { ClusterVolume, Node } from '../../stack/docker.ts';
import { amountsOf, type Claim, type Needs } from './needs.ts';

/** Why a node takes no further task of a service. */
export interface Objection {
  filter: 'constraint' | 'ready' | 'platform' | 'plugin' | 'volume' | 'resource' | 'port' | 'replicas';
  /** Follows the node's name: "is drained". */
  text: string;
}

/** What a task of some service holds on a node. */
export interface Holding extends Claim {
  node: string;
  /** Its name in Swarm. */
  service: string;
}

/** The nodes that could run a task of a service, if no other task were in its way. */
export function nodesThatFit(needs: Needs, nodes: Node[], volumes?: ClusterVolume[]): Node[] {
  return nodes.filter((node) => roomOn(node, needs, [], volumes).tasks > 0);
}

/** How many more tasks of a service a node takes, and what keeps it from taking another after those. */
export interface Room {
  tasks: number;
  objection?: Objection;
}

/** `own` is how many of the `holdings` are tasks of the service itself. */
export function roomOn(node: Node, needs: Needs, holdings: Holding[], volumes?: ClusterVolume[], own = 0): Room {
  const objection = objectionOf(node, needs, volumes);
  if (objection) return { tasks: 0, objection };
  const here = holdings.filter((holding) => holding.node === node.ID);
  const limits = [...resourceLimits(node, needs, here), ...portLimits(needs, here), ...replicaLimits(needs, own)];
  return limits.reduce((least, limit) => (limit.tasks < least.tasks ? limit : least), { tasks: Infinity });
}

function objectionOf(node: Node, needs: Needs, volumes?: ClusterVolume[]): Objection | undefined {
  const { Constraints = [], Platforms } = needs.placement;
  const unmet = Constraints.find((constraint) => !fits(node, { Constraints: [constraint] }));
  if (unmet) return { filter: 'constraint', text: `does not meet ${unmet}` };
  if (isDown(node)) return { filter: 'ready', text: 'is down' };
  if (node.Spec.Availability !== 'active')
    return { filter: 'ready', text: node.Spec.Availability === 'drain' ? 'is drained' : 'is paused' };
  if (!fits(node, { Platforms })) {
    const { OS, Architecture } = node.Description?.Platform ?? {};
    return { filter: 'platform', text: `is ${OS}/${Architecture}, which the image is not built for` };
  }
  const plugin = needs.plugins.find((one) => !hasPlugin(node, one));
  // A warning may be published, and so does not quote a service's `logging`.
  if (plugin?.Type === 'Log') return { filter: 'plugin', text: 'lacks its log driver' };
  if (plugin) return { filter: 'plugin', text: `has no ${plugin.Type.toLowerCase()} driver "${plugin.Name}"` };
  const volume = volumes && needs.clusterVolumes.find((name) => !volumes.some((one) => isAt(one, name, node)));
  return volume ? { filter: 'volume', text: `reaches no active cluster volume "${volume}"` } : undefined;
}

function hasPlugin({ Description }: Node, { Type, Name }: Needs['plugins'][number]): boolean {
  if (!Description?.Engine) return true;
  const known = (Description.Engine.Plugins ?? []).filter((plugin) => plugin.Type === Type);
  // An old engine does not list its log drivers.
  if (Type === 'Log' && known.length === 0) return true;
  return known.some((plugin) => plugin.Name === Name || plugin.Name === `${Name}:latest`);
}

function isAt({ Name, Driver, ClusterVolume: { Spec, Info } }: ClusterVolume, wanted: string, node: Node): boolean {
  if (![Name, `group:${Spec?.Group}`].includes(wanted) || (Spec?.Availability ?? 'active') !== 'active') return false;
  const own = node.Description?.CSIInfo?.find(({ PluginName }) => PluginName === Driver)?.AccessibleTopology?.Segments;
  const places = Info?.AccessibleTopology ?? [];
  if (!own || places.length === 0) return true;
  return places.some(({ Segments = {} }) => Object.entries(Segments).every(([key, value]) => own[key] === value));
}

function resourceLimits({ Description }: Node, { reservations }: Needs, holdings: Holding[]): Room[] {
  if (!Description?.Resources) return [];
  const capacity = amountsOf(Description.Resources);
  return [...reservations].map(([resource, wanted]) => {
    const taken = holdings.reduce((sum, holding) => sum + (holding.reservations.get(resource) ?? 0), 0);
    const free = Math.max(0, (capacity.get(resource) ?? 0) - taken);
    const text = `has ${formatAmount(resource, free)} left to reserve, and a task takes ${formatAmount(resource, wanted)}`;
    return { tasks: Math.floor(free / wanted), objection: { filter: 'resource', text } };
  });
}

export function formatAmount(resource: string, amount: number): string {
  if (resource === 'memory') return `${Math.floor(amount / 1024 ** 2)}M of memory`;
  return `${resource === 'CPU' ? amount / 1e9 : amount} ${resource}`;
}

function portLimits({ hostPorts }: Needs, holdings: Holding[]): Room[] {
  return hostPorts.map((port) => {
    const holder = holdings.find((holding) => holding.hostPorts.includes(port));
    const text = holder
      ? `has given the host port ${port} to ${holder.service}`
      : `has the host port ${port} only once`;
    return { tasks: holder ? 0 : 1, objection: { filter: 'port', text } };
  });
}

function replicaLimits({ placement: { MaxReplicas } }: Needs, own: number): Room[] {
  if (!MaxReplicas) return [];
  const objection: Objection = { filter: 'replicas', text: `is limited by max_replicas_per_node: ${MaxReplicas}` };
  return [{ tasks: Math.max(0, MaxReplicas - own), objection }];
}
