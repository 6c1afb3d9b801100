import { differences, formatPath, sameJson, type Difference, type Json } from '../input/json.ts';
import { splitImage, withoutDigest } from '../stack/image.ts';
import { singular } from '../stack/stack.ts';
import { changesAliases } from './aliases.ts';
import type { Form } from './form.ts';

/** Why a service changes: `image 1.4 → 1.5`, or `config site/a.conf`. */
export interface Reason {
  what: string;
  /** Set where it is no edit to the service: a kind of drift, `forced`, a `dependency` that is deployed, or tasks that are `replaced` to make the edit hold. */
  kind?: 'image' | 'replicas' | 'spec' | 'stopped' | 'forced' | 'dependency' | 'replaced';
  /** Swarm makes this change without replacing a task. */
  keepsTasks?: true;
  /** It changes where the tasks may run. */
  movesTasks?: true;
  /** All old tasks have to be gone before a new one starts. */
  stopsAll?: true;
  /** The file or keys concerned. */
  which?: string[];
  from?: string;
  to?: string;
}

export const TAKEN_OVER = 'taken over';

const shortNames: Record<string, string> = { 'deploy.replicas': 'replicas', 'deploy.mode': 'mode' };

/** The keys of `deploy` that are not part of a task. One that still fits its placement stays where it is. */
const besideTheTasks = ['replicas', 'labels', 'update_config', 'rollback_config', 'placement'];

/** Why two forms of a service differ: nothing if they are the same. */
export function reasonsBetween(before: Form, after: Form): Reason[] {
  const reasons = new Map<string, Reason>();
  const note = (what: string, which?: string) => {
    const reason = reasons.get(what) ?? { what };
    if (which !== undefined && !reason.which?.includes(which)) (reason.which ??= []).push(which);
    reasons.set(what, reason);
  };

  const remounted = new Set<string>();
  for (const target of new Set([...before.objects.keys(), ...after.objects.keys()])) {
    const [old, now] = [before.objects.get(target), after.objects.get(target)];
    const object = now ?? old;
    if (!object || (old?.name === now?.name && old?.hash === now?.hash)) continue;
    note(singular[object.kind], object.source);
    remounted.add(object.kind);
  }
  for (const difference of differences(before.service, after.service)) {
    const [first = '', second] = difference.path.map(String);
    const path = formatPath(difference.path);
    if (path === 'image') reasons.set(path, imageReason(textOf(difference.before), textOf(difference.after)));
    else if (shortNames[path]) reasons.set(path, settingReason(shortNames[path], difference));
    else if (first === 'deploy') note(`deploy.${second}`);
    else if (!remounted.has(first)) note(first, second);
    const reason = first === 'deploy' && (reasons.get(path) ?? reasons.get(`deploy.${second}`));
    if (reason && besideTheTasks.includes(second ?? '')) reason.keepsTasks = true;
    if (reason && second === 'placement') reason.movesTasks = true;
  }
  for (const key of Object.keys(after.uses)) {
    const [what = '', which] = key.split(' ');
    if (key in before.uses && !sameJson(before.uses[key], after.uses[key])) note(what, which);
  }
  const networks = reasons.get('networks');
  if (networks && changesAliases(before.service, after.service)) networks.stopsAll = true;
  const protection = reasons.get('protection');
  if (protection) protection.keepsTasks = true;
  return [...reasons.values()].sort((a, b) => Number(b.what === 'image') - Number(a.what === 'image'));
}

function settingReason(what: string, { before, after }: Difference): Reason {
  const fallback = what === 'replicas' ? '1' : 'replicated';
  return { what, from: textOf(before) || fallback, to: textOf(after) || fallback };
}

function textOf(value: Json | undefined): string {
  return typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
}

/** Only the part that differs: the tag if the repository stays, the digest if the tag stays. */
export function imageReason(before: string, after: string): Reason {
  const [old, now] = [splitImage(before), splitImage(after)];
  if (old.repository !== now.repository)
    return { what: 'image', from: withoutDigest(before), to: withoutDigest(after) };
  if (old.tag !== now.tag) return { what: 'image', from: old.tag, to: now.tag };
  const short = (digest = 'unpinned') => digest.replace('sha256:', '').slice(0, 12);
  return { what: 'image digest', from: short(old.digest), to: short(now.digest) };
}
