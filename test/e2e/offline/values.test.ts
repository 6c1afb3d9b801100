import { createServer as createProxy } from 'node:http';
import { createServer } from 'node:https';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import { describe, expect, onTestFinished, test } from 'vitest';
import { makeCertificates } from '../../rig/certificates.ts';
import { TestRepository } from '../../rig/git.ts';
import { listen } from '../../rig/programs.ts';
import { folderWith, frameFiles, imka, ok, refused } from '../imka.ts';

const script = (text) => ({ executable: `#!/bin/sh\n${text}\n` });
const run = (files, args = [], options = {}) =>
  imka(['values', '.', 'prod', '-o', 'json', ...args], { cwd: folderWith(frameFiles('', files)), ...options });
const valuesOf = async (...call: Parameters<typeof run>) => JSON.parse(await ok(run(...call)));

test('layers hooks, frame, global file, files, standard input, flags and secrets, and explains each', async () => {
  const layer = (name, keys) => [...keys].map((key) => `${key}: ${name}\n`).join('');
  const files = {
    'hooks/pre-values': script(`echo '${layer('hook', 'abcdefg')}'`),
    'values.yaml': layer('frame', 'bcdefg'),
    'f.yml': layer('file', 'defg'),
  };
  const options = {
    input: layer('stdin', 'efg'),
    env: { XDG_CONFIG_HOME: folderWith({ 'd4rk.io/imka/values.yml': layer('global', 'cdefg') }), G: 'hidden' },
  };
  const args = [
    '--secret-env',
    'g=G',
    '--set',
    'f=first',
    '--set-string',
    'f=flag',
    '--set',
    'g=flag',
    '-f',
    'f.yml',
    '-f',
    '-',
  ];
  expect(await valuesOf(files, args, options)).toEqual({
    ...{ deployment: 'prod', deployment_fullname: 'shop-prod', frame_name: 'shop', imports: {} },
    ...{ a: 'hook', b: 'frame', c: 'global', d: 'file', e: 'stdin', f: 'flag', g: '<secret:g>' },
  });
  expect((await valuesOf(files, [...args, '--explain'], options)).slice(4).map(({ source }) => source)).toEqual([
    'output of hooks/pre-values:1',
    'values.yaml:1',
    expect.stringMatching(/imka\/values.yml:1$/),
    'f.yml:1',
    'standard input:1',
    '--set-string f',
    '--secret-env g',
  ]);
});

test('renders values within values, but never text from a flag', async () => {
  const files = {
    'values.yml': 'url: "{{ host }}/{{ note }}"\nhost: "{{ deployment }}.example"\n',
    'note.txt': '{{ host }}\r\n',
  };
  expect((await valuesOf(files, ['--set-file', 'note=note.txt'])).url).toBe('prod.example/{{ host }}\r\n');
});

test('takes imports as plain values when there is no swarm, and otherwise says how', async () => {
  expect((await valuesOf({}, ['--import', 'proxy=proxy-prod', '--set', 'imports.proxy.network=edge'])).imports).toEqual(
    { proxy: { network: 'edge' } },
  );
  expect(await refused(run({}, ['--import', 'proxy=proxy-prod']))).toContain('--set imports.proxy.KEY=');
});

test('names the key, and the file or flag, that breaks the schema', async () => {
  const schema = {
    additionalProperties: false,
    required: ['domain'],
    properties: { replicas: { type: 'integer' }, size: { enum: ['s', 'm'] }, domain: {} },
  };
  const files = { 'values.schema.json': JSON.stringify(schema), 'values.yml': 'replicas: 1\nsize: xl\n' };
  const output = await refused(run(files, ['--set', 'replicas=two', '--set', 'domian=a']));
  for (const part of [
    'domain: is required',
    'values.yml:2:7: size: must be equal to one of',
    '--set replicas: replicas: must be integer',
    '--set domian: domian: the frame has no such value',
    'did you mean "domain"?',
  ]) {
    expect(output).toContain(part);
  }
  expect((await valuesOf(files, ['--set', 'size=s', '--set', 'domain=a'])).size).toBe('s');
});

