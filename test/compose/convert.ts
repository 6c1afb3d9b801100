import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { formatStackFile, loadCompose, type ComposeInput, type StackFile } from '../../src/compose/index.ts';
import { FrameFiles } from '../../src/frame/files.ts';
import { formatPlace, ImkaError, type Finding } from '../../src/input/errors.ts';
import { Source } from '../../src/input/source.ts';

export interface Options extends Partial<
  Pick<ComposeInput, 'merge' | 'environment' | 'fromDotEnv' | 'profiles' | 'convertBinds' | 'dropLoopbackPorts'>
> {
  /** One that the test has prepared itself. */
  folder?: string;
  /** Files to put beside the Compose file. */
  beside?: Record<string, string | Buffer>;
}

export function folderWith(files: Record<string, string | Buffer>): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'imka-compose-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** The rules that are about no key. They are kept apart, since nearly any small file draws one. */
const HABITS = ['one-shot', 'missing-host-path', 'client-address', 'closed-network', 'late-name', 'wider-alias'];

/** The first text is `compose.yml`, and the others are `2.yml` and so on. */
export function convert(
  texts: string | string[],
  { beside, folder = beside ? folderWith(beside) : '/frame', ...options }: Options = {},
) {
  const findings: Finding[] = [];
  const habits: Finding[] = [];
  const compose = loadCompose({
    files: [texts].flat().map((text, index) => ({
      text: new Source(index ? `${index + 1}.yml` : 'compose.yml', text),
      folder,
      rendered: false,
    })),
    merge: 'compose',
    reader: new FrameFiles(folder),
    environment: {},
    profiles: [],
    report: (finding) => (HABITS.includes(finding.rule) ? habits : findings).push(finding),
    ...options,
  });
  return { ...compose, ...compose.file, folder, findings, habits, rules: findings.map(({ rule }) => rule) };
}

/** A file with the one service `web`, whose keys start on line 4. */
export function web(keys: string, rest = ''): string {
  return `services:\n  web:\n    image: app\n${keys.replace(/^/gm, '    ')}\n${rest}`;
}

/** What becomes of these keys of a service. */
export function translate(keys: string, rest = '', options: Options = {}) {
  const result = convert(web(keys, rest), options);
  const entries = Object.entries(result.services.web ?? {}).filter(([key]) => key !== 'image');
  return { ...result, keys: Object.fromEntries(entries) };
}

/** The error as `place: message / hint`. */
export function refusalOf(work: () => unknown): string {
  try {
    work();
  } catch (error) {
    if (!(error instanceof ImkaError)) throw error;
    return `${error.place ? formatPlace(error.place) : ''}: ${error.message} / ${error.hint}`;
  }
  throw new Error('nothing was refused');
}

export function readWithPyYaml<T>(yaml: string | Buffer, loader: 'SafeLoader' | 'BaseLoader' = 'SafeLoader'): T {
  const program = `import json, sys, yaml; json.dump(yaml.load(sys.stdin.buffer, yaml.${loader}), sys.stdout)`;
  return JSON.parse(execFileSync('/usr/bin/python3', ['-c', program], { input: yaml }).toString()) as T;
}

/** What Docker's client reads from our output, as it prints it. */
export function stackConfig(file: StackFile): string {
  const options = { input: formatStackFile(file), env: { PATH: process.env.PATH } };
  return execFileSync('docker', ['stack', 'config', '-c', '-'], options).toString();
}

export function dockerReads(file: StackFile): StackFile {
  return parse(stackConfig(file)) as StackFile;
}
