import { DATA_FOLDER, db, migrate, on, proxy, shopParts, smoke, web } from '../../e2e/swarm/shop.ts';

export interface Database {
  service: string;
  /** In the second stack of an imka.yml. */
  isApart: boolean;
  constraint?: string;
  /** A volume's key, or a folder that all nodes see. */
  source?: string;
  /** The volume's `name`, where it has one. */
  volumeName?: string;
  target: string;
  /** `global`, or how many. */
  replicas: number | 'global';
  order: 'stop-first' | 'start-first';
  graceSeconds: number;
  stopSeconds: number;
  /** For `max_connections`. With 0 the server does not start. */
  connections: number;
}

/** What the shop's files say. */
export interface Shop {
  stack: string;
  port: number;
  /** Made beforehand for an imka.yml, whose two stacks share it. A shop without one is a single Compose file. */
  network?: string;
  database?: Database;
  tag: string;
  webNode: string;
  webReplicas: number;
  migrationSeconds: number;
  /** How the migration depends on the database. */
  condition: 'service_started' | 'service_healthy';
  /** Where the application looks for the database. It stays while the database is out of the files. */
  databaseHost: string;
}

export const usualDatabase = {
  service: 'db',
  isApart: false,
  source: 'data',
  target: DATA_FOLDER,
  replicas: 1,
  order: 'stop-first',
  graceSeconds: 30,
  stopSeconds: 0,
  connections: 50,
} satisfies Database;

export const isBind = ({ source }: Database) => source?.startsWith('/') ?? false;

export const isOpen = ({ database }: Shop) => Boolean(database?.replicas);

export const stackOfDatabase = ({ stack, database }: Shop) => (database?.isApart ? `${stack}-data` : stack);

/** What follows `apply` or `down`. */
export const addressOf = ({ stack, network }: Shop) => (network ? ['imka.yml', 'prod'] : ['compose.yml', stack]);

export function withDatabase(shop: Shop, changes: Partial<Database>): Shop {
  const database = { ...shop.database, ...changes };
  return { ...shop, database, databaseHost: database.service };
}

export function filesOf(shop: Shop): Record<string, string> {
  const { stack, network, database } = shop;
  const { files, secrets, configs } = shopParts;
  const networks = network && { default: { external: true, name: network } };
  const composeFile = (services: object, hasDatabase: boolean, more = {}) =>
    JSON.stringify({
      services: { ...services, ...(hasDatabase && { [database.service]: databaseService(database) }) },
      volumes: hasDatabase ? volumesOf(database) : undefined,
      secrets,
      networks,
      ...more,
    });
  const main = { ...files, 'compose.yml': composeFile(application(shop), database?.isApart === false, { configs }) };
  if (!network) return main;

  const idle = { image: 'testbox:1', command: ['sleep', '100000'], stop_grace_period: '0s', deploy: on('node1') };
  const stacks = {
    data: { frame: 'data.yml', name: `${stack}-data` },
    shop: { frame: 'compose.yml', name: stack, needs: ['data'] },
  };
  return {
    ...main,
    'data.yml': composeFile({ idle }, database?.isApart === true),
    'imka.yml': JSON.stringify({ stacks }),
  };
}

function application(shop: Shop) {
  const { database, tag, webNode, webReplicas, migrationSeconds, condition } = shop;
  const image = `shop:${tag}`;
  const environment = { DB_HOST: shop.databaseHost };
  const migration = database && {
    ...migrate({ image, environment, deploy: on(webNode) }),
    command: ['sh', '-c', `sleep ${migrationSeconds} && exec shop migrate`],
    depends_on: database.isApart ? undefined : { [database.service]: { condition } },
  };
  return {
    migrate: migration,
    web: web({
      image,
      environment,
      deploy: { ...on(webNode), replicas: webReplicas },
      ...(!migration && { depends_on: undefined }),
    }),
    smoke: smoke({ image }),
    proxy: proxy(shop.port),
  };
}

function databaseService({ constraint, source, target, replicas, order, ...database }: Database) {
  return db({
    command: ['postgres', '-c', `max_connections=${database.connections}`],
    environment: { STOP_SECONDS: database.stopSeconds ? String(database.stopSeconds) : undefined },
    volumes: source && [`${source}:${target}`],
    stop_grace_period: `${database.graceSeconds}s`,
    deploy: {
      ...(replicas === 'global' ? { mode: 'global' } : { replicas }),
      placement: constraint && { constraints: [constraint] },
      update_config: { order },
    },
  });
}

function volumesOf(database: Database) {
  return database.source && !isBind(database) ? { [database.source]: { name: database.volumeName } } : undefined;
}
