// What a backup, a restore or a move is about to do is written down first, so that the next run can finish or undo it.
import { randomBytes } from 'node:crypto';
import type { NodeName } from '../../plan/data/homes.ts';
import type { ServiceSpec, StoredObject } from '../../stack/docker.ts';
import { allow } from '../connection/engine.ts';
import { createState, listState, stateSpec } from '../store.ts';
import type { Swarm } from '../swarm.ts';

/** A config's labels can be changed in one write, and its data cannot. */
const ENTRY_LABEL = 'd4rk.io/imka/state/journal';
const LEFTOVER_LABEL = 'd4rk.io/imka/state/leftover';

/** What it takes to start a service as it was. */
export interface StoppedService {
  mode: ServiceSpec['Mode'];
  placement?: ServiceSpec['TaskTemplate']['Placement'];
  /** The node that it was tied to, and the one that it ran on. */
  home?: string;
  node?: string;
}

/** A volume that gets other files. */
export interface Destination {
  volume: string;
  node: NodeName;
  /** For a move: the node that it leaves. */
  from?: NodeName;
  /** The node did not have the volume. */
  isNew: boolean;
}

/** A destination that may have files which are not needed. It outlasts its journal, whose `id` it has. */
export interface Leftover extends Destination {
  id: string;
}

export interface Journal {
  id: string;
  verb: 'backup' | 'restore' | 'move';
  /**
   * What is to be done with a restore's files: `discard` them, since no volume has them yet; `undo` a swap that may have
   * begun; `judge` them by the services' verdict; or `keep` them.
   */
  next: 'discard' | 'undo' | 'judge' | 'keep';
  stopped: Record<string, StoppedService>;
  destinations: Destination[];
  /** The names under which a restore adds the backup's generated secrets. */
  secrets?: string[];
}

export function journalName(stack: string): string {
  return specOf(stack).Name;
}

function specOf(stack: string, journal?: Journal) {
  return stateSpec(stack, 'journal', 'journal', Buffer.from('journal'), { [ENTRY_LABEL]: JSON.stringify(journal) });
}

export async function readJournal(swarm: Swarm, stack: string): Promise<Journal | undefined> {
  return (await readUnfinished(swarm, stack)).journal;
}

/** All that earlier runs have left to do. */
export async function readUnfinished(swarm: Swarm, stack: string) {
  const configs = await listState(swarm, stack, 'journal');
  const under = <T>(label: string) =>
    configs.flatMap(({ Spec: { Name, Labels = {} } }) => {
      const text = Labels[label];
      return text ? [{ config: Name, entry: JSON.parse(text) as T }] : [];
    });
  return { journal: under<Journal>(ENTRY_LABEL)[0]?.entry, leftovers: under<Leftover>(LEFTOVER_LABEL) };
}

export function writeLeftover(swarm: Swarm, stack: string, leftover: Leftover): Promise<void> {
  const labels = { [LEFTOVER_LABEL]: JSON.stringify(leftover) };
  const name = `leftover-${randomBytes(4).toString('hex')}`;
  return createState(swarm, stateSpec(stack, 'journal', name, Buffer.from('leftover'), labels));
}

export async function writeJournal(swarm: Swarm, stack: string, journal: Journal): Promise<void> {
  const spec = specOf(stack, journal);
  const known = await swarm.engine.get<StoredObject>(`/configs/${spec.Name}`).catch(allow(404));
  if (!known) return createState(swarm, spec);
  await swarm.engine.post(`/configs/${known.ID}/update?version=${known.Version.Index}`, spec);
}

export function removeJournal(swarm: Swarm, stack: string): Promise<void> {
  return swarm.engine.delete(`/configs/${journalName(stack)}`);
}
