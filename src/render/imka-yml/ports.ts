import type { Port } from '../../compose/stack-file.ts';
import { formatPlace, ImkaError, type Place } from '../../input/errors.ts';
import { formatPath } from '../../input/json.ts';
import type { Rendering } from '../rendering.ts';
import type { Member } from './members.ts';

interface PublishedPort {
  member: Member;
  port: Port;
  path: string;
  place?: Place;
  /** The number comes from a secret value. */
  isHidden: boolean;
}

/** Swarm would give the port to whichever stack came first, and fail the other half-way. */
export function checkPorts(stacks: { member: Member; rendering: Rendering }[]): void {
  const taken = new Map<string, PublishedPort[]>();
  for (const wanted of stacks.flatMap(({ member, rendering }) => publishedPortsOf(member, rendering))) {
    const id = `${wanted.port.published}/${wanted.port.protocol}`;
    const earlier = taken.get(id) ?? [];
    const rival = earlier.find((other) => other.member !== wanted.member && !mayShare(other, wanted));
    if (rival) throw conflict(id, rival, wanted);
    taken.set(id, [...earlier, wanted]);
  }
}

function publishedPortsOf(member: Member, { stack, compose }: Rendering): PublishedPort[] {
  return Object.entries(stack.file.services).flatMap(([name, { ports = [] }]) => {
    const at = ['services', name, 'ports'];
    const shown = (stack.shownFile ?? stack.file).services[name]?.ports ?? [];
    return ports
      .filter(({ published }) => published)
      .map((port) => {
        const isHidden = !shown.some(({ published }) => published === port.published);
        return { member, port, path: formatPath(at), place: compose.placeOf(at), isHidden };
      });
  });
}

function areOnHosts(...ports: PublishedPort[]): boolean {
  return ports.every(({ port }) => port.mode === 'host');
}

/** In host mode each node has the port once, and only the user knows that the two never meet on one. */
function mayShare(...ports: PublishedPort[]): boolean {
  return areOnHosts(...ports) && ports.some(({ member }) => member.options.allow?.includes('shared-port'));
}

function conflict(id: string, first: PublishedPort, second: PublishedPort): ImkaError {
  const port = first.isHidden || second.isHidden ? 'the same port' : `the port ${id}`;
  const where = first.place ? formatPlace(first.place) : first.path;
  const onHosts = areOnHosts(first, second);
  const hints = [
    `${first.member.stack} publishes it at ${where}; give one of them another port`,
    ...(onHosts ? ['if they never run on the same node, pass --allow shared-port'] : []),
  ];
  const cause = `${first.member.stack} and ${second.member.stack} both publish ${port}`;
  return new ImkaError(`${second.path}: ${cause}${onHosts ? ' [shared-port]' : ''}`, {
    place: second.place ?? second.member.field.place,
    hint: hints.join('\n'),
  });
}
