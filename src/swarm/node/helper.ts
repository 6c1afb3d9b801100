// A helper is a container of an image that has socat and BusyBox. It lives for as long as imka keeps telling it to.

import { text } from 'node:stream/consumers';
import { formatDuration } from '../../input/duration.ts';
import type { Environment } from '../../input/environment.ts';
import { ImkaError, messageOf } from '../../input/errors.ts';
import { splitImage } from '../../stack/image.ts';
import { pause } from '../../system/pause.ts';
import { allow, Engine, Refusal } from '../connection/engine.ts';
import { exchange } from '../connection/stream.ts';
import { authHeader, registryNamed, registryOf, storedLogins, type Login } from '../logins.ts';
import type { Swarm } from '../swarm.ts';
import type { NodeEngine } from './engine.ts';
import { helperLabels, withHelperName } from './leftovers.ts';

/** The digest is that of the index, which has an image for each platform. */
const DEFAULT_IMAGE = 'alpine/socat:1.8.0.3@sha256:beb4a68d9e4fe6b0f21ea774a0fde6c31f580dde6368939ed70100c5385b015e';

export const PULLED_WITHIN = 25_000;
export const NOT_PULLED = `it was not pulled within ${formatDuration(PULLED_WITHIN)}`;
const STARTED_WITHIN = 60_000;
const BEAT_EVERY = 20_000;
const SILENT_FOR = 45_000;
const SIGN_OF_LIFE = '/dev/shm/imka';

/** Runs its arguments, if any, and ends after 90 seconds without a sign of life. */
const WATCHDOG = `
  "$@" &
  silent=0
  while [ $silent -lt 18 ]; do
    sleep 5
    if rm ${SIGN_OF_LIFE} 2>/dev/null; then silent=0; else silent=$((silent + 1)); fi
  done`;

export const helperCommand = ['sh', '-c', WATCHDOG, 'imka-helper'];

export interface HelperOptions {
  helperImage?: string;
  withRegistryAuth?: boolean;
  login?: { registry: string; username: string; password: string };
}

export interface HelperImage {
  name: string;
  login?: Login;
}

export interface HelperSpec {
  /** From `withHelperName`. */
  name: string;
  image: HelperImage;
  /** In the Engine API's words, such as `NetworkMode` and `Mounts`. Without them it has no network and no capability. */
  hostConfig?: object;
  /** What it has to wait for, such as its network. The pipe to the engine opens meanwhile. */
  after?: Promise<unknown>;
}

export async function helperImageOf(options: HelperOptions, environment: Environment): Promise<HelperImage> {
  const name = options.helperImage || environment.IMKA_HELPER_IMAGE || DEFAULT_IMAGE;
  const { login, withRegistryAuth = Boolean(login) } = options;
  if (!withRegistryAuth) return { name };
  const serveraddress = registryOf(name);
  if (login && registryNamed(login.registry) === serveraddress)
    return { name, login: { serveraddress, username: login.username, password: login.password } };
  return { name, login: (await storedLogins([name], environment)).get(serveraddress) };
}

export function unusableImage(image: HelperImage, node: string, reason: string): ImkaError {
  return new ImkaError(`${node} cannot use the helper image ${image.name}: ${reason}`, {
    hint: 'name an image with socat and BusyBox that the nodes have or can pull, with --helper-image',
  });
}

/**
 * Gives `work` a helper on a node, for `startExec` and `dialFrom`, and removes it afterwards. `lost` aborts if the
 * helper ends or cannot be reached any more.
 */
export function withHelper<T>(
  swarm: Swarm,
  node: NodeEngine,
  spec: Omit<HelperSpec, 'name'> & { signal: AbortSignal },
  work: (container: string, lost: AbortSignal) => Promise<T>,
): Promise<T> {
  return withHelperName(swarm, async (name) => {
    const alive = new AbortController();
    try {
      await startHelper(node, { ...spec, name }, spec.signal);
      keepAlive(node, name, alive.signal).catch((error: unknown) => alive.abort(error));
      return await work(name, alive.signal);
    } finally {
      const isLost = alive.signal.aborted;
      alive.abort();
      // One that cannot be removed ends by itself.
      if (!isLost) await node.engine.delete(`/containers/${name}?force=1&v=1`).catch(() => undefined);
    }
  });
}

