// Single edits of the shop's files, by what must come of them. One that does not fit a shop gives nothing.
import type { Dice } from '../draw.ts';
import { isBind, withDatabase, type Database, type Shop } from './files.ts';

export interface Setting {
  dice: Dice;
  /** The node that has the data. */
  home: string;
  /** One that does not. */
  elsewhere: string;
}

export type Edits = Record<string, (shop: Shop, setting: Setting) => Shop | false>;

const ofDatabase =
  (change: (database: Database, setting: Setting, shop: Shop) => Partial<Database> | false) =>
  (shop: Shop, setting: Setting) => {
    const changes = change(shop.database, setting, shop);
    return changes && withDatabase(shop, changes);
  };

const another = <T>(dice: Dice, now: T, ...choices: T[]) => dice.pick(...choices.filter((choice) => choice !== now));

export const otherName = ({ service }: Database) => (service === 'db' ? 'postgres' : 'db');

/** See test/rig/software/shop.py for the words. */
const released = (shop: Shop, word?: string): Shop => ({
  ...shop,
  tag: [parseInt(shop.tag) + 1, word].filter(Boolean).join('-'),
  migrationSeconds: 0,
});

/** They must be green, and fail no request. */
export const ofWeb: Edits = {
  'release web': (shop) => released(shop),
  'release a web that boots slowly': (shop) => released(shop, 'slow'),
  'release an image with a HEALTHCHECK, and a long migration': (shop) => ({
    ...released(shop, 'checked'),
    migrationSeconds: 14,
  }),
  'release web with other replicas': (shop) => ({ ...released(shop), webReplicas: 3 - shop.webReplicas }),
};

/** They must be green, with the database on its data. A bind always keeps a constraint, or Swarm itself would move it. */
export const ofDatabaseThatAreSound: Edits = {
  'rename the database': ofDatabase((database) => ({ service: otherName(database) })),
  'rename the database, and slow its shutdown': ofDatabase((database) => ({
    service: otherName(database),
    stopSeconds: 6,
  })),
  'change a setting of the database': ofDatabase(({ connections }) => ({ connections: connections + 1 })),
  'change how long it takes to stop': ofDatabase(({ stopSeconds }, { dice }) => ({
    stopSeconds: another(dice, stopSeconds, 0, 3, 8),
  })),
  'change its grace period': ofDatabase(({ graceSeconds }, { dice }) => ({
    graceSeconds: another(dice, graceSeconds, 2, 30, 120),
  })),
  'take its constraint away': ofDatabase(
    (database) =>
      Boolean(database.constraint) &&
      !isBind(database) && { constraint: undefined, connections: database.connections + 1 },
  ),
  'give it another constraint that its node meets': ofDatabase(
    (database, { dice, home, elsewhere }) =>
      !isBind(database) && {
        constraint: another(dice, database.constraint, `node.hostname==${home}`, `node.hostname!=${elsewhere}`),
        connections: database.connections + 1,
      },
  ),
  'move it to another node that sees its folder': ofDatabase(
    (database, { elsewhere }) => isBind(database) && { constraint: `node.hostname==${elsewhere}` },
  ),
  "change its volume's key, and keep the name": ofDatabase(
    (database, _, { stack }) =>
      !isBind(database) && {
        source: database.source === 'data' ? 'pgdata' : 'data',
        volumeName: database.volumeName ?? `${stack}_${database.source}`,
      },
  ),
  'move it to the other stack': ofDatabase(({ isApart }, _, { network }) => Boolean(network) && { isApart: !isApart }),
};

/** They must be refused whatever has run before, since the files alone or the volume's node tell. */
export const thatMisplace: Edits = {
  'constrain it to another node': ofDatabase(
    (database, { elsewhere }) => !isBind(database) && { constraint: `node.hostname==${elsewhere}` },
  ),
  'keep it off its node': ofDatabase(
    (database, { home }) => !isBind(database) && { constraint: `node.hostname!=${home}` },
  ),
  'rename it, and constrain it to another node': ofDatabase(
    (database, { elsewhere }) =>
      !isBind(database) && { service: otherName(database), constraint: `node.hostname==${elsewhere}` },
  ),
  'move it to the other stack, and to another node': ofDatabase(
    (database, { elsewhere }, { network }) =>
      Boolean(network) &&
      !isBind(database) && { isApart: !database.isApart, constraint: `node.hostname==${elsewhere}` },
  ),
  'give it start-first': ofDatabase(({ connections }) => ({ order: 'start-first', connections: connections + 1 })),
  'give it 2 replicas': ofDatabase(() => ({ replicas: 2 })),
};

/** They must be refused while the service is deployed, since it would leave its volume. */
export const thatDetach: Edits = {
  'rename its volume': ofDatabase(() => ({ source: 'fresh', volumeName: undefined })),
  "change its volume's name": ofDatabase(
    (database, _, { stack }) => !isBind(database) && { volumeName: `${stack}-fresh` },
  ),
  'drop its volume': ofDatabase(() => ({ source: undefined })),
  'mount its volume somewhere else': ofDatabase(() => ({ target: '/var/lib/postgres' })),
};

/** They must be red, and the earlier release must come back. */
export const thatBreak: Edits = {
  'release a web that answers 500': (shop) => released(shop, '500'),
  'release a web that boots slowly, and answers 500': (shop) => released(shop, 'slow-500'),
  'release a web that crashes': (shop) => released(shop, 'crash'),
  'release a broken migration': (shop) => released(shop, 'badsql'),
  'release an image that does not exist': (shop) => released(shop, 'missing'),
  'give the database a setting that it rejects': ofDatabase(() => ({ connections: 0 })),
};
