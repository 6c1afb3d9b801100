import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { escapePrinted, loadWhatIsSound, putBack, type Compose } from '../compose/index.ts';
import { reportWarnings } from '../context/warnings.ts';
import type { Frame } from '../frame/frame.ts';
import type { Environment } from '../input/environment.ts';
import { ImkaError, type Report } from '../input/errors.ts';
import { Errors, mapAll } from '../input/gather.ts';
import type { JsonObject } from '../input/json.ts';
import { formatBytes, limits } from '../input/limits.ts';
import type { Text } from '../input/source.ts';
import { namesOnSharedNetworks } from '../plan/short-names.ts';
import { traefikWarnings } from '../plan/traefik.ts';
import { withBuilds, type Builds } from '../stack/build/builds.ts';
import type { BuildReader } from '../stack/build/inputs.ts';
import { checkStack } from '../stack/check.ts';
import { collectContents } from '../stack/contents.ts';
import { withHostNames } from '../stack/host-names.ts';
import type { Stack } from '../stack/stack.ts';
import type { RenderOptions, TemplateEngine } from '../templates/engine.ts';
import { FrameTemplates } from '../templates/files.ts';
import type { Deployment } from './deployment.ts';
import { checkComposeSettings } from './environment/compose-settings.ts';
import { withEnvFiles } from './environment/env-files.ts';
import { renderExports } from './exports.ts';
import type { FrameOptions } from './options.ts';
import { publicComposeFiles, publicFiles } from './public/files.ts';
import { inView, type Pass, type View } from './public/views.ts';
import { checkForCiphertext } from './sops/ciphertext.ts';
import { decryptingFiles } from './sops/decrypting-files.ts';

export interface StackView {
  stack: Stack;
  exports: JsonObject;
  compose: Compose;
  /** The public view has none, since it reads no context. */
  builds: Builds;
}

/** Turns one view of a deployment's values, variables and files into a stack. */
export function renderView(
  whole: Deployment,
  options: FrameOptions,
  engine: TemplateEngine,
  pass: Pass,
  contexts: BuildReader,
): StackView {
  const { report } = pass;
  const { deployment, reader } = withFilesOf(whole, pass.view);
  const { frame, publicInputs } = deployment;
  checkValuesAreUsed(whole.frame, options, report);
  const { environment, fromDotEnv } = withEnvFiles(deployment, options, pass);
  const render = rendererOf(deployment, environment, engine, pass);

  const escape = escapePrinted(report);
  const files = mapAll(frame.templates, ({ path, place }) => {
    const source = reader.readSource(path, place);
    const rendered = frame.kind === 'frame' || path.endsWith('.j2');
    return {
      text: rendered ? render(source, { escape, swarmPlaceholders: true }) : source,
      folder: frame.folder,
      rendered,
    };
  });
  checkComposeSettings(whole, options, environment, report);
  const { profiles = [] } = options;
  const input = {
    files,
    merge: frame.kind,
    reader,
    environment,
    fromDotEnv,
    profiles: publicInputs?.profiles(profiles, whole.environment.shown) ?? profiles,
    convertBinds: options.convertBinds,
    build: options.build,
    dropLoopbackPorts: options.dropLoopbackPorts,
    isUnknown: pass.isUnknown,
    report,
  };
  const sources = { stack: deployment.stack, folder: frame.folder, files: frame.files, environment, report };
  const building = {
    reader: pass.view === 'public' ? undefined : contexts,
    files: whole.frame.files,
    isFenced: !frame.trusted && !options.allow?.includes('outside-path'),
    push: options.push,
    report,
  };
  const { stack, compose, builds } = Errors.gather((errors) => {
    const compose = loadWhatIsSound(input, errors);
    const collected = collectContents(compose, { ...sources, errors, render: (template) => render(template).text });
    const { stack, builds } = withBuilds(collected, compose, { ...building, errors });
    checkStack(stack, compose, errors);
    if (compose.unfollowed) errors.forget();
    return { stack: withHostNames(stack, compose, report), compose, builds };
  });

  checkServices({ stack, compose }, deployment, report);
  const file = putBack(stack.file, compose.unknown ?? []);
  const exports = { ...(compose.url ? { url: compose.url } : {}), ...renderExports(frame, render) };
  return { stack: { ...stack, file }, compose, builds, exports };
}

/** The deployment with the files of a view, and the `reader` of its Compose files. Only the public one keeps `publicInputs`. */
function withFilesOf(whole: Deployment, view: View) {
  const { frame, encrypted, publicInputs } = whole;
  const decrypting = decryptingFiles(frame, encrypted, view);
  if (view !== 'public' || !publicInputs)
    return {
      deployment: { ...whole, frame: { ...frame, files: decrypting }, publicInputs: undefined },
      reader: decrypting,
    };

  const files = publicFiles(decrypting, publicInputs);
  const deployment = { ...whole, frame: { ...publicInputs.frame(frame), files } };
  return { deployment, reader: publicComposeFiles(files, frame.files, publicInputs) };
}

function rendererOf(
  { frame, values, publicInputs }: Deployment,
  environment: Environment,
  engine: TemplateEngine,
  pass: Pass,
) {
  const { view, report, standIn } = pass;
  const host = {
    get environment() {
      if (publicInputs) publicInputs.mayMislead = true;
      return environment;
    },
    exists: (path: string) => existsSync(resolve(frame.folder, path)),
  };
  const files = new FrameTemplates(frame, 'templates');
  const settings = { report, standIn, files, host: frame.trusted ? host : undefined, strict: frame.strict };
  let size = 0;
  return (template: Text, extra?: Partial<RenderOptions>) => {
    const text = engine(template, inView(values, view), { ...settings, keepFinalNewline: true, ...extra });
    size += text.text.length;
    if (size <= limits.renderedBytes) return text;
    const message = `the frame renders to more than the limit of ${formatBytes(limits.renderedBytes)}`;
    throw new ImkaError(message, { place: template.placeOf(0), hint: 'put large files in the image or in a volume' });
  };
}

function checkServices(
  { stack, compose }: Pick<StackView, 'stack' | 'compose'>,
  { frame, hasSwarm }: Deployment,
  report: Report,
): void {
  if (compose.unfollowed) {
    const message =
      'this path holds a secret value that is not at hand, so the stack is shown and checked only in part';
    const hint = 'give the key, or leave the path unencrypted';
    report({ rule: 'missing-content', message, place: compose.unfollowed, hint, passesStrict: true });
  } else if (Object.keys(stack.file.services).length === 0) {
    const hint = 'deploying it would remove every service; "imka down" is the way to do that';
    report({ rule: 'empty-stack', message: 'the stack has no services', place: { file: frame.address }, hint });
  }
  checkForCiphertext(stack, compose, report);
  reportWarnings(traefikWarnings(stack), compose, { report });
  // With a swarm at hand, the other stacks can be asked for their names.
  if (!hasSwarm) reportWarnings(namesOnSharedNetworks(stack), compose, { report });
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
