import type { Loading } from '../../render/deployment.ts';
import { allOrErrors, blame } from '../../render/imka-yml/errors.ts';
import { Loader, type RenderedMember } from '../../render/imka-yml/loader.ts';
import type { Member } from '../../render/imka-yml/members.ts';
import type { Cluster } from '../../render/imka-yml/open.ts';
import { checkPorts } from '../../render/imka-yml/ports.ts';
import { documentsOf } from '../../stack/documents.ts';

/** Renders the selected stacks, and checks all that can be known without asking the swarm. */
export async function renderAll(cluster: Cluster, loadingOf: (member: Member) => Loading): Promise<RenderedMember[]> {
  cluster.context.reporter.phase('Render');
  const rendered = await allOrErrors(new Loader(cluster, loadingOf).renderSelected(), cluster.context);
  await forEachStack(cluster, rendered, ({ deployment, rendering, context }) => {
    deployment.findings.enforce();
    context.reporter.rendered?.(() => documentsOf(rendering.stack));
  });
  checkPorts(rendered);
  return rendered;
}

/** Works on all stacks at the same time, so that their requests share round trips. */
export function forEachStack<Stack extends { member: Member }, T>(
  { context }: Cluster,
  stacks: Stack[],
  work: (stack: Stack) => Promise<T> | T,
): Promise<T[]> {
  return allOrErrors(
    stacks.map((stack) => Promise.resolve(stack).then(work).catch(blame(stack.member))),
    context,
  );
}
