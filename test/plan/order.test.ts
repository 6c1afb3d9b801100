import { expect, test } from 'vitest';
import { diffStacks } from '../../src/plan/diff.ts';
import { withDirectWay } from '../../src/plan/jobs.ts';
import { gatesOf, isMet, wavesOf } from '../../src/plan/order.ts';
import { diffMarkdown } from '../../src/report/diff-markdown.ts';
import { convert } from '../compose/convert.ts';

const sideOf = (services) => {
  const withImages = Object.entries(services).map(([name, keys]) => [name, { image: 'a:1', ...keys }]);
  const { file, order } = convert(JSON.stringify({ services: Object.fromEntries(withImages) }));
  return { stack: { name: 'shop', file, order, objects: [] }, exports: {}, dataOf: () => undefined };
};

const shop = {
  db: {},
  migrate: { depends_on: { db: { condition: 'service_healthy' } } },
  api: { depends_on: { migrate: { condition: 'service_completed_successfully' } } },
  web: { depends_on: ['api'] },
  smoke: { depends_on: { web: { condition: 'service_healthy', restart: true } }, deploy: { mode: 'replicated-job' } },
  cache: {},
};

test.each([
  ['db migrate api web cache', 'db cache | migrate | api | web'],
  ['web cache', 'web cache'],
  ['web migrate', 'migrate | web'],
])('deploys %s in the waves %s', (deploy, expected) => {
  const waves = wavesOf(gatesOf(deploy.split(' '), sideOf(shop).stack.order));
  expect(waves.map((wave) => wave.join(' ')).join(' | ')).toBe(expected);
});

test.each([
  [{ state: 'waiting' }, []],
  [{ state: 'waiting', reached: 'started' }, ['started']],
  [{ state: 'waiting', reached: 'healthy' }, ['started', 'healthy']],
  [{ state: 'finished' }, ['started', 'healthy', 'completed']],
  [{ state: 'failed', reached: 'healthy' }, []],
])('takes %j to meet %j', (verdict, met) => {
  expect(['started', 'healthy', 'completed'].filter((condition) => isMet(condition, verdict))).toEqual(met);
});

test('shows the smoke test, the order and the downtime in the comment', () => {
  const edited = { ...shop, migrate: { ...shop.migrate, image: 'a:2' }, web: { ...shop.web, image: 'a:2' } };
  const comment = diffMarkdown(diffStacks(sideOf(shop), sideOf(edited)));
  expect(comment).toContain('| `smoke` | 🟡 update | restarts after `web` |');
  expect(comment).toContain('**Order:** `migrate` → `web` → `smoke`\n\n**Down while replaced:** `web`');
});

test('sees no change in depends_on alone', () => {
  expect(diffStacks(sideOf({ a: {}, b: {} }), sideOf({ a: {}, b: { depends_on: ['a'] } })).changed).toBe(false);
});

test.each([
  ['one replica', {}, { image: 'a:2' }, true],
  ['two replicas, one at a time', { deploy: { replicas: 2 } }, { image: 'a:2' }, false],
  ['two replicas at once', { deploy: { replicas: 2, update_config: { parallelism: 0 } } }, { image: 'a:2' }, true],
  ['start-first', { deploy: { update_config: { order: 'start-first' } } }, { image: 'a:2' }, false],
  ['one replica that becomes three', {}, { image: 'a:2', deploy: { replicas: 3 } }, true],
  ['a new label on the service', {}, { deploy: { labels: { a: 'b' } } }, false],
  ['scaling', {}, { deploy: { replicas: 2 } }, false],
  ['a one-shot', { restart: 'no' }, { image: 'a:2' }, false],
])('tells whether %s means downtime', (_, before, edit, isDown) => {
  const { downtime } = diffStacks(sideOf({ web: before }), sideOf({ web: { ...before, ...edit } }));
  expect(downtime).toEqual(isDown ? ['web'] : []);
});

test.each([
  [{ command: ['wget', '-qO-', 'http://web:8000/'] }, true],
  [{ command: ['check'], environment: { TARGET: 'http://web/health', TRIES: '3' } }, true],
  [{ command: ['sh', '-c', 'curl -f web/a && curl -f web/b'] }, true],
  [{ command: ['check'] }, false],
  [{ command: ['curl', 'http://proxy/'] }, false],
  [{ command: ['sh', '-c', 'curl web:80 && curl proxy'] }, false],
  [{ command: ['sh', '-c', 'curl web:80 && curl shop.example.com'] }, false],
  [{ command: ['sh', '-c', 'curl web:80 && curl 192.0.2.1'] }, false],
  [{ command: ['curl', 'http://web/'], environment: { PUBLIC: 'https://shop' } }, false],
  [{ command: ['./check.sh', 'http://web/'] }, false],
  [{ command: ['check', 'http://web/'], configs: [{ source: 'plan' }] }, false],
])('starts the smoke test %j before the old tasks have left: %s', (smoke, isDirect) => {
  const gate = { on: 'web', condition: 'healthy' };
  const order = { dependencies: [{ service: 'smoke', ...gate, restart: true }], awaited: [] };
  const stack = { file: { services: { web: {}, proxy: {}, smoke } }, order };
  expect(withDirectWay(gate, 'smoke', stack).isDirect ?? false).toBe(isDirect);
});
