import { setTimeout as sleep } from 'node:timers/promises';
import type { Environment } from '../input/environment.ts';
import { ImkaError } from '../input/errors.ts';
import { NAMESPACE_LABEL, type Info, type Version } from '../stack/docker.ts';
import { Engine } from './connection/engine.ts';
import { openGateway, type Gateway } from './connection/gateway.ts';
import { privateSocket } from './connection/private-socket.ts';
import { SidePipes } from './connection/side-pipes.ts';
import { transportFor, type Target } from './connection/target.ts';
import type { Transport } from './connection/transport.ts';

/** A connection to a Swarm manager. */
export class Swarm {
  readonly engine: Engine;
  /** Settles at the engine's first answer. Requests need not wait for it. */
  readonly ready: Promise<Info>;
  private clockOffset = 0;
  private engineVersion?: Promise<Version>;
  private gateway?: Promise<Gateway>;
  private readonly sidePipes: SidePipes;

  private constructor(readonly transport: Transport) {
    this.engine = new Engine(transport);
    this.sidePipes = new SidePipes(transport);
    this.ready = this.readInfo().then((info) => this.requireManager(info));
    // Requests that are already under way fail for the same reason.
    this.ready.catch((error: Error) => this.engine.close(error));
  }

  static async dial(target: Target, environment: Environment): Promise<Swarm> {
    return new Swarm(await transportFor(target, environment));
  }

  /** The time on the manager, never ahead of it. */
  now(): number {
    return performance.now() + this.clockOffset;
  }

  version(): Promise<Version> {
    return (this.engineVersion ??= this.engine.get<Version>('/version'));
  }

  /** Resolves as soon as a further pipe needs no login of its own, so that it can open beside the first. */
  async loggedIn(): Promise<void> {
    const answered = this.ready.then(() => true);
    answered.catch(() => undefined);
    while (!this.transport.isLoggedIn?.()) {
      if (await Promise.race([answered, sleep(5, false)])) return;
    }
  }

  /** All of a stack's services, tasks, networks, configs or secrets. */
  ofStack<T>(collection: string, stack: string): Promise<T[]> {
    return this.engine.list<T>(collection, { label: [`${NAMESPACE_LABEL}=${stack}`] });
  }

  /** Runs requests that may hang on a pipe of their own, where they hold up nothing else. */
  aside<T>(patience: number, use: (engine: Engine) => Promise<T>): Promise<T> {
    return this.sidePipes.use(patience, use);
  }

  /** A `DOCKER_HOST` by which other programs reach this swarm. */
  async host(environment: Environment): Promise<string> {
    this.gateway ??= privateSocket(environment).then((socket) => openGateway(this.transport, socket));
    return (await this.gateway).host;
  }

  async close(): Promise<void> {
    (await this.gateway?.catch(() => undefined))?.close();
    this.sidePipes.close();
    this.engine.close();
    this.transport.dispose?.();
  }

  private async readInfo(): Promise<Info> {
    const info = await this.engine.get<Info>('/info');
    this.clockOffset = Date.parse(info.SystemTime) - performance.now();
    return info;
  }

  private requireManager(info: Info): Info {
    if (info.Swarm?.ControlAvailable) return info;
    const state = info.Swarm?.LocalNodeState ?? 'inactive';
    const hints: Record<string, string> = {
      inactive: 'run "docker swarm init" there, or connect to a manager',
      active: 'it is a worker: connect to a manager',
      locked: 'run "docker swarm unlock" there',
    };
    throw new ImkaError(`the engine at ${this.transport.name} is not a Swarm manager`, {
      hint: hints[state] ?? `its state in the swarm is "${state}": check "docker info" there`,
    });
  }
}
