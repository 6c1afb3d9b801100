import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { convert, dockerReads, folderWith, translate, web } from './convert.ts';

describe('data that an update would lose', () => {
  const named = 'volumes: [data:/d]\n';
  test.each([
    ['volumes: [/var/lib/db]', ['anonymous-volume']],
    ['volumes: [{type: volume, target: /d}]', ['anonymous-volume']],
    [`${named}deploy: {update_config: {order: start-first}}`, ['two-writers']],
    [`${named}deploy: {rollback_config: {order: start-first}}`, ['two-writers']],
    [`${named}stop_grace_period: 1m1s\nscale: 2`, ['two-writers']],
    [`${named}stop_grace_period: 1m\nscale: 2`, []],
    [`${named}stop_grace_period: 1h`, []],
    ['volumes: ["data:/d:ro", /srv:/srv]\ndeploy: {update_config: {order: start-first}}', []],
    ['volumes: [each:/d]\nstop_grace_period: 1h', []],
  ])('%j draws %j', (keys, rules) => {
    expect(translate(keys, 'volumes: {data: , each: {name: "d-{{.Task.ID}}"}}').rules).toEqual(rules);
  });
});

describe('profiles', () => {
  const text = 'services: {a: {image: a}, b: {image: a, profiles: [full]}, c: {image: a, profiles: [debug]}}';
  test.each([
    ['full', [], ['a', 'b'], []],
    ['full, debug', [], ['a', 'b', 'c'], []],
    ['*', [], ['a', 'b', 'c'], []],
    ['', [], ['a'], []],
    ['full', ['debug'], ['a', 'c'], []],
    ['ful', [], ['a'], ['compose-setting']],
  ])('COMPOSE_PROFILES=%j with the flags %j', (COMPOSE_PROFILES, profiles, names, rules) => {
    const result = convert(text, { environment: { COMPOSE_PROFILES }, profiles });
    expect([Object.keys(result.services), result.rules]).toEqual([names, rules]);

    const flags = profiles.flatMap((profile) => ['--profile', profile]);
    const options = { input: text, env: { PATH: process.env.PATH, COMPOSE_PROFILES } };
    const theirs = execFileSync('docker-compose-v2', ['-p', 'p', '-f', '-', ...flags, 'config'], options);
    expect(Object.keys(parse(String(theirs)).services)).toEqual(names);
  });
});

describe('env files that Docker reads otherwise', () => {
  const beside = { 'a.env': 'A="q"', 'b.env': 'OK=1\nC=p$$w', 'c.env': 'PLAIN=1 ' };
  const text = 'services: {a: {image: a, env_file: [a.env, c.env]}, b: {image: a, env_file: [a.env, b.env]}}';

  test.each(['', 'version: "3.8"\n'])('with %j every file and service is named', (version) => {
    expect(convert(version + text, { beside }).findings).toMatchObject([
      { rule: 'ambiguous-text', message: expect.stringMatching(/^env_file a.env: quotes.*\(in a, b\)$/) },
      { message: expect.stringMatching(/^env_file b.env: .*"\$".*\(in b\)$/), place: { line: 2 }, passesStrict: true },
    ]);
  });

  test('the long syntax confirms the reading of Compose', () => {
    expect(translate('env_file: [{path: a.env}]', '', { beside }).rules).toEqual([]);
  });
});

