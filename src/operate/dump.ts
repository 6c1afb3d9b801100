import { isUtf8 } from 'node:buffer';
import type { StackFile } from '../compose/index.ts';
import type { Context } from '../context/context.ts';
import { ImkaError } from '../input/errors.ts';
import { currentRelease } from '../plan/release.ts';
import { withDeployment } from '../render/deployment.ts';
import type { FrameOptions } from '../render/options.ts';
import { renderStack } from '../render/rendering.ts';
import { dataOf } from '../stack/docker.ts';
import { declareObjects } from '../stack/documents.ts';
import { snapshotOf } from '../stack/names.ts';
import { imageOf } from '../stack/spec.ts';
import type { Snapshot } from '../stack/stack.ts';
import { withSwarm, type StackOptions, type SwarmOptions } from '../swarm/connect.ts';
import { readStack } from '../swarm/named-stack.ts';
import { readInventory } from '../swarm/objects.ts';
import type { Swarm } from '../swarm/swarm.ts';

export type Dump = {
  compose_yml: StackFile;
  /** By name in Swarm. */
  configs: Record<string, string | { base64: string }>;
};

export function dump(options: (FrameOptions & SwarmOptions) | StackOptions, context: Context): Promise<Dump> {
  return withSwarm(options, context, (swarm) => {
    if ('stack' in options) return dumpStack(swarm, options.stack);
    return withDeployment(options, context, { hasSwarm: true, nameOnly: true }, (deployment) =>
      dumpStack(swarm, deployment.stack, async () =>
        snapshotOf((await renderStack(deployment, options, context)).stack),
      ),
    );
  });
}

/** `render` describes a stack that imka has not deployed yet, and so has no record of. */
async function dumpStack(swarm: Swarm, name: string, render?: () => Promise<Snapshot>): Promise<Dump> {
  const { releases, services } = await readStack(swarm, name);
  const stack = (currentRelease(releases) ?? releases.at(-1))?.stack ?? (await render?.());
  if (!stack)
    throw new ImkaError(`imka has no record of ${name}`, { hint: 'name its frame: imka dump FRAME DEPLOYMENT' });

  const file = stack.shownFile ?? stack.file;
  const running = Object.entries(file.services).flatMap(([key, service]) => {
    const live = services.get(key);
    const hidden = service.image !== stack.file.services[key]?.image;
    return live ? [[key, hidden ? service : { ...service, image: imageOf(live.Spec) }] as const] : [];
  });

  const inventory = await readInventory(swarm, name);
  const configs: Dump['configs'] = {};
  for (const { kind, name: config, confidential } of stack.objects) {
    const stored = kind === 'configs' && inventory.configs.get(config);
    if (!stored) continue;
    const data = dataOf(stored);
    configs[config] = confidential ? '<secret>' : isUtf8(data) ? data.toString() : { base64: data.toString('base64') };
  }
  return { compose_yml: declareObjects({ ...file, services: Object.fromEntries(running) }, stack.objects), configs };
}
