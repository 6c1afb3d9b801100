import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const src = fileURLToPath(new URL('../src', import.meta.url));

/** Imports of types and `import()` count too. */
function importsOf(file: string): string[] {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName));
}

function circlesAmong(files: string[], next: (file: string) => string[]): string[][] {
  const circles: string[][] = [];
  const seen = new Set<string>();
  const visit = (file: string, way: string[]) => {
    if (way.includes(file)) circles.push([...way.slice(way.indexOf(file)), file]);
    if (seen.has(file)) return;
    seen.add(file);
    for (const other of next(file)) visit(other, [...way, file]);
  };
  for (const file of files) visit(file, []);
  return circles;
}

test('tells a circle from two ways to one file', () => {
  const imports = { a: ['b', 'c'], b: ['d'], c: ['d', 'e'], d: [], e: ['c'] };
  expect(circlesAmong(['a'], (file) => imports[file])).toEqual([['c', 'e', 'c']]);
});

test('finds imports of every kind', () => {
  const expected = ['commands/verb.ts', 'render/inspect.ts', 'plan/diff.ts'].map((file) => join(src, file));
  const found = ['commands/template.ts', 'cli/terminal.ts'].flatMap((file) => importsOf(join(src, file)));
  expect(found).toEqual(expect.arrayContaining(expected));
});

test('no import runs in a circle', () => {
  const names = readdirSync(src, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
  const circles = circlesAmong(
    names.map((name) => join(src, name)),
    importsOf,
  );
  expect(circles.map((circle) => circle.map((file) => relative(src, file)).join(' → '))).toEqual([]);
});
