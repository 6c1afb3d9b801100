import { ImkaError, type Finding, type Problem } from '../input/errors.ts';
import { errorsIn } from '../input/gather.ts';
import type { Warning } from '../plan/warning.ts';
import type { Reporter } from './context.ts';

/** The rules that stop `diff` and `lint`, and not only `apply`. */
export const stoppingRules = ['host-ip-port', 'relative-bind', 'ciphertext'];

/**
 * The rules that `--strict` makes errors. The list is closed: a frame that passes today must pass after an upgrade, so
 * any other rule is an error only under `--deny`.
 */
const strictRules = new Set([
  ...['host-ip-port', 'relative-bind', 'swarm-refuses', 'unsupported-key', 'no-effect', 'approximated'],
  ...['unknown-key', 'unset-variable', 'printed-dollar', 'ambiguous-text', 'profiles'],
  ...['undefined-value', 'ambiguous-value', 'unstable-function', 'ignored-error'],
  ...['missing-content', 'empty-stack', 'exposed-secret', 'network-changed', 'unverified-secret'],
  ...['empty-folder', 'unmatched-pattern', 'template-off', 'misnamed-hook', 'unused-version', 'unused-values'],
]);

export interface RuleChoices {
  /** The rules whose findings are accepted. */
  allow?: string[];
  /** The rules whose findings are errors, or `all`. */
  deny?: string[];
}

/** Which findings are errors, and which are accepted. */
export interface FindingPolicy extends RuleChoices {
  strict?: boolean;
  /** The rules that are errors unless they are allowed. */
  stopping?: string[];
}

function isError(
  { rule, passesStrict, isCertain }: Finding,
  { strict, deny = [], stopping = [] }: FindingPolicy,
): boolean {
  // A verb that stops for nothing only shows the stack.
  if (isCertain && stopping.length > 0) return true;
  if (stopping.includes(rule) || deny.includes(rule) || deny.includes('all')) return true;
  return Boolean(strict) && strictRules.has(rule) && !passesStrict;
}

export interface RatedFinding extends Finding {
  severity: 'warning' | 'error';
}

/** Passes warnings on at once, and holds back the findings that are errors until all are known. */
export class Findings {
  readonly all: RatedFinding[] = [];
  /** Puts a warning or a refusal about the stack into words that may be published. It is set once the stack is rendered. */
  publish?: (warning: Omit<Warning, 'rule'>) => Problem;
  private readonly seen = new Set<string>();

  constructor(
    private readonly policy: FindingPolicy,
    private readonly reporter: Pick<Reporter, 'warn' | 'error'>,
  ) {}

  readonly report = (finding: Finding): void => {
    const identity = JSON.stringify([finding.rule, finding.place, finding.message]);
    if ((this.allows(finding.rule) && !finding.isFinal) || this.seen.has(identity)) return;
    this.seen.add(identity);
    const severity = isError(finding, this.policy) ? 'error' : 'warning';
    this.all.push({ ...finding, severity });
    if (severity === 'warning') this.reporter.warn(finding);
  };

  allows(rule: string): boolean {
    return this.policy.allow?.includes(rule) ?? false;
  }

  get errors(): ImkaError[] {
    return this.all.filter(({ severity }) => severity === 'error').map((finding) => asError(finding, finding));
  }

  enforce(): void {
    this.tellAll(this.errors);
  }

  /** For `.catch`: a mistake that stops the rendering hides neither the others, nor the findings that are errors. */
  readonly failWith = (error: unknown): never => {
    const stopsForErrors = (this.policy.stopping ?? []).length > 0;
    if (stopsForErrors && error instanceof ImkaError) this.tellAll([...this.errors, ...errorsIn(error)]);
    throw error;
  };

  /** The last is thrown. */
  private tellAll(errors: ImkaError[]): void {
    const last = errors.pop();
    for (const error of errors) this.reporter.error(error);
    if (last) throw last;
  }
}

function asError({ message, hint, place, excerpt, published }: Problem, finding: Finding): ImkaError {
  const { rule, isFinal } = finding;
  const fixes = [hint, !isFinal && `to go ahead anyway, pass --allow ${rule}`].filter(Boolean).join('\n');
  return new ImkaError(`${message} [${rule}]`, {
    place,
    excerpt,
    hint: fixes,
    published: published && asError(published, finding),
  });
}
