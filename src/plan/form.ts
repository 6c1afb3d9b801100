import type { FileReference, Service, StackFile } from '../compose/index.ts';
import { sortKeys, type JsonObject } from '../input/json.ts';
import { networksInUse, swarmNameOf } from '../stack/names.ts';
import { idOf, kinds, type Kind, type Snapshot, type SwarmObject } from '../stack/stack.ts';

/** A service reduced to its meaning: two that deploy the same have equal forms. */
export interface Form {
  /** Names each config and secret by its source, so that a new hash is no difference here. */
  service: JsonObject;
  /** The configs and secrets that it mounts, by kind and target. */
  objects: Map<string, SwarmObject>;
  /** What it takes from the top level of the file. */
  uses: JsonObject;
}

export function formsOf({ name: stack, objects }: Snapshot, file: StackFile): Map<string, Form> {
  const known = new Map(objects.map((object) => [idOf(object), object]));
  const forms = new Map<string, Form>();
  for (const [name, original] of Object.entries(file.services)) {
    const service: JsonObject = { ...original };
    const mounted = new Map<string, SwarmObject>();
    const uses: JsonObject = {};

    const describe = (kind: Kind, { source: key, target = key, ...rest }: FileReference) => {
      const object = known.get(idOf({ kind, key }));
      if (object) mounted.set(`${kind}/${target}`, object);
      return { ...rest, source: object?.source ?? swarmNameOf(stack, key, file[kind]?.[key]), target };
    };
    for (const kind of kinds) {
      service[kind] = original[kind]
        ?.map((entry) => describe(kind, entry))
        .sort((a, b) => (a.target < b.target ? -1 : 1));
    }
    for (const key of networksInUse({ ...file, services: { [name]: original } })) {
      uses[`network ${key}`] = swarmNameOf(stack, key, file.networks?.[key]);
    }
    for (const key of volumesOf(original)) {
      const { 'x-imka': own, ...volume } = file.volumes?.[key] ?? {};
      uses[`volume ${key}`] = { ...volume, name: swarmNameOf(stack, key, volume) };
      uses[`protection ${key}`] = own?.protect ?? null;
    }
    forms.set(name, { service: sortKeys(service), objects: mounted, uses });
  }
  return forms;
}

/** The keys of the named volumes that a service mounts. */
export function volumesOf({ volumes = [] }: Service): string[] {
  return volumes.flatMap(({ type, source }) => (type === 'volume' && source ? [source] : []));
}
