// Plays random releases on a real swarm: `npm run scenarios -- [stacks|shop] [FIRST_SEED] [SEEDS]`. By default both kinds.
// For the shop, --move NAME draws only such moves, --moves COUNT is their number, and --cli FILE judges another bundle.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { docker, startSwarm, stopSwarm, type TestSwarm } from '../test/rig/swarm.ts';
import { playRound, type Played } from '../test/scenarios/round.ts';
import { moves } from '../test/scenarios/shop/moves.ts';
import type { Played as PlayedEdit } from '../test/scenarios/shop/play.ts';
import { ShopSeeds } from '../test/scenarios/shop/seeds.ts';
import { script } from './script.ts';

const STACKS_IN_A_ROUND = 5;
const SHOPS_AT_ONCE = 2;

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    verbose: { type: 'boolean' },
    move: { type: 'string', multiple: true },
    moves: { type: 'string', default: '8' },
    cli: { type: 'string' },
  },
});
const kind = ['stacks', 'shop'].includes(positionals[0]) ? positionals.shift() : undefined;
const [firstSeed = 1, count = 15] = positionals.map(Number);
const seeds = Array.from({ length: count }, (_, index) => firstSeed + index);

if (!Number.isInteger(firstSeed + count) || values.move?.some((name) => !(name in moves))) {
  console.error(`Give [stacks|shop] [FIRST_SEED] [SEEDS]. The moves are ${Object.keys(moves).join(', ')}.`);
  process.exit(1);
}

function printStack({ stack, act, scenario, verdict, wrongs, log }: Played): void {
  const fault = scenario.after.find((service) => service.fault)?.fault ?? 'sound';
  const meddling = [
    act.what !== 'nothing' && `${act.what} ${act.when}`,
    scenario.scale && `scaled ${scenario.scale.when}`,
  ];
  const facts = [`${fault} edit`, ...meddling.filter(Boolean)].join(', ');
  console.log(`${stack}: ${facts}: ${verdict}${wrongs.length ? `  WRONG: ${wrongs.join('; ')}` : ''}`);
  if (wrongs.length > 0 || values.verbose) console.error(`${stack} ${JSON.stringify({ act, ...scenario })}\n${log}`);
}

function printEdit({ stack, what, verdict, followsKill, wrongs }: PlayedEdit): void {
  const wrong = wrongs.length ? `  WRONG: ${wrongs.join('; ')}` : '';
  console.log(`${stack}: ${what}${followsKill ? ', after a kill' : ''}: ${verdict}${wrong}`);
}

function printTotal(noun: string, played: { verdict: string; wrongs: string[] }[]): void {
  const verdicts = [...new Set(played.map(({ verdict }) => verdict))].sort();
  const counts = verdicts.map((verdict) => `${played.filter((one) => one.verdict === verdict).length} ${verdict}`);
  const wrong = played.filter(({ wrongs }) => wrongs.length > 0).length;
  console.log(`${played.length} ${noun}: ${counts.join(', ')}. Wrong verdicts: ${wrong}`);
  if (wrong > 0) process.exitCode = 1;
}

async function playStacks(swarm: TestSwarm): Promise<void> {
  const played: Played[] = [];
  for (const seed of seeds) {
    const round = await playRound(swarm, seed, STACKS_IN_A_ROUND);
    round.forEach(printStack);
    played.push(...round);
  }
  printTotal('scenarios', played);
}

async function playShops(swarm: TestSwarm): Promise<void> {
  const played: PlayedEdit[] = [];
  const onPlayed = (edit: PlayedEdit) => {
    played.push(edit);
    printEdit(edit);
  };
  const cli = values.cli && resolve(values.cli);
  const shops = new ShopSeeds(swarm, { length: Number(values.moves), only: values.move, cli, onPlayed });
  const waiting = seeds.values();
  const playInRow = async () => {
    for (const seed of waiting) {
      const { isWrong, log } = await shops.play(seed);
      if (isWrong || values.verbose) console.error(log);
    }
  };
  await Promise.all(Array.from({ length: SHOPS_AT_ONCE }, playInRow));
  printTotal(`commands, ${played.filter(({ followsKill }) => followsKill).length} of them after a kill`, played);
}

async function onSwarm(managers: number, play: (swarm: TestSwarm) => Promise<void>): Promise<void> {
  const swarm = await startSwarm({ nodes: 3, managers });
  try {
    const version = (await docker(swarm, 'info', '--format', '{{.ServerVersion}}')).trim();
    console.log(`Engine ${version}, ${managers} of 3 nodes managing`);
    await play(swarm);
  } finally {
    await stopSwarm(swarm);
  }
}

await script(async () => {
  if (kind !== 'shop') await onSwarm(3, playStacks);
  if (kind !== 'stacks') await onSwarm(1, playShops);
});
