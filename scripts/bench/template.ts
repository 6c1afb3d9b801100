import { cli, imka, start } from '../../test/e2e/imka.ts';
import { frameToRender } from './frame.ts';
import { printHead, printRow, race } from './measure.ts';

export async function benchTemplate(): Promise<void> {
  const frames = [20, 200, 2000].map(frameToRender);
  const programs = frames.map((frame) => () => imka(['template', frame, 'prod']));
  const [node, small, medium, large] = await race(15, () => start(process.execPath, ['-e', '0']), ...programs);

  const probe = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';
  const { stderr } = await start(process.execPath, ['--import', probe, cli, 'template', frames[2], 'prod']);
  const megabytes = Math.round(Number(stderr) / 1024);

  const ms = (time: number) => `${Math.round(time * 1000)} ms`;
  printHead('`imka template`', 'Time', 'Ratio', 'Goal');
  printRow('`node -e 0`', ms(node), '', '');
  printRow('20 services', ms(small), `${(small / node).toFixed(1)} × node`, 'at most 3');
  printRow('200 services', ms(medium), `${(medium / node).toFixed(1)} × node`, 'at most 6');
  printRow(
    '2,000 services',
    `${ms(large)}, ${megabytes} MB`,
    `${(large / medium).toFixed(1)} × 200 services`,
    'at most 11, under 400 MB',
  );
}
