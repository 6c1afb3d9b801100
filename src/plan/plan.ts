import type { Service } from '../compose/index.ts';
import type { LiveService } from '../stack/docker.ts';
import { hasGivenNames } from '../stack/given-names.ts';
import { isSent, splitImage } from '../stack/image.ts';
import type { Snapshot } from '../stack/stack.ts';
import {
  completeDiff,
  deployedIn,
  DROPPED,
  editsBetween,
  mountedVolumes,
  withRestarts,
  type Diff,
  type DiffSide,
  type ResourceChange,
  type ServiceChange,
} from './diff.ts';
import { notesOnNames, OTHER_NAMES } from './host-names.ts';
import { notesOnLeftOut } from './jobs.ts';
import { imageReason, TAKEN_OVER, type Reason } from './reasons.ts';
import type { Release } from './release.ts';
import { takeoverReasons } from './takeover/reasons.ts';

/** What planning needs to know of a service that is running. */
export interface RunningService {
  service: LiveService;
  /** The names in Swarm of the volumes that it mounts. */
  volumes: string[];
  /** imka deployed it. */
  ours: boolean;
  /** How it differs from the current release. */
  drift: Reason[];
  /** How many of its tasks run. */
  tasks: number;
}

export interface PlanInput {
  before: DiffSide;
  after: DiffSide;
  current?: Release;
  running: Map<string, RunningService>;
  /** The image that a service should run, with its digest, where that is known. */
  pinned: Map<string, string>;
  /** Deploy even the services that have not changed. */
  force?: boolean;
  /** Remove even the services that imka did not deploy. */
  prune?: boolean;
  /** Keeps services from following a dependency with `restart: true`. */
  mayRestart?: (service: string) => boolean;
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
export function planChanges(input: PlanInput): Plan {
  const { before, after, current, running, pinned, force, prune } = input;
  const rendered = editsBetween(before, after);
  const edits = new Map(rendered.services.map((change) => [change.name, change]));
  const { file } = after.stack;
  const images = new Map<string, string>();
  const ownChanges: ServiceChange[] = [];
  const notes = new Set(rendered.notes);

  for (const [name, service] of Object.entries(file.services)) {
    const [edit, live] = [edits.get(name), running.get(name)];
    const released =
      before.stack.file.services[name]?.image === service.image ? current?.services[name]?.image : undefined;
    // With no word from the registry, a tag stays on the digest that it had.
    const image = pinned.get(name) ?? released ?? service.image;
    images.set(name, image);

    const isUnrecorded = live && edit?.action === 'add';
    const reasons = isUnrecorded ? unrecordedReasons(live, after.stack, name, service) : [...(edit?.reasons ?? [])];
    if (!live && !edit) reasons.push({ what: 'missing from the swarm' });
    if (released && (isSent(image) ? released !== image : splitImage(released).digest !== splitImage(image).digest))
      reasons.push(imageReason(released, image));
    reasons.push(...(live?.drift ?? []));
    const names = force && reasons.every(({ keepsTasks }) => keepsTasks) ? after.stack.hostNames?.[name] : undefined;
    if (names && live && !hasGivenNames(live.service.Spec, names)) reasons.push(OTHER_NAMES);
    if (force && reasons.length === 0) reasons.push({ what: 'forced', kind: 'forced', keepsTasks: true });
    if (edit || reasons.length)
      ownChanges.push({ name, action: live ? 'update' : 'add', reasons, patch: edit?.patch ?? '' });
  }
  const changes = withRestarts(ownChanges, after.stack, input.mayRestart);
  const deploy = deployedIn(changes);
  for (const note of notesOnLeftOut(deploy, after.stack, current)) notes.add(note);
  for (const note of notesOnNames(changes, running, after.stack)) notes.add(note);

  const remove: string[] = [];
  for (const [name, { ours }] of running) {
    if (images.has(name)) continue;
    if (ours || prune || edits.has(name)) remove.push(name);
    else
      notes.add(`The service ${name} is not in the frame. It stays, since imka did not deploy it; --prune removes it.`);
  }
  for (const name of remove) changes.push(edits.get(name) ?? { name, action: 'remove', reasons: [DROPPED], patch: '' });

  const mounted = mountedVolumes(after.stack);
  const liveVolumes = [...deploy, ...remove].flatMap((name) => running.get(name)?.volumes ?? []);
  const lostVolumes = [...new Set([...rendered.lostVolumes, ...liveVolumes.filter((name) => !mounted.has(name))])];
  // What a running stack already has is new only to the records.
  const exists = ({ kind, name, action }: ResourceChange) =>
    action === 'add' &&
    (kind === 'volume' ? liveVolumes.includes(name) : kind === 'network' && !current && running.size > 0);
  const resources = rendered.resources.filter((resource) => !exists(resource));
  const tasks = new Map([...running].map(([name, service]) => [name, service.tasks]));
  return {
    diff: completeDiff(
      { stack: rendered.stack, resources, lostVolumes, notes: [...notes] },
      changes,
      after.stack,
      tasks,
    ),
    deploy,
    remove,
    images,
  };
}

function unrecordedReasons(live: RunningService, stack: Snapshot, name: string, service: Service): Reason[] {
  return [
    { what: live.ours ? 'not yet released' : TAKEN_OVER },
    ...takeoverReasons(stack, name, service, live.service),
  ];
}
