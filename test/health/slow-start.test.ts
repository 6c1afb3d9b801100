import { expect, test } from 'vitest';
import { Observer } from '../../src/health/observer.ts';

const seconds = (count) => count * 1e9;
const check = (start) => ({
  Test: ['CMD', 'true'],
  StartPeriod: seconds(start),
  Interval: seconds(5),
  Timeout: seconds(5),
});

/** Looks each 10 s at replicas that take `each` seconds to start, one after another. Returns when it was given up. */
function givenUpAfter({ Healthcheck = undefined, each, replicas = 1, State = 'starting', allowsSlowStart = true }) {
  const TaskTemplate = { ContainerSpec: { Image: 'a', Healthcheck } };
  const observer = new Observer({ deployed: true, timeout: 300_000, allowsSlowStart }, 0);
  const began = performance.now();
  for (let now = 0; now < each * replicas; now += 10) {
    const started = Math.floor(now / each);
    const tasks = Array.from({ length: started + 1 }, (_, Slot) => ({
      ID: `task-${Slot}`,
      Slot,
      Spec: TaskTemplate,
      DesiredState: 'running',
      Status: { State: Slot < started ? 'running' : State },
    }));
    const service = { Spec: { Mode: { Replicated: { Replicas: replicas } }, TaskTemplate }, tasks };
    if (observer.observe({ service, asked: began + now * 1000, othersAreStarting: () => false }).state === 'failed')
      return now;
  }
  return undefined;
}

test.each([
  ['a start within a start period of 10 minutes', { Healthcheck: check(600), each: 590 }, undefined],
  ['four replicas of 90 seconds each', { Healthcheck: check(120), each: 90, replicas: 4 }, undefined],
  ["a health check that is the image's", { each: 400, replicas: 2 }, undefined],
  ['a task that outlasts its check, as on a node that hangs', { Healthcheck: check(60), each: 9000 }, 400],
  ['a task that has not begun to start', { Healthcheck: check(600), each: 590, State: 'pending' }, 300],
  ['a timeout that the user has given', { Healthcheck: check(600), each: 590, allowsSlowStart: false }, 300],
])('%s', (_, given, expected) => {
  expect(givenUpAfter(given)).toBe(expected);
});
