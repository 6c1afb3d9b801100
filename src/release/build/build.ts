import { platformsOfNodes } from '../../plan/sending.ts';
import type { RenderedStack } from '../../render/rendered.ts';
import type { Build } from '../../stack/build/builds.ts';
import { sha256 } from '../../stack/names.ts';
import { fingerprintOf } from '../../swarm/send/node-images.ts';
import type { Swarm } from '../../swarm/swarm.ts';
import type { ReleasePlan } from '../plan.ts';
import type { Supply } from './supply.ts';
import { checkTrust } from './trust.ts';
import { wantedBy, type Wanted } from './wanted.ts';

/**
 * Builds the sent images that a plan needs and no node has. Returns the services whose image has come out otherwise than
 * the one of that name on the nodes, each with a name for the new one.
 */
export async function buildImages(
  stack: RenderedStack,
  plan: ReleasePlan,
  swarm: Swarm,
  supply: Supply,
): Promise<Map<string, string>> {
  const renamed = new Map<string, string>();
  const provide = async (wanted: Wanted) => {
    const [service = ''] = wanted.services;
    const build = stack.rendering.builds.get(service);
    if (!build) return;
    const isAnew = Boolean(supply.options.rebuild) || build.inputs.isOpen;
    // The tunnels open while Docker builds.
    for (const { ID } of isAnew ? wanted.nodes : wanted.unsure) void supply.engines.of(ID);
    if (!isAnew) return buildIfAbsent(stack, wanted, build, supply);

    const variant = await buildAnew(stack, wanted, build, supply);
    if (variant) for (const name of wanted.services) renamed.set(name, variant);
  };
  await Promise.all((await wantedBy(plan, swarm)).map(provide));
  return renamed;
}

async function buildIfAbsent(stack: RenderedStack, wanted: Wanted, build: Build, supply: Supply): Promise<void> {
  const { image, services, unsure, likely } = wanted;
  const provide = async (platform: string) => {
    if (await supply.holderOf(image, platform, likely)) return;
    checkTrust(stack, build, services);
    supply.offer(image, platform, await supply.build(services, build, platform));
  };
  await Promise.all(platformsOfNodes(unsure).map(provide));
}

/** A name stands for one image, or a rollback could not tell the old from the new. So another image gets another. */
async function buildAnew(stack: RenderedStack, wanted: Wanted, build: Build, supply: Supply) {
  const { image, services, nodes, likely } = wanted;
  checkTrust(stack, build, services);
  const compare = async (platform: string) => {
    const [source, holder] = await Promise.all([
      supply.build(services, build, platform),
      supply.holderOf(image, platform, [...likely, ...nodes]),
    ]);
    const fingerprint = fingerprintOf(source.image);
    return { platform, source, fingerprint, differs: holder && fingerprintOf(holder.image) !== fingerprint };
  };
  const results = await Promise.all(platformsOfNodes(nodes).map(compare));
  const mark = sha256(results.map(({ fingerprint }) => fingerprint).join()).slice(0, 8);
  const plain = stack.rendering.stack.file.services[services[0] ?? '']?.image;
  const variant = results.some(({ differs }) => differs) ? `${plain}-${mark}` : undefined;
  for (const { platform, source } of results) supply.offer(variant ?? image, platform, source);
  return variant;
}
