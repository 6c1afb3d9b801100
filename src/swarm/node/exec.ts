import type { Writable } from 'node:stream';
import { hijack } from '../connection/stream.ts';
import type { NodeEngine } from './engine.ts';
import { asOneStream, splitStreams, type Output } from './frames.ts';

/** In the Engine API's words. */
export interface ExecSpec {
  Cmd: string[];
  User?: string;
  Env?: string[];
  AttachStdin?: boolean;
  Tty?: boolean;
  /** Rows and columns. */
  ConsoleSize?: [number, number];
}

/** A process in a container. */
export interface Exec {
  input: Writable;
  /** Throws if the connection breaks. */
  output: AsyncIterable<Output>;
  /** Nothing while it runs. */
  exitCode(): Promise<number | undefined>;
  resize(rows: number, columns: number): Promise<void>;
  /** Hangs up. Docker has no way to end the process itself. */
  close(): void;
}

interface ExecState {
  Running: boolean;
  ExitCode: number | null;
  Pid: number;
}

export async function startExec(
  node: NodeEngine,
  container: string,
  spec: ExecSpec,
  signal: AbortSignal,
): Promise<Exec> {
  signal.throwIfAborted();
  const { engine, transport } = node;
  const { Tty, ConsoleSize } = spec;
  const creating = engine
    .post<{ Id: string }>(`/containers/${container}/exec`, { ...spec, AttachStdout: true, AttachStderr: true })
    .then(({ Id }) => `/exec/${Id}`);
  const start = creating.then((path) => `${path}/start`);
  const connection = await hijack(transport, start, { Tty, ConsoleSize }, signal);
  const path = await creating;
  const inspect = () => engine.get<ExecState>(`${path}/json`);
  return {
    ...connection,
    output: Tty ? asOneStream(connection.output) : withFailureApart(splitStreams(connection.output), inspect),
    async exitCode() {
      const { Running, ExitCode } = await inspect();
      return Running ? undefined : (ExitCode ?? undefined);
    },
    resize: (rows, columns) => engine.post(`${path}/resize?h=${rows}&w=${columns}`, {}),
  };
}

/** The engine says why it cannot start a command on standard output, which may be someone's backup. */
async function* withFailureApart(output: AsyncIterable<Output>, inspect: () => Promise<ExecState>) {
  let isFirst = true;
  for await (const piece of output) {
    const isFailure = isFirst && piece.data.subarray(-2).toString() === '\r\n' && neverRan(await inspect());
    yield isFailure ? ({ stream: 'stderr', data: piece.data } satisfies Output) : piece;
    isFirst = false;
  }
}

function neverRan({ Running, Pid }: ExecState): boolean {
  return !Running && Pid === 0;
}
