import type { Context } from '../context/context.ts';
import { documentsOf } from '../stack/documents.ts';
import type { Deployment } from './deployment.ts';
import { publicDocuments } from './public/stack.ts';
import type { Rendering } from './rendering.ts';

/** Where the two pipelines meet: what a frame has rendered to, with its hooks and findings. */
export interface RenderedStack {
  deployment: Deployment;
  rendering: Rendering;
}

/** Stops at the findings that are errors, and otherwise shows the stack to the front. */
export function acceptRendering({ deployment, rendering }: RenderedStack, { reporter }: Context): void {
  deployment.findings.enforce();
  const { stack, published } = rendering;
  reporter.rendered?.(() => documentsOf(stack), published && (() => publicDocuments(published)));
}
