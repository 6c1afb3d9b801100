import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { newFolder, run, waitFor } from './programs.ts';

/** A shell in a real terminal of 100 × 30, on a tmux server of its own. */
export async function startTerminal(env: Record<string, string>) {
  const dir = newFolder('terminal');
  const tmux = (...args: string[]) => run('tmux', ['-S', join(dir, 'socket'), '-f', '/dev/null', ...args], { env });
  await tmux('new-session', '-d', '-x', '100', '-y', '30', 'sh');
  return {
    type: (line: string) => tmux('send-keys', '-l', `${line}\r`),
    press: (key: string) => tmux('send-keys', key),
    resize: (rows: number, columns: number) => tmux('resize-window', '-y', `${rows}`, '-x', `${columns}`),
    shows: (pattern: RegExp) =>
      waitFor(`the terminal to show ${pattern}`, async () => {
        const screen = await tmux('capture-pane', '-p', '-J', '-S', '-');
        if (!pattern.test(screen)) throw new Error(screen);
      }),
    stop: () => tmux('kill-server').finally(() => rmSync(dir, { recursive: true })),
  };
}
