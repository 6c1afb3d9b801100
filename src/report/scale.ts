import { count } from '../input/wording.ts';
import type { Scale } from '../operate/scale.ts';
import { printout, type Printout } from './printout.ts';
import { problemsOfRedeploy } from './restart.ts';

export function printScale(scale: Scale): Printout {
  const { stack, changed, failure } = scale;
  return {
    ...printout(scale, formatScale),
    problems: problemsOfRedeploy(scale, 'scale, and keeps the new numbers'),
    failed: Boolean(failure),
    step: { stack, changed },
  };
}

function formatScale({ stack, changed, scaled, failure }: Scale): string {
  if (failure) return '';
  const parts = scaled.map(({ name, from, to }) =>
    from === to
      ? `${name} has ${count(to, 'replica')} already`
      : `scaled ${name} from ${from} to ${count(to, 'replica')}`,
  );
  return `${stack}: ${parts.join(', ')}${changed ? ', until the next apply' : ''}`;
}
