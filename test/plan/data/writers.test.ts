import { expect, test } from 'vitest';
import { obstaclesTo } from '../../../src/plan/data/writers.ts';
import { liveOf, node, specOf } from './scene.ts';

const next = (changes = {}) => specOf('db', { image: 'new', ...changes });
const runs = (changes = {}, tasks?) => liveOf(specOf('db', changes), tasks);
const uploads = { target: '/uploads' };
const job = { mode: { ReplicatedJob: { TotalCompletions: 1 } } };

test.each([
  ['an update that Swarm waits for', { db: runs() }, { db: next() }, ''],
  ['an old task with a long grace', { db: runs({ grace: 120 }) }, { db: next() }, 'stop db'],
  ['a long grace, and no task to replace', { db: runs({ grace: 120 }) }, { db: specOf('db', { grace: 120 }) }, ''],
  [
    'an old task that is still stopping',
    { db: runs({ replicas: 0 }, ['a:running:remove']) },
    { db: next() },
    'await db',
  ],
  [
    'an update on top of an update',
    { db: runs({}, ['a:running:shutdown', 'a:ready:ready']) },
    { db: next() },
    'await db',
  ],
  ['start-first, as an earlier release had it', { db: runs() }, { db: next({ order: 'start-first' }) }, 'stop db'],
  [
    'start-first on uploads',
    { db: runs({ ...uploads, grace: 120 }) },
    { db: next({ ...uploads, order: 'start-first' }) },
    '',
  ],
  [
    'another node, on shared storage',
    { db: runs({ source: '/nfs' }) },
    { db: next({ source: '/nfs', constraints: ['node.id==b'] }) },
    'stop db',
  ],
  ['a rename', { old: runs() }, { db: next() }, 'stop old'],
  [
    'a rename that leaves the replicas to the engine',
    { old: runs() },
    { db: next({ mode: { Replicated: {} } }) },
    'stop old',
  ],
  [
    '0 replicas again, while it stops',
    { db: runs({ replicas: 0 }, ['a:running:remove']) },
    { db: next({ replicas: 0 }) },
    'await db',
  ],
  ['a rename with uploads', { old: runs(uploads) }, { db: next(uploads) }, 'stop old'],
  [
    'a rename with a folder inside the old one',
    { old: runs({ source: '/pg', target: '/var/lib/postgresql' }) },
    { db: next({ source: '/pg/data' }) },
    'stop old',
  ],
  [
    'a rename with a bind of no value',
    { old: runs({ source: '/s', ...uploads }) },
    { db: next({ source: '/s', ...uploads }) },
    '',
  ],
  [
    'a rename between two crashes',
    { old: runs({}, ['a:failed:shutdown', ':ready:ready']) },
    { db: next() },
    'stop old',
  ],
  [
    'a rename whose old task is on a dead node',
    { old: liveOf(specOf('db', { replicas: 0 }), ['a:running:remove'], [node('a', { State: 'down' })]) },
    { db: next() },
    '',
  ],
  [
    'a switch between two services',
    { old: runs(), db: runs({ replicas: 0 }, []) },
    { old: next({ replicas: 0 }), db: next() },
    'stop old',
  ],
  ['a new service beside one that stays', { old: runs() }, { old: specOf('db'), db: next() }, ''],
  ['the removal of one that it has shared with', { old: runs(), db: runs() }, { db: next() }, ''],
  ['a job that leaves while it runs', { old: runs(job, ['a:running:complete']) }, { db: next() }, 'await old'],
  ['a job that has ended', { old: runs(job, ['a:complete:complete']) }, { db: next() }, ''],
])('for %s', (_, live, wanted, expected) => {
  const { toStop, toAwait } = obstaclesTo('db', {
    live: new Map(Object.entries(live)),
    wanted: new Map(Object.entries(wanted)),
    isProtected: ({ database }) => database !== undefined,
    mayOverlap: false,
  });
  expect([...toStop.map((name) => `stop ${name}`), ...toAwait.map((name) => `await ${name}`)].join()).toBe(expected);
});
