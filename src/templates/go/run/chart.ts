import type { Place } from '../../../input/errors.ts';
import { errorAt, type Text } from '../../../input/source.ts';
import { isNull, type YamlNode } from '../../../input/yaml-tree.ts';
import { parseYaml } from '../../../input/yaml.ts';
import type { RenderOptions, TemplateFiles } from '../../engine.ts';
import { textOf } from '../data/bytes.ts';
import { Traced } from '../data/traced.ts';
import { Dict, type GoValue } from '../data/value.ts';
import { fail } from '../failure.ts';
import { takes, type Call, type Functions } from '../functions/signature.ts';

/** Asking the disk for a file takes about as long as this many steps. */
const READ_STEPS = 200;

/** One of the objects that Helm's charts expect beside their values. `offset` is where a template asks for it. */
export function chartObject(
  name: string,
  offset: number,
  { names, files }: RenderOptions,
  placeOf: (offset: number) => Place,
): Dict | undefined {
  if (!names || !files) return undefined;
  if (name === 'Release') return new Dict([['Name', names.stack]]);
  if (name === 'Files') return new Files(files, placeOf);
  if (name !== 'Chart') return undefined;
  const file = files.text('Chart.yaml', placeOf(offset));
  // The frame's name wins, since the names of running services may come from it.
  return new Dict([...(file ? chartFields(file) : []), ['Name', names.frame]]);
}

/** Helm's names for the keys of Chart.yaml whose first letter alone is not enough. */
const FIELD_NAMES = new Map(Object.entries({ apiVersion: 'APIVersion', url: 'URL' }));

function chartFields(file: Text): [string, GoValue][] {
  const [document] = parseYaml(file);
  if (!document || isNull(document)) return [];
  if (document.kind === 'map') return fieldsOf(document, true);
  throw errorAt(file, document.offset, 'this is not a map', 'write keys like "appVersion: 1.2.0"');
}

function fieldsOf({ entries }: YamlNode & { kind: 'map' }, areFields: boolean): [string, GoValue][] {
  const nameOf = (key: string) => FIELD_NAMES.get(key) ?? key.charAt(0).toUpperCase() + key.slice(1);
  return entries
    .filter(({ value }) => !isNull(value))
    .map(({ key: { text: key }, value }) => [areFields ? nameOf(key) : key, fieldOf(value, key)]);
}

/** A version is text, also if it looks like a number. */
function fieldOf(node: YamlNode, key: string): GoValue {
  if (node.kind === 'scalar') return key === 'deprecated' ? node.text === 'true' : node.text;
  if (node.kind === 'list') return node.items.map((item) => fieldOf(item, key));
  return new Dict(fieldsOf(node, key !== 'annotations'));
}

class Files extends Dict {
  constructor(
    private readonly files: TemplateFiles,
    private readonly placeOf: (offset: number) => Place,
  ) {
    super();
  }

  members(): Functions {
    const lacking = takes(['...any'], () =>
      fail('of .Files, imka has only Get', 'name each file, or mount the folder as a config'),
    );
    return {
      Get: takes(['text'], (path, call) => this.read(path, call)),
      ...Object.fromEntries(['Glob', 'Lines', 'GetBytes', 'AsConfig', 'AsSecrets'].map((name) => [name, lacking])),
    };
  }

  /** As in Helm, a file that is not there is empty, so that a template can test for it. */
  private read(path: string, { site: { offset }, budget }: Call): string | Traced {
    budget.spend(READ_STEPS);
    const bytes = this.files.bytes(path, this.placeOf(offset));
    if (bytes) return textOf(bytes);
    const explain = () => ({ message: `"${path}" is not a file of the frame`, hint: this.files.hintFor(path) });
    return new Traced('', [{ rule: 'undefined-value', offset, explain }]);
  }
}
