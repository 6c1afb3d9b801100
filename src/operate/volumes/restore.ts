import type { Readable } from 'node:stream';
import type { Context, ServiceReport } from '../../context/context.ts';
import { ImkaError } from '../../input/errors.ts';
import type { NodeName } from '../../plan/data/homes.ts';
import { inventoryOf, type StackVolume } from '../../plan/data/inventory.ts';
import { dropEarlierSecrets, handOutSecrets } from '../../release/generated/replace.ts';
import { withLockedTarget, type LockOptions } from '../../release/lock.ts';
import { keepSecretsOf } from '../../release/secret-holders.ts';
import { releaseTarget, type LockedTarget } from '../../release/target.ts';
import { warnOfBystanders } from '../../release/volumes/bystanders.ts';
import { concludeOwnJournal, judge, newJournal, note } from '../../release/volumes/conclude.ts';
import { refuseStrangers, servicesOn, stopServices, type Pause } from '../../release/volumes/pause.ts';
import { checkRoom, withNodes, type Nodes } from '../../release/volumes/reach.ts';
import { refuseStranded } from '../../release/volumes/resume.ts';
import { nameOfGeneration } from '../../stack/names.ts';
import { withSwarm, type StackOptions } from '../../swarm/connect.ts';
import { createGenerated } from '../../swarm/generated.ts';
import { readLive, type Live } from '../../swarm/live.ts';
import { readStack } from '../../swarm/named-stack.ts';
import { removeJournal } from '../../swarm/volumes/journal.ts';
import type { Replacement } from '../../swarm/volumes/replacement.ts';
import { ROOM_PER_FILE } from '../../swarm/volumes/source.ts';
import { createVolume, findVolume } from '../../swarm/volumes/volumes.ts';
import { keepHeapSmall } from '../../system/memory.ts';
import { withBackup, type OpenBackup } from '../backup-file/file.ts';
import type { SavedVolume } from '../backup-file/format.ts';
import { placeOf, volumeNamed } from './choose.ts';
import { secretsToRestore, type RestoredSecret } from './secrets.ts';

export interface RestoreOptions extends StackOptions, LockOptions {
  volumeNames: string[];
  from: string;
  replace?: boolean;
}

export interface Restore {
  stack: string;
  /** Of which stack the backup was made, and when. */
  backup: { stack: string; time: string };
  volumes: { name: string; node: string }[];
  /** The keys of the generated secrets that now have the backup's value, and had another. */
  secrets: string[];
  services: ServiceReport[];
  /** Why the services did not pass on the restored files, and so got their old ones back. */
  failure?: string;
}

interface Chosen {
  saved: SavedVolume;
  volume: StackVolume;
  node: NodeName;
}

export function restoreVolumes(options: RestoreOptions, context: Context, stdin?: Readable): Promise<Restore> {
  const { stack } = options;
  keepHeapSmall();
  context.reporter.phase('Check the backup');
  return withBackup(options.from, stdin, context, (backup) =>
    withSwarm(options, context, async (swarm) => {
      await readStack(swarm, stack);
      context.reporter.phase('Restore');
      return withLockedTarget(releaseTarget(swarm, stack, {}, context), options, async (target) => {
        const live = await readLive(swarm, stack);
        keepSecretsOf(live, context.secrets);
        const chosen = choose(options.volumeNames, backup, live, stack);
        const names = chosen.map(({ volume }) => volume.name);
        const secrets = await secretsToRestore(backup.secrets, names, live, target, options);
        const deployed = await withNodes(
          chosen.map(({ node }) => node),
          target,
          options,
          (nodes) =>
            replaceAll({ chosen, secrets, backup, live, nodes }, target, options).finally(() =>
              concludeOwnJournal(target, options),
            ),
        );
        if (deployed && !deployed.failure) await warnOfBystanders(live.services, deployed.reports, target);
        return {
          stack,
          backup: { stack: backup.manifest.stack, time: backup.manifest.time },
          volumes: chosen.map(({ volume, node }) => ({ name: volume.name, node: node.name })),
          secrets: secrets.map(({ key }) => key),
          services: deployed?.reports ?? [],
          failure: deployed?.failure,
        };
      });
    }),
  );
}

