import type { StackFile } from '../compose/index.ts';
import { sha256 } from './names.ts';
import { idOf, kinds, singular, type Kind } from './stack.ts';

/** Makes up the keys under which files stand in the stack file. */
export class Keys {
  private readonly given = new Map<string, string>();
  private readonly taken: Set<string>;

  constructor(file: StackFile) {
    this.taken = new Set(kinds.flatMap((kind) => Object.keys(file[kind] ?? {}).map((key) => idOf({ kind, key }))));
  }

  /** A key that reads like `path`. The same `identity` always gets the same key, and no two share one. */
  keyFor(kind: Kind, path: string, identity: string): string {
    let key = this.given.get(identity);
    if (key) return key;
    key = path.replace(/[^\w.-]+/g, '_').replace(/^[\W_]+|[\W_]+$/g, '') || singular[kind];
    if (this.taken.has(idOf({ kind, key }))) key += `-${sha256(identity).slice(0, 6)}`;
    this.given.set(identity, key);
    this.taken.add(idOf({ kind, key }));
    return key;
  }
}
