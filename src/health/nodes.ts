import { isInRange } from '../input/subnet.ts';
import type { Node, Placement } from '../stack/docker.ts';

export function nameOfNode({ ID, Description }: Node): string {
  return Description?.Hostname ?? ID;
}

export function isDown({ Status }: Node): boolean {
  return Status.State === 'down';
}

/** After an election a node is `unknown` until it has called in, or is found to be down. */
export function isReady({ Status }: Node): boolean {
  return Status.State === 'ready';
}

/** The nodes that Swarm may give a new task to. */
export function nodesFor(placement: Placement | undefined, nodes: Node[]): Node[] {
  return nodes.filter((node) => !isDown(node) && node.Spec.Availability === 'active' && fits(node, placement));
}

export function fits(node: Node, { Constraints = [], Platforms = [] }: Placement = {}): boolean {
  const { OS, Architecture } = node.Description?.Platform ?? {};
  const runsOn = (platform: { OS?: string; Architecture?: string }) =>
    (!platform.OS || platform.OS === OS) &&
    (!platform.Architecture || goArchitecture(platform.Architecture) === goArchitecture(Architecture));
  return Constraints.every((rule) => satisfies(node, rule)) && (Platforms.length === 0 || Platforms.some(runsOn));
}

/** Nodes name their processor as the kernel does, and images as Go does. */
function goArchitecture(name = ''): string {
  return { x86_64: 'amd64', aarch64: 'arm64' }[name] ?? name;
}

function satisfies(node: Node, constraint: string): boolean {
  const { key, isEqual, value: wanted } = parseConstraint(constraint);
  if (key.toLowerCase() === 'node.ip') return isInRange(node.Status.Addr ?? '', wanted) === isEqual;
  const actual = attributeOf(node, key);
  return actual !== undefined && (actual.toLowerCase() === wanted.toLowerCase()) === isEqual;
}

/** Nothing for a key that Swarm does not know, which no node satisfies. */
function attributeOf({ ID, Spec, Description }: Node, key: string): string | undefined {
  const [, owner, label] = /^(node|engine)\.labels\.(.+)$/i.exec(key) ?? [];
  if (owner && label)
    return (owner.toLowerCase() === 'node' ? Spec.Labels : Description?.Engine?.Labels)?.[label] ?? '';
  return {
    'node.id': ID,
    'node.hostname': Description?.Hostname ?? '',
    'node.role': Spec.Role ?? '',
    'node.platform.os': Description?.Platform?.OS ?? '',
    'node.platform.arch': Description?.Platform?.Architecture ?? '',
  }[key.toLowerCase()];
}

export type Constraint = { key: string; isEqual: boolean; value: string };

export function parseConstraint(text: string): Constraint {
  const [, key = '', operator, value = ''] = /^\s*(.*?)\s*(==|!=)\s*(.*?)\s*$/.exec(text) ?? [];
  return { key, isEqual: operator === '==', value };
}
