// Replaces the files of a local volume. They are unpacked beside its `_data` folder, and the folders then change names.
// So the volume is never a mix of old and new, and removing it also removes whatever a killed run has left.
import { ROOT, type Shell } from './shell.ts';
import { FINGERPRINT, roomIn, TAR_OPTIONS } from './source.ts';
import { folderOf, type NodeVolume } from './volumes.ts';

const FLUSH = 'sync -f . 2>/dev/null || sync';

/**
 * tar only warns of an attribute that it cannot set, so anything that it says is a failure. That may be a full disk,
 * on which the services still run and no other helper could start.
 */
const UNPACK = `
  mkdir -m 700 "$new"
  said=$(gnu_tar --extract --file - --same-owner --same-permissions --delay-directory-restore ${TAR_OPTIONS} \
    --warning=no-timestamp --blocking-factor=128 --read-full-records --directory "$PWD/$new" 2>&1 | head -n 1) ||
    said="\${said:-tar failed}"
  [ -z "$said" ] || { rm -rf "$new"; echo "$said" >&2; exit 1; }
  ${FLUSH}`;

/** A key may begin with a dot, which `*` would not match. */
const UNPACKED = '"$new/volumes/$(ls -A "$new/volumes")"';

const SWAP = `mv _data "$old"; mv ${UNPACKED} _data; ${FLUSH}`;

/** It may follow a swap, or itself, that was cut short at any point. */
const SWAP_BACK = `
  [ -e "$old" ] || exit 0
  [ ! -e _data ] || mv _data "$new/undone"
  mv "$old" _data; ${FLUSH}`;

const IS_MOVABLE = `[ ! -L _data ] && [ "$(stat -c %d _data)" = "$(stat -c %d .)" ]`;

export function replacementMount(volume: NodeVolume): object {
  return { Type: 'bind', Source: folderOf(volume), Target: `${ROOT}/folders/${volume.Name}` };
}

/** For a volume that the helper has from `replacementMount`. `id` tells this replacement's folders from any other's. */
export class Replacement {
  constructor(
    readonly shell: Shell,
    readonly name: string,
    private readonly id: string,
  ) {}

  /** A volume is `elsewhere` if someone has linked or mounted another disk in its place. */
  async state(): Promise<'empty' | 'filled' | 'elsewhere'> {
    const text = `if ! { ${IS_MOVABLE}; }; then echo elsewhere; elif [ -n "$(ls -A _data)" ]; then echo filled; fi`;
    const state = await this.run('look at', text);
    return state === 'elsewhere' || state === 'filled' ? state : 'empty';
  }

  room(): Promise<number> {
    return roomIn(this.shell, `folders/${this.name}`);
  }

  /** The archive has one folder, `volumes/KEY`. The volume itself stays as it is. */
  async unpack(archive: AsyncIterable<Buffer>): Promise<void> {
    await this.run('unpack the files for', UNPACK, archive);
  }

  /** Of what was unpacked. */
  fingerprint(): Promise<string> {
    return this.run('check the copy of', `cd ${UNPACKED}; ${FINGERPRINT}`);
  }

  async swap(): Promise<void> {
    await this.run('replace', SWAP);
  }

  async swapBack(): Promise<void> {
    await this.run('put back', SWAP_BACK);
  }

  /** Deletes the content that is not in use, be it the old or the new. */
  async clear(): Promise<void> {
    await this.run('clear up beside', '[ -e _data ] || mv "$old" _data; rm -rf "$old" "$new"');
  }

  private run(verb: string, script: string, input?: AsyncIterable<Buffer>): Promise<string> {
    const text = `cd "folders/$1"; old="imka-$2-old" new="imka-$2-new"\n${script}`;
    return this.shell.run({ purpose: `${verb} ${this.name}`, text, args: [this.name, this.id], input });
  }
}
