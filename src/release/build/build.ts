import { firstOf } from '../../input/wording.ts';
import { imagesOfReleases, platformOfNode, platformsOfNodes } from '../../plan/sending.ts';
import type { RenderedStack } from '../../render/rendered.ts';
import type { Build } from '../../stack/build/builds.ts';
import type { Node } from '../../stack/docker.ts';
import { sha256 } from '../../stack/names.ts';
import { fingerprintOf, layersOf } from '../../swarm/send/node-images.ts';
import type { Swarm } from '../../swarm/swarm.ts';
import type { ReleasePlan } from '../plan.ts';
import type { Supply } from './supply.ts';
import { checkTrust } from './trust.ts';
import { wantedBy, type Wanted } from './wanted.ts';

const MOST_NAMED = 3;

interface Job {
  stack: RenderedStack;
  wanted: Wanted;
  build: Build;
  supply: Supply;
  /** Its ID. */
  manager?: string;
}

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
    const job = { stack, wanted, build, supply, manager: (await swarm.ready).Swarm?.NodeID };
    const nodes = isAnew ? wanted.nodes : wanted.unsure;
    if (nodes.length > 0) supply.willSend(plan.diff.stack);
    // The tunnels open while Docker builds.
    for (const { ID } of nodes) void supply.engines.of(ID);
    if (!isAnew) return buildIfAbsent(job);

    const variant = await buildAnew(job, imagesOfReleases(plan.live.releases).has(wanted.image));
    if (variant) for (const name of wanted.services) renamed.set(name, variant);
  };
  await Promise.all((await wantedBy(plan, swarm)).map(provide));
  return renamed;
}

async function buildIfAbsent(job: Job): Promise<void> {
  const { wanted, supply } = job;
  const provide = async (platform: string) => {
    if (await supply.holderOf(wanted.image, platform, wanted.likely)) return;
    supply.offer(wanted.image, platform, await buildFor(job, platform, wanted.unsure));
  };
  await Promise.all(platformsOfNodes(wanted.unsure).map(provide));
}

/**
 * A name stands for one image, or a rollback could not tell the old from the new. So another image gets another. So does
 * one that cannot be compared with what was released under that name.
 */
async function buildAnew(job: Job, isReleased: boolean): Promise<string | undefined> {
  const { stack, wanted, supply } = job;
  const { image, services, nodes, likely } = wanted;
  const compare = async (platform: string) => {
    const [source, holder] = await Promise.all([
      buildFor(job, platform, nodes),
      supply.holderOf(image, platform, [...likely, ...nodes]),
    ]);
    const fingerprint = fingerprintOf(source.image);
    const differs = holder ? fingerprintOf(holder.image) !== fingerprint : isReleased;
    return { platform, source, fingerprint, differs };
  };
  const results = await Promise.all(platformsOfNodes(nodes).map(compare));
  const mark = sha256(results.map(({ fingerprint }) => fingerprint).join()).slice(0, 8);
  const plain = stack.rendering.stack.file.services[services[0] ?? '']?.image;
  const variant = results.some(({ differs }) => differs) ? `${plain}-${mark}` : undefined;
  for (const { platform, source } of results) supply.offer(variant ?? image, platform, source);
  return variant;
}

/** The nodes are asked for their layers meanwhile, and what they lack is fetched while the release gets ready. */
async function buildFor({ stack, wanted, build, supply, manager }: Job, platform: string, nodes: Node[]) {
  const { image, services } = wanted;
  checkTrust(stack, build, services);
  const receivers = nodes.filter((node) => platformOfNode(node) === platform);
  for (const { ID } of receivers) void supply.stocks.layersFor(image, ID);
  const source = await supply.workshop.build(services, build, platform);
  reportEdits(stack, build, services);

  const fetchFor = async ({ ID }: Node) => {
    const layers = layersOf(source.image);
    const copy = await supply.copyOf(source);
    const [shared] = await Promise.all([supply.stocks.sharedBy(ID, image, layers), copy.comesInParts()]);
    if (shared < layers.length) await copy.without(shared);
  };
  // The manager may pass the image on by itself. What fails here is tried again when it is sent.
  if (source.nodeId !== manager)
    for (const node of receivers) if (node.ID !== source.nodeId) fetchFor(node).catch(() => undefined);
  return source;
}

/** The image is named after the files as they were before. With those put back, it would pass for theirs. */
function reportEdits({ deployment }: RenderedStack, { inputs, place }: Build, services: string[]): void {
  const changed = inputs.changedFiles();
  if (changed.length === 0) return;
  deployment.findings.report({
    rule: 'context-changed',
    message: `${services.join(', ')}: ${firstOf(changed, MOST_NAMED)} changed during the build, so the image may have either version`,
    place,
    hint: 'apply again with --rebuild; leave out in .dockerignore what the image does not need',
  });
}
