import { formatStackFile, type StackFile } from '../compose/index.ts';
import type { Environment } from '../input/environment.ts';
import { ImkaError } from '../input/errors.ts';
import { NAMESPACE_LABEL, type Network, type ServiceSpec } from '../stack/docker.ts';
import { declareObjects } from '../stack/documents.ts';
import { labels, type Kind, type Snapshot } from '../stack/stack.ts';
import { clientVersion, complaintOf, runDocker } from './client.ts';
import { findObjects, type ObjectIds } from './objects.ts';
import type { RelayedRequest } from './relay.ts';
import type { Swarm } from './swarm.ts';

/** Earlier clients do not know `--detach`, and later ones say that they will one day wait without it. */
const FIRST_WITH_DETACH = 26;

export interface StackDeploy {
  stack: Snapshot;
  /** The services to deploy, with their images. */
  images: Map<string, string>;
  objectIds: ObjectIds;
  environment: Environment;
  signal: AbortSignal;
}

/**
 * Runs `docker stack deploy` on some of a stack's services. It creates their networks, but its writes of the services
 * themselves are held back and returned, so that each can go to Swarm when its turn comes.
 */
export async function stackDeploy(swarm: Swarm, request: StackDeploy): Promise<Map<string, ServiceSpec>> {
  const { stack, images, objectIds, signal } = request;
  const specs = new Map<string, ServiceSpec>();
  if (images.size === 0) return specs;

  // Asked while docker starts, which is sure to want them.
  const networks = swarm.ofStack<Network>('networks', stack.name);
  networks.catch(() => undefined);
  const respond = ({ method, path, query, body }: RelayedRequest) => {
    // To docker every service is new. What an update must carry over is added when it is handed over.
    if (method === 'GET' && path === '/services') return [];
    if (method === 'GET' && path === '/networks' && query.get('filters')?.includes(NAMESPACE_LABEL)) return networks;
    if (method === 'GET' && (path === '/configs' || path === '/secrets'))
      return namedObjects(swarm, objectIds, path === '/configs' ? 'configs' : 'secrets', query);
    if (path !== '/services/create') return undefined;
    const spec = JSON.parse(body) as ServiceSpec;
    specs.set(spec.Name.slice(stack.name.length + 1), spec);
    return { ID: spec.Name };
  };

  const file = fileFor(stack, images);
  const isOld = parseInt(await clientVersion(swarm, request)) < FIRST_WITH_DETACH;
  const flags = ['--compose-file', '-', '--resolve-image', 'never', ...(isOld ? [] : ['--detach'])];
  const run = { environment: withoutFillers(request.environment, file), input: formatStackFile(file), signal, respond };
  const exit = await runDocker(swarm, ['stack', 'deploy', ...flags, stack.name], run);
  if (exit.code !== 0) throw new ImkaError(`docker stack deploy failed: ${complaintOf(exit)}`);
  const missed = [...images.keys()].find((name) => !specs.has(name));
  if (missed) throw new ImkaError(`docker stack deploy passed over the service ${missed}`);
  return specs;
}

/** Docker asks for each service's configs by name, only to learn their IDs. The engine would send their contents. */
async function namedObjects(swarm: Swarm, ids: ObjectIds, kind: Kind, query: URLSearchParams): Promise<object> {
  const filters = JSON.parse(query.get('filters') ?? '{}') as { name?: Record<string, boolean> };
  const names = Object.keys(filters.name ?? {});
  const unknown = names.filter((name) => !ids[kind].has(name));
  const found = await findObjects(swarm, kind, unknown);
  return names
    .map((Name) => ({ ID: ids[kind].get(Name) ?? found.get(Name)?.ID, Spec: { Name } }))
    .filter(({ ID }) => ID);
}

function fileFor({ name: stack, file, objects }: Snapshot, images: Map<string, string>): StackFile {
  const services = Object.entries(file.services).flatMap(([name, service]) => {
    const image = images.get(name);
    const deploy = { ...service.deploy, labels: { ...service.deploy?.labels, [labels.deployment]: stack } };
    return image ? [[name, { ...service, image, deploy }] as const] : [];
  });
  return declareObjects({ ...file, services: Object.fromEntries(services) }, objects);
}

/** Docker fills a service's empty variable from its own environment, so it must not have one of that name. */
function withoutFillers(environment: Environment, file: StackFile): Environment {
  const variables = Object.values(file.services).flatMap((service) => Object.entries(service.environment ?? {}));
  const empty = new Set(variables.filter(([, value]) => !value).map(([name]) => name));
  return Object.fromEntries(Object.entries(environment).filter(([name]) => !empty.has(name)));
}
