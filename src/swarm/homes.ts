// `down` removes a stack's records and leaves its volumes. A note outside the stack goes on saying where those are.
import { ImkaError } from '../input/errors.ts';
import type { Home, Homes } from '../plan/data/homes.ts';
import { dataOf, type StoredObject } from '../stack/docker.ts';
import { objectName } from '../stack/names.ts';
import { allow } from './connection/engine.ts';
import type { Swarm } from './swarm.ts';

const HOMES_LABEL = 'd4rk.io/imka/homes';

function noteName(stack: string): string {
  return objectName('imka', stack, 'homes');
}

/** By stack, oldest first. */
export async function readHomeNotes(swarm: Swarm): Promise<Map<string, Homes>> {
  const notes = await swarm.engine.list<StoredObject>('configs', { label: [HOMES_LABEL] });
  return new Map(
    notes
      .sort((a, b) => a.Version.Index - b.Version.Index)
      .map((note) => [note.Spec.Labels?.[HOMES_LABEL] ?? '', homesIn(note)]),
  );
}

function homesIn(note: StoredObject): Homes {
  try {
    return new Map(Object.entries(JSON.parse(dataOf(note).toString()) as Record<string, Home>));
  } catch (cause) {
    const { Name } = note.Spec;
    throw new ImkaError(`the config ${Name} is damaged`, { cause, hint: `remove it with "docker config rm ${Name}"` });
  }
}

export async function writeHomeNote(swarm: Swarm, stack: string, homes: Homes): Promise<void> {
  const Data = Buffer.from(JSON.stringify(Object.fromEntries(homes))).toString('base64');
  await removeHomeNote(swarm, stack);
  const note = { Name: noteName(stack), Labels: { [HOMES_LABEL]: stack }, Data };
  await swarm.engine.post('/configs/create', note).catch(allow(409));
}

export async function removeHomeNote(swarm: Swarm, stack: string): Promise<void> {
  await swarm.engine.delete(`/configs/${noteName(stack)}`);
}
