import { sha256 } from '../stack/names.ts';

/** A comment that is about to be written. */
export interface Draft {
  /** The stack, or the imka.yml. */
  subject: string;
  /** What tells this step from others on the same subject, and stays the same from run to run. */
  step: (string | undefined)[];
  /** `markdown` links to it. Without it, a comment of this very run is updated too. */
  runUrl?: string;
  markdown: string;
  /** It is not worth a comment of its own. */
  onlyUpdates?: boolean;
}

export interface Posted {
  id: number;
  body: string;
}

const STEP_MARK = '<!-- step: ';

export function bodyOf(draft: Draft): string {
  return [subjectLine(draft), stepLine(draft), draft.markdown].join('\n');
}

export function isAbout(draft: Draft, body: string): boolean {
  return body.startsWith(subjectLine(draft));
}

/** Of imka's comments on the subject, the one that this step wrote in an earlier run. */
export function commentToUpdate(draft: Draft, comments: Posted[]): Posted | undefined {
  const secondLine = ({ body }: Posted) => body.split(/\r?\n/, 2)[1] ?? '';
  const alike = comments.filter((comment) => secondLine(comment) === stepLine(draft));
  return (
    alike.find(({ body }) => body === bodyOf(draft)) ??
    // Two calls of a reusable workflow look alike, but a step comments only once in a run.
    alike.find(({ body }) => !draft.runUrl || !body.includes(`(${draft.runUrl})`)) ??
    // Before release 1.2 a comment named no step.
    comments.find((comment) => !secondLine(comment).startsWith(STEP_MARK))
  );
}

function subjectLine({ subject }: Draft): string {
  return `<!-- imka: ${subject.replace(/[^\w-]/g, '_')} -->`;
}

function stepLine({ step }: Draft): string {
  return `${STEP_MARK}${sha256(JSON.stringify(step)).slice(0, 12)} -->`;
}
