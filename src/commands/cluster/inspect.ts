import { join } from 'node:path';
import { allOrErrors } from '../../render/imka-yml/errors.ts';
import { Loader } from '../../render/imka-yml/loader.ts';
import type { Cluster } from '../../render/imka-yml/open.ts';
import { checkPorts } from '../../render/imka-yml/ports.ts';
import { documentsOf, writeDocuments } from '../../stack/documents.ts';
import type { ValueMap } from '../../values/model.ts';
import { lintOf, lintRules, type Lint } from '../lint.ts';
import type { Template, TemplateOptions } from '../template.ts';
import { forEachStack, renderAll } from './render.ts';
import { resultFor, type StackResult } from './results.ts';

// The verbs that need no swarm.

export async function templateCluster(
  cluster: Cluster,
  { showSecrets, outputDir }: Pick<TemplateOptions, 'showSecrets' | 'outputDir'>,
): Promise<StackResult<Template>[]> {
  const stacks = await renderAll(cluster, () => ({ showSecrets }));
  return stacks.map(({ member, rendering }) => {
    const documents = documentsOf(rendering.stack, { showSecrets });
    const written = outputDir ? writeDocuments(documents, join(outputDir, member.key)) : undefined;
    return resultFor(member, { ...documents, written });
  });
}

export async function valuesOfCluster(cluster: Cluster, showSecrets?: boolean): Promise<StackResult<ValueMap>[]> {
  cluster.context.reporter.phase('Render');
  const stacks = await allOrErrors(new Loader(cluster, () => ({ showSecrets })).loadSelected(), cluster.context);
  return forEachStack(cluster, stacks, ({ member, deployment: { findings, values } }) => {
    findings.enforce();
    return resultFor(member, showSecrets ? values.real : values.shown);
  });
}

export async function lintCluster(cluster: Cluster): Promise<StackResult<Lint>[]> {
  cluster.context.reporter.phase('Lint');
  const loader = new Loader(cluster, () => ({ stopping: lintRules }));
  const stacks = await allOrErrors(loader.renderSelected(), cluster.context);
  const results = stacks.map(({ member, deployment, context }) => resultFor(member, lintOf(deployment, context)));
  checkPorts(stacks);
  return results;
}
