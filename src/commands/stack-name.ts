import type { Context } from '../context/context.ts';
import { withDeployment } from '../render/deployment.ts';
import type { FrameOptions } from '../render/options.ts';

/** The name of the stack that a frame deploys as. */
export function stackName(options: FrameOptions, context: Context): Promise<string> {
  return withDeployment(options, context, { nameOnly: true }, ({ stack }) => stack);
}
