import { join } from 'node:path';
import { cli, folderWith, imka, ok, start } from '../../test/e2e/imka.ts';
import { loadSoftware } from '../../test/rig/software.ts';
import { docker } from '../../test/rig/swarm.ts';
import { printHead, printRow, race } from './measure.ts';
import { withRemoteSwarm } from './remote.ts';

const BYTES = 300_000_000;
const ROUNDS = Number(process.env.IMKA_BENCH_ROUNDS ?? 3);

const everywhere = 'services: {box: {image: "testbox:1", command: [sleep, "100000"], deploy: {mode: global}}}';
const onManager = everywhere.replace('mode: global', 'placement: {constraints: [node.role==manager]}');

const out = `head -c ${BYTES} /dev/zero`;
const whole = `[ $(wc -c) = ${BYTES} ]`;

/** In each script, `"$@"` is the start of a command that runs its further words in a container. */
const cases = [
  { title: '`true`', script: '"$@" true </dev/null', goals: ['1.5 times', '3 s more'] },
  { title: '300 MB out', script: `"$@" ${out} </dev/null | ${whole}`, goals: ['1.2 times', '2 times'] },
  { title: '300 MB in', script: `${out} | "$@" wc -c | grep -qx ${BYTES}`, goals: ['1.2 times', '2 times'] },
];

/** Node reports its own peak as it exits. */
const REPORT_PEAK = 'process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS));';

export function benchExec(): Promise<void> {
  return withRemoteSwarm(2, async ({ swarm, target, env }) => {
    const cwd = folderWith({ 'all.yml': everywhere, 'one.yml': onManager, 'peak.cjs': REPORT_PEAK });
    await loadSoftware(swarm, ['socat:1']);
    await Promise.all(
      ['all', 'one'].map((name) => ok(imka(['apply', `${name}.yml`, name, '--host', swarm.host], { cwd }))),
    );
    const container = (await docker(swarm, 'ps', '--quiet', '--filter', 'name=all_box')).trim();

    const bySsh = ['ssh', env.DOCKER_HOST, 'docker', 'exec', '-i', container];
    const byImka = (...words: string[]) => [
      ...[process.execPath, '--require', join(cwd, 'peak.cjs'), cli],
      ...[...words, ...target, '--helper-image', 'socat:1', '--'],
    ];
    const execOn = (node: string) => byImka('exec', 'all', 'box', '--node', node);
    let peak = 0;
    const timed = (script: string) => (command: string[]) => async () => {
      const ending = await start('sh', ['-c', script, 'sh', ...command], { env });
      peak = Math.max(peak, Number(/^peak (\d+)/m.exec(ending.stderr)?.[1] ?? 0));
      return ending;
    };

    printHead('`exec`', '`ssh docker exec` (s)', 'Manager (s)', 'Times', 'Goal', 'Worker (s)', 'Times', 'Goal');
    for (const { title, script, goals } of cases) {
      const [ssh, manager, worker] = await race(
        ROUNDS,
        ...[bySsh, execOn('node1'), execOn('node2')].map(timed(script)),
      );
      printRow(title, ssh, manager, manager / ssh, goals[0], worker, worker / ssh, goals[1]);
    }
    const [ssh, job] = await race(ROUNDS, ...[bySsh, byImka('run', 'one', 'box')].map(timed(cases[1].script)));
    printRow('300 MB out of `run`', ssh, job, job / ssh, '', '', '', '');
    console.log(`\nimka's peak memory: ${Math.round((peak * 1024) / 1e6)} MB`);
  });
}
