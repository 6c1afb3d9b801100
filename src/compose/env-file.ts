import type { Environment } from '../input/environment.ts';
import { ImkaError, type Report } from '../input/errors.ts';
import type { Source } from '../input/source.ts';
import { Remarks, type Rule } from './remarks.ts';
import { asTyped, matchAt, substitute, variableOf, type Substituted } from './substitute.ts';

/**
 * `raw` takes all after `=` as the value. So does `stack`, unless the value is in quotes, which nobody who deploys with
 * Docker wants in it. `legacy` is that of Compose 1, where only `${` starts a variable.
 */
export type EnvSyntax = 'compose' | 'legacy' | 'stack' | 'raw';

export interface EnvEntry {
  name: string;
  /** `null` for a name alone, which takes its value from the environment. */
  value: Substituted | null;
  offset: number;
  /** All that stands after `=`, which `docker stack deploy` takes for the value. */
  written: string;
}

export interface EnvSource extends Source {
  /** It was encrypted, so `$word` is far more likely a piece of a password than a variable that is not set. */
  holdsPasswords?: boolean;
}

/** The variables of a `.env` file. `environment` wins where a value refers to a name that both have. */
export function parseEnvFile(source: EnvSource, environment: Environment, report?: Report): Record<string, string> {
  const remarks = new Remarks();
  const entries = readEnvEntries(source, 'compose', (name) => variableOf(environment, name), remarks);
  if (report) remarks.flush(report);
  return Object.fromEntries(
    entries.flatMap(({ name, value }) => {
      const text = value?.text ?? variableOf(environment, name);
      return text === undefined ? [] : [[name, text]];
    }),
  );
}

const GAP = /(?:\s+|#.*)*/y;
const HEAD = /(?:export[ \t]+)?([^\s=:#'"]+)[ \t]*(?:([=:])|(?=#|$))/my;
const RAW_HEAD = /(?:export[ \t]+)?([^\s=]+)[ \t]*(?:(=)|$)/my;
const REST = /[^\n]*/y;
const QUOTED = /[ \t]*(?:'([^'\\]*(?:\\[^][^'\\]*)*)'|"([^"\\]*(?:\\[^][^"\\]*)*)")[ \t]*(?=#|$)/my;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\', $: '$$' };

export function readEnvEntries(
  source: EnvSource,
  syntax: EnvSyntax,
  valueOf: (name: string) => string | undefined,
  remarks: Remarks,
): EnvEntry[] {
  const { text } = source;
  const entries: EnvEntry[] = [];
  const earlier = new Map<string, string>();
  let offset = 0;
  const take = (pattern: RegExp) => {
    const match = matchAt(pattern, text, offset);
    offset += match?.[0].length ?? 0;
    return match;
  };
  const lookUp = (variable: string) => valueOf(variable) ?? earlier.get(variable);
  const withLiteralDollars = (written: string) => {
    if (syntax === 'legacy') return written.replace(/\$(?!\{)/g, '$$$$');
    if (!source.holdsPasswords) return written;
    const doubled = (found: string, variable?: string) =>
      variable && lookUp(variable) === undefined ? `$${found}` : found;
    return written.replace(/\$(?:\$|([A-Za-z_]\w*))/g, doubled);
  };

  for (take(GAP); offset < text.length; take(GAP)) {
    const start = offset;
    // No message quotes the line, or even a name inside a value: it may be part of a password.
    const error = (message: string, hint: string) => new ImkaError(message, { place: source.placeOf(start), hint });
    const [, name, separator] = take(syntax === 'raw' || syntax === 'stack' ? RAW_HEAD : HEAD) ?? [];
    if (!name) throw error('this line is not NAME=value', 'start a comment with "#", and put no space in a name');

    const remark = (rule: Rule, message: string, hint: string) =>
      remarks.add({ rule, message, hint }, () => source.placeOf(start));

    const expand = (written: string) =>
      substitute(withLiteralDollars(written), {
        valueOf: lookUp,
        error,
        onUnset() {
          const message = `the value of ${name} uses a variable that is not set, which is read as empty`;
          remark('unset-variable', message, 'set the variable, or put the value in single quotes to keep its "$"');
        },
      });

    const readValue = (): Substituted => {
      if (syntax === 'raw') return asTyped(take(REST)?.[0] ?? '');
      const [, single, double] = take(QUOTED) ?? [];
      if (single !== undefined) return asTyped(single.replaceAll("\\'", "'"));
      if (double !== undefined) return expand(double.replace(/\\([^])/g, (all, key: string) => ESCAPES[key] ?? all));
      const line = take(REST)?.[0] ?? '';
      if (syntax === 'stack') return asTyped(line);
      if (!/^\s*['"]/.test(line)) return expand(line.replace(/[ \t]#.*/, '').trim());
      throw error(`the value of ${name} does not end with the quote that starts it`, 'put the whole value in quotes');
    };

    const valueStart = offset;
    const value = separator ? readValue() : null;
    if (value) earlier.set(name, value.text);
    entries.push({ name, value, offset: start, written: text.slice(valueStart, offset) });
  }
  return entries;
}
