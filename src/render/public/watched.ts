import { ImkaError } from '../../input/errors.ts';
import type { Stack } from '../../stack/stack.ts';
import type { Deployment } from '../deployment.ts';
import type { Publication, Renderable, StackWithExports } from './publication.ts';
import type { Pass } from './twins.ts';

/** Does the rendering, and lets a publication see how it went and render the deployment again. */
export async function renderWatched<T extends StackWithExports>(
  publication: Publication,
  deployment: Deployment,
  renderSide: (deployment: Deployment, pass: Pass) => StackWithExports,
  render: () => Promise<T>,
): Promise<T & { publicStack: Stack }> {
  const { frame, values, environment, hooks, findings } = deployment;
  const subject: Renderable = {
    frame,
    inputs: { values: values.shown, environment: environment.shown },
    hasHooks: hooks.of('pre-values').length + hooks.of('post-values').length > 0,
    valuesFrom: values.from,
    render(inputs, report, standIn) {
      const changed = {
        values: { ...values, shown: inputs.values },
        environment: { ...environment, shown: inputs.environment },
      };
      return renderSide(
        { ...deployment, ...changed },
        { side: 'shown', report, standIn, openEnvFile: inputs.openEnvFile },
      );
    },
    findings: findings.all,
  };
  let rendered: T;
  try {
    rendered = await render();
  } catch (error) {
    if (error instanceof ImkaError) await publication.sawFailure(subject);
    throw error;
  }
  return { ...rendered, publicStack: await publication.sawRendering(subject, rendered) };
}
