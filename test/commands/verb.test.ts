import { expect, test } from 'vitest';
import { allInputs } from '../../src/action/inputs.ts';
import { readCommandLine } from '../../src/cli/flags.ts';
import { programWith } from '../../src/cli/program.ts';
import { services, stack } from '../../src/commands/arguments.ts';
import { defineVerb } from '../../src/commands/verb.ts';
import { verbs } from '../../src/commands/verbs.ts';
import { frameOptions } from '../../src/options/frame.ts';
import { duration } from '../../src/options/kinds.ts';
import { defineOption, inputNameOf, longFlagOf } from '../../src/options/option.ts';
import { swarmOptions } from '../../src/options/swarm.ts';

const restFor = defineOption({ key: 'restFor', flag: '--rest-for <duration>', kind: duration, help: 'how long' });
const verb = defineVerb({
  summary: 'let services rest',
  arguments: [stack, services],
  options: [restFor, ...frameOptions, ...swarmOptions],
  run: async () => undefined,
  report: () => ({ text: () => '' }),
});
const declared = [{ ...verb, name: 'service rest', task: 'Relax' }];

test('reads the words and flags of a verb of two words, with lists in the order typed', async () => {
  const typed = 'service rest shop web db --rest-for 2s --set a=1 --set-string b=2 --set c=3 --no-hooks -H h'.split(
    ' ',
  );
  let options;
  const program = programWith(
    async (chosen, words, flags) =>
      void (options = readCommandLine(chosen, flags, { verb: chosen.name, words, typed })),
    typed[0],
    declared,
  );
  await program.parseAsync(typed, { from: 'user' });
  expect(options).toEqual({
    stack: 'shop',
    services: ['web', 'db'],
    restFor: 2000,
    sets: [
      { flag: '--set', text: 'a=1' },
      { flag: '--set-string', text: 'b=2' },
      { flag: '--set', text: 'c=3' },
    ],
    hooks: false,
    target: { host: 'h' },
  });
});

test('gives a new verb its line in the help, and the Action its inputs', () => {
  const help = programWith(async () => {}, undefined, declared).helpInformation();
  expect(help).toMatch(/Relax:\n {2}service rest <stack> \[services\.\.\.\] +let services rest/);
  const inputs = allInputs(declared);
  expect(inputs[0].kind.choices).toEqual(['service rest']);
  expect(inputs.map(inputNameOf)).toEqual(expect.arrayContaining(['rest-for', 'services', 'docker-host']));
});

test.each(verbs)('$name has each flag once, and an input for each argument if the Action has it', (verb) => {
  const flags = verb.options.map(longFlagOf).filter(Boolean);
  expect(flags).toEqual([...new Set(flags)]);
  if (verb.onlyIn !== 'cli') expect(verb.arguments.filter(({ fromInputs }) => !fromInputs)).toEqual([]);
});
