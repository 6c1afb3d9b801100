// All of the project's checks: `npm test`. Those that need no swarm: `npm run check`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { temporaryFolder } from '../src/system/temporary.ts';
import { prepareMachine } from '../test/rig/needs.ts';
import { node24 } from '../test/rig/prerequisites.ts';
import { script } from './script.ts';

const CACHE = 'node_modules/.cache/imka';

/** More files than this do not fail by bad luck. */
const MOST_SECOND_TRIES = 6;

async function passes(program: string, args: string[]): Promise<boolean> {
  console.error(`> ${program} ${args.join(' ')}`);
  const child = spawn(program, args, { stdio: ['ignore', 'inherit', 'inherit'] });
  // The first failure ends the steps that run beside it.
  process.on('exit', () => child.kill());
  const [code] = await once(child, 'close');
  return code === 0;
}

async function step(program: string, args: string[], advice = ''): Promise<void> {
  if (await passes(program, args)) return;
  console.error(`${program} failed. ${advice}`);
  process.exit(1);
}

async function checkBundle(): Promise<void> {
  const fresh = temporaryFolder().path;
  await step('tsx', ['scripts/bundle.ts', fresh]);
  await step('diff', ['--recursive', '--brief', 'dist', fresh], 'dist/ is out of date: run "npm run bundle".');
}

/** With `cached`, each program looks only at what has changed since its last run. */
async function checkSource(cached: boolean): Promise<void> {
  const cache = (...flags: string[]) => (cached ? flags : []);
  const typesAndFormat = async () => {
    await step('tsc', ['--noEmit', ...cache('--incremental', '--tsBuildInfoFile', `${CACHE}/types`)]);
    await step('prettier', ['--check', '.', ...cache('--cache')], 'Run "npm run format".');
  };
  // ESLint takes longer than the other two together.
  await Promise.all([
    step('eslint', ['.', ...cache('--cache', '--cache-location', `${CACHE}/eslint`)]),
    typesAndFormat(),
  ]);
}

async function checkAll(filters: string[]): Promise<void> {
  await Promise.all([checkSource(false), checkBundle()]);
  await runAllTests(filters);
}

/** A real engine has races of its own, and now and then crashes. So a few Swarm files get a second try, on a new swarm. */
async function runAllTests(filters: string[]): Promise<void> {
  const results = join(temporaryFolder().path, 'results.json');
  if (await passes('vitest', ['run', '--reporter=default', '--reporter=json', `--outputFile=${results}`, ...filters]))
    return;
  const { testResults = [] } = existsSync(results) ? JSON.parse(readFileSync(results, 'utf8')) : {};
  const failed = testResults.filter(({ status }) => status === 'failed').map(({ name }) => relative('.', name));
  const mayBeLuck = failed.length <= MOST_SECOND_TRIES && failed.every((file) => file.startsWith('test/e2e/swarm/'));
  if (failed.length === 0 || !mayBeLuck) process.exit(1);
  await step('vitest', ['run', '--project', 'swarm', ...failed]);
  console.error(`Passed only at the second try, so look at the first one above: ${failed.join(', ')}`);
}

/** For work in progress, so it rebuilds dist/ where `npm test` would refuse a stale one. */
async function checkWithoutSwarm(filters: string[]): Promise<void> {
  await step('tsx', ['scripts/bundle.ts']);
  const tests = step('vitest', ['run', '--project', 'unit', '--project', 'offline', ...filters]);
  await Promise.all([checkSource(true), tests]);
}

await script(async () => {
  const leftOut = await prepareMachine();
  // Last, where it is seen, however the run ends.
  process.on('exit', () => leftOut.forEach((line) => console.error(line)));
  await node24();
  const words = process.argv.slice(2);
  await (words[0] === '--no-swarm' ? checkWithoutSwarm(words.slice(1)) : checkAll(words));
});
