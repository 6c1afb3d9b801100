import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, newFolder, reach, run, startDaemon, stopDaemon, waitFor } from './programs.ts';

export interface TestSshd {
  sshUrl: string;
  sshPort: number;
  /** The same server at `[::1]`, on machines that have that address. */
  sshUrlV6?: string;
  /** Path of the one private key that the server accepts. */
  sshKey: string;
  /** Path of a file that lists the server's host key. */
  knownHosts: string;
  /** The host key, as `TYPE BASE64`. */
  hostKey: string;
  sshdId: number;
}

/** Writes a new key to `path` and `path.pub`, and returns the public key. */
export async function makeSshKey(path: string, passphrase = ''): Promise<string> {
  await run('ssh-keygen', ['-q', '-t', 'ed25519', '-C', '', '-N', passphrase, '-f', path]);
  return readFileSync(`${path}.pub`, 'utf8').trim();
}

/** An SSH server on loopback, whose sessions get `environment` and a home of their own. */
export async function startSshd(environment: Record<string, string> = {}): Promise<TestSshd> {
  const dir = newFolder('sshd');
  const [sshKey, knownHosts, config] = [join(dir, 'key'), join(dir, 'known_hosts'), join(dir, 'config')];
  const [hostKey, sshPort, hasV6] = await Promise.all([
    makeSshKey(join(dir, 'host-key')),
    freePort(),
    freePort('::1').then(Boolean, () => false),
    makeSshKey(sshKey),
  ]);
  const addresses = (hasV6 ? ['127.0.0.1', '::1'] : ['127.0.0.1']).map((address) => `[${address}]:${sshPort}`);
  const variables = Object.entries({ HOME: dir, ...environment }).map(([name, value]) => `"${name}=${value}"`);
  const settings = [
    ...addresses.map((address) => `ListenAddress ${address}`),
    `HostKey ${dir}/host-key`,
    `AuthorizedKeysFile ${sshKey}.pub`,
    `SetEnv ${variables.join(' ')}`,
    'AuthenticationMethods publickey',
    'AllowTcpForwarding yes',
    'MaxStartups 500',
    'PermitUserRC no',
    'PidFile none',
    'StrictModes no',
  ];
  // Newer servers shut out an address after a few failed logins, and tests fail logins on purpose.
  const penalties = ['-t', '-f', '/dev/null', '-h', `${dir}/host-key`, '-o', 'PerSourcePenalties=no'];
  const complaint = await run('/usr/sbin/sshd', penalties).catch((error: Error) => error.message);
  if (!complaint.includes('Bad configuration option')) settings.push('PerSourcePenalties no');
  writeFileSync(config, `${settings.join('\n')}\n`);
  writeFileSync(knownHosts, addresses.map((address) => `${address} ${hostKey}\n`).join(''));

  // A /run of its own hides the machine's Docker socket from sessions; a PID namespace ends them with the server.
  const script = 'mount -t tmpfs -o mode=755 run /run && mkdir /run/sshd && exec /usr/sbin/sshd -D -e -f "$0"';
  const sshdId = startDaemon(dir, ['unshare', '--pid', '--kill-child', '--mount-proc', 'sh', '-c', script, config]);
  const sshdLog = join(dir, 'log');
  await waitFor('sshd', () => reach(sshPort), sshdLog);
  const sshUrlV6 = hasV6 ? `ssh://root@[::1]:${sshPort}` : undefined;
  return { sshUrl: `ssh://root@127.0.0.1:${sshPort}`, sshUrlV6, sshPort, sshKey, knownHosts, hostKey, sshdId };
}

export function stopSshd(sshd: TestSshd): Promise<void> {
  return stopDaemon(sshd.sshdId);
}
