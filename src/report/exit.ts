import type { Printout } from './printout.ts';

/** For a command in a container, whose output has been passed on as it came. */
export function printExit(exitCode: number, { stack, service }: { stack: string; service: string }): Printout {
  const sentence = `the command in ${service} exited with ${exitCode}`;
  const failed = exitCode !== 0;
  return { text: () => '', exitCode, failed, step: failed ? { stack, error: sentence } : { stack, text: sentence } };
}