/** Starts a helper that waits for `startExec`. It needs `keepAlive`, and removes itself when it ends. */
export async function startHelper(node: NodeEngine, spec: HelperSpec, signal: AbortSignal): Promise<void> {
  const { name, image, hostConfig } = spec;
  const container = {
    Image: image.name,
    Entrypoint: helperCommand,
    User: '0',
    Labels: { ...helperLabels, 'traefik.enable': 'false' },
    Healthcheck: { Test: ['NONE'] },
    HostConfig: {
      AutoRemove: true,
      NetworkMode: 'none',
      ReadonlyRootfs: true,
      CapDrop: ['ALL'],
      LogConfig: { Type: 'none' },
      ...hostConfig,
    },
  };
  // Joining a network may take long, and must not hold up the renewal of a lock.
  const engine = new Engine(node.transport, STARTED_WITHIN);
  const hangUp = () => engine.close(signal.reason as Error);
  signal.addEventListener('abort', hangUp);
  const create = () => engine.post<object>(`/containers/create?name=${name}`, container);
  try {
    await spec.after;
    signal.throwIfAborted();
    if (!(await create().catch(allow(404)))) {
      await pull(node, image, signal);
      await create();
    }
    await engine.request('POST', `/containers/${name}/start`);
  } catch (error) {
    // The engine answers so for a name that is no image's, and for a program that the image lacks.
    if (error instanceof Refusal && error.status === 400) throw unusableImage(image, node.name, error.reason);
    throw error;
  } finally {
    signal.removeEventListener('abort', hangUp);
    engine.close();
  }
}

/** Keeps a helper alive until `signal` aborts. Rejects when the helper has ended, or cannot be reached any more. */
export async function keepAlive(node: NodeEngine, container: string, signal: AbortSignal): Promise<void> {
  let heard = performance.now();
  for (await pause(BEAT_EVERY, signal); !signal.aborted; await pause(BEAT_EVERY, signal)) {
    try {
      await beat(node, container, signal);
      heard = performance.now();
    } catch (error) {
      const hasEnded = error instanceof Refusal && [404, 409].includes(error.status);
      if (signal.aborted || (!hasEnded && performance.now() - heard < SILENT_FOR)) continue;
      throw lostNode(node.name, hasEnded ? 'its helper has ended' : 'its helper does not answer');
    }
  }
}

export function lostNode(name: string, cause: string): ImkaError {
  return new ImkaError(`lost the connection to ${name}: ${cause}`, { hint: 'check "docker node ls"' });
}

/** On a pipe of its own, where no slow request can be ahead of it. */
async function beat(node: NodeEngine, container: string, signal: AbortSignal): Promise<void> {
  const engine = new Engine(node.transport, SILENT_FOR);
  const hangUp = () => engine.close();
  signal.addEventListener('abort', hangUp);
  try {
    const { Id } = await engine.post<{ Id: string }>(`/containers/${container}/exec`, { Cmd: ['touch', SIGN_OF_LIFE] });
    await engine.post(`/exec/${Id}/start`, { Detach: true });
  } finally {
    signal.removeEventListener('abort', hangUp);
    engine.close();
  }
}

async function pull(node: NodeEngine, image: HelperImage, interrupt: AbortSignal): Promise<void> {
  const { repository, tag, digest } = splitImage(image.name);
  const path = `/images/create?${new URLSearchParams({ fromImage: repository, tag: digest ?? tag }).toString()}`;
  const overdue = AbortSignal.timeout(PULLED_WITHIN);
  const signal = AbortSignal.any([interrupt, overdue]);
  try {
    const progress = await text(
      exchange(node.transport, { method: 'POST', path, headers: authHeader(image.login), signal }),
    );
    const { error } = JSON.parse(progress.trim().split('\n').at(-1) ?? '') as { error?: string };
    if (error) throw new Error(error);
  } catch (error) {
    interrupt.throwIfAborted();
    const reason = error instanceof Refusal ? error.reason : messageOf(error);
    throw unusableImage(image, node.name, overdue.aborted ? NOT_PULLED : reason);
  }
}
