import { join } from 'node:path';
import { pipeline as connect, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { pack, type Pack } from 'tar-stream';
import { codeOf, ImkaError, messageOf } from '../../input/errors.ts';
import { splitImage } from '../../stack/image.ts';
import { sha256 } from '../../stack/names.ts';
import { exchange } from '../connection/stream.ts';
import type { HeldImage } from './node-images.ts';
import { bytesOf, CHUNK_BYTES, hashOf, unpack, type Piece } from './pieces.ts';

export interface Blob {
  hash: string;
  size: number;
  /** Absent if it has not been fetched. */
  content?: Piece;
}

export interface Layer extends Blob {
  compression?: 'gzip' | 'zstd';
}

/** An image on this machine, from which it can be packed for any engine. */
export interface Archive {
  config: Blob;
  layers: Layer[];
}

/** The one file that every engine writes, and that the classic store reads. */
export type SavedManifest = { Config: string; Layers: string[] }[];

const OCI = 'application/vnd.oci.image';

export async function saveImage({ at, name }: HeldImage, folder: string, signal: AbortSignal): Promise<Archive> {
  const saved = exchange(at.transport, { method: 'GET', path: `/images/${name}/get`, signal });
  const files = await unpack(saved, join(folder, 'saved')).catch((cause: unknown) => {
    if (cause instanceof ImkaError || signal.aborted) throw cause;
    const hint = codeOf(cause) === 'ENOSPC' ? 'set TMPDIR to a folder with room for it' : 'run the command again';
    throw new ImkaError(`cannot copy the image from ${at.name}: ${messageOf(cause)}`, { hint, cause });
  });
  const pieceAt = (path: string) => {
    const piece = files.get(path);
    if (piece) return piece;
    throw new ImkaError(`${at.name} has only a part of the image`, { hint: 'build it again, with --rebuild' });
  };
  const blobAt = async (path: string): Promise<Layer> => {
    const content = pieceAt(path);
    // An engine before 25 does not name a layer after its digest.
    const hash = /^blobs\/sha256\/(\w{64})$/.exec(path)?.[1] ?? (await hashOf(content));
    return { hash, size: content.size, content, compression: compressionOf(content) };
  };
  const [manifest] = JSON.parse(Buffer.concat([...bytesOf(pieceAt('manifest.json'))]).toString()) as SavedManifest;
  const { Config = '', Layers = [] } = manifest ?? {};
  return { config: await blobAt(Config), layers: await Promise.all(Layers.map(blobAt)) };
}

function compressionOf(layer: Piece): Layer['compression'] {
  const [start] = bytesOf({ ...layer, size: Math.min(layer.size, 4) });
  const mark = start?.toString('hex');
  if (mark?.startsWith('1f8b08')) return 'gzip';
  return mark === '28b52ffd' ? 'zstd' : undefined;
}

export function bytesAbove({ layers }: Archive, shared: number): number {
  return layers.slice(shared).reduce((sum, { size }) => sum + size, 0);
}

/** An archive that both image stores load as `name`, without the first `shared` layers. */
export function packImage(archive: Archive, name: string, shared: number, compress: boolean): AsyncIterable<Buffer> {
  const layers = archive.layers.slice(shared);
  const tar = pack();
  const blobs = new Map([archive.config, ...layers].map((blob) => [pathOf(blob), blob]));
  fill(tar, descriptionsOf(archive, name), blobs).catch((error: Error) => tar.destroy(error));
  const isWorthIt = compress && layers.some(({ compression }) => !compression);
  if (!isWorthIt) return Readable.from(tar);
  return connect(Readable.from(tar), createGzip({ level: 1, chunkSize: CHUNK_BYTES }), () => undefined);
}

async function fill(tar: Pack, texts: Record<string, string>, blobs: Map<string, Blob>): Promise<void> {
  for (const [name, text] of Object.entries(texts)) tar.entry({ name }, text);
  for (const [name, { content, size }] of blobs) {
    if (!content) throw new Error(`${name} has not been fetched`);
    await pipeline(bytesOf(content), tar.entry({ name, size }));
  }
  tar.finalize();
}

/** `manifest.json` for the classic store, and an OCI layout for containerd's. */
function descriptionsOf({ config, layers }: Archive, name: string): Record<string, string> {
  const describe = (type: string, { hash, size }: Blob) => ({
    mediaType: `${OCI}.${type}`,
    digest: `sha256:${hash}`,
    size,
  });
  const manifest = JSON.stringify({
    schemaVersion: 2,
    mediaType: `${OCI}.manifest.v1+json`,
    config: describe('config.v1+json', config),
    layers: layers.map((layer) => describe(`layer.v1.tar${layer.compression ? `+${layer.compression}` : ''}`, layer)),
  });
  const own = { hash: sha256(manifest), size: manifest.length };
  const annotations = { 'io.containerd.image.name': name, 'org.opencontainers.image.ref.name': splitImage(name).tag };
  const manifests = [{ ...describe('manifest.v1+json', own), annotations }];
  return {
    'oci-layout': JSON.stringify({ imageLayoutVersion: '1.0.0' }),
    'index.json': JSON.stringify({ schemaVersion: 2, manifests }),
    'manifest.json': JSON.stringify([{ Config: pathOf(config), RepoTags: [name], Layers: layers.map(pathOf) }]),
    [pathOf(own)]: manifest,
  };
}

function pathOf({ hash }: Pick<Blob, 'hash'>): string {
  return `blobs/sha256/${hash}`;
}
