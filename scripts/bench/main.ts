// `npm run bench`, or some parts of it: `npm run bench -- template docker growth`.
import { cpus } from 'node:os';
import { run } from '../../test/rig/programs.ts';
import { script } from '../script.ts';
import { benchAgainstDocker, benchGrowth } from './deploy.ts';
import { benchTemplate } from './template.ts';

const parts = { template: benchTemplate, docker: benchAgainstDocker, growth: benchGrowth };

await script(async () => {
  const wanted = process.argv.slice(2);
  const docker = await run('docker', ['--version']).catch(() => 'no docker yet');
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}, ${docker.trim()}`);
  for (const [name, part] of Object.entries(parts)) if (wanted.length === 0 || wanted.includes(name)) await part();
});
