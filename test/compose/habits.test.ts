import { describe, expect, test } from 'vitest';
import { convert, translate, web } from './convert.ts';

const rulesOf = (text: string) => convert(text).habits.map(({ rule }) => rule);

describe('a service that ends', () => {
  const beside = (service: string, restart = 'always') =>
    `services:\n  store: {image: a, restart: ${restart}}\n  ${service}`;

  test.each([
    'seed: {image: a, depends_on: [store], command: [redis-cli, -h, store, incr, seeded]}',
    'db-init: {image: a}',
    'a: {image: a, command: [sh, -c, "until nc -z store 1; do sleep 1; done; mc mb x/y"]}',
    'a: {image: a, command: [python, manage.py, migrate]}',
    'a: {image: a, command: [./load]}',
  ])('is named: %s', (service) => {
    expect(convert(beside(service)).habits).toMatchObject([
      { rule: 'one-shot', hint: expect.stringContaining('restart: "no"') },
    ]);
  });

  test.each([
    'seed: {image: a, restart: "no"}',
    'seed: {image: a, deploy: {mode: replicated-job}}',
    'seed: {image: a}\n  b: {image: a, depends_on: {seed: {condition: service_completed_successfully}}}',
    'setup: {image: a, ports: [80]}',
    'db: {image: a}',
    'a: {image: a, command: [sh, -c, "./migrate && npm start"]}',
    'a: {image: a, command: [sh, -c, "while true; do sleep 9; echo a; done"]}',
  ])('is not seen in: %s', (service) => {
    expect(rulesOf(beside(service))).toEqual([]);
  });
});

describe('what Compose does unasked', () => {
  const socket = 'volumes: ["/var/run/docker.sock:/var/run/docker.sock"]';
  const cases = [
    ['volumes: ["/var/app/assets:/assets"]', '', 'missing-host-path', '/var/app/assets'],
    ['ports: ["25:25", "514:514/udp"]', '', 'client-address', 'published: 25, protocol: tcp, mode: host'],
    [`${socket}\nnetworks: [jobs]`, 'networks: {jobs: {name: jobs, driver: bridge}}', 'closed-network', 'attachable'],
    [
      'depends_on: [db]',
      '  db: {image: a, healthcheck: {test: ok}}',
      'late-name',
      'db: { condition: service_healthy }',
    ],
    [`${socket}\nenvironment: [NETWORK=ci_default]`, '', 'closed-network', 'attachable'],
  ];

  test.each(cases)('is told for %j %j', (keys, rest, rule, words) => {
    const [finding, ...others] = translate(keys, rest).habits;
    expect([finding.rule, others]).toEqual([rule, []]);
    expect(finding.message + finding.hint).toContain(words);
    expect(rulesOf(web(`${keys}\nrestart: always`, `${rest}\nversion: "3.8"`))).toEqual([rule]);
  });

  test.each(cases)('is not told for %j %j in a file for Swarm', (keys, rest) => {
    expect(rulesOf(web(keys, `${rest}\nversion: "3.8"`))).toEqual([]);
    expect(rulesOf(web(`${keys}\ndeploy: {replicas: 2}`, rest))).toEqual([]);
    expect(rulesOf(web(`${keys}\nrestart: always\ndeploy: {mode: global}`, rest))).toEqual([]);
    expect(convert(web(keys, rest), { merge: 'frame' }).habits).toEqual([]);
  });

  test.each([
    ['volumes: ["/etc/localtime:/etc/localtime:ro", "/:/host", {type: bind, source: /a, target: /a}]', ''],
    ['ports: ["8080:80", {target: 25, published: 25, mode: host}, {target: 53, published: 53, mode: ingress}]', ''],
    [socket, ''],
    [socket, 'networks: {default: {name: jobs, attachable: true}}'],
    ['', 'networks: {default: {name: jobs}}'],
  ])('needs no word for %j %j', (keys, rest) => {
    expect(rulesOf(web(keys, rest))).toEqual([]);
  });
});

test('says that the alias of a link reaches further than under Compose', () => {
  const linked = (name: string, target: string) => `  ${name}: {image: a, links: ["${target}:sql"]}`;
  expect(rulesOf(['services:', linked('web', 'db'), '  db: {image: a}'].join('\n'))).toEqual(['wider-alias']);
});
