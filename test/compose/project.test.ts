import { describe, expect, test } from 'vitest';
import { loadCompose } from '../../src/compose/index.ts';
import { FrameFiles } from '../../src/frame/files.ts';
import { Source } from '../../src/input/source.ts';
import { convert, folderWith, refusalOf, web } from './convert.ts';

describe('formats', () => {
  test.each([
    'web: {image: app}',
    'version: 1\nweb: {image: app}\nx-note: {image: no}',
    'version: 2.4\nservices: {web: {image: app}}',
    'version: 3.9-imka/v1\nservices: {web: {image: app}}\nconfigs:\nvolumes: []',
    '---\n# nothing\n---\nservices: {web: {image: old}}\n---\nservices: {web: {image: app}}',
  ])('reads %j', (text) => {
    const { file, findings } = convert(text);
    expect(file).toEqual({ version: '3.9', services: { web: { image: 'app' } } });
    expect(findings).toEqual([]);
  });

  test('an empty file has no services', () => {
    expect(convert('# nothing').file).toEqual({ version: '3.9', services: {} });
  });

  test.each([
    ['- a', 'this is not a Compose file'],
    ['servces: {web: {image: a}}', 'did you mean "services"?'],
    ['version: 3-imka/v2', 'imka/v2 is not known'],
    ['services: {"a b": {image: a}}', 'this is not a valid name'],
    ['services: [web]', 'services: expected a map, but found a list'],
  ])('refuses %j', (text, message) => {
    expect(refusalOf(() => convert(text))).toContain(message);
  });
});

const merged = (base: string, over: string, merge: 'frame' | 'compose') =>
  convert([web(base), `services: {web: {${over}}}`], { merge }).services.web;

test.each([
  ['environment: [A=1, B=1]', 'environment: {B: 2}', { environment: { A: '1', B: '2' } }],
  ['environment: [A=1, B=1]', 'environment: {B: !reset }', { environment: { A: '1' } }],
  ['environment: [A=1]', 'environment: ', { environment: { A: '1' } }],
  ['command: [a, b]', 'command: [c]', { command: ['c'] }],
  [
    'healthcheck: {test: [CMD, a], retries: 1}',
    'healthcheck: {test: [CMD, b]}',
    { healthcheck: { test: ['CMD', 'b'], retries: 1 } },
  ],
  ['dns: a', 'dns: [b, a]', { dns: ['a', 'b'] }],
  ['dns: a', 'dns: !override [b]', { dns: ['b'] }],
  ['dns: a', 'dns: !reset []', {}],
  ['volumes: ["/a:/x"]', 'volumes: [{type: tmpfs, target: /x}]', { volumes: [{ type: 'tmpfs', target: '/x' }] }],
  [
    'secrets: ["./a:x"]',
    'secrets: ["./b:/run/secrets/x"]',
    { secrets: [{ type: 'imka', source: '/frame/b', target: '/run/secrets/x' }] },
  ],
  ['networks: {default: {aliases: [a]}}', 'networks: [default]', { networks: { default: { aliases: ['a'] } } }],
  ['extra_hosts: ["a:1.1.1.1", "b:1.1.1.1"]', 'extra_hosts: {a: 2.2.2.2}', { extra_hosts: ['b:1.1.1.1', 'a:2.2.2.2'] }],
  ['logging: {driver: a, options: {x: 1}}', 'logging: {driver: b}', { logging: { driver: 'b' } }],
  [
    'logging: {driver: a, options: {x: 1}}',
    'logging: {options: {y: 2}}',
    { logging: { driver: 'a', options: { x: '1', y: '2' } } },
  ],
])("by Compose's rules, merges %j with %j", (base, over, expected) => {
  expect(merged(base, over, 'compose')).toEqual({ image: 'app', ...expected });
});

test.each([
  ['labels: {a: 1}', 'labels: {b: 2}', { labels: { a: '1', b: '2' } }],
  ['labels: {a: 1}', 'labels: [b=2]', { labels: { b: '2' } }],
  ['labels: {a: 1}', 'labels: {}', {}],
  ['dns: [a]', 'dns: [b]', { dns: ['b'] }],
])('in a frame, merges %j with %j', (base, over, expected) => {
  expect(merged(base, over, 'frame')).toEqual({ image: 'app', ...expected });
});

test('in a frame, an empty section adds nothing', () => {
  expect(convert([web(''), 'services:'], { merge: 'frame' }).services).toEqual({ web: { image: 'app' } });
});

test('a later file removes a service with !reset', () => {
  expect(convert([web(''), 'services: {web: !reset null}']).services).toEqual({});
});

test('places lead back through merging and translation', () => {
  const { placeOf } = convert([web('ports: ["1-2:1-2"]\nlabels: [a=1]'), web('ports:\n  - 3\nscale: 2')]);
  const at = (...path: (string | number)[]) => Object.values(placeOf(['services', 'web', ...path]) ?? {}).join(':');
  expect(at('ports', 1, 'target')).toBe('compose.yml:4:13');
  expect(at('ports', 2)).toBe('2.yml:5:9');
  expect(at('labels', 'a')).toBe('compose.yml:5:14');
  expect(at('deploy', 'image')).toBe('2.yml:2:3');
});

