// The classic image store has no request for one layer, and "docker save" first copies them all. But it keeps each layer
// as a folder, beside a recipe for its tar archive. A container that is never started lets both be read.

import { randomBytes } from 'node:crypto';
import { join, posix } from 'node:path';
import { createInterface } from 'node:readline';
import { pipeline as connect } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { sha256 } from '../../stack/names.ts';
import { exchange } from '../connection/stream.ts';
import { helperLabels } from '../node/leftovers.ts';
import type { Archive, Blob, Layer } from './archive.ts';
import { layersOf, type HeldImage, type Image } from './node-images.ts';
import { bytesOf, hashOf, unpack, writeFile, type Piece } from './pieces.ts';

/** A line of a recipe: the content of a file, or else the bytes between two. */
interface Step {
  type: number;
  name?: string;
  name_raw?: string;
  size?: number;
  payload?: string | null;
}

const CONTENT_OF_FILE = 1;
const MOUNTED_AT = '/.imka';

export function isStoredInFolders({ GraphDriver }: Image): boolean {
  return GraphDriver?.Name === 'overlay2';
}

/** All that it reads is checked against its digest, so an engine that stores it otherwise only makes it throw. */
export class StoredImage {
  private readonly container = `imka-reader-${randomBytes(6).toString('hex')}`;
  private opened?: Promise<{ archive: Archive; recipes: Piece[] }>;
  private readonly layers = new Map<number, Promise<Layer>>();

  constructor(
    private readonly held: HeldImage,
    private readonly folder: string,
    private readonly signal: AbortSignal,
  ) {}

  /** With the content of the layers above the first `shared`. */
  async without(shared: number): Promise<Archive> {
    const { archive, recipes } = await (this.opened ??= this.open());
    const layers = archive.layers.map(async (layer, index) => {
      if (index < shared) return layer;
      const whole = this.layers.get(index) ?? this.assemble(layer, index, found(recipes[index]));
      this.layers.set(index, whole);
      return whole;
    });
    return { config: archive.config, layers: await Promise.all(layers) };
  }

  async close(): Promise<void> {
    if (!this.opened) return;
    await this.opened.catch(() => undefined);
    await this.held.at.engine.delete(`/containers/${this.container}?force=1&v=1`).catch(() => undefined);
  }

  private async open() {
    const { at, image } = this.held;
    const Mounts = Object.entries(pathsOf(image)).map(([name, Source]) => ({
      Type: 'bind',
      Source,
      Target: `${MOUNTED_AT}/${name}`,
      ReadOnly: true,
    }));
    await at.engine.post(`/containers/create?name=${this.container}`, {
      Image: image.Id,
      Entrypoint: ['/never-started'],
      Labels: helperLabels,
      HostConfig: { NetworkMode: 'none', Mounts },
    });

    const about = await this.fetch('about');
    const recipes = layersOf(image).map((_, index) => found(about.get(`about/${index}`)));
    const describe = async (digest: string, index: number) => ({
      hash: hexOf(digest),
      size: await sizeOf(found(recipes[index])),
    });
    const config = await checked(found(about.get('about/config')), hexOf(image.Id));
    return { archive: { config, layers: await Promise.all(layersOf(image).map(describe)) }, recipes };
  }

  private async assemble({ hash, size }: Layer, index: number, recipe: Piece): Promise<Layer> {
    const files = await this.fetch(String(index));
    async function* tar() {
      for await (const step of stepsOf(recipe)) {
        if (step.type !== CONTENT_OF_FILE) yield Buffer.from(step.payload ?? '', 'base64');
        else if (step.size) yield* bytesOf(found(files.get(posix.join(String(index), nameOf(step)))));
      }
    }
    const file = join(this.folder, `layer-${index}`);
    await writeFile(file, tar());
    return checked({ file, start: 0, size }, hash);
  }

  private fetch(name: string) {
    const path = `/containers/${this.container}/archive?path=${MOUNTED_AT}/${name}`;
    const archive = exchange(this.held.at.transport, { method: 'GET', path, signal: this.signal });
    return unpack(archive, join(this.folder, `files-${name}`));
  }
}

/** Where the engine keeps the image's config, and each layer's recipe and files, by their names in the container. */
function pathsOf(image: Image): Record<string, string> {
  const { UpperDir = '', LowerDir } = image.GraphDriver?.Data ?? {};
  const folders = [UpperDir, ...(LowerDir?.split(':') ?? [])].reverse();
  const store = posix.join(UpperDir, '../../../image/overlay2');
  const paths: Record<string, string> = { 'about/config': `${store}/imagedb/content/sha256/${hexOf(image.Id)}` };
  // A layer is filed under a digest of itself and all below it.
  let chain = '';
  for (const [index, digest] of layersOf(image).entries()) {
    chain = chain ? `sha256:${sha256(`${chain} ${digest}`)}` : digest;
    paths[`about/${index}`] = `${store}/layerdb/sha256/${hexOf(chain)}/tar-split.json.gz`;
    paths[index] = found(folders[index]);
  }
  return paths;
}

async function* stepsOf(recipe: Piece): AsyncGenerator<Step> {
  const input = connect(bytesOf(recipe), createGunzip(), () => undefined);
  for await (const line of createInterface({ input })) yield JSON.parse(line) as Step;
}

async function sizeOf(recipe: Piece): Promise<number> {
  let total = 0;
  for await (const { type, size = 0, payload } of stepsOf(recipe))
    total += type === CONTENT_OF_FILE ? size : Buffer.byteLength(payload ?? '', 'base64');
  return total;
}

function nameOf({ name, name_raw = '' }: Step): string {
  return name ?? Buffer.from(name_raw, 'base64').toString();
}

async function checked(content: Piece, hash: string): Promise<Blob> {
  if ((await hashOf(content)) !== hash) throw new Error(`sha256:${hash} has come out otherwise`);
  return { hash, size: content.size, content };
}

function hexOf(digest: string): string {
  return digest.replace('sha256:', '');
}

function found<T>(part: T | undefined): T {
  if (part === undefined) throw new Error('a part of the image is not where it is expected');
  return part;
}
