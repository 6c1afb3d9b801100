import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { delimiter, dirname, join, relative } from 'node:path';
import { openSuite } from './debian.ts';
import { cached, MissingPrerequisite } from './prerequisites.ts';
import { run } from './programs.ts';

const suites = ['bookworm', 'trixie', 'sid'];

const enginePackages = ['docker.io', 'containerd', 'runc', 'tini'];
const libraryPackages = ['libc6', 'libsystemd0', 'libseccomp2', 'libcap2', 'libgcc-s1', 'libstdc++6'];

/** Debian 12 has the client in the engine's package, and its engine needs more libraries. */
const morePackages = (suite: string) =>
  suite === 'bookworm'
    ? [
        'libdevmapper1.02.1',
        'libselinux1',
        'libudev1',
        'libpcre2-8-0',
        'libgcrypt20',
        'libgpg-error0',
        'liblzma5',
        'libzstd1',
        'liblz4-1',
      ]
    : ['docker-cli', 'docker-compose', ...(suite === 'sid' ? ['tini-static'] : [])];

/** By folder: each program's name in its package, and on PATH. `docker-compose` stays the name of Debian 12's v1. */
const programs = {
  engine: {
    dockerd: 'dockerd',
    'docker-proxy': 'docker-proxy',
    containerd: 'containerd',
    'containerd-shim-runc-v2': 'containerd-shim-runc-v2',
    runc: 'runc',
    'tini-static': 'docker-init',
  },
  client: { docker: 'docker', 'docker-compose': 'docker-compose-v2' },
};

/**
 * Puts an engine, a client and Compose v2 first on PATH, from the Debian suite that `IMKA_TEST_DOCKER` names. They are
 * unpacked into node_modules/.cache, so the machine's own Docker is neither needed nor touched.
 */
export async function useTestDocker(suite = process.env.IMKA_TEST_DOCKER || 'trixie'): Promise<void> {
  if (!suites.includes(suite)) throw new MissingPrerequisite(`IMKA_TEST_DOCKER must be one of ${suites.join(', ')}.`);
  // Jobs and `docker stack config` need a later client than Debian 12's.
  const client = await unpacked(suite === 'bookworm' ? 'trixie' : suite);
  const ours = [join(await unpacked(suite), 'engine'), join(client, 'client')];
  const others = (process.env.PATH ?? '').split(delimiter).filter((folder) => !ours.includes(folder));
  process.env.PATH = [...ours, ...others].join(delimiter);
}

/** A folder for PATH that holds the client 20.10 and nothing else. */
export async function oldDockerClient(): Promise<string> {
  return join(await unpacked('bookworm'), 'client');
}

function unpacked(suite: string): Promise<string> {
  return cached(`docker-${suite}`, async (scratch, folder) => {
    console.error(`Unpacking the Docker of Debian ${suite} into node_modules/.cache`);
    const [root, downloads] = [join(scratch, 'root'), join(scratch, 'downloads')];
    const packages = [...enginePackages, ...libraryPackages, ...morePackages(suite), 'patchelf'];
    const debian = await openSuite(suite, downloads);
    for (const file of debian.download(packages)) await run('dpkg-deb', ['--extract', file, root]);
    rmSync(downloads, { recursive: true });
    await relink(scratch, folder);
  });
}

/** Links the programs in `scratch` to the suite's own libraries, at the place that they will have in `folder`. */
async function relink(scratch: string, folder: string): Promise<void> {
  const files = readdirSync(join(scratch, 'root'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const loader = files.find((file) => /\/ld-linux[^/]*\.so\.\d$/.test(file)) ?? '';
  const libraries = [...new Set(files.filter((file) => /-linux-gnu\/lib[^/]+\.so/.test(file)).map(dirname))];
  const moved = (path: string) => join(folder, relative(scratch, path));
  const patchelf = (...args: string[]) =>
    run(loader, ['--library-path', libraries.join(':'), join(scratch, 'root/usr/bin/patchelf'), ...args]);
  const isProgram = (file: string) => readFileSync(file).subarray(1, 4).toString() === 'ELF';

  for (const [part, names] of Object.entries(programs)) {
    mkdirSync(join(scratch, part));
    for (const [packaged, name] of Object.entries(names)) {
      const original = files.find((file) => file.endsWith(`/${packaged}`) && isProgram(file));
      if (!original) continue;
      const program = join(scratch, part, name);
      renameSync(original, program);
      const isDynamic = await patchelf('--print-interpreter', program).then(Boolean, () => false);
      if (!isDynamic) continue;
      // In the other order, patchelf 0.18 leaves trixie's containerd unable to start.
      await patchelf('--force-rpath', '--set-rpath', libraries.map(moved).join(':'), program);
      await patchelf('--set-interpreter', moved(loader), program);
    }
  }
}
