import type { Context } from '../context/context.ts';
import { stoppingRules } from '../context/findings.ts';
import { isGitAddress } from '../frame/git/address.ts';
import { documentsOf } from '../stack/documents.ts';
import type { Swarm } from '../swarm/swarm.ts';
import type { Deployment } from './deployment.ts';
import type { FrameOptions } from './options.ts';
import { renderStack, type Rendering } from './rendering.ts';

/** Where the two pipelines meet: what a frame has rendered to, with its hooks and findings. */
export interface RenderedStack {
  deployment: Deployment;
  rendering: Rendering;
}

/** The rules that stop a run against a swarm. */
export function stoppingRulesFor({ transport }: Swarm, { frame }: FrameOptions): string[] {
  // A relative bind means what it says if the swarm is this machine, and the frame is not a passing checkout.
  const bindsWork = transport.local && !isGitAddress(frame);
  const always = stoppingRules.filter((rule) => !(rule === 'relative-bind' && bindsWork));
  return [...always, 'missing-content', 'swarm-refuses', 'empty-stack', 'dropped-key'];
}

export async function renderForRelease(
  deployment: Deployment,
  options: FrameOptions,
  context: Context,
): Promise<RenderedStack> {
  const rendering = await renderStack(deployment, options, context);
  deployment.findings.enforce();
  context.reporter.rendered?.(() => documentsOf(rendering.stack));
  return { deployment, rendering };
}
