import type { Diff } from '../plan/diff.ts';
import { aboutStack } from '../render/stacks/errors.ts';
import { byKey, loneResult, type StackFailure, type StackResult } from '../render/stacks/results.ts';
import { columns, type Paint, type Style } from './paint.ts';
import { printout, type Printout, type Row } from './printout.ts';
import { headline } from './words.ts';

/** A frame's result is printed as it is. Those of an imka.yml become a table, with the causes of failures above it. */
export function printEach<T extends object>(
  results: (StackResult<T> | StackFailure)[],
  printOne: (result: T) => Printout,
): Printout {
  const lone = loneResult(results);
  if (lone) return printOne(lone);

  const stacks = results.map((one) => {
    if (!('result' in one)) return { ...one, printed: undefined, row: rowOfFailure(one), json: { failure: one.cause } };
    const printed = printOne(one.result);
    return { ...one, printed, row: rowOf(one.stack, printed), json: one.result };
  });
  const rows = stacks.map(({ row }) => row);
  const whole = { status: statusOf(rows), changed: rows.some(({ changed }) => changed) };
  const json = byKey(stacks, ({ stack, row: { status, changed }, json }) => ({ stack, status, changed, ...json }));
  return {
    ...printout({ ...whole, stacks: Object.fromEntries(json) }, (_, paint) => formatRows(rows, paint)),
    problems: stacks.flatMap(({ stack, printed }) => printed?.problems?.map((one) => aboutStack(stack, one)) ?? []),
    failed: rows.some(({ failed }) => failed),
    step: { ...whole, rows, rollouts: stacks.flatMap(({ printed }) => printed?.step?.rollout ?? []) },
  };
}

function rowOf(stack: string, { step, detail = '', failed = false }: Printout): Row {
  return { stack, status: step?.status ?? (failed ? 'failed' : 'ok'), detail, changed: step?.changed ?? false, failed };
}

function rowOfFailure({ stack, status, cause }: StackFailure): Row {
  return { stack, status, detail: cause, changed: false, failed: true };
}

export function diffRow({ stack, result }: StackResult<Diff>): Row {
  return { stack, status: diffStatus(result), detail: headline(result), changed: result.changed, failed: false };
}

export function diffStatus({ changed }: { changed: boolean }): string {
  return changed ? 'changed' : 'unchanged';
}

export function noteOnLeft(stack: string, quote: (text: string) => string = JSON.stringify): string {
  return `It has left the file, and keeps running until ${quote(`imka down ${stack}`)}.`;
}

/** The word for a whole run: `failed` if any stack failed, or else that of the stacks which changed. */
function statusOf(rows: Row[]): string {
  if (rows.some(({ failed }) => failed)) return 'failed';
  return (rows.find(({ changed }) => changed) ?? rows[0])?.status ?? 'unchanged';
}

export function formatRows(rows: Row[], paint: Paint): string {
  const cells = [['STACK', 'STATUS', 'DETAIL'], ...rows.map(({ stack, status, detail }) => [stack, status, detail])];
  return columns(cells, (cell, index, column) => {
    const row = rows[index - 1];
    if (!row) return paint('bold', cell);
    return column === 1 ? paint(styleOf(row), cell) : cell;
  }).join('\n');
}

function styleOf({ status, failed }: Row): Style {
  if (status === 'skipped') return 'yellow';
  return failed ? 'red' : 'green';
}
