import { ImkaError } from '../../input/errors.ts';
import { override } from '../../input/override.ts';
import { inventoryOf } from '../../plan/data/inventory.ts';
import { belongsTo, idOfPreview, isOwnName } from '../../plan/previews/previews.ts';
import type { Preview, PreviewRecord } from '../../plan/previews/previews.ts';
import type { Deployment } from '../../render/deployment.ts';
import { withStacks } from '../../render/stacks/open.ts';
import type { Live } from '../../swarm/live.ts';
import { readPreviews, removePreviewRecord, writePreviewRecord } from '../../swarm/previews.ts';
import { takeDown, type Down } from '../down.ts';
import { askNodes } from '../volumes/survey.ts';
import type { PreviewRun } from './run.ts';

/** As `removePreview`, with the frame's hooks as long as the frame and they work. */
export async function closePreview(preview: Preview, run: PreviewRun): Promise<Down[]> {
  const { reporter } = run.context;
  // What is wrong with the frame is no error of this run.
  const context = { ...run.context, reporter: override(reporter, { error: () => undefined }) };
  const options = { ...run.options, deployment: preview.deployment, leavesShared: true };
  let mayBeTheFrame = true;
  try {
    return await withStacks(options, context, async (stacks) => {
      const frames = (await stacks.load(() => ({ hasSwarm: true, nameOnly: true }))).map((one) => one.deployment);
      mayBeTheFrame = frames.some(({ hooks }) => hooks.of('pre-down').length + hooks.of('post-down').length > 0);
      return removePreview(preview, run, frames);
    });
  } catch (error) {
    if (!(error instanceof ImkaError) || context.signal.aborted || !mayBeTheFrame) throw error;
    reporter.warn({ rule: 'preview-hooks', message: `going on without the frame and its hooks: ${error.message}` });
    return removePreview(preview, run);
  }
}

/** Removes the stacks that are recorded as the preview's, with their volumes and images. The caller holds its lock. */
export async function removePreview(preview: Preview, run: PreviewRun, frames: Deployment[] = []): Promise<Down[]> {
  const { swarm, options, context, hasFrame } = run;
  const { previews, stacks } = await readPreviews(swarm);
  const frameOf = (name: string) => frames.find(({ stack }) => stack === name);
  const isOwn = (record: PreviewRecord) =>
    frameOf(record.stack) ? belongsTo(record, preview, hasFrame) : idOfPreview(record) === idOfPreview(preview);
  const own = previews.filter(({ record }) => isOwn(record)).sort((a, b) => b.record.needs - a.record.needs);

  const records: PreviewRecord[] = [];
  for (const { record, isReplaced } of own) {
    if (isReplaced) context.reporter.info(`${record.stack} stays, since it is no preview any more`);
    else records.push(await withNodes(record, stacks.find(({ name }) => name === record.stack)?.live, run));
  }
  const among = records.flatMap(({ nodes = [] }) => nodes);
  const [missed] = (await askNodes(swarm, { ...options, among }, context, () => Promise.resolve())).unreached;

  const removed = await takeAllDown(
    preview,
    records.map(({ stack }) => frameOf(stack) ?? { stack }),
    run,
  );
  if (missed) {
    const { node, error } = missed;
    throw unfinished(
      new ImkaError(`${preview.deployment} is down, but still has data on ${node.name}: ${error.message}`, {
        hint: error.hint,
      }),
    );
  }
  await Promise.all(own.map(({ record }) => removePreviewRecord(swarm, record.stack)));
  return removed;
}

/** A stack that cannot be removed keeps no other running. */
async function takeAllDown(preview: Preview, subjects: (Deployment | { stack: string })[], run: PreviewRun) {
  const { swarm, options, context } = run;
  const settings = { ...options, volumes: true, isShared: (volume: string) => !isOwnName(volume, preview) };
  const removed: Down[] = [];
  let failure: ImkaError | undefined;
  for (const subject of subjects) {
    try {
      removed.push(await takeDown(swarm, subject, settings, context));
    } catch (error) {
      if (!(error instanceof ImkaError) || context.signal.aborted) throw error;
      failure ??= error;
    }
  }
  if (failure) throw unfinished(failure);
  // A volume stays while another stack mounts it, which may have been one of those that came later.
  for (const { stack, volumes } of removed.slice(0, -1))
    if (volumes?.kept.length) await takeDown(swarm, { stack }, settings, context);
  return removed;
}

function unfinished(error: ImkaError): ImkaError {
  error.published = { message: 'part of the preview could not be removed', hint: 'the next sweep tries again' };
  return error;
}

/** The stack's own records are about to go, and a later run has to know where to finish the work. */
async function withNodes(record: PreviewRecord, live: Live | undefined, { swarm }: PreviewRun) {
  if (!live) return record;
  const volumes = inventoryOf(record.stack, live).filter(({ name }) => isOwnName(name, record));
  const homes = volumes.flatMap(({ home }) => [...(home?.nodes ?? []), ...(home?.former ?? [])]).map(({ id }) => id);
  const holders = Object.values(live.ledger?.holders ?? {}).flat();
  const noted = { ...record, nodes: [...new Set([...(record.nodes ?? []), ...homes, ...holders])] };
  await writePreviewRecord(swarm, noted, () => true);
  return noted;
}
