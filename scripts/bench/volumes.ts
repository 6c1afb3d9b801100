import { appendFileSync, copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli, folderWith, imka, ok, start } from '../../test/e2e/imka.ts';
import { db, on, shopParts } from '../../test/e2e/swarm/shop.ts';
import { folderOf } from '../../test/e2e/swarm/volumes.ts';
import { systemPath } from '../../test/rig/programs.ts';
import { loadSoftware } from '../../test/rig/software.ts';
import { startSshd, stopSshd } from '../../test/rig/sshd.ts';
import { dockerOn, startSwarm, stopSwarm, type TestSwarm } from '../../test/rig/swarm.ts';
import { printHead, printRow, seconds } from './measure.ts';

const FILE_BYTES = 100_000;

/** Node reports its own peak as it exits. */
const REPORT_PEAK = 'process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS));';

/** A PostgreSQL on a worker, with further files in its volume. */
export async function benchVolumes(): Promise<void> {
  const swarm = await startSwarm({ nodes: 2 });
  // The worker's own SSH server takes the manager's key.
  const worker = await startSshd({ DOCKER_HOST: swarm.nodeHosts[1], PATH: systemPath() });
  copyFileSync(`${swarm.sshKey}.pub`, `${worker.sshKey}.pub`);
  appendFileSync(swarm.knownHosts, readFileSync(worker.knownHosts));
  try {
    await loadSoftware(swarm, ['socat:1', 'postgres:15']);
    await measure(swarm, worker.sshUrl);
  } finally {
    await stopSshd(worker);
    await stopSwarm(swarm);
  }
}

async function measure(swarm: TestSwarm, worker: string): Promise<void> {
  const { files, volumes, secrets } = shopParts;
  const services = { db: db({ healthcheck: { interval: '1s' }, deploy: on('node2') }) };
  const cwd = folderWith({
    ...files,
    'compose.yml': JSON.stringify({ services, volumes, secrets }),
    'peak.cjs': REPORT_PEAK,
  });
  const target = ['--host', swarm.sshUrl, '--ssh-key', swarm.sshKey, '--ssh-known-hosts', swarm.knownHosts];
  const command = (...words: string[]) => imka([...words, ...target], { cwd });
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
  const direct = ['--node-host', `node2=${worker}`];
  const stopping = { tunnel: [], '`--node-host`': direct };
  const live = { 'tunnel, `--live`': ['--live'], '`--node-host`, `--live`': [...direct, '--live'] };
  const ssh = ['-i', swarm.sshKey, '-o', `UserKnownHostsFile=${swarm.knownHosts}`, worker];

  const times = ['`ssh tar` (s)', 'imka (s)', 'Times', 'Goal'];
  printHead('Backup on a worker', ...times, 'Stopped (s)', 'Goal (s)', 'Memory (MB)');
  for (const [count, ways] of [
    [1000, stopping],
    [10_000, { ...stopping, ...live }],
  ] as const) {
    const fill = `rm -rf "$1"; mkdir "$1"; head -c ${count * FILE_BYTES} /dev/urandom | split -a 5 -b ${FILE_BYTES} - "$1/"`;
    await ok(shell(`${fill}; sync -f "$1"`, join(folder, 'files')));
    const copy = await seconds(() => shell('cp -a "$1" copy', folder));
    await ok(shell('rm -r copy'));
    const plain = await seconds(() => shell(`ssh "$@" tar -c -C ${folder} . >plain.tar || [ $? = 1 ]`, ...ssh));
    await ok(shell('rm plain.tar'));

    for (const [way, flags] of Object.entries<string[]>(ways)) {
      const words = ['volume', 'backup', 'shop', '--to', 'shop.tar', '--helper-image', 'socat:1', ...flags, ...target];
      let [time, peak] = [0, 0];
      const stopped = await stoppedDuring(async () => {
        const running = start(process.execPath, ['--require', './peak.cjs', cli, ...words], { cwd });
        time = await seconds(() => running);
        peak = Number(/^peak (\d+)/m.exec((await running).stderr)?.[1]) * 1024;
      });
      await ok(shell('rm shop.tar'));
      const title = `${(count * FILE_BYTES) / 1e6} MB in ${count} files, ${way}`;
      const stop = Number.isNaN(stopped) ? ['', ''] : [stopped, copy + ownStop + 3];
      printRow(title, plain, time, time / plain, '1.5', ...stop, String(Math.round(peak / 1e6)));
    }
  }
  console.log(`\nTo stop the database, start it and judge it, as \`imka restart\` does, takes ${restart.toFixed(2)} s`);
}
