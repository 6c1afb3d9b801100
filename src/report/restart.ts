import type { Problem } from '../input/errors.ts';
import type { Restart } from '../operate/restart.ts';
import { printout, type Printout } from './printout.ts';
import { problemsOfServices } from './rollout.ts';

export function printRestart(restart: Restart): Printout {
  const { stack, restarted, failure } = restart;
  return {
    ...printout(restart, formatRestart),
    problems: problemsOfRedeploy(restart, 'restart'),
    failed: Boolean(failure),
    step: { stack, changed: restarted.length > 0 },
  };
}

function formatRestart({ stack, restarted, failure }: Restart): string {
  if (failure) return '';
  return restarted.length ? `${stack}: restarted ${restarted.join(', ')}` : `${stack} has nothing to restart`;
}

export function problemsOfRedeploy(result: Pick<Restart, 'stack' | 'failure' | 'services'>, goal: string): Problem[] {
  const { stack } = result;
  const hint = `look with "imka status ${stack}" and "imka logs ${stack}"`;
  return problemsOfServices(result, { message: `${stack} failed to ${goal}`, hint });
}
