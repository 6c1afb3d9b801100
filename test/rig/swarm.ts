import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { useTestDocker } from './docker.ts';
import { ensurePackages, MissingPrerequisite, requireRoot, swarmPackages } from './prerequisites.ts';
import { newFolder, run, startDaemon, stopDaemon, systemPath, waitFor } from './programs.ts';
import { startSshd, stopSshd, type TestSshd } from './sshd.ts';

/** Plain data, so that it can be handed to other processes. */
export interface TestSwarm extends TestSshd {
  dir: string;
  /** The manager's engine, as a `DOCKER_HOST`. */
  host: string;
  /** Every node's engine: the manager, then the workers. Their host names are node1, node2 and so on. */
  nodeHosts: string[];
  nodesId: number;
}

const managerAddress = '192.168.250.1';
/** The bridge between the nodes, where a registry can listen. */
export const switchAddress = '192.168.250.254';

/**
 * A real Swarm behind a real SSH server, with the images `testbox:1` and `testbox:2` (BusyBox, with RELEASE set to
 * the tag). It lives in namespaces of its own, has no route out, and ends with this process at the latest.
 */
export async function startSwarm({
  nodes = 1,
  managers = 1,
  containerdOn = [] as string[],
  as386 = [] as string[],
} = {}): Promise<TestSwarm> {
  await requireRoot();
  await ensurePackages(swarmPackages);
  await useTestDocker();
  const dir = newFolder('swarm');
  const nodeHosts = Array.from({ length: nodes }, (_, index) => configureNode(dir, `node${index + 1}`, containerdOn));
  for (const node of as386) writeFileSync(join(dir, node, 'as-386'), '');
  const host = nodeHosts[0];
  const script = fileURLToPath(new URL('nodes.sh', import.meta.url));
  const nodesId = startDaemon(
    dir,
    ['unshare', '--net', '--pid', '--kill-child', '--mount-proc', 'sh', script, dir, String(nodes)],
    removeControlGroups,
  );
  const swarm = { dir, host, nodeHosts, nodesId, ...(await startSshd({ DOCKER_HOST: host, PATH: systemPath() })) };
  try {
    await formSwarm(swarm, managers);
    favourContainers(dir);
    return swarm;
  } catch (error) {
    await stopSwarm(swarm);
    throw error;
  }
}

export async function stopSwarm(swarm: TestSwarm): Promise<void> {
  const crashes = join(swarm.dir, 'crashes');
  if (existsSync(crashes)) console.error(readFileSync(crashes, 'utf8'));
  await Promise.all([stopSshd(swarm), stopDaemon(swarm.nodesId)]);
}

/** Runs `docker` against the manager, and resolves to its standard output as it is. */
export function docker(swarm: TestSwarm, ...args: string[]): Promise<string> {
  return dockerOn(swarm, swarm.host, ...args);
}

/** As `docker`, against one of `nodeHosts`. */
export function dockerOn(swarm: TestSwarm, host: string, ...args: string[]): Promise<string> {
  return run('docker', args, { env: { DOCKER_HOST: host, HOME: swarm.dir } });
}

/** The start of a command that runs in the manager's network. */
export function inManagerNetwork(swarm: TestSwarm): [string, string] {
  return inNodeNetwork(swarm, 'node1');
}

export function inNodeNetwork(swarm: TestSwarm, node: string): [string, string] {
  const pid = readFileSync(join(swarm.dir, 'pid'), 'utf8').trim();
  return ['nsenter', `--net=/proc/${pid}/root/run/netns/${node}`];
}

/** The same for the network of the bridge between the nodes. */
export function inSwitchNetwork(swarm: TestSwarm): [string, string] {
  return ['nsenter', `--net=/proc/${readFileSync(join(swarm.dir, 'pid'), 'utf8').trim()}/ns/net`];
}

/** The page at a port that a task on the manager publishes with `mode: host`. */
export function fetchPage(swarm: TestSwarm, port: number, path = '/'): Promise<string> {
  const [program, network] = inManagerNetwork(swarm);
  const url = `http://${managerAddress}:${port}${path}`;
  return run(program, [network, 'timeout', '10', 'busybox', 'wget', '-qO-', url]);
}

/**
 * All containers are in one control group, which by default gets no more of a busy machine than one process does.
 * Starting one then takes many seconds. Under control groups v2 the usual weights are those of whole slices.
 */
