import { accessSync, constants } from 'node:fs';
import { basename, join } from 'node:path';
import { formatDuration } from '../input/duration.ts';
import type { Environment } from '../input/environment.ts';
import { codeOf, ImkaError, messageOf, type Report } from '../input/errors.ts';
import { formatBytes, limits } from '../input/limits.ts';
import type { Progress } from '../input/progress.ts';
import { didYouMean } from '../input/suggest.ts';
import { runProgram } from '../system/program.ts';
import type { FrameFiles } from './files.ts';

const events = ['pre-values', 'post-values', 'pre-apply', 'post-apply', 'pre-down', 'post-down'] as const;

export type HookEvent = (typeof events)[number];

export interface Hook {
  event: HookEvent;
  path: string;
  name: string;
  /** Where it runs: the frame's folder. */
  folder: string;
}

export function findHooks(folder: string, files: FrameFiles, report: Report): Hook[] {
  const root = join(folder, 'hooks');
  if (files.kindOf(root) !== 'folder') return [];
  return files.list(root).flatMap((file) => {
    const event = events.find((prefix) => basename(file).startsWith(prefix));
    const path = join(root, file);
    const hint = event ? undefined : didYouMean(/^[^.]*/.exec(basename(file))?.[0] ?? '', events);
    if (hint)
      report({
        rule: 'misnamed-hook',
        message: 'this is no hook, so it never runs',
        place: { file: files.nameOf(path) },
        hint,
      });
    return event ? [{ event, path, name: files.nameOf(path), folder }] : [];
  });
}

/** Finds what would keep a hook from starting while nothing has been changed yet. */
export function checkHook({ path, name }: Hook, files: FrameFiles): void {
  try {
    accessSync(path, constants.X_OK);
  } catch {
    throw new ImkaError('this hook is not executable', {
      place: { file: name },
      hint: 'give it its run bit with "chmod +x" (on Windows, "git update-index --chmod=+x") and commit that',
    });
  }
  const start = files.readBytes(path).toString('latin1', 0, 512);
  const place = { file: name, line: 1 };
  if (/^#![^\n]*\r/.test(start)) {
    throw new ImkaError("this hook's first line ends in CRLF", { place, hint: 'save it with LF line ends' });
  }
  if (/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/.test(start)) {
    throw new ImkaError('this hook starts with a byte-order mark', { place, hint: 'save it as UTF-8 without one' });
  }
}

export interface HookRun {
  /** The values as JSON, for standard input. */
  values: string;
  /** The same without secret values, since every user of the machine can read a program's arguments. */
  shownValues: string;
  environment: Environment;
  timeout: number;
  signal: AbortSignal;
  progress: Progress;
}

/** Linux takes 128 KiB in one argument. */
const LONGEST_ARGUMENT = 100_000;

/** Runs a hook, and returns what it printed if it is a values hook. All its other output goes to the log. */
export async function runHook(hook: Hook, run: HookRun): Promise<Buffer> {
  const { progress, shownValues } = run;
  const place = { file: hook.name };
  const deadline = AbortSignal.timeout(run.timeout);
  const log = (line: string) => progress.output(line);
  progress.info(`Running ${hook.name}`);
  const exit = await runProgram(hook.path, [Buffer.byteLength(shownValues) > LONGEST_ARGUMENT ? '-' : shownValues], {
    environment: run.environment,
    folder: hook.folder,
    input: run.values,
    signal: AbortSignal.any([run.signal, deadline]),
    lines: { stderr: log, stdout: hook.event.endsWith('-values') ? undefined : log },
  }).catch((cause: unknown) => {
    run.signal.throwIfAborted();
    const why = codeOf(cause) === 'ENOENT' ? 'the program in its first line does not exist' : messageOf(cause);
    throw new ImkaError(`this hook cannot start: ${why}`, { place, cause, hint: 'check its "#!" line' });
  });
  run.signal.throwIfAborted();
  if (exit.code === null && deadline.aborted) {
    const message = `this hook was stopped after ${formatDuration(run.timeout)}`;
    throw new ImkaError(message, { place, hint: 'give it longer with --hook-timeout' });
  }
  if (exit.stdout.length > limits.sourceBytes) {
    throw new ImkaError(`this hook printed more than the limit of ${formatBytes(limits.sourceBytes)}`, { place });
  }
  if (exit.code !== 0) {
    const how = exit.code === null ? 'was killed' : `failed with exit code ${exit.code}`;
    throw new ImkaError(`this hook ${how}`, { place, hint: 'see its output above; --no-hooks skips all hooks' });
  }
  return exit.stdout;
}
