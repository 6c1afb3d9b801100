import * as results from '../../report/results.ts';
import { frameOptionsOf, type FlagGroup } from '../flags.ts';
import { onFrame, output, printout, type Verb } from './verb.ts';

const showSecrets: FlagGroup = (command) => command.option('--show-secrets', 'print secret values');

export const frameVerbs: Verb[] = [
  {
    usage: 'init <dir>',
    summary: 'make a new frame',
    flags: [
      (command) => command.option('--from <compose-file>', 'start from a Compose file'),
      (command) => command.option('--convert-binds', 'write its relative bind mounts as configs and named volumes'),
      (command) => command.option('--workflow', 'also write a GitHub workflow that shows the diff and deploys'),
      output,
    ],
    async run([folder = ''], { from, convertBinds, workflow }, context) {
      const { init } = await import('../../render/init/init.ts');
      return printout(await init({ folder, from, convertBinds, workflow }, context), results.formatInit);
    },
  },
  {
    usage: 'lint <frame> [deployment]',
    summary: 'check a frame or a Compose file',
    flags: [...onFrame, output],
    async run([frame = '', deployment = 'lint'], flags, context) {
      const { lint } = await import('../../commands/lint.ts');
      const result = await lint(frameOptionsOf(frame, deployment, flags), context);
      return printout(result, results.formatLint, result.passed ? 0 : 1);
    },
  },
  {
    usage: 'template <frame> <deployment>',
    summary: 'print the rendered stack file',
    flags: [
      (command) => command.option('--output-dir <dir>', 'write stack.yml and configs/ there'),
      showSecrets,
      ...onFrame,
      output,
    ],
    async run([frame = '', deployment = ''], flags, context) {
      const [{ template }, { formatStackFile }] = await Promise.all([
        import('../../commands/template.ts'),
        import('../../compose/index.ts'),
      ]);
      const { file, written } = await template(frameOptionsOf(frame, deployment, flags), context);
      if (written) return printout({ files: written }, ({ files }) => files.join('\n'));
      const json = async () => JSON.stringify((await import('yaml')).parse(formatStackFile(file)), undefined, 2);
      return { text: () => formatStackFile(file), json };
    },
  },
  {
    usage: 'values <frame> <deployment>',
    summary: 'print the merged and rendered values',
    flags: [(command) => command.option('--explain', 'show where each value was set'), showSecrets, ...onFrame, output],
    async run([frame = '', deployment = ''], flags, context) {
      const [{ values }, { valuesPrintout }] = await Promise.all([
        import('../../commands/values.ts'),
        import('../../report/values.ts'),
      ]);
      return valuesPrintout(await values(frameOptionsOf(frame, deployment, flags), context), flags.explain);
    },
  },
  {
    usage: 'render [definitions...]',
    summary: 'render the Go templates of kompoze definition files',
    flags: [
      (command) =>
        command
          .option('-b, --base-path <dir>', 'what paths in a definition are relative to (default: the working folder)')
          .option('-s, --stdout', 'print the results, and write nothing')
          .option('-n, --no-overwrite', 'keep files that exist')
          .option('-D, --delims <left:right>', 'in place of {{ and }}'),
      output,
    ],
    async run(definitions, flags, context) {
      const { render } = await import('../../definition/render.ts');
      const { frameEnvironment } = await import('../../render/environment/environment.ts');
      const options = {
        ...flags,
        definitions,
        noOverwrite: flags.overwrite === false,
        environment: frameEnvironment(context.environment),
      };
      const result = await render(options, { warn: (finding) => context.reporter.warn(finding) });
      return { ...printout(result, String), text: () => results.formatRendered(result) };
    },
  },
];
