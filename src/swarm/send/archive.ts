import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { open, readFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { pipeline as connect, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { extract, pack, type Pack } from 'tar-stream';
import { codeOf, ImkaError, messageOf } from '../../input/errors.ts';
import { splitImage } from '../../stack/image.ts';
import { sha256 } from '../../stack/names.ts';
import { exchange } from '../connection/stream.ts';
import type { NodeEngine } from '../node/engine.ts';

interface Blob {
  file: string;
  hash: string;
  size: number;
}

interface Layer extends Blob {
  compression?: 'gzip' | 'zstd';
}

/** An image in a folder on this machine, from which it can be packed for any engine. */
export interface Archive {
  config: Blob;
  layers: Layer[];
}

/** The one file that every engine writes, and that the classic store reads. */
export type SavedManifest = { Config: string; Layers: string[] }[];

const OCI = 'application/vnd.oci.image';
const CHUNK_BYTES = 1024 * 1024;

export async function saveImage(from: NodeEngine, name: string, folder: string, signal: AbortSignal): Promise<Archive> {
  const saved = exchange(from.transport, { method: 'GET', path: `/images/${name}/get`, signal });
  const files = await unpack(saved, folder).catch((cause: unknown) => {
    if (cause instanceof ImkaError || signal.aborted) throw cause;
    const hint = codeOf(cause) === 'ENOSPC' ? 'set TMPDIR to a folder with room for it' : 'run the command again';
    throw new ImkaError(`cannot copy the image from ${from.name}: ${messageOf(cause)}`, { hint, cause });
  });
  const blobAt = (path = '') => {
    const blob = files.get(path);
    if (blob) return blob;
    throw new ImkaError(`${from.name} has only a part of the image`, { hint: 'build it again, with --rebuild' });
  };
  const [manifest] = JSON.parse(await readFile(blobAt('manifest.json').file, 'utf8')) as SavedManifest;
  const layers = (manifest?.Layers ?? []).map(blobAt);
  return {
    config: blobAt(manifest?.Config),
    layers: await Promise.all(layers.map(async (blob) => ({ ...blob, compression: await compressionOf(blob) }))),
  };
}

/** By their paths in the archive, which are never used as paths here. */
async function unpack(archive: AsyncIterable<Buffer>, folder: string): Promise<Map<string, Blob | undefined>> {
  const files = new Map<string, Blob | undefined>();
  const links = new Map<string, string>();
  const entries = extract();
  const store = async () => {
    for await (const entry of entries) {
      const { name, type, linkname, size = 0 } = entry.header;
      if (linkname) links.set(name, posix.join(posix.dirname(name), linkname));
      if (type !== 'file') {
        entry.resume();
        continue;
      }
      const file = join(folder, String(files.size));
      await pipeline(entry, createWriteStream(file, { highWaterMark: CHUNK_BYTES }));
      files.set(name, { file, size, hash: /^blobs\/sha256\/(\w{64})$/.exec(name)?.[1] ?? (await hashOf(file)) });
    }
  };
  await Promise.all([pipeline(archive, entries), store()]);
  // An engine before 25 writes a layer that comes twice as a link.
  for (const [name, target] of links) files.set(name, files.get(target));
  return files;
}

async function hashOf(file: string): Promise<string> {
  const hash = createHash('sha256');
  await pipeline(createReadStream(file), hash);
  return hash.digest('hex');
}

async function compressionOf({ file }: Blob): Promise<Layer['compression']> {
  const handle = await open(file);
  const { buffer } = await handle.read(Buffer.alloc(4)).finally(() => handle.close());
  const start = buffer.toString('hex');
  if (start.startsWith('1f8b08')) return 'gzip';
  return start === '28b52ffd' ? 'zstd' : undefined;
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
  for (const [name, { file, size }] of blobs)
    await pipeline(createReadStream(file, { highWaterMark: CHUNK_BYTES }), tar.entry({ name, size }));
  tar.finalize();
}

/** `manifest.json` for the classic store, and an OCI layout for containerd's. */
function descriptionsOf({ config, layers }: Archive, name: string): Record<string, string> {
  const describe = (type: string, { hash, size }: Omit<Blob, 'file'>) => ({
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
