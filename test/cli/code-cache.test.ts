import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { codeCacheFolder } from '../../src/cli/code-cache.ts';
import { folderWith, ok, root, start } from '../e2e/imka.ts';

test('keeps code only where nobody else can put any', () => {
  const HOME = folderWith();
  expect([codeCacheFolder({ HOME, CI: 'true' }), codeCacheFolder({ HOME, IMKA_NO_CODE_CACHE: '1' })]).toEqual([
    undefined,
    undefined,
  ]);
  expect(readdirSync(HOME)).toEqual([]);

  const folder = codeCacheFolder({ HOME });
  expect(folder).toBe(join(HOME, '.cache/imka.d4rk.io/code'));
  chmodSync(folder, 0o777);
  expect(codeCacheFolder({ HOME })).toBeUndefined();
  expect(codeCacheFolder({ HOME: folderWith({ '.cache': 'a file' }) })).toBeUndefined();
});

test('uses stored code, but none that is damaged or was made from another source of the same length', async () => {
  const folder = folderWith();
  const [piece, file] = [join(folder, 'piece.js'), join(folder, 'code')];
  const program = `const { compile } = await import('./src/cli/code-cache.ts');
    const script = compile(process.argv[1], process.argv[2]);
    console.log(script.runInThisContext()(), script.cachedDataRejected === false ? 'stored' : 'compiled');`;
  const run = (sum: string) => {
    writeFileSync(piece, `return ${sum};`);
    return ok(
      start(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', program, piece, file], { cwd: root }),
    );
  };
  expect([await run('1 + 1'), await run('1 + 1'), await run('1 + 2')]).toEqual([
    '2 compiled\n',
    '2 stored\n',
    '3 compiled\n',
  ]);
  writeFileSync(file, readFileSync(file).fill(7, 80));
  expect(await run('1 + 2')).toBe('3 compiled\n');
});
