import type { ClusterDiff, StackEnding, StackResult } from '../commands/cluster/results.ts';
import type { Lint } from '../commands/lint.ts';
import type { Template } from '../commands/template.ts';
import { formatStackFile } from '../compose/index.ts';
import type { Diff } from '../plan/diff.ts';
import type { Down } from '../release/down.ts';
import type { Rollout } from '../release/rollout.ts';
import type { ClusterContext } from '../render/imka-yml/side.ts';
import type { ValueMap } from '../values/model.ts';
import { formatDiff } from './diff-text.ts';
import { columns, type Paint, type Style } from './paint.ts';
import { formatDown, formatLint } from './results.ts';
import { problemsOf } from './rollout.ts';
import { describeOutcome, headline } from './words.ts';

/** One stack's line in the table that ends a run. */
export interface Row {
  key: string;
  stack: string;
  /** A word of the Action's output `status`. */
  status: string;
  detail: string;
  changed: boolean;
  failed: boolean;
}

export function rolloutRows(endings: StackEnding<Rollout>[]): Row[] {
  return rowsOf(endings, 'it needs', (rollout) => {
    const { status, changed, failure, diff } = rollout;
    const detail = [describeOutcome(rollout), failure ?? (diff.changed && headline(diff))].filter(Boolean).join(': ');
    return { status, changed, failed: failure !== undefined, detail };
  });
}

/** Once all stacks have ended, so that the causes stand together above the table. */
export function reportFailures(endings: StackEnding<Rollout>[], context: ClusterContext): void {
  for (const { stack, result } of endings) {
    for (const problem of result ? problemsOf(result) : []) context.reporterOf(stack).error(problem);
  }
}

export function downRows(endings: StackEnding<Down>[]): Row[] {
  return rowsOf(endings, 'it is needed by', (down) => ({
    status: down.changed ? 'removed' : 'unchanged',
    changed: down.changed,
    failed: false,
    detail: formatDown(down).slice(down.stack.length + 1),
  }));
}

export function diffRows(stacks: StackResult<Diff>[]): Row[] {
  return rowsOf(stacks, '', (diff) => ({
    status: diff.changed ? 'changed' : 'unchanged',
    changed: diff.changed,
    failed: false,
    detail: headline(diff),
  }));
}

export function lintRows(stacks: StackResult<Lint>[]): Row[] {
  return rowsOf(stacks, '', (lint) => ({
    status: lint.passed ? 'ok' : 'failed',
    changed: false,
    failed: !lint.passed,
    detail: formatLint(lint).slice(`${lint.stack}: `.length),
  }));
}

function rowsOf<T>(endings: StackEnding<T>[], relation: string, describe: (result: T) => Omit<Row, 'key' | 'stack'>) {
  return endings.map(({ key, stack, result, error, skippedFor }): Row => {
    if (result !== undefined) return { key, stack, ...describe(result) };
    const detail = error ?? `${relation} ${skippedFor?.join(', ')}, which failed`;
    return { key, stack, status: skippedFor ? 'skipped' : 'failed', detail, changed: false, failed: true };
  });
}

/** The word for a whole run: `failed` if any stack failed, or else that of the stacks which changed. */
export function statusOf(rows: Row[]): string {
  if (rows.some(({ failed }) => failed)) return 'failed';
  return (rows.find(({ changed }) => changed) ?? rows[0])?.status ?? 'unchanged';
}

/** For `--output json`: by key, what the verb gives for one stack. One that has no result has a `failure`. */
export function clusterJson<T extends object>(endings: StackEnding<T>[], rows: Row[]) {
  const stacks = rows.map(({ key, stack, status, changed, detail }, index) => {
    return [key, { stack, status, changed, ...(endings[index]?.result ?? { failure: detail }) }] as const;
  });
  return { status: statusOf(rows), changed: rows.some(({ changed }) => changed), stacks: Object.fromEntries(stacks) };
}

export function clusterDiffJson({ changed, stacks, left }: ClusterDiff) {
  return { ...clusterJson(stacks, diffRows(stacks)), status: changed ? 'changed' : 'unchanged', changed, left };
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

export function noteOnLeft(stack: string, quote: (text: string) => string = JSON.stringify): string {
  return `It has left the file, and keeps running until ${quote(`imka down ${stack}`)}.`;
}

export function formatClusterDiff({ stacks, left }: ClusterDiff, paint: Paint): string {
  const details = stacks.map(({ result }) => result).filter(({ changed, notes }) => changed || notes.length > 0);
  const leftRows = left.map((stack) => {
    return { key: '', stack, status: 'left', detail: noteOnLeft(stack), changed: false, failed: false };
  });
  const table = formatRows([...diffRows(stacks), ...leftRows], paint);
  return [...details.map((diff) => formatDiff(diff, paint)), table].join('\n\n');
}

/** One YAML document for each stack. */
export function formatTemplates(stacks: StackResult<Template>[]): string {
  return stacks.map(({ stack, result }) => `---\n# ${stack}\n${formatStackFile(result.file)}`).join('');
}

/** Keyed by stack, as `--values` takes them. */
export function keyedValues(stacks: StackResult<ValueMap>[]): ValueMap {
  return new Map(stacks.map(({ key, result }) => [key, result]));
}
