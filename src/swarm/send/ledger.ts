import { gunzipSync, gzipSync } from 'node:zlib';
import type { Ledger } from '../../plan/sending.ts';
import { dataOf, type StoredObject } from '../../stack/docker.ts';
import { createState, stateLabels, stateSpec } from '../store.ts';
import type { Swarm } from '../swarm.ts';

/** It is read by every run. */
const MOST_BYTES = 300_000;

/** Among a stack's state. All that it holds can be found out again, so a damaged one counts as none. */
export function ledgerIn(state: StoredObject[]): Ledger | undefined {
  const config = state.find(({ Spec }) => Spec.Labels?.[stateLabels.kind] === 'images');
  try {
    return config && { ...(JSON.parse(gunzipSync(dataOf(config)).toString()) as Ledger), time: config.CreatedAt };
  } catch {
    return undefined;
  }
}

/** A run that is killed half-way leaves none. The next one then asks the nodes. */
export async function writeLedger(swarm: Swarm, stack: string, { holders, marks }: Ledger): Promise<void> {
  const whole = gzipSync(JSON.stringify({ holders, marks }));
  // The marks only explain a diff.
  const data = whole.length <= MOST_BYTES ? whole : gzipSync(JSON.stringify({ holders, marks: {} }));
  const spec = stateSpec(stack, 'images', 'images', data);
  await swarm.engine.delete(`/configs/${spec.Name}`);
  if (Object.keys(holders).length > 0) await createState(swarm, spec);
}
