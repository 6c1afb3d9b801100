import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { freshPages } from '../../../scripts/docs.ts';
import { programWith } from '../../../src/cli/program.ts';
import { manifestKeys } from '../../../src/frame/manifest.ts';
import { folderWith, imka, write } from '../imka.ts';

const read = (path: string) => readFileSync(path, 'utf8');
const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const wordsOf = (line: string) =>
  line
    .replace(/ +#.*/, '')
    .match(/"[^"]*"|'[^']*'|\S+/g)
    .slice(1)
    .map((word) => word.replace(/^["']|["']$/g, ''));

// A block under a line that holds only a path is that file; a console block is run among the files above it.
test.each(pages.filter((page) => read(page).includes('```console')))(
  'the sessions in %s print what it shows',
  async (page) => {
    const cwd = folderWith();
    for (const [, path, language, text] of read(page).matchAll(/^(?:`([^`\n]+)`:\n\n)?```(\w+)\n([^]*?)^```/gm)) {
      if (path) write(cwd, { [path]: text });
      if (language !== 'console') continue;
      const [command, ...shown] = text.slice('$ '.length).split('\n');
      expect((await imka(wordsOf(command), { cwd })).output).toBe(shown.join('\n'));
    }
  },
);

test('every command in the manual is one that imka takes', async () => {
  const lines = pages
    .flatMap((page) => read(page).match(/^```sh\n[^]*?^```/gm) ?? [])
    .flatMap((block) => block.match(/^imka .*/gm) ?? []);
  let taken = 0;
  for (const line of lines) await programWith(async () => void taken++).parseAsync(wordsOf(line), { from: 'user' });
  expect([taken, lines.length > 10]).toEqual([lines.length, true]);
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const prose = read(page).replace(/^```[^]*?^```|`[^`\n]*`/gm, '');
  const broken = Array.from(prose.matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)).filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    const anchors = () =>
      read(target)
        .match(/(?<=^#+ ).*/gm)
        .map((title) =>
          title
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        );
    return !existsSync(target) || (anchor && !anchors().includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the generated tables are fresh', () => {
  for (const [path, page] of freshPages()) expect(read(path), 'run "npm run docs"').toBe(page);
});

test('the schema of frame.yml has the keys that imka reads, and fits the examples', () => {
  const schema = JSON.parse(read('schemas/frame.schema.json'));
  const fits = new Ajv().compile(schema);
  expect(Object.keys(schema.properties)).toEqual(manifestKeys);
  expect(['hello', 'proxy', 'app'].map((name) => fits(parse(read(`examples/${name}/frame.yml`))))).toEqual([
    true,
    true,
    true,
  ]);
  expect(fits({ name: 'my shop', compose_templates: ['a'] })).toBe(false);
});
