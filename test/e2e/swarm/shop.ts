// A shop on PostgreSQL behind nginx, for tests in which data or traffic is at stake. Its images need `loadSoftware`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { containersOf } from '../../rig/containers.ts';
import { waitFor } from '../../rig/programs.ts';
import { dockerOn, inManagerNetwork, type TestSwarm } from '../../rig/swarm.ts';

/** What the services below run, unless they are given another image. */
export const shopImages = ['postgres:15', 'shop:1', 'nginx:1'];

export const DATA_FOLDER = '/var/lib/postgresql/data';

export const on = (node: string) => ({ placement: { constraints: [`node.hostname==${node}`] } });

const isMapping = (value: unknown) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** Mappings are merged at every depth. Anything else replaces what was there, and `undefined` takes it away. */
export function varied(base, changes) {
  if (!isMapping(base) || !isMapping(changes)) return changes;
  const changed = Object.entries(changes).map(([key, value]) => [key, varied(base[key], value)]);
  return { ...base, ...Object.fromEntries(changed) };
}

const server = { endpoint_mode: 'dnsrr', restart_policy: { delay: '1s' }, update_config: { monitor: '2s' } };

/** Docker passes on a name that it does not know, and with no route out the answer takes seconds. This fails at once. */
const dns = ['127.0.0.1'];

/** Each check starts a process in the container, so they are few. A busy machine must not fail them. */
const patiently = { interval: '3s', timeout: '30s', start_period: '2m', retries: 5 };

/** On node1. The variables `STOP_SECONDS` and `SETUP_SECONDS` slow its shutdown and its first start. */
export function db(changes = {}) {
  const usual = {
    image: 'postgres:15',
    environment: { POSTGRES_USER: 'shop', POSTGRES_PASSWORD_FILE: '/run/secrets/password' },
    secrets: ['password'],
    volumes: [`data:${DATA_FOLDER}`],
    healthcheck: { test: ['CMD', 'pg_isready', '-h', '127.0.0.1', '-U', 'shop'], ...patiently },
    stop_grace_period: '60s',
    deploy: { ...server, ...on('node1') },
  };
  return varied(usual, changes);
}

/** Like `web`, it looks for the database under the name in `DB_HOST`, or else `db`. */
export function migrate(changes = {}) {
  const usual = {
    image: 'shop:1',
    dns,
    command: ['shop', 'migrate'],
    secrets: ['password'],
    depends_on: { db: { condition: 'service_healthy' } },
    deploy: { ...on('node1'), restart_policy: { condition: 'none' } },
  };
  return varied(usual, changes);
}

export function web(changes = {}) {
  const usual = {
    image: 'shop:1',
    dns,
    secrets: ['password'],
    depends_on: { migrate: { condition: 'service_completed_successfully' } },
    healthcheck: { test: ['CMD', 'wget', '-qO-', 'http://127.0.0.1:8000/health'], ...patiently },
    deploy: varied(server, { ...on('node1'), update_config: { order: 'start-first' } }),
  };
  return varied(usual, changes);
}

/** Publishes `web` on a port of node1, which no other test on the same swarm may use. */
export function proxy(port: number, changes = {}) {
  const usual = {
    image: 'nginx:1',
    dns,
    configs: [{ source: 'nginx', target: '/etc/nginx/nginx.conf' }],
    ports: [{ target: 80, published: port, mode: 'host' }],
    deploy: { ...server, ...on('node1') },
  };
  return varied(usual, changes);
}

export function smoke(changes = {}) {
  const usual = {
    image: 'shop:1',
    dns,
    command: ['wget', '-qO-', 'http://web:8000/'],
    depends_on: { web: { condition: 'service_healthy', restart: true } },
    deploy: { mode: 'replicated-job', ...on('node1') },
  };
  return varied(usual, changes);
}

const nginxConf = `events {}
error_log stderr;
http {
  access_log off;
  resolver 127.0.0.11 valid=1s ipv6=off;
  server {
    set $web web;
    location / { proxy_pass http://$web:8000; }
  }
}
`;

