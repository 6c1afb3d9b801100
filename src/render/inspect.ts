import { join } from 'node:path';
import { stoppingRules, type RatedFinding } from '../context/findings.ts';
import { documentsOf, writeDocuments, type Documents } from '../stack/documents.ts';
import type { ValueMap } from '../values/model.ts';
import type { BaseOptions } from './base/diff.ts';
import type { RunOptions } from './options.ts';
import { forEachStack, renderAll } from './stacks/all.ts';
import { withStacks } from './stacks/open.ts';
import { checkPorts } from './stacks/ports.ts';
import { resultFor, type Diffs, type StackResult } from './stacks/results.ts';
import type { LoadedStack, StacksContext } from './stacks/stacks.ts';
import type { ExportsOf } from './values/imports.ts';

// The verbs that need no swarm.

export interface Template extends Documents {
  written?: string[];
}

export function template(
  options: RunOptions & { outputDir?: string; showSecrets?: boolean },
  context: StacksContext,
  exportsOf: ExportsOf,
): Promise<StackResult<Template>[]> {
  const { outputDir, showSecrets } = options;
  return withStacks(options, context, async (stacks) => {
    const rendered = await renderAll(stacks, () => ({ showSecrets, exportsOf }));
    return rendered.map((one) => {
      const documents = documentsOf(one.rendering.stack, { showSecrets });
      const written = outputDir ? writeDocuments(documents, one.key ? join(outputDir, one.key) : outputDir) : undefined;
      return resultFor(one, { ...documents, written });
    });
  });
}

export function values(
  options: RunOptions & { showSecrets?: boolean },
  context: StacksContext,
  exportsOf: ExportsOf,
): Promise<StackResult<ValueMap>[]> {
  const { showSecrets } = options;
  return withStacks(options, context, async (stacks) => {
    context.reporter.phase('Render');
    return forEachStack(stacks, await stacks.load(() => ({ showSecrets, exportsOf })), (one) => {
      const { findings, values } = one.deployment;
      findings.enforce();
      return resultFor(one, showSecrets ? values.real : values.shown);
    });
  });
}

export function diffAgainstBase(
  options: RunOptions & BaseOptions,
  context: StacksContext,
  exportsOf: ExportsOf,
): Promise<Diffs> {
  return withStacks(options, context, (stacks) => stacks.compareWithBase(exportsOf));
}

export interface Lint {
  stack: string;
  passed: boolean;
  findings: RatedFinding[];
}

/** All that would stop `apply`, but for `missing-content`: a lint is often run without the secrets. */
const lintRules = [...stoppingRules, 'swarm-refuses', 'empty-stack'];

export function lint(options: RunOptions, context: StacksContext, exportsOf: ExportsOf): Promise<StackResult<Lint>[]> {
  return withStacks(options, context, async (stacks) => {
    context.reporter.phase('Lint');
    const rendered = await stacks.render(() => ({ stopping: lintRules, exportsOf }));
    const results = rendered.map((one) => resultFor(one, lintOf(one)));
    checkPorts(rendered);
    return results;
  });
}

function lintOf({ deployment, context }: LoadedStack): Lint {
  const { errors, all } = deployment.findings;
  for (const error of errors) context.reporter.error(error);
  const redact = (text?: string) => text && context.secrets.redact(text);
  const findings = all.map((finding) => ({
    ...finding,
    message: redact(finding.message) ?? '',
    hint: redact(finding.hint),
    excerpt: undefined,
    published: undefined,
  }));
  return { stack: deployment.stack, passed: errors.length === 0, findings };
}
