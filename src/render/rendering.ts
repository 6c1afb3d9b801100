import type { Context } from '../context/context.ts';
import { ImkaError } from '../input/errors.ts';
import { sameJson } from '../input/json.ts';
import type { DiffSide } from '../plan/diff.ts';
import { BuildReader } from '../stack/build/inputs.ts';
import { conceal, type ShownStack } from '../stack/conceal.ts';
import { snapshotOf } from '../stack/names.ts';
import { idOf, type Stack } from '../stack/stack.ts';
import { loadEngine } from '../templates/load.ts';
import type { Deployment } from './deployment.ts';
import { secretInExports } from './exports.ts';
import { renderView, type StackView } from './one-view.ts';
import type { FrameOptions } from './options.ts';
import { keepDerived, keepNamesSecret, keepSecret } from './public/derived.ts';
import { publicWarning } from './public/findings.ts';
import { publicStackOf, type PublicStack } from './public/stack.ts';
import { renderViews, type Rendered } from './public/views.ts';

export interface Rendering extends StackView {
  /** Present if the front publishes. */
  published?: PublicStack;
}

/** Renders a deployment, and checks all that can be known without a swarm. */
export async function renderStack(deployment: Deployment, options: FrameOptions, context: Context): Promise<Rendering> {
  const { frame, findings, encrypted, secrecy, publicInputs } = deployment;
  const engine = await loadEngine(frame, deployment.stack, options.allow);
  if (options.push && !options.build) throw new ImkaError('--push needs --build', { hint: 'pass both, or neither' });
  const contexts = new BuildReader(frame);
  const views = await encrypted
    .whileOpening(findings.report, (report) =>
      renderViews(secrecy, report, (pass) => renderView(deployment, options, engine, pass, contexts)),
    )
    .catch(findings.failWith);
  const { real, shown } = views;
  const exported = JSON.stringify(real.exports);
  const exportsSecret = shown ? !sameJson(real.exports, shown.exports) : context.secrets.scrub(exported) !== exported;
  if (exportsSecret) throw secretInExports(frame);

  const stack = real === shown ? real.stack : concealed(views, deployment, context);
  if (!secrecy.showSecrets) {
    keepSecret(stack, context.secrets);
    const buildSecrets = [...real.builds.values()].flatMap(({ secrets }) => [...secrets.values()]);
    for (const data of buildSecrets) keepDerived(data.toString(), '', context.secrets);
  }
  context.secrets.announce();

  const published = publicInputs && publicStackOf(views, frame, publicInputs);
  if (published) findings.publish = (warning) => publicWarning(warning, published);
  return { ...real, stack, published };
}

function concealed(
  { real, shown, placeholdersFit }: Rendered<StackView>,
  { secrecy, findings }: Deployment,
  { secrets }: Context,
): Stack {
  const nothing = { ...real.stack, file: { version: real.stack.file.version, services: {} }, contents: [] };
  const view: ShownStack = {
    stack: shown?.stack ?? nothing,
    placeOf: (path) => (shown ?? real).compose.placeOf(path),
    placeholdersFit,
  };
  if (!secrecy.showSecrets) keepNamesSecret(real.stack, view.stack, secrets);
  return conceal(real.stack, view, findings.report);
}

/** A rendering as one side of a comparison. `key` is for the hashes of secret content. */
export function sideOfRendering({ stack, exports }: Pick<StackView, 'stack' | 'exports'>, key: Buffer): DiffSide {
  const contents = new Map(stack.contents.map((content) => [idOf(content), content]));
  return {
    stack: snapshotOf(stack, key),
    exports,
    dataOf: (object) => contents.get(idOf(object))?.[object.confidential ? 'shownData' : 'data'],
  };
}
