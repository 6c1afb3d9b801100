import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { expect } from 'vitest';
import { startEngineProxy, type Exchange } from '../../rig/engine-proxy.ts';
import { run } from '../../rig/programs.ts';
import { startSshd, stopSshd } from '../../rig/sshd.ts';
import { startTlsProxy, startWebProxy } from '../../rig/tls-proxy.ts';
import { folderWith, ok, refused } from '../imka.ts';
import { docker, service, swarm, test } from './stack.ts';

const unlock = (stack, env, ...flags) => stack.run(['unlock', stack.name, ...flags], { env });
const hookWithDocker = { 'hooks/post-apply': { executable: '#!/bin/sh\ndocker info --format "{{.Name}} answers"' } };
const realDocker = async () => (await run('sh', ['-c', 'command -v docker'])).trim();

function answer(exchange: Exchange, status: number, body: string) {
  Object.assign(exchange, { status, body: Buffer.from(body) });
}

test('gets through a proxy that wants a host, a path, a header and a version, and withholds /auth', async ({
  stack,
  onTestFinished,
}) => {
  const judge = (exchange: Exchange) => {
    const { headers, url, path } = exchange;
    const isRouted = /^(127\.0\.0\.1|manager\.invalid):\d+$/.test(headers.host) && headers['x-team'] === 'blue';
    if (!isRouted || !/\/engine\/(v1\.\d+\/|_ping)/.test(url)) answer(exchange, 404, '404 page not found');
    if (path === '/auth') answer(exchange, 403, '<h1>403 Forbidden</h1>\nRequest forbidden by administrative rules.');
  };
  const [proxy, webProxy] = [await startEngineProxy(swarm, judge, { basePath: '/engine' }), await startWebProxy()];
  onTestFinished(proxy.stop);
  onTestFinished(webProxy.stop);
  const env = {
    DOCKER_HOST: proxy.host,
    DOCKER_CONFIG: folderWith({ 'config.json': '{"HttpHeaders": {"X-Team": "blue"}}' }),
  };
  const apply = (more) =>
    stack.run(['apply', '.', stack.deployment, '--with-registry-auth'], { env: { ...env, ...more } });
  const image = `127.0.0.1:1/${stack.name}:1`;
  await docker('tag', 'testbox:1', image);

  stack.define({ web: service('echo started; sleep 1000', { image }) }, { files: hookWithDocker });
  expect(await apply({})).toMatchObject({ code: 0, stderr: expect.stringContaining('node1 answers') });
  const DOCKER_AUTH_CONFIG = JSON.stringify({ auths: { '127.0.0.1:1': { auth: btoa('me:a password') } } });
  expect(await apply({ DOCKER_AUTH_CONFIG })).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('Gave the login'),
  });
  expect(await ok(stack.run(['logs', stack.name], { env }))).toContain('started');

  const behind = { DOCKER_HOST: proxy.host.replace('127.0.0.1', 'manager.invalid'), HTTP_PROXY: webProxy.url };
  await ok(unlock(stack, { ...env, ...behind }));
  expect(webProxy.asked[0]).toMatch(/^GET http:\/\/manager\.invalid:\d+\/engine\/_ping/);
});

