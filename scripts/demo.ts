// Deploys examples/hello to a throw-away Swarm, changes a value, and cleans up: `npm run demo`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fetchPage, startSwarm, stopSwarm } from '../test/rig/swarm.ts';
import { script } from './script.ts';

await script(async () => {
  console.log('Starting a throw-away Swarm behind an SSH server. Your own Docker engine is not touched.');
  const swarm = await startSwarm();
  // That Swarm can reach no registry, so it runs its own copy of BusyBox.
  const offline = ['--set', 'image=testbox:1', '--resolve-image', 'never'];
  const target = ['--host', swarm.sshUrl, '--ssh-key', swarm.sshKey, '--ssh-known-hosts', swarm.knownHosts];

  const imka = async (verb: string, ...args: string[]) => {
    console.log(`\n$ imka ${verb} ${args.join(' ')}`);
    const hidden = [...target, ...(verb === 'apply' || verb === 'diff' ? offline : [])];
    const env = { PATH: process.env.PATH, TERM: process.env.TERM, HOME: swarm.dir };
    const [code] = await once(
      spawn(process.execPath, ['dist/cli/index.js', verb, ...args, ...hidden], { stdio: 'inherit', env }),
      'close',
    );
    if (code !== 0) throw new Error(`imka ${verb} failed`);
  };
  const showPage = async () => console.log(`\nThe page on port 8080: ${(await fetchPage(swarm, 8080)).trim()}`);

  try {
    await imka('apply', 'examples/hello', 'demo');
    await showPage();
    await imka('diff', 'examples/hello', 'demo', '--set', 'greeting=Ahoy');
    await imka('apply', 'examples/hello', 'demo', '--set', 'greeting=Ahoy');
    await showPage();
    await imka('history', 'hello-demo');
    await imka('down', 'hello-demo');
  } finally {
    await stopSwarm(swarm);
  }
});
