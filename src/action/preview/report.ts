import type { Preview } from '../../plan/previews/previews.ts';
import type { Down } from '../../release/down.ts';
import type { DeployedPreview } from '../../release/previews/deploy.ts';
import { urlIn } from '../../render/exports.ts';
import { noPaint } from '../../report/paint.ts';
import { printout, type Printout } from '../../report/printout.ts';
import { describeRemoval } from '../../report/results.ts';
import { printRollout } from '../../report/rollout.ts';
import { printEach } from '../../report/stacks.ts';
import { deployedPage, removedPage, type StackState } from './comment.ts';
import type { PreviewResult } from './preview.ts';

export function printPreview(result: PreviewResult): Printout {
  switch (result.state) {
    case 'deployed':
      return printDeployed(result.preview, result);
    case 'removed': {
      const printed = printRemoved(result.stacks, 'The pull request is closed, and has no preview.');
      const comment = { body: removedPage(result.preview), onlyUpdates: result.stacks.length === 0 };
      return { ...printed, step: { ...printed.step, stack: result.stacks[0]?.stack, comment } };
    }
    case 'swept': {
      const { removed, problems } = result;
      const printed = printRemoved(
        removed.flatMap(({ stacks }) => stacks),
        'No preview was removed.',
      );
      if (problems.length === 0) return printed;
      return { ...printed, problems, failed: true, step: { ...printed.step, status: 'failed' } };
    }
    case 'skipped':
      return { text: () => result.reason, step: { status: 'skipped' } };
  }
}

function printDeployed(preview: Preview, { results, published }: DeployedPreview): Printout {
  const stacks = results.map((one): StackState => {
    const named = { stack: one.stack, published: published.get(one.stack) };
    if (!('result' in one)) return { ...named, status: one.status, failed: true, down: [] };
    const { status, failure, services } = one.result;
    const down = services.filter(({ state }) => state === 'failed').map(({ name }) => name);
    return { ...named, status, failed: failure !== undefined, down };
  });
  const urls = results.flatMap((one) => ('result' in one && !one.result.failure && urlIn(one.result.exports)) || []);
  const printed = printEach(results, printRollout);
  const text = [printed.step?.text ?? printed.text(noPaint).trimEnd(), ...urls].join('\n');
  return { ...printed, step: { ...printed.step, text, comment: { body: deployedPage(preview, stacks) } } };
}

function printRemoved(stacks: Down[], otherwise: string): Printout {
  const changed = stacks.length > 0;
  const lines = stacks.map((one) => `${one.stack} ${one.changed ? describeRemoval(one) : 'was removed'}`);
  const rows = stacks.map(({ stack }) => ({ stack, status: 'removed', detail: '', changed, failed: false }));
  return {
    ...printout(stacks, () => lines.join('\n') || otherwise),
    step: { changed, status: changed ? 'removed' : 'unchanged', rows: changed ? rows : undefined },
  };
}
