import { once } from 'node:events';
import { realpathSync, statSync } from 'node:fs';
import { createServer } from 'node:net';
import { basename, join } from 'node:path';
import type { Environment } from '../../input/environment.ts';
import { runProgram } from '../../system/program.ts';
import { socketFolder, temporaryFolder, type TemporaryFolder } from '../../system/temporary.ts';
import { findDocker } from './docker-command.ts';

export interface PrivateSocket {
  /** To listen at. */
  path: string;
  /** The `DOCKER_HOST` that leads there. */
  host: string;
  remove: () => void;
}

/** The docker command has tens of megabytes. Anything small only starts it, perhaps in a sandbox. */
const LARGEST_WRAPPER = 1_000_000;

const seesTemporaryFiles = new WeakMap<Environment, Promise<boolean>>();

/** A place to listen at that only this user can reach. Docker's snap has a `/tmp` of its own, but sees the home folder. */
export async function privateSocket(environment: Environment): Promise<PrivateSocket> {
  const sees = seesTemporaryFiles.get(environment) ?? reachesTemporarySocket(environment).catch(() => true);
  seesTemporaryFiles.set(environment, sees);
  return socketIn((await sees) || !environment.HOME ? socketFolder() : temporaryFolder(environment.HOME));
}

function socketIn({ path: folder, remove }: TemporaryFolder): PrivateSocket {
  const windows = process.platform === 'win32';
  const path = windows ? `//./pipe/${basename(folder)}` : join(folder, 'docker');
  return { path, host: `${windows ? 'npipe' : 'unix'}://${path}`, remove };
}

async function reachesTemporarySocket(environment: Environment): Promise<boolean> {
  const docker = findDocker(environment);
  const program = realpathSync(docker);
  const isWrapped = basename(program) !== 'docker' || statSync(program).size <= LARGEST_WRAPPER;
  if (process.platform !== 'linux' || !isWrapped) return true;

  const socket = socketIn(socketFolder());
  let wasReached = false;
  const server = createServer((connection) => {
    wasReached = true;
    connection.destroy();
  });
  try {
    await once(server.listen(socket.path), 'listening');
    const { PATH = '', HOME = '' } = environment;
    await runProgram(docker, ['--host', socket.host, 'version'], { environment: { PATH, HOME } });
    return wasReached;
  } finally {
    server.close();
    socket.remove();
  }
}