test('reaches a TLS host through HTTPS_PROXY, by variables or by a context', async ({ stack, onTestFinished }) => {
  const [proxy, webProxy] = [await startTlsProxy(swarm), await startWebProxy()];
  onTestFinished(proxy.stop);
  onTestFinished(webProxy.stop);
  const { DOCKER_CERT_PATH: dir, DOCKER_HOST: address } = proxy.environment;
  const at = (name) => ({
    ...proxy.environment,
    DOCKER_HOST: address.replace('127.0.0.1', name),
    HTTPS_PROXY: webProxy.url,
  });
  await ok(unlock(stack, at('manager.invalid')));
  expect(webProxy.asked[0]).toMatch(/^CONNECT manager\.invalid:\d+ /);
  expect(await refused(unlock(stack, at('impostor.invalid')))).toMatch(/through the proxy at .*certificate's altnames/);

  const env = { HOME: folderWith(), DOCKER_HOST: '', DOCKER_CONTEXT: 'prod', HTTPS_PROXY: webProxy.url };
  const endpoint = `host=${at('manager.invalid').DOCKER_HOST},ca=${dir}/ca.pem,cert=${dir}/cert.pem,key=${dir}/key.pem`;
  await run('docker', ['context', 'create', 'prod', '--docker', endpoint], { env: { HOME: env.HOME } });
  await ok(unlock(stack, env));
});

test('deploys with a docker command that has a /tmp of its own, as the snap does', async ({
  stack,
  onTestFinished,
}) => {
  const HOME = mkdtempSync('/var/tmp/imka-home-');
  onTestFinished(() => rmSync(HOME, { recursive: true }));
  const confined = `unshare --mount sh -c 'mount -t tmpfs own /tmp && exec "$0" "$@"' '${await realDocker()}' "$@"`;
  const PATH = `${folderWith({ docker: { executable: `#!/bin/sh\nexec ${confined}` } })}:${process.env.PATH}`;
  const apply = (env) => stack.run(['apply', '.', stack.deployment], { env: { PATH, TMPDIR: '/tmp', ...env } });

  stack.define({ web: service() }, { files: hookWithDocker });
  expect(await refused(apply({ HOME: '/tmp' }))).toMatch(/cannot reach imka's socket.*\n.*set TMPDIR/);
  expect(await apply({ HOME })).toMatchObject({ code: 0, stderr: expect.stringContaining('node1 answers') });
  expect(readdirSync(HOME)).toEqual([]);
});

test('reads past what a login script prints, and quotes it if that is all', async ({ stack, onTestFinished }) => {
  const script = `#!/bin/sh\necho 'Welcome!'\ncase "$*" in *closed*) exit;; esac\nexec '${await realDocker()}' "$@"`;
  const sshd = await startSshd({ DOCKER_HOST: swarm.host, PATH: folderWith({ docker: { executable: script } }) });
  onTestFinished(() => stopSshd(sshd));
  const over = (url) =>
    unlock(stack, {}, '--host', url, '--ssh-key', sshd.sshKey, '--ssh-known-hosts', sshd.knownHosts);
  expect(await ok(over(sshd.sshUrl))).toContain('was not locked');
  expect(await refused(over(`${sshd.sshUrl}/closed`))).toMatch(/only printed "Welcome!"\n.*login scripts/);
});

test('does not believe a list of networks that was made without a leader', async ({ stack, onTestFinished }) => {
  const name = `${stack.name}-outer`;
  await docker('network', 'create', '--driver', 'overlay', name);
  onTestFinished(() => void docker('network', 'rm', name).catch(() => {}));
  // Each question about networks meets an election of three requests.
  const asked = new Set();
  let withoutLeader = 0;
  const proxy = await startEngineProxy(swarm, (exchange) => {
    const { method, path } = exchange;
    const isAboutNetworks = method === 'GET' && path.startsWith('/networks');
    if (isAboutNetworks && !asked.has(path)) [withoutLeader] = [3, asked.add(path)];
    if (withoutLeader-- <= 0 || method !== 'GET') return;
    if (!isAboutNetworks) answer(exchange, 500, '{"message": "The swarm does not have a leader."}');
    else if (path.startsWith('/networks/')) answer(exchange, 404, '{"message": "network not found"}');
    else answer(exchange, 200, '[]');
  });
  onTestFinished(proxy.stop);
  stack.define(
    { web: service(undefined, { networks: ['default', 'outer'] }) },
    { networks: { outer: { external: true, name } } },
  );
  await ok(stack.apply('--host', proxy.host));
  asked.clear();
  expect(await ok(stack.run(['down', stack.name, '--host', proxy.host, '--output', 'json']))).toContain(
    `${stack.name}_default`,
  );
  expect(await stack.everything()).toEqual([]);
});
