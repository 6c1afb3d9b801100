// Builds dist/, or the same into the folder that is given: `npm run bundle`.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import ncc from '@vercel/ncc';

const [dist = 'dist'] = process.argv.slice(2);

/** V8 compiles a `(function …)` as it reads it, but reads an arrow function twice, and each module is wrapped in one. */
function compiledAtOnce(code: string): string {
  return code.replace(/^\/\*\*\*\/ \(\((.*)\) => \{$/gm, '/***/ (function ($1) {');
}

async function bundle(entry: string, folder: string, options = {}, finish = (code: string) => code): Promise<void> {
  const settings = { transpileOnly: true, cache: false, quiet: true, target: 'es2022', license: 'licenses.txt' };
  // ncc takes a path that the code builds for a file to ship, and rewrites it. imka ships none, so it gets nowhere to look.
  const filterAssetBase = resolve('src/no-assets');
  const { code, assets } = await ncc(resolve(entry), { ...settings, filterAssetBase, ...options });
  for (const [name, { source }] of Object.entries({ ...assets, 'index.js': { source: code } })) {
    const [path, text] = [join(dist, folder, name), finish(source.toString())];
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
}

rmSync(dist, { recursive: true, force: true });
await bundle('src/action/main.ts', '.');
await bundle('src/action/post.ts', 'post');

// Start-up is most of what `imka template` takes. CommonJS starts sooner, and lets the libraries that most runs do not
// need stay unread in bundles of their own.
const onDemand = ['yaml', 'picomatch'];
const externals = Object.fromEntries(onDemand.map((name) => [name, `./${name}/index.js`]));
await bundle('src/cli/main.ts', 'cli', { esm: false, externals }, compiledAtOnce);
for (const name of onDemand) await bundle(createRequire(import.meta.url).resolve(name), `cli/${name}`, { esm: false });
writeFileSync(join(dist, 'cli/package.json'), '{ "type": "commonjs" }\n');
