import type { Text } from '../input/source.ts';
import type { YamlNode } from '../input/yaml-tree.ts';
import { parseYaml } from '../input/yaml.ts';
import { serviceKeys } from './keys/service.ts';
import { top } from './keys/top.ts';
import { Node, type ComposeFile, type Format } from './node.ts';

export type Setting = Omit<ComposeFile, 'text' | 'format'>;

/** The documents of a file, each with its services under `services`. One without a `version` takes `format`. */
export function readDocuments(text: Text, setting: Setting, format: Format = 'specification'): Node[] {
  return parseYaml(text).map((yaml) => {
    const rootAs = (format: Format) => new Node({ ...setting, text, format }, yaml);
    const root = rootAs(formatOf(rootAs(format), yaml));
    if (root.file.format !== 1) return root;
    const services = root.members.filter(([name, node]) => !name.startsWith('x-') && !isVersion(name, node));
    return root.with(new Map([['services', root.with(new Map(services))]]));
  });
}

function isVersion(name: string, node: Node): boolean {
  return name === 'version' && node.kind !== 'map';
}

function formatOf(root: Node, yaml: YamlNode): Format {
  if (yaml.kind !== 'map') throw root.error('this is not a Compose file', 'it should be a map with the key "services"');
  const version = root.get('version');
  const written = version?.kind === 'scalar' ? version.text : '';
  const [, number = '', suffix = 'v1'] = /^(.*?)(?:-?imka\/(.*))?$/s.exec(written) ?? [];
  if (version && suffix !== 'v1') throw version.error(`imka/${suffix} is not known`, 'use -imka/v1, or upgrade imka');
  if (/^2(\.|$)/.test(number)) return 2;
  if (/^3(\.|$)/.test(number)) return 3;
  // In format 1 a service may itself be called "services".
  const hasSection = root.entries.has('services') && root.get('services')?.get('image')?.kind !== 'scalar';
  if (!hasSection && root.members.some(isService)) return 1;
  return root.file.format === 1 ? 'specification' : root.file.format;
}

function isService([name, node]: [string, Node]): boolean {
  if (name.startsWith('x-') || node.kind !== 'map') return false;
  if (Object.hasOwn(top.keys ?? {}, name)) return node.get('image')?.kind === 'scalar';
  return [...node.entries].some(([key, value]) => Object.hasOwn(serviceKeys, key) && !value.get('image'));
}

/** How the templates of a frame merge: maps merge, while anything else, and an empty map, replaces. */
export function overlay(base: Node | undefined, over: Node): Node {
  if (base?.kind !== 'map' || base.isAbsent || over.kind !== 'map' || over.mergeTag) return over;
  const isRoot = !over.parent;
  if (over.entries.size === 0 && !isRoot) return over;
  const entries = new Map(base.entries);
  for (const [key, node] of over.entries) {
    // A section whose loop ran no times must not take the other templates' entries with it.
    if (!isRoot || node.kind !== 'null' || node.mergeTag) entries.set(key, overlay(entries.get(key), node));
  }
  return over.with(entries);
}
