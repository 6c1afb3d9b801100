import { buffer } from 'node:stream/consumers';
import { sortKeys, type JsonObject } from '../../input/json.ts';
import { isSent, SENT_DOMAIN, splitImage } from '../../stack/image.ts';
import { sha256 } from '../../stack/names.ts';
import { allow, Refusal } from '../connection/engine.ts';
import { exchange } from '../connection/stream.ts';
import type { NodeEngine } from '../node/engine.ts';

export interface Image {
  Id: string;
  Size: number;
  Os: string;
  Architecture: string;
  Config?: JsonObject;
  RootFS: { Layers?: string[] };
  GraphDriver?: { Name: string; Data?: Record<string, string> | null };
}

/** An image, and an engine that has it. */
export interface HeldImage {
  at: NodeEngine;
  /** What the image is called there. */
  name: string;
  image: Image;
}

interface ListedImage {
  Id: string;
  Created: number;
  RepoTags?: string[] | null;
  Manifests?: { Available: boolean }[] | null;
}

/** Each costs a request, and a server may have hundreds. */
const MOST_COMPARED = 30;

export function layersOf({ RootFS }: Image): string[] {
  return RootFS.Layers ?? [];
}

export function findImage({ engine }: NodeEngine, name: string): Promise<Image | undefined> {
  return engine.get<Image>(`/images/${name}/json`).catch(allow(404));
}

export async function sentImagesOn({ engine }: NodeEngine): Promise<string[]> {
  const listed = await engine.list<ListedImage>('images/json', { reference: [`${SENT_DOMAIN}/*`] });
  return listed.flatMap(({ RepoTags }) => RepoTags ?? []).filter(isSent);
}

/** The layers of the images that are most likely to share some with a new version of `image`. */
export async function layersOn(node: NodeEngine, image: string): Promise<string[][]> {
  const [listed, { DriverStatus }] = await Promise.all([
    node.engine.get<ListedImage[]>('/images/json'),
    node.engine.get<{ DriverStatus?: string[][] | null }>('/info'),
  ]);
  const own = `${splitImage(image).repository}:`;
  const kinshipOf = ({ RepoTags }: ListedImage) =>
    Number(RepoTags?.some(isSent) ?? false) + Number(RepoTags?.some((tag) => tag.startsWith(own)) ?? false);
  // The containerd store keeps a layer as it arrived. One that was pulled is packed otherwise than one that is sent.
  const keepsPacked = DriverStatus?.flat().includes('io.containerd.snapshotter.v1');
  const likely = listed
    .filter((one) => !keepsPacked || kinshipOf(one) > 0)
    .sort((a, b) => kinshipOf(b) - kinshipOf(a) || b.Created - a.Created)
    .slice(0, MOST_COMPARED);
  const images = await Promise.all(likely.map(({ Id }) => findImage(node, Id)));
  return images.map((one) => one?.RootFS.Layers ?? []);
}

/** The same for one image on any engine. Its ID is not, since the two stores hash different things. */
export function fingerprintOf({ Config = {}, RootFS }: Image): string {
  const isSet = ([key, value]: [string, unknown]) =>
    key !== 'Image' && value && !['{}', '[]'].includes(JSON.stringify(value));
  return sha256(JSON.stringify([RootFS.Layers, sortKeys(Object.fromEntries(Object.entries(Config).filter(isSet)))]));
}

export async function tagImage({ engine }: NodeEngine, from: string, to: string): Promise<void> {
  const { repository: repo, tag } = splitImage(to);
  await engine.request('POST', `/images/${from}/tag?${new URLSearchParams({ repo, tag }).toString()}`);
}

/** Swarm keeps a few ended containers of each service, which would hold the image for a long time. */
export async function removeImage({ engine }: NodeEngine, name: string): Promise<void> {
  await engine.delete(`/images/${name}?force=1`).catch(allow(409));
}

export const LOAD_PATH = '/images/load?quiet=1';

/** So little holds up no other request, and is there before a pipe of its own would have opened. */
const FITS_THE_LINE = 1024 ** 2;

/** `size` is about that of the archive. */
export async function loadImage(node: NodeEngine, body: AsyncIterable<Buffer>, size: number, signal: AbortSignal) {
  const answer =
    size <= FITS_THE_LINE
      ? await node.engine.request('POST', LOAD_PATH, await buffer(body))
      : await buffer(exchange(node.transport, { method: 'POST', path: LOAD_PATH, body, signal }));
  checkLoaded(answer.toString());
}

/**
 * The containerd store takes an image whose layers it has only packed otherwise. It can run that, but not pass it on, and
 * lists it as not available, or not at all.
 */
export async function checkWhole({ engine }: NodeEngine, name: string): Promise<void> {
  const filters = encodeURIComponent(JSON.stringify({ reference: [name] }));
  const [listed] = await engine.get<ListedImage[]>(`/images/json?manifests=1&filters=${filters}`);
  if (listed && !listed.Manifests?.some(({ Available }) => !Available)) return;
  throw new Refusal(500, 'some layers are missing');
}

/** The engine says "200 OK" before it has begun, and the containerd store keeps an image that it could not unpack. */
export function checkLoaded(answer: string): void {
  const failure = /"(?:error|message)":"((?:[^"\\]|\\.)*)"|(Error unpacking(?:[^"\\]|\\[^n])*)/.exec(answer);
  if (!failure && answer.includes('Loaded image')) return;
  throw new Refusal(500, failure?.[1] ?? failure?.[2] ?? 'nothing');
}
