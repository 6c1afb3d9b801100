import { ImkaError } from '../../input/errors.ts';
import { BACKUP_FORMAT, formatLine, members, sealOf, sha256, Tally } from './format.ts';
import type { Manifest, SavedVolume } from './format.ts';
import { BadArchive, END_OF_ARCHIVE, entriesOf, fileEntry } from './tar.ts';

export interface BackupContents extends Pick<Manifest, 'stack' | 'time' | 'live'> {
  /** Each archive has the one folder `volumes/KEY`. */
  volumes: (Pick<SavedVolume, 'key' | 'name' | 'node'> & { archive: AsyncIterable<Buffer> })[];
  /** By key: the values that exist nowhere but in the swarm. */
  secrets?: Map<string, Buffer>;
}

/** The bytes of a backup. `saved` gets each volume once it has passed. */
export async function* backupOf(contents: BackupContents, saved: SavedVolume[] = []): AsyncGenerator<Buffer> {
  const { stack, time, live, volumes, secrets = new Map<string, Buffer>() } = contents;
  const file = (path: string, content: string | Buffer) => fileEntry(path, Buffer.from(content), new Date(time));
  yield file(members.format, formatLine(BACKUP_FORMAT));

  for (const { archive, ...volume } of volumes) {
    const tally = new Tally();
    try {
      for await (const { header, body } of entriesOf(archive)) {
        tally.entries++;
        yield tally.add(header);
        for await (const piece of body) yield tally.add(piece);
      }
    } catch (error) {
      if (!(error instanceof BadArchive)) throw error;
      throw new ImkaError(`what ${volume.node} has sent of ${volume.name} ${error.message}`, {
        hint: 'run the command again',
      });
    }
    saved.push({ ...volume, ...tally.result() });
  }
  for (const [key, value] of secrets) yield file(`secrets/${key}`, value);

  const hashes = [...secrets].map(([key, value]) => ({ key, sha256: sha256(value) }));
  const manifest: Manifest = { format: BACKUP_FORMAT, stack, time, live, volumes: saved, secrets: hashes };
  const text = Buffer.from(`${JSON.stringify(manifest, undefined, 2)}\n`);
  yield* [file(members.manifest, text), file(members.seal, sealOf(text)), END_OF_ARCHIVE];
}
