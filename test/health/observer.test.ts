import { describe, expect, test } from 'vitest';
import { Observer } from '../../src/health/observer.ts';

const node = (ID, Availability = 'active') => ({ ID, Spec: { Availability }, Status: { State: 'ready' } });
const TaskTemplate = { ContainerSpec: { Image: 'a' } };
const task = (ID, State, rest = {}) => ({
  ID,
  Slot: 1,
  NodeID: 'one',
  Spec: TaskTemplate,
  CreatedAt: new Date(0).toISOString(),
  DesiredState: 'running',
  Status: { State, Timestamp: new Date(0).toISOString() },
  ...rest,
});
const service = (tasks, rest = {}) => ({
  Spec: { Mode: { Replicated: { Replicas: 1 } }, TaskTemplate },
  nodes: [node('one')],
  tasks,
  ...rest,
});
const lookAfter = (observer, seconds, seen) =>
  observer.observe({ service: seen, asked: performance.now() + seconds * 1000, othersAreStarting: () => false });
const unchanged = (before, expected) => new Observer({ before, deployed: false, timeout: 300_000, ...expected }, 0);

test.each([
  [false, 'failed'],
  [true, 'waiting'],
])('gives a service that was still starting more than 20 seconds only if it is needed: %s', (needed, state) => {
  const starting = service([task('t', 'starting')]);
  expect(lookAfter(unchanged(starting, { wasDown: true, needed }), 40, starting).state).toBe(state);
});

test('gives a needed service that came up late its monitor window', () => {
  const Spec = { Mode: { Replicated: { Replicas: 1 } }, TaskTemplate, UpdateConfig: { Monitor: 60e9 } };
  const observer = unchanged(service([task('t', 'starting')], { Spec }), { wasDown: true, needed: true });
  const up = service([task('t', 'running')], { Spec });
  expect([lookAfter(observer, 50, up).state, observer.isStarting, lookAfter(observer, 90, up).state]).toEqual([
    'waiting',
    false,
    'healthy',
  ]);
});

test.each([
  ['was stopped for failing its health check', { starting: 1, running: 31, complete: 31.2 }, 'failed'],
  ['was stopped between two looks', { starting: 1, complete: 31 }, 'failed'],
  ['has ended before its health check could fail', { starting: 1, complete: 25 }, 'finished'],
  ['has passed its health check late, and then worked on', { starting: 1, running: 31, complete: 34 }, 'finished'],
])('judges an on-failure service that exits with 0, and %s', (_, secondsOf, state) => {
  const Healthcheck = { Test: ['CMD', 'check'], Interval: 10e9, Retries: 3 };
  const Spec = { ContainerSpec: { Image: 'a', Healthcheck }, RestartPolicy: { Condition: 'on-failure' } };
  const seen = (State) =>
    service([task('t', State, { Spec })], { Spec: { Mode: { Replicated: { Replicas: 1 } }, TaskTemplate: Spec } });
  const observer = new Observer({ deployed: true, timeout: 300_000 }, 0);
  for (const [State, seconds] of Object.entries(secondsOf)) lookAfter(observer, seconds, seen(State));
  expect(observer.verdict.state).toBe(state);
});

test('does not blame the release for a service whose node is drained meanwhile', () => {
  const observer = unchanged(service([task('t', 'running')]));
  const homeless = service([task('t', 'shutdown', { DesiredState: 'shutdown' })], { nodes: [node('one', 'drain')] });
  expect(lookAfter(observer, 21, homeless)).toMatchObject({ state: 'failed', blame: 'outside' });
});

test('is not content with an update that Swarm has paused over a drained task', () => {
  const tasks = [task('kept', 'running'), task('gone', 'shutdown', { DesiredState: 'shutdown' })];
  const observer = new Observer({ before: service(tasks), deployed: true, timeout: 300_000 }, 0);
  const paused = service(tasks, { UpdateStatus: { State: 'paused', Message: 'early termination of task gone' } });
  expect([lookAfter(observer, 10, paused).state, observer.nudge]).toEqual([
    'waiting',
    { after: 'gone', restart: false },
  ]);
});

describe.each([
  ['rejected', 'invalid pool request: Pool overlaps with other one on this address space'],
  ['failed', 'starting container failed: unable to remount dir as readonly: mount tmpfs:/x: device or resource busy'],
])('after a passing fault of a node: %s, %s', (State, Err) => {
  const unlucky = (ID, rest = {}) => task(ID, State, { DesiredState: 'shutdown', Status: { State, Err }, ...rest });
  const deployed = () => new Observer({ deployed: true, timeout: 300_000 }, 0);

  test('has Swarm go on with the update that it paused', () => {
    const UpdateStatus = { State: 'paused', Message: 'failure or early termination of task first' };
    const observer = deployed();
    const { state } = lookAfter(observer, 5, service([unlucky('first'), task('next', 'ready')], { UpdateStatus }));
    expect([state, observer.nudge]).toEqual(['waiting', { after: 'first', restart: false }]);
  });

  test('starts a task again that has no restart policy', () => {
    const once = { ...TaskTemplate, RestartPolicy: { Condition: 'none' } };
    const Spec = { Mode: { Replicated: { Replicas: 1 } }, TaskTemplate: once };
    const observer = deployed();
    const { state } = lookAfter(observer, 5, service([unlucky('first', { Spec: once })], { Spec }));
    expect([state, observer.nudge]).toEqual(['waiting', { after: 'first', restart: true }]);
  });

  test('fails if it lasts for more than a minute', () => {
    const tasks = ['a', 'b', 'c', 'd', 'e', 'f'].map((ID) => unlucky(ID));
    const observer = deployed();
    expect([
      lookAfter(observer, 100, service(tasks.slice(0, 3))).state,
      lookAfter(observer, 170, service(tasks)).state,
    ]).toEqual(['waiting', 'failed']);
  });
});
