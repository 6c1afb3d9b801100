// The moves that copy the database's volume. Like any command, each may be killed at its first try.
import { loadSoftware } from '../../rig/software.ts';
import { thatBreak } from './edits.ts';
import { stackOfDatabase, withDatabase } from './files.ts';
import type { Play } from './play.ts';

async function helperFlags({ swarm }: Play): Promise<string[]> {
  await loadSoftware(swarm, ['socat:1']);
  return ['--helper-image', 'socat:1'];
}

export async function backUp(play: Play): Promise<void> {
  const args = ['volume', 'backup', stackOfDatabase(play.shop), '--to', 'shop.tar', ...(await helperFlags(play))];
  await play.command({ what: 'back up', args, due: 'green' });
}

/** The user gives up the orders since the backup, and no others. */
export async function restoreBackup(play: Play): Promise<void> {
  const { customer, shop } = play;
  const givenUp = { from: Date.now(), to: Infinity };
  await backUp(play);
  await customer.ordered(2);
  const later = customer.acknowledged.at(-1);

  customer.givenUp.push(givenUp);
  const args = ['volume', 'restore', stackOfDatabase(shop), '--from', 'shop.tar', '--replace'];
  await play.command({ what: 'restore', args: [...args, ...(await helperFlags(play))], due: 'green' });
  givenUp.to = Date.now();
  const stored = await customer.storedOrders({ swarm: play.swarm, name: stackOfDatabase(shop) }, shop.database.service);
  if (stored.has(later)) throw new Error(`the restored database has ${later}, which came after the backup`);
}

/** Sometimes in a release that fails elsewhere, and so may have to bring the volume back. */
export async function moveDatabase(play: Play): Promise<void> {
  const { home, elsewhere } = await play.setting();
  const moved = withDatabase(play.shop, { constraint: `node.hostname==${elsewhere}` });
  const broken = !moved.database.isApart && play.dice.chance(0.4) ? await play.draw(thatBreak, moved) : undefined;
  const what = `move the database with its volume${broken ? `, and ${broken.what}` : ''}`;
  // The earlier releases are refused from now on, since they would start on the stale copy.
  if (!broken) play.releases.clear();

  const move = { from: Date.now(), to: Infinity, nodes: [home, elsewhere], home: broken ? home : elsewhere };
  play.judge.volumeMoves.push(move);
  const flags = ['--move-volumes', ...(await helperFlags(play))];
  await play.apply({ what, shop: broken?.shop ?? moved }, broken ? 'undone' : 'green', ...flags);
  move.to = Date.now();
  // Where the earlier release allows both nodes, either will do that has all the orders.
  if (broken && play.shop.database.constraint !== `node.hostname==${home}`) move.home = await play.home();
  if (broken && move.home !== home) play.releases.clear();
}
