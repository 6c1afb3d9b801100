import { isUtf8 } from 'node:buffer';
import { formatYaml, type Dependency, type StackFile } from '../compose/index.ts';
import { differences, isObject, sameJson, sortKeys, type Json, type JsonObject } from '../input/json.ts';
import { networksInUse, swarmNameOf } from '../stack/names.ts';
import { idOf, singular, type Snapshot, type SwarmObject } from '../stack/stack.ts';
import { holdsPlaceholder } from '../values/secret.ts';
import type { Action, Diff, ResourceChange, ServiceChange } from './changes.ts';
import { dataLeftBetween } from './data/departures.ts';
import { downWhileReplaced } from './downtime.ts';
import { formsOf, volumesOf, type Form } from './form.ts';
import { madeFor, notesOnGenerated, type Made } from './generated.ts';
import { notesOnLeftOut } from './jobs.ts';
import { haveOtherNames, OTHER_NAMES } from './host-names.ts';
import { gatesOf, restartsAfter, wavesOf } from './order.ts';
import { patchOf } from './patch.ts';
import { reasonsBetween, type Reason } from './reasons.ts';

export type * from './changes.ts';

/** One side of a comparison. */
export interface DiffSide {
  stack: Snapshot;
  exports: JsonObject;
  /** The bytes of a config, if they are at hand and may be shown. */
  dataOf(object: SwarmObject): Buffer | undefined;
  /** On the later side, if there is a swarm to ask. */
  made?: Made;
}

export const DROPPED: Reason = { what: 'not in the frame' };

export function emptySide(name: string): DiffSide {
  return { stack: { name, file: { version: '', services: {} }, objects: [] }, exports: {}, dataOf: () => undefined };
}

/** What differs between two stacks, with all that follows from it. */
export function diffStacks(before: DiffSide, after: DiffSide): Diff {
  const { services, ...rest } = editsBetween(before, after);
  const replicas = Object.entries(before.stack.file.services)
    .filter(([, { deploy }]) => deploy?.mode !== 'global' && deploy?.restart_policy?.condition !== 'none')
    .map(([name, { deploy }]) => [name, deploy?.replicas ?? 1] as const);
  const changes = withRestarts(services, after.stack);
  const notes = [...rest.notes, ...notesOnLeftOut(deployedIn(changes), after.stack)];
  const diff = completeDiff({ ...rest, notes }, changes, after.stack, new Map(replicas));
  return { ...diff, leftData: dataLeftBetween(before.stack, after.stack) };
}

export type Edits = Pick<Diff, 'stack' | 'services' | 'resources' | 'lostVolumes' | 'notes'>;

export function editsBetween(before: DiffSide, after: DiffSide): Edits {
  const volumes = yamlChanges('volume', mountedVolumes(before.stack), mountedVolumes(after.stack));
  // imka never removes a volume.
  const lostVolumes = volumes.filter(({ action }) => action === 'remove').map(({ name }) => name);
  const resources = [
    ...objectChanges(before, after),
    ...yamlChanges('network', ownNetworks(before.stack), ownNetworks(after.stack)),
    ...volumes.filter(({ action }) => action !== 'remove'),
    ...yamlChanges('exports', exportsOf(before), exportsOf(after)),
  ];
  const services = serviceChanges(before.stack, after.stack);
  const notes = notesOnGenerated(before.stack, after.stack, madeBefore(before, after), services.length > 0);
  return { stack: after.stack.name, services, resources, lostVolumes, notes };
}

function madeBefore(before: DiffSide, after: DiffSide): Made {
  return after.made ?? madeFor(before.stack);
}

/** Adds the services that `restart: true` deploys again. `may` can keep one out of that. */
export function withRestarts(
  changes: ServiceChange[],
  { order, file }: Snapshot,
  may: (service: string) => boolean = () => true,
): ServiceChange[] {
  const byName = new Map(changes.map((change) => [change.name, change]));
  const follows = ({ service, on }: Dependency) => may(service) && file.services[on]?.deploy?.replicas !== 0;
  const allowed = order && { ...order, dependencies: order.dependencies.filter(follows) };
  for (const [name, which] of restartsAfter(deployedIn(changes), allowed)) {
    const change = byName.get(name) ?? { name, action: 'update', reasons: [], patch: '' };
    const reason: Reason = { what: 'restarts after', kind: 'dependency', which };
    if (change.action === 'update') byName.set(name, { ...change, reasons: [...change.reasons, reason] });
  }
  return [...byName.values()];
}

export function deployedIn(changes: ServiceChange[]): string[] {
  return changes.filter(({ action }) => action !== 'remove').map(({ name }) => name);
}

/** Completes a diff from its list of services. `running` has how many tasks each runs, where that is known. */
export function completeDiff(
  edits: Omit<Edits, 'services'>,
  services: ServiceChange[],
  stack: Snapshot,
  running: Map<string, number>,
): Diff {
  const changing = new Set(services.map(({ name }) => name));
  return {
    ...edits,
    changed: services.length + edits.resources.length > 0,
    services,
    unchanged: Object.keys(stack.file.services).filter((name) => !changing.has(name)),
    waves: wavesOf(gatesOf(deployedIn(services), stack.order)),
    downtime: downWhileReplaced(services, stack, running),
  };
}

function* pairs<T>(
  before: Map<string, T>,
  after: Map<string, T>,
): Generator<[string, Action, T | undefined, T | undefined]> {
  for (const name of new Set([...after.keys(), ...before.keys()])) {
    yield [name, !before.has(name) ? 'add' : after.has(name) ? 'update' : 'remove', before.get(name), after.get(name)];
  }
}

