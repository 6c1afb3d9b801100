// Runs random projects under Compose and under imka: `npm run compare -- FIRST_SEED COUNT`.
import { parseArgs } from 'node:util';
import { messageOf } from '../src/input/errors.ts';
import { compareSeed, type Compared } from '../test/compare/compare.ts';
import { drawProject } from '../test/compare/draw.ts';
import { docker, startSwarm, stopSwarm } from '../test/rig/swarm.ts';
import { script } from './script.ts';

const PROJECTS_AT_ONCE = 5;

const { positionals } = parseArgs({ allowPositionals: true });
const [firstSeed = 1, count = 100] = positionals.map(Number);

const unsaidIn = ({ differences }: Compared) => differences.filter(({ rule }) => !rule);

function print(compared: Compared): void {
  const { seed, facts, differences, output } = compared;
  const unsaid = unsaidIn(compared);
  console.log(`seed ${seed}: ${facts} facts, ${differences.length} differ, ${unsaid.length} unsaid`);
  for (const { fact, compose, imka } of unsaid) console.log(`  ${fact} is "${imka}", and under Compose "${compose}"`);
  if (unsaid.length > 0) console.error(`seed ${seed}: ${JSON.stringify(drawProject(seed).compose)}\n${output}`);
}

function summarise(all: Compared[]): void {
  const rules = all.flatMap(({ differences }) => [...new Set(differences.flatMap(({ rule }) => rule ?? []))]);
  for (const rule of new Set(rules))
    console.log(`${rules.filter((one) => one === rule).length} differ as ${rule} says`);
  const facts = all.reduce((sum, one) => sum + one.facts, 0);
  const wrong = all.filter((one) => unsaidIn(one).length > 0).length;
  console.log(`${all.length} projects, ${facts} facts. Projects with a difference unsaid: ${wrong}`);
  process.exitCode = wrong > 0 || all.length < count ? 1 : 0;
}

await script(async () => {
  const swarm = await startSwarm();
  const seeds = Array.from({ length: count }, (_, index) => firstSeed + index).values();
  const all: Compared[] = [];
  const work = async () => {
    for (const seed of seeds) {
      try {
        const compared = await compareSeed(swarm, seed);
        print(compared);
        all.push(compared);
      } catch (error) {
        console.log(`seed ${seed} could not be compared: ${messageOf(error)}`);
      }
    }
  };
  try {
    console.log(`Engine ${(await docker(swarm, 'info', '--format', '{{.ServerVersion}}')).trim()}, one node`);
    await Promise.all(Array.from({ length: PROJECTS_AT_ONCE }, work));
  } finally {
    await stopSwarm(swarm);
  }
  summarise(all);
});
