import { expect, test } from 'vitest';
import { readContext } from '../../../src/stack/build/context.ts';
import { IgnoreRules } from '../../../src/stack/build/ignore.ts';
import { folderWith } from '../../e2e/imka.ts';

const paths = ['a.md', 'a+b', '#c', 'docs/a.md', 'docs/deep/b.md', 'docs/deep/c.txt', 'src/docs/d.txt', 'src/x1'];
const root = folderWith(Object.fromEntries(paths.map((path) => [path, ''])));

test.each([
  ['*.md', ['a.md']],
  ['**/*.md', ['a.md', 'docs/a.md', 'docs/deep/b.md']],
  ['**.txt', ['docs/deep/c.txt', 'src/docs/d.txt']],
  ['/docs/', ['docs/a.md', 'docs/deep/b.md', 'docs/deep/c.txt']],
  ['./src/../docs/deep/**', ['docs/deep/b.md', 'docs/deep/c.txt']],
  ['*/docs', ['src/docs/d.txt']],
  ['docs\n! docs/deep/*.md', ['docs/a.md', 'docs/deep/c.txt']],
  ['!docs/a.md\ndocs', ['docs/a.md', 'docs/deep/b.md', 'docs/deep/c.txt']],
  ['*\n!**/*.md\n!src', ['a+b', '#c', 'docs/deep/c.txt']],
  ['\uFEFFa+b\r\n#c\r\n', ['a+b']],
  ['#c\n\uFEFFa+b\n\u00A0a.md', ['a.md']],
  ['docs\\a.md', []],
  [' #c', ['#c']],
  ['\\#c\nsrc/x[0-9]\n[^a].md\na?b', ['a+b', '#c', 'src/x1']],
  ['.\n/\n{a,b}.md', []],
])('%j leaves out %j', (patterns, expected) => {
  const sent = readContext(root, new IgnoreRules(patterns, '.dockerignore'));
  expect(paths.filter((path) => !sent.has(path))).toEqual(expected);
});

test.each(['a\n[b', 'a\n!', 'a\nb\\'])('names the line of a pattern that Docker refuses: %j', (patterns) => {
  expect(() => new IgnoreRules(patterns, '.dockerignore')).toThrow(
    expect.objectContaining({ place: { file: '.dockerignore', line: 2 } }),
  );
});

test('refuses a file in UTF-16, with which Docker would leave out nothing', () => {
  expect(() => new IgnoreRules(Buffer.from('.env\r\n', 'utf16le').toString(), '.dockerignore')).toThrow('UTF-16');
});
