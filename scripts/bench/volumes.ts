import { appendFileSync, copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli, folderWith, imka, ok, start } from '../../test/e2e/imka.ts';
import { db, on, shopParts } from '../../test/e2e/swarm/shop.ts';
import { folderOf } from '../../test/e2e/swarm/volumes.ts';
import { startSshLink } from '../../test/rig/link.ts';
import { systemPath } from '../../test/rig/programs.ts';
import { loadSoftware } from '../../test/rig/software.ts';
import { startSshd, stopSshd } from '../../test/rig/sshd.ts';
import { dockerOn, startSwarm, stopSwarm, type TestSwarm } from '../../test/rig/swarm.ts';
import { printHead, printRow, seconds } from './measure.ts';
import { ROUND_TRIP } from './remote.ts';

const FILE_BYTES = 100_000;

/** Node reports its own peak as it exits. */
const REPORT_PEAK = 'process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS));';

/** How imka and `ssh` reach the two nodes. */
interface Route {
  title: string;
  manager: string;
  worker: string;
}

/** A PostgreSQL on a worker, with further files in its volume. */
export async function benchVolumes(): Promise<void> {
  const swarm = await startSwarm({ nodes: 2 });
  // The worker's own SSH server takes the manager's key.
  const worker = await startSshd({ DOCKER_HOST: swarm.nodeHosts[1], PATH: systemPath() });
  copyFileSync(`${swarm.sshKey}.pub`, `${worker.sshKey}.pub`);
  const links = await Promise.all([swarm, worker].map((sshd) => startSshLink(sshd, ROUND_TRIP)));
  const { knownHosts } = swarm;
  for (const server of [worker, ...links]) appendFileSync(knownHosts, readFileSync(server.knownHosts));
  try {
    await loadSoftware(swarm, ['socat:1', 'postgres:15']);
    const far = { title: `${ROUND_TRIP} ms`, manager: links[0].sshUrl, worker: links[1].sshUrl };
    await measure(swarm, far, { title: 'loopback', manager: swarm.sshUrl, worker: worker.sshUrl });
  } finally {
    await Promise.all(links.map((link) => link.stop()));
    await stopSshd(worker);
    await stopSwarm(swarm);
  }
}

async function measure(swarm: TestSwarm, far: Route, near: Route): Promise<void> {
  const { files, volumes, secrets } = shopParts;
  const services = { db: db({ healthcheck: { interval: '1s' }, deploy: on('node2') }) };
  const cwd = folderWith({
    ...files,
    'compose.yml': JSON.stringify({ services, volumes, secrets }),
    'peak.cjs': REPORT_PEAK,
  });
  const login = ['--ssh-key', swarm.sshKey, '--ssh-known-hosts', swarm.knownHosts];
  const command = (...words: string[]) => imka([...words, '--host', near.manager, ...login], { cwd });
  await ok(command('apply', 'compose.yml', 'shop', '--resolve-image', 'never'));
  const folder = folderOf({ swarm, name: 'shop' }, 'node2');
  const shell = (script: string, ...words: string[]) => start('sh', ['-ec', script, 'sh', ...words], { cwd });

  /** From the signal to the old container until the new one is healthy, by the node's own events. */
  async function stoppedDuring(work: () => Promise<unknown>): Promise<number> {
    const since = String(Date.now() / 1000);
    await work();
    const window = ['--since', since, '--until', String(Date.now() / 1000), '--format', '{{.TimeNano}} {{.Action}}'];
    const events = await dockerOn(swarm, swarm.nodeHosts[1], 'events', '--filter', 'image=postgres:15', ...window);
    const timeOf = (action: string) => Number(new RegExp(`^(\\d+) ${action}`, 'm').exec(events)?.[1]) / 1e9;
    return timeOf('health_status: healthy') - timeOf('kill');
  }

  let restart = 0;
  const ownStop = await stoppedDuring(async () => (restart = await seconds(() => command('restart', 'shop'))));

  /** Returns the seconds that a local copy takes. */
  async function fill(count: number): Promise<number> {
    const split = `head -c ${count * FILE_BYTES} /dev/urandom | split -a 5 -b ${FILE_BYTES} - "$1/"`;
    await ok(shell(`rm -rf "$1"; mkdir "$1"; ${split}; sync -f "$1"`, join(folder, 'files')));
    const copy = await seconds(() => shell('cp -a "$1" copy', folder));
    await ok(shell('rm -r copy'));
    return copy;
  }

  async function compare(size: string, copy: number, route: Route): Promise<void> {
    const ssh = ['-i', swarm.sshKey, '-o', `UserKnownHostsFile=${swarm.knownHosts}`, route.worker];
    const plain = await seconds(() => shell(`ssh "$@" tar -c -C ${folder} . >plain.tar || [ $? = 1 ]`, ...ssh));
    await ok(shell('rm plain.tar'));

    const ways = { tunnel: [], '`--node-host`': ['--node-host', `node2=${route.worker}`] };
    for (const [way, flags] of Object.entries<string[]>(ways)) {
      const words = ['volume', 'backup', 'shop', '--to', 'shop.tar', '--helper-image', 'socat:1', ...flags];
      const args = ['--require', './peak.cjs', cli, ...words, '--host', route.manager, ...login];
      let [time, peak] = [0, 0];
      const stopped = await stoppedDuring(async () => {
        const running = start(process.execPath, args, { cwd });
        time = await seconds(() => running);
        peak = Number(/^peak (\d+)/m.exec((await running).stderr)?.[1]) * 1024;
      });
      await ok(shell('rm shop.tar'));
      const memory = String(Math.round(peak / 1e6));
      printRow(`${size}, ${route.title}, ${way}`, plain, time, time / plain, stopped, copy + ownStop + 3, memory);
    }
  }

  printHead('Backup on a worker', '`ssh tar` (s)', 'imka (s)', 'Times', 'Stopped (s)', 'Goal (s)', 'Memory (MB)');
  await compare('100 MB', await fill(1000), far);
  const copy = await fill(10_000);
  for (const route of [far, near]) await compare('1 GB', copy, route);
  console.log(`\nThe goal for 1 GB is 1.5 times. \`imka restart\` of the database takes ${restart.toFixed(2)} s.`);
}
