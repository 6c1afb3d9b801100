import { join, posix } from 'node:path';
import type { FrameFiles } from '../../frame/files.ts';
import { codeOf, type Place } from '../../input/errors.ts';
import { formatBytes, limits } from '../../input/limits.ts';
import { isPlaceholder } from '../../input/read.ts';
import { secretSignOf, type SecretSign } from './secrets.ts';

/** What stands at the source of a bind mount. */
export type BindSource =
  | { kind: 'missing' | 'empty' }
  | { kind: 'file' | 'folder'; files: ShippedFile[] }
  | { kind: 'refused'; cause: string; isData?: boolean };

export interface ShippedFile {
  /** Relative to the source. A lone file's is empty. */
  path: string;
  mode: number;
  secretSign?: SecretSign;
}

const DATABASE_FILE = new RegExp(
  String.raw`(^|/)(PG_VERSION|ibdata1|mysql\.ibd|aria_log_control|WiredTiger|dump\.rdb|appendonly\.aof[^/]*|` +
    String.raw`MANIFEST-\d{6}|node\.lock|influxd\.bolt|member/snap/db|\.minio\.sys/.*)$`,
);

const DATABASE_TARGET =
  /^\/(var\/lib\/(postgresql(\/.*)?|mysql|clickhouse|cassandra|influxdb2?|rabbitmq)|data\/db|usr\/share\/(elastic|open)search\/data)$/;

export interface BindRequest {
  path: string;
  /** `path` as the Compose file has it. */
  written: string;
  target: string;
  writable: boolean;
  /** Another mount covers this file of the folder, so the container never sees it. */
  isCovered(path: string): boolean;
  place: Place;
}

export function inspectSource(reader: FrameFiles, request: BindRequest): BindSource {
  const kind = reader.kindOf(request.path, request.place);
  if (!kind) return { kind: 'missing' };
  if (kind === 'file') return inspectFiles(reader, request, kind, ['']);

  const all = listFolder(reader, request);
  if (!all) return { kind: 'refused', cause: "may not be read, as is usual for a database's own folder", isData: true };
  const paths = all.filter((path) => !request.isCovered(path));
  const isCut = all.length > limits.filesOfBind;
  if (!isCut && paths.every(isPlaceholder)) return { kind: 'empty' };

  const marker = paths.find((path) => DATABASE_FILE.test(path));
  if (marker ?? DATABASE_TARGET.test(request.target)) {
    const sign = marker ? `it holds ${marker}` : `it is mounted on ${request.target}`;
    return { kind: 'refused', cause: `looks like a database's own folder: ${sign}`, isData: true };
  }
  if (isCut) return tooLarge(`it holds more than ${limits.filesOfBind} files`);
  return inspectFiles(reader, request, kind, paths);
}

function listFolder(reader: FrameFiles, { path, place }: BindRequest): string[] | undefined {
  try {
    return reader.list(path, place, limits.filesOfBind + 1);
  } catch (error) {
    if (codeOf(error) === 'EACCES') return undefined;
    throw error;
  }
}

function inspectFiles(reader: FrameFiles, request: BindRequest, kind: 'file' | 'folder', paths: string[]): BindSource {
  const files: ShippedFile[] = [];
  let total = 0;
  for (const path of paths) {
    const file = join(request.path, path);
    const name = path || 'it';
    const stats = reader.statOf(file, request.place);
    if (!stats?.isFile()) return { kind: 'refused', cause: `cannot be shipped: ${name} is not a plain file` };

    const data =
      stats.size > limits.sourceBytes ? undefined : reader.readAsStored(file, request.place).toString('latin1');
    if (request.writable && data?.startsWith('SQLite format 3\0')) {
      return { kind: 'refused', cause: `looks like a database's own: ${name} is an SQLite file`, isData: true };
    }
    if (data === undefined || stats.size > limits.configBytes) {
      return tooLarge(`${name} has ${formatBytes(stats.size)}, and a config holds ${formatBytes(limits.configBytes)}`);
    }
    total += stats.size;
    if (total > limits.bytesOfBind) return tooLarge(`it holds more than ${formatBytes(limits.bytesOfBind)}`);

    const names = { path: file, source: posix.join(request.written, path), target: posix.join(request.target, path) };
    // Who else may write depends on the umask of the checkout, and would restart the service from machine to machine.
    files.push({ path, mode: stats.mode & 0o755, secretSign: secretSignOf(names, data) });
  }
  return { kind, files };
}

function tooLarge(why: string): BindSource {
  return { kind: 'refused', cause: `is too large to ship as configs: ${why}` };
}
