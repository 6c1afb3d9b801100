import type { Environment } from '../../input/environment.ts';
import { ImkaError } from '../../input/errors.ts';
import type { Info } from '../../stack/docker.ts';
import { runProgram } from '../../system/program.ts';
import { findDocker } from '../connection/docker-command.ts';
import { Engine } from '../connection/engine.ts';
import { openGateway } from '../connection/gateway.ts';
import { privateSocket } from '../connection/private-socket.ts';
import { transportFor, type Target } from '../connection/target.ts';
import type { Transport } from '../connection/transport.ts';
import type { NodeEngine } from '../node/engine.ts';
import type { Swarm } from '../swarm.ts';

/** The engine that builds. */
export interface Builder extends NodeEngine {
  /** If it is a node of a swarm. */
  nodeId?: string;
  /** With which the docker command reaches it. */
  environment: Environment;
  hasBuildx: boolean;
  close(): void;
}

export interface BuilderOptions {
  /** Its SSH key and known hosts also serve for `buildHost`. */
  target: Target;
  buildHost?: string;
}

type Reached = Omit<Builder, 'hasBuildx'>;

const ANSWERS_WITHIN = 10_000;

/** The engine at `--build-host`, or else this machine's own, or else the manager. */
export async function openBuilder(swarm: Swarm, options: BuilderOptions, environment: Environment): Promise<Builder> {
  const buildx = runProgram(findDocker(environment), ['buildx', 'version'], { environment });
  buildx.catch(() => undefined);
  const reached = options.buildHost
    ? await atHost({ ...options.target, host: options.buildHost }, environment)
    : ((await ownEngine(environment)) ?? (await manager(swarm, environment)));
  return { ...reached, hasBuildx: (await buildx).code === 0 };
}

async function atHost(target: Target, environment: Environment): Promise<Reached> {
  const transport = await transportFor(target, environment);
  const reached = await reach(transport, environment).catch((error: unknown) => {
    if (!(error instanceof ImkaError)) throw error;
    throw new ImkaError(error.message, { place: { file: '--build-host' }, hint: 'check the address and the login' });
  });
  const gateway = await openGateway(transport, await privateSocket(environment));
  const close = () => {
    gateway.close();
    reached.close();
  };
  return { ...reached, environment: aimedAt(gateway.host, environment), close };
}

/** Where Docker's settings lead to this machine they are left alone, so that a builder that the user has set up is used. */
async function ownEngine(environment: Environment): Promise<Reached | undefined> {
  const withoutHost = without(/^DOCKER_HOST$/, environment);
  for (const settings of [environment, withoutHost, { ...withoutHost, DOCKER_CONTEXT: 'default' }]) {
    try {
      const transport = await transportFor({}, settings);
      if (transport.local) return await reach(transport, settings, ANSWERS_WITHIN);
      transport.dispose?.();
    } catch (error) {
      if (error instanceof ImkaError) return undefined;
      throw error;
    }
  }
  return undefined;
}

async function manager(swarm: Swarm, environment: Environment): Promise<Reached> {
  const { Name: name, Swarm: { NodeID: nodeId } = {} } = await swarm.ready;
  const { engine, transport } = swarm;
  const aimed = aimedAt(await swarm.host(environment), environment);
  return { name, nodeId, engine, transport, environment: aimed, close: () => undefined };
}

/** Over SSH the first pipe holds the login that the others share, so it stays open. */
async function reach(transport: Transport, environment: Environment, patience?: number): Promise<Reached> {
  const engine = new Engine(transport);
  const close = () => {
    engine.close();
    transport.dispose?.();
  };
  const overdue = patience && setTimeout(close, patience);
  try {
    const info = await engine.get<Info>('/info');
    return { name: info.Name, nodeId: info.Swarm?.NodeID, engine, transport, environment, close };
  } catch (error) {
    close();
    throw error;
  } finally {
    clearTimeout(overdue);
  }
}

function aimedAt(host: string, environment: Environment): Environment {
  return { ...without(/^(DOCKER_(CONTEXT|TLS|TLS_VERIFY|CERT_PATH)|BUILDX_BUILDER)$/, environment), DOCKER_HOST: host };
}

function without(names: RegExp, environment: Environment): Environment {
  return Object.fromEntries(Object.entries(environment).filter(([name]) => !names.test(name)));
}
