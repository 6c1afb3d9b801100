import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';

const ATTEMPTS = 3;
/** GitHub's limit on bursts usually asks for a minute. */
const LONGEST_WAIT = 90_000;
/** GitHub itself gives up on a request after ten seconds. */
const PATIENCE = 30_000;

export type Client = ReturnType<typeof getOctokit>;

export interface Refusal {
  status?: number;
  response?: { headers: Record<string, string | undefined> };
}

export function clientFor(token: string): Client {
  const quiet = () => undefined;
  const client = getOctokit(token, { log: { debug: quiet, info: quiet, warn: quiet, error: quiet } });
  client.hook.before('request', (options) => {
    options.request = { ...options.request, signal: AbortSignal.timeout(PATIENCE) };
  });
  return client;
}

/** Begins again after a refusal that may pass. */
export async function withRetries<T>(work: () => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      const wait = askedWait(error as Refusal) ?? 500 * attempt;
      if (!(attempt < ATTEMPTS && mayPass(error as Refusal) && wait <= LONGEST_WAIT)) throw error;
      await sleep(wait);
    }
  }
}

/** In milliseconds, if the token has run into a rate limit. GitHub gives that the status of a missing permission. */
function askedWait({ response }: Refusal): number | undefined {
  const { 'retry-after': seconds, 'x-ratelimit-remaining': left, 'x-ratelimit-reset': reset } = response?.headers ?? {};
  if (seconds !== undefined) return /^\d+$/.test(seconds) ? Number(seconds) * 1000 : Date.parse(seconds) - Date.now();
  return left === '0' ? Number(reset) * 1000 - Date.now() : undefined;
}

export function mayPass(refusal: Refusal): boolean {
  const { status = 500 } = refusal;
  return status >= 500 || status === 409 || status === 429 || askedWait(refusal) !== undefined;
}

export function isMissing({ status }: Refusal): boolean {
  return status === 404 || status === 410;
}

export function hintFor(refusal: Refusal): string | undefined {
  if (askedWait(refusal) !== undefined) return "the token has reached GitHub's rate limit: run the job again later";
  if (refusal.status !== 403) return undefined;
  return 'the job needs "pull-requests: write"; the token of a pull request from a fork is read-only';
}
