import type { Context } from './context.ts';
import { withDeployment } from './load/deployment.ts';
import { stoppingRules, type RatedFinding } from './load/findings.ts';
import type { FrameOptions } from './load/options.ts';
import { renderStack } from './load/rendering.ts';

export interface Lint {
  stack: string;
  passed: boolean;
  findings: RatedFinding[];
}

export function lint(options: FrameOptions, context: Context): Promise<Lint> {
  context.reporter.phase('Lint');
  return withDeployment(options, context, { stopping: stoppingRules }, async (deployment) => {
    await renderStack(deployment, options, context);
    const { errors, all } = deployment.findings;
    for (const error of errors) context.reporter.error(error);
    const redact = (text?: string) => text && context.secrets.redact(text);
    const findings = all.map((finding) => ({
      ...finding,
      message: redact(finding.message) ?? '',
      hint: redact(finding.hint),
      excerpt: undefined,
    }));
    return { stack: deployment.stack, passed: errors.length === 0, findings };
  });
}
