import type { Environment } from '../../input/environment.ts';
import { ImkaError } from '../../input/errors.ts';

export type Setting = readonly [key: string, value: string];

/** Git ran and failed. The message is its standard error. */
export class GitFailure extends Error {
  /** The first line that says what is wrong. */
  get reason(): string {
    const noise = /^(warning|hint):|^(remote: )?(\w+ (objects|deltas):|Total \d)|^From |^ |^@/i;
    const lines = this.message.split(/[\r\n]+/).filter((line) => line !== '' && !noise.test(line));
    // An SSH server may greet with a banner before it says anything of use.
    const line = lines.find((line) => /^(ssh: |(fatal|error): (?!Could not read from remote))/i.test(line)) ?? lines[0];
    return (line ?? 'git gave no reason').replace(/^(fatal|error): /i, '').trim();
  }
}

const silenceSeconds = 60;

/** Set when imka runs in a git hook, where they would point every command at that hook's repository. */
const repositoryVariables =
  /^GIT_(DIR|COMMON_DIR|WORK_TREE|INDEX_FILE|PREFIX|NAMESPACE|CONFIG|(SHALLOW|GRAFT)_FILE|QUARANTINE_PATH|\w*OBJECT_DIRECTOR\w+)$/;

/** The `git` program, with a folder, variables and settings. */
export class Git {
  private constructor(
    private readonly folder: string,
    readonly variables: Environment,
  ) {}

  static in(folder: string, environment: Environment): Git {
    const inherited = Object.entries(environment).filter(([name]) => !repositoryVariables.test(name));
    const unattended = { GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'never', LC_ALL: 'C' };
    return new Git(folder, { ...Object.fromEntries(inherited), ...unattended }).with({}, [
      ['core.hooksPath', '/dev/null'],
      ['core.fsmonitor', ''],
      // A collection would drop the objects that only other runs know of.
      ['gc.auto', '0'],
      ['maintenance.auto', 'false'],
      ['fetch.writeCommitGraph', 'false'],
    ]);
  }

  /** Settings travel in the environment, which other users cannot read as they can arguments. */
  with(variables: Environment, settings: readonly Setting[] = []): Git {
    const all = { ...this.variables, ...variables };
    let count = Number(all.GIT_CONFIG_COUNT) || 0;
    for (const [key, value] of settings) {
      all[`GIT_CONFIG_KEY_${count}`] = key;
      all[`GIT_CONFIG_VALUE_${count++}`] = value;
    }
    return new Git(this.folder, { ...all, GIT_CONFIG_COUNT: String(count) });
  }

  async text(...args: string[]): Promise<string> {
    return (await this.bytes(args)).toString().replace(/\n$/, '');
  }

  /** The commit that a revision names, if it names exactly one. */
  async commitOf(revision: string): Promise<string | undefined> {
    const args = ['cat-file', '--batch-check=%(objectname)'];
    return /^([\da-f]+)\n$/.exec((await this.bytes(args, { input: `${revision}^{commit}\n` })).toString())?.[1];
  }

  async settings(): Promise<Setting[]> {
    const entries = (await this.text('config', '--list', '--null')).split('\0').filter(Boolean);
    return entries.map((entry) => {
      const [key = '', ...value] = entry.split('\n');
      return [key, value.length === 0 ? 'true' : value.join('\n')];
    });
  }

  async bytes(args: string[], { input, remote }: { input?: string; remote?: boolean } = {}): Promise<Buffer> {
    // Most runs never ask git.
    const { GitPluginError, simpleGit } = await import('simple-git');
    let result: { stdOut: Buffer[]; stdErr: Buffer[]; exitCode: number } | undefined;
    const git = simpleGit({
      baseDir: this.folder,
      // Environment and settings are the user's own or imka's. Nothing from a frame gets into them.
      allowEnvironment: Object.keys(this.variables),
      allowConfig: ['*'],
      unsafe: { allowUnsafeConfigEnvCount: true },
      input: () => input,
      // An SSH master may outlive git and hold its pipes open.
      completion: { onClose: true, onExit: remote ? 50 : false },
      timeout: remote ? { block: silenceSeconds * 1000 } : undefined,
      // Left to itself, simple-git decodes the output as text, and takes a silent failure for success.
      errors: (error, finished) => {
        result = { ...finished, stdOut: finished.stdOut.splice(0) };
        return error instanceof GitPluginError ? error : undefined;
      },
    });
    try {
      await git.env(this.variables).raw(args);
    } catch (error) {
      const timedOut = error instanceof GitPluginError && error.plugin === 'timeout';
      throw timedOut ? new GitFailure(`timed out after ${silenceSeconds} s without an answer`) : error;
    }
    if (result?.exitCode === 0) return Buffer.concat(result.stdOut);
    const complaint = Buffer.concat(result?.stdErr ?? []).toString();
    if (complaint.includes('spawn git ENOENT'))
      throw new ImkaError('git is not installed, or not on the PATH', { hint: 'install git 2.31 or later' });
    throw new GitFailure(complaint);
  }
}

/** For a `catch`: a failure of git becomes undefined, and anything else stays an error. */
export function ignoreFailure(error: unknown): undefined {
  if (error instanceof GitFailure) return undefined;
  throw error;
}
