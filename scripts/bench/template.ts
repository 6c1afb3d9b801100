import { cli, start } from '../../test/e2e/imka.ts';
import { commandsSince } from './earlier.ts';
import { frameToRender } from './frame.ts';
import { printHead, printRow, race } from './measure.ts';

const ROUNDS = Number(process.env.IMKA_BENCH_ROUNDS ?? 15);

export async function benchTemplate(): Promise<void> {
  const commands = await commandsSince('1.0', '1.1');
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
