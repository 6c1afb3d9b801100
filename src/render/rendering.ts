import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { escapePrinted, loadWhatIsSound, type Compose } from '../compose/index.ts';
import type { Context } from '../context/context.ts';
import { reportWarnings } from '../context/warnings.ts';
import type { Frame } from '../frame/frame.ts';
import { ImkaError, type Report } from '../input/errors.ts';
import { Errors, mapAll } from '../input/gather.ts';
import { sameJson } from '../input/json.ts';
import { formatBytes, limits } from '../input/limits.ts';
import type { Text } from '../input/source.ts';
import type { DiffSide } from '../plan/diff.ts';
import { namesOnSharedNetworks } from '../plan/short-names.ts';
import { checkStack } from '../stack/check.ts';
import { conceal } from '../stack/conceal.ts';
import { collectContents } from '../stack/contents.ts';
import { withHostNames } from '../stack/host-names.ts';
import { snapshotOf } from '../stack/names.ts';
import { idOf, type Stack } from '../stack/stack.ts';
import type { RenderOptions, TemplateEngine } from '../templates/engine.ts';
import { FrameTemplates } from '../templates/files.ts';
import { loadEngine } from '../templates/load.ts';
import type { Deployment } from './deployment.ts';
import { checkComposeSettings } from './environment/compose-settings.ts';
import { withEnvFiles } from './environment/env-files.ts';
import { renderExports, secretInExports } from './exports.ts';
import type { FrameOptions } from './options.ts';
import { keepSecret } from './public/derived.ts';
import type { RenderContext, StackWithExports } from './public/publication.ts';
import { renderTwins, STAND_IN, type Pass } from './public/twins.ts';
import { renderWatched } from './public/watched.ts';
import { checkForCiphertext } from './sops/ciphertext.ts';
import { decryptingFiles } from './sops/decrypting-files.ts';

export interface Rendering extends StackWithExports {
  compose: Compose;
  /** The stack as it may be published, if the front publishes. */
  publicStack?: Stack;
}

/** Renders a deployment, and checks all that can be known without a swarm. */
export async function renderStack(
  deployment: Deployment,
  options: FrameOptions,
  context: RenderContext,
): Promise<Rendering> {
  const engine = await loadEngine(deployment.frame, deployment.stack, options.allow);
  const render = () => renderBothSides(deployment, options, engine, context);
  if (!context.publication) return render();
  const renderAgain = (changed: Deployment, pass: Pass) => renderSide(changed, options, engine, pass);
  return renderWatched(context.publication, deployment, renderAgain, render);
}

async function renderBothSides(
  deployment: Deployment,
  options: FrameOptions,
  engine: TemplateEngine,
  context: Context,
): Promise<Rendering> {
  const { frame, findings } = deployment;
  checkValuesAreUsed(frame, options, findings.report);
  const renderPass = (pass: Pass) => renderSide(deployment, options, engine, pass);
  const { real, shown } = await deployment.encrypted.whileOpening(findings.report, (report) =>
    renderTwins(deployment.secrecy, report, renderPass, hideAll),
  );
  if (!sameJson(real.exports, shown.exports)) throw secretInExports(frame);
  const stack = real === shown ? real.stack : conceal(real.stack, shown.stack, shown.compose, findings.report);
  checkForCiphertext(stack, real.compose, findings.report);
  // With a swarm at hand, the other stacks can be asked for their names.
  if (!deployment.hasSwarm) reportWarnings(namesOnSharedNetworks(stack), real.compose, findings);
  keepSecret(stack, context.secrets);
  return { ...real, stack };
}

