import type { Context } from '../context/context.ts';
import { stoppingRules, type RatedFinding } from '../context/findings.ts';
import { withDeployment, type Deployment } from '../render/deployment.ts';
import type { FrameOptions } from '../render/options.ts';
import { renderStack } from '../render/rendering.ts';

export interface Lint {
  stack: string;
  passed: boolean;
  findings: RatedFinding[];
}

/** All that would stop `apply`, but for `missing-content`: a lint is often run without the secrets. */
export const lintRules = [...stoppingRules, 'swarm-refuses', 'empty-stack'];

export function lint(options: FrameOptions, context: Context): Promise<Lint> {
  context.reporter.phase('Lint');
  return withDeployment(options, context, { stopping: lintRules }, async (deployment) => {
    await renderStack(deployment, options, context);
    return lintOf(deployment, context);
  });
}

/** The findings of a deployment that has been rendered. */
export function lintOf(deployment: Deployment, context: Context): Lint {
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
}
