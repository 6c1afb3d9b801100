import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';
import { cacheRoot } from '../frame/git/cache-folder.ts';
import type { Environment } from '../input/environment.ts';

// Compiling imka takes longer than rendering a frame does, so what V8 has compiled is kept for the next run.
// `module.enableCompileCache` would do this, but Node 20 lacks it.

const SEAL_BYTES = 20;

/** Where compiled code is kept, unless someone else could put code there. */
export function codeCacheFolder(environment: Environment): string | undefined {
  // A CI system shares its caches between branches, and sudo may keep the user's home.
  if (environment.CI || environment.IMKA_NO_CODE_CACHE) return undefined;
  const root = cacheRoot(environment);
  const folder = join(root, 'code');
  try {
    const existing = [folder, root, dirname(root), dirname(dirname(root))]
      .map((path) => statSync(path, { throwIfNoEntry: false }))
      .find(Boolean);
    if (existing?.uid !== process.geteuid?.()) return undefined;
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return statSync(folder).mode & 0o022 ? undefined : folder;
  } catch {
    return undefined;
  }
}

/** Compiles a CommonJS file with what `cacheFile` holds. If that is missing or does not fit, it is written when the process exits. */
export function compile(filename: string, cacheFile?: string): Script {
  const bytes = readFileSync(filename);
  const source = `(function (exports, require, module, __dirname) {${bytes.toString()}\n})`;
  if (!cacheFile) return new Script(source, { filename });
  // V8 checks only the length of the source, and crashes on damaged code.
  const sealOf = (code: Buffer) => createHash('sha1').update(bytes).update(code).digest();
  const stored = readIfPossible(cacheFile);
  const code = stored.subarray(SEAL_BYTES);
  const cachedData = sealOf(code).equals(stored.subarray(0, SEAL_BYTES)) ? code : undefined;

  const script = new Script(source, { filename, cachedData });
  if (cachedData && !script.cachedDataRejected) return script;
  // By then it also has the functions that V8 compiles only when they are first called.
  process.once('exit', () => {
    const fresh = script.createCachedData();
    writeIfPossible(cacheFile, Buffer.concat([sealOf(fresh), fresh]));
  });
  return script;
}

function readIfPossible(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch {
    return Buffer.alloc(0);
  }
}

function writeIfPossible(path: string, data: Buffer): void {
  try {
    writeFileSync(path, data);
  } catch {
    // The next run compiles again.
  }
}
