import { join } from 'node:path';
import { cli, folderWith, root, start } from '../../test/e2e/imka.ts';
import { run } from '../../test/rig/programs.ts';
import { frameToRender } from './frame.ts';
import { printHead, printRow, race } from './measure.ts';

const releases = { '1.0': '6e4844a', '1.1': 'c9feb0f' };
const ROUNDS = Number(process.env.IMKA_BENCH_ROUNDS ?? 15);

/** The built command of each earlier release that this clone has. */
async function earlierCommands(): Promise<{ name: string; path: string }[]> {
  const commands = [];
  for (const [name, commit] of Object.entries(releases)) {
    const archive = join(folderWith(), 'dist.tar');
    const { code } = await start('git', ['archive', '--output', archive, commit, 'dist/cli'], { cwd: root });
    if (code !== 0) {
      console.error(`Left out: release ${name}, since this clone lacks its commit ${commit}`);
      continue;
    }
    const folder = folderWith();
    await run('tar', ['-xf', archive, '-C', folder]);
    commands.push({ name, path: join(folder, 'dist/cli/index.js') });
  }
  return commands;
}

export async function benchTemplate(): Promise<void> {
  const commands = [...(await earlierCommands()), { name: 'this build', path: cli }];
  const [small, medium, large] = [20, 200, 2000].map(frameToRender);
  const template = (frame: string, path: string) => () => start(process.execPath, [path, 'template', frame, 'prod']);

  const probe = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';
  const { stderr } = await start(process.execPath, ['--import', probe, cli, 'template', large, 'prod']);
  const megabytes = Math.round(Number(stderr) / 1024);

  const programs = commands.flatMap(({ path }) => [template(small, path), template(medium, path)]);
  const node = () => start(process.execPath, ['-e', '0']);
  const [ofNode, ofLarge, ...times] = await race(ROUNDS, node, template(large, cli), ...programs);

  const ms = (time: number) => `${Math.round(time * 1000)} ms`;
  const cell = (time: number) => `${ms(time)}, ${(time / ofNode).toFixed(1)} ×`;
  printHead(`\`imka template\`, against ${ms(ofNode)} for \`node -e 0\``, '20 services', '200 services');
  for (const [index, { name }] of commands.entries())
    printRow(name, cell(times[2 * index]), cell(times[2 * index + 1]));
  printRow('goal', 'at most 3 ×', 'at most 5 ×');
  const growth = (ofLarge / times[times.length - 1]).toFixed(1);
  console.log(`\n2,000 services: ${ms(ofLarge)}, ${growth} × 200 services (at most 11), ${megabytes} MB (under 400)`);
}
