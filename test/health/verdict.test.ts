import { expect, test } from 'vitest';
import { causeOf } from '../../src/health/failures.ts';
import { isOverrunning } from '../../src/health/tasks.ts';
import { judge } from '../../src/health/verdict.ts';

const template = (Image = 'new', RestartPolicy = undefined) => ({ ContainerSpec: { Image }, RestartPolicy });
let count = 0;
const task = (State, rest = {}, status = {}) => ({
  ID: `${++count}`,
  Slot: 1,
  CreatedAt: new Date(count * 1000).toISOString(),
  Spec: template(),
  DesiredState: ['running', 'pending', 'starting'].includes(State) ? 'running' : 'shutdown',
  Status: { State, ...status },
  ...rest,
});
const crash = (rest = {}) => task('failed', rest, { Err: 'task: non-zero exit (1)', ContainerStatus: { ExitCode: 1 } });
const failures = (tasks, duringStartUp = false) => tasks.map((failed) => ({ task: failed, duringStartUp }));
const once = template('new', { Condition: 'none' });

test.each([
  ['a task that has run through the window', { tasks: [task('running')] }, 'healthy'],
  ['a task that has only just started', { tasks: [task('running')], uptime: 4999 }, 'waiting'],
  ['only old tasks, before the update begins', { tasks: [task('running', { Spec: template('old') })] }, 'waiting'],
  ['an old task beside the new', { tasks: [task('running', { Spec: template('old') }), task('running')] }, 'waiting'],
  ['too few replicas', { tasks: [task('running')], Mode: { Replicated: { Replicas: 2 } } }, 'waiting'],
  ['a task on a node that went down', { tasks: [task('running', { DesiredState: 'shutdown' })] }, 'waiting'],
  ['an update in progress', { tasks: [task('running')], update: 'updating' }, 'waiting'],
  ['our update rolled back', { tasks: [task('running')], update: 'rollback_completed' }, 'failed'],
  ['an old rollback', { tasks: [task('running')], update: 'rollback_completed', deployed: false }, 'healthy'],
  ['a paused update', { tasks: [task('running')], update: 'paused' }, 'failed'],
  ['two crashes', { failures: failures([crash(), crash()]) }, 'waiting'],
  ['three crashes', { failures: failures([crash(), crash(), crash()]) }, 'failed'],
  ['three crashes while another service starts', { failures: failures([crash(), crash(), crash()], true) }, 'waiting'],
  ['one crash in each of three replicas', { failures: failures([1, 2, 3].map((Slot) => crash({ Slot }))) }, 'waiting'],
  [
    'a finished one-shot',
    { tasks: [task('complete', { Spec: once })], TaskTemplate: once, update: 'paused' },
    'finished',
  ],
  [
    'a server that exits with 0',
    { tasks: [task('complete', { Spec: once })], TaskTemplate: once, EndpointSpec: { Ports: [{}] } },
    'failed',
  ],
  ['a failed one-shot', { tasks: [crash({ Spec: once })], TaskTemplate: once }, 'failed'],
  ['a job that still runs', { tasks: [task('running')], Mode: { ReplicatedJob: { TotalCompletions: 1 } } }, 'waiting'],
  [
    "a job's earlier run",
    { tasks: [task('complete', { JobIteration: { Index: 7 } })], Mode: { ReplicatedJob: { TotalCompletions: 1 } } },
    'waiting',
  ],
  ['a global service on no node', { Mode: { Global: {} } }, 'waiting'],
  [
    'a global service that is missing on one node',
    { tasks: [task('running', { NodeID: 'a' }), task('starting', { NodeID: 'b' })], Mode: { Global: {} } },
    'waiting',
  ],
])('judges %s', (_, facts, state) => {
  const {
    tasks = [],
    Mode = { Replicated: { Replicas: 1 } },
    TaskTemplate = template(),
    EndpointSpec,
    update,
    uptime = 5000,
    ...rest
  } = facts;
  const service = { Spec: { Mode, TaskTemplate, EndpointSpec }, UpdateStatus: { State: update }, tasks };
  expect(judge({ service, deployed: true, failures: [], uptime: () => uptime, ...rest }).state).toBe(state);
});

test.each([
  [{ Test: ['CMD', 'true'] }, /failing its health check$/],
  [{ Test: ['NONE'] }, /if it is meant to end/],
  [undefined, /if it is meant to end/],
])('says why a server with the health check %j may have exited with 0', (Healthcheck, cause) => {
  expect(causeOf(task('complete', { Spec: { ContainerSpec: { Healthcheck } } }))).toMatch(cause);
});

test.each([
  [['failed', 'complete'], false],
  [['complete', 'running'], true],
])('tells whether a job of one run with the tasks %j has overrun', (states, expected) => {
  const Spec = { Mode: { ReplicatedJob: { TotalCompletions: 1 } }, TaskTemplate: template() };
  expect(isOverrunning({ Spec, tasks: states.map((state) => task(state)) })).toBe(expected);
});
