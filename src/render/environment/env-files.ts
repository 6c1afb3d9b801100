import { join } from 'node:path';
import { ANY_VARIABLE, parseEnvFile } from '../../compose/index.ts';
import type { Frame } from '../../frame/frame.ts';
import type { Environment } from '../../input/environment.ts';
import { Source } from '../../input/source.ts';
import type { Deployment } from '../deployment.ts';
import type { FrameOptions } from '../options.ts';
import { publicVariables } from '../public/files.ts';
import { HIDDEN } from '../public/placeholders.ts';
import { inView, noPublicView, type Pass, type View } from '../public/views.ts';
import { readEnvFile } from '../sops/decrypting-files.ts';
import { LockedEnv } from '../sops/env.ts';

interface Variables {
  environment: Environment;
  /** The names that only `.env` sets. */
  fromDotEnv: string[];
}

/** As in Compose, the process's own variables win over those from files. */
export function withEnvFiles(deployment: Deployment, { envFiles = [] }: FrameOptions, pass: Pass): Variables {
  const { view, report } = pass;
  const { frame, stack } = deployment;
  const environment = inView(deployment.environment, view);
  const given = envFiles.flatMap((path) => readGiven(path, deployment, view) ?? []);
  let fromFiles: Environment = { COMPOSE_PROJECT_NAME: stack };
  const fromDotEnv = new Set<string>();
  for (const source of [...dotEnvOf(frame), ...given]) {
    const variables = parseEnvFile(source, { ...fromFiles, ...environment }, report);
    fromFiles = {
      ...fromFiles,
      ...variables,
      ...(source instanceof LockedEnv && { [ANY_VARIABLE]: source.placeholder }),
    };
    for (const name of Object.keys(variables)) {
      if (given.includes(source) || Object.hasOwn(environment, name)) fromDotEnv.delete(name);
      else fromDotEnv.add(name);
    }
  }
  return { environment: { ...fromFiles, ...environment }, fromDotEnv: [...fromDotEnv] };
}

function readGiven(path: string, { sources, encrypted, publicInputs }: Deployment, view: View): Source | undefined {
  if (view !== 'public' || !publicInputs) {
    const file = sources.readLocal(path);
    return file && readEnvFile(file, encrypted, view);
  }
  try {
    const file = sources.readLocal(path);
    if (!file) return undefined;
    const source = readEnvFile(file, encrypted, view);
    const version = publicInputs.versionOf(file.path, file.bytes);
    if (version !== file.bytes)
      return new Source(version ? file.name : HIDDEN, publicVariables(source.text, version, publicInputs));
    publicInputs.publicNames.add(file.name);
    return source;
  } catch {
    // The error quotes the path, and a wrong one may be any text: often it is the content that the file should have.
    return noPublicView();
  }
}

function dotEnvOf({ kind, folder, files }: Frame): Source[] {
  const path = join(folder, '.env');
  return kind === 'compose' && files.kindOf(path) === 'file' ? [files.readEnvFile(path)] : [];
}
