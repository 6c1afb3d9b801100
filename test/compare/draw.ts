import type { Files } from '../rig/git.ts';
import { Dice } from '../scenarios/draw.ts';

/** A small project with Compose's habits. Its containers write what happens to them into /out/journal. */
export interface Project {
  /** `{OUT}` stands for a folder of the node. */
  compose: { services: Record<string, Service>; networks?: object; volumes?: object };
  files: Files;
  /** Every name by which some service may be reached. */
  names: string[];
}

/** The keys that later draws look at. */
interface Service {
  container_name?: string;
  hostname?: string;
  networks?: Record<string, { aliases?: string[] }>;
  links?: string[];
  depends_on?: Record<string, { condition: string }>;
  [key: string]: unknown;
}

const SERVERS = ['store', 'api', 'web'];
const SIGNALS = ['TERM', 'INT', 'QUIT', 'USR1'];

const files = {
  'app.conf': 'a setting\n',
  'site/index.html': 'a page\n',
  'uploads/README.md': 'Uploads go here.\n',
  'db_password.txt': 'hunter2\n',
  'app.env': 'FROM_FILE=one two\nQUOTED="a # b"\n',
  '.env': 'TAG=1.10\n',
};

export function drawProject(seed: number): Project {
  const dice = new Dice(seed);
  const services: Record<string, Service> = {};
  const hasNetworks = dice.chance(0.3);
  const order = [...SERVERS.slice(0, dice.pick(2, 2, 3))];
  if (dice.chance(0.4)) order.splice(1, 0, 'seed');

  for (const name of order) {
    const service = { ...basics(), ...drawProcess(dice), ...drawStorage(dice), ...drawNames(dice, name, hasNetworks) };
    drawDependency(dice, service, services);
    services[name] = name === 'seed' ? asOneShot(dice, service) : asServer(dice, name, service);
  }
  const names = Object.entries(services).flatMap(([name, service]) => [
    ...namesOf(name, service),
    ...(service.links ?? []).map((link) => link.split(':').at(-1)),
  ]);
  const networks = hasNetworks ? { front: {}, back: { internal: dice.chance(0.3) } } : undefined;
  return { compose: { services, networks, volumes: { shared: {} } }, files, names: [...new Set(names)] };
}

// With this resolver, a name that Docker does not know fails at once.
const basics = () => ({ image: 'testbox:1', dns: '127.0.0.1', stop_grace_period: '20s' });

const maybe = (dice: Dice, share: number, keys: object) => (dice.chance(share) ? keys : {});

function drawProcess(dice: Dice): Service {
  const environment = dice.pick<object>(['PLAIN=a b', 'EMPTY='], {
    VERSION: '${TAG}',
    PRICE: '5$$',
    FORMAT: '{{.Name}}',
  });
  return {
    ...maybe(dice, 0.25, { user: dice.pick('1000', '1000:50') }),
    ...maybe(dice, 0.25, { init: true }),
    ...maybe(dice, 0.2, { working_dir: '/tmp' }),
    ...maybe(dice, 0.3, { stop_signal: `SIG${dice.pick('TERM', 'QUIT', 'USR1')}` }),
    ...maybe(dice, 0.5, { environment }),
    ...maybe(dice, 0.2, { env_file: [{ path: 'app.env' }] }),
  };
}

function drawStorage(dice: Dice): Service {
  const mounts: [number, string][] = [
    [0.3, dice.pick('shared:/mnt/shared', 'shared:/mnt/shared', 'shared:/mnt/shared:ro')],
    [0.2, dice.pick('./app.conf:/mnt/app.conf:ro', './app.conf:/mnt/app.conf')],
    [0.15, './site:/mnt/site:ro'],
    [0.1, './uploads:/mnt/uploads'],
    [0.2, './data:/mnt/data'],
    [0.1, './db_password.txt:/mnt/password:ro'],
    [0.1, '/mnt/anonymous'],
    [0.01, '{OUT}/missing:/mnt/missing'],
  ];
  const out = { type: 'bind', source: '{OUT}', target: '/out' };
  return {
    volumes: [out, ...mounts.filter(([share]) => dice.chance(share)).map(([, mount]) => mount)],
    ...maybe(dice, 0.25, { read_only: true }),
    ...maybe(dice, 0.25, { tmpfs: dice.pick('/mnt/scratch', '/mnt/scratch:size=1m', '/mnt/scratch:mode=700') }),
  };
}

