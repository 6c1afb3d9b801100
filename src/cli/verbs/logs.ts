import { parseSince, parseTail } from '../../input/log-range.ts';
import { paintFor } from '../../report/paint.ts';
import { targetFlags, targetOf, type FlagGroup } from '../flags.ts';
import { output, streamed, type Verb } from './verb.ts';

const logFlags: FlagGroup = (command) =>
  command
    .option('-f, --follow', 'keep printing new lines')
    .option('--since <time>', 'only lines after this, such as 10m or 2026-01-31T14:00', (text) =>
      parseSince(text, '--since'),
    )
    .option(
      '-n, --tail <lines>',
      'how many lines of each replica, or "all" (default: 1000, or all with --since)',
      (text) => parseTail(text, '--tail'),
    )
    .option('-t, --timestamps', "show each line's time");

export const logsVerb: Verb = {
  usage: 'logs <stack> [services...]',
  summary: "print the services' logs, merged in the order of time",
  flags: [logFlags, targetFlags, output],
  async run([stack = '', ...services], flags, context) {
    const [{ logs }, { logFormatter, logLineJson }] = await Promise.all([
      import('../../operate/logs.ts'),
      import('../../report/logs.ts'),
    ]);
    const { secrets, environment } = context;
    const format = logFormatter(paintFor(process.stdout, environment), secrets, flags.timestamps);

    // Once a reader such as `head` has left, there is nobody to follow for.
    const unread = new AbortController();
    process.stdout.once('error', () => unread.abort());
    const signal = AbortSignal.any([context.signal, unread.signal]);

    await logs({ ...flags, stack, services, target: targetOf(flags) }, { ...context, signal }, (lines) => {
      const texts = flags.output === 'json' ? lines.map((line) => logLineJson(line, secrets)) : format(lines);
      for (const text of texts) process.stdout.write(`${text}\n`);
    });
    return streamed();
  },
};
