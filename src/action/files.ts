import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Environment } from '../input/environment.ts';
import type { Secrets } from '../input/secrets.ts';
import type { Diff } from '../plan/diff.ts';
import { withVariableNames } from '../render/public/placeholders.ts';
import { diffMarkdown } from '../report/diff-markdown.ts';
import { writeDocuments, type Documents } from '../stack/documents.ts';
import { temporaryFolder } from '../system/temporary.ts';

/** It stays on the runner, for later steps to read. */
export function resultFolder(environment: Environment): string {
  return mkdtempSync(join(environment.RUNNER_TEMP || tmpdir(), 'imka-result-'));
}

/** The files that the outputs name. */
export function writeOutputFiles(
  { documents, diff }: { documents?: Documents; diff?: Diff },
  folderFor: () => string,
  secrets: Secrets,
) {
  if (!diff && !documents) return {};
  const folder = folderFor();
  const [stackFile] = documents ? writeDocuments(documents, folder) : [];
  const [diffFile] = diff ? rewrite(writeDiff(diff, folder), (text) => secrets.withoutNames(text)) : [];
  return { stackFile, diffFile };
}

/** The same files, from the public view. */
export function writeArtifactFiles(
  documents: Documents | undefined,
  diff: Diff | undefined,
  folder = temporaryFolder().path,
) {
  const files = documents ? rewrite(writeDocuments(documents, folder), withVariableNames) : [];
  return { folder, files: [...files, ...(diff ? writeDiff(diff, folder) : [])] };
}

/** Whatever their encoding, bytes that `edit` leaves alone stay as they are. */
export function rewrite(files: string[], edit: (text: string) => string): string[] {
  for (const file of files) writeFileSync(file, edit(readFileSync(file, 'latin1')), 'latin1');
  return files;
}

function writeDiff(diff: Diff, folder: string): string[] {
  return writeDiffFiles(diffMarkdown(diff), diff, folder);
}

/** Returns the files that it wrote, the Markdown first. */
export function writeDiffFiles(markdown: string, json: object, folder: string): string[] {
  const [markdownFile, jsonFile] = [join(folder, 'diff.md'), join(folder, 'diff.json')];
  mkdirSync(folder, { recursive: true });
  writeFileSync(markdownFile, `${markdown}\n`);
  writeFileSync(jsonFile, `${JSON.stringify(json, undefined, 2)}\n`);
  return [markdownFile, jsonFile];
}
