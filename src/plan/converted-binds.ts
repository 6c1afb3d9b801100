// What `--convert-binds` makes of a path depends on what stands there. A running stack must not change by that alone.
import type { Conversion, FileReference, Service, StackFile } from '../compose/index.ts';
import type { Finding } from '../input/errors.ts';
import type { LiveServices } from '../stack/docker.ts';
import { sha256, swarmNameOf } from '../stack/names.ts';
import type { Content, Snapshot, SwarmObject } from '../stack/stack.ts';

/** A folder was a volume while it held no files. Now it has one, and would become configs. */
export function volumesBecomingConfigs(stack: string, conversions: Conversion[], live: LiveServices): Finding[] {
  const mounts = [...live.values()].flatMap(({ Spec }) => Spec.TaskTemplate.ContainerSpec?.Mounts ?? []);
  const written = new Set(
    mounts.flatMap(({ Type, Source, ReadOnly }) => (Type === 'volume' && !ReadOnly ? [Source] : [])),
  );
  return conversions.flatMap(({ formerVolume, node }) => {
    if (!formerVolume || !written.has(swarmNameOf(stack, formerVolume.key))) return [];
    const { message, hint } = formerVolume;
    return { rule: 'volume-to-configs', message, hint, place: node.place, isCertain: true };
  });
}

/**
 * Release 1.1 shipped a file as a config if only its name shows it to be a secret. Until it is edited, it stays one
 * for the services that have it so.
 */
export function withConfigsOfRelease(stack: Snapshot, secrets: Content[], released: Snapshot | undefined): Snapshot {
  if (!released) return stack;
  const kept = new Map<string, SwarmObject>();
  for (const { key, source, data } of secrets) {
    const isSame = (old: SwarmObject) =>
      old.kind === 'configs' && old.source === source && sha256(data).startsWith(old.hash);
    const config = released.objects.find(isSame);
    if (config) kept.set(key, config);
  }
  if (kept.size === 0) return stack;

  const restore = (file: StackFile): StackFile => {
    const services = Object.entries(file.services).map(
      ([name, service]) => [name, withConfigs(service, released.file.services[name]?.configs ?? [], kept)] as const,
    );
    return { ...file, services: Object.fromEntries(services) };
  };
  const file = restore(stack.file);
  const isMounted = ({ kind, key }: SwarmObject) =>
    Object.values(file.services).some((service) => service[kind]?.some(({ source }) => source === key));
  const others = stack.objects.filter(
    (object) => object.kind === 'configs' || !kept.has(object.key) || isMounted(object),
  );
  const added = [...kept.values()].filter(
    (config) => isMounted(config) && !others.some(({ name }) => name === config.name),
  );
  return { ...stack, file, shownFile: stack.shownFile && restore(stack.shownFile), objects: [...others, ...added] };
}

/** `kept` has the configs by the key of the secret that each would be. */
function withConfigs(service: Service, before: FileReference[], kept: Map<string, SwarmObject>): Service {
  const positionOf = ({ target }: FileReference) => before.findIndex((old) => old.target === target);
  const wasConfig = (secret: FileReference) =>
    kept.has(secret.source) && before[positionOf(secret)]?.source === kept.get(secret.source)?.key;
  const { configs = [], secrets = [], ...rest } = service;
  const moved = secrets.filter(wasConfig).map((secret) => ({ ...secret, source: kept.get(secret.source)?.key ?? '' }));
  if (moved.length === 0) return service;

  const staying = secrets.filter((secret) => !wasConfig(secret));
  // Swarm replaces a task for another order, too.
  const all = [...configs, ...moved].sort((a, b) => positionOf(a) - positionOf(b));
  return { ...rest, configs: all, ...(staying.length > 0 && { secrets: staying }) };
}
