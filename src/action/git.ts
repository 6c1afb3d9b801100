import { existsSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { getExecOutput } from '@actions/exec';
import { isWithin, nearestFolder } from '../frame/workspace.ts';
import type { Environment } from '../input/environment.ts';
import { temporaryFolder } from '../system/temporary.ts';

/** What git prints, or nothing if it fails. */
export async function askGit(folder: string, args: string[], environment: Environment): Promise<string | undefined> {
  const options = { cwd: folder, env: environment, silent: true };
  return getExecOutput('git', args, options).then(
    ({ stdout }) => stdout.trim(),
    () => undefined,
  );
}

/** The top folders of the checkouts in the workspace that hold these paths, each before those around it. */
export function checkoutsAround(paths: string[], workspace: string): string[] {
  if (!existsSync(workspace)) return [];
  const found = new Set<string>();
  const top = realpathSync(workspace);
  for (const path of paths) {
    let folder = realpathSync(nearestFolder(resolve(path)));
    for (; isWithin(top, folder); folder = dirname(folder)) {
      if (existsSync(join(folder, '.git'))) found.add(folder);
      if (folder === top) break;
    }
  }
  return [...found];
}

/**
 * The variables that let git read these checkouts though another user owns them, as in every `container:` job. The
 * setting goes into a file, since git before 2.38 ignores it anywhere else.
 */
export function trusting(checkouts: string[], environment: Environment): Environment {
  const isOwn = (path: string) => statSync(path).uid === (process.geteuid?.() ?? 0);
  if (checkouts.every((top) => isOwn(top) && isOwn(join(top, '.git')))) return {};

  const { GIT_CONFIG_GLOBAL, XDG_CONFIG_HOME, HOME = homedir() } = environment;
  const usual = [join(XDG_CONFIG_HOME || join(HOME, '.config'), 'git/config'), join(HOME, '.gitconfig')];
  const quoted = (path: string) => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
  const lines = [
    '[include]',
    ...(GIT_CONFIG_GLOBAL ? [resolve(GIT_CONFIG_GLOBAL)] : usual).map((file) => `path = ${quoted(file)}`),
    '[safe]',
    ...checkouts.map((top) => `directory = ${quoted(top)}`),
  ];
  const file = join(temporaryFolder().path, 'gitconfig');
  writeFileSync(file, `${lines.join('\n')}\n`);
  return { GIT_CONFIG_GLOBAL: file };
}
