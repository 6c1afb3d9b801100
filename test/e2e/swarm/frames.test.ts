import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { startEtcd } from '../../rig/etcd.ts';
import { TestRepository } from '../../rig/git.ts';
import { oldDockerClient } from '../../rig/docker.ts';
import { frameFiles, ok, refused, write } from '../imka.ts';
import { crashing, docker, job, overSsh, service, swarm, test } from './stack.ts';

const quick = `    stop_grace_period: 0s
    deploy: { placement: { constraints: [node.role==manager] }, update_config: { monitor: 1s } }\n`;

test('mounts folders, templates, empty and binary files with their owner and mode', async ({ stack }) => {
  const binary = Buffer.from([0, 255, 254, 13, 10, 0x7b, 0x7b]);
  const template = { enabled: true, white_list: ['**/*.j2'], drop_extension: true };
  const web = service(undefined, {
    configs: [
      { type: 'imka', source: 'site', target: '/srv', uid: '103', gid: '104', mode: 0o440, template },
      { source: 'tree', target: '/tree' },
      'inline',
    ],
    secrets: [
      { type: 'imka', source: 'site/deep/a b.conf.j2', target: 'rendered', mode: 0o400, template: { enabled: true } },
      'pin',
    ],
  });
  const files = {
    'site/deep/a b.conf.j2': 'stack={{ deployment_fullname }}\n',
    'site/raw.txt': '{{ raw }}\r\n',
    'site/empty': '',
    'site/logo.png': binary,
  };
  stack.define(
    { web },
    {
      files,
      configs: { tree: { file: 'site/deep' }, inline: { content: '{{ deployment }} costs $$5' } },
      secrets: { pin: { environment: 'PIN' } },
    },
  );
  await ok(stack.run(['apply', '.', stack.deployment], { env: { PIN: '0042' } }));

  expect(
    await stack.exec(
      'web',
      'cd /srv; stat -c "%n %u:%g %a %s" empty raw.txt; cat deep/"a b.conf" raw.txt; base64 logo.png',
    ),
  ).toBe(
    `empty 103:104 440 0\nraw.txt 103:104 440 11\nstack=${stack.name}\n{{ raw }}\r\n${binary.toString('base64')}\n`,
  );
  expect(await stack.exec('web', 'ls /tree; cat /run/secrets/rendered /run/secrets/pin /inline')).toBe(
    `a b.conf.j2\nstack=${stack.name}\n0042${stack.deployment} costs $5`,
  );
  const name = (await stack.list('config')).find((config) => config.startsWith('site_raw.txt-'));
  expect(JSON.parse(await docker('config', 'inspect', `${stack.name}_${name}`))[0].Spec.Labels).toMatchObject({
    'd4rk.io/imka/deployment': stack.name,
    'd4rk.io/imka/config/id': expect.stringMatching(new RegExp(`^${stack.name}-[0-9a-f]{32}$`)),
    'd4rk.io/imka/config/belongs_to': `${stack.name}-fbae041b02c41ed0fd8a4efb039bc780`,
  });
});

test("brings a new commit on the frame's branch to the containers", async ({ stack }) => {
  const repository = TestRepository.create(join(swarm.dir, stack.name));
  const template = JSON.stringify(
    { services: { web: service(undefined, { configs: ['./a.conf:/a.conf'] }) } },
    undefined,
    1,
  );
  const apply = () => stack.run(['apply', `git+${repository.fileUrl}#frames/shop`, stack.deployment, ...overSsh()]);
  repository.commit(frameFiles(template, { 'a.conf': 'one\n' }, { prefix: 'frames/shop/' }));
  await ok(apply());
  const commit = repository.commit({ 'frames/shop/a.conf': 'two\n' });
  expect(await ok(stack.run(['diff', `git+${repository.fileUrl}#frames/shop`, stack.deployment]))).toContain(
    '-one\n  +two',
  );
  await ok(apply());
  expect(await stack.exec('web', 'cat /a.conf')).toBe('two\n');
  expect((await stack.json('status')).release.frame.commit).toBe(commit);
});

