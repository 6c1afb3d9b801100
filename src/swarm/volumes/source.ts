// Takes the files out of a volume.
import { inTurns } from '../../system/bytes.ts';
import { ROOT, type Shell } from './shell.ts';

/** The label that SELinux gives a file belongs to its node. */
export const TAR_OPTIONS = `--numeric-owner --xattrs --xattrs-include='*' --xattrs-exclude=security.selinux`;

/** It leaves out sockets, which their servers make anew. */
const PACK = `gnu_tar --create --file - --format=posix --sparse ${TAR_OPTIONS} --warning=no-file-ignored \
  --blocking-factor=128 --pax-option=delete=atime,delete=ctime --directory ${ROOT} "volumes/$1"`;

/** Of all names, and of what is in the files, in the current folder. */
export const FINGERPRINT = `{
  find . ! -type s -print0 | sort -z; find . -type f -print0 | sort -z | xargs -0 -r md5sum
} | md5sum`;

/** Not every BusyBox has `find -delete`. */
const EMPTY_SCRATCH = 'find scratch -type f -exec rm {} +';

/** SSH lets a channel have only 2 MB on its way, which at 50 ms is 40 MB a second. So two take turns with a copy. */
const LANES = [0, 1];
const BLOCK = 65_536;
const BLOCKS_OF_SLICE = 16;

function slicesOf(lane: number): string {
  return `size=$(stat -c %s "scratch/$1"); block=${lane * BLOCKS_OF_SLICE}
  while [ $((block * ${BLOCK})) -lt $size ]; do
    dd if="scratch/$1" bs=${BLOCK} skip=$block count=${BLOCKS_OF_SLICE} status=none
    block=$((block + ${LANES.length * BLOCKS_OF_SLICE}))
  done`;
}

/** Headers and padding, and the block that a file system gives to the smallest file. */
export const ROOM_PER_FILE = 4096;

/** It goes with its helper, and so outlasts no run. */
export const scratchMount = { Type: 'volume', Target: `${ROOT}/scratch` };

export function sourceMount(volume: string, key: string): object {
  const Target = `${ROOT}/volumes/${key}`;
  return { Type: 'volume', Source: volume, Target, ReadOnly: true, VolumeOptions: { NoCopy: true } };
}

/** The free bytes on the disk of a folder of the helper. */
export async function roomIn(shell: Shell, folder: string): Promise<number> {
  const free = await shell.run({ purpose: 'measure the disk', text: `stat -f -c '%a %S' "$1"`, args: [folder] });
  const [blocks = 0, size = 0] = free.split(' ').map(Number);
  return blocks * size;
}

/** A volume that its helper has from `sourceMount`. Its archive has it as the folder `volumes/KEY`. */
export class Source {
  constructor(
    readonly shell: Shell,
    readonly name: string,
    readonly key: string,
  ) {}

  /** The room that a copy takes. Files may come and go while they are counted. */
  async size(): Promise<number> {
    const text = `set +eo pipefail; cd "volumes/$1" && du -sk . | cut -f1 && find . | wc -l`;
    const [kilobytes = 0, files = 0] = (await this.shell.run(this.script('measure', text))).split('\n').map(Number);
    return kilobytes * 1024 + files * ROOM_PER_FILE;
  }

  /** With `isLive`, files may change meanwhile. */
  archive(isLive = false): AsyncIterable<Buffer> {
    return this.shell.stream(this.script('read', isLive ? `${PACK} || [ $? = 1 ]` : PACK));
  }

  /** Keeps an archive in the helper's `scratchMount`. If that fills the disk, the services get their room back at once. */
  async takeSnapshot(): Promise<void> {
    await this.shell.run(this.script('copy', `${PACK} >"scratch/$1" || { ${EMPTY_SCRATCH}; exit 1; }`));
  }

  snapshot(): AsyncIterable<Buffer> {
    const lanes = LANES.map((lane) => this.shell.stream(this.script('read the copy of', slicesOf(lane))));
    return inTurns(lanes, BLOCK * BLOCKS_OF_SLICE);
  }

  fingerprint(): Promise<string> {
    return this.shell.run(this.script('check', `cd "volumes/$1"; ${FINGERPRINT}`));
  }

  private script(verb: string, text: string) {
    return { purpose: `${verb} ${this.name}`, text, args: [this.key] };
  }
}
