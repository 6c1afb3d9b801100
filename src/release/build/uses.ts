import { usesOf, type Ledger } from '../../plan/sending.ts';
import type { Service } from '../../stack/docker.ts';
import { readAllStacks } from '../../swarm/all-stacks.ts';
import type { Swarm } from '../../swarm/swarm.ts';

/** Which images `stack` may not remove. The stacks that are `waiting` have yet to send theirs in this run. */
export async function readUses(swarm: Swarm, stack: string, waiting: string[] = []) {
  const [stacks, services] = await Promise.all([readAllStacks(swarm), swarm.engine.get<Service[]>('/services')]);
  const ledger: Ledger = stacks.find(({ name }) => name === stack)?.live.ledger ?? { holders: {}, marks: {} };
  return { ledger, isUsed: usesOf(stack, { stacks, services, waiting }) };
}
