import { resolve } from 'node:path';
import { isRemoteContext, serviceOfContext, type BuildKeys, type Compose } from '../../compose/index.ts';
import type { FrameFiles } from '../../frame/files.ts';
import { ImkaError, type Place, type Report } from '../../input/errors.ts';
import type { Errors } from '../../input/gather.ts';
import { formatPath } from '../../input/json.ts';
import { didYouMean } from '../../input/suggest.ts';
import { isSent, sameImage, sentRepositoryOf } from '../image.ts';
import type { Stack } from '../stack.ts';
import type { BuildInputs, BuildReader } from './inputs.ts';
import { isImage } from './moving.ts';

/** How the image of one service is made. */
export interface Build {
  keys: BuildKeys;
  inputs: BuildInputs;
  /** By their IDs in the Dockerfile. */
  secrets: Map<string, Buffer>;
  /** The builds of other services that it starts from, by their names in `additional_contexts`. */
  bases: Map<string, { service: string; build: Build }>;
  /** It goes to the registry that the service's image names. Otherwise imka sends it to the nodes. */
  isPushed: boolean;
  place?: Place;
}

/** By service. */
export type Builds = Map<string, Build>;

export interface BuildSources {
  /** Without it no context is read, and no image is named. */
  reader?: BuildReader;
  files: FrameFiles;
  /** No context may come from outside the frame's repository. */
  isFenced: boolean;
  push?: boolean;
  report: Report;
  errors: Errors;
}

/** Names each sent image after what goes into it. A secret that only builds use does not become a Swarm secret. */
export function withBuilds(stack: Stack, compose: Compose, sources: BuildSources): { stack: Stack; builds: Builds } {
  const builds: Builds = new Map();
  const services = { ...stack.file.services };
  const { reader, errors } = sources;
  for (const [name, service] of Object.entries(services)) {
    const [maker = name, keys] = makerOf(name, stack, compose) ?? [];
    const build =
      reader && keys && errors.attempt(() => buildOf([maker], keys, stack, compose, { ...sources, reader }));
    if (!build) continue;
    builds.set(name, build);
    if (!build.isPushed) services[name] = { ...service, image: `${sentRepositoryOf(stack.name)}:${build.inputs.hash}` };
  }

  const sourcesOf = (users: { secrets?: { source: string }[] }[]) =>
    new Set(users.flatMap(({ secrets = [] }) => secrets.map(({ source }) => source)));
  const [inBuilds, mounted] = [sourcesOf([...compose.builds.values()]), sourcesOf(Object.values(services))];
  const contents = stack.contents.filter(
    ({ kind, key }) => kind !== 'secrets' || mounted.has(key) || !inBuilds.has(key),
  );
  return { stack: { ...stack, file: { ...stack.file, services }, contents }, builds };
}

/** The service whose build makes this one's image: itself, or as in Compose, another that names the same image. */
function makerOf(service: string, { file: { services } }: Stack, { builds }: Compose) {
  const imageOf = (name: string) => services[name]?.image ?? '';
  const isNamesake = (name: string) => !isSent(imageOf(name)) && sameImage(imageOf(name), imageOf(service));
  return [...builds].find(([name]) => (builds.has(service) ? name === service : isNamesake(name)));
}

/** `chain` has the service, and then those that are built on it. */
function buildOf(
  chain: [string, ...string[]],
  keys: BuildKeys,
  stack: Stack,
  compose: Compose,
  sources: BuildSources & { reader: BuildReader },
): Build {
  const [name] = chain;
  const { reader, files, isFenced, push, report } = sources;
  const at = ['services', name, 'build'];
  const place = compose.placeOf(at);
  const refuse = (cause: string, hint: string) => new ImkaError(`${formatPath(at)}: ${cause}`, { place, hint });

  const contexts = [keys.context, ...Object.values(keys.additional_contexts ?? {})];
  if (isFenced && contexts.some((one) => isRemoteContext(one) && !isImage(one))) {
    const cause = 'an untrusted frame may not build from outside its repository [outside-path]';
    throw refuse(cause, 'pass --allow outside-path if you trust the frame');
  }
  for (const path of otherPathsOf(keys)) files.guard(path, place);

  const bases: Build['bases'] = new Map();
  for (const [key, context] of Object.entries(keys.additional_contexts ?? {})) {
    const service = serviceOfContext(context);
    if (service === undefined) continue;
    const base = compose.builds.get(service);
    if (!base) {
      const hint = 'give it a "build" and no "image" or "profiles"; with "deploy: {replicas: 0}" it does not run';
      throw refuse(`it is built on the service "${service}", which imka does not build here`, hint);
    }
    if (chain.includes(service)) {
      const circle = [service, ...chain].reverse().join(' → ');
      throw refuse(`the builds wait for each other: ${circle}`, 'take one out of additional_contexts');
    }
    bases.set(key, { service, build: buildOf([service, ...chain], base, stack, compose, sources) });
  }

  const inputs = reader.read(keys, place, new Map([...bases].map(([key, { build }]) => [key, build.inputs])));
  if (inputs.missing) {
    const message = `${formatPath(at)}: "${files.nameOf(inputs.missing)}" does not exist`;
    const hint = 'a context is a folder, named from the Compose file; its dockerfile is named from the context';
    report({ rule: 'missing-content', message, place, hint });
  }

  const known = stack.contents.filter(({ kind, generate }) => kind === 'secrets' && !generate);
  const secrets = (keys.secrets ?? []).map(({ source, target }): [string, Buffer] => {
    const content = known.find(({ key }) => key === source);
    if (content) return [target, content.templateDriver ? Buffer.alloc(0) : content.data];
    const similar = didYouMean(
      source,
      known.map(({ key }) => key),
    );
    throw refuse(
      `the secret "${source}" has no content here`,
      similar ?? 'declare it in the top-level "secrets", with one file or a variable',
    );
  });
  const isPushed = Boolean(push) && !isSent(stack.file.services[name]?.image ?? '');
  return { keys, inputs, secrets: new Map(secrets), bases, isPushed, place };
}

/** The keys and caches on this machine that Docker would read or write. */
function otherPathsOf({ ssh = {}, cache_from = [], cache_to = [], folder }: BuildKeys): string[] {
  const caches = [...cache_from, ...cache_to].flatMap((cache) => [...cache.matchAll(/\b(?:src|dest)=([^,]*)/gi)]);
  const paths = [...Object.values(ssh).flatMap((list) => list.split(',')), ...caches.map(([, path = '']) => path)];
  return paths.filter(Boolean).map((path) => resolve(folder, path.replaceAll('"', '')));
}
