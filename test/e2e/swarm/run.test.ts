import { expect } from 'vitest';
import { startSshLink } from '../../rig/link.ts';
import { dockerOn } from '../../rig/swarm.ts';
import { ok, refused } from '../imka.ts';
import { define, oneOffsOf, onWorker } from './day-two.ts';
import { docker, overSsh, service, swarm, test } from './stack.ts';

test('runs a command with all that a service on a worker has, and exits as it does', async ({ stack }) => {
  const web = onWorker('echo stored > /data/file; sleep 1000', {
    environment: { GREETING: 'hello' },
    secrets: ['password'],
    volumes: ['data:/data'],
    ports: [{ target: 80, published: 18_418, mode: 'host' }],
  });
  const top = { files: { password: 'hunter2\n' }, secrets: { password: { file: 'password' } }, volumes: { data: {} } };
  await ok(define(stack, { web }, top).apply());
  const run = (...args: string[]) => stack.run(['run', stack.name, 'web', ...args]);

  const script = 'cat /run/secrets/password /data/file; echo $GREETING; printf "[%s]" "$@"; echo oops >&2; exit 7';
  const words = ['a b', '', '$HOME', '--', '-it', '{{.Node.ID}}', 'é\n"'];
  expect(await run(...overSsh(), '--', 'sh', '-c', script, 'sh', ...words)).toMatchObject({
    code: 7,
    stdout: `hunter2\nstored\nhello\n${words.map((word) => `[${word}]`).join('')}`,
    stderr: 'oops\n',
  });

  // Part of this is followed, and part is fetched once the command has ended.
  const long = await ok(run('--entrypoint', 'sh', '--', '-c', 'seq 500; sleep 2; seq 501 999; printf %40000s'));
  expect(long).toBe(Array.from({ length: 999 }, (_, n) => `${n + 1}\n`).join('') + ' '.repeat(40_000));

  const missing = await run('--', 'no-such-program');
  expect([missing.code > 0, missing.stderr]).toEqual([true, expect.stringMatching(/did not run.*no-such-program/)]);
  expect(await refused(stack.run(['run', stack.name, 'wbe', '--', 'true']))).toContain('did you mean "web"?');
  expect(await oneOffsOf(stack)).toEqual([]);
});

test('keeps no log where it reaches the node, and lets a command outlast a broken connection', async ({ stack }) => {
  const environment = { 'discovery.type': "it's one", VIRTUAL_HOST: 'shop.example', VIRTUAL_ENV: '/venv' };
  const web = service('sleep 1000', { environment, entrypoint: ['env', "FROM=the service's entrypoint"] });
  const far = service(undefined, { deploy: { placement: { constraints: ['node.hostname==node2'] } } });
  await ok(define(stack, { web, far }).apply());
  const run = (...args: string[]) => stack.run(['run', stack.name, '--helper-image', 'none', ...args]);

  const variables = await ok(run('web', '--env', 'TEXT={{.Node.ID}}', '--', 'env'));
  const expected = [
    "discovery.type=it's one",
    'VIRTUAL_ENV=/venv',
    "FROM=the service's entrypoint",
    'TEXT={{.Node.ID}}',
  ];
  expect(variables.split('\n')).toEqual(expect.arrayContaining(expected));
  expect(variables).not.toContain('VIRTUAL_HOST');

  const link = await startSshLink(swarm);
  const script = 'cat; echo "process $$ [$0]"; until [ -e /tmp/go ]; do sleep 1; done; exit 6';
  const running = run(
    'far',
    ...overSsh(link),
    '--node-host',
    `node2=${swarm.nodeHosts[1]}`,
    '--',
    'sh',
    '-c',
    script,
    '$a "b',
  );
  await running.printed(/process 1 \[\$a "b]/);
  const [job] = await oneOffsOf(stack);
  expect(await docker('service', 'inspect', job, '--format', '{{.Spec.TaskTemplate.LogDriver.Name}}')).toBe('none\n');
  const finish = async (host: string) => {
    const id = await dockerOn(swarm, host, 'ps', '--quiet', '--filter', `name=${(await oneOffsOf(stack))[0]}`);
    await dockerOn(swarm, host, 'exec', '--detach', id.trim(), 'touch', '/tmp/go');
  };
  await finish(swarm.nodeHosts[1]);
  expect(await running).toMatchObject({ code: 6, stderr: '' });

  const cut = run('web', ...overSsh(link), '--', 'sh', '-c', script.replace('6', '0'));
  await cut.printed(/process/);
  link.cut();
  await finish(swarm.host);
  expect(await refused(cut)).toContain('exited with 0, but some of its output is missing');
  await link.stop();
});

test('takes no traffic, is no part of the stack, and stops at Ctrl-C and at the timeout', async ({ stack }) => {
  const labels = { 'traefik.http.routers.web.rule': 'Host(`shop`)' };
  const web = onWorker(undefined, { hostname: 'front', labels, deploy: { labels, endpoint_mode: 'dnsrr' } });
  await ok(define(stack, { web }).apply());
  const run = (...args: string[]) => stack.run(['run', stack.name, 'web', ...args]);

  const lookUp = 'for name in web front; do nslookup -type=a $name. 127.0.0.11 | grep -c "^Address.* 10\\."; done';
  const running = run('--', 'sh', '-c', `${lookUp}; echo ready; sleep 1000`);
  await running.printed(/ready/);
  const [job] = await oneOffsOf(stack);
  const spec = await docker('service', 'inspect', job, '--format', '{{json .Spec}}');
  expect(spec).not.toMatch(/routers|Aliases|front"|com\.docker\.stack/);
  expect(await stack.json('status')).toMatchObject({ healthy: true, drifted: false, services: [{ name: 'web' }] });
  await ok(stack.diff('--exit-code', '--prune'));

  const overdue = await refused(run('--timeout', '3s', '--', 'sleep', '1000'));
  expect(overdue).toContain('had not ended after 3s');
  expect(await oneOffsOf(stack), 'the first job is no leftover').toEqual([job, job]);

  running.kill('SIGINT');
  expect(await running).toMatchObject({ code: 1, stdout: expect.stringMatching(/^1\n[01]\nready\n$/) });
  expect(await oneOffsOf(stack)).toEqual([]);
});

test('a job whose imka was killed is cleared by the next run, and by down', async ({ stack }) => {
  await ok(define(stack, { web: onWorker() }).apply());
  const abandon = async () => {
    const running = stack.run(['run', stack.name, 'web', '--', 'sh', '-c', 'echo ready; sleep 1000']);
    await running.printed(/ready/);
    running.kill('SIGKILL');
    await running;
    const [job] = await oneOffsOf(stack);
    return job;
  };

  const job = await abandon();
  expect(await stack.run(['run', stack.name, 'web', '--', 'true'])).toMatchObject({
    code: 0,
    stderr: `Removed ${job}, which an earlier run had left\n`,
  });
  expect(await oneOffsOf(stack)).toEqual([]);

  expect(await abandon()).toMatch(/^imka-run-web-/);
  await ok(stack.run(['down', stack.name]));
  expect([...(await oneOffsOf(stack)), ...(await stack.everything())]).toEqual([]);
});
