// Writes all that follows from the declarations of the verbs and of Compose's keys: `npm run docs`.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { commandTables, inputTables } from './command-docs.ts';
import { composeKeys, composeRules } from './compose-docs.ts';
import { freshMetadata } from './metadata.ts';

const MARK = '<!-- The rest is written by scripts/docs.ts. -->';

const generated = {
  'docs/commands.md': commandTables,
  'docs/action.md': inputTables,
  'docs/compose.md': composeKeys,
  'docs/rules.md': composeRules,
};

/** By path: each page with its generated part written afresh. */
export function freshPages(): [string, string][] {
  return Object.entries(generated).map(([path, parts]) => {
    const [written] = readFileSync(path, 'utf8').split(MARK);
    return [path, `${[written + MARK, ...parts()].join('\n\n')}\n`];
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, text] of await freshMetadata()) writeFileSync(path, text);
  for (const [path, page] of freshPages()) writeFileSync(path, page);
}
