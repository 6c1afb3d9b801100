import { relative, sep } from 'node:path';
import type { Document, YAMLMap } from 'yaml';
import { yaml } from '../input/libraries.cjs';
import type { Conversion } from './binds/convert.ts';
import type { FileReference, Mount } from './stack-file.ts';

/**
 * The text of a Compose file with these conversions written into it, and `volumes` declared. Its comments and anchors
 * stay. Nothing, if the text is not strictly YAML, or an item that has to go is the anchor of an alias elsewhere.
 */
export function rewriteCompose(text: string, conversions: Conversion[], volumes: string[]): string | undefined {
  const lineCounter = new (yaml().LineCounter)();
  // In this schema every scalar is text, so that 0440 and 1.10 are written as they were typed.
  const documents = yaml().parseAllDocuments(text, {
    schema: 'failsafe',
    merge: false,
    uniqueKeys: false,
    lineCounter,
  });
  if (documents.some(({ errors }) => errors.length > 0)) return undefined;
  const texts = documents.map((document, index) => {
    const [first, last] = [document.range[0], document.range[2] - 1].map((offset) => lineCounter.linePos(offset).line);
    const isHere = ({ node: { place } }: Conversion) =>
      (first ?? 0) <= (place.line ?? 0) && (place.line ?? 0) <= (last ?? 0);
    const rewriter = new Rewriter(document);
    rewriter.write(conversions.filter(isHere));
    if (index === 0) for (const key of volumes) rewriter.declareVolume(key);
    if (hasLooseAlias(document)) return undefined;
    return document.toString({ lineWidth: 0, flowCollectionPadding: false });
  });
  return texts.includes(undefined) ? undefined : texts.join('');
}

/** The new volumes that the project's main file has to declare. Format 1 declares none. */
export function volumesToDeclare(conversions: Conversion[]): string[] {
  return conversions.flatMap(({ volume, node }) => (node.file.format === 1 ? [] : (volume?.source ?? [])));
}

function hasLooseAlias(document: Document): boolean {
  let found = false;
  yaml().visit(document, { Alias: (_, alias) => void (found ||= !alias.resolve(document)) });
  return found;
}

class Rewriter {
  constructor(private readonly document: Document) {}

  write(conversions: Conversion[]): void {
    // Services may share a list through an anchor, so all is looked up before anything changes.
    const edits = conversions.map((conversion) => {
      const { path } = conversion.node;
      const servicePath = path.slice(0, -2);
      const list = this.find(path.slice(0, -1));
      const item = path.at(-2) !== 'volumes_from' && yaml().isSeq(list) ? list.items[Number(path.at(-1))] : undefined;
      const inherited = {
        configs: this.itemsAt([...servicePath, 'configs']),
        secrets: this.itemsAt([...servicePath, 'secrets']),
      };
      return { conversion, servicePath, list, item, inherited };
    });

    for (const { conversion, servicePath, list, item, inherited } of edits) {
      const { volume, node } = conversion;
      if (yaml().isSeq(list) && item && list.items.includes(item)) {
        const replacement = volume ? [this.withCommentOf(item, mountText(volume))] : [];
        list.items.splice(list.items.indexOf(item), 1, ...replacement);
      }
      for (const kind of ['configs', 'secrets'] as const) {
        const entries = (conversion[kind] ?? []).map((reference) => entryOf(reference, node.file.folder));
        if (entries.length) this.append(this.ownMap(servicePath), kind, inherited[kind], entries, item);
      }
      if (yaml().isSeq(list) && list.items.length === 0 && !list.anchor)
        this.dropIfOwn(servicePath, node.path.at(-2), list);
    }
  }

  /** Follows aliases and `<<`. */
  private find(path: (string | number)[], start: unknown = this.document.contents): unknown {
    const node = yaml().isAlias(start) ? start.resolve(this.document) : start;
    const [key, ...rest] = path;
    if (key === undefined) return node;
    if (!yaml().isMap(node)) return undefined;
    if (node.has(key)) return this.find(rest, node.get(key, true));
    const merged = node.get('<<', true);
    const sources: unknown[] = yaml().isSeq(merged) ? merged.items : merged ? [merged] : [];
    return sources.map((source) => this.find(path, source)).find(Boolean);
  }

  private itemsAt(path: (string | number)[]): unknown[] {
    const list = this.find(path);
    return yaml().isSeq(list) ? [...list.items] : [];
  }

  /** A service that is only an alias becomes a map that merges it. */
  private ownMap(path: (string | number)[]): YAMLMap {
    const node = this.document.getIn(path, true);
    if (yaml().isMap(node)) return node;
    const map = new (yaml().YAMLMap)();
    map.set('<<', node);
    this.document.setIn(path, map);
    return map;
  }

  private append(service: YAMLMap, key: string, inherited: unknown[], entries: unknown[], replaced: unknown): void {
    const own = service.get(key, true);
    const list = yaml().isSeq(own) ? own : Object.assign(new (yaml().YAMLSeq)(), { items: inherited });
    const has = (entry: unknown) => list.items.some((item) => JSON.stringify(item) === JSON.stringify(entry));
    const fresh = entries.filter((entry) => !has(entry));
    list.items.push(...fresh.map((entry, index) => this.withCommentOf(index ? undefined : replaced, entry)));
    service.set(key, list);
  }

  private dropIfOwn(servicePath: (string | number)[], key: unknown, list: unknown): void {
    const service = this.document.getIn(servicePath, true);
    // Without its own empty list, a service would get that of the map which it merges.
    if (yaml().isMap(service) && service.get(key, true) === list && !service.has('<<')) service.delete(key);
  }

  declareVolume(key: string): void {
    if (!yaml().isMap(this.document.get('volumes', true))) this.document.set('volumes', new (yaml().YAMLMap)());
    this.document.setIn(['volumes', key], new (yaml().YAMLMap)());
  }

  private withCommentOf(original: unknown, value: unknown): unknown {
    const node = this.document.createNode(value);
    const { comment, commentBefore } = yaml().isNode(original) ? original : node;
    return Object.assign(node, { comment, commentBefore });
  }
}

function mountText({ source, target, read_only }: Mount): string {
  return withoutVariables(`${source}:${target}${read_only ? ':ro' : ''}`);
}

function entryOf({ source, target = '', mode = 0o444 }: FileReference, folder: string): string | object {
  const path = withoutVariables(`./${relative(folder, source).replaceAll(sep, '/')}`.replace(/^\.\/\.\./, '..'));
  const [place, digits] = [withoutVariables(target), `0${mode.toString(8)}`];
  if (!`${path}${place}`.includes(':')) return `${path}:${place}:${digits}`;
  return { type: 'imka', source: path, target: place, mode: digits };
}

function withoutVariables(text: string): string {
  return text.replaceAll('$', () => '$$');
}
