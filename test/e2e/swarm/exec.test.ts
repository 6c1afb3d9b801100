import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { beforeAll, expect } from 'vitest';
import { startSshLink } from '../../rig/link.ts';
import { waitFor } from '../../rig/programs.ts';
import { loadSoftware } from '../../rig/software.ts';
import { startTerminal } from '../../rig/terminal.ts';
import { cli, ok, refused, start, write } from '../imka.ts';
import { define } from './day-two.ts';
import { overSsh, service, swarm, test, type TestStack } from './stack.ts';

beforeAll(() => Promise.all([loadSoftware(swarm, ['socat:1']), loadSoftware(swarm, ['postgres:15'], ['node2'])]));

const env = { DOCKER_HOST: swarm.host, IMKA_HELPER_IMAGE: 'socat:1' };

/** A script in which `imka VERB` goes on with the stack's name and the flags for SSH. */
function shell(stack: TestStack, script: string) {
  const imka = `imka() { "${process.execPath}" "${cli}" $1 ${stack.name} ${overSsh().join(' ')} "\${@:2}"; }`;
  return start('bash', ['--norc', '-euo', 'pipefail', '-c', `${imka}\n${script}`], { cwd: stack.dir, env });
}

async function forwarded(stack: TestStack, ...args: string[]) {
  const running = stack.run(['forward', stack.name, ...args], { env });
  const [, port] = await running.printed(/Forwarding 127\.0\.0\.1:(\d+)/);
  return { running, open: (host = '127.0.0.1') => connect({ host, port: Number(port), allowHalfOpen: true }) };
}

test('dumps, restores and reaches PostgreSQL on a worker, over SSH to the manager alone', async ({ stack }) => {
  const db = {
    image: 'postgres:15',
    environment: { POSTGRES_USER: 'shop', POSTGRES_PASSWORD: 'hunter2' },
    healthcheck: { test: 'pg_isready -h 127.0.0.1', interval: '1s', start_period: '5m' },
    deploy: {
      placement: { constraints: ['node.hostname==node2'] },
      endpoint_mode: 'dnsrr',
      update_config: { monitor: '1s' },
    },
  };
  await ok(define(stack, { db }).apply());
  expect(await stack.json('status')).toMatchObject({ services: [{ tasks: [{ replica: 1, node: 'node2' }] }] });

  const fill = 'create table orders as select n, md5(n::text) from generate_series(1, 50000) n';
  const script = `
    imka exec db -- sh -c 'psql -qU shop && pg_dump -U shop -Fc && psql -qU shop -c "drop table orders"' <<<'${fill}' >shop.dump
    imka exec db -- pg_restore -U shop -d shop <shop.dump
    PGPASSWORD=hunter2 imka run db -i --env PGPASSWORD -- psql -tA -h db -U shop <<<'select count(*) from orders'`;
  expect(await shell(stack, script)).toMatchObject({ code: 0, output: '50000\n' });

  // More connections than sshd allows one login. PostgreSQL answers a request for TLS with a no.
  const { running, open } = await forwarded(stack, 'db', '0:5432', ...overSsh());
  const sockets = Array.from({ length: 12 }, () => open());
  for (const socket of sockets) socket.write(Buffer.from('0000000804d2162f', 'hex'));
  expect((await Promise.all(sockets.map((socket) => once(socket, 'data')))).join('')).toBe('N'.repeat(12));
  await expect(once(open('127.0.0.2'), 'connect')).rejects.toThrow('ECONNREFUSED');
  running.kill('SIGINT');
  expect(await running).toMatchObject({ code: 0, stderr: '' });
});

