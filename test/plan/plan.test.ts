import { describe, expect, test } from 'vitest';
import { loadCompose } from '../../src/compose/index.ts';
import { Source } from '../../src/input/source.ts';
import { diffStacks, emptySide } from '../../src/plan/diff.ts';
import { planChanges } from '../../src/plan/plan.ts';
import { currentRelease, releasesToKeep, releaseToRevive } from '../../src/plan/release.ts';
import { describeReasons } from '../../src/report/words.ts';

const fileOf = (yaml) =>
  loadCompose({
    files: [{ text: new Source('f', yaml), folder: '/', rendered: false }],
    merge: 'compose',
    environment: {},
    profiles: [],
    report() {},
  }).file;
const side = (yaml, rest = {}) => ({
  stack: { name: 'shop', file: fileOf(yaml), objects: [], ...rest },
  exports: {},
  dataOf: () => undefined,
});
const web = (keys = '', top = '') => `services: { web: { image: "shop:1.4", ${keys} } }\n${top}`;
const summary = ({ services }) =>
  services.map(({ action, name, reasons }) => `${action} ${name}: ${describeReasons(reasons)}`).join('\n');

describe('a diff', () => {
  test.each([
    ['key order and comments', web('user: a, hostname: b'), `# note\n${web('hostname: b, user: a')}`],
    [
      'list or map',
      web('environment: [A=1, B=2], labels: [a=b]'),
      web('environment: { B: 2, A: "1" }, labels: { a: b }'),
    ],
    ['short or long ports', web('ports: ["80:8000"]'), web('ports: [{ target: 8000, published: 80 }]')],
    ['the version', web(), web('', 'version: "3.4"')],
  ])('sees nothing in %s', (_, before, after) => {
    expect(diffStacks(side(before), side(after))).toMatchObject({ changed: false, unchanged: ['web'] });
  });

  test.each([
    [web(), web('deploy: { replicas: 3 }').replace('1.4', '1.5'), 'image 1.4 → 1.5; replicas 1 → 3'],
    [web(), web().replace('shop', 'host:5000/shop'), 'image shop:1.4 → host:5000/shop:1.4'],
    [web('environment: [A=1, B=2]'), web('environment: [A=1, C=2]'), 'environment B, C'],
    [web('volumes: [d:/d]', 'volumes: { d: }'), web('volumes: [d:/d]', 'volumes: { d: { name: other } }'), 'volume d'],
    [web(), web('', 'networks: { default: { name: edge } }'), 'network default'],
  ])('says why a service changes (%#)', (before, after, reasons) => {
    expect(summary(diffStacks(side(before), side(after)))).toBe(`update web: ${reasons}`);
  });

  test('shows an edited config once, and not its new hash', () => {
    const withConfig = (hash) =>
      side(web('configs: [c]', 'configs: { c: { content: x } }'), {
        objects: [{ kind: 'configs', key: 'c', source: 'a.conf', name: hash, hash }],
      });
    expect(diffStacks(withConfig('aaa'), withConfig('bbb'))).toMatchObject({
      services: [{ patch: '', reasons: [{ what: 'config', which: ['a.conf'] }] }],
      resources: [{ kind: 'config', name: 'a.conf', action: 'update' }],
    });
  });

  test('hides a value on both sides when it is secret on one', () => {
    const plain = side(web('environment: [A=hunter2]'));
    const secret = side(web('environment: [A=hunter2, B=1]'), {
      shownFile: fileOf(web('environment: ["A=<secret:a>", B=1]')),
    });
    expect(JSON.stringify([diffStacks(plain, secret), diffStacks(secret, plain)])).not.toContain('hunter2');
  });
});

