// `npm run bench`, or some parts of it: `npm run bench -- template floor baseline visitors pull stacks large build exec volumes`.
import { cpus } from 'node:os';
import { useTestDocker } from '../../test/rig/docker.ts';
import { run } from '../../test/rig/programs.ts';
import { script } from '../script.ts';
import { benchBuild } from './build.ts';
import { benchAgainstFloor, benchBaseline } from './deploy.ts';
import { benchExec } from './exec.ts';
import { benchLargeStack, benchManyStacks, benchSlowPull } from './scale.ts';
import { benchTemplate } from './template.ts';
import { benchVisitors } from './visitors.ts';
import { benchVolumes } from './volumes.ts';

const parts = {
  template: benchTemplate,
  floor: benchAgainstFloor,
  baseline: benchBaseline,
  visitors: benchVisitors,
  pull: benchSlowPull,
  stacks: benchManyStacks,
  large: benchLargeStack,
  build: benchBuild,
  exec: benchExec,
  volumes: benchVolumes,
};

await script(async () => {
  const wanted = process.argv.slice(2);
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
  if (wanted.join() !== 'template') {
    await useTestDocker((process.env.IMKA_TEST_DOCKER ||= 'sid'));
    console.log((await run('dockerd', ['--version'])).trim());
  }
  for (const [name, part] of Object.entries(parts)) if (wanted.length === 0 || wanted.includes(name)) await part();
});
