import type { Context } from '../context/context.ts';
import { Findings, stoppingRules, type RuleChoices } from '../context/findings.ts';
import type { Swarm } from '../swarm/swarm.ts';

/** Where a release goes: one stack of one swarm. */
export interface ReleaseTarget {
  swarm: Swarm;
  stack: string;
  context: Context;
  findings: Findings;
  /** Aborts when the user interrupts, or the lock is lost. */
  signal: AbortSignal;
  /** The user has asked that volumes follow their services to another node. */
  moveVolumes?: boolean;
}

/** A target whose lock this run holds. Only steps that have one change the swarm. */
export interface LockedTarget extends ReleaseTarget {
  /** Throws unless the lock is still ours. */
  confirmLock: () => Promise<void>;
  /** Another run held the lock before, and may have been killed. */
  foundLocked: boolean;
}

/** For a verb that has no frame, and so no findings yet. */
export function releaseTarget(
  swarm: Swarm,
  stack: string,
  choices: RuleChoices & { moveVolumes?: boolean },
  context: Context,
): ReleaseTarget {
  const { allow, deny, moveVolumes } = choices;
  const findings = new Findings({ allow, deny, stopping: stoppingRules }, context.reporter);
  return { swarm, stack, context, findings, signal: context.signal, moveVolumes };
}
