// How a database's folder is recognised.
import { posix } from 'node:path';

/** Where the usual images of databases and queues keep their files. */
const DATABASE_FOLDERS = [
  /^\/var\/lib\/(postgresql|pgsql)(\/.+)?$/,
  /^\/var\/lib\/(mysql|mongo|mongodb|redis|valkey|clickhouse|cassandra|scylla|neo4j|arangodb3|etcd)(\/data)?$/,
  /^\/var\/lib\/(influxdb[23]?|rabbitmq|kafka|zookeeper|firebird|questdb)(\/data|\/mnesia)?$/,
  /^\/bitnami\/(postgresql|mysql|mariadb|mongodb|redis|valkey|cassandra|clickhouse|etcd|kafka|rabbitmq)(\/data)?$/,
  /^\/usr\/share\/(elasticsearch|opensearch)\/data$/,
  /^\/data\/(db|configdb)$/,
  /^\/(var\/opt\/mssql(\/data)?|opt\/couchdb\/data|opt\/oracle\/oradata|home\/postgres\/pgdata(\/data)?)$/,
  /^\/(cockroach\/cockroach-data|etcd-data|meili_data|qdrant\/storage)$/,
];

/** The last part of an image's name. Tools for a database, such as `postgres-exporter`, are not among them. */
const DATABASE_IMAGES = new Set([
  ...['postgres', 'postgresql', 'postgis', 'pgvector', 'pgvecto-rs', 'timescaledb', 'timescaledb-ha', 'pgautoupgrade'],
  ...['mysql', 'mysql-server', 'mariadb', 'percona', 'percona-server', 'mongo', 'mongodb', 'mongodb-community-server'],
  ...['redis', 'redis-stack', 'redis-stack-server', 'valkey', 'keydb', 'dragonfly', 'etcd', 'cockroach', 'couchdb'],
  ...['elasticsearch', 'opensearch', 'clickhouse', 'clickhouse-server', 'cassandra', 'scylla', 'influxdb', 'neo4j'],
  ...['arangodb', 'rethinkdb', 'surrealdb', 'meilisearch', 'typesense', 'qdrant', 'rabbitmq', 'kafka', 'zookeeper'],
]);

/** What a database's image mounts beside its data. */
const OTHER_FOLDERS = /^\/(etc|run|var\/run|tmp|dev|proc|sys|usr|opt)(\/|$)|^\/docker-entrypoint|\.\w+$/;
const OTHER_PURPOSES = /backup|dump|restore|import|export|conf|cert|ssl|tls|secret|logs?\b|init|script|seed|plugin/i;

const SERVER_PROGRAMS = /^(postgres|pg_resetwal|pg_upgrade|mysqld|mariadbd|mongod|(redis|valkey)-server)$/;

interface Container {
  image?: string;
  environment?: Record<string, string>;
  volumes?: { type: string; target: string; read_only?: boolean }[];
}

/** The mount points at which a container keeps a database. */
export function databaseFoldersOf({ image = '', environment = {}, volumes = [] }: Container): string[] {
  const targets = volumes
    .filter(({ type, read_only }) => type !== 'tmpfs' && !read_only)
    .map(({ target }) => posix.resolve('/', target));
  const holdsPgData = (target: string) => `${environment.PGDATA}/`.startsWith(`${target}/`);
  const isUsual = (target: string) =>
    DATABASE_FOLDERS.some((folder) => folder.test(target)) && !isForOtherFiles(target);
  const certain = targets.filter((target) => isUsual(target) || holdsPgData(target));
  if (certain.length > 0 || !databaseOf(image)) return certain;
  return targets.filter((target) => !OTHER_FOLDERS.test(target) && !OTHER_PURPOSES.test(target));
}

function isForOtherFiles(target: string): boolean {
  return /\.[a-z]+$|\/(backups?|dumps?|certs?|logs?)$/i.test(target);
}

/** The name of the database that an image holds, if it is a known one. */
export function databaseOf(image: string): string | undefined {
  const name = posix.basename(image.replace(/@.*/, '')).replace(/:.*/, '');
  return DATABASE_IMAGES.has(name) ? name : undefined;
}

/** Whether a program opens a database's files itself, and is no client of the running server. */
export function isDatabaseServer(program: string): boolean {
  return SERVER_PROGRAMS.test(posix.basename(program));
}