describe('extends', () => {
  test('follows a chain across files, with each path relative to its own file', () => {
    const { services, folder } = convert('services: {web: {extends: {file: lib/a.yml, service: a}, labels: [c=3]}}', {
      beside: {
        'lib/a.yml':
          'a: {extends: base, labels: [b=2]}\nbase: {image: app, env_file: e, volumes: ["./d:/d"], labels: [a=1]}\nunused: {build: .}',
        'lib/e': 'E=1',
      },
    });
    expect(services).toEqual({
      web: {
        image: 'app',
        environment: { E: '1' },
        labels: { a: '1', b: '2', c: '3' },
        volumes: [{ type: 'bind', source: `${folder}/lib/d`, target: '/d' }],
      },
    });
  });

  test('honours !reset, and leaves the base as it was', () => {
    const { services } = convert(web('dns: a', '  b: {extends: web, dns: !reset }'));
    expect(services).toEqual({ web: { image: 'app', dns: ['a'] }, b: { image: 'app' } });
  });

  test('names a cycle', () => {
    const beside = {
      'a.yml': 'services: {a: {extends: {file: b.yml, service: b}}}',
      'b.yml': 'services: {b: {extends: {file: a.yml, service: a}}}',
    };
    expect(refusalOf(() => convert(web('extends: {file: a.yml, service: a}'), { beside }))).toContain(
      'a (a.yml) → b (b.yml) → a (a.yml)',
    );
    expect(refusalOf(() => convert(web('extends: web')))).toContain('services extend each other: web → web');
  });

  test('suggests a service', () => {
    expect(refusalOf(() => convert(web('extends: bsae', '  base: {image: a}')))).toContain('did you mean "base"?');
  });
});

describe('include', () => {
  test("gives an included file its own folder and variables, under the including file's", () => {
    const { services, secrets, folder } = convert(web('', 'include: [db/compose.yml]'), {
      environment: { TAG: 'outer' },
      beside: {
        'db/compose.yml':
          'name: db\nservices: {db: {image: "$IMAGE:$TAG"}}\nsecrets: {a: {file: a}, b: {environment: B}}',
        'db/.env': 'IMAGE=pg\nTAG=inner\nB=b',
      },
    });
    expect(services).toEqual({ db: { image: 'pg:outer' }, web: { image: 'app' } });
    expect(secrets).toEqual({ a: { file: `${folder}/db/a` }, b: { content: 'b' } });
  });

  test('merges the files of one entry, and reads a shared file once', () => {
    const { services } = convert('include: [{path: [a.yml, b.yml], env_file: e}, c.yml]', {
      beside: {
        'a.yml': 'include: [c.yml]\nservices: {a: {image: a}}',
        'b.yml': 'services: {a: {user: $U}}',
        'c.yml': 'services: {c: {image: c}}',
        e: 'U=u',
      },
    });
    expect(services).toEqual({ a: { image: 'a', user: 'u' }, c: { image: 'c' } });
  });

  test.each([
    ['[loop.yml]', 'files include each other: loop.yml → loop.yml'],
    ['[a.yml, b.yml]', 'b.yml:2:3: services.web: a.yml, which is included too, has this service'],
    ['["oci://example.com/app"]', 'only local files can be included'],
  ])('refuses %s', (items, message) => {
    const beside = { 'loop.yml': 'include: [loop.yml]', 'a.yml': web(''), 'b.yml': web('') };
    expect(refusalOf(() => convert(`include: ${items}`, { beside }))).toContain(message);
  });
});

test.each([web('env_file: ../outside'), web('extends: {file: ../outside, service: a}'), 'include: [../outside]'])(
  'an untrusted frame cannot leave its folder with %j',
  (text) => {
    const folder = `${folderWith({ outside: '', 'frame/compose.yml': text })}/frame`;
    const files = [{ text: new Source('compose.yml', text), folder, rendered: false }];
    const reader = new FrameFiles(folder, folder);
    const load = () => loadCompose({ files, merge: 'frame', reader, environment: {}, profiles: [], report() {} });
    expect(refusalOf(load)).toContain('[outside-path]');
  },
);

test('a service of format 1 may be called "services"', () => {
  expect(convert('services: {image: a}\ndb: {image: b}').services).toEqual({
    services: { image: 'a' },
    db: { image: 'b' },
  });
});

test("an inherited environment wins over the service's own env_file, as in Compose", () => {
  const text = `version: '2'\n${web('environment: {K: base}', '  child: {extends: web, env_file: e}')}`;
  const { services } = convert(text, { beside: { e: 'K=file\nL=file' } });
  expect(services.child?.environment).toEqual({ K: 'base', L: 'file' });
});

test('finds env files and secrets in the home folder', () => {
  const environment = { HOME: folderWith({ e: 'K=home' }) };
  const { services, secrets } = convert(web('env_file: ~/e', 'secrets: {s: {file: ~/s}}'), { environment });
  expect(services.web?.environment).toEqual({ K: 'home' });
  expect(secrets).toEqual({ s: { file: `${environment.HOME}/s` } });
});

test.each([
  [web('volumes: [{type: image, source: b, target: /b}]'), 'a stack cannot mount an image'],
  ['services: {ai: {provider: {type: model}}}', 'Swarm runs no providers'],
])('says why %j cannot run on Swarm', (text, reason) => {
  expect(refusalOf(() => convert(text))).toContain(reason);
});
