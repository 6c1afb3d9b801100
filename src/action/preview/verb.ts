import { apply } from '../../commands/apply.ts';
import { frameAndDeployment } from '../../commands/arguments.ts';
import { defineVerb } from '../../commands/verb.ts';
import { defaults } from '../../input/defaults.ts';
import { count } from '../../options/kinds.ts';
import { defineOption } from '../../options/option.ts';
import type { StepContext, StepVerb } from '../context.ts';

const previewLimit = defineOption({
  key: 'previewLimit',
  kind: count,
  help: 'how many previews of this repository and frame may run at once',
  byDefault: defaults.previewLimit,
  group: 'Deploy',
});

export const preview: StepVerb = {
  ...defineVerb({
    summary: 'give a pull request a deployment of its own, until it closes',
    arguments: [frameAndDeployment],
    options: [...apply.options, previewLimit],
    run: async (options, context: StepContext) => (await import('./preview.ts')).preview(options, context),
    report: async (result) => (await import('./report.ts')).printPreview(result),
  }),
  reasonToSkip: ({ untrusted }) => (untrusted ? 'A pull request from a fork gets no preview.' : undefined),
};
