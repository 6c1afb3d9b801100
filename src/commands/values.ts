import type { Context } from '../context/context.ts';
import { withDeployment } from '../render/deployment.ts';
import type { FrameOptions } from '../render/options.ts';
import type { ValueMap } from '../values/model.ts';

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
