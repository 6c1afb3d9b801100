// Images of real software for the test swarm, which can reach no public registry. They are made of Debian's packages.
import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openSuite } from './debian.ts';
import { cached, ensurePackages } from './prerequisites.ts';
import { run } from './programs.ts';
import type { TestSwarm } from './swarm.ts';

const sources = fileURLToPath(new URL('software', import.meta.url));

const packagesOf = {
  postgres: ['postgresql-15', 'postgresql-client-15', 'tzdata'],
  nginx: ['nginx', 'nginx-common'],
  caddy: ['caddy'],
  shop: ['python3', 'python3-psycopg2', 'gunicorn'],
  socat: ['socat'],
};

const SECOND = 1e9;

/** What a Dockerfile would say, by the name of the image. */
const settingsOf = {
  postgres: () => ({
    Env: ['PATH=/usr/lib/postgresql/15/bin:/usr/bin', 'PGDATA=/var/lib/postgresql/data'],
    User: 'postgres',
    StopSignal: 'SIGINT',
    Volumes: { '/var/lib/postgresql/data': {} },
    Entrypoint: ['start-postgres'],
    Cmd: ['postgres'],
  }),
  nginx: () => ({ Env: ['PATH=/usr/sbin:/usr/bin'], StopSignal: 'SIGQUIT', Cmd: ['nginx', '-g', 'daemon off;'] }),
  caddy: () => ({
    Env: ['PATH=/usr/bin', 'XDG_DATA_HOME=/data', 'XDG_CONFIG_HOME=/config'],
    Cmd: ['caddy', 'run', '--config', '/etc/caddy/Caddyfile', '--adapter', 'caddyfile'],
  }),
  shop: (tag: string) => ({
    Env: ['PATH=/usr/bin', `RELEASE=${tag}`],
    WorkingDir: '/app',
    Cmd: ['gunicorn', '--bind', ':8000', '--threads', '8', 'shop:app'],
    Healthcheck: tag.split('-').includes('checked')
      ? { Test: ['CMD', 'wget', '-qO-', 'http://127.0.0.1:8000/health'], Interval: 2 * SECOND, Retries: 5 }
      : undefined,
  }),
  socat: () => ({ Env: ['PATH=/usr/bin'], Entrypoint: ['socat'] }),
};

// A node that has the layer under another tag is sent the settings alone.
const loadOnce = `
  image=$1 files='manifest.json settings.json'
  known=$(docker image ls --format '{{.Repository}}:{{.Tag}}' "\${image%:*}")
  if echo "$known" | grep -qFx "$image"; then exit; fi
  [ -n "$known" ] || files="$files layer.tar"
  tar --create --dereference $files | docker load --quiet`;

/**
 * Puts images on nodes of the swarm, by default on all. Any number of processes may ask at once. All have BusyBox.
 *
 * - `postgres:TAG` is PostgreSQL 15, and starts like the usual image: see software/start-postgres.
 * - `shop:TAG` is software/shop.py, where words in the tag choose a fault. With `checked`, as in `shop:2-checked`, the
 *   image has a HEALTHCHECK, which kills a container that does not serve within 10 s.
 * - `nginx:TAG`, `caddy:TAG`, and `socat:TAG` with OpenSSL.
 *
 * A name may have an owner, as `acme/shop:1.5` has.
 */
export async function loadSoftware(swarm: TestSwarm, images: string[], nodes?: string[]): Promise<void> {
  const built = await buildSoftware();
  const wanted = swarm.nodeHosts
    .map((host, index) => ({ host, node: `node${index + 1}` }))
    .filter(({ node }) => nodes?.includes(node) ?? true);
  for (const image of images) {
    const cwd = mkdtempSync(join(swarm.dir, 'software-'));
    describeImage(image, built, cwd);
    await Promise.all(
      wanted.map(({ host, node }) => {
        const lock = join(swarm.dir, node, 'software.lock');
        const env = { DOCKER_HOST: host, HOME: swarm.dir };
        return run('flock', [lock, 'sh', '-ec', loadOnce, 'load', image], { cwd, env });
      }),
    );
  }
}

/** Fills `dir` with what `docker save` would write. */
function describeImage(image: string, built: string, dir: string): void {
  const [name, tag] = basename(image).split(':');
  if (!(name in settingsOf) || !tag) throw new Error(`the rig has no image ${image}`);
  const settings = {
    os: 'linux',
    architecture: process.arch === 'x64' ? 'amd64' : process.arch,
    config: settingsOf[name](tag),
    rootfs: { type: 'layers', diff_ids: [readFileSync(join(built, `${name}.digest`), 'utf8')] },
  };
  const manifest = [{ Config: 'settings.json', RepoTags: [image], Layers: ['layer.tar'] }];
  writeFileSync(join(dir, 'settings.json'), JSON.stringify(settings));
  writeFileSync(join(dir, 'manifest.json'), JSON.stringify(manifest));
  symlinkSync(join(built, `${name}.tar`), join(dir, 'layer.tar'));
}

const sha256 = (content: string | Buffer) => createHash('sha256').update(content).digest('hex');

/** Returns the folder that has the one layer of each image. It is built again when its sources change. */
export function buildSoftware(): Promise<string> {
  const texts = readdirSync(sources).map((name) => readFileSync(join(sources, name), 'utf8'));
  return cached(`software-${sha256(JSON.stringify([packagesOf, texts])).slice(0, 12)}`, async (scratch) => {
    console.error('Building images of PostgreSQL, nginx, Caddy, socat and a shop into node_modules/.cache');
    await ensurePackages(['busybox-static']);
    const work = join(scratch, 'work');
    const debian = await openSuite('bookworm', work);
    for (const [name, packages] of Object.entries(packagesOf)) {
      const libraries = (await debian.withDependencies(packages)).filter(isNeededLibrary);
      const [root, layer] = [join(work, name), join(scratch, `${name}.tar`)];
      await run('sh', [join(sources, 'unpack.sh'), name, root, ...debian.download([...packages, ...libraries])]);
      await run('tar', ['--create', '--numeric-owner', '--file', layer, '--directory', root, '.']);
      writeFileSync(join(scratch, `${name}.digest`), `sha256:${sha256(readFileSync(layer))}`);
    }
    rmSync(work, { recursive: true });
  });
}

/** BusyBox stands in for the tools that a package depends on. Perl, and PostgreSQL's compiler, are large and unused. */
function isNeededLibrary(name: string): boolean {
  return /^(lib|zlib|python3)/.test(name) && !/llvm|libz3|perl|libc-l10n|libpam-(mod|run)/.test(name);
}
