// Builds dist/, or the same into the folder that is given.
import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';

const [folder = 'dist'] = process.argv.slice(2);
const ncc = createRequire(import.meta.url).resolve('@vercel/ncc/dist/ncc/cli.js');
const bundles = { 'src/action/main.ts': '.', 'src/action/post.ts': 'post', 'src/cli/main.ts': 'cli' };

rmSync(folder, { recursive: true, force: true });
await Promise.all(
  Object.entries(bundles).map(([entry, output]) => {
    const flags = ['--transpile-only', '--no-cache', '--quiet', '--target', 'es2022', '--license', 'licenses.txt'];
    return promisify(execFile)(process.execPath, [ncc, 'build', entry, '--out', join(folder, output), ...flags]);
  }),
);
