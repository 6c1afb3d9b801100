// The names of `stack/host-names.ts` come with new tasks. So a service gets them when it gets those anyway.
import { sameJson } from '../input/json.ts';
import type { LiveService, ServiceSpec } from '../stack/docker.ts';
import { hasGivenNames } from '../stack/given-names.ts';
import type { HostNames, Snapshot } from '../stack/stack.ts';
import type { ServiceChange } from './changes.ts';
import { TAKEN_OVER, type Reason } from './reasons.ts';

export const OTHER_NAMES: Reason = { what: 'names' };

/** An edit to `container_name` changes nothing else. A stack of release 1.1 has no names to compare. */
export function haveOtherNames(
  service: string,
  { hostNames: before }: Snapshot,
  { hostNames: after }: Snapshot,
): boolean {
  return before !== undefined && after !== undefined && !sameJson(before[service], after[service]);
}

export interface NameFacts {
  change?: ServiceChange;
  live?: ServiceSpec;
  isInTrouble: boolean;
  /** The spec in the record that is brought back, from which it must not differ. */
  revived?: ServiceSpec;
}

export function namesToGive(service: string, stack: Snapshot, facts: NameFacts): HostNames | undefined {
  const { change, live, isInTrouble, revived } = facts;
  const getsNewTasks = isInTrouble || (change && bringsNewTasks(change));
  const model = revived ?? (getsNewTasks ? undefined : live);
  const names = stack.hostNames?.[service];
  return names && (!model || hasGivenNames(model, names)) ? names : undefined;
}

/** The services that are deployed may count on a name that another one has yet to get. */
export function notesOnNames(
  changes: ServiceChange[],
  running: Map<string, { service: LiveService }>,
  stack: Snapshot,
): string[] {
  if (changes.length === 0) return [];
  const replaced = new Set(changes.filter(bringsNewTasks).map(({ name }) => name));
  const lacking = [...running].flatMap(([name, { service }]) => {
    const { aliases } = stack.hostNames?.[name] ?? {};
    return aliases && !replaced.has(name) && !hasGivenNames(service.Spec, { aliases }) ? [name] : [];
  });
  if (lacking.length === 0) return [];
  return [
    `The container_name or hostname of ${lacking.join(', ')} will resolve after its next update, or with --force.`,
  ];
}

/** A service that is only taken over keeps its tasks. */
function bringsNewTasks({ reasons }: ServiceChange): boolean {
  return reasons.some(({ keepsTasks, what }) => !keepsTasks && what !== TAKEN_OVER);
}
