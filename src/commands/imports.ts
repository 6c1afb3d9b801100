import type { Context } from '../context/context.ts';
import type { ExportsOf } from '../render/values/imports.ts';
import type { Target } from '../swarm/connection/target.ts';

/** For a verb that needs no swarm unless the frame imports from a stack. */
export function exportsOnDemand(options: { target: Target }, context: Context): ExportsOf {
  return async (stack) => (await import('../release/exports.ts')).fetchExports(stack, options, context);
}
