// A preview's record stands outside its stack, so that it outlasts a first deploy that was killed, and a removal that failed.
import { idOfPreview, type PreviewRecord, type PreviewStack } from '../plan/previews/previews.ts';
import { isOurs } from '../plan/running.ts';
import type { StoredObject } from '../stack/docker.ts';
import { objectName } from '../stack/names.ts';
import { readAllStacks, type FoundStack } from './all-stacks.ts';
import { allow } from './connection/engine.ts';
import type { Live } from './live.ts';
import { hasExpired } from './lock.ts';
import { touch } from './store.ts';
import type { Swarm } from './swarm.ts';

/** It holds the record, since a config's labels can change and its data cannot. */
const PREVIEW_LABEL = 'd4rk.io/imka/preview';

export interface Previews {
  previews: PreviewStack[];
  /** All stacks of the swarm. */
  stacks: FoundStack[];
}

function nameOfRecord(stack: string): string {
  return objectName('imka', stack, 'preview');
}

export async function readPreviews(swarm: Swarm): Promise<Previews> {
  const [configs, stacks] = await Promise.all([
    swarm.engine.list<StoredObject>('configs', { label: [PREVIEW_LABEL] }),
    readAllStacks(swarm),
  ]);
  const liveOf = (stack: string) => stacks.find(({ name }) => name === stack)?.live;
  const previews = configs.flatMap((config) => {
    const record = recordIn(config);
    if (!record) return [];
    const live = liveOf(record.stack);
    const lock = liveOf(idOfPreview(record))?.lock;
    const isLocked = lock !== undefined && !hasExpired(lock, swarm.now());
    const hasAsked = isLocked && Date.parse(config.UpdatedAt) >= Date.parse(lock.CreatedAt);
    return {
      record,
      runs: Boolean(live?.services.size),
      isReplaced: live !== undefined && isReplaced(record, live),
      isLocked,
      turn: hasAsked ? config.Version.Index : undefined,
    };
  });
  return { previews, stacks };
}

/** A first deploy that was killed has left services, and no release. */
function isReplaced({ pullRequest }: PreviewRecord, { releases, services }: Live): boolean {
  if (releases.length > 0) return !releases.some(({ frame }) => frame.pullRequest === pullRequest);
  return services.size > 0 && ![...services.values()].some(isOurs);
}

/** A damaged record gives no right to remove anything. */
function recordIn({ Spec }: StoredObject): PreviewRecord | undefined {
  try {
    const record = JSON.parse(Spec.Labels?.[PREVIEW_LABEL] ?? '') as PreviewRecord;
    return record.repository.name && Spec.Name === nameOfRecord(record.stack) ? record : undefined;
  } catch {
    return undefined;
  }
}

/** Returns false, and writes nothing, if the stack has a record that `mayReplace` does not accept. */
export async function writePreviewRecord(
  swarm: Swarm,
  record: PreviewRecord,
  mayReplace: (earlier: PreviewRecord) => boolean,
): Promise<boolean> {
  const spec = {
    Name: nameOfRecord(record.stack),
    Labels: { [PREVIEW_LABEL]: JSON.stringify(record) },
    Data: btoa('preview'),
  };
  for (;;) {
    if (await swarm.engine.post('/configs/create', spec).catch(allow(409))) return true;
    const config = await swarm.engine.get<StoredObject>(`/configs/${spec.Name}`).catch(allow(404));
    if (!config) continue;
    const earlier = recordIn(config);
    if (!earlier || !mayReplace(earlier)) return false;
    if (await touch(swarm, { ...config, Spec: { ...config.Spec, Labels: spec.Labels } })) return true;
  }
}

export async function removePreviewRecord(swarm: Swarm, stack: string): Promise<void> {
  await swarm.engine.delete(`/configs/${nameOfRecord(stack)}`);
}
