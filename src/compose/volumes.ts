import { isDeepStrictEqual } from 'node:util';
import { mapAll } from '../input/gather.ts';
import { didYouMean } from '../input/suggest.ts';
import { mountPoint, relativeBinds } from './mounts.ts';
import { from, originOf, type Node } from './node.ts';
import { freeName, undeclared, type Resources } from './resources.ts';
import type { Draft } from './service.ts';
import { compact } from './shapes.ts';
import type { Mount } from './stack-file.ts';

/** Turns `tmpfs`, `shm_size`, `volume_driver` and `volumes_from` into mounts, and checks that each volume is declared. */
export class Storage {
  constructor(
    private readonly drafts: Map<string, Draft>,
    private readonly resources: Resources,
  ) {}

  mount(draft: Draft): void {
    const { keys, node } = draft;
    const mounts = new Map<string, Mount>();
    for (const mount of [...sharedMemoryOf(draft), ...(keys.tmpfs ?? []), ...(keys.volumes ?? [])]) {
      const earlier = mounts.get(mountPoint(mount));
      if (earlier && !isDeepStrictEqual(earlier, mount)) {
        const message = `volumes: two mounts are on ${mount.target}, so this one is left out`;
        (originOf(earlier) ?? node).remark('no-effect', message, 'keep one of the two');
      }
      mounts.set(mountPoint(mount), mount);
    }
    keys.volumes = mounts.size ? [...mounts.values()] : undefined;
    mapAll(mounts.values(), (mount) => this.declare(mount, draft));
  }

  inherit(draft: Draft, trail: Draft[] = []): void {
    const { keys } = draft;
    if (!keys.volumes_from) return;
    const mounts = new Map<string, Mount>();
    for (const item of keys.volumes_from) {
      const [, name = '', access] = /^(?:service:)?(.*?)(?::(ro|rw))?$/s.exec(item.text) ?? [];
      const lender = this.lenderOf(name, item);
      if (!lender) continue;
      const chain = [...trail, draft];
      if (chain.includes(lender)) {
        const names = [...chain.slice(chain.indexOf(lender)), lender].map((step) => step.name).join(' → ');
        throw item.error(`services take their volumes from each other: ${names}`, 'remove one of them');
      }
      item.file.remarks.about(lender.name, () => this.inherit(lender, chain));
      item.remark(
        'approximated',
        "volumes_from: the mounts are copied, but not the image's own volumes, and data is shared only on one node",
        'mount a named volume in both services, and place them on the same node',
      );
      for (const mount of lender.keys.volumes ?? []) {
        if (mount.type === 'tmpfs') continue;
        if (!mount.source) this.giveName(mount, lender);
        const copy = compact({ ...mount, read_only: access === 'ro' || mount.read_only });
        const relative = relativeBinds.get(mount);
        if (relative) relativeBinds.set(copy, relative);
        mounts.set(mountPoint(mount), from(item, copy));
      }
    }
    for (const mount of keys.volumes ?? []) mounts.set(mountPoint(mount), mount);
    keys.volumes = mounts.size ? [...mounts.values()] : undefined;
    keys.volumes_from = undefined;
  }

  private lenderOf(name: string, item: Node): Draft | undefined {
    const container = name.replace(/^container:/, '');
    const lender =
      this.drafts.get(name) ??
      [...this.drafts.values()].find((draft) => draft.node.get('container_name')?.text === container);
    if (lender) return lender;
    if (container === name && item.file.format !== 1) {
      const hint = didYouMean(name, this.drafts.keys()) ?? 'name a service, or enable its profile';
      throw item.error(`the stack has no service "${name}"`, hint);
    }
    const message = 'volumes_from: the mounts of a container outside the stack are unknown, and are left out';
    item.remark('unsupported-key', message, 'mount its volumes by name, as external volumes');
    return undefined;
  }

  private declare(mount: Mount, draft: Draft): void {
    const { type, source } = mount;
    if (type !== 'volume' && (type !== 'cluster' || source?.startsWith('group:'))) return;
    const { volumes } = this.resources;
    const driver = draft.keys.volume_driver;
    const node = originOf(mount) ?? draft.node;
    if (!source) {
      if (!driver) return;
      const message =
        'volume_driver: only a named volume has a driver, so anonymous ones get a name and outlive the task';
      draft.node.near('volume_driver').remark('approximated', message, 'declare a named volume with that driver');
      this.giveName(mount, draft);
    } else if (node.file.format === 1 && /^[\w.-]+$/.test(source)) {
      // Format 1 puts no project name before that of a volume, so this finds the data that is there.
      volumes.set(source, compact({ name: source, driver, ...volumes.get(source) }));
    } else if (source.includes('/')) {
      throw node.error(`"${source}" is not the name of a volume`, 'start a path with "/" or "./"');
    } else if (!volumes.has(source)) throw undeclared('volumes', source, this.resources, node);
  }

  private giveName(mount: Mount, { name, keys }: Draft): void {
    mount.source = freeName(`${name}${mountPoint(mount).replace(/[^\w.]+/g, '-')}`, this.resources.volumes);
    this.resources.volumes.set(mount.source, compact({ driver: keys.volume_driver }));
  }
}

function sharedMemoryOf({ keys, node }: Draft): Mount[] {
  const size = keys.shm_size;
  return size ? [from<Mount>(node.near('shm_size'), { type: 'tmpfs', target: '/dev/shm', tmpfs: { size } })] : [];
}
