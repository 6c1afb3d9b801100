import { expect, test } from 'vitest';
import { goneDown } from '../../src/release/volumes/bystanders.ts';

const NOW = 3_600_000;
const TaskTemplate = { ContainerSpec: { Image: 'shop:1' } };
const server = { Replicated: { Replicas: 1 } };
const job = { ReplicatedJob: { TotalCompletions: 1 } };

/** A stack whose one service has one task, in this state for so many seconds. */
function web(State: string, seconds = 600, Mode: object = server) {
  const time = new Date(NOW - seconds * 1000).toISOString();
  const DesiredState = State === 'failed' ? 'shutdown' : 'running';
  const task = { Slot: 1, CreatedAt: time, Spec: TaskTemplate, DesiredState, Status: { State, Timestamp: time } };
  return new Map([['web', { Spec: { Mode, TaskTemplate }, tasks: [task] }]]);
}

test.each([
  ['has been killed', web('running'), web('failed', 1), ['web']],
  ['is not yet healthy again', web('running'), web('starting', 1), ['web']],
  ['has run throughout', web('running'), web('running'), []],
  ['has only just come back', web('running'), web('running', 1), []],
  ['was down before', web('failed'), web('failed'), []],
  ['is a job at work', web('complete', 600, job), web('running', 1, job), []],
])('whether a service has gone down that %s', (_, before, after, names) => {
  expect(goneDown(before, after, NOW).map(({ name }) => name)).toEqual(names);
});
