import { createHash } from 'node:crypto';
import { extname, join, posix, relative } from 'node:path';
import { mapAll } from '../../input/gather.ts';
import { count } from '../../input/wording.ts';
import type { FrameFiles } from '../../frame/files.ts';
import { isWithin } from '../../frame/workspace.ts';
import { similarFile } from '../../input/read.ts';
import { mountPoint, relativeBinds, remarkRelative, type RelativeBind } from '../mounts.ts';
import { from, originOf, type Node } from '../node.ts';
import type { Resources } from '../resources.ts';
import type { Draft } from '../service.ts';
import { compact } from '../shapes.ts';
import type { FileReference, Mount } from '../stack-file.ts';
import { inspectSource, type BindSource, type ShippedFile } from './source.ts';

/** What a relative bind has become: a named volume, or configs and secrets. A dropped port has become nothing. */
export interface Conversion {
  /** The item of `volumes`, `volumes_from` or `ports`. */
  node: Node;
  volume?: Mount;
  configs?: FileReference[];
  secrets?: FileReference[];
  /** The paths of those secrets that only their usual names give away. */
  usualSecrets?: string[];
  /** Set for a writable folder that became configs unasked: the volume that it was while it held no files. */
  formerVolume?: { key: string; message: string; hint: string };
}

type Convertible = RelativeBind & { path: string };

/** Reports each relative bind, or with a `reader` turns it into what works on any node. */
export class Binds {
  readonly conversions: Conversion[] = [];
  /** The key of the volume that stands for each path. */
  private readonly volumes = new Map<string, string>();
  /** The paths that a mount wants as a volume. That holds for all who mount them, or they would share nothing. */
  private readonly chosenVolumes: Set<string | undefined>;

  constructor(
    drafts: Draft[],
    private readonly resources: Resources,
    private readonly folder: string,
    private readonly reader?: FrameFiles,
  ) {
    const binds = drafts.flatMap(({ keys }) => keys.volumes ?? []).map((mount) => relativeBinds.get(mount));
    this.chosenVolumes = new Set(binds.flatMap((bind) => (bind?.choice === 'volume' ? [bind.path] : [])));
  }

  convert(draft: Draft): void {
    const { keys } = draft;
    const targets = targetsOf(draft);
    const mounts = mapAll(keys.volumes ?? [], (mount) => {
      const bind = relativeBinds.get(mount);
      if (!bind) return [mount];
      const { path } = bind;
      if (!this.reader || path === undefined) {
        remarkRelative(bind);
        return [mount];
      }
      const conversion = this.conversionOf(mount, { ...bind, path }, targets, this.reader);
      this.conversions.push(conversion);
      if (conversion.configs?.length) keys.configs = [...(keys.configs ?? []), ...conversion.configs];
      if (conversion.secrets?.length) keys.secrets = [...(keys.secrets ?? []), ...conversion.secrets];
      return conversion.volume ?? [];
    }).flat();
    keys.volumes = mounts.length ? mounts : undefined;
  }

  private conversionOf(mount: Mount, bind: Convertible, targets: string[], reader: FrameFiles): Conversion {
    const node = originOf(mount) ?? bind.node;
    const target = mountPoint(mount);
    const asVolume = (why: string, hint?: string) => ({
      node,
      volume: from(node, this.volumeFor(mount, bind, why, hint)),
    });
    if (bind.choice !== 'configs' && this.chosenVolumes.has(bind.path)) {
      if (reader.kindOf(bind.path, node.place) !== 'file') return asVolume('has "convert: volume"');
      throw bind.node.error(`${bind.written} is a file, and a volume is a folder`, 'mount the folder that holds it');
    }

    const deeper = targets.filter((other) => other.startsWith(`${target}/`));
    const isCovered = (path: string) => deeper.some((other) => `${target}/${path}/`.startsWith(`${other}/`));
    const source = inspectSource(reader, {
      path: bind.path,
      written: bind.relativeTo ? relative(bind.relativeTo, bind.path) : bind.written,
      target,
      writable: !mount.read_only,
      isCovered,
      place: node.place,
    });
    if (source.kind === 'refused') throw refusal(mount, bind, source);
    if (!('files' in source)) {
      const cause = source.kind === 'missing' ? 'does not exist' : 'holds no files';
      if (bind.choice) throw bind.node.error(`${bind.written} ${cause}`, 'put files there, or write "convert: volume"');
      return asVolume(cause, source.kind === 'missing' ? hintForMissing(bind.path) : undefined);
    }

    const losesWrites = source.kind === 'folder' && !mount.read_only && !bind.choice;
    remarkShipped(mount, bind, source, losesWrites);
    const formerVolume = losesWrites ? this.formerVolumeOf(mount, bind) : undefined;
    const referenceTo = ({ path, mode }: ShippedFile) =>
      from<FileReference>(node, {
        type: 'imka',
        source: join(bind.path, path),
        target: posix.join(target, path),
        mode,
      });
    const [first] = source.files;
    const isUniform =
      deeper.length === 0 && source.files.every((file) => !file.secretSign && file.mode === first?.mode);
    if (first && isUniform) return { node, configs: [referenceTo({ ...first, path: '' })], formerVolume };
    return {
      node,
      configs: source.files.filter((file) => !file.secretSign).map(referenceTo),
      secrets: source.files.filter((file) => file.secretSign).map(referenceTo),
      usualSecrets: source.files.filter((file) => file.secretSign === 'usual').map(({ path }) => join(bind.path, path)),
      formerVolume,
    };
  }

