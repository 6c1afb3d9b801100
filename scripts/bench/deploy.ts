import { setTimeout as sleep } from 'node:timers/promises';
import { folderWith, imka, ok, start } from '../../test/e2e/imka.ts';
import { Floor, MONITOR_WINDOW } from './floor.ts';
import { editOneConfig, frameToDeploy } from './frame.ts';
import { median, printHead, printRow, race, seconds, secondsOf } from './measure.ts';
import { withRemoteSwarm, type Remote } from './remote.ts';

const cases = [
  { title: 'first deploy', goal: 1.15 },
  { title: 'one config edited', goal: 1.1 },
  { title: 'a new image for all', goal: 1.15 },
  { title: 'nothing changed', goal: 1.3 },
];

/** Lets the engine finish with what was measured last, such as removing old containers. */
const rest = () => sleep(3000);

const sizes = [10, 50];

/** The engine takes seconds more or less to start many containers at once, so one run says little. */
const ROUNDS = 3;

async function onNewSwarm(tool: (remote: Remote, services: number) => Promise<number[]>, services: number) {
  let times: number[] = [];
  await withRemoteSwarm(1, async (remote) => void (times = await tool(remote, services)));
  return times;
}

/** The floor and imka take turns. Each time they get a new swarm, and make the same releases on it. */
export async function benchAgainstFloor(): Promise<void> {
  for (const services of sizes) {
    const [ofFloor, ofImka] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      ofFloor.push(await onNewSwarm(timeWrites, services));
      ofImka.push(await onNewSwarm(timeImka, services));
    }
    const [writes, ours] = [mediansOf(ofFloor), mediansOf(ofImka)];
    const login = ours[cases.length];
    printHead(`${services} services`, 'Floor (s)', 'imka (s)', 'Times the floor', 'Goal', 'imka, each round (s)');
    for (const [index, { title, goal }] of cases.entries()) {
      const floor = login + (writes[index] ?? 0);
      const rounds = ofImka.map((times) => times[index].toFixed(1)).join(', ');
      printRow(title, floor, ours[index], ours[index] / floor, `${goal}`, rounds);
    }
  }
}

export async function benchBaseline(): Promise<void> {
  const times = [await onNewSwarm(timeDocker, sizes[0]), await onNewSwarm(timeDocker, sizes[1])];
  printHead('`docker stack deploy`, then polled', ...sizes.map((services) => `${services} services (s)`));
  for (const [index, { title }] of cases.entries()) printRow(title, ...times.map((ofSize) => ofSize[index]));
}

function mediansOf(rounds: number[][]): number[] {
  return rounds[0].map((_, index) => median(rounds.map((times) => times[index])));
}

async function inTurn(...steps: (() => Promise<number>)[]): Promise<number[]> {
  const times: number[] = [];
  for (const step of steps) times.push(await rest().then(step));
  return times;
}

function timeWrites({ swarm }: Remote, services: number): Promise<number[]> {
  const floor = new Floor(swarm, services);
  return inTurn(
    () => secondsOf(() => floor.install()),
    () => secondsOf(() => floor.editOneConfig()),
    () => secondsOf(() => floor.changeImage('testbox:2')),
  );
}

/** Also times one login, in turns with the run that changes nothing. */
async function timeImka({ target, env }: Remote, services: number): Promise<number[]> {
  const frame = frameToDeploy(services);
  const apply = (tag: number) => imka(['apply', frame, 'prod', '--set', `tag=${tag}`, ...target]);
  const releases = await inTurn(
    () => seconds(() => apply(1)),
    () => (editOneConfig(frame), seconds(() => apply(1))),
    () => seconds(() => apply(2)),
  );
  await rest();
  return [
    ...releases,
    ...(await race(
      5,
      () => apply(2),
      () => start('docker', ['version'], { env }),
    )),
  ];
}

/** A detached deploy, then one poll for all services until their new tasks run, then the monitor window. */
async function timeDocker({ env }: Remote, services: number): Promise<number[]> {
  const [frame, cwd] = [frameToDeploy(services), folderWith()];
  const docker = (...args: string[]) => ok(start('docker', args, { cwd, env }));
  const runningTasks = async () => {
    const tasks = await docker('stack', 'ps', '--no-resolve', '--format', '{{.ID}} {{.CurrentState}}', 'shop-prod');
    return tasks.match(/^\w+(?= Running)/gm) ?? [];
  };
  const deploy = async (tag: number, replaced: number) => {
    await ok(imka(['template', frame, 'prod', '--set', `tag=${tag}`, '--output-dir', cwd]));
    const old = await runningTasks().catch(() => []);
    return secondsOf(async () => {
      await docker('stack', 'deploy', '--detach', '-c', 'stack.yml', 'shop-prod');
      while ((await runningTasks()).filter((id) => !old.includes(id)).length < replaced) await sleep(200);
      if (replaced > 0) await sleep(MONITOR_WINDOW);
    });
  };
  return inTurn(
    () => deploy(1, services),
    () => (editOneConfig(frame), deploy(1, 1)),
    () => deploy(2, services),
    () => deploy(2, 0),
  );
}
