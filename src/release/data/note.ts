import { ImkaError } from '../../input/errors.ts';
import { readHomeNotes, writeHomeNote } from '../../swarm/homes.ts';
import { readLive } from '../../swarm/live.ts';
import { readNodesIfAllowed } from '../../swarm/nodes.ts';
import type { Swarm } from '../../swarm/swarm.ts';
import { changeToSpecs } from './plan.ts';
import { surveyData } from './survey.ts';

/** Before a stack's records go: notes where its protected volumes are, for the next stack that mounts them. */
export async function noteHomes(swarm: Swarm, stack: string): Promise<void> {
  // A damaged record is one of the reasons to take a stack down.
  const unreadable = (error: unknown) => {
    if (!(error instanceof ImkaError)) throw error;
  };
  const [live, nodes, notes] = await Promise.all([
    readLive(swarm, stack).catch(unreadable),
    readNodesIfAllowed(swarm),
    readHomeNotes(swarm),
  ]);
  // The manager can be asked for its own volumes.
  if (!live || nodes?.length === 1) return;
  const { homes, protectedVolumes } = await surveyData(changeToSpecs(new Map(), live), { swarm, stack });
  const kept = [...homes].filter(([volume, home]) => protectedVolumes.has(volume) || home.protected);
  const marked = kept.map(([volume, home]) => [volume, { ...home, protected: true }] as const);
  if (marked.length > 0) await writeHomeNote(swarm, stack, new Map([...(notes.get(stack) ?? []), ...marked]));
}
