import { spawn } from 'node:child_process';
import { connect } from 'node:net';
import type { Readable, Writable } from 'node:stream';
import { codeOf, ImkaError } from '../../input/errors.ts';
import type { Environment } from '../../input/environment.ts';

/** For the streams of a pipe. With Node's 16 kB, a large transfer would stop and start again at each piece. */
export const ROOMY = { highWaterMark: 512 * 1024 };

/** One stream of bytes to an engine. */
export interface Pipe {
  input: Writable;
  output: Readable;
  /** What the program that carried it had to say, once it has ended. */
  complaint(): Promise<string>;
  /** Once its output has ended: whether that was because its carrier failed. Absent where the output itself says so. */
  wasCut?(): Promise<boolean>;
  close(): void;
}

/** A way to reach an engine. */
export interface Transport {
  /** For messages. */
  name: string;
  /** The engine is on this machine. */
  local: boolean;
  dial(): Pipe;
  /** Whether a further pipe would now share the login of the first. Absent where there is no login to share. */
  isLoggedIn?(): boolean;
  /** Why the first pipe failed. */
  explain(complaint: string): ImkaError;
  dispose?(): void;
}

export function programPipe(file: string, args: string[], environment: Environment): Pipe {
  // In a group of its own it outlives Ctrl-C, so that the lock can still be released. It ends when its input does.
  const child = spawn(file, args, { env: environment, detached: process.platform !== 'win32' });
  let said = '';
  child.stderr.on('data', (chunk: Buffer) => (said = (said + chunk.toString()).slice(-4000)));
  child.stdin.on('error', () => undefined);
  const ended = new Promise((resolve) => {
    child.on('close', resolve).on('exit', () => setTimeout(resolve, 200).unref());
    child.on('error', (error) =>
      resolve((said = codeOf(error) === 'ENOENT' ? `${file} is not installed here` : error.message)),
    );
  });
  return {
    input: child.stdin,
    output: child.stdout,
    complaint: () => ended.then(() => said.trim()),
    wasCut: () => ended.then(() => child.exitCode !== 0),
    close() {
      child.kill();
      for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();
    },
  };
}

export function socketTransport(host: string): Transport {
  return {
    name: host,
    local: true,
    dial() {
      let said = '';
      const socket = connect(host.slice('unix://'.length)).on('error', (error) => (said = error.message));
      return { input: socket, output: socket, complaint: () => Promise.resolve(said), close: () => socket.destroy() };
    },
    explain: (complaint) =>
      new ImkaError(`cannot reach Docker at ${host}: ${complaint}`, {
        hint: complaint.includes('EACCES')
          ? 'join the "docker" group'
          : 'start Docker, or name the swarm with --host or DOCKER_HOST',
      }),
  };
}

/** TCP, TLS and whatever else the docker command can reach, with its own settings. */
export function dockerTransport(name: string, args: string[], environment: Environment): Transport {
  return {
    name,
    local: name.startsWith('npipe:'),
    dial: () => programPipe('docker', [...args, 'system', 'dial-stdio'], environment),
    explain: (complaint) =>
      new ImkaError(`cannot reach Docker at ${name}: ${complaint}`, {
        hint: 'check the address, and for TLS also DOCKER_TLS_VERIFY and DOCKER_CERT_PATH',
      }),
  };
}
