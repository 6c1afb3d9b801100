import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import type { Context } from '../../context/context.ts';
import { starterFrame } from '../../frame/starter.ts';
import { starterWorkflow } from '../../frame/workflow.ts';
import { ImkaError, messageOf } from '../../input/errors.ts';
import { frameFromProject } from './from-compose.ts';

export interface InitOptions {
  folder: string;
  from?: string;
  convertBinds?: boolean;
  /** Also write a GitHub workflow for the frame. */
  workflow?: boolean;
}

export interface Init {
  folder: string;
  name: string;
  files: string[];
  /** The one of `files` that is the workflow. */
  workflow?: string;
}

export async function init(options: InitOptions, context: Context): Promise<Init> {
  const { folder, from, convertBinds, workflow: withWorkflow } = options;
  if (convertBinds && !from) {
    throw new ImkaError('--convert-binds needs a Compose file', { hint: 'name one with --from' });
  }
  const name =
    basename(resolve(folder))
      .replace(/[^A-Za-z0-9]+/g, '-')
      .replace(/^-|-$/g, '') || 'app';
  const contents = from ? await frameFromProject({ name, folder, from, convertBinds }, context) : starterFrame(name);
  const workflow = withWorkflow ? await starterWorkflow(name, folder, context.environment) : undefined;
  if (workflow) contents.set(relative(folder, workflow.path), workflow.text);
  const files = [...contents.keys()].map((path) => join(folder, path));
  try {
    const taken = [...files, join(folder, 'frame.yaml')].find((file) => lstatSync(file, { throwIfNoEntry: false }));
    if (taken) throw new ImkaError(`"${taken}" exists, and init overwrites nothing`, { hint: 'choose another folder' });
    for (const [path, data] of contents) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), data);
    }
  } catch (cause) {
    throw cause instanceof ImkaError
      ? cause
      : new ImkaError(`cannot write to "${folder}": ${messageOf(cause)}`, { cause });
  }
  return { folder, name, files, workflow: workflow?.path };
}
