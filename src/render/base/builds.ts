import { spawnSync } from 'node:child_process';
import { relative, resolve, sep } from 'node:path';
import { isRemoteContext } from '../../compose/index.ts';
import type { Base } from '../../frame/base.ts';
import { realPathOf } from '../../frame/workspace.ts';
import type { Environment } from '../../input/environment.ts';
import { ImkaError } from '../../input/errors.ts';
import { buildReasons, marksOf } from '../../plan/builds.ts';
import type { Reason } from '../../plan/reasons.ts';
import type { BuildInputs } from '../../stack/build/inputs.ts';
import { isSent } from '../../stack/image.ts';
import type { RenderedStack } from '../rendered.ts';

/** A base has only the submodules that are asked for, and a context may be one or hold some. */
export async function wantContexts(base: Base, heads: RenderedStack[]): Promise<void> {
  const builds = heads.flatMap(({ rendering }) => [...rendering.builds.values()]);
  const contexts = builds.flatMap(({ keys }) => [keys.context, ...Object.values(keys.additional_contexts ?? {})]);
  await base.want(contexts.filter((context) => !isRemoteContext(context))).catch((error: unknown) => {
    if (!(error instanceof ImkaError)) throw error;
    base.notes.push('A submodule could not be fetched as the base has it, so all its files count as changed.');
  });
}

/**
 * By service: why its build differs from the base's. A checkout has only what git keeps, and so another hash than the
 * folder that it mirrors. Where that is the only difference, the base is given the head's image.
 */
export function compareBuilds(
  old: RenderedStack,
  head: RenderedStack,
  base: Base | undefined,
  environment: Environment,
): Map<string, Reason[]> {
  const reasons = new Map<string, Reason[]>();
  if (head.rendering.builds.size === 0) return reasons;
  const isTracked =
    base && head.deployment.frame.commit === undefined ? trackedIn(base, head, environment) : () => true;
  for (const [name, { inputs }] of head.rendering.builds) {
    const before = old.rendering.builds.get(name)?.inputs;
    if (!before) continue;
    const kept = asGitKeeps(inputs, (path) => before.files.has(path) || isTracked(path));
    const repository = [...inputs.files].find(([path, { kind }]) => kind === 'repository' && isTracked(path));
    const mirrored = asGitKeeps(before, () => true);
    if (repository && base) {
      const [path, entry] = repository;
      mirrored.files.set(path, entry.content.startsWith(base.commit) ? entry : { ...entry, content: base.commit });
    }

    const found = buildReasons(marksOf(mirrored), marksOf(kept));
    reasons.set(name, found);
    if (found.length === 0) takeImage(old, head, name);
  }
  return reasons;
}

/** Of a mode, git keeps only whether the file can be run. */
function asGitKeeps({ files, settings }: BuildInputs, has: (path: string) => boolean) {
  const kept = [...files].filter(([path]) => has(path));
  return { settings, files: new Map(kept.map(([path, entry]) => [path, { ...entry, mode: entry.mode & 0o100 }])) };
}

/** For paths from the frame's folder. The repository's own `.git` counts, since the base stands for another commit. */
function trackedIn({ repository }: Base, { deployment }: RenderedStack, env: Environment): (path: string) => boolean {
  const options = { cwd: repository, env, maxBuffer: Infinity };
  const { status, stdout } = spawnSync('git', ['ls-files', '-z', '--recurse-submodules'], options);
  if (status !== 0) return () => true;
  const tracked = new Set(['.git', ...stdout.toString().split('\0')]);
  const folder = realPathOf(deployment.frame.folder);
  return (path) => tracked.has(relative(repository, resolve(folder, path)).replaceAll(sep, '/'));
}

function takeImage(old: RenderedStack, head: RenderedStack, name: string): void {
  const [from, to] = [head, old].map(({ rendering: { stack, published } }) =>
    [stack.file, stack.shownFile, published?.stack.file].map((file) => file?.services[name]),
  );
  for (const [index, service] of to?.entries() ?? []) {
    const image = from?.[index]?.image;
    if (service && image && isSent(image) && isSent(service.image)) service.image = image;
  }
}
