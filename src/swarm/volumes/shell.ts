// A helper that runs scripts on a node's volumes.
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { ImkaError } from '../../input/errors.ts';
import type { NodeEngine } from '../node/engine.ts';
import { startExec } from '../node/exec.ts';
import { withHelper, type HelperImage } from '../node/helper.ts';
import type { Swarm } from '../swarm.ts';

/** Everything is mounted below this. */
export const ROOT = '/node';

const NO_TAR = '90';

/**
 * Neither BusyBox nor the engine can read extended attributes or holes, and GNU tar can. Unless the image has one, the
 * node's own runs, from its read-only /usr. The link `node` lets it find each path under the same name.
 */
const FIND_TAR = `
  { ln -sn . node; for folder in bin lib lib64; do ln -sn usr/$folder $folder; done; } 2>/dev/null
  for tar in tar 'chroot ${ROOT} /usr/bin/tar' ''; do
    [ -n "$tar" ] || exit ${NO_TAR}
    case $($tar --version 2>/dev/null) in *GNU*) break ;; esac
  done
  gnu_tar() { $tar "$@"; }`;

const ENDED = /imka: exit (\d+)\n$/;

/** The engine drops output that it has not sent two seconds after a process has ended. So this one waits for imka. */
const WRAPPER = `sh -c "$0" imka "$@"; echo "imka: exit $?" >&2; cat >/dev/null`;
const PRELUDE = `cd ${ROOT}; ${FIND_TAR}; set -eo pipefail\n`;

export interface ShellSpec {
  image: HelperImage;
  /** In the Engine API's words. */
  mounts: object[];
  signal: AbortSignal;
}

export interface Script {
  /** Completes "cannot …". */
  purpose: string;
  /** Names reach it only as arguments. */
  text: string;
  args?: string[];
  input?: AsyncIterable<Buffer>;
}

export function withShell<T>(swarm: Swarm, node: NodeEngine, spec: ShellSpec, work: (shell: Shell) => Promise<T>) {
  const hostConfig = {
    Tmpfs: { [ROOT]: '' },
    Mounts: [{ Type: 'bind', Source: '/usr', Target: `${ROOT}/usr`, ReadOnly: true }, ...spec.mounts],
    // What it takes to read any file, and to give it back its owner, mode and attributes.
    CapAdd: ['CHOWN', 'DAC_OVERRIDE', 'FOWNER', 'FSETID', 'MKNOD', 'SETFCAP', 'SYS_CHROOT'],
    SecurityOpt: ['label=disable'],
  };
  return withHelper(swarm, node, { ...spec, hostConfig }, (container, lost) =>
    work(new Shell(node, container, AbortSignal.any([spec.signal, lost]))),
  );
}

export class Shell {
  constructor(
    readonly node: NodeEngine,
    private readonly container: string,
    private readonly signal: AbortSignal,
  ) {}

  async run(script: Script): Promise<string> {
    return (await text(this.stream(script))).trim();
  }

  /** The script's output, at the pace of its reader. It throws at the end unless the script has succeeded. */
  async *stream({ purpose, text, args = [], input }: Script): AsyncGenerator<Buffer> {
    const badInput = new AbortController();
    const Cmd = ['sh', '-c', WRAPPER, PRELUDE + text, ...args];
    const signal = AbortSignal.any([this.signal, badInput.signal]);
    const exec = await startExec(this.node, this.container, { Cmd, AttachStdin: true }, signal);
    const feeding = input && Readable.from(watched(input, badInput), { objectMode: false });
    // A pipe that takes no more is reported by the side that reads.
    if (feeding) pipeline(feeding, exec.input).catch(() => undefined);

    let said = '';
    // What is still on its way when the script has ended fits a few pipes, and must not wait for the reader.
    const rest: Buffer[] = [];
    try {
      for await (const { stream, data } of exec.output) {
        if (stream === 'stderr') said = said.slice(-4000) + data.toString();
        else if (ENDED.test(said)) rest.push(data);
        else yield data;
        if (stream === 'stdout' || !ENDED.test(said)) continue;
        feeding?.unpipe();
        exec.input.end();
      }
    } finally {
      feeding?.destroy();
      exec.close();
    }
    yield* rest;
    const status = ENDED.exec(said)?.[1];
    if (status !== '0') throw status === NO_TAR ? this.lackOfTar() : this.failure(purpose, said);
  }

  private lackOfTar(): ImkaError {
    return new ImkaError(
      `neither ${this.node.name} nor the helper image has GNU tar, which keeps all that a file has`,
      {
        hint: 'install it on the node as /usr/bin/tar, or name an image that has it with --helper-image',
      },
    );
  }

  private failure(purpose: string, said: string): ImkaError {
    const [reason] = said.replace(ENDED, '').trim().split('\n');
    return new ImkaError(`cannot ${purpose} on ${this.node.name}: ${reason || 'its helper has ended'}`);
  }
}

async function* watched(input: AsyncIterable<Buffer>, failed: AbortController): AsyncGenerator<Buffer> {
  try {
    yield* input;
  } catch (error) {
    failed.abort(error);
  }
}
