// Builds dist/, or the same into the folder that is given: `npm run bundle`.
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';
import { licensesOf } from './licenses.ts';

const [dist = 'dist'] = process.argv.slice(2);

/** What `input/libraries.cjs` loads. Only `import()` starts a new file by itself, so these get bundles of their own. */
const onDemand = ['yaml', 'picomatch'];
const fileOf = (library: string) => `${library}.library.js`;

/** Returns the paths of the modules that went into it. */
async function bundle(input: string, dir: string, file: string, isProgram = false): Promise<string[]> {
  const { output } = await build({
    input,
    platform: 'node',
    // No part may load the entry: where Node knows that by two paths, the program would run twice.
    preserveEntrySignatures: 'strict',
    transform: { target: 'node20.19' },
    external: (name, importer) => onDemand.includes(name) && !!importer && !importer.includes('node_modules'),
    // A warning, such as of an import that was not found, would otherwise be a failure on a user's machine.
    onLog: (level, log, report) => report(level === 'warn' ? 'error' : level, log),
    checks: { ineffectiveDynamicImport: false, pluginTimings: false },
    // These comments hold paths, which differ between machines.
    experimental: { attachDebugInfo: 'none' },
    output: {
      dir,
      entryFileNames: file,
      chunkFileNames: '[name].part.js',
      // All that every run loads is one file.
      codeSplitting: isProgram && { groups: [{ name: 'start', tags: ['$initial'] }] },
      paths: Object.fromEntries(onDemand.map((library) => [library, `./${fileOf(library)}`])),
      // Node starts CommonJS sooner, as long as no `import()` wakes its other loader.
      format: 'cjs',
      dynamicImportInCjs: false,
      strict: true,
      // One other character would have Node decode a whole file, and hold it with two bytes for each.
      charset: 'ascii',
      comments: { legal: true, annotation: false, jsdoc: false },
    },
  });
  return output.flatMap((part) => (part.type === 'chunk' ? part.moduleIds : []));
}

async function bundleProgram(main: string, dir: string): Promise<void> {
  const libraries = onDemand.map((library) => bundle(library, dir, fileOf(library)));
  const modules = await Promise.all([bundle(main, dir, 'index.js', true), ...libraries]);
  writeFileSync(join(dir, 'licenses.txt'), licensesOf(modules.flat()));
  writeFileSync(join(dir, 'package.json'), '{ "type": "commonjs" }\n');
}

rmSync(dist, { recursive: true, force: true });
await Promise.all([
  bundleProgram('src/action/main.ts', dist),
  bundle('src/action/post.ts', join(dist, 'post'), 'index.js'),
  bundleProgram('src/cli/main.ts', join(dist, 'cli')),
]);
chmodSync(join(dist, 'cli/index.js'), 0o755);
