import type { StackFile } from '../compose/index.ts';
import { ImkaError, type Place, type Problem, type Report } from '../input/errors.ts';
import { formatPath, type Path } from '../input/json.ts';
import type { Warning } from '../plan/warning.ts';
import { dataOf, NAMESPACE_LABEL, type LiveServices, type Network, type Service } from '../stack/docker.ts';
import { networksInUse, swarmNameOf } from '../stack/names.ts';
import { modeOf } from '../stack/spec.ts';
import { idOf, kinds, labels, singular, type Content, type Kind, type Snapshot } from '../stack/stack.ts';
import { allow } from './connection/engine.ts';
import { findObject } from './objects.ts';
import type { Swarm } from './swarm.ts';

export interface Preflight {
  stack: Snapshot;
  /** Empty when an earlier release is brought back. */
  contents: Content[];
  services: LiveServices;
  /** A hook has yet to run, which may create them. */
  skipExternals?: boolean;
  placeOf?(path: Path): Place | undefined;
  /** Gives the words in which a problem may be published. */
  publish?: (problem: Omit<Warning, 'rule'>) => Problem;
  warn: Report;
}

/** Refuses what only the swarm can tell is wrong, in one round trip and before anything has changed. */
export async function preflight(swarm: Swarm, options: Preflight): Promise<void> {
  const { stack, services, contents, warn } = options;
  const { file } = stack;
  const problem = (at: Path, cause: string, hint: string) => ({
    message: `${formatPath(at)}: ${cause}`,
    place: options.placeOf?.(at),
    hint,
    published: options.publish?.({ at, cause, hint }),
  });
  const refuse = (...parts: Parameters<typeof problem>) => {
    const { message, ...details } = problem(...parts);
    return new ImkaError(message, details);
  };

  const checkService = async (name: string, mode = 'replicated') => {
    const live = services.get(name);
    const fullName = `${stack.name}_${name}`;
    if (live && modeOf(live.Spec) !== mode) {
      const hint = `rename the service, or remove it first with "docker service rm ${fullName}"`;
      throw refuse(
        ['services', name, 'deploy', 'mode'],
        `Swarm cannot change the mode from ${modeOf(live.Spec)} to ${mode}`,
        hint,
      );
    }
    const other = live ? undefined : await swarm.engine.get<Service>(`/services/${fullName}`).catch(allow(404));
    if (other && other.Spec.Labels?.[NAMESPACE_LABEL] !== stack.name) {
      throw refuse(
        ['services', name],
        `the name ${fullName} belongs to a service outside this stack`,
        'rename one of them',
      );
    }
  };

  const checkNetwork = async (key: string) => {
    const declared = file.networks?.[key];
    const name = swarmNameOf(stack.name, key, declared);
    if (declared?.external && (options.skipExternals || ['host', 'bridge', 'none'].includes(name))) return;
    const at = ['networks', key];
    const found = await swarm.engine.list<Network>('networks', { name: [name] });
    const network = found.find(({ Name }) => Name === name);
    if (declared?.external) {
      const hint = `create it with "docker network create --driver overlay ${name}", or deploy the stack that owns it`;
      if (network?.Scope !== 'swarm')
        throw refuse(at, `the external network "${name}" does not exist in the swarm`, hint);
    } else if (network && network.Labels?.[NAMESPACE_LABEL] !== stack.name) {
      throw refuse(
        at,
        `the network "${name}" exists outside this stack`,
        'declare it with "external: true", or rename it',
      );
    }
  };

  const checkExternal = async (kind: Kind, key: string) => {
    const name = swarmNameOf(stack.name, key, file[kind]?.[key]);
    if (options.skipExternals || (await findObject(swarm, kind, name))) return;
    const hint = `create it with "docker ${singular[kind]} create ${name} FILE"`;
    throw refuse([kind, key], `the external ${singular[kind]} "${name}" does not exist in the swarm`, hint);
  };

  const hashes = new Map(stack.objects.map((object) => [idOf(object), object.hash]));
  const checkNamed = async (content: Content, name: string) => {
    const { kind, key } = content;
    const existing = await findObject(swarm, kind, name);
    if (!existing) return;
    // Each stack has its own key, so another's hash says nothing.
    const hash = existing.Spec.Labels?.[NAMESPACE_LABEL] === stack.name && existing.Spec.Labels[labels.hash];
    const hint = 'remove "name", so that the name follows the content, or choose a new name';
    if (kind === 'secrets' && !hash) {
      warn({
        rule: 'unverified-secret',
        ...problem([kind, key], `the secret "${name}" exists and cannot be read, so it stays as it is`, hint),
      });
    } else if (kind === 'secrets' ? hash !== hashes.get(idOf(content)) : !dataOf(existing).equals(content.data)) {
      throw refuse(
        [kind, key],
        `the ${singular[kind]} "${name}" exists with other content, which Swarm cannot change`,
        hint,
      );
    }
  };

  await Promise.all([
    ...Object.entries(file.services).map(([name, service]) => checkService(name, service.deploy?.mode)),
    ...networksInUse(file).map(checkNetwork),
    ...kinds.flatMap((kind) => externalsInUse(file, kind).map((key) => checkExternal(kind, key))),
    ...contents.flatMap((content) => (content.explicitName ? [checkNamed(content, content.explicitName)] : [])),
  ]);
}

function externalsInUse(file: StackFile, kind: Kind): string[] {
  const keys = Object.values(file.services).flatMap((service) => service[kind]?.map(({ source }) => source) ?? []);
  return [...new Set(keys)].filter((key) => file[kind]?.[key]?.external);
}
