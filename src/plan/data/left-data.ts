// What is said of a service that would leave its data.
import type { LeftData } from '../changes.ts';
import type { Warning } from '../warning.ts';

type Quote = (text: string) => string;

export const troubles = { down: 'is down', gone: 'has left the swarm', drained: 'is drained', paused: 'is paused' };

/** One sentence. It does without the names of nodes where they are left out. */
export function describeLeftData(left: LeftData, quote: Quote = String): string {
  const [service, volume] = [quote(left.service), quote(left.volume)];
  const data = `the ${left.volume.startsWith('/') ? 'folder' : 'volume'} ${volume}`;
  const from = left.from?.map(quote).join(', ') || 'its node';
  const to = left.to?.map(quote).join(' or ') || 'another node';
  switch (left.for) {
    case 'node':
      if (left.trouble) return `${service} has its data in ${data} on ${from}, which ${troubles[left.trouble]}`;
      if (left.isGoingBack)
        return `${service} would go back to the earlier copy of ${data} on ${to}, and leave what it has stored on ${from}`;
      return `${service} would move to ${to}, and leave its data in ${data} on ${from}`;
    case 'placement':
      return `${service} has a new constraint, and would leave its data in ${data} if its node does not meet it`;
    case 'replicas':
      return `${service} would start further tasks on ${to}, without its data in ${data} on ${from}`;
    case 'unknown':
      return `${service} has its data in ${data} on a node that Swarm no longer remembers, and could start without it`;
    case 'volume':
      return `${service} would start on ${left.to?.length ? to : 'another volume'}, and leave its data in ${data}`;
    case 'folder':
      return `${service} would look for its files in another place, and not find its data in ${data}`;
    case 'none':
      return `${service} would no longer mount ${data}, which has its data`;
  }
}

/** A new constraint may well hold for the node, which only the swarm can tell. So that is a line, and no finding. */
export function leftDataWarnings(all: LeftData[], stack: string): Warning[] {
  return all
    .filter((left) => left.for !== 'placement' && (left.protected || left.isStale || !left.isGoingBack))
    .map((left) => ({
      rule: 'volume-left-behind',
      at: ['services', left.service, ...placeOf(left)],
      cause: describeLeftData(left),
      hint: wayOut(left, stack),
      isCertain: left.protected || left.isStale,
      isFinal: left.isStale,
    }));
}

function placeOf({ for: reason, trouble }: LeftData): string[] {
  if (reason === 'replicas') return ['deploy', 'replicas'];
  return reason === 'node' && !trouble ? ['deploy', 'placement'] : ['volumes'];
}

function wayOut(left: LeftData, stack: string): string {
  const { for: reason, volume, from = [], to = [], trouble, obstacle } = left;
  if (obstacle && !trouble) return `--move-volumes cannot take the volume along: ${obstacle}`;
  if (left.isStale && reason === 'node') {
    const isReadable = trouble !== 'down' && trouble !== 'gone';
    const fix = isReadable ? 'pass --move-volumes to replace it' : 'give the volume a new name, and restore a backup';
    return `no service starts on the stale copy that a move has left; ${fix}`;
  }
  if (trouble) return wayBack(trouble, from[0] ?? '', to);
  if (left.isGoingBack)
    return `imka does not merge the two; to take the newer one along, remove the earlier one and pass --move-volumes`;
  switch (reason) {
    case 'node':
    case 'placement':
      return `keep it where its data is, with a constraint that ${from[0] ?? 'that node'} meets, or pass --move-volumes`;
    case 'replicas':
      return 'keep it at one replica; imka does not copy a volume to the other nodes';
    case 'unknown':
      return `look for it with "docker volume ls" on ${to.join(', ')}, and name that node in a constraint`;
    case 'folder':
      return 'keep the mount point, the subpath and PGDATA as they were, or move the files first';
    case 'volume':
    case 'none':
      if (volume.startsWith('/')) return `mount ${volume} where it was, or copy the data first`;
      return `mount it where it was; a volume that is declared under another key than ${volume.replace(`${stack}_`, '')} needs "name: ${volume}"`;
  }
}

/** The ways out for a service whose home takes no tasks. `others` are the nodes that it could run on. */
export function wayBack(trouble: NonNullable<LeftData['trouble']>, home: string, others: string[]): string {
  if (trouble === 'drained' || trouble === 'paused')
    return `bring it back with "docker node update --availability active ${home}"; on any other node the service starts empty`;
  if (others.includes(home)) return `${home} has joined the swarm anew; if it has kept its disk, the data is there`;
  return `bring ${home} back; on any other node the service starts empty, and needs a backup restored`;
}
