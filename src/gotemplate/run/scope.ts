import { undeclared } from '../syntax/pipelines.ts';
import type { Pipeline } from '../syntax/tree.ts';
import type { Traced } from './trace.ts';

/** The variables of one template. A later one hides an earlier one of the same name. */
export class Variables {
  private readonly stack: { name: string; value: Traced }[];

  constructor(dot: Traced) {
    this.stack = [{ name: '$', value: dot }];
  }

  get(name: string): Traced {
    return this.find(name).value;
  }

  /** Gives a pipeline's result to the variables that it declares or assigns. */
  bind({ variables, assigns }: Pipeline, value: Traced): Traced {
    for (const name of variables) {
      if (assigns) this.assign(name, value);
      else this.stack.push({ name, value });
    }
    return value;
  }

  assign(name: string, value: Traced): void {
    this.find(name).value = value;
  }

  /** Runs a block, and forgets what it declared. */
  within<T>(block: () => T): T {
    const { length } = this.stack;
    const result = block();
    this.stack.length = length;
    return result;
  }

  private find(name: string): { value: Traced } {
    const variable = this.stack.findLast((other) => other.name === name);
    if (variable) return variable;
    throw undeclared(
      name,
      this.stack.map((other) => other.name),
    );
  }
}

export interface Scope {
  dot: Traced;
  variables: Variables;
}
