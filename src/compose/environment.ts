import type { FrameFiles } from '../frame/files.ts';
import { mapAll } from '../input/gather.ts';
import { readEnvEntries, type EnvSyntax } from './env-file.ts';
import { ambiguitiesOf, type Ambiguity } from './env-ambiguity.ts';
import type { Series } from './remarks.ts';
import { carried } from './keys/key.ts';
import { from, Node } from './node.ts';
import { swarmText } from './placeholders.ts';
import { boolean, oneOf, path } from './scalars.ts';
import { struct, type Shape } from './shapes.ts';
import { asValue, variableOf } from './substitute.ts';

export interface EnvFile {
  path: string;
  required?: boolean;
  format?: 'raw';
  node: Node;
}

const longEnvFile = struct('env_file.', {
  path: carried(path),
  required: carried(boolean),
  format: carried(oneOf('raw')),
});

export const envFile: Shape<EnvFile> = {
  read(node) {
    const written = node.kind === 'scalar' ? { path: path.read(node) } : longEnvFile.read(node);
    if (node.kind === 'map' && !node.get('path')) throw node.error('the path is missing', 'name the file as path');
    return written?.path ? { ...written, path: written.path, node } : undefined;
  },
};

interface ReadFile {
  entries: [string, Node][];
  ambiguities: Ambiguity[];
}

/** Reads each `env_file` once, however many services name it. */
export class EnvFiles {
  private readonly cache = new Map<object, Map<string, ReadFile>>();

  constructor(private readonly reader: FrameFiles) {}

  variablesOf(files: EnvFile[]): [string, Node][] {
    return [...this.entriesOf(files, remarkAmbiguity)];
  }

  entriesOf(files: EnvFile[], onAmbiguity?: typeof remarkAmbiguity): Map<string, Node> {
    const entries = new Map<string, Node>();
    mapAll(files, (file) => {
      const read = this.read(file, entries);
      for (const [name, node] of read.entries) entries.set(name, node);
      for (const ambiguity of read.ambiguities) onAmbiguity?.(file, ambiguity);
    });
    return entries;
  }

  private read({ path, required, format, node }: EnvFile, earlier: Map<string, Node>): ReadFile {
    const { file } = node;
    const syntax = format ?? SYNTAXES[file.format];
    const cache = this.cache.get(file) ?? new Map<string, ReadFile>();
    this.cache.set(file, cache);
    const cached = cache.get(syntax + path);
    if (cached) return cached;
    if (required === false && !this.reader.kindOf(path, node.place)) return { entries: [], ambiguities: [] };

    const source = this.reader.readEnvFile(path, node.place, syntax === 'raw');
    const valueOf = (name: string) => {
      const entry = earlier.get(name);
      return variableOf(file.environment, name) ?? (entry?.kind === 'scalar' ? entry.text : undefined);
    };
    const inSource = { ...file, text: source };
    const lines = readEnvEntries(source, syntax, valueOf, file.remarks);
    const entries = lines.map((entry): [string, Node] => {
      const value = new Node(inSource, { kind: 'scalar', text: '', plain: true, offset: entry.offset });
      return [entry.name, value.with(entry.value)];
    });
    const read = { entries, ambiguities: ambiguitiesOf(lines, syntax, source) };
    // A variable may refer to the files before this one, which differ from service to service.
    if (syntax === 'raw' || !source.text.includes('$')) cache.set(syntax + path, read);
    return read;
  }
}

/** The variables of a service's env files in order, and then its own. */
export function environmentOf(
  fromFiles: [string, Node][],
  own: Record<string, Node>,
  service: Node,
): Record<string, string> | undefined {
  const nodes = new Map([...fromFiles, ...Object.entries(own)]);
  const values = mapAll(nodes, ([name, node]): [string, string][] => {
    if (!name) throw node.error('the name of a variable is empty', 'give it a name');
    const given = node.kind === 'null' ? inherit(name, node) : node;
    return given ? [[name, swarmText(given)]] : [];
  }).flat();
  return values.length ? from(service.near('environment').with(nodes), Object.fromEntries(values)) : undefined;
}

function remarkAmbiguity({ node }: EnvFile, { remark, place }: Ambiguity): void {
  // Docker refuses the long syntax, so without a version it can only have been written for Compose.
  if (node.kind === 'scalar' || node.file.format === 3) node.file.remarks.add(remark, () => place);
}

/** Each format is read as the tool that it was made for reads it. */
const SYNTAXES = { 1: 'legacy', 2: 'legacy', 3: 'stack', specification: 'compose' } satisfies Record<string, EnvSyntax>;

const LEFT_OUT: Series = {
  from: 2,
  message: (names) =>
    `environment: ${names.length} variables have no value and are not set, so they are left out: ${names.join(', ')}`,
  hint: 'set those that the services need, or write "" for an empty value',
};

function inherit(name: string, node: Node): Node | undefined {
  const value = variableOf(node.file.environment, name);
  if (value !== undefined) return node.with(asValue(value));
  const message = `environment: ${name} has no value and is not set, so it is left out`;
  const hint = 'set the variable, or write "" for an empty value';
  node.file.remarks.add({ rule: 'unset-variable', message, hint, series: { of: LEFT_OUT, name } }, () => node.place);
  return undefined;
}