function checkValuesAreUsed(frame: Frame, { values = [], sets = [], listing }: FrameOptions, report: Report): void {
  if (frame.kind === 'frame' || frame.templates.some(({ path }) => path.endsWith('.j2'))) return;
  // A file that was given for a whole imka.yml may be meant for the other stacks.
  const ownFiles = values.filter((address) => !listing?.keyedFiles.includes(address));
  if (sets.length === 0 && ownFiles.length === 0) return;
  report({
    rule: 'unused-values',
    message: 'the values do not reach this file',
    place: { file: frame.address },
    hint: 'a Compose file is a template only if its name ends in .j2; or use ${VAR}',
  });
}

/** A rendering as one side of a comparison. `key` is for the hashes of secret content. */
export function sideOfRendering({ stack, exports }: StackWithExports, key: Buffer): DiffSide {
  const contents = new Map(stack.contents.map((content) => [idOf(content), content]));
  return {
    stack: snapshotOf(stack, key),
    exports,
    dataOf: (object) => contents.get(idOf(object))?.[object.confidential ? 'shownData' : 'data'],
  };
}

function renderSide(deployment: Deployment, options: FrameOptions, engine: TemplateEngine, pass: Pass): Rendering {
  const { side, report, standIn } = pass;
  const frame = { ...deployment.frame, files: decryptingFiles(deployment.frame, deployment.encrypted, pass) };
  const { environment, fromDotEnv } = withEnvFiles({ ...deployment, frame }, options, pass);
  const host = frame.trusted
    ? { environment, exists: (path: string) => existsSync(resolve(frame.folder, path)) }
    : undefined;
  const templateFiles = new FrameTemplates(frame, 'templates');
  let size = 0;
  const render = (template: Text, extra?: Partial<RenderOptions>) => {
    const text = engine(template, deployment.values[side], {
      report,
      standIn,
      host,
      files: templateFiles,
      strict: frame.strict,
      keepFinalNewline: true,
      ...extra,
    });
    size += text.text.length;
    if (size <= limits.renderedBytes) return text;
    const message = `the frame renders to more than the limit of ${formatBytes(limits.renderedBytes)}`;
    throw new ImkaError(message, { place: template.placeOf(0), hint: 'put large files in the image or in a volume' });
  };

  const escape = escapePrinted(report);
  const files = mapAll(frame.templates, ({ path, place }) => {
    const source = frame.files.readSource(path, place);
    const rendered = frame.kind === 'frame' || path.endsWith('.j2');
    return {
      text: rendered ? render(source, { escape, swarmPlaceholders: true }) : source,
      folder: frame.folder,
      rendered,
    };
  });
  checkComposeSettings(deployment, options, environment, report);
  const input = {
    files,
    merge: frame.kind,
    reader: frame.files,
    environment,
    fromDotEnv,
    profiles: options.profiles ?? [],
    convertBinds: options.convertBinds,
    dropLoopbackPorts: 'dropLoopbackPorts' in options && options.dropLoopbackPorts === true,
    report,
  };
  const sources = { stack: deployment.stack, folder: frame.folder, files: frame.files, environment, report };
  const { stack, compose } = Errors.gather((errors) => {
    const compose = loadWhatIsSound(input, errors);
    const stack = collectContents(compose, { ...sources, errors, render: (template) => render(template).text });
    checkStack(stack, compose, errors);
    return { stack: withHostNames(stack, compose, report), compose };
  });
  if (Object.keys(stack.file.services).length === 0) {
    const hint = 'deploying it would remove every service; "imka down" is the way to do that';
    report({ rule: 'empty-stack', message: 'the stack has no services', place: { file: frame.address }, hint });
  }
  return { stack, compose, exports: renderExports(frame, render) };
}

/** For a stack in which a secret value stands where text cannot, such as a port: then only the services' names show. */
function hideAll(real: Rendering): Rendering {
  const services = Object.fromEntries(Object.keys(real.stack.file.services).map((name) => [name, { image: STAND_IN }]));
  const contents = real.stack.contents.map((content) => ({ ...content, data: Buffer.from(STAND_IN) }));
  return { ...real, stack: { ...real.stack, file: { version: real.stack.file.version, services }, contents } };
}
