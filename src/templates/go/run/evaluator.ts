import { didYouMean } from '../../../input/suggest.ts';
import type { Use } from '../../warnings.ts';
import { OBJECT_STEPS, tooLong, type Budget } from '../budget.ts';
import { Traced } from '../data/traced.ts';
import { describe, Dict, type GoValue } from '../data/value.ts';
import { Failure, Refusal } from '../failure.ts';
import { membersOf, type Call, type GoFunction } from '../functions/signature.ts';
import type { Site } from '../syntax/site.ts';
import type { Field, Operand, Pipeline } from '../syntax/tree.ts';
import { checkCount, convert } from './arguments.ts';
import type { Scope } from './scope.ts';
import { followSpans } from './spans.ts';
import { literalOf, markedResult } from './spelled.ts';
import { inherit, memberOf, missing } from './trace.ts';

/** What expressions need of the render that they are part of. */
export interface Surroundings {
  budget: Budget;
  callAt(site: Site, name: string): Call;
  /** `.Env` and its like, which a map may offer without holding them. */
  implied(owner: Traced, name: string, site: Site): Traced | undefined;
  /** Says that a value is used in a way for which its type matters. */
  noteUse(traced: Traced, use: Use, offset: number): void;
}

const CALL_STEPS = 5;

/** The functions that take a text without complaint where another type was meant. */
const USES = new Map<string, Use>([
  ...['and', 'or', 'not', 'empty', 'default', 'coalesce', 'all', 'any', 'kindIs'].map(
    (name) => [name, 'tested'] as const,
  ),
  ['len', 'measured'],
  ['index', 'indexed'],
]);

type Argument = Operand | Traced;

export class Evaluator {
  constructor(private readonly render: Surroundings) {}

  pipeline(pipeline: Pipeline, scope: Scope): Traced {
    let result: Traced | undefined;
    for (const command of pipeline.commands) {
      const { head, args } = command;
      if (head.kind === 'literal' && head.value === null)
        throw new Failure('nil can only be an argument', 'use ""', head.offset);
      result = this.apply(head, result ? [...args, result] : args, command, scope);
    }
    return scope.variables.bind(pipeline, result ?? new Traced(null));
  }

  private operand(argument: Argument, scope: Scope): Traced {
    return argument instanceof Traced ? argument : this.apply(argument, [], argument, scope);
  }

  private apply(head: Operand, args: Argument[], site: Site, scope: Scope): Traced {
    try {
      this.render.budget.spend(1);
      if (head.kind === 'function') return this.call(head.source, head.function, args, site, scope);
      if (head.kind === 'field') return this.field(head, args, site, scope);
      if (args.length > 0) throw notAFunction(head);
      if (head.kind === 'literal') return literalOf(head.value);
      if (head.kind === 'pipeline') return this.pipeline(head, scope);
      return head.kind === 'dot' ? scope.dot : scope.variables.get(head.source);
    } catch (error) {
      throw placed(error, head.offset);
    }
  }

  private field(field: Field, args: Argument[], site: Site, scope: Scope): Traced {
    let current = this.operand(field.receiver, scope);
    for (const [index, name] of field.names.entries()) {
      const { value, doubts } = current;
      const given = index === field.names.length - 1 ? args : [];
      if (value === null) return missing(field, () => doubts[0]?.explain().hint);
      if (!(value instanceof Dict)) this.render.budget.spend(OBJECT_STEPS);
      const members = membersOf(value);
      const method = Object.hasOwn(members, name) ? members[name] : undefined;
      if (method) current = this.call(name, method, given, site, scope);
      else if (!(value instanceof Dict)) {
        const hint = didYouMean(name, Object.keys(members)) ?? 'inside range and with the dot moves; $ is the top';
        throw new Failure(`${field.source}: ${describe(value)} has no field "${name}"`, hint);
      } else if (given.length > 0) throw notAFunction(field);
      else current = this.render.implied(current, name, field) ?? memberOf(value, name, field);
    }
    return current;
  }

  private call(name: string, callee: GoFunction, args: Argument[], site: Site, scope: Scope): Traced {
    const { budget } = this.render;
    const { fixed, rest } = callee;
    const used: Traced[] = [];
    try {
      budget.spend(CALL_STEPS);
      checkCount(callee, args.length);
      const use = USES.get(name);
      const evaluate = (argument: Argument, index: number) => {
        const traced = this.operand(argument, scope);
        // A fallback is not tested, and a key is not indexed.
        const isSubject = name === 'default' ? index > 0 : name !== 'index' || index === 0;
        if (use && isSubject) this.render.noteUse(traced, use, site.offset);
        return traced;
      };
      const values = args.map((argument, index) => {
        const type = fixed[index] ?? rest ?? 'any';
        if (type === 'lazy') return () => evaluate(argument, index);
        const traced = evaluate(argument, index);
        used.push(traced);
        return convert(traced, type, index + 1, budget);
      });
      const result = this.run(name, callee, values, site);
      if (result instanceof Traced) return result;
      budget.copy(result);
      const hasSpans = typeof result === 'string' && used.some(({ spans }) => spans);
      const spans = hasSpans ? followSpans(name, used, result, site.offset) : undefined;
      budget.spend(spans?.length ?? 0);
      const marked = markedResult(name, used, (others) => this.runAgain(name, callee, others, site));
      return new Traced(result, inherit(result, used), spans, undefined, marked);
    } catch (error) {
      const isOwn = error instanceof Failure && !(error instanceof Refusal) && error.offset === undefined;
      if (isOwn) error.message = `${name}: ${error.message}`;
      throw error;
    }
  }

  private run(name: string, callee: GoFunction, values: unknown[], site: Site): GoValue | Traced {
    const others = callee.rest ? [values.splice(callee.fixed.length)] : [];
    return callee.run(...values, ...others, this.render.callAt(site, name));
  }

  private runAgain(name: string, callee: GoFunction, args: Traced[], site: Site): GoValue {
    const { budget } = this.render;
    const values = args.map((arg, index) =>
      convert(arg, callee.fixed[index] ?? callee.rest ?? 'any', index + 1, budget),
    );
    const result = this.run(name, callee, values, site);
    return result instanceof Traced ? result.value : result;
  }
}

function notAFunction({ source }: Site): Failure {
  return new Failure(`${source} is not a function, so it takes no arguments`, 'a function comes first, or after "|"');
}

/** Gives a failure its place, unless an inner expression has. */
export function placed(error: unknown, offset: number): unknown {
  const failure = error instanceof RangeError ? exhausted(error) : error;
  if (failure instanceof Failure) failure.offset ??= offset;
  return failure;
}

// Limits that are each kept can still multiply, and then JavaScript's own are met first.
function exhausted(error: RangeError): Error {
  if (/Invalid (string|array) length/.test(error.message)) return tooLong();
  return error.message.includes('call stack') ? new Refusal('the template nests too deeply', 'flatten it') : error;
}
