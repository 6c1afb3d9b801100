import { expect, test } from 'vitest';
import { taskToJoin } from '../../src/operate/run.ts';
import { oneOffSpec } from '../../src/stack/one-off.ts';

const nodes = Object.entries({ a: 'ready active', b: 'ready active', paused: 'ready pause', down: 'down active' }).map(
  ([ID, words]) => ({ ID, Status: { State: words.split(' ')[0] }, Spec: { Availability: words.split(' ')[1] } }),
);

/** Tasks are written as `node:state`, oldest first. */
function serviceWith(tasks: string[], Mounts = []) {
  return {
    Spec: { Name: 'shop_db', TaskTemplate: { ContainerSpec: { Mounts } } },
    nodes,
    tasks: tasks.map((text, index) => {
      const [NodeID, State] = text.split(':');
      const Status = { State, ContainerStatus: State === 'rejected' ? {} : { ContainerID: 'c' } };
      return { NodeID, Slot: index + 1, CreatedAt: new Date(index).toISOString(), DesiredState: State, Status };
    }),
  } as never;
}

const volume = [{ Type: 'volume', Source: 'data' }];

test.each([
  [['a:failed', 'b:running', 'a:running'], volume, 'b'],
  [['paused:running', 'a:running'], volume, 'a'],
  [['a:complete', 'b:failed', 'a:rejected'], volume, 'b'],
  [['paused:running'], [], undefined],
  [['left:shutdown'], volume, undefined],
  [[], volume, undefined],
])('puts a job beside the tasks %j', (tasks, mounts, node) => {
  expect(taskToJoin(serviceWith(tasks, mounts))?.NodeID).toBe(node);
});

test.each(['paused:running', 'down:shutdown'])('does not run on an empty volume when the data is at %s', (task) => {
  expect(() => taskToJoin(serviceWith(['a:failed', task], volume))).toThrow('takes no tasks');
});

test("gives a job the volumes and variables that the service's templates name, and reserves only its devices", () => {
  const original = {
    Name: 'shop_db',
    TaskTemplate: {
      ContainerSpec: { Env: ['A={{ .Service.Name }}'], Mounts: [{ Source: '{{.Service.Name}}-{{.Task.Slot}}' }] },
      Resources: { Limits: { MemoryBytes: 9 }, Reservations: { MemoryBytes: 5, GenericResources: ['gpu'] } },
    },
  };
  const spec = oneOffSpec(original as never, { name: 'job', labels: {}, command: ['x'], beside: { Slot: 2 } as never });
  expect(spec).toMatchObject({
    TaskTemplate: { ContainerSpec: { Env: ['A=shop_db'], Mounts: [{ Source: 'shop_db-2' }] } },
  });
  expect(spec).toHaveProperty('TaskTemplate.Resources', {
    Limits: { MemoryBytes: 9 },
    Reservations: { GenericResources: ['gpu'] },
  });
});
