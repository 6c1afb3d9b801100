import { percentDecode } from '../frame/git/address.ts';
import { ImkaError } from '../input/errors.ts';
import type { Json, JsonObject } from '../input/json.ts';
import { nameOf, download } from './download.ts';

export function isEtcdAddress(text: string): boolean {
  return text.startsWith('etcd+');
}

/** One key of an etcd 3 cluster, reached through its JSON gateway: `etcd+https://[user:password@]host:2379/key`. */
export class EtcdKey {
  private readonly url: URL;
  readonly name: string;

  constructor(address: string, flag: string) {
    const text = address.slice('etcd+'.length);
    if (!/^etcd\+https?:\/\/[^/]+\/./.test(address) || !URL.canParse(text)) {
      throw new ImkaError('not an etcd address', { place: { file: flag }, hint: 'write etcd+https://host:2379/key' });
    }
    this.url = new URL(text);
    this.name = `etcd+${nameOf(this.url)}`;
  }

  async read(signal: AbortSignal): Promise<Json> {
    const place = { file: this.name };
    const { kvs } = await this.call<{ kvs?: { value?: string }[] }>('kv/range', {}, signal);
    if (!kvs?.[0])
      throw new ImkaError('etcd has no such key', { place, hint: 'apply the other stack with --export-to first' });
    try {
      return JSON.parse(Buffer.from(kvs[0].value ?? '', 'base64').toString()) as Json;
    } catch {
      throw new ImkaError('the key does not hold JSON', { place, hint: 'name a key that --export-to has written' });
    }
  }

  async write(value: Json, signal: AbortSignal): Promise<void> {
    await this.call('kv/put', { value: Buffer.from(JSON.stringify(value)).toString('base64') }, signal);
  }

  private async call<T>(method: string, fields: JsonObject, signal: AbortSignal): Promise<T> {
    const post = async <Answer>(path: string, body: JsonObject, headers?: Record<string, string>) => {
      const answer = await download(new URL(`/v3/${path}`, this.url.origin), {
        signal,
        body: JSON.stringify(body),
        headers,
      });
      try {
        return JSON.parse(answer.toString()) as Answer;
      } catch {
        throw new ImkaError('the server does not answer as etcd 3 does', {
          place: { file: this.name },
          hint: 'check the port',
        });
      }
    };
    const [name, password, key = ''] = [this.url.username, this.url.password, this.url.pathname].map(percentDecode);
    const login = name ? await post<{ token: string }>('auth/authenticate', { name, password }) : undefined;
    return post<T>(
      method,
      { key: Buffer.from(key).toString('base64'), ...fields },
      login && { authorization: login.token },
    );
  }
}