function shownFileOf(stack: Snapshot): StackFile {
  return stack.shownFile ?? stack.file;
}

function serviceChanges(before: Snapshot, after: Snapshot): ServiceChange[] {
  const [old, now] = [formsOf(before, before.file), formsOf(after, after.file)];
  const oldShown = before.shownFile ? formsOf(before, before.shownFile) : old;
  const nowShown = after.shownFile ? formsOf(after, after.shownFile) : now;
  const changes: ServiceChange[] = [];
  for (const [name, action, oldForm, form] of pairs(old, now)) {
    const edits = oldForm && form && reasonsBetween(oldForm, form);
    // Tasks that are replaced anyway need no further reason.
    const needsNames = edits?.every(({ keepsTasks }) => keepsTasks) && haveOtherNames(name, before, after);
    if (edits?.length === 0 && !needsNames) continue;
    const [oldTwin, twin] = [oldShown.get(name), nowShown.get(name)];
    const [from, to] = [oldTwin && hideAs(oldTwin, form, twin), twin && hideAs(twin, oldForm, oldTwin)];
    const reasons = from && to ? reasonsBetween(from, to) : [];
    if (needsNames) reasons.push(OTHER_NAMES);
    if (action === 'update' && reasons.length === 0) reasons.push({ what: 'a secret value' });
    if (action === 'remove') reasons.push(DROPPED);
    if (action === 'add' && typeof to?.service.image === 'string')
      reasons.push({ what: 'image', which: [to.service.image] });
    changes.push({ name, action, reasons, patch: patchOf(yamlOf(from), yamlOf(to)) });
  }
  return changes;
}

/** A value that is secret on the other side, where `twin` stands in for `real`, must not be given away by this one. */
function hideAs(form: Form, real?: Form, twin?: Form): Form {
  if (!real || !twin || real === twin) return form;
  const service = structuredClone(form.service);
  for (const { path, after } of differences(real.service, twin.service)) {
    const parent = path
      .slice(0, -1)
      .reduce<Json | undefined>((data, key) => (isObject(data) ? data[key] : undefined), service);
    const key = path.at(-1) ?? '';
    if (isObject(parent) && key in parent && !holdsPlaceholder(JSON.stringify(parent[key]))) {
      parent[key] = typeof after === 'string' ? '<hidden>' : ['<hidden>'];
    }
  }
  return { ...form, service };
}

function yamlOf(form: Form | undefined): string {
  return form ? formatYaml(form.service) : '';
}

export function objectChanges(before: DiffSide, after: DiffSide): ResourceChange[] {
  const byId = ({ stack }: DiffSide) => new Map(stack.objects.map((object) => [idOf(object), object]));
  const secrets = new Set(after.stack.objects.flatMap(({ kind, source }) => (kind === 'secrets' ? [source] : [])));
  const changes: ResourceChange[] = [];
  for (const [, action, old, now] of pairs(byId(before), byId(after))) {
    const object = now ?? old;
    if (now?.generate) {
      if (!madeBefore(before, after).has(now.key)) changes.push({ kind: 'secret', name: now.source, action: 'add' });
      continue;
    }
    // A generated secret that leaves the file stays in the swarm.
    if (!object || object.generate || old?.hash === now?.hash) continue;
    const textOf = (side: DiffSide, version?: SwarmObject) => {
      const data = version ? side.dataOf(version) : Buffer.alloc(0);
      return data && isUtf8(data) && !data.includes(0) ? data.toString().replace(/^\{\{""\}\}$/, '') : undefined;
    };
    const [from, to] = [textOf(before, old), textOf(after, now)];
    // Content that is secret on one side only would be given away by the other.
    const becomesSecret = !now && secrets.has(object.source);
    const comparable = from !== undefined && to !== undefined && !(old && now && old.confidential !== now.confidential);
    changes.push({
      kind: singular[object.kind],
      name: object.source,
      action,
      patch: (comparable && !becomesSecret && patchOf(from, to)) || undefined,
    });
  }
  return changes;
}

function yamlChanges(kind: ResourceChange['kind'], before: Map<string, JsonObject>, after: Map<string, JsonObject>) {
  const yaml = (data?: JsonObject) => (data && Object.keys(data).length ? formatYaml(sortKeys(data)) : '');
  return [...pairs(before, after)].flatMap(([name, action, old, now]): ResourceChange[] =>
    sameJson(old, now) ? [] : [{ kind, name, action, patch: patchOf(yaml(old), yaml(now)) || undefined }],
  );
}

function declared(stack: Snapshot, section: 'networks' | 'volumes', keys: string[]): Map<string, JsonObject> {
  const definitions = shownFileOf(stack)[section];
  return new Map(keys.map((key) => [swarmNameOf(stack.name, key, definitions?.[key]), { ...definitions?.[key] }]));
}

function ownNetworks(stack: Snapshot): Map<string, JsonObject> {
  const file = shownFileOf(stack);
  return declared(
    stack,
    'networks',
    networksInUse(file).filter((key) => !file.networks?.[key]?.external),
  );
}

export function mountedVolumes(stack: Snapshot): Map<string, JsonObject> {
  return declared(stack, 'volumes', Object.values(shownFileOf(stack).services).flatMap(volumesOf));
}

function exportsOf({ stack, exports }: DiffSide): Map<string, JsonObject> {
  return new Map(Object.keys(exports).length ? [[stack.name, exports]] : []);
}
