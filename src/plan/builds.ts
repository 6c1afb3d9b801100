import type { BuildInputs } from '../stack/build/inputs.ts';
import { sha256 } from '../stack/names.ts';
import type { Diff } from './changes.ts';
import type { Reason } from './reasons.ts';

/** What a swarm keeps of a build's inputs: by file and by key, just enough of a hash to tell that it has changed. */
export interface BuildMarks {
  files: Record<string, string>;
  settings: Record<string, string>;
}

export const BUILT_FROM = 'built from changed files';

const MARK_LENGTH = 8;

export function marksOf({ files, settings }: Pick<BuildInputs, 'files' | 'settings'>): BuildMarks {
  const mark = (text: string) => sha256(text).slice(0, MARK_LENGTH);
  // A folder shows in its files.
  const listed = [...files].filter(([, { kind }]) => kind !== 'folder');
  return {
    files: Object.fromEntries(listed.map(([path, { mode, content }]) => [path, mark(`${mode} ${content}`)])),
    settings: Object.fromEntries(Object.entries(settings).map(([key, hash]) => [key, mark(hash)])),
  };
}

/** Why two builds make different images. */
export function buildReasons(before: BuildMarks, after: BuildMarks): Reason[] {
  const changed = (old: Record<string, string>, now: Record<string, string>) =>
    Object.keys({ ...old, ...now })
      .filter((name) => old[name] !== now[name])
      .sort();
  const which = changed(before.files, after.files);
  return [
    ...(which.length > 0 ? [{ what: BUILT_FROM, which }] : []),
    ...changed(before.settings, after.settings).map((key) => ({ what: `build.${key}` })),
  ];
}

/** Adds to each service with another image why it is built again. */
export function withBuildReasons(diff: Diff, reasonsOf: (service: string) => Reason[]): Diff {
  const services = diff.services.map((change) =>
    change.action === 'update' && change.reasons.some(({ what }) => what === 'image')
      ? { ...change, reasons: [...change.reasons, ...reasonsOf(change.name)] }
      : change,
  );
  return { ...diff, services };
}
