import { printable } from './paint.ts';

const LONGEST_SPAN = 300;

/** A zero-width space keeps "@name" from notifying anyone. */
function oneLine(text: string): string {
  return printable(text)
    .replace(/\s*\n\s*/g, ' ')
    .replace(/(?<!\w)@(?=\w)/g, '@\u200b');
}

function backticksFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

/** The user's text in running prose. */
export function plain(text: string): string {
  return html(text)
    .replace(/[\\`*_[\]|~$!]/g, '\\$&')
    .replace(/#(?=\d)/g, '#\u200b');
}

export function html(text: string): string {
  return oneLine(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** The user's text as a code span, also within a table. */
export function code(text: string): string {
  const shown = oneLine(text.length > LONGEST_SPAN ? `${text.slice(0, LONGEST_SPAN)}…` : text) || ' ';
  // In a table, a pipe ends the cell even inside a span, and a backslash before it undoes its escape.
  const content = shown.replaceAll('\\|', '\\\u200b|').replaceAll('|', '\\|');
  const [mark, space] = [backticksFor(content, 1), content.includes('`') ? ' ' : ''];
  return mark + space + content + space + mark;
}

/** A fence that nothing in the text can close. */
export function fenced(text: string, language = 'text'): string {
  const mark = backticksFor(text, 3);
  return `${mark}${language}\n${printable(text)}\n${mark}`;
}

export function folded(summaryHtml: string, body: string): string {
  return `<details><summary>${summaryHtml}</summary>\n\n${body}\n\n</details>`;
}

export function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

/** As many whole lines as fit. */
export function cutLines(text: string, room: number): string {
  return text.length <= room ? text : text.slice(0, Math.max(0, text.lastIndexOf('\n', room)));
}
