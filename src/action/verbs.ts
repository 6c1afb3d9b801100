import type { Named, Verb } from '../commands/verb.ts';
import { verbs } from '../commands/verbs.ts';
import type { StepContext } from './context.ts';

/** What `command` may be. A verb that needs GitHub is defined in this folder, and is added here. */
export const actionVerbs: Named<Verb<StepContext>>[] = verbs.filter(({ onlyIn }) => onlyIn !== 'cli');

export function verbNamed(command: string): Verb<StepContext> {
  const verb = actionVerbs.find(({ name }) => name === command);
  if (!verb) throw new Error(`there is no verb "${command}"`);
  return verb;
}