/** The rest of the Compose file, and the files that it names: `stack.define({ db: db() }, shopParts)`. */
export const shopParts = {
  volumes: { data: {} },
  secrets: { password: { file: './password.txt' } },
  configs: { nginx: { file: './nginx.conf' } },
  files: { 'password.txt': 'correct-horse-battery', 'nginx.conf': nginxConf },
};

/** Runs a statement in the service's running container, on whichever node that is. Returns a line for each row. */
export async function sql(stack: { swarm: TestSwarm; name: string }, statement: string, service = 'db') {
  const containers = await containersOf(stack.swarm, stack.name);
  const running = containers.filter((one) => one.service === service && one.running);
  if (running.length !== 1) throw new Error(`${running.length} containers of ${stack.name}_${service} run`);
  const [{ node, id }] = running;
  const host = stack.swarm.nodeHosts[Number(node.replace('node', '')) - 1];
  return (await dockerOn(stack.swarm, host, 'exec', id, 'psql', '-U', 'shop', '-Atqc', statement)).trimEnd();
}

/** Times are in milliseconds. */
export interface Answer {
  method: 'GET' | 'POST';
  /** Of an order. No two have the same, whereas a database that has lost orders gives their numbers out again. */
  item: string;
  sent: number;
  answered: number;
  /** 0 if none came. */
  status: number;
  /** The shop's begins with the tag of the image that answered. */
  body: string;
}

/** Keeps placing orders through `proxy(port)`, and looks at the shop's page after every second one. */
export class Customer {
  readonly answers: Answer[] = [];
  /** The times whose orders the shop's owner has given up, by restoring a backup. */
  readonly givenUp: { from: number; to: number }[] = [];
  private readonly child;
  private readonly ended: Promise<unknown>;

  /** With a `domain` it speaks HTTPS, and trusts the certificate in the file `authority`. */
  constructor(swarm: TestSwarm, port: number, { perSecond = 4, domain = '', authority = '' } = {}) {
    const [program, network] = inManagerNetwork(swarm);
    const script = fileURLToPath(new URL('../../rig/customer.js', import.meta.url));
    this.child = spawn(program, [network, process.execPath, script, String(port), String(1000 / perSecond), domain], {
      env: { NODE_EXTRA_CA_CERTS: authority, PATH: process.env.PATH },
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    this.ended = once(this.child, 'close');
    createInterface(this.child.stdout).on('line', (line) => this.answers.push(JSON.parse(line)));
  }

  /** The items of the orders that the shop has confirmed. */
  get acknowledged(): string[] {
    return this.answers.filter(({ method, status }) => method === 'POST' && status === 200).map(({ item }) => item);
  }

  get failures(): Answer[] {
    return this.answers.filter(({ status }) => status !== 200);
  }

  /** Waits until the shop has confirmed so many more orders. */
  ordered(count = 3): Promise<void> {
    const target = this.acknowledged.length + count;
    return waitFor('the shop to take orders', () => this.acknowledged.length >= target);
  }

  /** The acknowledged orders that the database lacks. */
  async lostOrders(stack: { swarm: TestSwarm; name: string }, service = 'db'): Promise<string[]> {
    const isGivenUp = ({ sent, answered }: Answer) => this.givenUp.some(({ from, to }) => from < answered && sent < to);
    const givenUp = new Set(this.answers.filter(isGivenUp).map(({ item }) => item));
    const { acknowledged } = this;
    const stored = await this.storedOrders(stack, service);
    return acknowledged.filter((item) => !stored.has(item) && !givenUp.has(item));
  }

  async storedOrders(stack: { swarm: TestSwarm; name: string }, service = 'db'): Promise<Set<string>> {
    return new Set((await sql(stack, 'select item from orders', service)).split('\n'));
  }

  /** Resolves once every request has its answer. */
  async stop(): Promise<void> {
    this.child.stdin.end();
    await this.ended;
  }
}
