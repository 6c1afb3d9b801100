import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { startSshLink } from '../../rig/link.ts';
import { freePort, run } from '../../rig/programs.ts';
import { makeSshKey } from '../../rig/sshd.ts';
import { startTlsProxy } from '../../rig/tls-proxy.ts';
import { folderWith, ok, refused } from '../imka.ts';
import { overSsh, service, swarm, test } from './stack.ts';

const unlock = (stack, flags, env = {}) => stack.run(['unlock', stack.name, ...flags], { env });

test('deploys on one SSH login, which hooks share, and leaves no file behind', async ({ stack, onTestFinished }) => {
  const link = await startSshLink(swarm);
  onTestFinished(() => link.stop());
  const env = { HOME: folderWith(), TMPDIR: folderWith() };
  const files = {
    'hooks/post-apply': { executable: `#!/bin/sh\ndocker stack services --format '{{.Name}} is up' ${stack.name}` },
  };
  const { code, stderr } = await stack
    .define({ web: service() }, { files })
    .run(['apply', '.', stack.deployment, ...overSsh(link)], { env });
  expect({ code, stderr }).toMatchObject({ code: 0, stderr: expect.stringContaining(`| ${stack.name}_web is up`) });
  expect(link.counts.connections).toBe(1);
  expect([...readdirSync(env.HOME), ...readdirSync(env.TMPDIR)]).toEqual([]);
});

test('says what is wrong with a key, a host key, an address or an engine', async ({ stack }) => {
  const dir = folderWith({ empty: 'other.example.com ' + swarm.hostKey });
  const stranger = await makeSshKey(join(dir, 'key'));
  await makeSshKey(join(dir, 'locked'), 'a passphrase');
  const impostor = join(folderWith({ hosts: `[127.0.0.1]:${swarm.sshPort} ${stranger}\n` }), 'hosts');
  const failure = (...flags) => refused(unlock(stack, [...overSsh(), ...flags]));

  expect(await failure('--ssh-key', join(dir, 'key'))).toContain('the server refused the SSH key');
  expect(await failure('--ssh-key', join(dir, 'locked'))).toContain('passphrase');
  expect(await failure('--ssh-known-hosts', join(dir, 'empty'))).toContain('its host key is not known');
  expect(await failure('--ssh-known-hosts', impostor, '--ssh-trust-new-host')).toContain(
    'its host key is not the known one',
  );
  expect(await failure('--host', `ssh://root@127.0.0.1:${await freePort()}`)).toContain('Connection refused');
  expect(await failure('--host', `unix://${dir}/none`)).toContain('cannot reach Docker');
  expect(await refused(stack.define({ web: service() }).apply('--host', swarm.nodeHosts[1]))).toMatch(
    /not a Swarm manager\n.*it is a worker/,
  );
});

test('takes a new host on trust when told to, and keys saved on Windows', async ({ stack }) => {
  const saved = (path) => readFileSync(path, 'utf8').trim().replaceAll('\n', '\r\n');
  const dir = folderWith({ key: saved(swarm.sshKey), hosts: saved(swarm.knownHosts) });
  const flags = ['--host', swarm.sshUrl, '--ssh-key', join(dir, 'key')];
  expect(await ok(unlock(stack, [...flags, '--ssh-trust-new-host']))).toContain('was not locked');
  expect(await ok(unlock(stack, [...flags, '--ssh-known-hosts', join(dir, 'hosts')]))).toContain('was not locked');
});

test('connects over IPv6', async ({ stack, skip }) => {
  if (!swarm.sshUrlV6) skip('this machine has no ::1');
  expect(await ok(unlock(stack, overSsh({ ...swarm, sshUrl: swarm.sshUrlV6 })))).toContain('was not locked');
});

test('goes through a jump host from the SSH config', async ({ stack, onTestFinished }) => {
  const link = await startSshLink(swarm);
  onTestFinished(() => link.stop());
  const config = `${swarm.knownHosts}-config`;
  const manager = ['Host manager', 'HostName 127.0.0.1', `Port ${swarm.sshPort}`, 'ProxyJump gate'];
  const gate = ['Host gate', 'HostName 127.0.0.1', `Port ${link.port}`, `IdentityFile ${swarm.sshKey}`];
  writeFileSync(config, [...manager, ...gate, `UserKnownHostsFile ${link.knownHosts}`].join('\n'));
  // ssh finds the user's config by the password file, not by HOME, and a test must not touch the real one.
  const bin = folderWith({ ssh: { executable: `#!/bin/sh\nexec /usr/bin/ssh -F ${config} "$@"` } });
  const output = await ok(
    unlock(stack, overSsh({ ...swarm, sshUrl: 'ssh://manager' }), { PATH: `${bin}:${process.env.PATH}` }),
  );
  expect([output, link.counts.connections]).toEqual([expect.stringContaining('was not locked'), 1]);
});

test('deploys to a TLS host', async ({ stack, onTestFinished }) => {
  const proxy = await startTlsProxy(swarm);
  onTestFinished(() => proxy.stop());
  stack.define({ web: service() });
  expect(await ok(stack.run(['apply', '.', stack.deployment], { env: proxy.environment }))).toContain('is running');
  expect(await refused(unlock(stack, [], { DOCKER_HOST: proxy.environment.DOCKER_HOST }))).toContain(
    'DOCKER_TLS_VERIFY',
  );
});

test("uses Docker's current context", async ({ stack }) => {
  const env = { HOME: folderWith(), DOCKER_HOST: '' };
  await run('docker', ['context', 'create', 'prod', '--docker', `host=${swarm.host}`], { env });
  await run('docker', ['context', 'use', 'prod'], { env });
  expect(await ok(unlock(stack, [], env))).toContain('was not locked');
});
