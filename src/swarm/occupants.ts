import { NAMESPACE_LABEL, type ClusterVolume, type LiveService, type Service, type Task } from '../stack/docker.ts';
import { allow } from './connection/engine.ts';
import { servicesByName } from './live.ts';
import type { Swarm } from './swarm.ts';

/** The services outside a stack, in one round trip. Of their tasks, at most those that are meant to run. */
export async function readOccupants(swarm: Swarm, stack: string, { withTasks = false } = {}): Promise<LiveService[]> {
  const [services, tasks] = await Promise.all([
    swarm.engine.get<Service[]>('/services'),
    withTasks ? swarm.engine.list<Task>('tasks', { 'desired-state': ['running'] }) : [],
  ]);
  const outside = services.filter(({ Spec }) => Spec.Labels?.[NAMESPACE_LABEL] !== stack);
  return [...servicesByName('', outside, tasks).values()];
}

/** Nothing if a proxy in front of the engine withholds them. */
export async function readClusterVolumes(swarm: Swarm): Promise<ClusterVolume[] | undefined> {
  const answer = await swarm.engine.get<{ Volumes: Partial<ClusterVolume>[] | null }>('/volumes').catch(allow(403));
  return (
    answer && (answer.Volumes ?? []).filter((volume): volume is ClusterVolume => volume.ClusterVolume !== undefined)
  );
}
