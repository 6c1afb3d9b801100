// What is done to a shop. A move begins and ends with a shop that is open, so that any move can follow any other.
import { DATA_FOLDER } from '../../e2e/swarm/shop.ts';
import { waitFor } from '../../rig/programs.ts';
import { docker, dockerOn } from '../../rig/swarm.ts';
import { backUp, moveDatabase, restoreBackup } from './data-moves.ts';
import { ofDatabaseThatAreSound, ofWeb, otherName, thatBreak, thatDetach, thatMisplace } from './edits.ts';
import type { Edits } from './edits.ts';
import { addressOf, isBind, isOpen, stackOfDatabase, withDatabase, type Shop } from './files.ts';
import type { Command, Edit, Play } from './play.ts';

export interface Move {
  /** How often it is drawn, beside the others. */
  weight: number;
  /** It takes a node away, so no other shop may be in a move. */
  disturbsNodes?: boolean;
  /** Whether it is drawn for a shop that begins so. By default it is. */
  fits?(shop: Shop): boolean;
  play(play: Play): Promise<unknown>;
}

const harmful = { ...thatMisplace, ...thatDetach };

const hasVolume = ({ database }: Shop) => !isBind(database);

export const moves: Record<string, Move> = {
  web: { weight: 3, play: async (play) => play.apply(await play.draw(ofWeb), 'green') },
  database: { weight: 5, play: async (play) => play.apply(await soundEdit(play), 'green') },
  harmful: { weight: 4, play: refuseHarm },
  broken: { weight: 4, play: breakRelease },
  abandoned: { weight: 2, play: abandonRelease },
  zero: { weight: 2, play: scaleToZero },
  remove: { weight: 2, play: removeDatabase },
  down: { weight: 1, play: takeDown },
  'by-hand': { weight: 1, play: stopByHand },
  'long-stop': { weight: 1, play: lowerGracePeriod },
  global: { weight: 1, play: changeMode },
  rollback: { weight: 3, play: rollBack },
  restart: { weight: 2, play: restart },
  run: { weight: 1, play: (play) => play.command(play.dice.pick(dumping, lookingAtData)(play)) },
  drain: { weight: 2, disturbsNodes: true, fits: hasVolume, play: drainHome },
  backup: { weight: 1, fits: hasVolume, play: backUp },
  restore: { weight: 1, fits: hasVolume, play: restoreBackup },
  move: { weight: 2, fits: hasVolume, play: moveDatabase },
  'other-stack': { weight: 4, fits: ({ network }) => Boolean(network), play: changeStack },
};

async function andThen(play: Play, first: Edit, edits: Edits): Promise<Edit> {
  const second = await play.draw(edits, first.shop);
  return { what: `${first.what}, and ${second.what}`, shop: second.shop };
}

async function soundEdit(play: Play, from = play.shop): Promise<Edit> {
  const edit = await play.draw(ofDatabaseThatAreSound, from);
  return play.dice.chance(0.25) ? andThen(play, edit, ofWeb) : edit;
}

/** Sometimes beside a sound edit, which must not be deployed either. */
async function refuseHarm(play: Play): Promise<void> {
  const edit = await play.draw(harmful);
  await play.apply(play.dice.chance(0.3) ? await andThen(play, edit, ofWeb) : edit, 'refused');
}

/** Sometimes beside an edit of the database, which is then undone too. That of another stack would stay. */
async function breakRelease(play: Play): Promise<void> {
  const sound = await play.draw(ofDatabaseThatAreSound);
  const isOneStack = !play.shop.database.isApart && !sound.shop.database.isApart;
  const isMixed = isOneStack && play.dice.chance(0.5);
  await play.apply(isMixed ? await andThen(play, sound, thatBreak) : await play.draw(thatBreak), 'undone');
}

/** A release is killed or not waited for, and the next one wants something else. */
async function abandonRelease(play: Play): Promise<void> {
  const first = await soundEdit(play);
  if (play.dice.chance(0.3)) {
    await play.launch(await play.applying(first, 'green', '--no-wait'));
    first.what += ' with --no-wait';
  } else await play.interrupt(await play.applying(first, 'green'));
  play.judge.allowErrors();
  const next = play.dice.chance(0.5) ? { what: 'go back', shop: play.shop } : await soundEdit(play);
  await play.apply({ ...next, what: `after "${first.what}", ${next.what}` }, 'green');
}

