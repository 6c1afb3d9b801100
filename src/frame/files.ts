import { readdirSync, readlinkSync, realpathSync, statSync, type Stats } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { ImkaError, type Place } from '../input/errors.ts';
import { limits } from '../input/limits.ts';
import { decodeSource, readBytes } from '../input/read.ts';
import type { Source } from '../input/source.ts';

const FAR_ABOVE = join('..', '..');

/** Every file that a frame names is read through here. Paths are absolute; `from` is the place that named one. */
export class FrameFiles {
  private readonly fence?: string;

  constructor(
    /** Messages name files relative to this folder. */
    private readonly shownFrom: string,
    /** The repository that an untrusted frame may not leave. */
    fence?: string,
    /** Names another file to read in place of one. */
    private readonly redirect = (path: string) => path,
  ) {
    this.fence = fence && destinationOf(fence);
  }

  nameOf(path: string): string {
    const name = relative(this.shownFrom, path) || '.';
    return name.startsWith(FAR_ABOVE) ? path : name.replaceAll(sep, '/');
  }

  /** The file that is read for a path. */
  locationOf(path: string): string {
    return this.redirect(path);
  }

  kindOf(path: string, from?: Place): 'file' | 'folder' | undefined {
    const stats = this.statOf(path, from);
    return stats && (stats.isDirectory() ? 'folder' : 'file');
  }

  statOf(path: string, from?: Place): Stats | undefined {
    this.guard(path, from);
    try {
      return statSync(this.redirect(path));
    } catch {
      return undefined;
    }
  }

  readBytes(path: string, from?: Place): Buffer {
    return this.readAsStored(path, from);
  }

  /** For a look at a file that no reader decrypts. */
  readAsStored(path: string, from?: Place): Buffer {
    this.guard(path, from);
    return readBytes(this.redirect(path), this.nameOf(path), from);
  }

  readSource(path: string, from?: Place): Source {
    return decodeSource(this.readBytes(path, from), this.nameOf(path));
  }

  /** With `raw`, the caller takes quotes as part of a value. That matters only to a reader that decrypts. */
  readEnvFile(...[path, from]: [path: string, from?: Place, raw?: boolean]): Source {
    return this.readSource(path, from);
  }

  /** The files in a folder at any depth, relative to it, in path order. Links are followed; `.git` is left out. */
  list(folder: string, from?: Place, enough = Infinity): string[] {
    const found: string[] = [];
    let visited = 0;
    const visit = (path: string, prefix: string, above: string[]) => {
      const real = realpathSync.native(path);
      if (above.includes(real)) {
        const hint = 'remove the link';
        throw new ImkaError(`"${this.nameOf(path)}" links to a folder that holds it`, { place: from, hint });
      }
      for (const name of readdirSync(path).sort()) {
        if (found.length >= enough) return;
        if (name === '.git') continue;
        if (this.kindOf(join(path, name), from) === 'folder')
          visit(join(path, name), `${prefix}${name}/`, [...above, real]);
        else found.push(prefix + name);
        if (found.length > limits.configsAndSecrets || ++visited > 10 * limits.configsAndSecrets) {
          const message = `"${this.nameOf(folder)}" holds more than the limit of ${limits.configsAndSecrets} files`;
          throw new ImkaError(message, { place: from, hint: 'put them in the image or in a volume' });
        }
      }
    };
    this.guard(folder, from);
    visit(this.redirect(folder), '', []);
    return found;
  }

  /** Throws for a path that an untrusted frame may not touch. */
  guard(path: string, from?: Place): void {
    if (this.fence === undefined) return;
    const inside = relative(this.fence, destinationOf(path));
    const steps = inside.split(sep);
    const where =
      steps[0] === '..' || isAbsolute(inside)
        ? 'outside its repository'
        : steps.some((step) => step.toLowerCase() === '.git') && 'in .git';
    if (!where) return;
    throw new ImkaError(`an untrusted frame may not use "${this.nameOf(path)}", which is ${where} [outside-path]`, {
      place: from,
      hint: 'move the file into the repository, or pass --allow outside-path if you trust the frame',
    });
  }
}

/** Where a path leads, or would if it existed, so that probing for files reveals nothing. */
export function destinationOf(path: string, links = 0): string {
  try {
    return realpathSync.native(path);
  } catch {
    if (dirname(path) === path) return path;
    const folder = destinationOf(dirname(path), links);
    const target = links < 40 && targetOf(path);
    return target ? destinationOf(resolve(folder, target), links + 1) : join(folder, basename(path));
  }
}

function targetOf(link: string): string | undefined {
  try {
    return readlinkSync(link);
  } catch {
    return undefined;
  }
}
