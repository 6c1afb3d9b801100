import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { openSuite } from './debian.ts';
import { cached } from './prerequisites.ts';
import { newFolder, run } from './programs.ts';

/** A new folder for `DOCKER_CONFIG`, with which the docker command has `buildx`. Without it, it has none. */
export async function dockerConfigWithBuildx(): Promise<string> {
  const plugin = await unpackBuildx();
  const config = newFolder('docker-config');
  mkdirSync(join(config, 'cli-plugins'));
  const files = readdirSync(plugin, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const loader = files.find((file) => /\/ld-linux[^/]*\.so\.\d$/.test(file));
  const program = files.find((file) => file.endsWith('/cli-plugins/docker-buildx'));
  const script = `#!/bin/sh\nexec '${loader}' --library-path '${dirname(loader)}' '${program}' "$@"\n`;
  writeFileSync(join(config, 'cli-plugins/docker-buildx'), script, { mode: 0o755 });
  return config;
}

/** Debian 12 has none. */
export function unpackBuildx(suite = process.env.IMKA_TEST_DOCKER === 'sid' ? 'sid' : 'trixie'): Promise<string> {
  return cached(`buildx-${suite}`, async (scratch) => {
    console.error(`Unpacking the buildx of Debian ${suite} into node_modules/.cache`);
    const downloads = join(scratch, 'downloads');
    const debian = await openSuite(suite, downloads);
    for (const file of debian.download(['docker-buildx', 'libc6'])) await run('dpkg-deb', ['--extract', file, scratch]);
    rmSync(downloads, { recursive: true });
  });
}
