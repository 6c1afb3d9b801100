import { limits } from '../../../input/limits.ts';
import { errorAt, type Text } from '../../../input/source.ts';
import { didYouMean } from '../../../input/suggest.ts';
import type { RenderOptions } from '../../engine.ts';
import { OpenFiles } from '../../open-files.ts';
import { assemble, joinSpans, type Span } from '../../output.ts';
import { explainUntyped, Warnings, type Use } from '../../warnings.ts';
import { Budget } from '../budget.ts';
import { Traced, type Doubt } from '../data/traced.ts';
import { Dict, STRING_MAP } from '../data/value.ts';
import { fail, Failure, Refusal } from '../failure.ts';
import { show } from '../format/verbs.ts';
import type { Call } from '../functions/signature.ts';
import { parse } from '../syntax/parser.ts';
import type { Grammar } from '../syntax/pipelines.ts';
import type { Site } from '../syntax/site.ts';
import type { Statement } from '../syntax/tree.ts';
import { chartObject } from './chart.ts';
import { Helpers } from './helpers.ts';
import { Interpreter, type Stage } from './interpreter.ts';
import { SWARM_NAMES } from './placeholders.ts';
import { Variables } from './scope.ts';
import { missing } from './trace.ts';

/** Where frames and definition files differ. */
export interface Dialect extends Grammar {
  /** What an action prints for nil or a missing value. */
  noValue: string;
  /** The name under which the top map also offers itself. */
  alias?: string;
  /** The result is compared with the last deploy's, so it should be the same every time. */
  repeatable?: boolean;
  /** Goes on where sprig swallows an error. */
  tolerant?: boolean;
  checkPrinted?(text: string): void;
}

export function renderTemplate(template: Text, root: Dict, dialect: Dialect, options: RenderOptions): Text {
  const files = new OpenFiles(template);
  try {
    return assemble(new Render(files, root, dialect, options).run(), files, options.escape);
  } catch (error) {
    throw error instanceof Failure ? errorAt(files, error.offset ?? 0, error.message, error.hint) : error;
  }
}

/** All that the parts of one render share. */
class Render implements Stage {
  readonly budget = new Budget();
  private templates = new Map<string, Statement[]>();
  private readonly warnings: Warnings;
  /** The top map as `.Values` gives it, without Helm's objects. */
  private readonly valuesOnly: Traced;
  private readonly chart = new Map<string, Dict | undefined>();
  private loadedHelpers?: Helpers;
  private environment?: Dict;
  private depth = 0;

  constructor(
    private readonly template: OpenFiles,
    readonly root: Dict,
    private readonly dialect: Dialect,
    readonly options: RenderOptions,
  ) {
    this.warnings = new Warnings(template, options.report);
    this.valuesOnly = new Traced(root);
  }

  run(): Span[] {
    const { body, defined } = parse(this.template.text, this.dialect);
    this.templates = defined;
    return this.capture(body, new Traced(this.root));
  }

  defined(name: string): Statement[] {
    const body = this.templates.get(name) ?? this.helpers().find(name);
    if (body) return body;
    const where = this.options.files ? "in this file, or in one of the frame's _*.tpl" : 'in this file';
    const hint = didYouMean(name, [...this.templates.keys(), ...this.helpers().names()]) ?? `define it ${where}`;
    throw new Failure(`there is no template "${name}"`, hint);
  }

  enter(body: Statement[], dot: Traced, interpreter: Interpreter): void {
    if (this.depth > limits.templateRecursion) {
      const message = `templates call each other deeper than the limit of ${limits.templateRecursion} levels`;
      throw new Refusal(message, 'give the recursion an end');
    }
    this.budget.spend(5);
    this.depth++;
    try {
      interpreter.run(body, { dot, variables: new Variables(dot) });
    } finally {
      this.depth--;
    }
  }

