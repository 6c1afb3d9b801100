import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli, folderWith, ok, root, start, write, type Ending } from '../../test/e2e/imka.ts';
import { dockerConfigWithBuildx } from '../../test/rig/buildx.ts';
import type { Files } from '../../test/rig/git.ts';
import { newFolder, startDaemon, stopDaemon, waitFor } from '../../test/rig/programs.ts';
import { startRegistry } from '../../test/rig/registry.ts';
import { loadSoftware } from '../../test/rig/software.ts';
import { docker, dockerOn, inSwitchNetwork, switchAddress, type TestSwarm } from '../../test/rig/swarm.ts';
import { median, printHead, printRow, race, seconds } from './measure.ts';
import { ROUND_TRIP, withRemoteSwarm, type Remote } from './remote.ts';

const MEGABYTES = Number(process.env.IMKA_BENCH_MEGABYTES ?? 300);
const FILES = 10_000;
const ROUNDS = 5;

const Dockerfile = 'FROM testbox:1\nCOPY large /large\nCOPY page /page\n';

/** Node reports its own peak as it exits. That of `resourceUsage` would start at the size of the process that forked it. */
const REPORT_PEAK = `process.on('exit', () => console.error(require('fs').readFileSync('/proc/self/status', 'utf8')));`;

function composeWith(source: object): string {
  const deploy = { mode: 'global', update_config: { monitor: '1s', parallelism: 0 } };
  const web = { ...source, command: ['sleep', '100000'], stop_grace_period: '0s', deploy };
  return JSON.stringify({ services: { web } });
}

/** Gzip halves it, as it does with most programs. */
function largeFile(): string {
  return randomBytes(MEGABYTES * 500_000).toString('hex');
}

/** The fourth engine leaves the swarm, and stands for the runner's own. */
export function benchBuild(): Promise<void> {
  return withRemoteSwarm(4, async (remote) => {
    const { swarm } = remote;
    const builder = swarm.nodeHosts[3];
    await loadSoftware(swarm, ['socat:1']);
    await dockerOn(swarm, builder, 'swarm', 'leave');
    await docker(swarm, 'node', 'rm', '--force', 'node4');
    const registry = await startRegistry(swarm);
    const slow = await startSlowWay(swarm, registry.address);
    try {
      const auth = btoa(`${registry.username}:${registry.password}`);
      const auths = { [registry.address]: { auth }, [slow.address]: { auth } };
      const DOCKER_CONFIG = await dockerConfigWithBuildx();
      write(DOCKER_CONFIG, { 'config.json': JSON.stringify({ auths }) });
      const env = { DOCKER_CONFIG, DOCKER_HOST: builder, IMKA_HELPER_IMAGE: 'socat:1' };
      await compare(remote, env, { push: slow.address, pull: registry.address });
    } finally {
      await Promise.all([registry.stop(), stopDaemon(slow.daemon)]);
    }
  });
}

async function startSlowWay(swarm: TestSwarm, address: string) {
  const dir = newFolder('slow-registry');
  const portFile = join(dir, 'port');
  // The tsx command would run it as a child, which outlives it.
  const program = [process.execPath, '--import', 'tsx', join(root, 'scripts/bench/slow-registry.ts')];
  const daemon = startDaemon(dir, [...inSwitchNetwork(swarm), ...program, address, String(ROUND_TRIP), portFile]);
  await waitFor('the slow way to the registry', async () => existsSync(portFile), join(dir, 'log'));
  return { daemon, address: `${switchAddress}:${readFileSync(portFile, 'utf8')}` };
}

async function compare(
  { target, link }: Remote,
  env: Record<string, string>,
  registry: { push: string; pull: string },
) {
  const cwd = folderWith({ 'peak.cjs': REPORT_PEAK, 'sent.yml': composeWith({ build: 'sent' }) });
  let [peak, liveAt] = [0, 0];
  const apply = async (name: string, ...flags: string[]): Promise<Ending> => {
    const args = ['--require', join(cwd, 'peak.cjs'), cli, 'apply', `${name}.yml`, name, ...target, ...flags];
    const running = start(process.execPath, args, { cwd, env });
    // This phase follows the verdict.
    running.printed(/^Record$/m).then(
      () => (liveAt = performance.now()),
      () => undefined,
    );
    const ending = await running;
    peak = Math.max(peak, Number(/^VmHWM:\s*(\d+)/m.exec(ending.stderr)?.[1] ?? 0));
    return ending;
  };
  const throughRegistry = async (flags: string[]) => {
    const name = `app:${randomUUID()}`;
    await ok(start('docker', ['build', '--tag', `${registry.push}/${name}`, 'pushed'], { cwd, env }));
    await ok(start('docker', ['push', `${registry.push}/${name}`], { cwd, env }));
    write(cwd, { 'pushed.yml': composeWith({ image: `${registry.pull}/${name}` }) });
    return apply('pushed', '--with-registry-auth', ...flags);
  };
  const measure = async (way: () => Promise<Ending>) => {
    const bytes = () => link.counts.sent + link.counts.received;
    const [before, began] = [bytes(), performance.now()];
    const whole = await seconds(way);
    return { live: (liveAt - began) / 1000, whole, megabytes: (bytes() - before) / 1e6 };
  };
  const compareWays = async (title: string, goal: string, rounds: (() => Files)[], flags: string[] = []) => {
    const figures: number[][] = [];
    for (const files of rounds) {
      for (const folder of ['pushed', 'sent']) write(join(cwd, folder), files());
      const pushed = await measure(() => throughRegistry(flags));
      const sent = await measure(() => apply('sent', ...flags));
      figures.push([pushed.live, sent.live, pushed.whole, sent.whole, sent.megabytes]);
    }
    const medians = figures[0].map((_, column) => median(figures.map((row) => row[column])));
    const [pushed, sent, wholePushed, wholeSent, megabytes] = medians;
    printRow(title, pushed, sent, sent / pushed, goal, wholeSent / wholePushed, megabytes);
  };

  const more = ['Times, until imka has ended', "MB over imka's link"];
  printHead(`\`build\`, ${MEGABYTES} MB, until it is live`, 'Registry (s)', 'imka (s)', 'Times', 'Goal', ...more);
  await compareWays('First deploy', '1.5 times', [() => ({ Dockerfile, large: largeFile(), page: 'first' })]);
  const edits = Array.from({ length: ROUNDS }, () => () => ({ page: randomUUID() }));
  await compareWays('An edit in the last layer', '1.0 times', edits);
  // Once the history is full, each release also removes an image from the nodes.
  await compareWays('The same, with a full history', '1.0 times', edits, ['--history-max', String(ROUNDS + 1)]);

  const files = Array.from({ length: FILES }, (_, index) => [`many/${index % 100}/${index}`, randomUUID().repeat(50)]);
  write(cwd, { ...Object.fromEntries(files), 'many/Dockerfile': 'FROM testbox:1\nCOPY 0 /0\n' });
  write(cwd, { 'many.yml': composeWith({ build: 'many' }), 'plain.yml': composeWith({ image: 'testbox:1' }) });
  const ways = [() => apply('plain', '--resolve-image', 'never'), () => apply('many')];
  for (const way of ways) await ok(way());
  const [without, unchanged] = await race(ROUNDS, ...ways);
  printHead('Nothing changed', 'Without `build` (s)', 'With it (s)', 'More (s)', 'Goal');
  printRow(`${FILES.toLocaleString('en')} files`, without, unchanged, unchanged - without, '1 s more');
  console.log(`\nimka's peak memory: ${Math.round((peak * 1024) / 1e6)} MB`);
}
