import type { Environment } from '../input/environment.ts';
import { limits } from '../input/limits.ts';

export interface Substituted {
  text: string;
  /** As long as `text`, but without the opening braces that came from a value, which cannot start a placeholder. */
  typed: string;
}

export interface Variables {
  valueOf(name: string): string | undefined;
  onUnset(name: string): void;
  /** Messages never hold the text around the variable, which may be a password. */
  error(message: string, hint: string): Error;
}

/** After a `$`, it keeps two printed characters from meaning anything together, and is then dropped. No value can forge it, since a printed `$` is doubled. */
export const PRINTED_SEAM = '\uE000';

/** After a `$`, these stand for printed braces, which must not count towards the end of a typed `${A:-…}`. */
export const PRINTED_BRACES = { '{': '\uE001', '}': '\uE002' };

export function printedBrace(mark: string | undefined): string | undefined {
  return Object.entries(PRINTED_BRACES).find(([, candidate]) => candidate === mark)?.[0];
}

const NAME = /[A-Za-z_]\w*/y;
const BRACED = /\{([A-Za-z_]\w*)(\}|:?[-+?])/y;

/** No variable has this name. Its value stands in for each that is not set, where even their names are encrypted. */
export const ANY_VARIABLE = '*';

export function variableOf(environment: Environment, name: string): string | undefined {
  return Object.hasOwn(environment, name) ? environment[name] : undefined;
}

export function asTyped(text: string): Substituted {
  return { text, typed: text };
}

export function asValue(text: string): Substituted {
  return { text, typed: text.replaceAll('{', ' ') };
}

/** `$VAR`, `${VAR}` with the operators `-`, `+` and `?`, and `$$`. Any other `$` is itself. */
export function substitute(source: string, variables: Variables, depth = 0): Substituted {
  if (!source.includes('$')) return asTyped(source);
  const parts: Substituted[] = [];
  let done = 0;
  for (let dollar; (dollar = source.indexOf('$', done)) !== -1;) {
    const before = source.slice(done, dollar);
    const next = source[dollar + 1];
    const brace = printedBrace(next);
    if (brace) {
      parts.push(asTyped(before), asValue(brace));
      done = dollar + 2;
    } else if (next === PRINTED_SEAM) {
      parts.push({ text: before, typed: before.replace(/\{$/, ' ') });
      done = dollar + 2;
    } else if (next === '{') {
      const { value, end } = expandBraced(source, dollar + 1, variables, depth);
      parts.push(asTyped(before), value);
      done = end;
    } else {
      const name = matchAt(NAME, source, dollar + 1)?.[0];
      parts.push(asTyped(before), name ? expand(name, variables) : asTyped('$'));
      done = dollar + 1 + (name?.length ?? Number(next === '$'));
    }
  }
  parts.push(asTyped(source.slice(done)));
  return { text: parts.map((part) => part.text).join(''), typed: parts.map((part) => part.typed).join('') };
}

function expand(name: string, variables: Variables): Substituted {
  const value = variables.valueOf(name);
  if (value === undefined) variables.onUnset(name);
  return asValue(value ?? '');
}

function expandBraced(source: string, open: number, variables: Variables, depth: number) {
  const [head = '', name, operator = ''] = matchAt(BRACED, source, open) ?? [];
  const start = open + head.length;
  if (name && operator === '}') return { value: expand(name, variables), end: start };
  const close = closingBrace(source, start);
  if (!name || close === -1) {
    const hint = 'write ${NAME}, ${NAME:-default}, ${NAME:+other} or ${NAME:?message}, or $$ for a dollar sign';
    throw variables.error('"${" does not start a valid variable', hint);
  }
  if (depth >= limits.nesting) {
    throw variables.error(`variables nest deeper than the limit of ${limits.nesting} levels`, 'use fewer defaults');
  }

  const operand = () => substitute(source.slice(start, close), variables, depth + 1);
  const found = variables.valueOf(name);
  const given = operator.startsWith(':') ? found || undefined : found;
  const end = close + 1;
  if (operator.endsWith('+')) return { value: given === undefined ? asTyped('') : operand(), end };
  if (given !== undefined) return { value: asValue(given), end };
  if (operator.endsWith('-')) return { value: operand(), end };
  const reason = source.slice(start, close);
  throw variables.error(
    `the variable ${name} is ${found === undefined ? 'not set' : 'empty'}${reason && `: ${reason}`}`,
    'set it in the environment or with --env-file',
  );
}

/** A default may hold balanced braces; where they do not balance, the first `}` ends it. */
function closingBrace(source: string, start: number): number {
  for (let index = start, open = 1; index < source.length; index++) {
    if (source[index] === '{') open++;
    else if (source[index] === '}' && --open === 0) return index;
  }
  return source.indexOf('}', start);
}

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
