// Which of a backup's generated secrets a restore brings.
import { isActive, natureOf } from '../../health/tasks.ts';
import { ImkaError } from '../../input/errors.ts';
import { inventoryOf } from '../../plan/data/inventory.ts';
import { volumesBehind } from '../../plan/generated.ts';
import type { LockedTarget } from '../../release/target.ts';
import { mountsSecret } from '../../stack/generated.ts';
import type { NewSecret } from '../../swarm/generated.ts';
import type { Live } from '../../swarm/live.ts';
import type { NodeOptions } from '../../swarm/node/reach.ts';
import { readSecretValues } from '../../swarm/node/secret-values.ts';

export interface RestoredSecret extends NewSecret {
  /** The services that have to start again with it. */
  holders: string[];
}

/** Those that go with the `restored` volumes, and that the stack has with another value. */
export async function secretsToRestore(
  saved: Map<string, Buffer>,
  restored: string[],
  live: Live,
  { swarm, stack, context, signal }: LockedTarget,
  options: NodeOptions,
): Promise<RestoredSecret[]> {
  const { reporter } = context;
  const volumes = inventoryOf(stack, live).filter(({ name, services }) => services.length || restored.includes(name));
  const holdersOf = (secret: string) =>
    [...live.services].filter(([, { Spec }]) => mountsSecret(Spec, [secret])).map(([name]) => name);
  const warn = (cause: string) =>
    reporter.warn({ rule: 'not-restored', message: `${cause}, so the restored data may expect another value` });

  for (const key of saved.keys()) if (!live.generated.has(key)) warn(`${stack} does not generate the secret ${key}`);
  const due = [...live.generated.values()].filter(({ key, name }) => {
    const goesWithThem = volumesBehind(holdersOf(name), volumes).some((volume) => restored.includes(volume.name));
    if (goesWithThem && !saved.has(key)) warn(`the backup does not have the secret ${key}`);
    if (!goesWithThem && saved.has(key)) reporter.info(`The secret ${key} stays as it is: it goes with other volumes`);
    return goesWithThem && saved.has(key);
  });

  const values = await readSecretValues(swarm, due, options, { ...context, signal });
  const secrets = due.flatMap(({ key, name, generation, labels }) => {
    const value = saved.get(key);
    if (!value || values.get(key)?.equals(value)) return [];
    return { key, value, labels, generation: generation + 1, holders: holdersOf(name) };
  });
  for (const { key, holders } of secrets) for (const name of holders) refuseRunningJob(name, key, live);
  return secrets;
}

function refuseRunningJob(name: string, key: string, { services }: Live): void {
  const service = services.get(name);
  if (!service || natureOf(service) !== 'job' || !service.tasks.some(isActive)) return;
  throw new ImkaError(`the job ${name} is using the secret ${key}, and imka does not stop it`, {
    hint: 'wait for it to end',
  });
}
