import type { RenderOptions } from '../../engine.ts';
import type { Span } from '../../output.ts';
import { checkLength } from '../budget.ts';
import { Traced } from '../data/traced.ts';
import { describe, Dict, isEmpty } from '../data/value.ts';
import { Failure, Refusal } from '../failure.ts';
import type { Pipeline, Statement } from '../syntax/tree.ts';
import { Evaluator, placed, type Surroundings } from './evaluator.ts';
import { swarmPlaceholderOf } from './placeholders.ts';
import type { Scope } from './scope.ts';
import { withSpelled } from './spelled.ts';
import { itemOf } from './trace.ts';

type Exit = 'break' | 'continue' | undefined;
type Of<Kind> = Extract<Statement, { kind: Kind }>;

/** What statements need of the render that they are part of. */
export interface Stage extends Surroundings {
  root: Dict;
  options: RenderOptions;
  /** The text that an action prints for a value. */
  print(traced: Traced): string;
  defined(name: string): Statement[];
  enter(body: Statement[], dot: Traced, interpreter: Interpreter): void;
}

/** Runs statements, and collects what they write. */
export class Interpreter {
  readonly spans: Span[] = [];
  private readonly evaluator: Evaluator;
  private length = 0;

  constructor(private readonly render: Stage) {
    this.evaluator = new Evaluator(render);
  }

  run(statements: Statement[], scope: Scope): Exit {
    for (const statement of statements) {
      try {
        this.render.budget.spend(1);
        const exit = this.statement(statement, scope);
        if (exit) return exit;
      } catch (error) {
        throw placed(error, statement.offset);
      }
    }
    return undefined;
  }

  private statement(statement: Statement, scope: Scope): Exit | void {
    switch (statement.kind) {
      case 'text':
        return this.write(statement);
      case 'action':
        return this.action(statement, scope);
      case 'choice':
        return scope.variables.within(() => this.choice(statement, scope));
      case 'range':
        return scope.variables.within(() => this.range(statement, scope));
      case 'template': {
        const dot = statement.dot ? this.evaluate(statement.dot, scope, this.render.options.standIn) : new Traced(null);
        return this.render.enter(this.render.defined(statement.name), dot, this);
      }
      default:
        return statement.kind;
    }
  }

  private action({ pipeline, offset, source }: Of<'action'>, scope: Scope): void {
    const { render } = this;
    const name = render.options.swarmPlaceholders ? swarmPlaceholderOf(pipeline) : undefined;
    const isValue = (map: unknown) => map instanceof Dict && map.has(name ?? '');
    if (name && !isValue(scope.dot.value) && !isValue(render.root))
      return this.write({ kind: 'safe', text: source, offset });

    const result = this.evaluate(pipeline, scope, render.options.standIn);
    if (pipeline.variables.length > 0) return;
    const { value, spans } = result;
    const text = render.print(result);
    const literal =
      pipeline.commands.length === 1 && pipeline.commands[0]?.head.kind === 'literal' && typeof value === 'string';
    const printed = spans ?? [{ kind: literal ? 'literal' : 'printed', text, offset }];
    const isComposeFile = render.options.swarmPlaceholders;
    for (const span of isComposeFile ? withSpelled(printed, result, offset) : printed) this.write(span);
  }

  private choice({ branches, otherwise }: Of<'choice'>, scope: Scope): Exit {
    for (const { condition, movesDot, body } of branches) {
      const dot = this.evaluate(condition, scope);
      this.render.noteUse(dot, 'tested', condition.offset);
      if (!isEmpty(dot.value)) return this.run(body, movesDot ? { ...scope, dot } : scope);
    }
    return this.run(otherwise, scope);
  }

  private range({ over, body, otherwise }: Of<'range'>, scope: Scope): Exit {
    const { variables } = scope;
    const subject = this.evaluate(over, scope);
    this.render.noteUse(subject, 'looped over', over.offset);
    const items = subject.value ?? [];
    if (!Array.isArray(items) && !(items instanceof Dict)) {
      if (this.render.options.standIn !== undefined) return this.run(otherwise, scope);
      throw new Failure(`cannot range over ${describe(items)}`, 'use until for a count, or splitList for text');
    }
    // In Go a break in the else part ends only this range, which has already ended.
    if (isEmpty(items)) return this.run(otherwise, scope) === 'continue' ? 'continue' : undefined;

    const [itemName, keyName] = over.variables.toReversed();
    if (items instanceof Dict) this.render.budget.spend(items.size);
    for (const key of items.keys()) {
      this.render.budget.spend(1);
      const dot = itemOf(subject, items, key, over.commands[0] ?? over);
      if (itemName) variables.assign(itemName, dot);
      if (keyName) variables.assign(keyName, new Traced(typeof key === 'number' ? BigInt(key) : key));
      if (variables.within(() => this.run(body, { dot, variables })) === 'break') break;
    }
    return undefined;
  }

  /** Where placeholders stand for secret values, a failing pipeline gives `fallback`. */
  private evaluate(pipeline: Pipeline, scope: Scope, fallback: string | null = null): Traced {
    try {
      return this.evaluator.pipeline(pipeline, scope);
    } catch (error) {
      if (this.render.options.standIn === undefined || !(error instanceof Failure) || error instanceof Refusal)
        throw error;
      return scope.variables.bind(pipeline, new Traced(fallback));
    }
  }

  private write(span: Span): void {
    this.length = checkLength(this.length + Buffer.byteLength(span.text));
    this.spans.push(span);
  }
}
