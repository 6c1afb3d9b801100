import type { Context } from '../context/context.ts';
import { withDeployment } from '../render/deployment.ts';
import type { FrameOptions } from '../render/options.ts';
import { renderStack } from '../render/rendering.ts';
import { documentsOf, writeDocuments, type Documents } from '../stack/documents.ts';

export interface TemplateOptions extends FrameOptions {
  outputDir?: string;
  showSecrets?: boolean;
}

export interface Template extends Documents {
  written?: string[];
}

export function template(options: TemplateOptions, context: Context): Promise<Template> {
  context.reporter.phase('Render');
  return withDeployment(options, context, { showSecrets: options.showSecrets }, async (deployment) => {
    const { stack } = await renderStack(deployment, options, context);
    deployment.findings.enforce();
    context.reporter.rendered?.(() => documentsOf(stack));
    const documents = documentsOf(stack, options);
    return { ...documents, written: options.outputDir ? writeDocuments(documents, options.outputDir) : undefined };
  });
}
