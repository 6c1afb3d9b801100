// Writes all that follows from the verbs' declarations: `npm run docs`.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Option } from 'commander';
import { parse } from 'yaml';
import { nameOf, programWith, verbsIn } from '../src/cli/program.ts';
import { code, table } from '../src/report/markdown.ts';
import { freshMetadata } from './metadata.ts';

const MARK = '<!-- The rest is written by scripts/docs.ts. -->';

function commandTables(): string[] {
  const commands = verbsIn(programWith(async () => {})).filter((command) => command.name() !== 'help');
  const groups = new Map<string, Map<string, { option: Option; verbs: string[] }>>();
  for (const command of commands) {
    for (const option of command.options.filter(({ hidden }) => !hidden)) {
      const heading = option.helpGroupHeading?.replace(':', '') ?? 'Single verbs';
      const group = groups.get(heading) ?? new Map();
      groups.set(heading, group);
      const key = `${option.flags} ${option.argChoices} ${option.description}`;
      group.set(key, { option, verbs: [...(group.get(key)?.verbs ?? []), nameOf(command)] });
    }
  }
  const verbRows = commands.map((command) => [
    code(`${nameOf(command)}${command.usage().replace('[options]', '')}`),
    command.description(),
  ]);
  const flagTables = [...groups].map(([heading, group]) => {
    const rows = [...group.values()].map(({ option, verbs }) => [
      code(option.argChoices ? option.flags.replace(/<.*>/, option.argChoices.join('|')) : option.flags),
      option.description,
      verbs.length === commands.filter(({ options }) => options.length).length ? 'all' : verbs.join(', '),
    ]);
    const shared = rows.every((row) => row[2] === rows[0][2]);
    const body = shared
      ? `For ${rows[0][2]}.\n\n${table(
          ['Flag', 'Meaning'],
          rows.map((row) => row.slice(0, 2)),
        )}`
      : table(['Flag', 'Meaning', 'For'], rows);
    return `### ${heading}\n\n${body}`;
  });
  return [`## Verbs\n\n${table(['Verb', 'Does'], verbRows)}`, '## Flags', ...flagTables];
}

function actionTables(): string[] {
  const { inputs, outputs } = parse(readFileSync('action.yml', 'utf8'));
  const rowsOf = (declared: object) =>
    Object.entries(declared).map(([name, { description }]) => [code(name), description]);
  return [
    `## Inputs\n\n${table(['Input', 'Meaning'], rowsOf(inputs))}`,
    `## Outputs\n\n${table(['Output', 'Meaning'], rowsOf(outputs))}`,
  ];
}

/** By path: each page with its generated part written afresh. */
export function freshPages(): [string, string][] {
  return Object.entries({ 'docs/commands.md': commandTables, 'docs/action.md': actionTables }).map(([path, tables]) => {
    const [written] = readFileSync(path, 'utf8').split(MARK);
    return [path, `${[written + MARK, ...tables()].join('\n\n')}\n`];
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, text] of await freshMetadata()) writeFileSync(path, text);
  for (const [path, page] of freshPages()) writeFileSync(path, page);
}
