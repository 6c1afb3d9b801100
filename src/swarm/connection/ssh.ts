import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, pipeline } from 'node:stream';
import type { Environment } from '../../input/environment.ts';
import { ImkaError } from '../../input/errors.ts';
import type { Source } from '../../input/source.ts';
import { normaliseKey, normaliseKnownHosts } from '../../system/ssh-files.ts';
import { socketFolder, temporaryFolder } from '../../system/temporary.ts';
import { programPipe, ROOMY, type Pipe, type Transport } from './transport.ts';

export interface SshOptions {
  sshKey?: Source;
  sshKnownHosts?: Source;
  sshTrustNewHost?: boolean;
}

/** The first pipe logs in, and all later ones share that login. Nothing is written outside a private folder. */
export function sshTransport(host: string, options: SshOptions, environment: Environment): Transport {
  const { name, destination } = parseAddress(host);
  const folder = temporaryFolder();
  const write = (file: string, text: string) => {
    writeFileSync(join(folder.path, file), text, { mode: 0o600 });
    return quotePath(join(folder.path, file));
  };

  const { sshKey: key, sshKnownHosts: hosts, sshTrustNewHost } = options;
  const settings = ['BatchMode=yes', 'ConnectTimeout=20', 'ServerAliveInterval=10', 'ServerAliveCountMax=3'];
  settings.push(
    'RemoteCommand=none',
    'ClearAllForwardings=yes',
    'ForwardAgent=no',
    'UpdateHostKeys=no',
    'CheckHostIP=no',
  );
  settings.push(`StrictHostKeyChecking=${sshTrustNewHost ? 'accept-new' : 'yes'}`, 'ControlPersist=no');
  if (key) settings.push(`IdentityFile=${write('key', normaliseKey(key.text, key.name))}`, 'IdentitiesOnly=yes');
  if (hosts) {
    settings.push(`UserKnownHostsFile=${write('known_hosts', normaliseKnownHosts(hosts.text, hosts.name))}`);
    settings.push('GlobalKnownHostsFile=none');
  } else if (sshTrustNewHost) {
    // ssh adds a new host to the first file, and still refuses a key that contradicts the second.
    settings.push(`UserKnownHostsFile=${write('known_hosts', '')} ~/.ssh/known_hosts`);
  }
  const sockets = socketFolder();
  const control = join(sockets.path, 'ssh');
  settings.push(`ControlPath=${process.platform === 'win32' ? 'none' : quotePath(control)}`);

  return {
    name,
    local: false,
    dial() {
      const all = [...settings, `ControlMaster=${existsSync(control) ? 'no' : 'auto'}`];
      const args = ['-T', ...all.flatMap((setting) => ['-o', setting]), ...destination];
      return withoutGreeting(programPipe('ssh', args, environment));
    },
    isLoggedIn: () => existsSync(control),
    explain: (complaint) => explain(name, complaint),
    dispose: () => [folder, sockets].forEach(({ remove }) => remove()),
  };
}

/** A login script may print before the engine answers. If no answer follows, its words may tell why. */
function withoutGreeting(pipe: Pipe): Pipe {
  let greeting = '';
  let isOver = false;
  async function* answers(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      if (isOver) {
        yield chunk;
        continue;
      }
      greeting = greeting.slice(-1000) + chunk.toString('latin1');
      const start = greeting.search(/HTTP\/1\.[01] \d{3}/);
      isOver = start >= 0;
      if (isOver) yield Buffer.from(greeting.slice(start), 'latin1');
    }
  }
  const output = new PassThrough(ROOMY).on('error', () => undefined);
  pipeline(pipe.output, answers, output, () => undefined);
  const complaint = async () => {
    const said = (await pipe.complaint()).replace(/^Warning: Permanently.*\s*/m, '');
    const printed = isOver ? '' : greeting.trim().slice(-200);
    return said || (printed && `the login only printed ${JSON.stringify(printed)}`);
  };
  return { ...pipe, output, complaint };
}

function quotePath(path: string): string {
  return `"${path.replace(/["\\]/g, '\\$&').replaceAll('%', '%%')}"`;
}

function parseAddress(host: string): { name: string; destination: string[] } {
  const url = URL.canParse(host) ? new URL(host) : undefined;
  const socket = url?.pathname.replace(/^\/$/, '') ?? '';
  // The remote shell reads the socket's path, and a ProxyCommand may read the user and host.
  const safe =
    url &&
    /^[\w[][\w.:\]-]*$/.test(url.hostname) &&
    /^(\w([\w.-]|%40)*)?$/.test(url.username) &&
    /^[\w./-]*$/.test(socket);
  if (!safe || url.password || url.search || url.hash) {
    throw new ImkaError('the Docker host is not a usable SSH address', {
      hint: 'write ssh://user@host or ssh://user@host:port, with no password, and an IPv6 address in [brackets]',
    });
  }
  const destination = [
    ...(url.username ? ['-l', decodeURIComponent(url.username)] : []),
    ...(url.port ? ['-p', url.port] : []),
    ...['--', url.hostname.replace(/^\[|\]$/g, ''), 'docker'],
    ...(socket ? ['--host', `unix://${socket}`] : []),
    ...['system', 'dial-stdio'],
  ];
  return { name: host, destination };
}

// ssh exits with 255 whatever went wrong, so its words are all that there is to go by.
const causes: [RegExp, cause: string | undefined, hint: string][] = [
  [/^the login only printed/, undefined, "check that the user's shell and login scripts let it run a command"],
  [
    /HOST IDENTIFICATION HAS CHANGED|Host key for .* has changed/,
    'its host key is not the known one',
    'if the server was reinstalled, get its new key with ssh-keyscan; if not, someone may be intercepting the connection',
  ],
  [
    /Host key verification failed/,
    'its host key is not known',
    'give the output of "ssh-keyscan -p PORT HOST" as --ssh-known-hosts, or accept it unchecked with --ssh-trust-new-host',
  ],
  [
    /Permission denied \(|Too many authentication failures/,
    'the server refused the SSH key',
    "check the user's name and authorized_keys; a key with a passphrase must be in ssh-agent",
  ],
  [/docker: (command )?not found/, 'docker is not installed there', "install it, or put it on the SSH user's PATH"],
  [/permission denied/, "the SSH user may not use Docker's socket", 'add that user to the "docker" group'],
];

function explain(name: string, complaint: string): ImkaError {
  const known = causes.find(([pattern]) => pattern.test(complaint));
  const cause = known?.[1] ?? complaint.split(/\r?\n/).slice(-3).join('; ');
  return new ImkaError(`cannot connect to ${name}: ${cause}`, {
    hint: known?.[2] ?? 'check the address and port, and that Docker is running there',
  });
}
