import type { Named } from '../commands/verb.ts';
import { verbs } from '../commands/verbs.ts';
import type { StepVerb } from './context.ts';
import { preview } from './preview/verb.ts';

/** What `command` may be. A verb that needs GitHub is defined in this folder, and is added here. */
export const actionVerbs: Named<StepVerb>[] = [
  ...verbs.filter(({ onlyIn }) => onlyIn !== 'cli'),
  { ...preview, name: 'preview' },
];

export function verbNamed(command: string): StepVerb {
  const verb = actionVerbs.find(({ name }) => name === command);
  if (!verb) throw new Error(`there is no verb "${command}"`);
  return verb;
}