test('exec passes bytes, words and the status on, and never takes a broken connection for success', async ({
  stack,
}) => {
  await ok(
    define(stack, {
      web: service(undefined, { deploy: { replicas: 2 }, environment: { SLOT: '{{.Task.Slot}}' } }),
    }).apply(),
  );
  // One server needs no helper.
  const exec = (...args: string[]) => stack.run(['exec', stack.name, 'web', '--helper-image', 'none', ...args]);

  const script = 'echo $SLOT $(id -u) $A; printf "[%s]" "$@"; echo oops >&2; exit 7';
  expect(
    await exec(
      '-it',
      '--replica',
      '2',
      '--user',
      '12',
      '--env',
      'A=b=c',
      '--',
      'sh',
      '-c',
      script,
      'sh',
      '',
      '$A',
      '-h',
    ),
  ).toMatchObject({
    code: 7,
    stdout: '2 12 b=c\n[][$A][-h]',
    stderr: 'oops\n',
  });
  expect(await exec('--', 'no-such-program')).toMatchObject({
    code: expect.toSatisfy((code) => code >= 126),
    stdout: '',
    stderr: expect.stringContaining('no-such-program'),
  });
  expect(await refused(exec('--node', 'node2', '--', 'true'))).toContain(
    'it has: replica 1 on node1, replica 2 on node1',
  );

  write(stack.dir, { noise: randomBytes(8_000_000) });
  const pipes = `
    imka exec web -- cat <noise | (sleep 3; cmp - noise)
    (yes || true) | imka exec web -- head -1
    imka exec web -- seq 2000000 | head -1 || echo $?`;
  expect(await shell(stack, pipes)).toMatchObject({ code: 0, output: 'y\n1\n141\n' });

  // The cut ends the command's input, so the command itself exits with 0.
  const link = await startSshLink(swarm);
  const args = [cli, 'exec', stack.name, 'web', ...overSsh(link), '--', 'sh', '-c', 'echo ready; cat'];
  const cut = start('sh', ['-c', 'mkfifo idle; exec "$@" <>idle', 'sh', process.execPath, ...args], { cwd: stack.dir });
  await cut.printed(/ready/);
  link.cut();
  expect(await refused(cut)).toContain('lost the connection');
  await link.stop();
});

test('exec gives a terminal its keys and its size, and puts it back', async ({ stack, onTestFinished }) => {
  await ok(define(stack, { web: service() }).apply());
  const terminal = await startTerminal({ ...env, IMKA: `${process.execPath} ${cli}` });
  onTestFinished(() => terminal.stop());
  const inside = `trap "echo caught; exit 5" INT; trap "stty size" WINCH; until stty size; do sleep 1; done; while :; do sleep 1; done`;
  const report = (title: string) => `echo "${title} $? $([ $(stty -g) = $before ] && echo sane)"`;

  await terminal.type(`before=$(stty -g); $IMKA exec ${stack.name} web -- sh -c '${inside}'; ${report('first')}`);
  await terminal.shows(/^30 100/m);
  await terminal.resize(40, 120);
  await terminal.shows(/^40 120/m);
  await terminal.press('C-c');
  await terminal.shows(/caught *\nfirst 5 sane/);

  await terminal.type(
    `$IMKA exec ${stack.name} web -T -- tty; $IMKA run ${stack.name} web -it -- sh -c 'tty; cat'; ${report('second')}`,
  );
  await terminal.shows(/^not a tty[^]*^\/dev\/pts/m);
  await ok(stack.run(['down', stack.name]));
  await terminal.shows(/second [1-9]\d* sane/);
});

test('forward passes on the end of each direction, and follows the service to its next task', async ({ stack }) => {
  // It listens on one address only, and answers a second after its input has ended.
  const listen = 'exec socat -t 60 TCP-LISTEN:80,bind=127.0.0.9,fork SYSTEM:"wc -c; sleep 1; hostname"';
  const web = service(undefined, { image: 'socat:1', entrypoint: ['sh', '-c', listen], command: undefined });
  await ok(define(stack, { web }).apply());
  expect(await refused(stack.run(['forward', stack.name, 'web', '0:80', '--helper-image', 'testbox:1']))).toContain(
    'lacks socat',
  );
  const { running, open } = await forwarded(stack, 'web', '0:80');
  const ask = () => text(open().end(Buffer.alloc(1_000_000)));
  const first = await ask();
  expect(first).toMatch(/^1000000\n\w+\n$/);

  await ok(stack.run(['restart', stack.name]));
  await running.printed(/Forwarding[^]*Forwarding/);
  await waitFor('the next task to answer', async () => expect(await ask()).toMatch(/^1000000\n\w+\n$/));
  expect(await ask()).not.toBe(first);

  await ok(stack.run(['down', stack.name]));
  expect(await refused(running)).toContain('has no service "web"');
});
