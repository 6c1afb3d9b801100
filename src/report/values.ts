import { formatYaml } from '../compose/index.ts';
import { formatPlace } from '../input/errors.ts';
import { formatPath } from '../input/json.ts';
import { byKey, loneResult, type StackResult } from '../render/stacks/results.ts';
import { formatValuesAsJson } from '../values/json.ts';
import { Timestamp, type Scalar, type Value, type ValueMap } from '../values/model.ts';
import { isContainer, membersOf, walk } from '../values/walk.ts';
import { columns } from './paint.ts';
import type { Printout } from './printout.ts';

/** YAML that reads back as the same values, of the same types. */
export function formatValues(values: ValueMap): string {
  return linesOf(values).join('\n');
}

function isLeaf(value: Value): boolean {
  return !isContainer(value) || (value instanceof Map ? value.size : value.length) === 0;
}

function linesOf(value: Value): string[] {
  if (!isContainer(value)) return [scalarText(value)];
  if (isLeaf(value)) return [formatValuesAsJson(value)];
  return [...membersOf(value)].flatMap(([key, member]) => {
    const lines = linesOf(member);
    const indented = lines.map((line) => `  ${line}`);
    if (Array.isArray(value)) return [`- ${lines[0]}`, ...indented.slice(1)];
    return isLeaf(member) ? [`${scalarText(key)}: ${lines[0]}`] : [`${scalarText(key)}:`, ...indented];
  });
}

function scalarText(value: Scalar): string {
  if (value instanceof Timestamp) return value.toString();
  if (typeof value === 'number' && !Number.isFinite(value))
    return Number.isNaN(value) ? '.nan' : value > 0 ? '.inf' : '-.inf';
  if (typeof value !== 'string') return formatValuesAsJson(value).replace(/^(-?\d+)e/, '$1.0e');
  const written = formatYaml(value).trimEnd();
  return written.includes('\n') ? JSON.stringify(value) : written;
}

/** Every value, with the file or flag that set it. */
function explain(values: ValueMap) {
  return [...walk(values)]
    .filter(({ value }) => isLeaf(value))
    .map(({ path, value, origin }) => ({
      key: formatPath(path),
      value,
      source: origin ? formatPlace({ ...origin.place(), column: undefined }) : '',
    }));
}

/** Those of an imka.yml are keyed by stack, as `--values` takes them. */
export function printValues(results: StackResult<ValueMap>[], explained = false): Printout {
  const values: ValueMap = loneResult(results) ?? byKey(results, ({ result }) => result);
  if (!explained) return { text: () => `${formatValues(values)}\n`, json: () => formatValuesAsJson(values, '  ') };
  const rows = explain(values);
  const brief = (text = '') => (text.length > 60 ? `${text.slice(0, 59)}…` : text);
  const cells = rows.map(({ key, value, source }) => [key, brief(linesOf(value)[0]), source]);
  return {
    text: () => `${columns([['KEY', 'VALUE', 'SET BY'], ...cells]).join('\n')}\n`,
    json: () =>
      formatValuesAsJson(
        rows.map((row) => new Map<Scalar, Value>(Object.entries(row))),
        '  ',
      ),
  };
}
