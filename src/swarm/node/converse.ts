import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { ImkaError } from '../../input/errors.ts';
import type { NodeEngine } from './engine.ts';
import { startExec, type Exec, type ExecSpec } from './exec.ts';
import type { Output } from './frames.ts';

/** Where a command's input comes from, and where its output goes. */
export interface Streams {
  input?: Readable;
  /** Settles once the piece is written. */
  print(output: Output): Promise<void> | void;
  terminal?: Screen;
}

export interface Screen {
  size(): [rows: number, columns: number];
  /** Passes every key on, until the function that it returns is called. */
  takeOver(onResize: () => void): () => void;
}

/** How far imka reads ahead of whoever reads its output. */
const AHEAD = 2 ** 20;
/** More than all the buffers between a process and imka hold. */
const WHOLE_REST = 32 * 2 ** 20;
const ASK_EVERY = 250;
const ANSWERED_WITHIN = 400;

/** Runs a command in a container with the user's streams, and returns its exit status. */
export async function execute(
  node: NodeEngine,
  container: string,
  spec: Pick<ExecSpec, 'Cmd' | 'User' | 'Env'>,
  streams: Streams,
  signal: AbortSignal,
): Promise<number> {
  const { input, terminal } = streams;
  const attached = { AttachStdin: Boolean(input), Tty: Boolean(terminal), ConsoleSize: terminal?.size() };
  const exec = await startExec(node, container, { ...spec, ...attached }, signal);
  await converse(exec, streams);
  const code = await exec.exitCode();
  if (code !== undefined) return code;
  throw new ImkaError(`the connection to ${node.name} has ended, but the command has not`, {
    hint: 'it goes on without input or output',
  });
}

/** Connects a process to the user's streams until its output has ended. Throws if any of either is lost on the way. */
export async function converse(exec: Exec, streams: Streams): Promise<void> {
  const { input, terminal } = streams;
  // It fails only if the process has ended.
  const resize = () => void (terminal && exec.resize(...terminal.size()).catch(() => undefined));
  const giveBack = terminal?.takeOver(resize);
  try {
    resize();
    // With a terminal, the engine takes the end of the input for a hang-up.
    input?.pipe(exec.input, { end: !terminal });
    await new Promise((resolve, reject) => {
      input?.on('error', reject);
      passOutput(exec, streams, reject).then(resolve, reject);
    });
  } finally {
    giveBack?.();
    input?.unpipe().pause();
    exec.close();
  }
}

/**
 * A slow reader holds up the process, so that memory stays small. But two seconds after a process has ended, the engine
 * drops what it could not send by then and does not say so. So from that moment the rest is read without waiting.
 */
async function passOutput(exec: Exec, streams: Streams, fail: (error: unknown) => void): Promise<void> {
  const mayHaveEnded = watchForEnd(exec);
  let unwritten = 0;
  let written: Promise<unknown> = Promise.resolve();
  for await (const output of exec.output) {
    const size = output.data.length;
    unwritten += size;
    written = Promise.all([written, streams.print(output)]).then(() => (unwritten -= size));
    written.catch(fail);
    while (unwritten > AHEAD && (!mayHaveEnded() || unwritten > WHOLE_REST)) await Promise.race([written, sleep(50)]);
  }
  await written;
}

/** During those two seconds the engine does not answer about the process, so silence counts too. */
function watchForEnd(exec: Exec): () => boolean {
  let question = { asked: -Infinity, isOpen: false };
  let hasEnded = false;
  return () => {
    const age = performance.now() - question.asked;
    if (question.isOpen || age < ASK_EVERY || hasEnded) return hasEnded || age > ANSWERED_WITHIN;
    question = { asked: performance.now(), isOpen: true };
    void exec
      .exitCode()
      .then(
        (code) => (hasEnded = code !== undefined),
        () => undefined,
      )
      .finally(() => (question.isOpen = false));
    return false;
  };
}
