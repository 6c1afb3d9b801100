import { firstOf } from '../input/wording.ts';
import type { StackFile } from '../compose/index.ts';
import type { imageResolutions } from '../input/defaults.ts';
import type { Release } from '../plan/release.ts';
import { placementPlatformOf } from '../plan/sending.ts';
import type { Rendering } from '../render/rendering.ts';
import type { Builds } from '../stack/build/builds.ts';
import type { Platform } from '../stack/docker.ts';
import { isSent, splitImage } from '../stack/image.ts';
import { registryOf, type Logins } from '../swarm/logins.ts';
import { lookUpImage } from '../swarm/registry.ts';
import type { LoginOptions } from './logins.ts';
import { readRetagged } from './retagged.ts';
import type { ReleaseTarget } from './target.ts';

export interface ImageOptions extends LoginOptions {
  resolveImage?: (typeof imageResolutions)[number];
}

/** What the registries have said about a stack's images. */
export interface ImageFacts {
  /** By service: the image with the digest that its tag has now. */
  pinned: Map<string, string>;
  /** By service. */
  platforms: Map<string, Platform[]>;
  /** The services whose tags could not be looked up. */
  unchecked: string[];
  /** The services whose tags have been given to another image on the manager. */
  retagged: string[];
}

export function noImageFacts(): ImageFacts {
  return { pinned: new Map(), platforms: new Map(), unchecked: [], retagged: [] };
}

interface LookUp {
  mode: ImageOptions['resolveImage'];
  logins: Logins;
  current: Promise<Release | undefined>;
}

const MOST_NAMED = 5;

/** What the registries, the builds and the manager say about a stack's images. */
export async function readImageFacts(
  { stack: { file }, builds }: Rendering,
  lookUp: LookUp & { rebuilt?: Map<string, string> },
  target: ReleaseTarget,
): Promise<ImageFacts> {
  const hasTag = Object.values(file.services).some(({ image }) => !isSent(image) && !splitImage(image).digest);
  const [facts, retagged] = await Promise.all([
    lookUpImages(file, builds, lookUp, target),
    hasTag ? readRetagged(target.swarm, target.stack) : [],
  ]);
  for (const [name, image] of lookUp.rebuilt ?? []) facts.pinned.set(name, image);
  for (const [name, { keys, isPushed }] of builds)
    if (keys.platforms && !isPushed) facts.platforms.set(name, keys.platforms.map(placementPlatformOf));
  return { ...facts, retagged };
}

async function lookUpImages(
  file: StackFile,
  builds: Builds,
  lookUp: LookUp,
  { swarm, context }: ReleaseTarget,
): Promise<ImageFacts> {
  const facts = noImageFacts();
  // A tag that this run pushes to is known to move.
  const modeFor = (name: string) => (builds.get(name)?.isPushed ? 'always' : lookUp.mode);
  const services = Object.entries(file.services).filter(([name]) => modeFor(name) !== 'never');
  if (services.length === 0) return facts;
  await swarm.loggedIn();
  const failures = new Map<string, string>();
  const ask = async ([name, { image }]: [string, { image: string }]) => {
    if (isSent(image)) return;
    // A digest cannot move, so it is looked up once, for its platforms.
    const hasDigest = splitImage(image).digest !== undefined;
    const onlyIfNew = hasDigest || modeFor(name) === 'changed';
    if (onlyIfNew && (await lookUp.current)?.stack.file.services[name]?.image === image) return;
    const answer = await lookUpImage(swarm, image, lookUp.logins.get(registryOf(image)));
    if (answer.pinned !== undefined) {
      facts.pinned.set(name, answer.pinned);
      facts.platforms.set(name, answer.platforms);
    } else if (!hasDigest) {
      facts.unchecked.push(name);
      failures.set(image, answer.failure);
    }
  };
  await Promise.all([swarm.ready, ...services.map(ask)]);

  const [reason] = failures.values();
  if (reason) {
    context.reporter.warn({
      rule: 'registry',
      message: `cannot look up ${firstOf([...failures.keys()].sort(), MOST_NAMED)} in the registry: ${reason}`,
      hint: 'a tag that has moved goes unnoticed; a private image needs --with-registry-auth, a local one --resolve-image never',
    });
  }
  return { ...facts, unchecked: facts.unchecked.sort() };
}
