import { describe, expect, test } from 'vitest';
import { convert, refusalOf, translate, web } from './convert.ts';

const limits = (limits: object) => ({ deploy: { resources: { limits } } });
const policy = (restart_policy: object) => ({ deploy: { restart_policy } });

test.each([
  ['restart: no', policy({ condition: 'none' })],
  ['restart: unless-stopped', policy({ condition: 'any' })],
  ['restart: on-failure:3', policy({ condition: 'on-failure', max_attempts: 3 })],
  ['restart: ""', {}],
  ['scale: 0', { deploy: { replicas: 0 } }],
  ['mem_limit: 1.5g\ncpus: 0.5\npids_limit: 10', limits({ memory: '1536M', cpus: '0.5', pids: 10 })],
  ['mem_limit: 1000000000', limits({ memory: '1000000000' })],
  ['cpu_quota: 50000\ncpu_period: 25000', limits({ cpus: '2' })],
  ['mem_limit: 0\ncpus: 0\npids_limit: -1\ncpu_quota: -1', {}],
  ['mem_reservation: 64MiB', { deploy: { resources: { reservations: { memory: '64M' } } } }],
  [
    'deploy: {replicas: "2", resources: {limits: {cpus: 1}}}',
    { deploy: { replicas: 2, resources: { limits: { cpus: '1' } } } },
  ],
  ['log_driver: syslog\nlog_opt: {tag: 1}', { logging: { driver: 'syslog', options: { tag: '1' } } }],
  [`command: sh -c 'echo "a b"' c\\ d "" e"f"`, { command: ['sh', '-c', 'echo "a b"', 'c d', '', 'ef'] }],
  ['command: [sleep, 010, "", true]', { command: ['sleep', '010', '', 'true'] }],
  ['entrypoint: []\ncommand: run', { entrypoint: [''], command: ['run'] }],
  [
    'healthcheck: {test: exit 0, retries: "3", interval: 1d}',
    { healthcheck: { test: ['CMD-SHELL', 'exit 0'], retries: 3, interval: '24h' } },
  ],
  ['healthcheck: {test: exit 0, disable: true}', { healthcheck: { disable: true } }],
  ['extra_hosts: {a: 10.0.0.1, b: ["::1", 10.0.0.2]}', { extra_hosts: ['a:10.0.0.1', 'b:::1', 'b:10.0.0.2'] }],
  ['extra_hosts: ["a=[::1]", "b:::1"]', { extra_hosts: ['a:::1', 'b:::1'] }],
  ['ulimits: {memlock: -1, nofile: {soft: "1", hard: 2}}', { ulimits: { memlock: -1, nofile: { soft: 1, hard: 2 } } }],
  [
    'dns: 9.9.9.9\ncap_add: [A, A]\nuser: 1000\ntty: "yes"',
    { dns: ['9.9.9.9'], cap_add: ['A'], user: '1000', tty: true },
  ],
  ['ulimits: {core: 9223372036854775807}', { ulimits: { core: -1 } }],
  ['sysctls: [a=1]\nlabels: [b, c=d=e]', { sysctls: { a: '1' }, labels: { b: '', c: 'd=e' } }],
  ['configs:\nports: {}\nenvironment: []\ndeploy: {labels: }\nx-note: 1\nprivileged: false\ndevices: []', {}],
])('translates %j', (keys, expected) => {
  const result = translate(keys);
  expect(result.keys).toEqual(expected);
  expect(result.findings).toEqual([]);
});

test.each([
  ['tty: maybe', '4:5: services.web.tty: "maybe" is neither true nor false'],
  ['stop_grace_period: 10', '4:5: services.web.stop_grace_period: "10" is not a duration'],
  ['mem_limit: 1 gig', '4:5: services.web.mem_limit: "1 gig" is not a size'],
  ['cpus: 500m', '4:5: services.web.cpus: "500m" is not a number of CPUs'],
  ['restart: sometimes', '4:5: services.web.restart: "sometimes" is not a restart policy'],
  ['deploy:\n  replicas: -1', '5:7: services.web.deploy.replicas: "-1" is not a valid number here'],
  ['deploy: {mode: globl}', 'did you mean "global"?'],
  ['deploy: {mode: global, replicas: 2}', '4:28: services.web.deploy.replicas: a global service has no replicas'],
  ['deploy: {update_config: {max_failure_ratio: 2}}', '"2" is not a ratio'],
  ['deploy: {placement: {constraints: [node.role=manager]}}', 'is not a constraint'],
  ['enviroment: {A: b}', '4:5: services.web.enviroment: there is no such key / did you mean "environment"?'],
  ['environment:\n  - A: b', '5:9: services.web.environment[0]: expected KEY=value, but found a map'],
  ['environment: {A: [b]}', 'services.web.environment.A: expected a single value, but found a list'],
  ['environment: {A: !secret b}', 'put text that starts with "!" in quotes'],
  ['command: echo "a', 'a quote is not closed'],
  ['ulimits: {nofile: {soft: 1}}', 'give both soft and hard'],
  ['deploy: [a]', 'services.web.deploy: expected a map, but found a list'],
])('refuses %j', (keys, expected) => {
  expect(refusalOf(() => translate(keys))).toContain(expected);
});