test('delivers arbitrary text to the environment unchanged', async ({ stack }) => {
  const pieces = [
    '$',
    '$$',
    '${A}',
    '${A:-b}',
    '{{',
    '}}',
    '{{.Task.Slot}}',
    '{%',
    '"',
    "'",
    '\\',
    '\n',
    '\r',
    '\t',
    ' ',
    '#',
    ': ',
    'é',
    '😀',
    '\u2028',
    '\x1b',
    '010',
    'no',
    '1.10',
  ];
  const text = fc
    .array(fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 3 })), { maxLength: 8 })
    .map((parts) => parts.join('').replaceAll('\0', ''));
  const texts = [...pieces, '', ...fc.sample(text, { seed: 20, numRuns: 200 })];
  const template = `services:\n  web:\n    image: testbox:1\n    command: [sleep, '1000']\n${quick}    environment:
      HOME: ''\n      SLOT: '{{.Task.Slot}}'\n{% for key, value in env.items() %}      {{ key }}: {{ value | quote }}\n{% endfor %}`;
  write(stack.dir, frameFiles(template));
  await ok(stack.apply(...texts.flatMap((value, index) => ['--set-string', `env.V${index}=${value}`])));

  const received = new Map(
    (await stack.exec('web', 'cat /proc/1/environ'))
      .split('\0')
      .map((entry) => /^([^=]*)=?(.*)$/s.exec(entry).slice(1)),
  );
  expect(texts.map((_, index) => received.get(`V${index}`))).toEqual(texts);
  expect(received.get('SLOT')).toBe('1');
  expect((await stack.inspect('web')).Spec.TaskTemplate.ContainerSpec.Env).toContain('HOME=');
});

const legacy = {
  'format 1': `web:\n  image: testbox:1\n  command: sleep 1000\n  stop_signal: SIGKILL\n  links: ['db:database']\n  volumes_from: [db]\n  mem_limit: 64m\n  restart: always\n  environment: [MODE=010]
db:\n  image: testbox:2\n  command: sleep 1000\n  stop_signal: SIGKILL\n  volumes: ['data:/data']\n  log_driver: json-file\n`,
  'format 2': `version: '2.4'\nservices:\n  db:\n    image: testbox:2\n    command: sleep 1000\n    stop_signal: SIGKILL\n    volumes: ['data:/data']\n    networks: [back]
  web:\n    extends: db\n    image: testbox:1\n    mem_limit: 64m\n    cpus: 0.5\n    tmpfs: /scratch\n    depends_on: [db]\n    environment: { MODE: 010 }
volumes:\n  data:\nnetworks:\n  back:\n    driver: bridge\n`,
};

test.for(
  Object.keys(legacy).flatMap((format) => [
    [format, 'the current'],
    [format, "Debian's"],
  ]),
)('runs a %s file with %s client', async ([format, client], { stack }) => {
  write(stack.dir, { 'docker-compose.yml': legacy[format] });
  const env = client === "Debian's" ? { PATH: `${await oldDockerClient()}:${process.env.PATH}` } : {};
  expect(await ok(stack.run(['apply', 'docker-compose.yml', stack.name], { env }))).toContain(
    `${stack.name} is running`,
  );
  expect((await stack.inspect('web')).Spec.TaskTemplate).toMatchObject({
    ContainerSpec: {
      Env: ['MODE=010'],
      Mounts: expect.arrayContaining([
        expect.objectContaining({ Source: format === 'format 1' ? 'data' : `${stack.name}_data`, Target: '/data' }),
      ]),
    },
    Resources: { Limits: { MemoryBytes: 64 * 2 ** 20 } },
  });
  expect(await ok(stack.run(['apply', 'docker-compose.yml', stack.name]))).toContain('nothing changed');
});

