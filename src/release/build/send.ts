import { nameOfNode } from '../../health/nodes.ts';
import { ImkaError } from '../../input/errors.ts';
import { marksOf } from '../../plan/builds.ts';
import { currentRelease } from '../../plan/release.ts';
import { imagesOfReleases, platformOfNode, platformsOfNodes, type Ledger } from '../../plan/sending.ts';
import type { Node } from '../../stack/docker.ts';
import { isSent } from '../../stack/image.ts';
import { ledgerIn, writeLedger } from '../../swarm/send/ledger.ts';
import { listState } from '../../swarm/store.ts';
import { allToTheEnd } from '../../system/settle.ts';
import type { ReleasePlan } from '../plan.ts';
import type { ReleaseSettings } from '../settings.ts';
import type { LockedTarget } from '../target.ts';
import type { Supply } from './supply.ts';
import { wantedBy, type Wanted } from './wanted.ts';

/**
 * Returns once each sent image is on every node that may need it, and throws if one cannot be had. No service has to
 * wait until the ledger has `noted` that.
 */
export async function sendImages(plan: ReleasePlan, target: LockedTarget, { supply }: ReleaseSettings) {
  const { swarm, stack, context } = target;
  const due = supply ? (await wantedBy(plan, swarm)).filter(({ unsure }) => unsure.length > 0) : [];
  if (!supply || due.length === 0) return {};
  context.reporter.phase('Send');
  supply.willSend(stack);
  // One after the other, so that each finds the layers of those before it.
  for (const wanted of due) await sendImage(wanted, target, supply);
  // Without it, the next run asks the nodes.
  return { noted: writeLedger(swarm, stack, ledgerAfter(plan, due)).catch(() => undefined) };
}

/** For undoing a release. A node that cannot be given an image must not keep the others from going back. */
export async function sendEarlierImages(plan: ReleasePlan, target: LockedTarget, settings: ReleaseSettings) {
  if (![...plan.images.values()].some(isSent)) return;
  try {
    const ledger = ledgerIn(await listState(target.swarm, target.stack));
    const { noted } = await sendImages(
      { ...plan, builds: undefined, live: { ...plan.live, ledger } },
      target,
      settings,
    );
    await noted;
  } catch (error) {
    if (!(error instanceof ImkaError) || target.signal.aborted) throw error;
    target.context.reporter.info(`A node may lack an earlier image: ${error.message}`);
  }
}

async function sendImage(wanted: Wanted, target: LockedTarget, supply: Supply): Promise<void> {
  const { image, services, unsure, likely } = wanted;
  const ask = async (node: Node) => ((await supply.stocks.sentImagesOn(node.ID, target.stack)).has(image) ? [] : node);
  const lacking = (await Promise.all(unsure.map(ask))).flat();
  if (lacking.length === 0) return;

  const { Transfer } = await import('./transfer.ts');
  const sendFor = async (platform: string) => {
    const nodes = lacking.filter((node) => platformOfNode(node) === platform);
    const others = [...likely, ...unsure].filter(({ ID }) => !lacking.some((node) => node.ID === ID));
    const source = await supply.sourceOf(image, platform, others);
    if (source) return new Transfer({ image, services, source, nodes }, target, supply).run();
    const where = nodes.map(nameOfNode).join(', ');
    throw new ImkaError(`${services.join(', ')}: ${image} is not on ${where}, nor on any other ${platform} node`, {
      hint: 'apply that version of the frame, which builds it again',
    });
  };
  await allToTheEnd(platformsOfNodes(lacking).map(sendFor));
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
