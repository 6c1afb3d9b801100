// The manual's tables of verbs, flags and inputs. An input that is a flag too is listed once, with its flag.
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { allInputs } from '../src/action/inputs.ts';
import { actionVerbs } from '../src/action/verbs.ts';
import { verbs } from '../src/commands/verbs.ts';
import { inputNameOf, longFlagOf, switchesTo, type Group, type Option } from '../src/options/option.ts';
import { code, table } from '../src/report/markdown.ts';

const groups: Group[] = ['Frame', 'Values', 'Swarm', 'Deploy', 'Output'];

interface Flag {
  option: Option;
  /** The verbs that take it. */
  takers: string[];
}

function allFlags(): Flag[] {
  const flags = new Map<string, Flag>();
  for (const { name, options, onlyIn } of verbs) {
    for (const declared of options.filter(({ flag, help }) => flag && help)) {
      const option: Option = onlyIn === 'cli' ? { ...declared, input: false } : declared;
      const key = `${spellingOf(option)} ${option.help}`;
      const flag = flags.get(key) ?? { option, takers: [] };
      flag.takers.push(name);
      flags.set(key, flag);
    }
  }
  return [...flags.values()];
}

function spellingOf({ flag = '', kind }: Option): string {
  return kind.choices ? flag.replace(/<.*>/, kind.choices.join('|')) : flag;
}

/** The input is named only where it is not the flag without its dashes. */
function namesOf(option: Option): string {
  const [flag, input] = [code(spellingOf(option)), inputNameOf(option)];
  if (option.input === false) return `${flag} °`;
  if (longFlagOf(option) === `--${input}`) return flag;
  return `${flag}, input ${code(switchesTo(option) ? input : `${input}: false`)}`;
}

function meaningOf({ help, byDefault }: Option): string {
  return byDefault === undefined ? `${help}` : `${help} (default: ${byDefault})`;
}

/** The verbs that most of its flags are for head the table, and a row names only how its own differ. */
function groupTable(group: Group, flags: Flag[]): string {
  const count = ({ takers }: Flag) => flags.filter((other) => `${other.takers}` === `${takers}`).length;
  const usual = flags.toSorted((a, b) => count(b) - count(a))[0].takers;
  const rows = flags.map(({ option, takers }) => {
    const also = takers.filter((name) => !usual.includes(name));
    const not = usual.filter((name) => !takers.includes(name));
    const lists = also.length + not.length < takers.length ? { also, not } : { only: takers };
    const exceptions = Object.entries(lists).flatMap(([word, names]) =>
      names.length > 0 ? `${word} for ${names.join(', ')}` : [],
    );
    return [namesOf(option), [meaningOf(option), ...exceptions].join('; ')];
  });
  return `### ${group}\n\nFor ${usual.join(', ')}.\n\n${table(['Flag', 'Meaning'], rows)}`;
}

export function commandTables(): string[] {
  const flags = allFlags();
  const inGroup = (group?: Group) => flags.filter(({ option }) => option.group === group);
  const verbRows = verbs.map(({ name, arguments: taken, summary }) => [
    code([name, ...taken.map(({ usage }) => usage)].join(' ')),
    summary,
  ]);
  const ownRows = inGroup().map(({ option, takers }) => [takers.join(', '), namesOf(option), meaningOf(option)]);
  return [
    `## Verbs\n\n${table(['Verb', 'Does'], verbRows)}`,
    `## Flags\n\n${table(['Verb', 'Flag', 'Meaning'], ownRows)}`,
    ...groups.map((group) => groupTable(group, inGroup(group))),
  ];
}

export function inputTables(): string[] {
  const { inputs, outputs } = parse(readFileSync('action.yml', 'utf8'));
  const withFlag = allFlags().flatMap(({ option }) => (option.input === false ? [] : inputNameOf(option)));
  const own = allInputs(actionVerbs)
    .map(inputNameOf)
    .filter((name) => !withFlag.includes(name));
  const rowsOf = (names: string[], declared: typeof inputs) =>
    names.map((name) => [code(name), declared[name].description]);
  return [
    table(['Input', 'Meaning'], rowsOf(own, inputs)),
    `## Outputs\n\n${table(['Output', 'Meaning'], rowsOf(Object.keys(outputs), outputs))}`,
  ];
}