/** Brings the database back after `since`, at times on the wrong node first. */
async function reopen(play: Play, open: Shop, since: string): Promise<void> {
  const told = ({ what, shop }: Edit) => ({ what: `after ${since}, ${what}`, shop });
  if (play.dice.chance(0.4)) await play.apply(told(await play.draw(thatMisplace, open)), 'refused');
  const edit = play.dice.chance(0.5) ? await soundEdit(play, open) : { what: 'bring it back', shop: open };
  await play.apply(told(edit), 'green');
}

async function scaleToZero(play: Play): Promise<void> {
  const open = play.shop;
  await play.apply({ what: 'give the database 0 replicas', shop: withDatabase(open, { replicas: 0 }) }, 'green');
  if (play.dice.chance(0.5)) await play.command(lookingAtData(play));
  if (play.dice.chance(0.3)) {
    // Harmless by itself, but it must not open a way round the refusal.
    const { what, shop } = await play.draw(thatDetach, open);
    await play.apply({ what: `at 0 replicas, ${what}`, shop: withDatabase(shop, { replicas: 0 }) }, 'green or refused');
    await play.apply({ what: `${what}, and give it 1 replica again`, shop }, 'refused');
  }
  await reopen(play, open, '0 replicas');
}

async function removeDatabase(play: Play): Promise<void> {
  const open = play.shop;
  await play.apply({ what: 'remove the database', shop: { ...open, database: undefined } }, 'green');
  await reopen(play, open, 'its removal');
}

async function takeDown(play: Play): Promise<void> {
  const open = play.shop;
  const args = ['down', ...(open.network ? addressOf(open) : [open.stack])];
  await play.command({ what: 'down', args, due: 'green', shop: { ...open, database: undefined } });
  play.releases.clear();
  await reopen(play, open, 'down');
}

/** The next release begins while the database is still shutting down. */
async function stopByHand(play: Play): Promise<void> {
  const open = play.shop;
  const service = `${stackOfDatabase(open)}_${open.database.service}`;
  const words = play.dice.pick(['scale', '--detach', `${service}=0`], ['rm', service]);
  play.judge.allowErrors();
  await docker(play.swarm, 'service', ...words);
  const since = `"docker service ${words[0]}"`;
  // A write to a service makes Swarm forget the tasks that it has scaled away, even if they still run.
  if (words[0] === 'scale' && play.dice.chance(0.5))
    await play.apply(
      { what: `after ${since}, give it 0 replicas`, shop: withDatabase(open, { replicas: 0 }) },
      'green',
    );
  await play.apply({ what: `after ${since}, bring it back`, shop: open }, 'green');
}

/** Swarm waits a minute at most for an old task, whatever its grace period. */
async function lowerGracePeriod(play: Play): Promise<void> {
  const slow = withDatabase(play.shop, { graceSeconds: 120, stopSeconds: 68 });
  await play.apply({ what: 'let the database take 68 s to stop', shop: slow }, 'green');
  const shop = withDatabase(slow, { graceSeconds: 60, stopSeconds: 0 });
  await play.apply({ what: 'lower its grace period from 120 s to 60 s', shop }, 'green');
}

/** Swarm cannot change a service's mode, but a service of another name can have another. */
async function changeMode(play: Play): Promise<void> {
  const single = play.shop;
  const { home } = await play.setting();
  const global = withDatabase(single, { replicas: 'global', constraint: `node.hostname==${home}` });
  await play.apply({ what: 'make the database global on its node', shop: global }, 'green or refused');
  const renamed = withDatabase(global, { service: otherName(global.database) });
  const everywhere = withDatabase(renamed, { constraint: undefined });
  await play.apply({ what: 'rename it, and make it global on every node', shop: everywhere }, 'refused');
  await play.apply({ what: 'rename it, and make it global on its node', shop: renamed }, 'green');
  await play.apply({ what: 'rename it back, with 1 replica', shop: single }, 'green');
}

