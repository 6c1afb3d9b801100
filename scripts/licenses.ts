import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** The name, the licence and its text for each package that one of these modules belongs to. */
export function licensesOf(modules: string[]): string {
  const folders = new Set(modules.flatMap((path) => PACKAGE_FOLDER.exec(path) ?? []));
  // Two versions of a package mostly have the same notice.
  const notices = new Set(Array.from(folders, noticeOf));
  return [...notices].sort().join('\n\n');
}

function noticeOf(folder: string): string {
  const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const texts = files.sort().map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim());
  return `${[name, license, ...texts].filter(Boolean).join('\n')}\n`;
}