test("refuses a job before any change with Debian's client", async ({ stack }) => {
  const env = { PATH: `${await oldDockerClient()}:${process.env.PATH}` };
  expect(
    await refused(stack.define({ migrate: job('true') }).run(['apply', '.', stack.deployment], { env })),
  ).toContain('cannot deploy a job');
  expect(await stack.everything()).toEqual([]);
});

test('runs a frame of Go templates', async ({ stack }) => {
  const template = `services:\n  web:\n    image: testbox:{{ .tag }}\n    command: [sleep, '1000']\n${quick}    environment: {{- toYaml .env | nindent 6 }}
    configs: [{ type: imka, source: a.tpl, target: /a, template: { enabled: true } }]\n`;
  const files = {
    'values.yml': 'tag: 2\nenv: { HASH: $apr1$x }\nhosts: [a, b]\n',
    'a.tpl': '{{ range .hosts }}{{ upper . }};{{ end }}\n',
  };
  write(stack.dir, frameFiles(template, files, { manifest: 'template_engine: go\n' }));
  await ok(stack.apply());
  expect(await stack.exec('web', 'echo $RELEASE $HASH; cat /a')).toBe('2 $apr1$x\nA;B;\n');
});

test('runs apply and down hooks in order, and is not green until a post-apply hook has passed', async ({ stack }) => {
  const hook = (name, rest = '') => [
    `hooks/${name}`,
    {
      executable: `#!/bin/sh\necho ${name} $(docker stack services -q ${stack.name} 2>/dev/null | wc -l) >>log\n${rest}`,
    },
  ];
  const network = `${stack.name}-edge`;
  const hooks = [
    hook('pre-apply', `docker network create -d overlay ${network}; true`),
    hook('post-apply', 'test -e fine'),
    hook('pre-down'),
    hook('post-down'),
  ];
  stack.define(
    { web: service(undefined, { networks: ['edge'] }) },
    { files: Object.fromEntries(hooks), networks: { edge: { external: true, name: network } } },
  );
  expect(await refused(stack.apply())).toContain('hooks/post-apply: this hook failed with exit code 1');
  write(stack.dir, { fine: '' });
  await ok(stack.apply());
  expect(await ok(stack.apply())).toContain('nothing changed');
  await ok(stack.run(['down', '.', stack.deployment]));
  expect(readFileSync(join(stack.dir, 'log'), 'utf8')).toBe(
    'pre-apply 0\npost-apply 1\npre-apply 1\npost-apply 1\npre-down 1\npost-down 0\n',
  );
});

test('passes exports to another cluster through etcd', async ({ stack, onTestFinished }) => {
  const etcd = await startEtcd();
  onTestFinished(() => etcd.stop());
  const env = { NODE_EXTRA_CA_CERTS: etcd.certificates.ca };
  const manifest = 'exports: { host: "{{ deployment_fullname }}_web", ports: [80] }\n';
  const apply = () =>
    stack.run(['apply', '.', stack.deployment, '--export-to', `etcd+${etcd.httpsUrl}/stacks/shop`], { env });
  const imported = () =>
    stack.run(['values', '.', 'x', '--import', `shop=etcd+${etcd.httpUrl}/stacks/shop`], {
      env: { DOCKER_HOST: 'unix:///nowhere' },
    });

  stack.define({ web: crashing() }, { manifest });
  await refused(apply());
  expect(await refused(imported())).toContain('etcd has no such key');
  stack.define({ web: service() }, { manifest });
  await ok(apply());
  expect(parse(await ok(imported())).imports).toEqual({ shop: { host: `${stack.name}_web`, ports: [80] } });
});

test('deploys what init makes', async ({ stack }) => {
  await ok(stack.run(['init', 'shop']));
  expect(
    await ok(stack.run(['apply', 'shop', stack.deployment, '--set', 'image=testbox:1', '--set', 'port=18081'])),
  ).toContain(`${stack.name} is running`);
});
