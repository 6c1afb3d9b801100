import { mapAll } from '../input/gather.ts';
import { carried, noEffect, translated } from './keys/key.ts';
import { from, type Node } from './node.ts';
import { choose, oneOf, text } from './scalars.ts';
import { append, compact, itemsOf, struct, type Shape } from './shapes.ts';
import type { Port } from './stack-file.ts';

const PROTOCOLS = ['tcp', 'udp', 'sctp'] as const;

const longPort = struct('ports.', {
  target: carried(text),
  published: carried(text),
  protocol: carried(oneOf(...PROTOCOLS)),
  mode: carried(oneOf('ingress', 'host')),
  host_ip: translated(text, 'left out; any but `0.0.0.0` and `::` is [reported or dropped](#ports)'),
  name: noEffect('a stack file gives ports no names'),
  app_protocol: noEffect('Swarm does not look at what a port carries'),
});

type WrittenPort = NonNullable<ReturnType<typeof longPort.read>>;

const LOOPBACK = /^(127\.[\d.]+|\[?::1\]?|localhost)$/;

/** An item of `ports` that names an address. It is reported once it is known whether the port is published at all. */
interface Binding {
  node: Node;
  /** As `5432/tcp`. */
  name: string;
  isLoopback: boolean;
}

const bindings = new WeakMap<Port, Binding>();

export const ports: Shape<Port[]> = {
  keys: longPort.keys,
  merge: append,
  read(node) {
    const all = mapAll(itemsOf(node), readItem).flat();
    return all.length ? all : undefined;
  },
};

function readItem(node: Node): Port[] {
  const written = node.kind === 'scalar' ? readShort(node) : (longPort.read(node) ?? {});
  if (!written) return [];
  const expanded = expand(written, node).map((port) => from(node, port));
  const { host_ip: address, published, target, protocol = 'tcp' } = written;
  if (address && !['0.0.0.0', '::', '[::]'].includes(address)) {
    const binding = { node, name: `${published || target}/${protocol}`, isLoopback: LOOPBACK.test(address) };
    for (const port of expanded) bindings.set(port, binding);
  }
  return expanded;
}

/** Leaves each port once, and reports those with an address. Returns the items that `dropsLoopback` has left out. */
export function publishPorts(keys: { ports?: Port[] }, dropsLoopback = false): Node[] {
  const unique = new Map<string, Port>();
  const dropped = new Set<Node>();
  for (const port of keys.ports ?? []) {
    const binding = bindings.get(port);
    if (binding?.isLoopback && dropsLoopback) {
      const message = `ports: the loopback port ${binding.name} is left out, since Swarm would open it to everyone`;
      binding.node.remark(
        'dropped-port',
        message,
        "the stack's services still reach it; a proxy has to join their network",
      );
      dropped.add(binding.node);
      continue;
    }
    if (binding) remarkAddress(binding);
    unique.set(`${port.published}:${port.target}/${port.protocol}`, port);
  }
  keys.ports = unique.size ? [...unique.values()] : undefined;
  return [...dropped];
}

function remarkAddress({ node, name, isLoopback }: Binding): void {
  const fixes = [
    "drop the port: the stack's services reach it without",
    isLoopback && '--drop-loopback-ports drops every port of 127.0.0.1 and ::1',
    'to open this one to everyone, leave out its address',
  ];
  const message = `ports: Swarm ignores the address, and opens the port ${name} to everyone`;
  node.remark('host-ip-port', message, fixes.filter(Boolean).join('\n'));
}

/** `[[address:]published:]target[/protocol]` */
function readShort(node: Node): WrittenPort | undefined {
  if (node.text === '') return undefined;
  const [mapping = '', ...protocol] = node.text.trim().split('/');
  const parts = mapping.split(':');
  const [target, published] = [parts.pop(), parts.pop()];
  if (/^[\d-]+$/.test(parts.join(':'))) throw node.error('there are three ports', 'write it like "8080:80"');
  return {
    target,
    published,
    host_ip: parts.join(':'),
    protocol: choose(protocol.join('/') || 'tcp', PROTOCOLS, node),
  };
}

function expand(written: WrittenPort, node: Node): Port[] {
  const { protocol = 'tcp', mode = 'ingress' } = written;
  if (!written.target) throw node.error("the container's port is missing", 'write it like "8080:80", or give a target');
  const targets = rangeOf(written.target, node);
  const published = written.published && written.published !== '0' ? rangeOf(written.published, node) : [];
  if (targets.length === 1 && published.length > 1) {
    const message = 'ports: Swarm publishes every port of the range, where Compose picks one for each container';
    node.remark('approximated', message, 'publish one port: Swarm spreads its connections over the replicas');
    return targets.flatMap((target) => published.map((port) => ({ target, published: port, protocol, mode })));
  }
  if (published.length && published.length !== targets.length) {
    throw node.error('the two ranges of ports differ in length', 'write it like "8000-8002:80-82"');
  }
  return targets.map((target, index) => compact({ target, published: published[index], protocol, mode }));
}

function rangeOf(written: string, node: Node): number[] {
  const [, start, end = start] = /^(\d+)(?:-(\d+))?$/.exec(written) ?? [];
  const [first, last] = [Number(start), Number(end)];
  if (first >= 1 && first <= last && last <= 65_535) {
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  }
  throw node.error(`"${written}" is not a port or a range of ports`, 'use numbers from 1 to 65535, like "8080:80"');
}
