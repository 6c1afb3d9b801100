import type { Port } from '../../compose/stack-file.ts';
import { formatPlace, ImkaError, type Place } from '../../input/errors.ts';
import { formatPath } from '../../input/json.ts';
import type { RenderedStack } from '../rendered.ts';
import type { WantedStack } from './stacks.ts';

interface PublishedPort {
  owner: WantedStack;
  port: Port;
  path: string;
  place?: Place;
  /** The number comes from a secret value. */
  isHidden: boolean;
}

/** Swarm would give the port to whichever stack came first, and fail the other half-way. */
export function checkPorts(stacks: (WantedStack & RenderedStack)[]): void {
  if (stacks.length < 2) return;
  const taken = new Map<string, PublishedPort[]>();
  for (const wanted of stacks.flatMap(publishedPortsOf)) {
    const id = `${wanted.port.published}/${wanted.port.protocol}`;
    const earlier = taken.get(id) ?? [];
    const rival = earlier.find((other) => other.owner !== wanted.owner && !mayShare(other, wanted));
    if (rival) throw conflict(id, rival, wanted);
    taken.set(id, [...earlier, wanted]);
  }
}

function publishedPortsOf(owner: WantedStack & RenderedStack): PublishedPort[] {
  const { stack, compose } = owner.rendering;
  return Object.entries(stack.file.services).flatMap(([name, { ports = [] }]) => {
    const at = ['services', name, 'ports'];
    const shown = (stack.shownFile ?? stack.file).services[name]?.ports ?? [];
    return ports
      .filter(({ published }) => published)
      .map((port) => {
        const isHidden = !shown.some(({ published }) => published === port.published);
        return { owner, port, path: formatPath(at), place: compose.placeOf(at), isHidden };
      });
  });
}

function areOnHosts(...ports: PublishedPort[]): boolean {
  return ports.every(({ port }) => port.mode === 'host');
}

/** In host mode each node has the port once, and only the user knows that the two never meet on one. */
function mayShare(...ports: PublishedPort[]): boolean {
  return areOnHosts(...ports) && ports.some(({ owner }) => owner.options.allow?.includes('shared-port'));
}

function conflict(id: string, first: PublishedPort, second: PublishedPort): ImkaError {
  const port = first.isHidden || second.isHidden ? 'the same port' : `the port ${id}`;
  const where = first.place ? formatPlace(first.place) : first.path;
  const onHosts = areOnHosts(first, second);
  const hints = [
    `${first.owner.stack} publishes it at ${where}; give one of them another port`,
    ...(onHosts ? ['if they never run on the same node, pass --allow shared-port'] : []),
  ];
  const cause = `${first.owner.stack} and ${second.owner.stack} both publish ${port}`;
  return new ImkaError(`${second.path}: ${cause}${onHosts ? ' [shared-port]' : ''}`, {
    place: second.place ?? second.owner.place,
    hint: hints.join('\n'),
    published: { message: cause, hint: 'give one of them another port' },
  });
}