  implied(owner: Traced, name: string, site: Site): Traced | undefined {
    if (owner.value !== this.root || this.root.has(name)) return undefined;
    if (name === this.dialect.alias) return this.valuesOnly;
    const object = owner !== this.valuesOnly && this.chartObject(name, site);
    if (object) return new Traced(object);
    if (name === 'Env')
      return new Traced((this.environment ??= new Dict(Object.entries(this.host('.Env').environment), STRING_MAP)));
    if (!this.options.swarmPlaceholders || !SWARM_NAMES.includes(name)) return undefined;
    return missing(site, () => `Swarm fills in only an action that holds nothing else: "{{${site.source}}}"`);
  }

  callAt(site: Site, name: string): Call {
    return {
      site,
      budget: this.budget,
      host: () => this.host(name),
      unstable: () => {
        if (!this.dialect.repeatable) return;
        const message = `${name} gives another result each time, so every deploy is a change`;
        this.warnings.add('unstable-function', site.offset, () => ({ message, hint: 'pass the result in as a value' }));
      },
      tolerate: (result, message, hint) => {
        if (!this.dialect.tolerant) fail(message, hint);
        this.warnings.add('ignored-error', site.offset, () => ({ message: `${name}: ${message}`, hint }));
        return result;
      },
      include: (template, dot) => this.asValue(this.capture(this.defined(template), dot)),
      evaluate: (text, dot) => this.asValue(this.evaluate(text, dot, site.offset)),
    };
  }

  print({ value, doubts }: Traced): string {
    this.budget.walk(value);
    const text = value === null ? this.dialect.noValue : show(value);
    this.dialect.checkPrinted?.(text);
    for (const doubt of doubts) this.raise(doubt, text);
    return text;
  }

  noteUse({ untyped }: Traced, use: Use, offset: number): void {
    if (untyped) this.warnings.add('untyped-value', offset, () => explainUntyped(untyped, use));
  }

  /** Reports a doubt about a value that has been printed as part of `text`. */
  private raise(doubt: Doubt, text: string): void {
    if (doubt.typed !== undefined && text.includes(doubt.typed)) return;
    if (doubt.rule === 'undefined-value' && this.options.strict) {
      const { message, hint } = doubt.explain();
      throw new Refusal(message, hint, doubt.offset);
    }
    this.warnings.add(doubt.rule, doubt.offset, doubt.explain);
  }

  private chartObject(name: string, { offset }: Site): Dict | undefined {
    const placeOf = (at: number) => this.template.placeOf(at);
    if (!this.chart.has(name)) this.chart.set(name, chartObject(name, offset, this.options, placeOf));
    return this.chart.get(name);
  }

  /** They are read only when a name is missing, since a `_*.tpl` may as well be a file for some other program. */
  private helpers(): Helpers {
    return (this.loadedHelpers ??= new Helpers(this.options.files?.helpers() ?? [], this.template, this.dialect));
  }

  private host(user: string): NonNullable<RenderOptions['host']> {
    if (this.options.host) return this.options.host;
    const message = `${user} is not available: an untrusted frame may not see this machine's environment or files`;
    throw new Refusal(message, 'pass what the frame needs as a value');
  }

  private capture(body: Statement[], dot: Traced): Span[] {
    const interpreter = new Interpreter(this);
    this.enter(body, dot, interpreter);
    return interpreter.spans;
  }

  private asValue(spans: Span[]): Traced {
    const text = joinSpans(spans);
    this.budget.copy(text);
    return new Traced(text, [], spans);
  }

  /** The text is a value, so its own words count as printed, and stay out of messages. */
  private evaluate(text: string, dot: Traced, offset: number): Span[] {
    const outer = this.templates;
    try {
      this.budget.spend(text.length + outer.size);
      const { body, defined } = parse(text, { ...this.dialect, offset });
      this.templates = new Map([...outer, ...defined]);
      return this.capture(body, dot).map((span) =>
        span.kind === 'text' && span.offset === offset ? { ...span, kind: 'printed' } : span,
      );
    } catch (error) {
      if (this.templates !== outer || !(error instanceof Failure) || error instanceof Refusal) throw error;
      const line = text.slice(0, error.offset).split('\n').length;
      throw new Failure(`line ${line} of the text is not a valid template`, 'correct the value');
    } finally {
      this.templates = outer;
    }
  }
}
