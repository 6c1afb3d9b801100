import { onOff, text } from '../options/kinds.ts';
import { defineOption } from '../options/option.ts';
import { output } from '../options/output.ts';
import { printout } from '../report/printout.ts';
import { formatInit } from '../report/results.ts';
import { defineArgument } from './argument.ts';
import { defineVerb } from './verb.ts';

const folder = defineArgument({
  usage: '<dir>',
  fromWords: ([folder = '']) => ({ folder }),
});

export const init = defineVerb({
  summary: 'make a new frame',
  onlyIn: 'cli',
  arguments: [folder],
  options: [
    defineOption({ key: 'from', flag: '--from <compose-file>', kind: text, help: 'start from a Compose file' }),
    defineOption({
      key: 'convertBinds',
      flag: '--convert-binds',
      kind: onOff,
      help: 'write its relative bind mounts as configs and named volumes',
    }),
    defineOption({
      key: 'workflow',
      flag: '--workflow',
      kind: onOff,
      help: 'also write a GitHub workflow that shows the diff and deploys',
    }),
    output,
  ],
  run: async (options, context) => (await import('../render/init/init.ts')).init(options, context),
  report: (result) => printout(result, formatInit),
});