describe('hooks', () => {
  test('run in path order, get the values twice, and log their standard error', async () => {
    const files = {
      'hooks/b/post-values.sh': script('printf \'{"stdin": %s, "argument": %s}\' "$(cat)" "$1"; echo from b >&2'),
      'hooks/a/post-values-1': script('echo "first: \'{{ text }}\'"'),
      'hooks/README': 'not a hook',
    };
    const { stdout, stderr } = await run(files, ['--secret-env', 'pw=PW', '--show-secrets'], {
      env: { PW: 'hunter2' },
    });
    expect(JSON.parse(stdout)).toMatchObject({
      stdin: { first: '{{ text }}', pw: 'hunter2' },
      argument: { pw: '<secret:pw>' },
    });
    expect(stderr).toContain('| from b');
  });

  test('get "-" for values too long to be an argument', async () => {
    const files = {
      'values.yml': `big: ${'x'.repeat(200_000)}`,
      'hooks/post-values': script('echo "argument: \'$1\'"'),
    };
    expect((await valuesOf(files)).argument).toBe('-');
  });

  test("see neither the runner's inputs nor tokens", async () => {
    const env = {
      'INPUT_SSH-KEY': 'leak',
      ACTIONS_RUNTIME_TOKEN: 'leak',
      GITHUB_TOKEN: 'leak',
      IMKA_GIT_TOKEN: 'leak',
      MINE: 'kept',
    };
    expect(
      (await valuesOf({ 'hooks/pre-values': script('echo "seen: $(env | grep -c leak) $MINE"') }, [], { env })).seen,
    ).toBe('0 kept');
  });

  test.each([
    ['exit 3', script('exit 3'), 'failed with exit code 3'],
    ['no run bit', '#!/bin/sh\n', 'is not executable'],
    ['CRLF', { executable: '#!/bin/sh\r\n' }, 'ends in CRLF'],
    ['no interpreter', { executable: '#!/no/such/program\n' }, 'the program in its first line does not exist'],
    ['no end', script('sleep 100 & sleep 100'), 'was stopped after 1s'],
    ['a list for output', script('echo "[1]"'), 'values must be a map'],
  ])('stop the command on %s, unless they are skipped', async (_, hook, message) => {
    expect(await refused(run({ 'hooks/pre-values': hook }, ['--hook-timeout', '1s']))).toMatch(
      new RegExp(`hooks/pre-values.*${message}`),
    );
    await ok(run({ 'hooks/pre-values': hook }, ['--no-hooks']));
  });
});

describe('remote values', () => {
  test('come from git, at a ref', async () => {
    const repository = TestRepository.create(folderWith());
    repository.commit({ 'env/prod.yml': 'a: tagged' });
    repository.tag('v1');
    repository.commit({ 'env/prod.yml': 'a: newest' });
    expect((await valuesOf({}, ['-f', `git+${repository.fileUrl}?ref=v1#env/prod.yml`])).a).toBe('tagged');
    expect((await valuesOf({}, ['-f', `git+${repository.fileUrl}#env/prod.yml`])).a).toBe('newest');
  });

  test('come over https, with retries and a size limit, and a token that follows no redirect', async () => {
    const certificates = await makeCertificates();
    const requests: string[] = [];
    const server = createServer(certificates.server, ({ url, headers }, response) => {
      requests.push(`${url} ${headers.authorization}`);
      if (requests.length === 1) response.writeHead(503).end();
      else if (url === '/moved') response.writeHead(302, { location: '/values.yml' }).end();
      else if (url === '/huge') response.end(Buffer.alloc(17 * 2 ** 20, '#'));
      else response.writeHead(url === '/values.yml' ? 200 : 404).end('a: remote');
    });
    const { port, stop } = await listen(server);
    onTestFinished(() => stop().then(certificates.remove));
    const fetching = (path, token = 't0ken') =>
      run({}, ['-f', `https://127.0.0.1:${port}${path}`], {
        env: { NODE_EXTRA_CA_CERTS: certificates.ca, IMKA_GIT_TOKEN: token },
      });

    expect(await ok(fetching('/moved'))).toContain('remote');
    await ok(fetching('/values.yml', 'git.example.com=t0ken'));
    expect(requests).toEqual([
      '/moved Bearer t0ken',
      '/moved Bearer t0ken',
      '/values.yml undefined',
      '/values.yml undefined',
    ]);
    expect(await refused(fetching('/huge'))).toContain('larger than the limit of 16 MiB');
    expect(await refused(fetching('/missing?key=hush'))).toMatch(/\/missing: the server answered 404/);
  });

  test('come through the proxy that the environment names', async () => {
    const certificates = await makeCertificates();
    const server = await listen(createServer(certificates.server, (_, response) => response.end('a: remote')));
    const logins: string[] = [];
    const tunnels = createProxy().on('connect', ({ headers }, socket) => {
      logins.push(atob(headers['proxy-authorization'].replace('Basic ', '')));
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      pipeline(socket, connect(server.port, '127.0.0.1'), socket, () => undefined);
    });
    const proxy = await listen(tunnels);
    onTestFinished(() => Promise.all([proxy.stop(), server.stop()]).then(certificates.remove));

    const env = { NODE_EXTRA_CA_CERTS: certificates.ca, https_proxy: `http://me:p%40ss@127.0.0.1:${proxy.port}` };
    const flags = ['-f', `https://127.0.0.1:${server.port}/values.yml`];
    for (const no_proxy of ['', '127.0.0.1'])
      expect((await valuesOf({}, flags, { env: { ...env, no_proxy } })).a).toBe('remote');
    expect(logins).toEqual(['me:p@ss']);
  });
});
