import type { StackFile } from '../compose/index.ts';
import { volumesOfStack, type ExistingVolume } from '../plan/volumes.ts';
import type { Network } from '../stack/docker.ts';
import { networksInUse, swarmNameOf } from '../stack/names.ts';
import { allow } from './connection/engine.ts';
import { readManagersVolumes } from './neighbours.ts';
import type { Swarm } from './swarm.ts';

/** What a stack uses and Swarm never changes, as far as it exists. */
export interface Existing {
  networks: Network[];
  volumes: ExistingVolume[];
}

export async function readExisting(swarm: Swarm, stack: { name: string; file: StackFile }): Promise<Existing> {
  const names = networksInUse(stack.file).map((key) => swarmNameOf(stack.name, key, stack.file.networks?.[key]));
  const [networks = [], volumes] = await Promise.all([
    swarm.engine.list<Network>('networks', { name: names }).catch(allow(403)),
    volumesOfStack(stack).length > 0 ? readManagersVolumes(swarm) : [],
  ]);
  return { networks, volumes };
}
