import { join } from 'node:path';
import { cli, folderWith, root, start } from '../../test/e2e/imka.ts';
import { run } from '../../test/rig/programs.ts';

const commits = { '1.0': '6e4844a', '1.1': 'c9feb0f' };

/** The built command of each of these releases that this clone has, and then that of this build. */
export async function commandsSince(...releases: (keyof typeof commits)[]): Promise<{ name: string; path: string }[]> {
  const commands = [];
  for (const name of releases) {
    const archive = join(folderWith(), 'dist.tar');
    const { code } = await start('git', ['archive', '--output', archive, commits[name], 'dist/cli'], { cwd: root });
    if (code !== 0) {
      console.error(`Left out: release ${name}, since this clone lacks its commit ${commits[name]}`);
      continue;
    }
    const folder = folderWith();
    await run('tar', ['-xf', archive, '-C', folder]);
    commands.push({ name, path: join(folder, 'dist/cli/index.js') });
  }
  return [...commands, { name: 'this build', path: cli }];
}
