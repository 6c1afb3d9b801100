import { resolve } from 'node:path';
import type { Compose, Service, StackFile } from '../../compose/index.ts';
import type { Frame } from '../../frame/frame.ts';
import { isObject, sameJson, type Json, type JsonObject } from '../../input/json.ts';
import { documentsOf, type Documents } from '../../stack/documents.ts';
import { swarmNameOf } from '../../stack/names.ts';
import { idOf, type Content, type Stack } from '../../stack/stack.ts';
import { holdsPlaceholder } from '../../values/secret.ts';
import { withoutBuildHash, withoutBuildHashes } from './built.ts';
import type { PublicInputs } from './inputs.ts';
import { outlineOfFile } from './outline.ts';
import { holdsAnyPlaceholder } from './placeholders.ts';
import type { Rendered } from './views.ts';

/** A stack as it may be published. */
export interface PublicStack {
  stack: Stack;
  exports: JsonObject;
  /** Each name and key in the real stack is in this one too. */
  hasAllNames: boolean;
  /** The services with private text in their image, ports, mounts, networks or `deploy`. */
  privateLayouts: string[];
  /** The sources of the configs that are public files as they stand. */
  plainFiles: Set<string>;
  /** Whether the name of a file, from the frame's folder, is public. */
  listsFile?: (path: string) => boolean;
  placeOf?: Compose['placeOf'];
  /** Why it may not be all that is deployed. */
  note?: string;
}

interface View {
  stack: Stack;
  exports: JsonObject;
  compose: Compose;
}

const NOTES = {
  none: 'This stack cannot be rendered without private text, so none of it is shown.',
  outline:
    'Git does not have the Compose file as it was read, so only its outline is shown; "public-files" lifts that.',
  placeholders:
    'Placeholders stand in for private text here. A template that chooses by such a text may choose otherwise when it is deployed.',
};

/**
 * The public view, with the public fields of the stack that the log shows. It takes nothing else from there but which of
 * its own parts exist, and so cannot tell of a secret value at all.
 */
export function publicStackOf(views: Rendered<View>, frame: Frame, inputs: PublicInputs): PublicStack {
  const { isComposePrivate } = inputs;
  const { real, shown, public: published } = views;
  const { name } = real.stack;
  // If a secret value can take a service away, which of them are left could spell it out.
  const isSound = shown && Object.keys(shown.stack.file.services).every((key) => key in real.stack.file.services);
  if (!isSound || !(published ?? isComposePrivate))
    return { ...emptyStack(name), hasAllNames: false, note: NOTES.none };

  const shownFile = withoutBuildHashes(shown.stack.file);
  const file =
    published && !isComposePrivate
      ? withPublicFields(published.stack.file, shownFile)
      : outlineOfFile(shownFile, published?.stack.file, writtenIn(frame));
  const existing = new Set(shown.stack.contents.map(idOf));
  const contents = (published?.stack.contents ?? []).filter((content) => existing.has(idOf(content)));
  const stack = { name, file, contents: contents.map(markSecretConfig) };

  const known = namesIn(stack);
  const plain = contents.filter((content) => isPlainFile(content, frame, inputs));
  return {
    stack,
    exports: published?.exports ?? {},
    hasAllNames: [...namesIn(real.stack)].every((one) => known.has(one)),
    privateLayouts: Object.keys(real.stack.file.services).filter(
      (key) => !sameJson(layoutOf(real.stack, key), layoutOf(stack, key)),
    ),
    plainFiles: new Set(plain.map(({ source }) => source)),
    listsFile: (path) => inputs.lists(resolve(frame.folder, path)),
    placeOf: published && !isComposePrivate ? (path) => published.compose.placeOf(path) : undefined,
    note: isComposePrivate ? NOTES.outline : inputs.mayMislead ? NOTES.placeholders : undefined,
  };
}

export function emptyStack(name: string): PublicStack {
  const stack = { name, file: { version: '3.9', services: {} }, contents: [] };
  return { stack, exports: {}, hasAllNames: true, privateLayouts: [], plainFiles: new Set() };
}

/** A config that holds a placeholder has another hash in the swarm, so it gets none here. */
export function publicDocuments({ stack }: PublicStack): Documents {
  const contents = stack.contents.map((content) =>
    holdsAnyPlaceholder(content.data.toString())
      ? { ...content, confidential: true, shownData: content.data }
      : content,
  );
  return documentsOf({ ...stack, contents });
}

/** The names of a stack's parts, in the file and in Swarm, and the keys of its variables and labels. */
export function namesIn({
  name,
  file,
  contents,
}: Pick<Stack, 'name' | 'file'> & { contents: Pick<Content, 'source' | 'explicitName'>[] }) {
  const inSwarm = [file.networks, file.volumes, file.configs, file.secrets].flatMap((section) =>
    Object.entries<{ name?: string }>(section ?? {}).flatMap(([key, declared]) => [
      key,
      swarmNameOf(name, key, declared),
    ]),
  );
  const inServices = Object.entries(file.services).flatMap(([service, { environment, labels, sysctls, deploy }]) => [
    service,
    ...[environment, labels, sysctls, deploy?.labels].flatMap((map) => (isObject(map) ? Object.keys(map) : [])),
  ]);
  return new Set([
    ...inServices,
    ...inSwarm,
    ...contents.flatMap(({ source, explicitName = source }) => [source, explicitName]),
  ]);
}

/** Every key and text in some data. */
export function textsIn(data: Json | undefined): string[] {
  if (Array.isArray(data)) return data.flatMap(textsIn);
  if (isObject(data)) return Object.entries(data).flatMap(([key, member]) => [key, ...textsIn(member)]);
  return typeof data === 'string' ? [data] : [];
}

/** Whether a service's name stands in the Compose files themselves. A template may have made it of any private text. */
function writtenIn({ kind, templates, files }: Frame): (service: string) => boolean {
  if (kind === 'compose' && !templates.some(({ path }) => path.endsWith('.j2'))) return () => true;
  const words = new Set(templates.flatMap(({ path }) => files.readSource(path).text.split(/[^\w.-]+/)));
  return (service) => words.has(service);
}

function layoutOf({ file }: Stack, service: string) {
  const { image = '', ports, volumes, networks, deploy } = file.services[service] ?? {};
  return { image: withoutBuildHash(image), ports, volumes, networks, deploy: { ...deploy, labels: undefined } };
}

function withPublicFields(published: StackFile, shown: StackFile): StackFile {
  const services = Object.entries(published.services).flatMap(([name, service]): [string, Service][] => {
    const other = Object.hasOwn(shown.services, name) ? shown.services[name] : undefined;
    if (!other) return [];
    const { image, ports, deploy: { replicas } = {} } = other;
    const deploy = service.deploy || replicas !== undefined ? { ...service.deploy, replicas } : undefined;
    return [[name, { ...service, image, ports, deploy }]];
  });
  return { ...published, services: Object.fromEntries(services) };
}

/** A diff then does not set it beside a version that holds the secret in the open. */
function markSecretConfig(content: Content): Content {
  const holdsSecret = content.kind === 'configs' && holdsPlaceholder(content.data.toString());
  return holdsSecret ? { ...content, confidential: true, shownData: content.data } : content;
}

function isPlainFile({ kind, source, data }: Content, { folder, files }: Frame, inputs: PublicInputs): boolean {
  const path = resolve(folder, source);
  return kind === 'configs' && inputs.isPublicIn(files, path) && files.readBytes(path).equals(data);
}