async function changeStack(play: Play): Promise<void> {
  const { isApart } = play.shop.database;
  const what = `move the database ${isApart ? 'into' : 'out of'} the shop's stack`;
  const edit = { what, shop: withDatabase(play.shop, { isApart: !isApart }) };
  await play.apply(play.dice.chance(0.3) ? await andThen(play, edit, ofDatabaseThatAreSound) : edit, 'green');
  if (play.dice.chance(0.5)) await rollBack(play);
}

/** Of the shop's own stack, to one of the releases that are still kept. */
async function rollBack(play: Play): Promise<void> {
  const { stack, database } = play.shop;
  const current = Math.max(...play.releases.keys());
  const findsDatabase = (earlier: Shop) =>
    !earlier.database.isApart || (database.isApart && earlier.databaseHost === database.service);
  const isUsual = (earlier: Shop) =>
    isOpen(earlier) && earlier.database.replicas === 1 && earlier.database.stopSeconds < 60;
  const kept = [...play.releases].filter(
    ([revision, earlier]) => revision < current && revision > current - 6 && isUsual(earlier) && findsDatabase(earlier),
  );
  if (kept.length === 0) return;
  const [revision, earlier] = play.dice.pick(...kept);
  const isPlain = revision === current - 1 && play.dice.chance(0.5);
  const wouldRunTwice = database.isApart && !earlier.database.isApart;
  const shop = database.isApart ? { ...earlier, database } : earlier;
  await play.command({
    what: `roll back from ${current} to ${revision}${wouldRunTwice ? ', which had the database' : ''}`,
    args: ['rollback', stack, ...(isPlain ? [] : [String(revision)]), '--output', 'json'],
    due: wouldRunTwice ? 'refused' : 'green',
    shop,
    isGentle: JSON.stringify(shop.database) === JSON.stringify(database),
    isOnce: isPlain,
  });
}

function restart(play: Play): Promise<unknown> {
  const { shop } = play;
  const restarting = (...words: string[]) => ({ what: `restart ${words.join(' ')}`, args: ['restart', ...words] });
  return play.dice.pick(
    () => play.command({ ...restarting(shop.stack, 'web'), due: 'green', isGentle: true }),
    () => play.command({ ...restarting(stackOfDatabase(shop), shop.database.service), due: 'green' }),
    () => play.command({ ...restarting(stackOfDatabase(shop)), due: 'green' }),
    () => play.apply({ what: 'apply --force', shop }, 'green', '--force'),
  )();
}

function running({ shop }: Play, what: string, script: string, prints: string): Command {
  const args = ['run', stackOfDatabase(shop), shop.database.service, '--', 'sh', '-c', script];
  return { what, args, prints, due: 'green', isGentle: true, isOnce: true };
}

function lookingAtData(play: Play): Command {
  return running(play, 'run a look at the volume', `ls ${DATA_FOLDER}`, 'PG_VERSION');
}

function dumping(play: Play): Command {
  const script = `PGPASSWORD=$(cat /run/secrets/password) pg_dump -h ${play.shop.databaseHost} -U shop`;
  return running(play, 'run pg_dump', script, play.customer.acknowledged.at(-1));
}

/** While the database's node is drained, nothing may start it on another. The proxy needs node1. */
async function drainHome(play: Play): Promise<void> {
  const { swarm, shop } = play;
  const { home, elsewhere } = await play.setting();
  if (home === 'node1') return;
  const setAvailability = (state: string) => docker(swarm, 'node', 'update', '--availability', state, home);
  const host = swarm.nodeHosts[Number(home.replace('node', '')) - 1];
  const edit = play.dice.pick(
    { what: 'take its constraint away', shop: withDatabase(shop, { constraint: undefined, connections: 49 }) },
    { what: 'constrain it to another node', shop: withDatabase(shop, { constraint: `node.hostname==${elsewhere}` }) },
    { what: 'rename the database', shop: withDatabase(shop, { service: otherName(shop.database) }) },
  );
  play.judge.allowErrors();
  await setAvailability('drain');
  try {
    await waitFor(`${home} to be empty`, async () => (await dockerOn(swarm, host, 'ps', '--quiet')) === '');
    await play.apply({ ...edit, what: `with its node drained, ${edit.what}` }, 'red', '--timeout', '15s');
  } finally {
    await setAvailability('active');
  }
  await play.apply({ what: 'with its node back, apply the earlier files', shop }, 'green');
}
