import { resolve } from 'node:path';
import { carried, noEffect, unsupported } from './keys/key.ts';
import type { Node } from './node.ts';
import { absolute, exactText, scalar, text } from './scalars.ts';
import { itemsOf, listOf, pairs, struct, unread, type Shape } from './shapes.ts';
import { variableOf } from './substitute.ts';

/** A service's `build`, in one spelling. Local paths are absolute. */
export interface BuildKeys {
  context: string;
  /** From the context. */
  dockerfile?: string;
  dockerfile_inline?: string;
  target?: string;
  args?: Record<string, string>;
  labels?: Record<string, string>;
  /** `source` is the key of a top-level secret, and `target` its ID in the Dockerfile. */
  secrets?: { source: string; target: string }[];
  /** By ID: the path of a key, or nothing for the agent. */
  ssh?: Record<string, string>;
  additional_contexts?: Record<string, string>;
  cache_from?: string[];
  cache_to?: string[];
  network?: string;
  platforms?: string[];
  /** Where the relative paths of `cache_from` and `cache_to` start. */
  folder: string;
}

/** The image of a service that names none, until its context has been read. */
export const NOT_YET_BUILT = 'imka.invalid/build';

/** It is no folder here. Docker fetches such a context itself, or has built it. */
export function isRemoteContext(context: string): boolean {
  return /^([a-z][a-z\d+-]*:\/\/|git@|github\.com\/|service:)/.test(context);
}

/** The service whose image a context stands for. */
export function serviceOfContext(context: string): string | undefined {
  return /^service:(.*)$/s.exec(context)?.[1];
}

const context = scalar((written, node) => (isRemoteContext(written) ? written : absolute(written, node)));

/** A name alone takes its value from the environment, or else leaves the Dockerfile's default. */
const argument: Shape<string> = {
  read(node) {
    if (node.kind !== 'null') return node.text;
    const isListed = typeof node.path.at(-1) === 'number';
    return variableOf(node.file.environment, isListed ? nameInList(node) : String(node.path.at(-1)));
  },
};

function nameInList(item: Node): string {
  return item.parent?.items[Number(item.path.at(-1))]?.text ?? '';
}

const sshKey: Shape<string> = { read: (node) => (node.isEmpty ? '' : absolute(node.text, node)) };

const setInDockerfile = noEffect('a build takes it from "RUN --mount"', 'set it there');

const longSecret = struct('build.secrets.', {
  source: carried(text),
  target: carried(text),
  uid: setInDockerfile,
  gid: setInDockerfile,
  mode: setInDockerfile,
});

const secret: Shape<{ source: string; target: string }> = {
  keys: longSecret.keys,
  read(node) {
    const { source, target } = node.kind === 'scalar' ? { source: node.text } : (longSecret.read(node) ?? {});
    if (!source) throw node.error('the source is missing', 'name a top-level secret');
    return { source, target: target ?? source };
  },
};

const platform = scalar((written, node) => {
  if (/^[a-z]+\/[a-z\d]+(\/v\d+)?$/.test(written)) return written;
  throw node.error(`"${written}" is not a platform`, 'write it like linux/arm64');
});

const notPassed = unsupported('the build runs without it', 'remove it, or build and push in an earlier step');
const notFresh = unsupported('a context that has not changed is not built', 'pass --rebuild');

const keys = struct('build.', {
  context: carried(context),
  dockerfile: carried(text),
  dockerfile_inline: carried(text),
  target: carried(text),
  args: carried(pairs(argument)),
  labels: carried(pairs(exactText)),
  secrets: carried(listOf(secret)),
  ssh: carried(pairs(sshKey)),
  additional_contexts: carried(pairs(context)),
  cache_from: carried(listOf(text)),
  cache_to: carried(listOf(text)),
  network: carried(text),
  platforms: carried(listOf(platform)),
  entitlements: notPassed,
  extra_hosts: notPassed,
  isolation: notPassed,
  no_cache: notFresh,
  privileged: notPassed,
  provenance: notPassed,
  pull: notFresh,
  sbom: notPassed,
  shm_size: notPassed,
  tags: notPassed,
  ulimits: notPassed,
});

function asMap(node: Node): Node {
  return node.kind === 'scalar' ? node.with(new Map([['context', node]])) : node;
}

/** It is read only if the service is to be built. */
export const build: Shape<Node> = {
  ...unread,
  keys: keys.keys,
  merge: (base, over) => keys.merge?.(asMap(base), asMap(over)) ?? over,
};

/** In format 1, `dockerfile` stands beside `build`. */
export function readBuild(node: Node, dockerfile: Node | undefined): BuildKeys {
  const written = asMap(node);
  const read = keys.read(withSshAsList(written)) ?? {};
  if (read.dockerfile && read.dockerfile_inline) {
    throw node.error('it has both dockerfile and dockerfile_inline', 'keep one');
  }
  if (serviceOfContext(read.context ?? '') !== undefined) {
    throw node.error("another service's image cannot be the context", 'name it in additional_contexts');
  }
  const { folder } = node.file;
  return { context: resolve(folder), dockerfile: dockerfile && text.read(dockerfile), ...read, folder };
}

function withSshAsList(node: Node): Node {
  const ssh = node.get('ssh');
  return ssh?.kind === 'scalar' ? node.with(new Map(node.entries).set('ssh', ssh.with(itemsOf(ssh)))) : node;
}
