import { dirname } from 'node:path';
import { readerFor, type Workspace } from '../../frame/workspace.ts';
import { ImkaError, type Report } from '../../input/errors.ts';
import type { Source } from '../../input/source.ts';
import { didYouMean } from '../../input/suggest.ts';
import { parseYaml } from '../../input/yaml.ts';
import { renderJinja } from '../../templates/jinja/index.ts';
import type { ValueMap } from '../../values/model.ts';
import { readEntry, type Entry } from './entry.ts';
import { Field } from './field.ts';

const EXAMPLE = '"stacks: { shop: { frame: shop } }"';

/** The entries of the imka.yml at `path`. Their paths start at `folder`. */
export function readImkaYml(
  { path, deployment, folder = dirname(path) }: { path: string; deployment: string; folder?: string },
  workspace: Workspace,
  report: Report,
): Entry[] {
  const located = workspace.locate(path);
  if (located === undefined) return [];
  return parseImkaYml(readerFor(workspace, located, false).readSource(located), folder, deployment, report);
}

export function parseImkaYml(source: Source, folder: string, deployment: string, report: Report): Entry[] {
  const values: ValueMap = new Map([['deployment', deployment]]);
  const text = renderJinja(source, values, { report, strict: true, keepFinalNewline: true });
  const [document, another] = parseYaml(text);
  if (another) throw new Field('', another, text).error('there is a second document', 'list all stacks in one');

  const top = document ? new Field('', document, text).members(EXAMPLE) : new Map<string, Field>();
  for (const [name, field] of top) {
    if (name === 'stacks' || name.startsWith('x-')) continue;
    throw field.error('the file has no such key', didYouMean(name, ['stacks']) ?? 'its only key is "stacks"');
  }
  const stacks = top.get('stacks');
  if (!stacks) {
    throw new ImkaError('the file lists no stacks', { place: { file: source.name }, hint: `write it like ${EXAMPLE}` });
  }
  const entries = [...stacks.members(EXAMPLE)].map(([key, field]) => readEntry(key, field, folder, deployment));
  checkNames(entries);
  return entries;
}

/** Swarm does not tell names apart by their case. */
function checkNames(entries: Entry[]): void {
  const keys = new Map<string, string>();
  for (const { key, stack, field } of entries) {
    const other = keys.get(stack.toLowerCase());
    if (other) throw field.error(`the stack "${stack}" is also that of ${other}`, 'give one of them another name');
    keys.set(stack.toLowerCase(), key);
  }
}
