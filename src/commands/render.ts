import { lines, onOff, text } from '../options/kinds.ts';
import { defineOption } from '../options/option.ts';
import { output } from '../options/output.ts';
import { printout } from '../report/printout.ts';
import { formatRendered } from '../report/results.ts';
import { defineArgument } from './argument.ts';
import { defineVerb } from './verb.ts';

const definitions = defineArgument({
  usage: '[definitions...]',
  fromWords: (definitions) => ({ definitions }),
  inputs: [
    defineOption({
      key: 'definitions',
      kind: lines,
      help: 'the definition files for `render`',
      byDefault: 'definition.toml',
    }),
  ],
  fromInputs: ({ definitions = [] }) => ({ definitions }),
});

export const render = defineVerb({
  summary: 'render the Go templates of kompoze definition files',
  arguments: [definitions],
  options: [
    defineOption({
      key: 'basePath',
      flag: '-b, --base-path <dir>',
      input: false,
      kind: text,
      help: 'what paths in a definition are relative to',
      byDefault: 'the working folder',
    }),
    defineOption({
      key: 'stdout',
      flag: '-s, --stdout',
      input: false,
      kind: onOff,
      help: 'print the results, and write nothing',
    }),
    defineOption({
      key: 'overwrite',
      flag: '-n, --no-overwrite',
      input: false,
      kind: onOff,
      help: 'keep files that exist',
    }),
    defineOption({
      key: 'delims',
      flag: '-D, --delims <left:right>',
      input: false,
      kind: text,
      help: 'in place of {{ and }}',
    }),
    output,
  ],
  async run(options, { environment: all, git, ageKey, untrustedRoot, reporter }) {
    const { render } = await import('../definition/render.ts');
    const { frameEnvironment } = await import('../render/environment/environment.ts');
    const environment = frameEnvironment(all, git.tokens, ageKey);
    const settings = { ...options, noOverwrite: options.overwrite === false, environment, untrustedRoot };
    return render(settings, { warn: (finding) => reporter.warn(finding) });
  },
  // A template that ends without a line break is printed so.
  report: (result) => ({ ...printout(result, formatRendered), text: () => formatRendered(result) }),
});
