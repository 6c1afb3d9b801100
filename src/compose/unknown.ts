import { ImkaError } from '../input/errors.ts';
import { isObject, type Json, type JsonObject, type Path } from '../input/json.ts';
import type { Node } from './node.ts';
import type { StackFile } from './stack-file.ts';
import { asValue } from './substitute.ts';

// A placeholder is no duration, path or keyword. So the pieces of a file that hold one are set aside while the rest is
// read and checked, and are then put back as they were written. Such a stack can be shown and compared, but not deployed.

/** A value, or an item of a list, that holds a placeholder. */
export interface UnknownPiece {
  path: Path;
  written: Json;
}

type IsUnknown = (text: string) => boolean;

const SECTIONS = ['services', 'networks', 'volumes', 'configs', 'secrets'];

/** The keys of a service or a resource below which any text is valid. */
const TAKES_ANY_TEXT =
  /^(image|entrypoint|command|environment|hostname|user|sysctls|content|(deploy\.)?labels|healthcheck\.test|(configs|secrets)\.\d+\.(uid|gid|target))$/;

/** The entries of `include` and `extends` that cannot be followed, since they hold a placeholder. */
export class Unfollowed {
  readonly references: Node[] = [];

  constructor(private readonly isUnknown?: IsUnknown) {}

  skips(reference: Node): boolean {
    if (!this.isUnknown?.(JSON.stringify(jsonOf(reference)))) return false;
    this.references.push(reference);
    return true;
  }

  /** A service may have its image from a file that was not read. */
  withImages(root: Node): Node {
    const services = root.get('services');
    if (!services || this.references.length === 0) return root;
    const withImage = (service: Node) =>
      service.kind !== 'map' || service.get('image') || service.get('build')
        ? service
        : service.with(new Map(service.entries).set('image', service.with(asValue('unknown'))));
    const entries = [...services.entries].map(([name, service]) => [name, withImage(service)] as const);
    return root.with(new Map(root.entries).set('services', services.with(new Map(entries))));
  }
}

/** The tree without the pieces that hold a placeholder, which are added to `pieces`. */
export function setAside(root: Node, isUnknown: IsUnknown, pieces: UnknownPiece[]): Node {
  const takesAnyText = (path: Path) => TAKES_ANY_TEXT.test(path.slice(2).join('.')) && !isContentVariable(path);

  const holdsUnknown = (node: Node, path: Path): boolean => {
    if (takesAnyText(path)) return false;
    if (node.kind === 'scalar') return isUnknown(textOf(node));
    return childrenOf(node).some(([step, child]) => isUnknown(String(step)) || holdsUnknown(child, [...path, step]));
  };

  const without = (node: Node, path: Path): Node | undefined => {
    if (!holdsUnknown(node, path)) return node;
    const isPiece = node.kind === 'scalar' || typeof path.at(-1) === 'number';
    if (isPiece) return void pieces.push({ path, written: jsonOf(node) });

    const children = childrenOf(node).filter(([step]) => !isUnknown(String(step)));
    const kept = children.flatMap(([step, child]): [string, Node][] => {
      const rest = without(child, [...path, step]);
      if (rest) return [[String(step), rest]];
      // A config or secret needs some content, and this one changes with the placeholder.
      return isSourceOfContent([...path, step]) ? [['content', child]] : [];
    });
    return node.with(node.kind === 'list' ? kept.map(([, item]) => item) : new Map(kept));
  };

  const sections = [...root.entries].map(([key, node]): [string, Node] => [
    key,
    SECTIONS.includes(key) ? (without(node, [key]) ?? node) : node,
  ]);
  return root.with(new Map(sections));
}

/** The file with the pieces in their places again. */
export function putBack(file: StackFile, pieces: UnknownPiece[]): StackFile {
  if (pieces.length === 0) return file;
  const whole = structuredClone(file);
  for (const { path, written } of pieces) {
    const [section = '', name = '', ...steps] = path;
    const entries: Json | undefined = (whole as JsonObject)[section];
    const entry = isObject(entries) ? entries[name] : undefined;
    if (isObject(entry)) insert(entry, steps, written);
  }
  return whole;
}

function insert(parent: JsonObject, [step = '', ...rest]: Path, written: Json): void {
  const key = String(step);
  const member = parent[key];
  const [next] = rest;
  if (typeof next === 'string') return insert((parent[key] = isObject(member) ? member : {}), rest, written);

  if (key === 'networks' && typeof written === 'string') {
    parent[key] = { ...(isObject(member) && member), [written]: null };
  } else if (next !== undefined || key in LONG_FORMS) {
    const items = Array.isArray(member) ? member : [];
    parent[key] = items.toSpliced(next ?? 0, 0, LONG_FORMS[key]?.(written) ?? written);
  } else parent[key] = written;
}

/** What reads a stack file expects maps in these lists. */
const LONG_FORMS: Record<string, (written: Json) => JsonObject> = {
  ports: (written) => (isObject(written) ? written : { target: written }),
  configs: (written) => (isObject(written) ? written : { source: written }),
  secrets: (written) => (isObject(written) ? written : { source: written }),
  volumes: (written) => ({
    type: 'bind',
    ...(typeof written === 'string' ? mountOf(written) : (written as JsonObject)),
  }),
};

function mountOf(written: string): JsonObject {
  // The colon in a placeholder does not separate.
  const [source = '', target, options = ''] = written.split(/:(?![\w.-]*>)/);
  if (target === undefined) return { type: 'volume', target: source };
  const type = /^\w[\w.-]*$/.test(source) ? 'volume' : 'bind';
  return { type, source, target, read_only: options.split(',').includes('ro') || undefined };
}

function isSourceOfContent([section, , key, deeper]: Path): boolean {
  const isObjectKey = (section === 'configs' || section === 'secrets') && deeper === undefined;
  return isObjectKey && (key === 'file' || key === 'environment' || key === 'external');
}

function isContentVariable(path: Path): boolean {
  return isSourceOfContent(path) && path[2] === 'environment';
}

function childrenOf(node: Node): [string | number, Node][] {
  if (node.kind === 'list') return [...node.items.entries()];
  return node.kind === 'map' ? [...node.entries] : [];
}

function jsonOf(node: Node): Json {
  if (node.kind === 'list') return node.items.map(jsonOf);
  if (node.kind === 'map') return Object.fromEntries(node.members.map(([key, member]) => [key, jsonOf(member)]));
  return node.kind === 'null' ? null : textOf(node);
}

/** What is wrong with a text is told when it is read for its use, which it may never be. */
function textOf(node: Node): string {
  try {
    return node.text;
  } catch (error) {
    if (error instanceof ImkaError) return '';
    throw error;
  }
}
