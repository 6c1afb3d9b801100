import { isText, isTrue, type Arguments, type Datum } from '../python/data.ts';
import { own, takes, type Builtin, type Builtins } from '../python/signature.ts';
import { fail, spendOnText } from '../render.ts';
import { commentFilters } from './comment.ts';
import { encodingFilters } from './encodings.ts';
import { hintForUnknown } from './hints.ts';
import { htmlFilters } from './html.ts';
import { jsonFilters } from './json.ts';
import { listFilters } from './lists.ts';
import { logicFilters } from './logic.ts';
import { mapFilters } from './maps.ts';
import { niceYamlFilters } from './nice-yaml.ts';
import { numberFilters } from './numbers.ts';
import { pprint } from './pprint.ts';
import { regexFilters, regexTests } from './regex.ts';
import { selectionFilters } from './selection.ts';
import { setFilters } from './sets.ts';
import { valueTests } from './tests.ts';
import { textFilters } from './text.ts';
import { yamlFilters } from './yaml.ts';

export const builtins: Record<'filter' | 'test', Builtins> = {
  filter: {
    ...textFilters,
    ...commentFilters,
    ...htmlFilters,
    ...numberFilters,
    ...listFilters,
    ...selectionFilters(applyFilter, applyTest),
    ...mapFilters,
    ...logicFilters,
    ...jsonFilters,
    ...yamlFilters,
    ...niceYamlFilters,
    ...setFilters,
    ...encodingFilters,
    ...regexFilters,
    pprint: takes('', pprint),
  },
  test: { ...valueTests, ...regexTests, filter: names('filter'), test: names('test') },
};

function names(kind: 'filter' | 'test'): Builtin {
  return takes('', (name) => isText(name) && Object.hasOwn(builtins[kind], name.toString()));
}

export function findBuiltin(kind: 'filter' | 'test', name: string): Builtin {
  const table = builtins[kind];
  return own(table, name) ?? fail(`unknown ${kind} "${name}"`, hintForUnknown(kind, name, Object.keys(table)));
}

export function applyFilter(name: string, subject: Datum, args: Arguments): Datum {
  if (isText(subject)) spendOnText(subject.toString().length);
  const result = findBuiltin('filter', name)(subject, args);
  if (isText(result)) spendOnText(result.toString().length);
  return result;
}

export function applyTest(name: string, subject: Datum, args: Arguments): boolean {
  if (isText(subject)) spendOnText(subject.toString().length);
  return isTrue(findBuiltin('test', name)(subject, args));
}
