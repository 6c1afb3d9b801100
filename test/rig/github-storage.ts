import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Reply, Request } from './github.ts';

interface Upload {
  id: number;
  bytes: Buffer;
  finished: boolean;
}
export type CacheEntry = Upload & { key: string; version: string };
export type Artifact = Upload & { name: string; run: string };

/** The fields of all calls together. */
interface Call {
  key: string;
  version: string;
  restore_keys?: string[];
  name: string;
  workflow_run_backend_id: string;
}

const ok = (fields: object): Reply => ({ status: 200, body: { ok: true, ...fields } });
const notOk: Reply = { status: 200, body: { ok: false } };
const conflict = (msg: string): Reply => ({ status: 409, body: { code: 'already_exists', msg } });

/** The cache and artifact services, and the blob store behind them. */
export class Storage {
  readonly caches: CacheEntry[] = [];
  readonly artifacts: Artifact[] = [];
  private readonly uploads: Upload[] = [];
  private readonly blocks = new Map<string, Buffer>();

  constructor(private readonly dir: string) {}

  /** What an artifact or a cache entry holds, by path. */
  filesOf(upload: Artifact | CacheEntry): Record<string, Buffer> {
    const cwd = mkdtempSync(join(this.dir, 'unpacked-'));
    const archive = `${cwd}.archive`;
    writeFileSync(archive, upload.bytes);
    if ('name' in upload) execFileSync('unzip', ['-q', archive], { cwd });
    // The paths in a cache entry start at the workspace, and so mostly with "../".
    else execFileSync('tar', ['-xf', archive, '--transform=s,^\\(\\.\\./\\)*,,', '--absolute-names'], { cwd });
    const paths = readdirSync(cwd, { recursive: true, encoding: 'utf8' }).sort();
    const files = paths.filter((path) => statSync(join(cwd, path)).isFile());
    return Object.fromEntries(files.map((path) => [path, readFileSync(join(cwd, path))]));
  }

  answer(request: Request): Reply | undefined {
    const { pathname, origin } = request.url;
    const upload = this.uploads.find(({ id }) => pathname === `/account/blobs/${id}`);
    if (upload) return this.transfer(upload, request);
    const method = /^\/twirp\/github\.actions\.results\.api\.v1\.\w+\/(\w+)$/.exec(pathname)?.[1];
    if (method === undefined) return undefined;
    return this.call(method, JSON.parse(request.body.toString()), ({ id }) => `${origin}/account/blobs/${id}?sig=x`);
  }

  private call(method: string, call: Call, urlOf: (upload: Upload) => string): Reply | undefined {
    const { key, version, name, workflow_run_backend_id: run } = call;
    const cache = this.caches.find((entry) => entry.key === key && entry.version === version);
    const artifact = this.artifacts.find((entry) => entry.name === name && entry.run === run);
    const begin = <T>(list: (T & Upload)[], fields: T) => {
      const upload = { ...fields, id: this.uploads.length + 1, bytes: Buffer.alloc(0), finished: false };
      this.uploads.push(upload);
      list.push(upload);
      return ok({ signed_upload_url: urlOf(upload) });
    };
    const finish = (upload: Upload | undefined, idField: string) => {
      if (!upload) return notOk;
      upload.finished = true;
      return ok({ [idField]: String(upload.id) });
    };
    switch (method) {
      case 'CreateCacheEntry':
        return cache ? conflict('this cache entry exists') : begin(this.caches, { key, version });
      case 'FinalizeCacheEntryUpload':
        return finish(cache, 'entry_id');
      case 'GetCacheEntryDownloadURL': {
        const usable = this.caches.filter((entry) => entry.finished && entry.version === version).reverse();
        const [found] = [key, ...(call.restore_keys ?? [])].flatMap((prefix) => [
          ...usable.filter((entry) => entry.key === prefix),
          ...usable.filter((entry) => entry.key.startsWith(prefix)),
        ]);
        return found ? ok({ matched_key: found.key, signed_download_url: urlOf(found) }) : notOk;
      }
      case 'CreateArtifact':
        if (artifact) return conflict('an artifact with this name already exists on the workflow run');
        return begin(this.artifacts, { name, run });
      case 'FinalizeArtifact':
        return finish(artifact, 'artifact_id');
      default:
        return undefined;
    }
  }

  private transfer(upload: Upload, { method, url, body }: Request): Reply {
    if (method !== 'PUT') return { status: 200, body: upload.bytes };
    const step = url.searchParams.get('comp');
    if (step === 'block') this.blocks.set(`${upload.id}/${url.searchParams.get('blockid')}`, body);
    else if (step === 'blocklist') {
      const ids = body.toString().match(/(?<=<Latest>)[^<]+/g) ?? [];
      upload.bytes = Buffer.concat(ids.flatMap((id) => this.blocks.get(`${upload.id}/${id}`) ?? []));
    } else upload.bytes = body;
    // Docker's engine crashes without it.
    return { status: 201, headers: { 'x-ms-request-id': String(upload.id) } };
  }
}
