import type { Base } from '../../frame/base.ts';
import { formatPlace, type ImkaError, type Problem } from '../../input/errors.ts';
import type { OpenedFile } from '../../values/sops/index.ts';
import type { RenderedStack } from '../rendered.ts';
import { describeEncryptedChanges } from '../sops/changes.ts';

/** What the reader should know about a comparison with the base. A plain text is public. */
export type Note = string | { text: string; published?: string };

export const NOTE_ON_PARTIAL =
  'Without the key, a file that is included or extended cannot be found. So more may change than is shown here.';

export function textsOf(notes: Note[]): string[] {
  return [...new Set(notes.map((note) => (typeof note === 'string' ? note : note.text)))];
}

export function publicTextsOf(notes: Note[]): string[] {
  return [...new Set(notes.flatMap((note) => (typeof note === 'string' ? note : (note.published ?? []))))];
}

export function noteOnBase(error: ImkaError): Note {
  const cause = ({ place, message }: Problem) => `${place ? `${formatPlace(place)}: ` : ''}${message}`;
  const start = 'The base does not render, so everything shows as new';
  return {
    text: `${start}: ${cause(error)}`,
    published: error.published ? `${start}: ${cause(error.published)}` : `${start}.`,
  };
}

export function notesOnFiles(
  old: RenderedStack | undefined,
  head: RenderedStack | undefined,
  base: Base | undefined,
): Note[] {
  const encrypted = describeEncryptedChanges(old?.deployment.encrypted.all, head?.deployment.encrypted.all);
  const committed = describeEncryptedChanges(committedAmong(old), committedAmong(head));
  const besideGit = [...(base?.besideGit ?? [])];
  return [
    ...encrypted.map((text) => (committed.includes(text) ? text : { text })),
    ...(base?.notes ?? []),
    ...besideGit.map((file) => ({ text: `${file} is not in git, so both sides use it as it is now.` })),
  ];
}

function committedAmong(side: RenderedStack | undefined): OpenedFile[] {
  const { encrypted, publicInputs } = side?.deployment ?? {};
  return encrypted?.all.filter(({ name }) => publicInputs?.publicNames.has(name)) ?? [];
}
