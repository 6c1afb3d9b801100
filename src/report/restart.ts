import type { Problem } from '../input/errors.ts';
import type { Restart } from '../operate/restart.ts';
import { printout, type Printout } from './printout.ts';
import { problemOfService } from './rollout.ts';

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

/** One error for each service that failed, with its last lines, then how it ended. */
export function problemsOfRedeploy(
  { stack, failure, services }: Pick<Restart, 'stack' | 'failure' | 'services'>,
  goal: string,
): Problem[] {
  if (!failure) return [];
  const causes = services.filter(({ state }) => state === 'failed').map(problemOfService);
  return [
    ...(causes.length ? causes : [{ message: failure }]),
    { message: `${stack} failed to ${goal}`, hint: `look with "imka status ${stack}" and "imka logs ${stack}"` },
  ];
}
