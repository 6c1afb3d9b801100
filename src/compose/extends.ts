import { dirname } from 'node:path';
import type { Environment } from '../input/environment.ts';
import type { FrameFiles } from '../frame/files.ts';
import { mapAll } from '../input/gather.ts';
import { limits } from '../input/limits.ts';
import { didYouMean } from '../input/suggest.ts';
import { readDocuments } from './documents.ts';
import { carried } from './keys/key.ts';
import { service as serviceShape } from './keys/service.ts';
import { top } from './keys/top.ts';
import type { Node } from './node.ts';
import { path, text } from './scalars.ts';
import { merge, struct } from './shapes.ts';
import type { Unfollowed } from './unknown.ts';

const longExtends = struct('extends.', { service: carried(text), file: carried(path) });

/** The documents in which an `extends` without a `file` looks, the nearest first. */
type Scope = (Node | undefined)[];

export class Extensions {
  private readonly files = new Map<Environment, Map<string, Node | undefined>>();
  private readonly extended = new Map<Node, Node>();

  constructor(
    private readonly reader: FrameFiles,
    private readonly unfollowed: Unfollowed,
  ) {}

  /** The document with each of its services merged over the one that it extends. */
  resolve(document: Node, outer: Scope): Node {
    const services = document.get('services');
    if (!services) return document;
    const scope = [document, ...outer];
    const resolved = mapAll(services.entries, ([name, node]) => [name, this.extend(node, scope, [])] as const);
    return document.with(new Map(document.entries).set('services', services.with(new Map(resolved))));
  }

  private extend(service: Node, scope: Scope, trail: Node[]): Node {
    const reference = service.get('extends');
    if (!reference) return service;
    const known = this.extended.get(service);
    if (known) return known;
    if (trail.includes(service)) throw cycleError([...trail.slice(trail.indexOf(service)), service], reference);
    if (trail.length >= limits.nesting) {
      throw reference.error(`services extend deeper than the limit of ${limits.nesting} levels`, 'shorten the chain');
    }

    const own = service.with(new Map([...service.entries].filter(([key]) => key !== 'extends')));
    if (this.unfollowed.skips(reference)) return own;
    const { service: name, file } =
      reference.kind === 'scalar' ? { service: reference.text } : (longExtends.read(reference) ?? {});
    if (!name) throw reference.error('the service is missing', 'name the service to extend');
    const home = file ? [this.load(file, reference)] : scope;
    const base = home.map((document) => document?.get('services')?.get(name)).find(Boolean);
    if (!base) {
      const names = home.flatMap((document) => [...(document?.get('services')?.entries.keys() ?? [])]);
      const where = file ? this.reader.nameOf(file) : 'this file';
      throw reference.error(`${where} has no service "${name}"`, didYouMean(name, names) ?? 'name one that it has');
    }

    const inherited = this.extend(base, home, [...trail, service]);
    const result = serviceShape.merge?.(inherited, own) ?? own;
    this.extended.set(service, result);
    return result;
  }

  private load(file: string, reference: Node): Node | undefined {
    const { environment, remarks, format } = reference.file;
    const files = this.files.get(environment) ?? new Map<string, Node | undefined>();
    this.files.set(environment, files);
    if (!files.has(file)) {
      const source = this.reader.readSource(file, reference.near('file').place);
      const documents = readDocuments(source, { folder: dirname(file), rendered: false, environment, remarks }, format);
      files.set(file, documents.length ? documents.reduce((base, over) => merge(base, over, top)) : undefined);
    }
    return files.get(file);
  }
}

function cycleError(cycle: Node[], reference: Node): Error {
  const spansFiles = new Set(cycle.map((service) => service.place.file)).size > 1;
  const names = cycle.map((service) => `${service.path.at(-1)}${spansFiles ? ` (${service.place.file})` : ''}`);
  return reference.error(`services extend each other: ${names.join(' → ')}`, 'remove one of the extends');
}
