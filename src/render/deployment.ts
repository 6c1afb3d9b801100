import { gitAccessOf, type Context } from '../context/context.ts';
import { Findings } from '../context/findings.ts';
import { openFrame, usualStackName, type Frame } from '../frame/frame.ts';
import { currentWorkspace, type Workspace } from '../frame/workspace.ts';
import type { Environment } from '../input/environment.ts';
import { ImkaError, type Report } from '../input/errors.ts';
import { checkStackName } from '../stack/check.ts';
import { originOf, type ValueMap } from '../values/model.ts';
import { frameEnvironment, shownEnvironment } from './environment/environment.ts';
import { Hooks } from './hooks.ts';
import { refuseImkaYml } from './imka-yml/detect.ts';
import type { FrameOptions } from './options.ts';
import { PublicInputs, reading } from './public/inputs.ts';
import type { Secrecy, Views } from './public/views.ts';
import { EncryptedFiles, type KeyNeed } from './sops/encrypted.ts';
import type { ExportsOf } from './values/imports.ts';
import { Sources } from './values/sources.ts';
import { loadValues } from './values/values.ts';

/** A frame with its values. */
export interface Deployment {
  stack: string;
  frame: Frame;
  values: Views<ValueMap>;
  environment: Views<Environment>;
  secrecy: Secrecy;
  hooks: Hooks;
  sources: Sources;
  encrypted: EncryptedFiles;
  findings: Findings;
  hasSwarm: boolean;
  /** Present if the front publishes. */
  publicInputs?: PublicInputs;
}

/** How verbs differ in loading a frame. */
export interface Loading {
  /** The verb is connected to a swarm. Without one, secret values may be missing. */
  hasSwarm?: boolean;
  /** Without it, imports are left out. */
  exportsOf?: ExportsOf;
  workspace?: Workspace;
  /** The rules that are errors even without `--strict`. */
  stopping?: string[];
  showSecrets?: boolean;
  nameOnly?: boolean;
  /** Another stack imports from this one, so secret values may be missing and the schema is left out. */
  exportsOnly?: boolean;
  /** The other side of a diff, which may be encrypted for a key that has since been replaced. */
  isBase?: boolean;
}

export async function withDeployment<T>(
  options: FrameOptions,
  context: Context,
  loading: Loading,
  work: (deployment: Deployment) => Promise<T> | T,
): Promise<T> {
  const deployment = await openDeployment(options, context, loading);
  try {
    return await work(deployment);
  } finally {
    deployment.frame.dispose?.();
  }
}

/** The caller disposes of its frame. */
export async function openDeployment(options: FrameOptions, context: Context, loading: Loading): Promise<Deployment> {
  refuseImkaYml(options.frame);
  const workspace = loading.workspace ?? currentWorkspace(context.untrustedRoot);
  const findings = new Findings({ ...options, stopping: loading.stopping }, context.reporter);
  const publicInputs = context.publishes ? new PublicInputs(options, context.environment) : undefined;
  const report: Report = (finding) => findings.report(publicInputs?.inFile(finding, workspace.shownFrom) ?? finding);
  const frame = await openFrame(options, workspace, gitAccessOf(context), report).catch((error: unknown) => {
    publicInputs?.markError(error, workspace.shownFrom);
    throw error;
  });
  if (publicInputs) publicInputs.frameFolder = frame.folder;
  try {
    frame.listedIn = options.listing?.listedIn;
    return await loadDeployment({ frame, workspace, findings, publicInputs }, options, context, loading);
  } catch (error) {
    frame.dispose?.();
    throw error;
  }
}

async function loadDeployment(
  { workspace, ...opened }: Pick<Deployment, 'frame' | 'findings' | 'publicInputs'> & { workspace: Workspace },
  options: FrameOptions,
  context: Context,
  loading: Loading,
): Promise<Deployment> {
  const { hasSwarm = false, exportsOf, showSecrets, nameOnly, exportsOnly } = loading;
  const { frame, findings, publicInputs } = opened;
  const { report } = findings;
  const isFork = Boolean(workspace.untrustedRoot);
  const usualName = options.listing?.stack ?? usualStackName(frame, options.deployment);
  context.reporter.found?.({ stack: usualName, commit: frame.commit });

  const encrypted = new EncryptedFiles(options, keyNeedOf(loading), context);
  const sources = new Sources(options, workspace, context, encrypted, publicInputs);
  const { layers: secret, variables, missing } = await sources.secretLayers(!needsSecretValues(loading));
  const ofOtherStacks = options.listing?.secretVariables.filter((name) => context.environment[name]) ?? [];
  const secretVariables = [...variables, ...ofOtherStacks];
  const secrecy = encrypted.extend({
    hasSecrets: secret.length + secretVariables.length > 0,
    missing,
    showSecrets,
    publishes: context.publishes,
  });

  const real = isFork ? {} : frameEnvironment(context.environment, context.git.tokens, context.ageKey);
  const shown = shownEnvironment(real, secretVariables, context.secrets);
  const environment = { real, shown, public: publicInputs?.environment(shown, secretVariables) };
  const hooks = reading(
    publicInputs,
    () => new Hooks(frame, options, { PATH: context.environment.PATH ?? '', ...real }, context, report),
    workspace.shownFrom,
  );
  const request = { frame, usualName, hooks, sources, encrypted, secret, secrecy, report, publicInputs };
  const values = await loadValues({ ...request, hasSwarm, exportsOf, nameOnly, exportsOnly }, options, context);

  const stack = stackNameOf(frame, usualName, values, options.listing !== undefined);
  if (isFork && (hasSwarm || nameOnly)) checkNameOfFork(stack, options.deployment);
  context.reporter.found?.({ stack, commit: frame.commit });
  return { ...opened, stack, values, environment, secrecy, hooks, sources, encrypted, hasSwarm };
}

function needsSecretValues({ hasSwarm, showSecrets, nameOnly, exportsOnly }: Loading): boolean {
  if (nameOnly || exportsOnly) return false;
  return Boolean(hasSwarm || showSecrets);
}

function checkNameOfFork(stack: string, deployment: string): void {
  if (stack === deployment || stack.endsWith(`-${deployment}`)) return;
  throw new ImkaError(`a fork's frame may not choose the stack "${stack}"`, {
    hint: `its name must end in -${deployment}`,
  });
}

function keyNeedOf({ hasSwarm, showSecrets, nameOnly, exportsOnly, isBase }: Loading): KeyNeed {
  if (nameOnly || exportsOnly || isBase) return 'unimportant';
  return hasSwarm || showSecrets ? 'required' : 'optional';
}

function stackNameOf(frame: Frame, usualName: string, { real, shown }: Views<ValueMap>, isListed: boolean): string {
  const key = 'deployment_fullname';
  const name = frame.kind === 'compose' ? usualName : shown.get(key);
  const place = originOf(shown, key)?.place();
  if (typeof name !== 'string' || (frame.kind === 'frame' && name !== real.get(key))) {
    throw new ImkaError(`${key}: names the stack, so it must be text that holds no secret value`, { place });
  }
  if (isListed && name !== usualName) {
    const hint = `in imka.yml, an entry names its stack: give it "name: ${name}"`;
    throw new ImkaError(`${key}: would make this the stack "${name}"`, { place, hint });
  }
  checkStackName(name, place?.file === 'predefined' ? undefined : place);
  return name;
}
