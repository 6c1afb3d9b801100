import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { temporaryFolder } from '../../src/system/temporary.ts';
import { TestRepository, type Files } from '../rig/git.ts';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const scratch = temporaryFolder();

export const removeScratch = scratch.remove;

/** A new folder that holds these files. Its path has a space and a non-ASCII letter, as users' paths do. */
export function folderWith(files: Files = {}): string {
  // Unit tests share this module, so an earlier file may have removed the scratch folder.
  mkdirSync(scratch.path, { recursive: true, mode: 0o700 });
  const dir = mkdtempSync(join(scratch.path, 'wörk space-'));
  write(dir, files);
  return dir;
}

export function write(dir: string, files: Files): void {
  new TestRepository(dir).write(files);
}

/** The files of a frame called `name`, under `prefix`. */
export function frameFiles(
  template: string,
  more: Files = {},
  { name = 'shop', prefix = '', manifest = '' } = {},
): Files {
  const files = {
    'frame.yml': `name: ${name}\ncompose_templates: [stack.yml.j2]\n${manifest}`,
    'stack.yml.j2': template,
    ...more,
  };
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [prefix + path, content]));
}

export interface Options {
  cwd?: string;
  env?: Record<string, string>;
  input?: string;
}

export interface Ending {
  code: number | null;
  stdout: string;
  stderr: string;
  /** Both streams. */
  output: string;
}

export interface Running extends Promise<Ending> {
  /** Resolves once the output so far matches. */
  printed(pattern: RegExp): Promise<RegExpExecArray>;
  kill(signal: NodeJS.Signals): void;
}

const home = folderWith();

export function start(program: string, args: string[], { cwd = home, env, input }: Options = {}): Running {
  // Without a host of its own, nothing here may fall back on the machine's Docker engine.
  const base = {
    PATH: process.env.PATH,
    HOME: home,
    TMPDIR: scratch.path,
    DOCKER_HOST: `unix://${scratch.path}/no-engine`,
  };
  const child = spawn(program, args, { cwd, env: { ...base, ...env } });
  child.stdin.on('error', () => {}).end(input);
  const seen = { stdout: '', stderr: '', output: '' };
  const listeners = new Set<() => void>();
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      seen[name] += text;
      seen.output += text;
      listeners.forEach((listener) => listener());
    });
  }
  const ending = new Promise<Ending>((resolve, reject) =>
    child.on('error', reject).on('close', (code) => resolve({ code, ...seen })),
  );
  const printed = (pattern: RegExp) =>
    new Promise<RegExpExecArray>((resolve, reject) => {
      const check = () => pattern.test(seen.output) && resolve(pattern.exec(seen.output));
      listeners.add(check);
      check();
      void ending.then(() => reject(new Error(`it ended without printing ${pattern}:\n${seen.output}`)));
    });
  return Object.assign(ending, { printed, kill: (signal: NodeJS.Signals) => void child.kill(signal) });
}

export const cli = join(root, 'dist/cli/index.js');

/** Runs the built command. */
export function imka(args: string[], options?: Options): Running {
  return start(process.execPath, [cli, ...args], options);
}

/** The standard output of a run that must succeed. */
export async function ok(running: Promise<Ending>): Promise<string> {
  const { code, stdout, output } = await running;
  if (code !== 0) throw new Error(`exit ${code}:\n${output}`);
  return stdout;
}

/** The output of a run that must fail as a user's mistake does: with exit 1 and no stack trace. */
export async function refused(running: Promise<Ending>): Promise<string> {
  const { code, output } = await running;
  if (code !== 1 || /^\s+at .*:\d+|hit a bug/m.test(output)) throw new Error(`exit ${code}:\n${output}`);
  return output;
}
