import { frameOptions, only } from '../options/frame.ts';
import { output } from '../options/output.ts';
import { swarmOptions } from '../options/swarm.ts';
import type { Lint } from '../render/inspect.ts';
import { printout, type Printout } from '../report/printout.ts';
import { describeFindings } from '../report/results.ts';
import { printEach } from '../report/stacks.ts';
import { defineArgument } from './argument.ts';
import { frameInputs, requireFrame } from './arguments.ts';
import { exportsOnDemand } from './imports.ts';
import { defineVerb } from './verb.ts';

const USUAL_DEPLOYMENT = 'lint';

const frameAndAnyDeployment = defineArgument({
  usage: '<frame> [deployment]',
  fromWords: ([frame = '', deployment = USUAL_DEPLOYMENT]) => ({ frame, deployment }),
  inputs: frameInputs,
  fromInputs: ({ frame, deployment = USUAL_DEPLOYMENT }, verb) => requireFrame({ frame, deployment }, verb),
});

export const lint = defineVerb({
  summary: 'check a frame or a Compose file',
  arguments: [frameAndAnyDeployment],
  options: [...frameOptions, only, ...swarmOptions, output],
  run: async (options, context) =>
    (await import('../render/inspect.ts')).lint(options, context, exportsOnDemand(options, context)),
  report(results) {
    const all = printEach(results, printLint);
    // A lint has no status but that of its step, whose summary then shows the findings and not the table.
    return { ...all, step: { rows: all.step?.rows } };
  },
});

function printLint(result: Lint): Printout {
  const detail = describeFindings(result);
  return { ...printout(result, () => `${result.stack}: ${detail}`), detail, failed: !result.passed };
}