function drawNames(dice: Dice, name: string, hasNetworks: boolean): Service {
  const joined = hasNetworks ? dice.pick(['back'], ['back'], ['front', 'back'], ['front']) : ['default'];
  const attachment = () => (dice.chance(0.25) ? { aliases: [dice.pick(`${name}-alias`, `${name}.internal`)] } : {});
  return {
    networks: Object.fromEntries(joined.map((network) => [network, attachment()])),
    ...maybe(dice, 0.3, { container_name: `{PROJECT}-${name}-box` }),
    ...maybe(dice, 0.25, { hostname: dice.pick(name, `${name}-host`, `${name}.example.test`) }),
  };
}

function namesOf(name: string, { container_name, hostname, networks }: Service): string[] {
  const aliases = Object.values(networks).flatMap((network) => network.aliases ?? []);
  return [name, container_name, hostname, ...aliases].filter(Boolean);
}

function drawDependency(dice: Dice, service: Service, earlier: Record<string, Service>): void {
  const [name, other] = Object.entries(earlier).at(-1) ?? [];
  if (!name || !dice.chance(0.7)) return;
  if (name === 'seed') {
    service.depends_on = { seed: { condition: 'service_completed_successfully' } };
    return;
  }
  const condition = other.healthcheck && dice.chance(0.6) ? 'service_healthy' : 'service_started';
  service.depends_on = { [name]: { condition } };
  const sharesNetwork = Object.keys(service.networks).some((network) => network in other.networks);
  if (sharesNetwork && dice.chance(0.25)) service.links = [dice.pick(name, `${name}:${name}-link`)];
}

/** What every container does first: it says that it runs, looks for what it depends on, and leaves a file. */
function opening(name: string, service: Service): string[] {
  const needed = Object.keys(service.depends_on ?? {}).filter((other) => other !== 'seed');
  return [
    `say() { echo "${name} $$*" >>/out/journal; }`,
    'say start',
    ...needed.map((other) => `ping -c1 -w1 ${other} 2>&1 | grep -q PING && say found ${other}`),
    'for folder in /mnt/*/; do touch "$${folder}from-$$0" 2>/dev/null; done',
  ];
}

/** The name goes into the script in two parts, so that it is a host name only where it is used as one. */
function commandOf(name: string, lines: string[]): string[] {
  const split = `${name[0]}""${name.slice(1)}`;
  return ['sh', '-c', lines.join('\n').replace(`"${name} `, `"${split} `), `the-${name}`];
}

function asOneShot(dice: Dice, service: Service): Service {
  const restart = dice.pick('no', 'no', 'on-failure', 'on-failure:3', undefined);
  const failsOnce = restart?.startsWith('on-failure') && dice.chance(0.5);
  const work = failsOnce ? ['[ -e /out/tried ] || { touch /out/tried; exit 1; }'] : [];
  return { ...service, restart, command: commandOf('seed', [...opening('seed', service), ...work, 'say end']) };
}

function asServer(dice: Dice, name: string, service: Service): Service {
  const replicas = !service.container_name && dice.chance(0.12) ? 2 : undefined;
  const ownName = () => dice.pick(name, ...namesOf(name, service));
  // On two networks, Compose too gives a name only one of the container's addresses.
  const listensOnName = !replicas && Object.keys(service.networks).length === 1 && dice.chance(0.2);
  const address = listensOnName ? ownName() : undefined;
  const checked = address ?? dice.pick('127.0.0.1', ownName());
  const test = dice.pick<string | string[]>(`wget -qO- http://${checked}:8080/up`, [
    'CMD',
    'wget',
    '-qO-',
    `${checked}:8080/up`,
  ]);
  const lines = [
    ...SIGNALS.map((signal) => `trap 'say got ${signal}; exit' ${signal}`),
    ...opening(name, service),
    'sleep 1',
    // BusyBox's server takes only a number, so the name is looked up first.
    address ? `at=$$(ping -c1 -w1 $$LISTEN_HOST | sed -n 's/^PING .*(\\(.*\\)).*/\\1/p'):` : 'at=',
    'httpd -p $${at}8080 -h /out && say ready || say deaf',
    'sleep 1000 & wait',
  ];
  return {
    ...service,
    ...(address && { environment: { LISTEN_HOST: address } }),
    command: commandOf(name, lines),
    restart: dice.pick('always', 'unless-stopped', 'on-failure', undefined),
    scale: replicas,
    ...maybe(dice, 0.45, { healthcheck: { test, interval: '3s', retries: 6 } }),
  };
}
