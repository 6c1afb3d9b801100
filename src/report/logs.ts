import type { Secrets } from '../input/secrets.ts';
import type { LogLine } from '../operate/logs.ts';
import type { Paint, Style } from './paint.ts';
import { cleaned } from './problem.ts';

/** Red is kept for failures. */
const colours: Style[] = ['cyan', 'green', 'yellow', 'magenta', 'blue'];

/** Gives `web.1 | text`. The prefixes line up, and each service keeps its colour from call to call. */
export function logFormatter(paint: Paint, secrets: Secrets, timestamps = false): (lines: LogLine[]) => string[] {
  const services: string[] = [];
  let width = 0;
  return (lines) => {
    for (const { service, replica } of lines) {
      if (!services.includes(service)) services.push(service);
      width = Math.max(width, replica.length);
    }
    return lines.map(({ service, replica, time, text }) => {
      const colour = colours[services.indexOf(service) % colours.length] ?? 'cyan';
      const stamp = timestamps ? `${paint('dim', time.replace(/\d{6}Z$/, 'Z'))} ` : '';
      return `${paint(colour, `${cleaned(replica, secrets).padEnd(width)} |`)} ${stamp}${cleaned(text, secrets)}`;
    });
  };
}

export function logLineJson({ time, service, replica, node, task, stream, text }: LogLine, secrets: Secrets): string {
  return JSON.stringify({ time, service, replica, node, task, stream, text: cleaned(text, secrets) });
}
