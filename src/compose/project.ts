import { dirname, join } from 'node:path';
import type { Environment } from '../input/environment.ts';
import type { FrameFiles } from '../frame/files.ts';
import { limits } from '../input/limits.ts';
import type { Text } from '../input/source.ts';
import { readDocuments, overlay, type Setting } from './documents.ts';
import { readEnvEntries } from './env-file.ts';
import { Extensions } from './extends.ts';
import { carried } from './keys/key.ts';
import { top } from './keys/top.ts';
import type { Node } from './node.ts';
import { path, scalar } from './scalars.ts';
import { itemsOf, listOf, merge, struct } from './shapes.ts';
import { variableOf } from './substitute.ts';
import type { Unfollowed } from './unknown.ts';

const localPath = scalar((written, node) => {
  if (!/^([a-z+]+:\/\/|git@)/.test(written)) return path.read(node);
  throw node.error('only local files can be included', 'copy the file into the repository');
});

const longInclude = struct('include.', {
  path: carried(listOf(localPath)),
  project_directory: carried(path),
  env_file: carried(listOf(path)),
});

/** Makes one tree of several files, with `include` and `extends` resolved. */
export class Project {
  private readonly extensions: Extensions;
  private readonly included = new Set<string>();
  /** Of the files that the user named, before they are merged. */
  documents: Node[] = [];

  constructor(
    private readonly reader: FrameFiles,
    private readonly unfollowed: Unfollowed,
  ) {
    this.extensions = new Extensions(reader, unfollowed);
  }

  load(files: { text: Text; setting: Setting }[], rules: 'frame' | 'compose', trail: string[] = []): Node | undefined {
    const documents: Node[] = [];
    for (const { text, setting } of files) documents.push(...readDocuments(text, setting, documents[0]?.file.format));
    if (trail.length === 0) this.documents = documents;
    if (documents.length === 0) return undefined;
    if (rules === 'frame') return this.resolve(documents.reduce(overlay), undefined, trail);
    return documents.reduce<Node | undefined>(
      (earlier, document) => merge(earlier, this.resolve(document, earlier, trail), top),
      undefined,
    );
  }

  private resolve(document: Node, earlier: Node | undefined, trail: string[]): Node {
    let included: Node | undefined;
    for (const item of itemsOf(document.get('include'))) {
      const next = this.include(item, trail);
      if (!next) continue;
      for (const [name, service] of next.get('services')?.members ?? []) {
        const first = included?.get('services')?.get(name);
        if (first) throw service.error(`${first.place.file}, which is included too, has this service`, 'rename one');
      }
      included = merge(included, next, top);
    }
    return merge(included, this.extensions.resolve(document, [included, earlier]), top);
  }

  private include(item: Node, trail: string[]): Node | undefined {
    if (this.unfollowed.skips(item)) return undefined;
    const written = item.kind === 'scalar' ? { path: listOf(localPath).read(item) } : longInclude.read(item);
    const [main] = written?.path ?? [];
    if (!written?.path || !main) throw item.error('the path is missing', 'name a Compose file');
    if (trail.includes(main) || trail.length >= limits.nesting) {
      const cycle = [...trail.slice(Math.max(trail.indexOf(main), 0)), main].map((step) => this.reader.nameOf(step));
      throw item.error(`files include each other: ${cycle.join(' → ')}`, 'remove one of the includes');
    }
    // Two files may well include the same third.
    const identity = JSON.stringify(written);
    if (this.included.has(identity)) return undefined;
    this.included.add(identity);

    const folder = written.project_directory ?? dirname(main);
    const dotEnv = join(folder, '.env');
    const envFiles = written.env_file ?? (this.reader.kindOf(dotEnv, item.place) === 'file' ? [dotEnv] : []);
    const setting = {
      folder,
      rendered: false,
      environment: this.environmentOf(envFiles, item),
      remarks: item.file.remarks,
    };
    const files = written.path.map((file) => ({ text: this.reader.readSource(file, item.place), setting }));
    const root = this.load(files, 'compose', [...trail, main]);
    return root?.with(new Map(root.members.filter(([key]) => key !== 'name')));
  }

  /** An included file's own variables are defaults: those of the including file win. */
  private environmentOf(envFiles: string[], item: Node): Environment {
    const { environment, remarks } = item.file;
    const own = new Map<string, string>();
    const valueOf = (name: string) => variableOf(environment, name) ?? own.get(name);
    for (const file of envFiles) {
      const source = this.reader.readEnvFile(file, item.place);
      for (const { name, value } of readEnvEntries(source, 'compose', valueOf, remarks)) {
        if (value) own.set(name, value.text);
      }
    }
    return { ...Object.fromEntries(own), ...environment };
  }
}
