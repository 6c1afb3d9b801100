import { createInterface } from 'node:readline/promises';
import { ImkaError } from '../input/errors.ts';
import type { VerbContext } from './verb.ts';

/** Asks one question at a time, and throws unless the answer is yes. In a workflow, the input is the consent. */
export function askingFor({ yes }: { yes?: boolean }, { streams, inWorkflow, signal }: VerbContext) {
  let turn: Promise<unknown> = Promise.resolve();

  async function ask(question: string): Promise<void> {
    if (yes || inWorkflow) return;
    if (!streams.stdin?.isTTY) {
      throw new ImkaError('nothing was removed, since there is no terminal to ask on', { hint: 'pass --yes' });
    }
    const terminal = createInterface({ input: streams.stdin, output: streams.stderr, terminal: false });
    const ended = new Promise<string>((resolve) => terminal.on('close', () => resolve('')));
    const answer = await Promise.race([terminal.question(`${question} [y/N] `, { signal }).catch(() => ''), ended]);
    terminal.close();
    if (!/^y(es)?$/i.test(answer.trim())) throw new ImkaError('nothing was removed');
  }

  return (question: string): Promise<void> => {
    const asking = turn.then(() => ask(question));
    turn = asking.catch(() => undefined);
    return asking;
  };
}