test.each([
  ['web:\n  build: app\n  dockerfile: Web', { dockerfile: 'Web' }],
  [
    'a: {build: app}\nweb: {extends: a, build: {args: [A=1], ssh: default}}',
    { args: { A: '1' }, ssh: { default: '' } },
  ],
])('reads the build of %j', (text, keys) => {
  expect(convert(text).builds.get('web')).toMatchObject({ context: expect.stringMatching(/\/app$/), ...keys });
});

test.each([
  ['privileged: true', 'unsupported-key'],
  ['deploy: {resources: {reservations: {devices: [{capabilities: [gpu]}]}}}', 'unsupported-key'],
  ['networks: {default: {ipv4_address: 10.0.0.2}}', 'unsupported-key'],
  ['command: []', 'unsupported-key'],
  ['build: .', 'no-effect'],
  ['restart: always\ndeploy: {restart_policy: {condition: none}}', 'no-effect'],
  ['mem_limit: 1g\ndeploy: {resources: {limits: {memory: 2g}}}', 'no-effect'],
  ['healthcheck: {test: [curl, localhost]}', 'no-effect'],
  ['depends_on: [db]', 'missing-dependency'],
  ['frobnicate: 1', 'unknown-key'],
  ['command: "run #now"', 'ambiguous-text'],
  ['command: run\u00a0now', 'ambiguous-text'],
  ['mem_limit: 512', 'swarm-refuses'],
])('reports %j as %s, with its place and a hint', (keys, rule) => {
  expect(translate(keys).findings).toMatchObject([{ rule, place: { line: 4 }, hint: expect.stringMatching(/\w/) }]);
});

test('reports an image that lost its tag', () => {
  expect(convert('services: {web: {image: "app:${TAG:-}"}}').rules).toEqual(['swarm-refuses']);
});

test('reports a key once, naming its services', () => {
  const services = Array.from({ length: 22 }, (_, index) => `  s${index}: {image: app, privileged: true}`);
  const { findings } = convert(`services:\n${services.join('\n')}`);
  expect(findings).toHaveLength(1);
  expect(findings[0]?.message).toMatch(/^privileged: .* \(in s0, s1, .*s19 and 2 more\)$/);
});

test('splits the commands of format 2 as Compose 1 does', () => {
  const { keys, findings } = translate(String.raw`command: 'printf "a\n\"" #b'`, 'version: "2"');
  expect(keys.command).toEqual(['printf', String.raw`a\n"`, '#b']);
  expect(findings).toEqual([]);
});

test('does not restart a finished service that another waits for', () => {
  const { services } = convert(
    web('depends_on: {seed: {condition: service_completed_successfully}}', '  seed: {image: a}'),
  );
  expect(services.seed?.deploy).toEqual({ restart_policy: { condition: 'on-failure' } });
});

test('takes a variable without a value from the environment, and reports one that is not there', () => {
  const result = translate('environment: [A, B]', '', { environment: { A: '$a' } });
  expect(result.keys).toEqual({ environment: { A: '$a' } });
  expect(result.rules).toEqual(['unset-variable']);
});

test('keeps keys that are special to JavaScript', () => {
  const { services } = convert(
    'services: {__proto__: {image: a, environment: [__proto__=1], labels: {constructor: b}}}',
  );
  expect(JSON.stringify(services)).toBe(
    '{"__proto__":{"image":"a","environment":{"__proto__":"1"},"labels":{"constructor":"b"}}}',
  );
});

test.each([
  ['', '3.9'],
  ['healthcheck: {start_interval: 1s}', '3.12'],
  ['oom_score_adj: -500', '3.13'],
  ['networks: {default: {driver_opts: {a: b}}}', '3.13'],
])('writes the lowest version that holds %j', (keys, version) => {
  expect(translate(keys).version).toBe(version);
});

describe('profiles', () => {
  const file = web('', '  debug: {image: a, profiles: [debug, all]}');

  test.each([
    [[], ['web']],
    [['all'], ['web', 'debug']],
    [['*'], ['web', 'debug']],
  ])('%j enable %j', (profiles, names) => {
    expect(Object.keys(convert(file, { profiles }).services)).toEqual(names);
  });

  test('one that no service has is reported', () => {
    expect(convert(file, { profiles: ['debgu'] }).findings).toMatchObject([{ hint: 'did you mean "debug"?' }]);
  });

  test('that leave no service are reported', () => {
    expect(translate('profiles: [a]').findings).toMatchObject([{ hint: 'give --profile one of a' }]);
  });
});
