import { resolve } from 'node:path';
import { withConfigsOfRelease } from '../plan/converted-binds.ts';
import type { DiffSide } from '../plan/diff.ts';
import { currentRelease } from '../plan/release.ts';
import type { RenderedStack } from '../render/rendered.ts';
import { sideOfRendering } from '../render/rendering.ts';
import { withGenerations } from '../stack/generated.ts';
import type { Live } from '../swarm/live.ts';

/** A rendered stack as it is to follow the current release. */
export function sideToRelease({ rendering, deployment }: RenderedStack, facts: { key: Buffer; live: Live }): DiffSide {
  const side = sideOfRendering(rendering, facts.key);
  const paths = new Set(rendering.compose.conversions.flatMap(({ usualSecrets = [] }) => usualSecrets));
  const secrets = rendering.stack.contents.filter(
    ({ kind, source }) => kind === 'secrets' && paths.has(resolve(deployment.frame.folder, source)),
  );
  const { releases, generated } = facts.live;
  const stack = withConfigsOfRelease(side.stack, secrets, currentRelease(releases)?.stack);
  return { ...side, stack: withGenerations(stack, generated), made: generated };
}