describe('what Docker ignored', () => {
  test.each(['network_mode: host', 'tmpfs: /t', 'shm_size: 1g', 'restart: "no"', 'links: ["web:other"]'])(
    'format 3 with %s',
    (keys) => {
      expect(translate(keys, 'version: "3.8"').rules).toEqual(['unlike-docker']);
      expect(translate(keys, 'version: "2.4"').rules).toEqual([]);
    },
  );

  test('a project that comes from Compose is not told what Docker would do, and nobody to remove a key', () => {
    const lint = (keys, options) => translate(keys, 'version: "3.7"', options).findings;
    expect(lint('network_mode: host', { convertBinds: true })).toEqual([]);
    expect(lint('network_mode: host\nmem_limit: 1g')).toEqual([]);
    expect(lint('network_mode: host')).toMatchObject([{ hint: expect.not.stringContaining('remove') }]);
  });

  test('a .env is named with the variables that it supplies', () => {
    const options = { environment: { A: '1', B: '2', C: '3', UNUSED: '4' }, fromDotEnv: ['A', 'B', 'UNUSED'] };
    const keys = 'environment: [X=$A, B, C]';
    expect(translate(keys, 'version: "3"', options).findings).toMatchObject([
      { rule: 'unlike-docker', message: expect.stringContaining('.env supplies A, B, though') },
    ]);
    expect(translate(`${keys}\nmem_limit: 1g`, '', options).rules).toEqual([]);
  });

  const top = 'version: "3.8"\nconfigs: {conf: {external: true}}\n';
  test.each([
    ['ports: ["443:443"]', 'ports: ["443:443/udp"]', true],
    ['tty: true', 'tty: false', true],
    ['user: app', 'user: ""', true],
    ['healthcheck: {test: [CMD, a]}', 'healthcheck: {test: [CMD, b]}', true],
    ['extra_hosts: ["db:10.0.0.1"]', 'extra_hosts: ["db:10.0.0.2"]', true],
    ['configs: [{source: conf, target: /a}]', 'configs: [{source: conf, target: /b}]', true],
    ['networks: {default: {aliases: [a]}}', 'networks: {default: {aliases: [b]}}', true],
    ['ports: ["80:80"]\ntty: false\nenvironment: [A=1]', 'ports: ["81:81"]\ntty: true\nenvironment: [A=2]', false],
  ])('an override of %j with %j', (base, over, differs) => {
    const texts = [web(base, top), web(over, top)];
    const { file, rules } = convert(texts);
    expect(rules).toEqual(differs ? ['unlike-docker'] : []);

    const cwd = folderWith({ 'a.yml': texts[0], 'b.yml': texts[1] });
    const theirs = parse(String(execFileSync('docker', ['stack', 'config', '-c', 'a.yml', '-c', 'b.yml'], { cwd })));
    expect(JSON.stringify(theirs.services) !== JSON.stringify(dockerReads(file).services)).toBe(differs);
  });

  test('an override of a volume, whose options Docker drops', () => {
    const texts = ['driver: nfs', 'labels: [a=1]'].map((keys) => web('', `volumes: {data: {${keys}}}`));
    expect(convert(texts).findings).toMatchObject([
      { rule: 'unlike-docker', message: expect.stringContaining('(in data)') },
    ]);
  });
});

describe('messages', () => {
  const names = Array.from({ length: 60 }, (_, index) => `V${index}`);
  test.each([[names], [names.map((name) => `${name}=$${name}`)]])(
    'sixty unset variables are one finding (%#)',
    (entries) => {
      const { findings } = translate(`environment: [${entries}]`, `  b: {image: b, environment: [${entries[0]}]}`);
      expect(findings).toMatchObject([
        { rule: 'unset-variable', message: expect.stringContaining(`: ${names.join(', ')} (in web, b)`) },
      ]);
    },
  );

  test('a port clash names the port and !override', () => {
    expect(convert([web('ports: ["80:80"]'), web('ports: ["80:8080"]')]).findings[0]).toMatchObject({
      message: 'ports: web already publishes the port 80/tcp (in web)',
      hint: expect.stringContaining('!override'),
    });
  });

  const hostPort = 'ports: [{target: 1, published: 70, mode: host}]';
  test.each([
    ['cpus: 0.0001', ''],
    ['healthcheck: {interval: 10us}', ''],
    ['deploy: {placement: {constraints: ["node.role == \'manager\'"]}}', ''],
    ['deploy: {placement: {constraints: ["node.labels.a == "]}}', ''],
    ['credential_spec: {file: a, registry: b}', ''],
    ['dns: resolver', ''],
    ['extra_hosts: ["db:other"]', ''],
    ['networks: [ingress]', 'networks: {ingress: {external: true}}'],
    ['networks: [host, default]', 'networks: {host: {external: true}}'],
    ['', 'networks: {default: {ipam: {config: [{subnet: 10.9.0.0}]}}}'],
    [hostPort, '  b: {image: b, ports: ["70:1"]}'],
  ])('Swarm refuses %j %j', (keys, rest) => {
    expect(translate(keys, rest).rules).toEqual(['swarm-refuses']);
  });

  test('two services may have one host port, and a secret that is not at hand is not judged', () => {
    const rest = `  b: {image: "a:<secret:tag>", ${hostPort}, extra_hosts: ["a:host-gateway", "b:::1"]}`;
    expect(translate(hostPort, rest).rules).toEqual([]);
  });
});
