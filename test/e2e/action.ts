import { join } from 'node:path';
import type { TestGitHub } from '../rig/github.ts';
import { node24 } from '../rig/prerequisites.ts';
import { prepareRunner, type Job } from '../rig/runner.ts';
import { root, start } from './imka.ts';

/** To compile the bundle takes a tenth of a short run. */
const NODE_COMPILE_CACHE = join(root, 'node_modules/.cache/imka/compiled');

/** Starts the built Action under Node 24, as a runner does. */
export async function startAction(github: TestGitHub, job: Job, env: Record<string, string> = {}) {
  const runner = prepareRunner(github, job);
  const options = {
    cwd: runner.environment.GITHUB_WORKSPACE,
    env: { ...runner.environment, NODE_COMPILE_CACHE, ...env },
  };
  const node = await node24();
  const post = () => {
    const state = Object.fromEntries(Object.entries(runner.state()).map(([name, value]) => [`STATE_${name}`, value]));
    return start(node, [join(root, 'dist/post/index.js')], { ...options, env: { ...options.env, ...state } });
  };
  return { runner, post, running: start(node, [join(root, 'dist/index.js')], options) };
}

export async function action(github: TestGitHub, job: Job, env?: Record<string, string>) {
  const { runner, running } = await startAction(github, job, env);
  const ending = await running;
  // The runner consumes these lines, and never shows them.
  const log = ending.output.replace(/^::add-mask::.*\n/gm, '');
  return { ...ending, log, outputs: runner.outputs(), state: runner.state(), summary: runner.summary() };
}

/** The workflow commands that a runner would obey in this output. */
export function obeyedCommands(output: string): string[] {
  const obeyed: string[] = [];
  let stop: string | undefined;
  for (const line of output.split(/\r\n|[\r\n]/)) {
    const [, name, data] = /^\s*::([^\s:]+)[^:]*::(.*)/.exec(line) ?? /##\[([^\s\]]+)[^\]]*\](.*)/.exec(line) ?? [];
    if (stop !== undefined) stop = name === stop ? undefined : stop;
    else if (name === 'stop-commands') stop = data;
    else if (name) obeyed.push(line.trim());
  }
  return obeyed;
}

/** All that has left the runner unmasked: the comments, and the names and texts of the artifacts' files. */
export function published({ comments, storage }: TestGitHub): string[] {
  const files = storage.artifacts.flatMap((artifact) => Object.entries(storage.filesOf(artifact)).flat());
  return [...comments.all.map(({ body }) => body), ...files.map(String)];
}
