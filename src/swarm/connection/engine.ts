import { setTimeout as sleep } from 'node:timers/promises';
import { ImkaError } from '../../input/errors.ts';
import { apiVersionOf } from './api-version.ts';
import { formatRequest, type Response } from './http.ts';
import { Line, LineBroken } from './line.ts';
import type { Transport } from './transport.ts';

const PATIENCE = 90_000;
/** Long enough for the managers to elect a leader, or for a network to come back. */
const RETRY_FOR = 45_000;
const RETRY_EVERY = 700;
/** The engine gives an election the status of any other fault, so only its words tell them apart. */
const ELECTION = /leader|raft|deadline ?exceeded|context canceled|transport is closing|connection (error|refused)/i;
/** Only a leader can answer this, and the answer is short. */
const QUESTION_FOR_THE_LEADER = `/services?filters=${encodeURIComponent('{"name":["-"]}')}`;

/** The engine understood a request and said no. */
export class Refusal extends ImkaError {
  constructor(
    readonly status: number,
    readonly reason: string,
    /** The request was sent more than once, so what it collides with may be its own first try. */
    readonly repeated = false,
  ) {
    super(`Docker answered: ${reason}`);
  }
}

/** For `.catch`: turns the given refusals into `undefined`. */
export function allow(...statuses: number[]): (error: unknown) => undefined {
  return (error) => {
    if (error instanceof Refusal && statuses.includes(error.status)) return undefined;
    throw error;
  };
}

/**
 * The Engine API. Requests made without waiting for each other share a round trip.
 *
 * A request is sent again after a broken connection or a change of leader. That is safe because Swarm guards each
 * write: what is created has a name that can be taken once, and an update names the version that it replaces.
 */
export class Engine {
  private line: Line;
  private answered = false;
  private failure?: Error;

  constructor(
    private readonly transport: Transport,
    /** For requests that may hang: how long one may take. They get one try. */
    private readonly patience?: number,
  ) {
    this.line = this.dial();
  }

  /** It has not failed, and its pipe is open. */
  get isOpen(): boolean {
    return !this.failure && this.line.isOpen;
  }

  async get<T>(path: string, headers?: Record<string, string>): Promise<T> {
    return JSON.parse((await this.request('GET', path, undefined, headers)).toString()) as T;
  }

  list<T>(collection: string, filters: Record<string, string[]>): Promise<T[]> {
    return this.get<T[]>(`/${collection}?filters=${encodeURIComponent(JSON.stringify(filters))}`);
  }

  async post<T = undefined>(path: string, body: object, headers?: Record<string, string>): Promise<T> {
    const text = (await this.request('POST', path, JSON.stringify(body), headers)).toString();
    return (text ? JSON.parse(text) : undefined) as T;
  }

  /** What is already gone counts as deleted. */
  async delete(path: string): Promise<void> {
    await this.request('DELETE', path).catch(allow(404));
  }

  /** A text is JSON, and bytes are a small tar archive. */
  async request(
    method: string,
    path: string,
    body?: string | Buffer,
    headers?: Record<string, string>,
  ): Promise<Buffer> {
    const isAboutNetworks = method === 'GET' && /^(\/v[\d.]+)?\/networks\b/.test(path);
    const send = () => (isAboutNetworks ? this.askAboutNetworks(path) : this.send(method, path, body, headers));
    let deadline = Infinity;
    for (let tries = 1; ; tries++) {
      const outcome = await this.tryOnce(send);
      if (!(outcome instanceof LineBroken) && outcome.status < 300) return outcome.body;

      const failure =
        outcome instanceof LineBroken ? outcome : new Refusal(outcome.status, reasonIn(outcome.body), tries > 1);
      deadline = Math.min(deadline, performance.now() + RETRY_FOR);
      if (!this.mayPass(failure) || performance.now() > deadline) throw this.giveUp(failure);
      if (tries > 1 || failure instanceof Refusal) await sleep(RETRY_EVERY);
    }
  }

  close(failure: Error = new ImkaError('the connection to Docker is closed')): void {
    this.failure ??= failure;
    this.line.close(this.failure);
  }

  private dial(): Line {
    return new Line(this.transport.dial(), this.patience ?? PATIENCE);
  }

  private async tryOnce(send: () => Promise<Response>): Promise<Response | LineBroken> {
    if (this.failure) throw this.failure;
    if (!this.line.isOpen && this.answered) this.line = this.dial();
    try {
      const response = await send();
      this.answered = true;
      return response;
    } catch (error) {
      if (error instanceof LineBroken) return error;
      throw error;
    }
  }

  private send(
    method: string,
    path: string,
    body?: string | Buffer,
    headers?: Record<string, string>,
  ): Promise<Response> {
    const { line } = this;
    return apiVersionOf(this.transport).negotiate(
      path,
      (versioned) => line.send(requestOf(method, versioned, body, headers)),
      () => line.send(formatRequest('GET', '/_ping')),
    );
  }

  /**
   * Without a leader, the engine answers from its own networks alone, and does not say so. If there was a leader between
   * two answers, at least one of them is whole.
   */
  private async askAboutNetworks(path: string): Promise<Response> {
    const ask = (what: string) => this.send('GET', what);
    const [first, leader, second] = await Promise.all([ask(path), ask(QUESTION_FOR_THE_LEADER), ask(path)]);
    if (leader.status >= 500 && ELECTION.test(reasonIn(leader.body))) return leader;
    const found = ({ status, body }: Response) => (status < 300 ? [JSON.parse(body.toString())].flat().length : -1);
    return found(first) > found(second) ? first : second;
  }

  private mayPass(failure: Refusal | LineBroken): boolean {
    if (this.patience !== undefined) return false;
    if (failure instanceof LineBroken) return this.answered && !failure.timedOut;
    return [502, 503, 504].includes(failure.status) || (failure.status === 500 && ELECTION.test(failure.reason));
  }

  private giveUp(failure: Refusal | LineBroken): Error {
    if (failure instanceof Refusal) return failure;
    const hint = 'run the command again: it picks up from whatever state the swarm is in';
    const lost = `lost the connection to ${this.transport.name}: ${failure.message.split('\n').at(-1)}`;
    this.close(this.answered ? new ImkaError(lost, { hint }) : this.transport.explain(failure.message));
    return this.failure ?? failure;
  }
}

function requestOf(method: string, path: string, body?: string | Buffer, headers?: Record<string, string>) {
  if (!Buffer.isBuffer(body)) return formatRequest(method, path, body, headers);
  const content = { 'Content-Type': 'application/x-tar', 'Content-Length': String(body.length) };
  return Buffer.concat([Buffer.from(formatRequest(method, path, undefined, { ...headers, ...content })), body]);
}

export function reasonIn(body: Buffer): string {
  const text = body.toString();
  try {
    return (JSON.parse(text) as { message: string }).message.replace(/^rpc error: code = \w+ desc = /, '');
  } catch {
    return text.trim().slice(0, 200);
  }
}
