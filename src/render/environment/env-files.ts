import { join } from 'node:path';
import { parseEnvFile } from '../../compose/index.ts';
import type { Frame } from '../../frame/frame.ts';
import type { Environment } from '../../input/environment.ts';
import type { Source } from '../../input/source.ts';
import type { Deployment } from '../deployment.ts';
import type { FrameOptions } from '../options.ts';
import type { Pass } from '../public/twins.ts';
import { readEnvFile } from '../sops/decrypting-files.ts';

interface Variables {
  environment: Environment;
  /** The names that only `.env` sets. */
  fromDotEnv: string[];
}

/** As in Compose, the process's own variables win over those from files. */
export function withEnvFiles(deployment: Deployment, { envFiles = [] }: FrameOptions, pass: Pass): Variables {
  const { side, report, openEnvFile = (source) => source } = pass;
  const { frame, sources, encrypted, stack } = deployment;
  const environment = deployment.environment[side];
  const given = envFiles
    .flatMap((path) => sources.readLocal(path) ?? [])
    .map((file) => openEnvFile(readEnvFile(file, encrypted, side), file.path));
  let fromFiles: Environment = { COMPOSE_PROJECT_NAME: stack };
  const fromDotEnv = new Set<string>();
  for (const source of [...dotEnvOf(frame), ...given]) {
    const variables = parseEnvFile(source, { ...fromFiles, ...environment }, report);
    fromFiles = { ...fromFiles, ...variables };
    for (const name of Object.keys(variables)) {
      if (given.includes(source) || Object.hasOwn(environment, name)) fromDotEnv.delete(name);
      else fromDotEnv.add(name);
    }
  }
  return { environment: { ...fromFiles, ...environment }, fromDotEnv: [...fromDotEnv] };
}

function dotEnvOf({ kind, folder, files }: Frame): Source[] {
  const path = join(folder, '.env');
  return kind === 'compose' && files.kindOf(path) === 'file' ? [files.readEnvFile(path)] : [];
}
