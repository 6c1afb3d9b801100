import { parseSince, parseTail } from '../input/log-range.ts';
import type { LogsOptions } from '../operate/logs.ts';
import { onOff, single } from '../options/kinds.ts';
import { defineOption } from '../options/option.ts';
import { output } from '../options/output.ts';
import { swarmOptions } from '../options/swarm.ts';
import { logFormatter, logLineJson } from '../report/logs.ts';
import { noPaint, paintFor } from '../report/paint.ts';
import { services, stack } from './arguments.ts';
import { defineVerb, type VerbContext } from './verb.ts';

const logOptions = [
  defineOption({ key: 'follow', flag: '-f, --follow', input: false, kind: onOff, help: 'keep printing new lines' }),
  defineOption({
    key: 'since',
    flag: '--since <time>',
    kind: single(parseSince),
    help: 'only lines after this, such as 10m or 2026-01-31T14:00',
    inputHelp: 'Where `logs` begins, such as `10m` or `2026-01-31T14:00:00Z`.',
  }),
  defineOption({
    key: 'tail',
    flag: '-n, --tail <lines>',
    kind: single(parseTail),
    help: 'how many lines of each replica, or "all"',
    byDefault: '1000, or all with --since',
    inputHelp: 'How many lines of each replica `logs` shows, or `all`. By default 1000, or all with `since`.',
  }),
  defineOption({
    key: 'timestamps',
    flag: '-t, --timestamps',
    input: false,
    kind: onOff,
    help: "show each line's time",
  }),
  defineOption({ key: 'showLogs', kind: onOff, inputHelp: '`true` lets `logs` show the services that have secrets.' }),
];

export const logs = defineVerb({
  summary: "print the services' logs, merged in the order of time",
  arguments: [stack, services],
  options: [...logOptions, ...swarmOptions, output],
  run: (options, context) => (context.inWorkflow ? collect(options, context) : stream(options, context)),
  report: (text, { stack }) => ({ text: () => '', step: { stack, text: text || 'There are no lines to show' } }),
});

/** Returns the lines, for a step's log and its summary. */
async function collect(options: LogsOptions & { showLogs?: boolean }, context: VerbContext): Promise<string> {
  const { logs } = await import('../operate/logs.ts');
  const format = logFormatter(noPaint, context.secrets);
  let text = '';
  await logs({ ...options, withholdSecrets: !options.showLogs }, context, (lines) => {
    text += format(lines).join('\n');
  });
  return text;
}

/** Prints the lines as they come, and so has none to return. */
async function stream(
  options: LogsOptions & { output?: string; timestamps?: boolean },
  context: VerbContext,
): Promise<string> {
  const { logs } = await import('../operate/logs.ts');
  const { secrets, environment } = context;
  const { stdout } = context.streams;
  const format = logFormatter(paintFor(stdout, environment), secrets, options.timestamps);

  // Once a reader such as `head` has left, there is nobody to follow for.
  const unread = new AbortController();
  stdout.once('error', () => unread.abort());
  const signal = AbortSignal.any([context.signal, unread.signal]);

  await logs(options, { ...context, signal }, (lines) => {
    const texts = options.output === 'json' ? lines.map((line) => logLineJson(line, secrets)) : format(lines);
    for (const text of texts) stdout.write(`${text}\n`);
  });
  return '';
}
