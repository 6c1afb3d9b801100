import { isUp } from '../health/verdict.ts';
import type { List, ListedStack } from '../operate/list.ts';
import { columns, type Paint } from './paint.ts';
import { frameOf, timeOf } from './releases.ts';

export function formatList({ stacks }: List, paint: Paint): string {
  if (stacks.length === 0) return 'There are no stacks in this swarm';
  const head = ['STACK', 'REVISION', 'FRAME', 'BY', 'TIME', 'HEALTH', 'DRIFT', 'NOTE'];
  return columns([head, ...stacks.map(rowOf)], (cell, row, column) => {
    const stack = stacks[row - 1];
    if (!stack) return paint('bold', cell);
    if (head[column] === 'HEALTH') return paint(stack.healthy ? 'green' : 'red', cell);
    return head[column] === 'DRIFT' && stack.drifted ? paint('yellow', cell) : cell;
  }).join('\n');
}

function rowOf({ stack, managed, release, failedRelease, lock, healthy, drifted, services }: ListedStack): string[] {
  const up = services.filter(({ state }) => isUp(state)).length;
  const health = `${healthy ? 'healthy' : 'unhealthy'} ${up}/${services.length}`;
  const note = [
    !managed && 'not deployed by imka',
    failedRelease && `revision ${failedRelease.revision} failed`,
    lock && !lock.expired && `locked by ${lock.holder}`,
  ]
    .filter(Boolean)
    .join('; ');
  if (!release) return [stack, '-', '-', '-', '-', health, '-', note];
  const drift = drifted ? 'drifted' : 'none';
  return [stack, String(release.revision), frameOf(release), release.author, timeOf(release), health, drift, note];
}
