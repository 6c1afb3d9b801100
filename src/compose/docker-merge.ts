import type { Node } from './node.ts';
import type { Draft } from './service.ts';
import { asMap, itemsOf } from './shapes.ts';

// imka merges files by Compose's rules. These are the places where `docker stack deploy -c a -c b` does otherwise.
// They compare what was typed, since a value that a later file replaces must draw no complaint by being read.

export function remarkDockerMerge(documents: Node[], drafts: Map<string, Draft>): void {
  for (const [index, over] of documents.entries()) {
    const earlier = documents.slice(0, index);
    if (earlier.some(({ file }) => file.text === over.file.text)) {
      const message = 'this document takes effect, though docker stack deploy reads only the first of a file';
      if (over.file.format === 3) over.remark('unlike-docker', message, 'join the documents, or remove this one');
      continue;
    }
    for (const base of earlier) compareDocuments(base, over, drafts);
  }
}

function compareDocuments(base: Node, over: Node, drafts: Map<string, Draft>): void {
  const { remarks } = over.file;
  for (const [name, before, after] of shared(base.get('services'), over.get('services'))) {
    remarks.about(name, () => {
      compareServices(before, after);
      comparePorts(after, drafts.get(name));
    });
  }
  for (const section of ['networks', 'volumes', 'configs', 'secrets']) {
    for (const [name, before, after] of shared(base.get(section), over.get(section))) {
      if (before.kind !== 'map' || before.members.every(([key]) => after.get(key))) continue;
      remarks.about(name, () => remark(after, section, 'the earlier keys of the entry stay', 'drops them'));
    }
  }
}

/** Docker takes `false` and an empty text for "not given". */
const RESETTABLE = ['tty', 'init', 'read_only', 'stdin_open', 'user', 'working_dir', 'hostname', 'stop_signal'];

function compareServices(base: Node, over: Node): void {
  const isOff = (node: Node) => node.kind === 'scalar' && /^(false|no|off|)$/i.test(node.spelling);
  for (const [key, before, after] of shared(base, over)) {
    if (RESETTABLE.includes(key) && isOff(after) && !isOff(before)) {
      remark(after, key, 'the later file turns it off', 'keeps the earlier value');
    }
    if (key === 'healthcheck' && before.get('test') && after.get('test')) {
      remark(after.near('test'), 'healthcheck.test', 'the later test replaces the earlier', 'joins the two');
    }
    if (key === 'extra_hosts' && hostsOf(after).some((host) => hostsOf(before).includes(host))) {
      remark(after, key, "a host's later address replaces the earlier", 'keeps both');
    }
    if ((key === 'configs' || key === 'secrets') && isRetargeted(before, after)) {
      remark(after, key, 'a source is mounted at both targets', 'keeps only the later');
    }
    if (key === 'networks' && shared(asMap(before), asMap(after)).some(([, ...both]) => both.every(hasAliases))) {
      remark(after, key, 'the aliases of both files stay', 'keeps only the later');
    }
  }
}

/** Docker tells the ports of a merged service apart by the published number alone. */
function comparePorts(over: Node, draft: Draft | undefined): void {
  const ports = draft?.keys.ports ?? [];
  if (new Set(ports.map(({ published }) => published)).size === ports.length) return;
  remark(over.near('ports'), 'ports', 'all ports stay', 'keeps one for each published number');
}

function hasAliases(attachment: Node): boolean {
  return attachment.get('aliases') !== undefined;
}

function hostsOf(node: Node): string[] {
  if (node.kind === 'map') return [...node.entries.keys()];
  return itemsOf(node).map((item) => item.spelling.replace(/[=:].*/s, ''));
}

function isRetargeted(before: Node, after: Node): boolean {
  const referencesOf = (list: Node) =>
    itemsOf(list).map((item) => ({ source: item.near('source').spelling, target: item.get('target')?.spelling }));
  const earlier = referencesOf(before);
  return referencesOf(after).some(({ source, target }) =>
    earlier.some((other) => other.source === source && other.target !== target),
  );
}

/** The entries that both maps have. A merge tag means that the file was not written for Docker. */
function shared(base: Node | undefined, over: Node | undefined): [string, Node, Node][] {
  if (base?.kind !== 'map' || over?.kind !== 'map') return [];
  return over.members.flatMap(([key, after]): [string, Node, Node][] => {
    const before = base.get(key);
    return before && !after.mergeTag ? [[key, before, after]] : [];
  });
}

function remark(node: Node, key: string, ours: string, dockers: string): void {
  const message = `${key}: ${ours}, as in Compose, where docker stack deploy ${dockers}`;
  node.remark('unlike-docker', message, 'put !override before the later value, and give there all that should stay');
}