describe('a plan', () => {
  const running = { image: 'shop:1.4@sha256:aaa', volumes: [], ours: true, drift: [] };
  const plan = (changes) =>
    planChanges({
      before: side(web()),
      after: side(web()),
      current: { services: { web: running } },
      running: new Map([['web', running]]),
      pinned: new Map(),
      ...changes,
    });

  test.each([
    ['nothing', {}, ''],
    ['the same digest', { pinned: new Map([['web', 'shop:1.4@sha256:aaa']]) }, ''],
    ['a moved tag', { pinned: new Map([['web', 'shop:1.4@sha256:bbb']]) }, 'update web: image digest aaa → bbb'],
    ['a missing service', { running: new Map() }, 'add web: missing from the swarm'],
    ['force', { force: true }, 'update web: forced'],
    [
      'a leftover of ours',
      {
        running: new Map([
          ['web', running],
          ['old', running],
        ]),
      },
      'remove old: not in the frame',
    ],
    [
      "someone else's service",
      {
        running: new Map([
          ['web', running],
          ['old', { ...running, ours: false }],
        ]),
      },
      '',
    ],
  ])('answers %s', (_, changes, expected) => {
    expect(summary(plan(changes).diff)).toBe(expected);
  });

  test('shows what a takeover would change or lose, without the values of variables', () => {
    const Mounts = [
      { Type: 'volume', Source: 'shop_d', Target: '/d' },
      { Type: 'volume', Source: 'uploads', Target: '/up' },
    ];
    const ContainerSpec = { Image: 'shop:1.3@sha256:aaa', Env: ['A=1', 'HOT=fix'], Mounts };
    const TaskTemplate = { ContainerSpec, Networks: [{ Target: 'id' }] };
    const live = { Spec: { Mode: { Replicated: { Replicas: 3 } }, TaskTemplate }, tasks: [] };
    const after = side(web('environment: [A=1], volumes: [d:/d]', 'volumes: { d: }'));
    const { diff } = plan({
      before: emptySide('shop'),
      after,
      current: undefined,
      running: new Map([['web', { service: live, volumes: ['shop_d', 'uploads'], drift: [] }]]),
    });
    expect(summary(diff)).toBe('update web: taken over; image 1.3 → 1.4; replicas 3 → 1; environment HOT; volumes /up');
    expect(diff).toMatchObject({ lostVolumes: ['uploads'], resources: [] });
  });

  test('keeps the digest of a tag that could not be looked up', () => {
    expect(plan({ after: side(web('user: a')) }).images.get('web')).toBe('shop:1.4@sha256:aaa');
  });
});

test.each([
  ['deployed deployed deployed', 2, [2, 3]],
  ['deployed failed failed failed', 2, [1, 4]],
  ['deployed failed failed deployed', 3, [1, 3, 4]],
  ['deployed deployed failed', 2, [2, 3]],
  ['deployed unverified unverified', 1, [1, 3]],
])('keeps of %s, with room for %i, the revisions %j', (outcomes, most, revisions) => {
  const releases = outcomes.split(' ').map((outcome, index) => ({ outcome, revision: index + 1 }));
  expect(releasesToKeep(releases, most).map(({ revision }) => revision)).toEqual(revisions);
});

describe('a rollback', () => {
  const history = (...endings) =>
    endings.map((ending, index) => ({ outcome: 'deployed', revision: index + 1, ...ending }));

  test.each([
    ['the release before the current one', history({}, {}, {}), false, 2],
    ['past a failed one', history({}, { outcome: 'failed' }, {}, { outcome: 'rolled-back', restored: 3 }), false, 1],
    ['the current one after a deploy that stopped half-way', history({}, {}), true, 2],
  ])('takes %s', (_, releases, halfDeployed, revision) => {
    expect(releaseToRevive('shop', releases, undefined, halfDeployed).revision).toBe(revision);
  });

  test('refuses a release that failed', () => {
    expect(() => releaseToRevive('shop', history({}, { outcome: 'failed' }), 2, false)).toThrow(
      'revision 2 of shop failed',
    );
  });

  test('past an unverified release makes the restored one current', () => {
    expect(
      currentRelease(history({}, { outcome: 'unverified' }, { outcome: 'rolled-back', restored: 1 })).revision,
    ).toBe(1);
  });
});