/** A volume of the backup goes into the stack's volume with the same key. */
function choose(words: string[], { manifest }: OpenBackup, live: Live, stack: string): Chosen[] {
  const inventory = inventoryOf(stack, live);
  const keyOf = (word: string) => inventory.find(({ name }) => name === word)?.key ?? word;
  const named = words.map((word) => volumeNamed(keyOf(word), manifest.volumes, 'the backup'));
  return [...new Set(named.length > 0 ? named : manifest.volumes)].map((saved) => {
    const volume = volumeNamed(saved.key, inventory, stack);
    const place = placeOf(volume, live.services);
    if (volume.isLocal && 'node' in place) return { saved, volume, node: place.node };
    const obstacle = 'obstacle' in place ? place.obstacle : `${volume.name} has a device or another driver`;
    throw new ImkaError(`cannot restore ${saved.key}: ${obstacle}`, {
      hint: `name the other volumes; tar unpacks this one from the backup's folder volumes/${saved.key}`,
    });
  });
}

interface Job {
  chosen: Chosen[];
  secrets: RestoredSecret[];
  backup: OpenBackup;
  live: Live;
  nodes: Nodes;
}

/** The services run on until all files have been unpacked. Unless all goes well, the journal is left for its conclusion. */
async function replaceAll(
  { chosen, secrets, backup, live, nodes }: Job,
  target: LockedTarget,
  options: RestoreOptions,
) {
  const { swarm, stack, context } = target;
  const { timeout } = options;
  const volumes = chosen.map(({ volume: { name }, node }) => ({ name, engine: nodes.engineOf(node), nodeId: node.id }));
  const pause: Pause = { volumes, whom: 'all', others: secrets.flatMap(({ holders }) => holders) };
  const stopped = servicesOn(pause, live, swarm.now());
  refuseStranded(stopped, live);
  await refuseStrangers(pause, Object.keys(stopped), stack);

  const destinationOf = async ({ volume: { name }, node }: Chosen) => {
    return { volume: name, node, isNew: !(await findVolume(nodes.engineOf(node), name)) };
  };
  const journal = newJournal('restore', await Promise.all(chosen.map(destinationOf)));
  // A volume that is made for nothing has to go again, or it would pass for an empty one.
  if (journal.destinations.some(({ isNew }) => isNew)) await note(journal, {}, target);
  await Promise.all(chosen.map(({ volume, node }) => createVolume(nodes.engineOf(node), volume.name, volume.labels)));

  return nodes.withReplacements(journal.destinations, journal.id, async (replacements) => {
    const steps = chosen.map(({ saved }, index) => ({ saved, replacement: replacements[index] as Replacement }));
    checkRoom(await Promise.all(steps.map((step) => needOf(step, options))));
    await note(journal, {}, target);
    for (const { saved, replacement } of steps) {
      context.reporter.info(`Unpacking ${saved.key} on ${replacement.shell.node.name}`);
      await replacement.unpack(backup.archiveOf(saved));
    }

    await note(journal, { stopped }, target);
    await stopServices(pause, stopped, target, timeout);
    const generations = secrets.map(({ key, generation }) => nameOfGeneration(stack, key, generation));
    await note(journal, { next: 'undo', secrets: generations }, target);
    for (const replacement of replacements) await replacement.swap();
    for (const secret of secrets) await createGenerated(swarm, stack, secret);
    if (secrets.length > 0) await handOutSecrets(target);
    await note(journal, { next: 'judge' }, target);
    const deployed = await judge(journal, target, timeout);
    if (journal.next !== 'keep') return deployed;
    for (const replacement of replacements) await replacement.clear();
    await dropEarlierSecrets(journal, target);
    await removeJournal(swarm, stack);
    return deployed;
  });
}

async function needOf(
  { saved, replacement }: { saved: SavedVolume; replacement: Replacement },
  { replace }: RestoreOptions,
) {
  const { name, shell } = replacement;
  const state = await replacement.state();
  if (state === 'elsewhere') {
    throw new ImkaError(
      `cannot restore ${saved.key}: ${name} on ${shell.node.name} is a link or a mount of another disk`,
      {
        hint: `tar unpacks it from the backup's folder volumes/${saved.key}`,
      },
    );
  }
  if (state === 'filled' && !replace) {
    throw new ImkaError(`the volume ${name} on ${shell.node.name} holds files`, {
      hint: 'pass --replace to give them up for those of the backup',
    });
  }
  return { node: shell.node, bytes: saved.bytes + saved.entries * ROOM_PER_FILE, room: await replacement.room() };
}
