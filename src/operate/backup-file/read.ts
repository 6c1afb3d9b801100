import { buffer } from 'node:stream/consumers';
import { sameJson } from '../../input/json.ts';
import { BACKUP_FORMAT, KEY, members, sealOf, sha256, Tally, type Manifest, type SavedVolume } from './format.ts';
import { BadArchive, END_OF_ARCHIVE, entriesOf, isZero, quoted, type Entry } from './tar.ts';

const LARGEST_SMALL_FILE = 4 * 2 ** 20;

export class LaterFormat extends BadArchive {}

export interface CheckedBackup {
  manifest: Manifest;
  /** By key. */
  secrets: Map<string, Buffer>;
}

/** Reads a backup to its end, and throws a `BadArchive` unless all of it is sound. */
export async function checkBackup(bytes: AsyncIterable<Buffer>): Promise<CheckedBackup> {
  const volumes = new Map<string, VolumeCheck>();
  const files = new Map<string, Buffer>();
  for await (const entry of afterFormat(entriesOf(bytes))) {
    const key = volumeOf(entry);
    if (key === undefined) {
      files.set(entry.path, await contentOf(entry));
      continue;
    }
    const check = volumes.get(key) ?? new VolumeCheck(key);
    volumes.set(key, check);
    check.begin(entry);
    for await (const piece of entry.body) check.tally.add(piece);
  }

  const manifest = manifestIn(files);
  for (const volume of manifest.volumes) {
    if (!volumes.get(volume.key)?.matches(volume)) throw altered(`the volume ${volume.key}`);
  }
  const secrets = new Map<string, Buffer>();
  for (const secret of manifest.secrets) {
    const value = files.get(`secrets/${secret.key}`);
    if (!value || sha256(value) !== secret.sha256) throw altered(`the secret ${secret.key}`);
    secrets.set(secret.key, value);
  }
  if (volumes.size !== manifest.volumes.length || files.size !== secrets.size + 2)
    throw new BadArchive('has been altered: it has files that its manifest does not list');
  return { manifest, secrets };
}

/** One volume as an archive of its own. It is checked once more, since the file may have changed. */
export async function* volumeArchive(bytes: AsyncIterable<Buffer>, volume: SavedVolume): AsyncGenerator<Buffer> {
  const check = new VolumeCheck(volume.key);
  for await (const entry of entriesOf(bytes)) {
    const isWanted = volumeOf(entry) === volume.key;
    if (isWanted) yield check.begin(entry);
    for await (const piece of entry.body) if (isWanted) yield check.tally.add(piece);
    if (check.tally.entries === volume.entries) break;
  }
  if (!check.matches(volume)) throw altered(`the volume ${volume.key}`);
  yield END_OF_ARCHIVE;
}

/** The format comes first, since a later one may differ in anything else. */
async function* afterFormat(entries: AsyncGenerator<Entry, void>): AsyncGenerator<Entry> {
  const { value: first } = await entries.next().catch((error: unknown) => {
    if (!(error instanceof BadArchive)) throw error;
    return { value: undefined };
  });
  const line = first?.path === members.format ? (await contentOf(first)).toString() : '';
  const format = Number(/^imka backup (\d+)\n$/.exec(line)?.[1]);
  if (!format) throw new BadArchive('was not written by "imka volume backup", or its start is damaged');
  refuseLater(format);
  yield* entries;
}

function refuseLater(format: number): void {
  if (format > BACKUP_FORMAT) throw new LaterFormat(`has format ${format}, which a newer imka has written`);
}

function volumeOf({ path }: Entry): string | undefined {
  const [top, key = ''] = path.split('/');
  return top === 'volumes' && KEY.test(key) ? key : undefined;
}

async function contentOf({ path, kind, size, body }: Entry): Promise<Buffer> {
  const isKnown = Object.values<string>(members).includes(path) || KEY.test(/^secrets\/(.*)/s.exec(path)?.[1] ?? '');
  if (!isKnown || kind !== 'file' || size > LARGEST_SMALL_FILE)
    throw new BadArchive(`has a path outside its volumes: ${quoted(path)}`);
  const padded = await buffer(body);
  if (!isZero(padded.subarray(size))) throw altered(path);
  return padded.subarray(0, size);
}

function manifestIn(files: Map<string, Buffer>): Manifest {
  const text = files.get(members.manifest);
  if (!text) throw new BadArchive('has no manifest');
  if (files.get(members.seal)?.toString() !== sealOf(text)) throw altered('the manifest');
  const manifest = parsed(text);
  refuseLater(Number(manifest?.format));
  const isList = (list: unknown) =>
    Array.isArray(list) && list.every((item: { key?: unknown } | null) => typeof item?.key === 'string');
  if (!isList(manifest?.volumes) || !isList(manifest?.secrets))
    throw new BadArchive('has a manifest that is not valid');
  return manifest as Manifest;
}

function parsed(text: Buffer): Partial<Manifest> | undefined {
  try {
    return JSON.parse(text.toString()) as Partial<Manifest>;
  } catch {
    return undefined;
  }
}

function altered(part: string): BadArchive {
  return new BadArchive(`has been altered: ${part} does not match its checksum`);
}

/**
 * Keeps a volume's entries inside its folder. A symbolic link may point anywhere, as MySQL's to its socket does, since
 * it is only text. But nothing may be written, or linked to, through one.
 */
class VolumeCheck {
  readonly tally = new Tally();
  private readonly links = new Set<string>();

  constructor(private readonly key: string) {}

  /** Returns the entry's header. */
  begin({ path, kind, linkTarget, header }: Entry): Buffer {
    const own = path.replace(/\/$/, '');
    const isRoot = own === `volumes/${this.key}` && kind === 'folder';
    if (this.tally.entries === 0 ? !isRoot : !this.isInside(own) || this.links.has(own))
      throw new BadArchive(`has a path that leads out of its volume: ${quoted(path)}`);
    if (kind === 'hard link' && !this.isInside(linkTarget))
      throw new BadArchive(`has a link that leads out of its volume: ${quoted(path)}`);
    if (kind === 'symbolic link' || (kind === 'hard link' && this.links.has(linkTarget))) this.links.add(own);
    this.tally.entries++;
    return this.tally.add(header);
  }

  matches({ entries, bytes, sha256 }: SavedVolume): boolean {
    return sameJson(this.tally.result(), { entries, bytes, sha256 });
  }

  private isInside(path: string): boolean {
    const parts = path.split('/');
    if (!path.startsWith(`volumes/${this.key}/`) || parts.some((part) => ['', '.', '..'].includes(part))) return false;
    return !parts.some((_, depth) => this.links.has(parts.slice(0, depth).join('/')));
  }
}
