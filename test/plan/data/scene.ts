import { usersOfStack } from '../../../src/stack/data.ts';
import { convert } from '../../compose/convert.ts';

export const PG = '/var/lib/postgresql/data';

/** `services` is the inside of a YAML flow map. */
export function stackOf(services: string, volumes = 'data: , other: ') {
  return { name: 'shop', file: convert(`services: {${services}}\nvolumes: {${volumes}}`).file };
}

export const usersOf = (services: string, volumes?: string) => usersOfStack(stackOf(services, volumes));

export const node = (name: string, { State = 'ready', Availability = 'active', ID = name } = {}) => ({
  ID,
  Spec: { Availability },
  Status: { State },
  Description: { Hostname: name },
});

export function specOf(name: string, { replicas = 1, source = 'shop_data', target = PG, grace = 10, ...rest } = {}) {
  const { order, image = 'app', constraints, mode = { Replicated: { Replicas: replicas } } } = rest;
  const Mounts = [{ Type: source.startsWith('/') ? 'bind' : 'volume', Source: source, Target: target }];
  return {
    Name: `shop_${name}`,
    Mode: mode,
    UpdateConfig: { Order: order },
    TaskTemplate: {
      ContainerSpec: { Image: image, Mounts, StopGracePeriod: grace * 1e9 },
      Placement: { Constraints: constraints },
    },
  };
}

let count = 0;

/** Each task is written as NODE, or NODE:STATE:DESIRED. */
export function liveOf(Spec, tasks = ['a'], nodes = [node('a'), node('b')]) {
  const taskOf = (text: string) => {
    const [NodeID, State = 'running', DesiredState = 'running'] = text.split(':');
    const Status = { State, ContainerStatus: { ContainerID: 'c' } };
    return {
      ID: `${++count}`,
      NodeID,
      DesiredState,
      Status,
      Spec: Spec.TaskTemplate,
      CreatedAt: new Date(count).toJSON(),
    };
  };
  return { ID: Spec.Name, Spec, nodes, tasks: tasks.map(taskOf) };
}
