import type { Service } from '../../compose/index.ts';
import { sameJson, type Json } from '../../input/json.ts';
import type { LiveService } from '../../stack/docker.ts';
import { withoutDigest } from '../../stack/image.ts';
import { imageOf, withoutBlanks } from '../../stack/spec.ts';
import type { Snapshot } from '../../stack/stack.ts';
import { imageReason, type Reason } from '../reasons.ts';
import { settingsOfFile } from './settings-of-file.ts';
import { settingsOfSpec } from './settings-of-spec.ts';
import { mapAt } from './settings.ts';

/** Their values are text, where an empty one differs from none. */
const TEXT_MAPS = ['environment', 'labels', 'deploy.labels', 'sysctls'];
const MAPS = [...TEXT_MAPS, 'ports', 'networks', 'volumes', 'configs', 'secrets', 'ulimits'];

/**
 * How a running service that no release describes differs from the stack's. Only the image and the count are quoted.
 * The rest is named, since it may hold a secret.
 */
export function takeoverReasons(stack: Snapshot, name: string, service: Service, live: LiveService): Reason[] {
  const shown = stack.shownFile ? (stack.shownFile.services[name] ?? { image: '' }) : service;
  const [running, wanted] = [settingsOfSpec(name, live), settingsOfFile(stack, name, service)];
  const reasons = imageAndCount(live, service).map((reason) => {
    const isPublic = shown.image === service.image && shown.deploy?.replicas === service.deploy?.replicas;
    return isPublic ? reason : { what: reason.what };
  });

  for (const what of new Set([...Object.keys(wanted), ...Object.keys(running)])) {
    if (what === 'networks' && running.networks === undefined) continue;
    if (!MAPS.includes(what)) {
      if (!isSame(running[what], wanted[what])) reasons.push({ what });
      continue;
    }
    const [before, after] = [mapAt(running[what]), mapAt(wanted[what])];
    const same = TEXT_MAPS.includes(what) ? sameJson : isSame;
    const which = Object.keys({ ...before, ...after }).filter((key) => !same(before[key], after[key]));
    // The key of a port or a mount can itself come from a secret value.
    const keysArePublic = shown === service || sameKeys(after, settingsOfFile(stack, name, shown)[what]);
    if (which.length) reasons.push(keysArePublic ? { what, which } : { what });
  }
  return reasons;
}

function imageAndCount({ Spec }: LiveService, { image, deploy }: Service): Reason[] {
  const reasons: Reason[] = [];
  const imageChange = imageReason(imageOf(Spec), image);
  const isSameImage = withoutDigest(imageOf(Spec)) === withoutDigest(image) || imageChange.from === imageChange.to;
  if (!isSameImage) reasons.push(imageChange);
  const { Replicated, ReplicatedJob } = Spec.Mode;
  const [from, to] = [Replicated?.Replicas ?? ReplicatedJob?.TotalCompletions, deploy?.replicas ?? 1];
  if (from !== undefined && from !== to) reasons.push({ what: 'replicas', from: String(from), to: String(to) });
  return reasons;
}

function isSame(a: Json | undefined, b: Json | undefined): boolean {
  return sameJson(withoutBlanks(a), withoutBlanks(b));
}

function sameKeys(a: Json | undefined, b: Json | undefined): boolean {
  return sameJson(Object.keys(mapAt(a)), Object.keys(mapAt(b)));
}
