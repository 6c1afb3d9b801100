import type { ValueMap } from '../values/model.ts';
import type { Context } from './context.ts';
import { withDeployment } from './load/deployment.ts';
import type { FrameOptions } from './load/options.ts';

export interface ValuesOptions extends FrameOptions {
  showSecrets?: boolean;
}

export function values(options: ValuesOptions, context: Context): Promise<ValueMap> {
  context.reporter.phase('Render');
  return withDeployment(options, context, { showSecrets: options.showSecrets }, ({ values, findings }) => {
    findings.enforce();
    return options.showSecrets ? values.real : values.shown;
  });
}
