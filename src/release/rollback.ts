import type { Context } from '../context/context.ts';
import { reportWarnings } from '../context/warnings.ts';
import { holdersOfSecrets } from '../stack/holders.ts';
import { withSwarm, type StackOptions } from '../swarm/connect.ts';
import { readStack } from '../swarm/named-stack.ts';
import { removePulls } from '../swarm/pull.ts';
import { withSupply, type SupplyOptions } from './build/supply.ts';
import { carryOut } from './carry-out.ts';
import { reportLostOrder } from './check.ts';
import { dangersOf } from './data/check.ts';
import { withLockedTarget } from './lock.ts';
import { planRollback } from './revive.ts';
import type { Rollout } from './rollout.ts';
import { unschedulable } from './scheduling.ts';
import type { ReleaseSettings } from './settings.ts';
import { releaseTarget } from './target.ts';
import { reportUndone } from './undone.ts';

export interface RollbackOptions extends StackOptions, ReleaseSettings, SupplyOptions {
  revision?: number;
}

export function rollback(options: RollbackOptions, context: Context): Promise<Rollout> {
  const { reporter } = context;
  reporter.phase('Plan');
  return withSwarm(options, context, async (swarm) => {
    await readStack(swarm, options.stack);
    return withLockedTarget(releaseTarget(swarm, options.stack, options, context), options, async (target) => {
      const [plan] = await Promise.all([
        planRollback(options.revision, target, options),
        removePulls(swarm, options.stack),
      ]);
      reportLostOrder(plan, options, target.findings.report);
      const warnings = [...dangersOf(plan.data, options.stack), ...(await unschedulable(plan, swarm))];
      reportWarnings(warnings, undefined, target.findings);
      reportUndone(plan, target);
      target.findings.enforce();
      reporter.planned(plan.diff);
      reporter.phase('Deploy');
      const { frame, stack } = plan.revived;
      return withSupply(swarm, options, context, (supply) =>
        carryOut(plan, { frame, unreadable: holdersOfSecrets(stack) }, target, {
          ...options,
          force: false,
          supply,
        }),
      );
    });
  });
}
