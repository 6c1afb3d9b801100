import { formatPlace, ImkaError } from './errors.ts';

/** Beyond this many, further errors are most likely the same one. */
const MOST_ERRORS = 100;

/** To a caller that knows only one error, it is the first. */
class SeveralErrors extends ImkaError {
  constructor(
    first: ImkaError,
    readonly all: ImkaError[],
  ) {
    super(first.message, first);
  }
}

export function errorsIn(error: ImkaError): ImkaError[] {
  return error instanceof SeveralErrors ? error.all : [error];
}

/** Lets work go on after a mistake, so that one run names them all. */
export class Errors {
  private found?: Map<string, ImkaError>;

  /** Runs `work`, and then throws whatever it has noted or thrown. */
  static gather<T>(work: (errors: Errors) => T): T {
    const errors = new Errors();
    const result = errors.attempt(() => work(errors));
    errors.throwAll();
    return result as T;
  }

  /** `undefined` if the work fails. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof ImkaError)) throw error;
      this.note(error);
      return undefined;
    }
  }

  note(error: ImkaError): void {
    const found = (this.found ??= new Map<string, ImkaError>());
    for (const one of errorsIn(error)) found.set(`${one.place && formatPlace(one.place)} ${one.message}`, one);
    if (found.size >= MOST_ERRORS) this.throwAll();
  }

  forget(): void {
    this.found = undefined;
  }

  throwAll(): void {
    if (!this.found) return;
    const all = [...this.found.values()];
    const [first] = all;
    if (first) throw all.length > 1 ? new SeveralErrors(first, all) : first;
  }
}

/** As `items.map(work)`, but a failure is thrown only after every item has had its turn. */
export function mapAll<T, R>(items: Iterable<T>, work: (item: T) => R): R[] {
  const errors = new Errors();
  const results: R[] = [];
  for (const item of items) results.push(errors.attempt(() => work(item)) as R);
  errors.throwAll();
  return results;
}