function favourContainers(dir: string): void {
  if (!existsSync('/sys/fs/cgroup/cpu/cpu.shares')) return;
  const group = join('/sys/fs/cgroup/cpu', basename(dir));
  mkdirSync(group, { recursive: true });
  writeFileSync(join(group, 'cpu.shares'), String(16 * 1024));
}

// Control groups belong to no namespace, and can go only once their last process has.
const removeControlGroups = `
  for group in /sys/fs/cgroup/"\${dir##*/}" /sys/fs/cgroup/*/"\${dir##*/}"; do
    for _ in $(seq 100); do
      [ -d "$group" ] && ! find "$group" -depth -type d -delete || break
      sleep 0.1
    done
  done`;

/** `IMKA_TEST_IMAGE_STORE=containerd` gives the nodes the image store that a new engine 29 has. */
export function usesContainerdStore(store = process.env.IMKA_TEST_IMAGE_STORE || 'classic'): boolean {
  if (store === 'classic' || store === 'containerd') return store === 'containerd';
  throw new MissingPrerequisite('IMKA_TEST_IMAGE_STORE must be classic or containerd.');
}

function configureNode(dir: string, name: string, containerdOn: string[]): string {
  const host = `unix://${dir}/${name}/docker.sock`;
  const settings = {
    hosts: [host],
    'data-root': join(dir, name, 'data'),
    'exec-opts': ['native.cgroupdriver=cgroupfs'],
    'insecure-registries': [`${switchAddress}/32`],
    'cgroup-parent': `/${basename(dir)}`,
    features: { 'containerd-snapshotter': usesContainerdStore() || containerdOn.includes(name) },
  };
  mkdirSync(join(dir, name));
  writeFileSync(join(dir, name, 'daemon.json'), JSON.stringify(settings));
  return host;
}

async function formSwarm(swarm: TestSwarm, managers: number): Promise<void> {
  const image = await packImage(swarm.dir);
  await Promise.all(
    swarm.nodeHosts.map(async (host, index) => {
      const log = join(swarm.dir, `node${index + 1}`, 'log');
      await waitFor(`the engine of node${index + 1}`, () => dockerOn(swarm, host, 'version'), log);
      for (const tag of [1, 2])
        await dockerOn(swarm, host, 'import', '--change', `ENV PATH=/bin RELEASE=${tag}`, image, `testbox:${tag}`);
    }),
  );
  await docker(swarm, 'swarm', 'init', '--advertise-addr', managerAddress);
  const token = (await docker(swarm, 'swarm', 'join-token', '--quiet', 'worker')).trim();
  const workers = swarm.nodeHosts.slice(1);
  await Promise.all(workers.map((host) => dockerOn(swarm, host, 'swarm', 'join', '--token', token, managerAddress)));
  for (let number = 2; number <= managers; number++) await docker(swarm, 'node', 'promote', `node${number}`);
  await untilSound(swarm, managers);
}

/** Waits until every node is ready, and every manager is in touch. */
export function untilSound(swarm: TestSwarm, managers = 1): Promise<void> {
  return waitFor('every node to be ready', async () => {
    const states = await docker(swarm, 'node', 'ls', '--format', '{{.Status}} {{.ManagerStatus}}');
    const count = (pattern: RegExp) => states.match(pattern)?.length ?? 0;
    return count(/^Ready/gm) === swarm.nodeHosts.length && count(/Leader|Reachable/g) >= managers;
  });
}

/** Pulls a node's network cable, or plugs it in again. To the swarm it is dead meanwhile. */
export async function setCable(swarm: TestSwarm, node: string, state: 'up' | 'down'): Promise<void> {
  const [program, network] = inSwitchNetwork(swarm);
  await run(program, [network, 'ip', 'link', 'set', node, state]);
}

async function packImage(dir: string): Promise<string> {
  const root = join(dir, 'image');
  mkdirSync(join(root, 'bin'), { recursive: true });
  mkdirSync(join(root, 'tmp'));
  copyFileSync('/bin/busybox', join(root, 'bin/busybox'));
  await run('chmod', ['1777', join(root, 'tmp')]);
  await run('chroot', [root, '/bin/busybox', '--install', '-s', '/bin']);
  await run('tar', ['-cf', `${root}.tar`, '-C', root, '.']);
  return `${root}.tar`;
}
