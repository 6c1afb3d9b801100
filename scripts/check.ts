// All of the project's checks: `npm test`. Those that need no swarm: `npm run check`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { temporaryFolder } from '../src/system/temporary.ts';
import { prepareMachine } from '../test/rig/needs.ts';
import { node24 } from '../test/rig/prerequisites.ts';
import { script } from './script.ts';

const CACHE = 'node_modules/.cache/imka';

async function step(program: string, args: string[], advice = ''): Promise<void> {
  console.error(`> ${program} ${args.join(' ')}`);
  const [code] = await once(spawn(program, args, { stdio: ['ignore', 'inherit', 'inherit'] }), 'close');
  if (code === 0) return;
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
  await step('tsc', ['--noEmit', ...cache('--incremental', '--tsBuildInfoFile', `${CACHE}/types`)]);
  await step('eslint', ['.', ...cache('--cache', '--cache-location', `${CACHE}/eslint`)]);
  await step('prettier', ['--check', '.', ...cache('--cache')], 'Run "npm run format".');
}

async function checkAll(filters: string[]): Promise<void> {
  await Promise.all([checkSource(false), checkBundle()]);
  await step('vitest', ['run', ...filters]);
}

/** For work in progress, so it rebuilds dist/ where `npm test` would refuse a stale one. */
async function checkWithoutSwarm(filters: string[]): Promise<void> {
  await Promise.all([checkSource(true), step('tsx', ['scripts/bundle.ts'])]);
  await step('vitest', ['run', '--project', 'unit', '--project', 'offline', ...filters]);
}

await script(async () => {
  const leftOut = await prepareMachine();
  // Last, where it is seen, however the run ends.
  process.on('exit', () => leftOut.forEach((line) => console.error(line)));
  await node24();
  const words = process.argv.slice(2);
  await (words[0] === '--no-swarm' ? checkWithoutSwarm(words.slice(1)) : checkAll(words));
});
