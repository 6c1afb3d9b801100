import { fstatSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { WriteStream } from 'node:tty';
import type { Screen, Streams } from '../swarm/node/converse.ts';
import type { VerbContext } from './verb.ts';

type Own = VerbContext['streams'];

/** Long enough for `cat dump.sql |` to have begun. */
const INPUT_BEGINS = 200;

/** A command's streams. It gets a terminal only if input and output both are one, so a redirected dump stays as it is. */
export function streamsFor(own: Own, wanted: { input?: boolean; terminal?: boolean; onUnread?: () => void }): Streams {
  const { stdin, stdout } = own;
  const terminal = wanted.terminal && stdin?.isTTY && stdout.isTTY ? screenOf(stdin, stdout as WriteStream) : undefined;
  return {
    input: wanted.input || terminal ? stdin : undefined,
    terminal,
    print: ({ stream, data }) =>
      new Promise((resolve) =>
        own[stream].write(data, (error) => {
          if (error) wanted.onUnread?.();
          resolve();
        }),
      ),
  };
}

function screenOf(keyboard: NodeJS.ReadStream, display: WriteStream): Screen {
  return {
    size: () => [display.rows, display.columns],
    takeOver(onResize) {
      keyboard.setRawMode(true);
      display.on('resize', onResize);
      return () => {
        display.off('resize', onResize);
        keyboard.setRawMode(false);
      };
    },
  };
}

/** `silent` is a pipe that is still open, as many CI runners leave one, and has brought nothing so far. */
export type InputState = 'none' | 'silent' | 'given';

/** Looks out for input that nothing will read. The function that it returns tells what has been seen by then. */
export async function watchInput(stdin: Own['stdin']): Promise<() => InputState> {
  if (!stdin || stdin.isTTY) return () => 'none';
  const source = fstatSync(0);
  // It is not read, since it may be the list that a shell's loop is working through.
  if (source.isFile()) return () => (source.size > 0 ? 'given' : 'none');
  if (!source.isFIFO() && !source.isSocket()) return () => 'none';

  let state: InputState = source.isFIFO() ? 'silent' : 'none';
  const known = new Promise((resolve) => {
    stdin.once('readable', () => resolve((state = stdin.readableLength > 0 ? 'given' : 'none')));
    stdin.on('error', resolve).unref();
  });
  await Promise.race([known, sleep(INPUT_BEGINS)]);
  return () => state;
}