  private formerVolumeOf(mount: Mount, bind: Convertible): Conversion['formerVolume'] {
    const key = this.keyFor(bind);
    return {
      key,
      message: `volumes: ${bind.written} now holds files, so configs would take the place of the volume "${key}" and its data`,
      hint: `to keep the volume, write ${lineFor(mount, bind, 'volume')}\nto ship the files instead, write that with "convert: configs"`,
    };
  }

  private volumeFor({ target, read_only }: Mount, bind: Convertible, cause: string, hint?: string): Mount {
    const { path, written, node } = bind;
    const key = this.volumes.get(path) ?? this.keyFor(bind);
    this.volumes.set(path, key);
    this.resources.volumes.set(key, {});

    const message = `volumes: ${written} ${cause}, so it becomes the named volume "${key}", which starts empty`;
    node.remark('converted-bind', message, hint ?? 'copy data that you have elsewhere into the volume');
    for (const [other, otherKey] of this.volumes) {
      if (other === path || !(isWithin(other, path) || isWithin(path, other))) continue;
      const apart = `volumes: "${otherKey}" and "${key}" share no files, though one folder was inside the other`;
      node.remark('converted-bind', apart, 'mount one named volume in both places, with volume.subpath');
    }
    return compact({ type: 'volume', source: key, target, read_only });
  }

  /** It depends on the path alone, so that the data is found again however the services change. */
  private keyFor({ path, relativeTo = this.folder }: Convertible): string {
    const way = relative(relativeTo, path).replaceAll('\\', '/');
    const key = way.replace(/[^A-Za-z0-9_]+/g, '-').replace(/^[-_]+|[-_]+$/g, '') || 'files';
    if (!this.resources.volumes.has(key)) return key;
    return `${key}-${createHash('sha256').update(way).digest('hex').slice(0, 6)}`;
  }
}

function hintForMissing(path: string): string | undefined {
  const looksLikeFile = /^\.[a-z]{2,}$/i.test(extname(path));
  return (
    similarFile(path) ?? (looksLikeFile ? 'a volume is a folder: if this should be a file, create it first' : undefined)
  );
}

/** Every path at which the service mounts something. */
function targetsOf({ keys }: Draft): string[] {
  const pathsOf = (home: string, references: FileReference[] = []) =>
    references.map(({ source, target = source }) => posix.resolve(home, target));
  return [
    ...(keys.volumes ?? []).map(mountPoint),
    ...pathsOf('/', keys.configs),
    ...pathsOf('/run/secrets', keys.secrets),
  ];
}

/** The one line that chooses what a bind becomes. Compose reads it as the same bind. */
function lineFor({ target }: Mount, { written }: RelativeBind, choice: string): string {
  const scalar = (text: string) => (/^[\w./-]+$/.test(text) ? text : JSON.stringify(text));
  return `{ type: bind, source: ${scalar(written)}, target: ${scalar(target)}, x-imka: { convert: ${choice} } }`;
}

function remarkShipped(
  mount: Mount,
  bind: RelativeBind,
  { kind, files }: { kind: string; files: ShippedFile[] },
  losesWrites: boolean,
): void {
  const { written, node } = bind;
  const secrets = files.filter((file) => file.secretSign).length;
  const counted = (amount: number, noun: string) => (amount ? [count(amount, noun)] : []);
  const objects = [...counted(files.length - secrets, 'config'), ...counted(secrets, 'secret')].join(' and ');
  const access = losesWrites ? `so new files in ${mount.target} are lost at the next restart` : 'read-only';
  const notes = [
    `volumes: ${written} is shipped as ${objects}, ${access}`,
    kind === 'folder' && "the folder itself is the image's, with the files that it has there",
    files.some(({ mode }) => !(mode & 0o004)) && 'the mode of a file lets only root read it',
  ];
  const message = notes.filter(Boolean).join('; ');
  if (losesWrites) {
    const hint = `if the service writes there, make it a volume: ${lineFor(mount, bind, 'volume')}\nif it only reads, add ":ro"`;
    node.remark('lost-writes', message, hint);
  } else if (mount.read_only || bind.choice) {
    node.remark('converted-bind', message, 'to accept this, pass --allow converted-bind');
  } else node.remark('converted-bind', message, 'if the service writes there, use a named volume instead');
}

function refusal(mount: Mount, bind: RelativeBind, { cause, isData }: BindSource & { kind: 'refused' }): Error {
  const absolute = 'bind an absolute path, and place the service on the node that has it';
  const choices = isData
    ? `mount a named volume and restore a dump into it, or ${absolute}`
    : `put the files in the image, mount a named volume and copy them there, or ${absolute}`;
  const forFolder = `for a folder, this gives an empty volume: ${lineFor(mount, bind, 'volume')}`;
  return bind.node.error(`${bind.written} ${cause}`, `${choices}\n${forFolder}`);
}
