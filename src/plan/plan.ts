import { diffStacks, DROPPED, withServices, type Diff, type ServiceChange, type Side } from './diff.ts';
import { imageReason, splitImage, withoutDigest, type Reason } from './reasons.ts';
import type { Release } from './release.ts';

/** What planning needs to know of a service that is running. */
export interface RunningService {
  image: string;
  /** imka deployed it. */
  ours: boolean;
  /** How it differs from the current release. */
  drift: Reason[];
}

export interface Situation {
  before: Side;
  after: Side;
  current?: Release;
  running: Map<string, RunningService>;
  /** The image that a service should run, with its digest, where that is known. */
  pinned: Map<string, string>;
  /** Deploy even the services that have not changed. */
  force?: boolean;
  /** Remove even the services that imka did not deploy. */
  prune?: boolean;
}

export interface Plan {
  diff: Diff;
  /** The services to hand to Docker. */
  deploy: string[];
  remove: string[];
  /** Of every service. */
  images: Map<string, string>;
}

/** Lays what is really running over the difference between the current release and the new stack. */
export function planRelease({ before, after, current, running, pinned, force, prune }: Situation): Plan {
  const rendered = diffStacks(before, after);
  const edits = new Map(rendered.services.map((change) => [change.name, change]));
  const { file, shownFile = file } = after.stack;
  const images = new Map<string, string>();
  const changes: ServiceChange[] = [];

  for (const [name, service] of Object.entries(file.services)) {
    const [edit, live] = [edits.get(name), running.get(name)];
    const released =
      before.stack.file.services[name]?.image === service.image ? current?.services[name]?.image : undefined;
    // With no word from the registry, a tag stays on the digest that it had.
    const image = pinned.get(name) ?? released ?? service.image;
    images.set(name, image);

    const reasons = [...(edit?.reasons ?? [])];
    if (!live && !edit) reasons.push({ what: 'missing from the swarm' });
    if (live && edit?.action === 'add') {
      reasons.splice(0, reasons.length, { what: live.ours ? 'not yet released' : 'taken over' });
      const moves = withoutDigest(live.image) !== withoutDigest(image);
      if (moves && shownFile.services[name]?.image === service.image) reasons.push(imageReason(live.image, image));
    }
    if (released && splitImage(released).digest !== splitImage(image).digest)
      reasons.push(imageReason(released, image));
    reasons.push(...(live?.drift ?? []));
    if (force && reasons.length === 0) reasons.push({ what: 'forced' });
    if (edit || reasons.length)
      changes.push({ name, action: live ? 'update' : 'add', reasons, patch: edit?.patch ?? '' });
  }
  const deploy = changes.map(({ name }) => name);

  const notes: string[] = [];
  const remove: string[] = [];
  for (const [name, { ours }] of running) {
    if (images.has(name)) continue;
    if (ours || prune || edits.has(name)) remove.push(name);
    else
      notes.push(
        `The service ${name} is not in the frame. It stays, since imka did not deploy it; --prune removes it.`,
      );
  }
  for (const name of remove) changes.push(edits.get(name) ?? { name, action: 'remove', reasons: [DROPPED], patch: '' });

  return { diff: withServices({ ...rendered, notes }, changes, after.stack), deploy, remove, images };
}
