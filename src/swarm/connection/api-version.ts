import type { Response } from './http.ts';
import type { Transport } from './transport.ts';

/**
 * The version that paths begin with: the engine's own. To ask for it would cost a round trip, so the first requests
 * name none, and are sent again if the engine, or a proxy in front of it, insists on one.
 */
class ApiVersion {
  private known?: string;
  private isOptional = false;

  before(path: string): string {
    return this.known && !/^\/v\d/.test(path) ? `/v${this.known}${path}` : path;
  }

  async negotiate(path: string, send: (path: string) => Promise<Response>, ping: () => Promise<Response>) {
    const isGuess = this.known === undefined;
    const response = await send(this.before(path));
    this.known ??= response.apiVersion;
    this.isOptional ||= isGuess && response.status < 300;
    if (!isGuess || this.isOptional || ![400, 403, 404].includes(response.status)) return response;
    this.known ??= (await ping()).apiVersion;
    return this.known ? send(this.before(path)) : response;
  }
}

const versions = new WeakMap<Transport, ApiVersion>();

/** All pipes to one engine share what the first has learnt. */
export function apiVersionOf(transport: Transport): ApiVersion {
  const version = versions.get(transport) ?? new ApiVersion();
  versions.set(transport, version);
  return version;
}
