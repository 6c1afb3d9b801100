import { resolve } from 'node:path';
import { didYouMean } from '../input/suggest.ts';
import { carried, noEffect, translated, unsupported } from './keys/key.ts';
import { from, type Node } from './node.ts';
import { escapeBraces, literalOf, swarmText } from './placeholders.ts';
import { absolute, flag, oneOf, parseSize, scalar, size, template, text } from './scalars.ts';
import { compact, keyedListOf, listOf, struct, type Shape } from './shapes.ts';
import type { Mount } from './stack-file.ts';
import { variableOf } from './substitute.ts';

const PROPAGATIONS = ['private', 'rprivate', 'shared', 'rshared', 'slave', 'rslave'];
const CONSISTENCIES = ['cached', 'delegated', 'consistent'];
const OPTIONS = ['ro', 'rw', 'nocopy', 'z', 'Z', ...PROPAGATIONS, ...CONSISTENCIES];
const ABSOLUTE = /^([/\\]|[a-z]:([/\\]|$)|\{\{)/i;
const NO_RELABELLING = ['Swarm does not relabel files for SELinux', 'label the path on each node with chcon'] as const;

const longMount = struct('volumes.', {
  type: carried(oneOf('bind', 'volume', 'tmpfs', 'npipe', 'cluster')),
  source: carried(template, 'a relative bind is reported as `relative-bind`, or [converted](#mounted-files)'),
  target: carried(template),
  read_only: carried(flag),
  consistency: carried(text),
  bind: carried(
    struct('volumes.bind.', {
      propagation: carried(oneOf(...PROPAGATIONS)),
      create_host_path: unsupported('Swarm does not create a missing path', 'create it on each node'),
      selinux: unsupported(...NO_RELABELLING),
      recursive: unsupported('Swarm binds the mounts below the path too', undefined, /^enabled$/),
    }),
  ),
  volume: carried(
    struct('volumes.volume.', {
      nocopy: carried(flag),
      subpath: carried(text, 'needs version 3.13'),
      labels: noEffect('a mount has no labels', 'put them on the top-level volume'),
    }),
  ),
  image: noEffect('it belongs to type: image, which a stack cannot mount'),
  tmpfs: carried(
    struct('volumes.tmpfs.', {
      size: carried(size),
      mode: unsupported('a stack file cannot set the mode of a tmpfs', "set it in the image's entrypoint"),
    }),
  ),
  'x-imka': translated(
    struct('volumes.x-imka.', { convert: carried(oneOf('volume', 'configs')) }),
    'what a relative bind is [converted](#mounted-files) to',
  ),
});

export function mountPoint({ target }: Mount): string {
  return target.replace(/(?<=.)\/+$/, '');
}

export const mounts = keyedListOf<Mount>(
  { keys: longMount.keys, read: (node) => (node.kind === 'scalar' ? readShort(node) : readLong(node)) },
  mountPoint,
);

function readLong(node: Node): Mount {
  if (node.get('type')?.text === 'image') {
    throw node.near('type').error('a stack cannot mount an image', "copy its files into the service's own image");
  }
  const written = longMount.read(node) ?? {};
  const { source, target, type = typeOf(source) } = written;
  if (!target) throw node.error('the target is missing', 'give the path in the container as target');
  if (type === 'tmpfs' && source) throw node.error('a tmpfs has no source', 'remove the source');
  if (type !== 'tmpfs' && type !== 'volume' && !source) throw node.error('the source is missing', 'give a source');
  const mount: Mount = { ...written, type, target };
  for (const options of ['bind', 'volume', 'tmpfs'] as const) {
    if (!mount[options] || options === type || (options === 'bind' && type === 'npipe')) continue;
    node.near(options).remark('no-effect', `volumes.${options}: it is not for a ${type} mount`, 'remove the key');
    mount[options] = undefined;
  }
  return finish(mount, node, written['x-imka']?.convert);
}

/** `[source:]target[:options]` */
function readShort(node: Node): Mount | undefined {
  if (node.text === '') return undefined;
  const parts = splitAtColons(swarmText(node));
  const [source, target, options = ''] = parts.length === 1 ? [undefined, ...parts] : parts;
  if (source === '' || !target || parts.length > 3) {
    throw node.error(`"${node.text}" is not a mount`, 'write it like data:/var/lib/data or /srv/site:/site:ro');
  }
  const mount: Mount = { type: typeOf(source), source, target };
  for (const option of options.split(',').filter(Boolean)) {
    if (option === 'ro' || option === 'rw') mount.read_only = option === 'ro' || undefined;
    else if (option === 'nocopy' && mount.type === 'volume') mount.volume = { nocopy: true };
    else if (PROPAGATIONS.includes(option) && mount.type === 'bind') mount.bind = { propagation: option };
    else if (option === 'z' || option === 'Z') {
      node.remark('unsupported-key', `volumes: ${NO_RELABELLING[0]}, as :z and :Z ask`, NO_RELABELLING[1]);
    } else {
      const hint = (!OPTIONS.includes(option) && didYouMean(option, OPTIONS)) || 'remove the option';
      node.remark('no-effect', `volumes: the option "${option}" means nothing to Swarm here`, hint);
    }
  }
  return finish(mount, node);
}

/** The colon of a Windows drive does not separate, but that after a volume with a one-letter name does. */
function splitAtColons(written: string): string[] {
  const parts: string[] = [];
  const pieces = written.split(':');
  for (let index = 0; index < pieces.length; index++) {
    const [piece = '', next = '', afterNext = ''] = pieces.slice(index, index + 3);
    const isPath = next.startsWith('\\') || (next.startsWith('/') && (index > 0 || /^(\/|[a-z]$)/i.test(afterNext)));
    parts.push(/^[a-z]$/i.test(piece) && isPath && afterNext !== 'z' ? `${piece}:${pieces[++index]}` : piece);
  }
  return parts;
}

function typeOf(source: string | undefined): Mount['type'] {
  return source && (ABSOLUTE.test(source) || /^[.~]/.test(source)) ? 'bind' : 'volume';
}

function finish(
  { type, source, target, read_only, consistency, bind, volume, tmpfs }: Mount,
  node: Node,
  choice?: RelativeBind['choice'],
): Mount {
  if (!ABSOLUTE.test(target)) {
    node.remark('swarm-refuses', 'volumes: the path in the container is not absolute', 'start it with "/"');
  }
  const bound: { source?: string; relative?: RelativeBind } =
    type === 'bind' && source ? hostPath(source, node) : { source };
  const mount = compact({ type, source: bound.source, target, read_only, consistency, bind, volume, tmpfs });
  if (bound.relative) relativeBinds.set(mount, { ...bound.relative, choice });
  else if (choice)
    node.near('x-imka').remark('no-effect', 'x-imka: only a relative bind is converted', 'remove the key');
  return mount;
}

/** A path of the deploying machine. */
export interface RelativeBind {
  written: string;
  node: Node;
  /** Absolute. Without it, the source is not the project's own, and cannot be converted. */
  path?: string;
  /** The folder that `$PWD` named. */
  relativeTo?: string;
  /** What the file wants it converted to. */
  choice?: 'volume' | 'configs';
}

/** They are reported or converted once it is known which mounts the later files have left. */
export const relativeBinds = new WeakMap<Mount, RelativeBind>();

export function hostPath(written: string, node: Node): { source: string; relative?: RelativeBind } {
  const isAbsolute = ABSOLUTE.test(written);
  const usesPwd = /^\$\{?PWD\b/.test(node.near('source').spelling);
  if (isAbsolute && !usesPwd) return { source: written };

  const source = isAbsolute ? written : absolute(written, node, escapeBraces);
  const relativeTo = isAbsolute ? variableOf(node.file.environment, 'PWD') : undefined;
  // A home folder holds the deployer's credentials, and without PWD the path starts at the root of the machine.
  const isForeign = written.startsWith('~') || (isAbsolute && !relativeTo);
  const path = isForeign ? undefined : literalOf(source);
  return { source, relative: { written, node, path: path && resolve(path), relativeTo } };
}

export function remarkRelative({ node, path }: RelativeBind): void {
  const message = 'volumes: a relative path becomes a path of the deploying machine, which the nodes may not have';
  const absolute = 'or give an absolute path that each node has';
  if (path) {
    const hint = `pass --convert-binds to ship files as configs and keep data in named volumes, ${absolute}`;
    node.remark('relative-bind', message, hint);
  } else {
    const hint = `ship files as configs, keep data in a named volume, ${absolute}`;
    node.remark('relative-bind', `${message}, and this one cannot be converted`, hint);
  }
}

/** What Docker sets on every tmpfs. */
const TMPFS_DEFAULTS = ['', 'rw', 'noexec', 'nosuid', 'nodev'];

/** `target[:options]` */
export const tmpfs: Shape<Mount[]> = listOf(
  scalar((_, node) => {
    const [target = '', ...options] = swarmText(node).split(':');
    const mount: Mount = { type: 'tmpfs', target };
    for (const option of options.join(':').split(',')) {
      const [name = '', value = ''] = option.split('=');
      if (name === 'ro') mount.read_only = true;
      else if (name === 'size' && !value.endsWith('%')) mount.tmpfs = { size: parseSize(value, node) };
      else if (!TMPFS_DEFAULTS.includes(name)) {
        const message = `tmpfs: a stack file cannot set the option "${name}", so the mount is made without it`;
        node.remark('unsupported-key', message, 'use a volume with the driver_opts type: tmpfs, device: tmpfs and o');
      }
    }
    return from(node, finish(mount, node));
  }),
);
