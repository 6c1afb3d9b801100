import { diffArrays } from 'diff';
import { diffStacks, emptySide, type Diff } from '../../plan/diff.ts';
import type { Reason } from '../../plan/reasons.ts';
import type { StackWithExports } from '../../render/public/publication.ts';
import { sideOfRendering } from '../../render/rendering.ts';
import { HIDDEN } from './conceal.ts';
import { holdsCredential } from './credentials.ts';

/** A stack that was rendered in this step. */
export interface Known {
  real: StackWithExports;
  shown: StackWithExports;
  /** The configs that are files as they stand, so that no variable is in them. */
  plainFiles: Set<string>;
}

/** A service, config, network or volume: what its name and each of its lines are published as. */
interface Part {
  name: string;
  lines: Map<string, string[]>;
}

const NOTE = `${HIDDEN} stands for text that may come from a variable or a credential. The run's log has it.`;

/**
 * The same changes, with each line as it may be published. A line that no rendering of this step has is hidden: it comes
 * from a release in the swarm, and nothing tells which variables went into that.
 */
export function publicDiff(diff: Diff, known: Known[], search: (text: string) => string): Diff {
  const parts = partsOf(known);
  const nameOf = (kind: string, name: string) => parts.get(`${kind} ${name}`)?.name ?? search(name);
  const patchOf = (kind: string, name: string, patch: string) => {
    const lines = parts.get(`${kind} ${name}`)?.lines ?? new Map<string, string[]>();
    const isPlain = known.some(({ plainFiles }) => plainFiles.has(name));
    const ofConfig = (line: string) => (isPlain && !holdsCredential(line) ? search(line) : HIDDEN);
    return publicPatch(patch, lines, kind === 'config' ? ofConfig : yamlConcealer(lines));
  };
  const services = diff.services.map((service) => {
    const lines = parts.get(`service ${service.name}`)?.lines;
    return {
      ...service,
      name: nameOf('service', service.name),
      patch: patchOf('service', service.name, service.patch),
      reasons: service.reasons.map((reason) => publicReason(reason, lines, search)),
    };
  });
  const resources = diff.resources.map((resource) => ({
    ...resource,
    name: nameOf(resource.kind, resource.name),
    patch: resource.patch && patchOf(resource.kind, resource.name, resource.patch),
  }));
  const hides = [...services, ...resources].some(({ patch }) => patch?.includes(HIDDEN));
  return {
    ...diff,
    services,
    resources,
    unchanged: diff.unchanged.map((name) => nameOf('service', name)),
    waves: diff.waves.map((wave) => wave.map((name) => nameOf('service', name))),
    downtime: diff.downtime.map((name) => nameOf('service', name)),
    lostVolumes: diff.lostVolumes.map((name) => nameOf('volume', name)),
    notes: hides ? [...diff.notes, NOTE] : diff.notes,
  };
}

/** Compared with nothing, a stack gives every line that a diff can have of it. */
function partsOf(known: Known[]): Map<string, Part> {
  const listed = (rendered: StackWithExports) => {
    const { services, resources } = diffStacks(
      emptySide(rendered.stack.name),
      sideOfRendering(rendered, Buffer.alloc(1)),
    );
    const all = [...services.map((service) => ({ ...service, kind: 'service' })), ...resources];
    return all.map(({ kind, name, patch = '' }) => ({
      kind,
      name,
      lines: patch.split('\n').map((line) => line.slice(1)),
    }));
  };
  const parts = new Map<string, Part>();
  for (const { real, shown } of known) {
    const twins = listed(shown);
    for (const [index, { kind, name, lines }] of listed(real).entries()) {
      const twin = twins[index];
      if (twin?.kind !== kind) continue;
      const part = parts.get(`${kind} ${name}`) ?? { name: twin.name, lines: new Map<string, string[]>() };
      parts.set(`${kind} ${name}`, part);
      // A line that is private in one place is so everywhere.
      for (const [line, others] of pairLines(lines, kind === 'config' ? twin.lines : twin.lines.map(unquoteLabel))) {
        if (!part.lines.has(line) || others.join('\n') !== line) part.lines.set(line, others);
      }
    }
  }
  return parts;
}

/** So that it reads as it was written in the Compose file. */
function unquoteLabel(line: string): string {
  return line.replace(/(?<=: |- )"(\$\{\w+\})"$/, '$1');
}

/** A value of many lines has a label of one, which then goes with the first of them. */
function pairLines(real: string[], shown: string[]): [string, string[]][] {
  if (real.length === shown.length) return real.map((line, index) => [line, shown.slice(index, index + 1)]);
  const changes = diffArrays(real, shown, { maxEditLength: 2000 }) ?? [];
  return changes.flatMap(({ value, added, removed }, at): [string, string[]][] => {
    if (added) return [];
    const next = changes[at + 1];
    const replacement = next?.added ? next.value : [];
    return value.map((line, index) => {
      if (!removed) return [line, [line]];
      return [line, replacement.slice(index, index === value.length - 1 ? undefined : index + 1)];
    });
  });
}

function publicPatch(patch: string, lines: Part['lines'], conceal: (line: string) => string): string {
  const published = patch.split('\n').flatMap((marked) => {
    const [sign, line] = [marked.charAt(0), marked.slice(1)];
    if (!/[-+ ]/.test(sign) || line.trim() === '') return [marked];
    const shown = lines.get(line) ?? [conceal(line)];
    // A change within a value of many lines must not vanish.
    return (shown.length > 0 || sign === ' ' ? shown : [HIDDEN]).map((text) => sign + text);
  });
  const repeats = (line: string, index: number) => line.slice(1) === HIDDEN && line === published[index - 1];
  return published.filter((line, index) => !repeats(line, index)).join('\n');
}

/** Keeps the key of a line of YAML, and a value that cannot be a password. Deep down, a key may be a line of a text. */
function yamlConcealer(known: Part['lines']): (line: string) => string {
  const keyOf = (line: string) => /^ *(- )?[\w./-]+:( |$)/.exec(line)?.[0];
  const keys = new Set([...known.values()].flat().map(keyOf));
  return (line) => {
    const key = keyOf(line);
    if (!key || (line.startsWith('   ') && !keys.has(key) && !/^ +(published|target|protocol): /.test(line)))
      return `${/^ *(- )?/.exec(line)?.[0]}${HIDDEN}`;
    const isHarmless =
      key === 'image: ' || /^(\d{1,5}|true|false|<secret:[\w.-]+>|"<secret:[\w.-]+>"|)$/.test(line.slice(key.length));
    return isHarmless ? line : key + HIDDEN;
  };
}

/** A reason names keys, and quotes only images and counts. */
function publicReason(reason: Reason, lines: Part['lines'] | undefined, search: (text: string) => string): Reason {
  if (!reason.which || reason.what === 'image') return reason;
  const keyOf = (line = '') => /^ {2}"?(.*?)"?:( |$)/.exec(line)?.[1];
  const keys = new Map(Array.from(lines ?? [], ([line, [shown]]) => [keyOf(line), keyOf(shown)]));
  return { ...reason, which: reason.which.map((name) => search(keys.get(name) ?? name)) };
}
