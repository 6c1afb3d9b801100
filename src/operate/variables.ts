import type { Environment } from '../input/environment.ts';
import { ImkaError } from '../input/errors.ts';

/** Each `--env` as `NAME=VALUE`. A name alone takes its value from here, which keeps a password off the command line. */
export function variablesFor(given: string[] = [], environment: Environment): string[] {
  const place = { file: '--env' };
  return given.map((variable) => {
    if (/^[^=\s]+=/.test(variable)) return variable;
    if (!/^[\w.-]+$/.test(variable))
      throw new ImkaError('this is not NAME=VALUE', { place, hint: 'write it like PGUSER=shop' });
    const value = environment[variable];
    if (value !== undefined) return `${variable}=${value}`;
    throw new ImkaError(`${variable} is not set here`, { place, hint: `set it, or write ${variable}=VALUE` });
  });
}
