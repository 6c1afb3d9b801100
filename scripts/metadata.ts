// The inputs of action.yml and the keys of imka.yml's schema, from the options that are declared.
import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { stringify } from 'yaml';
import { allInputs } from '../src/action/inputs.ts';
import { actionVerbs } from '../src/action/verbs.ts';
import { entryOptions } from '../src/options/entry.ts';
import { count } from '../src/options/kinds.ts';
import { inputNameOf, switchesTo, type Option } from '../src/options/option.ts';
import { ownKeys } from '../src/render/imka-yml/entry.ts';

/** The runner fills these in. Any other default is imka's own, so that it can tell what was left out. */
const runnerDefaults: Record<string, string> = {
  'github-token': '${{ github.token }}',
  'comment-key': '${{ strategy.job-index }}',
};

function describe(option: Option): string {
  const { help = '', inputHelp, byDefault, kind } = option;
  if (inputHelp) return inputHelp;
  const phrase = help.replace(/--([a-z-]+)/g, '`$1`');
  if (kind.shape === 'switch') return `If \`${switchesTo(option)}\`, ${phrase}.`;
  const sentences = [
    `${phrase[0].toUpperCase()}${phrase.slice(1)}${kind.shape === 'list' ? ', one a line' : ''}.`,
    kind.choices && `One of ${kind.choices.map((word) => `\`${word}\``).join(', ')}.`,
    byDefault !== undefined && `By default ${/^(\d+|.* .*)$/.test(`${byDefault}`) ? byDefault : `\`${byDefault}\``}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

function withInputs(action: string): string {
  const groups = [undefined, 'Frame', 'Values', 'Swarm', 'Deploy'];
  const [command, frame, deployment, ...others] = allInputs(actionVerbs);
  const rank = ({ group }: Option) => (group ? groups.indexOf(group) : groups.length);
  const inputs = [command, frame, deployment, ...others.toSorted((a, b) => rank(a) - rank(b))].map((option) => {
    const name = inputNameOf(option);
    return [name, { description: describe(option), default: runnerDefaults[name] }];
  });
  const text = stringify({ inputs: Object.fromEntries(inputs) }, { lineWidth: 0 });
  return action.replace(/^inputs:\n[^]*?(?=\noutputs:)/m, () => text);
}

function propertyOf(option: Option): object {
  const description = describe(option).replace(', one a line', '').replaceAll('`', '');
  if (option.kind === count) return { description, type: ['integer', 'string', 'null'], minimum: 1 };
  const definition = { switch: 'flag', list: 'list', single: 'scalar' }[option.kind.shape];
  return { description, allOf: [{ $ref: `#/definitions/${definition}` }] };
}

function withKeys(text: string): string {
  const schema = JSON.parse(text);
  const { stack } = schema.definitions;
  stack.properties = Object.fromEntries([
    ...ownKeys.map((key) => [key, stack.properties[key]]),
    ...entryOptions.map((option) => [inputNameOf(option), propertyOf(option)]),
  ]);
  return JSON.stringify(schema);
}

/** By path: each file with its generated part written afresh. */
export function freshMetadata(): Promise<[string, string][]> {
  const files = Object.entries({ 'action.yml': withInputs, 'schemas/imka.schema.json': withKeys });
  return Promise.all(
    files.map(async ([filepath, rewrite]): Promise<[string, string]> => {
      const text = rewrite(readFileSync(filepath, 'utf8'));
      return [filepath, await format(text, { ...(await resolveConfig(filepath)), filepath })];
    }),
  );
}
