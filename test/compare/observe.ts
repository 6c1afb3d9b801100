import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, imka, write } from '../e2e/imka.ts';
import { run, waitFor } from '../rig/programs.ts';
import { docker, type TestSwarm } from '../rig/swarm.ts';
import type { Project } from './draw.ts';

/** What the containers have seen, by `service: fact`. A project that does not come up has only the fact `up`. */
export type Facts = Record<string, string>;

export interface Observed {
  facts: Facts;
  /** What the tool has printed. */
  output: string;
}

interface Container {
  id: string;
  service: string;
}

/** A way to run a project. */
interface Tool {
  up(): Promise<{ code: number | null; output: string }>;
  down(): Promise<unknown>;
  /** The labels that name a container's project and its service. */
  labels: [project: string, service: string];
  /** Addresses that belong to no container, with their services. */
  virtualAddresses(): Promise<[string, string][]>;
}

const look = readFileSync(new URL('look.sh', import.meta.url), 'utf8');

export function underCompose(swarm: TestSwarm, project: Project, name: string): Promise<Observed> {
  return observe(swarm, project, name, (cwd) => {
    const env = { DOCKER_HOST: swarm.host, HOME: swarm.dir };
    const compose = (...args: string[]) => run('docker-compose-v2', ['-p', name, ...args], { cwd, env });
    return {
      up: () =>
        compose('up', '--detach').then(
          (output) => ({ code: 0, output }),
          (error) => ({ code: 1, output: error.message }),
        ),
      down: () => compose('down', '--volumes'),
      labels: ['com.docker.compose.project', 'com.docker.compose.service'],
      virtualAddresses: async () => [],
    };
  });
}

export function underImka(swarm: TestSwarm, project: Project, name: string): Promise<Observed> {
  return observe(swarm, project, name, (cwd) => {
    const options = { cwd, env: { DOCKER_HOST: swarm.host } };
    return {
      up: () => imka(['apply', 'compose.yml', name, '--convert-binds', '--resolve-image', 'never'], options),
      down: () => docker(swarm, 'stack', 'rm', name),
      labels: ['com.docker.stack.namespace', 'com.docker.swarm.service.name'],
      async virtualAddresses() {
        const names = Object.keys(project.compose.services).map((service) => `${name}_${service}`);
        return JSON.parse(await docker(swarm, 'service', 'inspect', ...names)).flatMap(({ Spec, Endpoint }) =>
          (Endpoint.VirtualIPs ?? []).map(({ Addr }) => [Addr.split('/')[0], Spec.Name.slice(name.length + 1)]),
        );
      },
    };
  });
}

async function observe(swarm: TestSwarm, project: Project, name: string, toolIn: (folder: string) => Tool) {
  const out = outFolder(swarm, name);
  const fill = (text: string) => text.replaceAll('{OUT}', out).replaceAll('{PROJECT}', name);
  const tool = toolIn(
    folderWith({ ...project.files, 'compose.yml': fill(JSON.stringify(project.compose, undefined, 1)) }),
  );
  const journal = () => readFileSync(join(out, 'journal'), 'utf8').split('\n');

  const { code, output } = await tool.up();
  const facts: Facts = { up: String(code === 0) };
  let running: Container[] = [];
  try {
    if (code !== 0) return { facts, output };
    await waitFor(`the containers of ${name}`, () => hasSettled(project, journal()), join(out, 'journal'));
    const found = await containersOf(swarm, tool, name);
    running = found.running.filter(({ service }) => service !== 'seed');
    const owners = new Map([...found.addresses, ...(await tool.virtualAddresses())]);
    // Of replicas, one speaks for all.
    for (const { id, service } of new Map(running.map((one) => [one.service, one])).values()) {
      const seen = await docker(swarm, 'exec', id, 'sh', '-c', look, 'look', ...project.names.map(fill));
      Object.assign(facts, factsOfLook(seen.replaceAll(name, '{PROJECT}'), service, owners, project));
    }
  } finally {
    await tool.down();
  }
  const stops = () => journal().filter((line) => line.includes(' got ')).length;
  await waitFor(`the containers of ${name} to stop`, () => stops() >= running.length, join(out, 'journal'));
  return { facts: { ...facts, ...factsOfJournal(project, journal()) }, output };
}

/** Any user of a container may write there. It goes with the swarm. */
function outFolder(swarm: TestSwarm, name: string): string {
  const out = join(swarm.dir, `out-${name}`);
  write(out, { journal: '', up: 'up' });
  chmodSync(out, 0o777);
  chmodSync(join(out, 'journal'), 0o666);
  return out;
}

function hasSettled({ compose }: Project, journal: string[]): boolean {
  return Object.entries(compose.services).every(([name, { scale = 1 }]) => {
    return journal.filter((line) => new RegExp(`^${name} (ready|deaf|end)$`).test(line)).length >= scale;
  });
}

async function containersOf(swarm: TestSwarm, { labels }: Tool, name: string) {
  const ids = await docker(swarm, 'ps', '--quiet', '--filter', `label=${labels[0]}=${name}`);
  const inspected = JSON.parse(await docker(swarm, 'inspect', ...ids.trim().split('\n')));
  const serviceOf = ({ Config }) => Config.Labels[labels[1]].replace(`${name}_`, '');
  return {
    running: inspected.map((one) => ({ id: one.Id, service: serviceOf(one) })),
    addresses: inspected.flatMap((one) =>
      Object.values(one.NetworkSettings.Networks).map(({ IPAddress }) => [IPAddress, serviceOf(one)]),
    ),
  };
}

function factsOfLook(seen: string, service: string, owners: Map<string, string>, { compose }: Project): Facts {
  const facts: Facts = {};
  for (const [, fact, value] of seen.matchAll(/^(.*?)=(.*)$/gm)) {
    // A host name that nobody has chosen is only ever an ID.
    if (fact === 'hostname' && !compose.services[service].hostname) continue;
    const isSelf = fact.startsWith('name ') && value === '127.0.0.1';
    facts[`${service}: ${fact}`] = isSelf ? service : value && (owners.get(value) ?? value);
  }
  return facts;
}

function factsOfJournal({ compose }: Project, journal: string[]): Facts {
  const facts: Facts = {};
  for (const line of journal.filter(Boolean)) {
    const fact = line.replace(' ', ': ');
    facts[fact] = String(Number(facts[fact] ?? 0) + 1);
  }
  const awaited = { service_healthy: 'ready', service_completed_successfully: 'end' };
  for (const [name, service] of Object.entries(compose.services)) {
    for (const [other, { condition }] of Object.entries<{ condition: string }>(service.depends_on ?? {})) {
      if (!awaited[condition]) continue;
      const isAfter = journal.indexOf(`${name} start`) > journal.lastIndexOf(`${other} ${awaited[condition]}`);
      facts[`${name}: after ${other}`] = String(isAfter);
    }
  }
  return facts;
}
