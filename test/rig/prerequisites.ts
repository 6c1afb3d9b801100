import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run, systemPath } from './programs.ts';

export const swarmPackages = ['openssh-server', 'busybox-static', 'iptables', 'iproute2'];

export const testPackages = [
  ...swarmPackages,
  'age',
  'curl',
  'git',
  'openssl',
  'unzip',
  'tmux',
  'etcd-server',
  'docker-registry',
  'apache2-utils',
  'docker-compose',
  'python3-jinja2',
  'python3-yaml',
  'golang-go',
  'golang-github-masterminds-sprig-dev',
];

/** This machine cannot run the rig. The message says what it needs, so show it without a stack trace. */
export class MissingPrerequisite extends Error {}

/** A package is not needed where its program came from elsewhere. */
const programOf: Partial<Record<string, string>> = {
  'etcd-server': 'etcd',
  'apache2-utils': 'htpasswd',
  iproute2: 'ip',
  iptables: 'iptables',
  git: 'git',
  openssl: 'openssl',
  unzip: 'unzip',
};

export async function requireRoot(): Promise<void> {
  const need = 'The throw-away Swarm needs Linux, root, and the right to create namespaces';
  if (process.platform !== 'linux')
    throw new MissingPrerequisite(`${need}. This is ${process.platform}: use a Debian or Ubuntu virtual machine.`);
  if (process.getuid?.() !== 0)
    throw new MissingPrerequisite(`${need}. Run the command again after: sudo env "PATH=$PATH"`);
  await run('unshare', ['--net', '--pid', '--fork', '--mount-proc', 'true']).catch((cause: unknown) => {
    throw new MissingPrerequisite(`${need}. "unshare" fails here; a container must be privileged.`, { cause });
  });
}

export async function missingPackages(names: string[]): Promise<string[]> {
  const installed = await installedPackages();
  return names.filter((name) => !installed.has(name) && !hasProgram(programOf[name]));
}

/** Installs those of the Debian packages that are missing, and neither starts nor enables their services. */
export async function ensurePackages(names: string[]): Promise<void> {
  const missing = await missingPackages(names);
  if (missing.length > 0) await install(missing, await installedPackages());
}

/** The path of Node 24, which runs Actions. It stays out of node_modules/.bin, where it would shadow `node`. */
export async function node24(): Promise<string> {
  if (process.versions.node.startsWith('24.')) return process.execPath;
  const name = `node-${process.platform}-${process.arch}`;
  const folder = await cached('node24', (scratch) => {
    console.error(`Fetching ${name}@24 from npm into node_modules/.cache`);
    show('npm', ['install', '--prefix', scratch, '--no-save', '--no-audit', '--ignore-scripts', `${name}@24`]);
  });
  return join(folder, 'node_modules', name, 'bin/node');
}

// Packages ask policy-rc.d before they start a service, and 101 forbids it.
const installWithoutStarting = `
  policy=/usr/sbin/policy-rc.d
  if [ -e $policy ]; then mv $policy $policy.before-imka; fi
  trap 'rm -f $policy; if [ -e $policy.before-imka ]; then mv $policy.before-imka $policy; fi' EXIT
  trap 'exit 1' INT TERM HUP
  printf '#!/bin/sh\\nexit 101\\n' >$policy && chmod +x $policy &&
  DEBIAN_FRONTEND=noninteractive NEEDRESTART_SUSPEND=1 apt-get install -qq --no-install-recommends --no-remove "$@"`;

async function install(missing: string[], before: Set<string>): Promise<void> {
  const list = missing.join(' ');
  if (!hasProgram('apt-get'))
    throw new MissingPrerequisite(`There is no apt here. Use Debian or Ubuntu, which have the packages: ${list}`);
  if (process.getuid?.() !== 0)
    throw new MissingPrerequisite(`Packages are missing. Run: sudo apt-get install --no-install-recommends ${list}`);
  console.error(`Installing with apt, without starting or enabling any service: ${list}`);
  show('apt-get', ['update', '-qq']);
  show('sh', ['-c', installWithoutStarting, 'install', ...missing]);
  const added = [...(await installedPackages())].filter((name) => !before.has(name));
  for (const file of (await run('dpkg-query', ['--listfiles', ...added])).split('\n')) {
    if (/^\/etc\/init\.d\/./.test(file)) await run('update-rc.d', [basename(file), 'disable']).catch(() => {});
    if (/\/systemd\/system\/[^/@]+\.(service|socket)$/.test(file))
      await run('deb-systemd-helper', ['disable', basename(file)], {
        env: { DPKG_MAINTSCRIPT_PACKAGE: 'imka-tests' },
      }).catch(() => console.error(`Could not disable ${basename(file)}`));
  }
}

async function installedPackages(): Promise<Set<string>> {
  const lines = await run('dpkg-query', ['--show', '--showformat=${Package} ${db:Status-Status}\n']).catch(() => '');
  return new Set(lines.match(/^\S+(?= installed$)/gm));
}

function hasProgram(name: string | undefined): boolean {
  return (
    name !== undefined &&
    systemPath()
      .split(':')
      .some((folder) => existsSync(join(folder, name)))
  );
}

/** Progress goes to standard error, as standard output may be a benchmark's result. */
export function show(program: string, args: string[], cwd?: string): void {
  const { status } = spawnSync(program, args, {
    cwd,
    env: { ...process.env, PATH: systemPath() },
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) throw new MissingPrerequisite(`Setting up failed in ${program}; its output is above.`);
}

/** Filled aside and then renamed, since test files that run at once may ask for the same folder. */
export async function cached(
  name: string,
  fill: (scratch: string, folder: string) => void | Promise<void>,
): Promise<string> {
  const folder = fileURLToPath(new URL(`../../node_modules/.cache/imka/${name}`, import.meta.url));
  if (existsSync(folder)) return folder;
  mkdirSync(dirname(folder), { recursive: true });
  const scratch = mkdtempSync(`${folder}-`);
  try {
    await fill(scratch, folder);
    if (!existsSync(folder)) renameSync(scratch, folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return folder;
}
