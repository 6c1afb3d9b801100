import { resolve } from 'node:path';
import { isRemoteContext, type BuildKeys, type Compose } from '../../compose/index.ts';
import type { FrameFiles } from '../../frame/files.ts';
import { ImkaError, type Place, type Report } from '../../input/errors.ts';
import type { Errors } from '../../input/gather.ts';
import { formatPath } from '../../input/json.ts';
import { didYouMean } from '../../input/suggest.ts';
import { isSent, sentRepositoryOf } from '../image.ts';
import type { Stack } from '../stack.ts';
import type { BuildInputs, BuildReader } from './inputs.ts';

/** How the image of one service is made. */
export interface Build {
  keys: BuildKeys;
  inputs: BuildInputs;
  /** By their IDs in the Dockerfile. */
  secrets: Map<string, Buffer>;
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
  for (const [name, keys] of compose.builds) {
    const [service, { reader }] = [services[name], sources];
    const build = reader && sources.errors.attempt(() => buildOf(name, keys, stack, compose, { ...sources, reader }));
    if (!service || !build) continue;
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

function buildOf(
  name: string,
  keys: BuildKeys,
  stack: Stack,
  compose: Compose,
  { reader, files, isFenced, push, report }: BuildSources & { reader: BuildReader },
): Build {
  const at = ['services', name, 'build'];
  const place = compose.placeOf(at);
  const refuse = (cause: string, hint: string) => new ImkaError(`${formatPath(at)}: ${cause}`, { place, hint });

  const contexts = [keys.context, ...Object.values(keys.additional_contexts ?? {})];
  if (isFenced && contexts.some((one) => isRemoteContext(one) && !one.startsWith('docker-image://'))) {
    const cause = 'an untrusted frame may not build from outside its repository [outside-path]';
    throw refuse(cause, 'pass --allow outside-path if you trust the frame');
  }
  for (const path of otherPathsOf(keys)) files.guard(path, place);

  const inputs = reader.read(keys, place);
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
  return { keys, inputs, secrets: new Map(secrets), isPushed, place };
}

/** The keys and caches on this machine that Docker would read or write. */
function otherPathsOf({ ssh = {}, cache_from = [], cache_to = [], folder }: BuildKeys): string[] {
  const caches = [...cache_from, ...cache_to].flatMap((cache) => [...cache.matchAll(/\b(?:src|dest)=([^,]*)/gi)]);
  const paths = [...Object.values(ssh).flatMap((list) => list.split(',')), ...caches.map(([, path = '']) => path)];
  return paths.filter(Boolean).map((path) => resolve(folder, path.replaceAll('"', '')));
}
