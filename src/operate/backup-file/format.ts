// A backup is a tar archive. docs/formats.md describes it, and test/operate/fixtures has one of each format.
import { createHash } from 'node:crypto';

export const BACKUP_FORMAT = 1;

/** In the order in which the archive has them. The volumes, and then the secrets, follow the first. */
export const members = { format: 'FORMAT', manifest: 'manifest.json', seal: 'manifest.sha256' } as const;

/** Of a volume or a secret, which becomes a name in the archive. */
export const KEY = /^(?!\.\.?$)[\w.-]+$/;

export interface Manifest {
  format: number;
  stack: string;
  time: string;
  /** The writers were not stopped. */
  live: boolean;
  volumes: SavedVolume[];
  secrets: { key: string; sha256: string }[];
}

export interface SavedVolume {
  key: string;
  name: string;
  node: string;
  /** These three are of its entries in the archive, with their headers and padding. */
  entries: number;
  bytes: number;
  sha256: string;
}

export function formatLine(format: number): string {
  return `imka backup ${format}\n`;
}

/** As `sha256sum` prints it. */
export function sealOf(manifest: Buffer): string {
  return `${sha256(manifest)}  ${members.manifest}\n`;
}

export function sha256(content: Buffer): string {
  return createHash('sha256').update(content).digest('hex');
}

/** Adds up a volume's entries. */
export class Tally {
  entries = 0;
  private bytes = 0;
  private readonly hash = createHash('sha256');

  add(piece: Buffer): Buffer {
    this.bytes += piece.length;
    this.hash.update(piece);
    return piece;
  }

  result(): Pick<SavedVolume, 'entries' | 'bytes' | 'sha256'> {
    return { entries: this.entries, bytes: this.bytes, sha256: this.hash.digest('hex') };
  }
}
