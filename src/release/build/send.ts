import { nameOfNode } from '../../health/nodes.ts';
import { ImkaError } from '../../input/errors.ts';
import { marksOf } from '../../plan/builds.ts';
import { currentRelease } from '../../plan/release.ts';
import { imagesOfReleases, platformOfNode, platformsOfNodes, type Ledger } from '../../plan/sending.ts';
import type { Node } from '../../stack/docker.ts';
import { writeLedger } from '../../swarm/send/ledger.ts';
import { findImage } from '../../swarm/send/node-images.ts';
import type { ReleasePlan } from '../plan.ts';
import type { LockedTarget } from '../target.ts';
import type { Supply } from './supply.ts';
import { wantedBy, type Wanted } from './wanted.ts';

/** Returns once each sent image is on every node that may need it, and throws if one cannot be had. */
export async function sendImages(plan: ReleasePlan, target: LockedTarget, supply: Supply): Promise<void> {
  const due = (await wantedBy(plan, target.swarm)).filter(({ unsure }) => unsure.length > 0);
  if (due.length === 0) return;
  target.context.reporter.phase('Send');
  // One after the other, so that each finds the layers of those before it.
  for (const wanted of due) await sendImage(wanted, target, supply);
  await writeLedger(target.swarm, target.stack, ledgerAfter(plan, due));
}

async function sendImage(wanted: Wanted, target: LockedTarget, supply: Supply): Promise<void> {
  const { image, services, unsure, likely } = wanted;
  const ask = async (node: Node) => {
    const at = await supply.engines.of(node.ID);
    return (await findImage(at, image)) ? [] : [{ node, at }];
  };
  const lacking = (await Promise.all(unsure.map(ask))).flat();
  if (lacking.length === 0) return;

  const { transfer } = await import('./transfer.ts');
  const sendFor = async (platform: string) => {
    const receivers = lacking.filter(({ node }) => platformOfNode(node) === platform);
    const source = await supply.sourceOf(image, platform, [...likely, ...unsure]);
    if (source) return transfer({ image, services, source, receivers }, target, supply);
    const where = receivers.map(({ node }) => nameOfNode(node)).join(', ');
    throw new ImkaError(`${services.join(', ')}: ${image} is not on ${where}, nor on any other ${platform} node`, {
      hint: 'apply that version of the frame, which builds it again',
    });
  };
  await Promise.all(platformsOfNodes(lacking.map(({ node }) => node)).map(sendFor));
}

function ledgerAfter(plan: ReleasePlan, sent: Wanted[]): Ledger {
  const { holders = {}, marks = {} } = plan.live.ledger ?? {};
  const current = currentRelease(plan.live.releases);
  // A diff compares with the current release: this one, or the one before if this one fails.
  const compared = new Set([...plan.images.values(), ...imagesOfReleases(current ? [current] : [])]);
  const ledger = {
    holders: { ...holders },
    marks: Object.fromEntries(Object.entries(marks).filter(([image]) => compared.has(image))),
  };
  for (const { image, services, unsure } of sent) {
    ledger.holders[image] = [...new Set([...(holders[image] ?? []), ...unsure.map(({ ID }) => ID)])];
    const build = plan.builds?.get(services[0] ?? '');
    if (build) ledger.marks[image] = marksOf(build.inputs);
  }
  return ledger;
}
