import { basename, extname, join, posix, relative, sep } from 'node:path';
import type { Compose, FileObject, FileReference, StackFile, Templating } from '../compose/index.ts';
import type { FrameFiles } from '../frame/files.ts';
import { isWithin } from '../frame/workspace.ts';
import type { Environment } from '../input/environment.ts';
import { ImkaError, type Report } from '../input/errors.ts';
import type { Errors } from '../input/gather.ts';
import { formatPath, type Path } from '../input/json.ts';
import { limits } from '../input/limits.ts';
import { isPlaceholder, similarFile } from '../input/read.ts';
import type { Source } from '../input/source.ts';
import { checkSize } from './check.ts';
import { Keys } from './keys.ts';
import { sha256 } from './names.ts';
import { idOf, kinds, labels, type Content, type Kind, type Stack } from './stack.ts';
import { chooseTemplates } from './templating.ts';

export interface ContentSources {
  stack: string;
  /** The frame's folder. */
  folder: string;
  files: FrameFiles;
  environment: Environment;
  render: (template: Source) => string;
  report: Report;
  /** Takes the mistakes. What has one is left out. */
  errors: Errors;
}

/** A file or folder that has become configs or secrets. A lone file's path is empty. */
type Tree = { key: string; path: string; droppedExtension: string }[];

/** Turns the files and texts that a Compose file names into configs and secrets, and points the services at them. */
export function collectContents(compose: Compose, sources: ContentSources): Stack {
  return new Collector(compose, sources).collect();
}

/** How a secret that CI lacks arrives: as nothing, or as the line end and byte-order mark that a shell writes around it. */
function isBlank(data: Buffer): boolean {
  return /^(\xef\xbb\xbf|\xff\xfe(\r\0)?(\n\0)?)?[ \t\r\n]*$/.test(data.toString('latin1'));
}

/** The path in `path` or `path:target:mode`. */
function typedPath(written = ''): string | undefined {
  return /^(?:[a-z]:\\)?[^:]+/i.exec(written)?.[0];
}

class Collector {
  private readonly contents = new Map<string, Content>();
  private readonly trees = new Map<string, Tree>();
  private readonly keys: Keys;

  constructor(
    private readonly compose: Compose,
    private readonly sources: ContentSources,
  ) {
    this.keys = new Keys(compose.file);
  }

  collect(): Stack {
    const { errors } = this.sources;
    const file: StackFile = { ...this.compose.file, services: {} };
    for (const kind of kinds) {
      const others = Object.entries(file[kind] ?? {}).filter(
        ([key, definition]) => !errors.attempt(() => this.define(kind, key, definition)),
      );
      if (others.length) file[kind] = Object.fromEntries(others);
      else delete file[kind];
    }
    for (const [name, original] of Object.entries(this.compose.file.services)) {
      const service = (file.services[name] = { ...original });
      for (const kind of kinds) {
        const attached = service[kind]?.flatMap(
          (entry, index) => errors.attempt(() => this.attach(kind, entry, ['services', name, kind, index])) ?? [],
        );
        if (attached?.length) service[kind] = attached;
        else delete service[kind];
      }
    }
    return { name: this.sources.stack, file, order: this.compose.order, contents: [...this.contents.values()] };
  }

  /** False for what is not ours to create: an external object, or one that a driver provides. */
  private define(kind: Kind, key: string, definition: FileObject): boolean {
    const { file, content, environment, name: explicitName, template_driver: templateDriver } = definition;
    const generate = definition['x-imka']?.generate;
    if (definition.external || (file ?? content ?? environment ?? generate) === undefined) return false;
    const at = [kind, key];
    const extras = { explicitName, templateDriver, labels: definition.labels };
    if (file !== undefined) {
      this.trees.set(
        idOf({ kind, key }),
        this.read(kind, file, definition.template, [...at, 'file'], { key, ...extras }),
      );
      return true;
    }
    const place = this.compose.placeOf(at);
    if (generate) {
      this.add({ kind, key, source: key, place, data: Buffer.alloc(0), generate, labels: definition.labels });
      return true;
    }
    const text = content ?? this.sources.environment[environment ?? ''];
    if (text === undefined || (kind === 'secrets' && isBlank(Buffer.from(text)))) {
      const cause = environment === undefined ? 'is empty' : `the variable ${environment} is not set, or is empty`;
      const hint = 'give it a value before you apply';
      const written = this.compose.textOf([...at, 'content']);
      const isCertain = content !== undefined && written?.spelling === content && !written.rendered;
      this.sources.report({ rule: 'missing-content', message: `${formatPath(at)}: ${cause}`, place, hint, isCertain });
    }
    this.add({ kind, key, source: key, place, data: Buffer.from(text ?? ''), ...extras });
    return true;
  }

