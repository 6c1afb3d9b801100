import { expect, test } from 'vitest';
import { driftOf } from '../../src/plan/drift.ts';
import { specToHandOver } from '../../src/plan/hand-over.ts';
import { withQuickCheck } from '../../src/stack/quick-check.ts';

const specOf = (Image, { Order = 'start-first', ...check } = {}) => ({
  Name: 'shop_web',
  Mode: { Replicated: { Replicas: 1 } },
  UpdateConfig: { Order },
  TaskTemplate: { ContainerSpec: { Image, Healthcheck: { Test: ['CMD', 'true'], StartPeriod: 60e9, ...check } } },
});

const running = (Spec) => {
  const task = { ID: 't', Slot: 1, NodeID: 'n', DesiredState: 'running', Status: { State: 'running' } };
  return { Spec, tasks: [{ ...task, Spec: Spec.TaskTemplate }] };
};

const [good, bad] = [specOf('shop:1'), specOf('shop:2')];
const restored = withQuickCheck(good);

test.each([
  ['on the way back', good, bad, true, true],
  ['not on the way back if the good task still runs', good, good, true, false],
  ['not in a release', bad, good, false, false],
  ['still, if dropping that would replace the tasks', good, restored, false, true],
  ['no longer, once they are replaced anyway', bad, restored, false, false],
  ['not without a start period', specOf('shop:1', { StartPeriod: undefined }), bad, true, false],
  ['not where the file sets the pace', specOf('shop:1', { StartInterval: 9e9 }), bad, true, false],
  ['not under stop-first', specOf('shop:1', { Order: 'stop-first' }), bad, true, false],
])('checks health quickly %s', (_, spec, live, isRevived, isQuick) => {
  const { TaskTemplate } = specToHandOver(structuredClone(spec), { live: running(live), isRevived });
  expect(TaskTemplate.ContainerSpec.Healthcheck.StartInterval < 1e9).toBe(isQuick);
});

test('takes the quick check for no drift, unlike an interval that someone has set', () => {
  expect([driftOf({ spec: good }, restored), driftOf({ spec: restored }, good)]).toEqual([[], []]);
  expect(driftOf({ spec: good }, specOf('shop:1', { StartInterval: 250e6 }))).toMatchObject([
    { which: ['healthcheck'] },
  ]);
});
