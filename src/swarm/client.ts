import type { Environment } from '../input/environment.ts';
import { ImkaError } from '../input/errors.ts';
import { runProgram, type Exit } from '../system/program.ts';
import { temporaryFolder } from '../system/temporary.ts';
import { findDocker } from './connection/docker-command.ts';
import { privateSocket } from './connection/private-socket.ts';
import { withRelay, type Responder } from './relay.ts';
import type { Swarm } from './swarm.ts';

export interface DockerRun {
  environment: Environment;
  signal: AbortSignal;
  input?: string;
  respond?: Responder;
}

/** All that the docker command gets to see of the environment. */
const clientVariables = ['PATH', 'HOME', 'SystemRoot', 'DOCKER_API_VERSION'];

/** Runs the docker command against the swarm, with none of the user's Docker settings. */
export async function runDocker(swarm: Swarm, args: string[], run: DockerRun): Promise<Exit> {
  const { signal, input, respond = () => undefined } = run;
  const docker = findDocker(run.environment);
  const environment = Object.fromEntries(
    Object.entries(run.environment).filter(([name]) => clientVariables.includes(name)),
  );
  const socket = await privateSocket(run.environment);
  const config = temporaryFolder();
  try {
    const exit = await withRelay(swarm, socket, respond, () =>
      runProgram(docker, ['--config', config.path, '--host', socket.host, ...args], { environment, input, signal }),
    );
    signal.throwIfAborted();
    return exit;
  } finally {
    config.remove();
  }
}

/** The last thing that a failed docker command said. */
export function complaintOf({ stderr }: Exit): string {
  const line = stderr.trim().split('\n').at(-1) ?? '';
  return line.replace(/Error response from daemon: (rpc error: code = \w+ desc = )?/, '');
}

const versions = new WeakMap<Swarm, Promise<string>>();

/** The version of the docker command on this machine. Throws if it and the engine have no API version in common. */
export function clientVersion(swarm: Swarm, run: DockerRun): Promise<string> {
  const version = versions.get(swarm) ?? askForVersion(swarm, run);
  versions.set(swarm, version);
  return version;
}

async function askForVersion(swarm: Swarm, run: DockerRun): Promise<string> {
  const exit = await runDocker(swarm, ['version', '--format', '{{.Client.Version}}'], run);
  const version = exit.stdout.toString().trim();
  if (exit.code === 0) return version;
  if (/cannot connect to|failed to connect to|permission denied/i.test(exit.stderr)) {
    throw new ImkaError(`the docker command cannot reach imka's socket: ${complaintOf(exit)}`, {
      hint: 'if it runs in a sandbox, set TMPDIR to a folder that it can see',
    });
  }
  const engine = await swarm.version();
  throw new ImkaError(
    `Docker's client ${version} cannot work with the engine ${engine.Version}: ${complaintOf(exit)}`,
    {
      hint: `install a client of the engine's release, or set DOCKER_API_VERSION=${engine.ApiVersion}`,
    },
  );
}