  private attach(kind: Kind, { type, template, ...entry }: FileReference, at: Path): FileReference[] {
    const tree = type
      ? this.read(kind, entry.source, template, [...at, 'source'])
      : this.trees.get(idOf({ kind, key: entry.source }));
    if (!tree) return [entry];
    const name = basename(entry.source);
    return tree.map(({ key, path, droppedExtension }) => {
      if (key === entry.source && !entry.target) return entry;
      const base = entry.target ?? (kind === 'configs' ? `/${name}` : name);
      const target = posix.join(base, path || (base.endsWith('/') ? name : ''));
      const drops = droppedExtension !== '' && target.endsWith(droppedExtension);
      return { ...entry, source: key, target: drops ? target.slice(0, -droppedExtension.length) : target };
    });
  }

  private read(
    kind: Kind,
    root: string,
    templating: Templating | undefined,
    at: Path,
    own: Partial<Content> = {},
  ): Tree {
    const { files, render, report } = this.sources;
    const place = this.compose.placeOf(at);
    const source = relative(this.sources.folder, root).replaceAll(sep, '/') || '.';
    const isOutside = !isWithin(this.sources.folder, root);
    const name = (isOutside && typedPath(this.compose.textOf(at)?.text)) || source;
    const refuse = (cause: string, hint?: string) =>
      new ImkaError(`${formatPath(at)}: "${name}" ${cause}`, { place, hint });
    const found = files.kindOf(root, place);
    if (!found) throw refuse(isOutside ? 'does not exist' : 'is not in the frame', similarFile(root));
    if (found === 'folder' && own.explicitName)
      throw refuse('is a folder, so it cannot have one name', 'remove "name"');

    const paths = found === 'folder' ? files.list(root, place) : [''];
    const warn = (rule: string, cause: string, hint?: string) =>
      report({ rule, message: `${formatPath(at)}: ${cause}`, place, hint });
    if (paths.length === 0) warn('empty-folder', `"${source}" holds no files, so nothing is mounted`);
    const isTemplate = chooseTemplates(
      paths.map((path) => path || basename(root)),
      templating,
      warn,
    );

    return paths.map((path) => {
      const file = join(root, path);
      const rendered = isTemplate(path || basename(root));
      const droppedExtension = rendered && templating?.drop_extension ? extname(file) : '';
      const fileSource = posix.join(source, path);
      const identity = JSON.stringify([kind, own.key, fileSource, rendered]);
      const key = own.key && !path ? own.key : this.keys.keyFor(kind, posix.join(own.key ?? source, path), identity);
      if (!this.contents.has(idOf({ kind, key }))) {
        const data = rendered ? Buffer.from(render(files.readSource(file, place))) : files.readBytes(file, place);
        if (kind === 'secrets' && isBlank(data)) {
          const hint = 'check that the secret which is written to it exists';
          if (rendered) warn('missing-content', `"${fileSource}" renders to nothing`);
          else if (!isPlaceholder(path)) warn('missing-content', `"${posix.join(name, path)}" is empty or blank`, hint);
        }
        const folderLabel = path ? { [labels.folder]: this.labelFor(source) } : undefined;
        this.add({ ...own, kind, key, source: fileSource, place, data, labels: { ...own.labels, ...folderLabel } });
      }
      return { key, path, droppedExtension };
    });
  }

  private labelFor(source: string): string {
    return `${this.sources.stack}-${sha256(source).slice(0, 32)}`;
  }

  private add(content: Omit<Content, 'confidential' | 'labels'> & Partial<Content>): void {
    if (this.contents.size === limits.configsAndSecrets) {
      throw new ImkaError(`the stack has more than the limit of ${limits.configsAndSecrets} configs and secrets`, {
        place: content.place,
        hint: 'put some of the files in the image or in a volume',
      });
    }
    // Swarm refuses empty data, but mounts a template that prints nothing as an empty file.
    const isEmpty = content.data.length === 0 && !content.generate;
    const empty = isEmpty && { data: Buffer.from('{{""}}'), templateDriver: 'golang' };
    const own = { [labels.deployment]: this.sources.stack, [labels.id]: this.labelFor(content.source) };
    const complete = {
      ...content,
      ...empty,
      confidential: content.kind === 'secrets',
      labels: { ...content.labels, ...own },
    };
    checkSize(complete);
    this.contents.set(idOf(content), complete);
  }
}
