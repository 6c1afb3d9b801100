import { rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { Comments } from './github-comments.ts';
import { PullRequests } from './github-pulls.ts';
import { Storage } from './github-storage.ts';
import { listen, newFolder } from './programs.ts';

export interface Request {
  method: string;
  url: URL;
  authorization?: string;
  body: Buffer;
}

/** A body that is not a Buffer is sent as JSON. */
export interface Reply {
  status: number;
  body?: unknown;
  headers?: Record<string, string>;
}

export interface TestGitHub {
  url: string;
  /** Where the folders of its runners go. */
  dir: string;
  storage: Storage;
  comments: Comments;
  pulls: PullRequests;
  requests: (Request & { status: number })[];
  /** Answers the next `times` requests whose "METHOD /path" matches with `status`. */
  fail(match: RegExp, status: number, times?: number, headers?: Reply['headers']): void;
  stop(): Promise<void>;
}

const faultMessages: Partial<Record<number, string>> = {
  403: 'Resource not accessible by integration',
  409: 'Conflict',
  422: 'Validation Failed',
};

/** GitHub's cache, artifacts, comments and pull requests on loopback. It runs in this process, so do not block on its clients. */
export async function startGitHub(): Promise<TestGitHub> {
  const dir = newFolder('github');
  const [storage, comments, pulls] = [new Storage(dir), new Comments(), new PullRequests()];
  const requests: TestGitHub['requests'] = [];
  const faults: { match: RegExp; status: number; times: number; headers?: Reply['headers'] }[] = [];

  const answer = (request: Request): Reply => {
    const fault = faults.find(
      ({ match, times }) => times > 0 && match.test(`${request.method} ${request.url.pathname}`),
    );
    if (fault) {
      fault.times--;
      const message = faultMessages[fault.status] ?? 'Server Error';
      return { status: fault.status, body: { message, msg: message }, headers: fault.headers };
    }
    const reply = storage.answer(request) ?? comments.answer(request) ?? pulls.answer(request);
    return reply ?? { status: 404, body: { message: 'Not Found' } };
  };

  const server = createServer(async (incoming, response) => {
    try {
      const { method = 'GET', url = '/', headers } = incoming;
      const address = new URL(url, `http://${headers.host}`);
      const request = { method, url: address, authorization: headers.authorization, body: await buffer(incoming) };
      const reply = answer(request);
      requests.push({ ...request, status: reply.status });
      const isBytes = reply.body === undefined || Buffer.isBuffer(reply.body);
      const body = Buffer.isBuffer(reply.body) ? reply.body : Buffer.from(JSON.stringify(reply.body) ?? '');
      const type = isBytes ? 'application/octet-stream' : 'application/json';
      response.writeHead(reply.status, { 'Content-Type': type, 'Content-Length': body.length, ...reply.headers });
      response.end(body);
    } catch (error) {
      response.writeHead(400).end(String(error));
    }
  });
  const { port, stop } = await listen(server);
  return {
    url: `http://127.0.0.1:${port}`,
    dir,
    storage,
    comments,
    pulls,
    requests,
    fail: (match, status, times = 1, headers) => void faults.push({ match, status, times, headers }),
    stop: () => stop().then(() => rmSync(dir, { recursive: true, force: true })),
  };
}
