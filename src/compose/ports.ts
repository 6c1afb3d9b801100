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
  host_ip: translated(text, 'left out; any but `0.0.0.0` and `::` is reported as `host-ip-port`'),
  name: noEffect('a stack file gives ports no names'),
  app_protocol: noEffect('Swarm does not look at what a port carries'),
});

type WrittenPort = NonNullable<ReturnType<typeof longPort.read>>;

export const ports: Shape<Port[]> = {
  keys: longPort.keys,
  merge: append,
  read(node) {
    const unique = new Map<string, Port>();
    for (const item of itemsOf(node)) {
      const written = item.kind === 'scalar' ? readShort(item) : (longPort.read(item) ?? {});
      for (const port of written ? expand(written, item) : []) {
        unique.set(`${port.published}:${port.target}/${port.protocol}`, from(item, port));
      }
    }
    return unique.size ? [...unique.values()] : undefined;
  },
};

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
  const { protocol = 'tcp', mode = 'ingress', host_ip: address } = written;
  if (!written.target) throw node.error("the container's port is missing", 'write it like "8080:80", or give a target');
  if (address && !['0.0.0.0', '::', '[::]'].includes(address)) {
    const hint = 'stop publishing the port and reach it over a network of the stack, or drop the address';
    node.remark('host-ip-port', 'ports: Swarm ignores the address and opens the port to everyone', hint);
  }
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
