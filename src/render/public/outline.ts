import { formatKeys, type StackFile } from '../../compose/index.ts';
import { isObject, sameJson, type Json, type JsonObject, type Path } from '../../input/json.ts';
import { HIDDEN, holdsAnyPlaceholder } from './placeholders.ts';

/** One piece of a stack in two views, so that whatever equals the first can be published as the second. */
export interface Known {
  shown?: Json;
  public?: Json;
}

/** What an outline shows, beside the keys of the Compose format, the public fields, and what is known. */
interface Rules {
  showsKey(path: Path): boolean;
  showsValue(value: Json): boolean;
}

/** The fields of a service that are public wherever they come from: a reviewer reads them first. */
export function isPublicField([section, , ...steps]: Path): boolean {
  return section === 'services' && /^(image|ports|deploy\.replicas)$/.test(steps.join('.'));
}

/** A stack whose Compose files git does not have. `committed` is what those that it has render to. */
export function outlineOfFile(
  shown: StackFile,
  committed: StackFile | undefined,
  isWritten: (service: string) => boolean,
): StackFile {
  const rules: Rules = {
    showsKey: (path) => path.length === 2 && path[0] === 'services' && isWritten(String(path[1])),
    showsValue: () => false,
  };
  const known = { shown: withValuesOf(shown, committed), public: committed };
  return { ...(outline(shown, known, [], rules) as StackFile), version: shown.version };
}

/** What a release in the swarm holds. Nothing tells which variables went into it, so only its texts that still hold are known. */
export function outlineOfRelease<T extends JsonObject>(released: T, now: Known, showsKeys: boolean): T {
  const showsValue = (value: Json) => typeof value !== 'string' || /^<secret:[\w.-]+>$/.test(value);
  return outline(released, now, [], { showsKey: () => showsKeys, showsValue }) as T;
}

/** A placeholder may stand where the type has a number or a keyword. The result is only ever printed and compared. */
function outline(data: Json, known: Known, path: Path, rules: Rules): Json {
  if (known.public !== undefined && sameJson(data, known.shown)) return known.public;
  if (isPublicField(path) || data === null) return data;
  if (Array.isArray(data)) return outlineOfList(data, known, path, rules);
  if (!isObject(data)) return rules.showsValue(data) ? data : HIDDEN;

  const [shown, published] = [known.shown, known.public].map((side) => (isObject(side) ? side : {}));
  // The public view has a key of its own where it could not read a value.
  const result = Object.entries(published ?? {}).filter(([key]) => shown?.[key] === undefined && path.length > 1);
  for (const [key, member] of Object.entries(data)) {
    const here = { shown: shown?.[key], public: published?.[key] };
    const isUnpublished = here.shown !== undefined && here.public === undefined && sameJson(member, here.shown);
    const isPublicKey = here.public !== undefined || isFormatKey([...path, key]) || rules.showsKey([...path, key]);
    if (member === undefined || isUnpublished || !isPublicKey) continue;
    result.push([key, outline(member, here, [...path, key], rules)]);
  }
  return Object.fromEntries(result);
}

function outlineOfList(items: Json[], known: Known, path: Path, rules: Rules): Json[] {
  const [shown = [], published = []] = [known.shown, known.public].map((side) => (Array.isArray(side) ? side : []));
  const outlined = items.map((item, index) => {
    const at = shown.length === published.length ? shown.findIndex((other) => sameJson(item, other)) : -1;
    return outline(item, { shown: shown[at], public: published[at] }, [...path, index], rules);
  });
  // The number of a command's words would tell of the spaces in a password.
  return outlined.filter((item, index) => item !== HIDDEN || outlined[index - 1] !== HIDDEN);
}

/** The names of services and resources are the user's, whatever they are. */
function isFormatKey(path: Path): boolean {
  return path.length !== 2 && formatKeys().has(String(path.at(-1)));
}

/** `committed` with the texts of `shown` in place of its placeholders, as after `envsubst`. */
function withValuesOf(shown: Json | undefined, committed: Json | undefined): Json | undefined {
  if (typeof committed === 'string' && holdsAnyPlaceholder(committed)) return shown ?? committed;
  if (!isObject(committed) || !isObject(shown)) return committed;
  return Object.fromEntries(Object.entries(committed).map(([key, member]) => [key, withValuesOf(shown[key], member)]));
}
