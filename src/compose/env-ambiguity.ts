import type { Place } from '../input/errors.ts';
import type { Source } from '../input/source.ts';
import type { EnvEntry, EnvSyntax } from './env-file.ts';
import type { Remark } from './remarks.ts';

/** A line of an `env_file` that Compose and `docker stack deploy` read differently. */
export interface Ambiguity {
  remark: Remark;
  place: Place;
}

type Difference = Pick<Remark, 'message' | 'hint' | 'passesStrict'>;

const QUOTES = 'quotes around a value are removed, where docker stack deploy keeps them';
const AS_DOCKER = 'remove "version" to read it as Compose does, or confirm with "format: raw"';
const AS_COMPOSE = 'write the entry as { path: FILE } to confirm, and add "format: raw" to read it as Docker does';

/** The first line with each kind of difference. */
export function ambiguitiesOf(entries: EnvEntry[], syntax: EnvSyntax, source: Source): Ambiguity[] {
  if (syntax !== 'stack' && syntax !== 'compose') return [];
  const found = new Map<string, Ambiguity>();
  for (const entry of entries) {
    const difference = syntax === 'stack' ? inFormat3(entry) : withoutVersion(entry);
    if (!difference || found.has(difference.message)) continue;
    const message = `env_file ${source.name}: ${difference.message}`;
    const remark: Remark = { ...difference, rule: 'ambiguous-text', message, namesAllOwners: true };
    found.set(difference.message, { remark, place: source.placeOf(entry.offset) });
  }
  return [...found.values()];
}

function inFormat3({ written, value }: EnvEntry): Difference | undefined {
  if (!value) return undefined;
  if (value.text !== written) {
    return { message: QUOTES, hint: 'remove the quotes or "version", or keep them with "format: raw"' };
  }
  const kept = 'as for docker stack deploy but not for Compose';
  if (/\$\{|\s#/.test(written)) return { message: `"\${" and " #" are part of a value, ${kept}`, hint: AS_DOCKER };
  if (!/\$[$A-Za-z_]/.test(written)) return undefined;
  return { message: `every "$" is part of a value, ${kept}`, hint: AS_DOCKER, passesStrict: true };
}

function withoutVersion({ written, value }: EnvEntry): Difference | undefined {
  if (!value || value.text === written.trim()) return undefined;
  const message = /^\s*['"]/.test(written)
    ? QUOTES
    : '"$" is substituted and " #" starts a comment, as for Compose but not for docker stack deploy';
  return { message, hint: AS_COMPOSE, passesStrict: true };
}
