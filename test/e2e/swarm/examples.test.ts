import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { dockerConfigWithBuildx } from '../../rig/buildx.ts';
import { waitFor } from '../../rig/programs.ts';
import { loadSoftware } from '../../rig/software.ts';
import { docker, startSwarm, stopSwarm, type TestSwarm } from '../../rig/swarm.ts';
import { folderWith, imka, ok, root, write } from '../imka.ts';
import { Customer } from './shop.ts';

// A swarm of its own, since the examples choose their ports, their names and their nodes.
let swarm: TestSwarm;
let env: Record<string, string>;

const example = (path: string) => readFileSync(join(root, 'examples', path), 'utf8');

beforeAll(async () => {
  swarm = await startSwarm({ nodes: 1 });
  env = { DOCKER_HOST: swarm.host, DOCKER_CONFIG: await dockerConfigWithBuildx(), IMKA_HELPER_IMAGE: 'socat:1' };
  const images = [parse(example('proxy/values.yml')).image, parse(example('app/values.yml')).db.image];
  await loadSoftware(swarm, [...images.map(({ repository, tag }) => `${repository}:${tag}`), 'shop:1', 'socat:1']);
});

afterAll(() => stopSwarm(swarm));

/** The examples, with another word on the page. There is no internet, so the base image has what pip would install. */
function checkout(word: string): string {
  const cwd = folderWith();
  cpSync(join(root, 'examples'), cwd, { recursive: true });
  write(cwd, {
    'app/src/Dockerfile': example('app/src/Dockerfile').replace(/^FROM .*\nRUN pip .*/, 'FROM shop:1'),
    'app/src/app.py': example('app/src/app.py').replace('Notes:', word),
    'proxy/values.yml': example('proxy/values.yml').replace('local_certs: false', 'local_certs: true'),
  });
  return cwd;
}

const run = (args: string[], cwd?: string) => ok(imka(args, { cwd, env }));

function visit(domain: string, perSecond = 4): Customer {
  const authority = join(swarm.dir, 'node1/data/volumes/proxy_certificates/_data/caddy/pki/authorities/local/root.crt');
  return new Customer(swarm, 443, { domain, authority, perSecond });
}

/** Stores a note or two. Returns the last answer. */
async function answerOf(domain: string): Promise<string> {
  const customer = visit(domain, 2);
  await waitFor(`an answer for ${domain}`, () => customer.answers.length > 0).finally(() => customer.stop());
  return customer.answers.at(-1).body;
}

test('production and two previews answer under their own names, and a release drops nothing', async () => {
  const apply = (deployment: string, word: string) => run(['apply', 'cluster/imka.yml', deployment], checkout(word));
  await apply('production', 'old');
  await Promise.all([apply('try-pr-1', 'first'), apply('try-pr-2', 'second')]);
  const domains = ['example.com', 'try-pr-1.example.com', 'try-pr-2.example.com', 'other.example.com'];
  expect(await Promise.all(domains.map(answerOf))).toEqual([
    expect.stringMatching(/^old /),
    expect.stringMatching(/^first /),
    expect.stringMatching(/^second /),
    expect.stringMatching(/tlsv1 alert/),
  ]);

  const customer = visit('example.com', 10);
  try {
    await customer.ordered();
    await apply('production', 'new');
    await customer.ordered();
  } finally {
    await customer.stop();
  }
  expect(customer.failures).toEqual([]);
  expect([...new Set(customer.answers.map(({ body }) => body.split(' ')[0]))]).toEqual(['old', 'new']);

  // The preview's application now has to log in with production's password.
  const backup = join(folderWith(), 'production.tar');
  await run(['volume', 'backup', 'app-production', '--to', backup]);
  await Promise.all([
    run(['volume', 'restore', 'app-try-pr-1', '--replace', '--from', backup]),
    run(['down', 'cluster/imka.yml', 'try-pr-2', '--volumes', '--yes'], checkout('')),
  ]);
  const [word, notes] = (await answerOf('try-pr-1.example.com')).split(' ');
  expect([word, Number(notes) > customer.acknowledged.length]).toEqual(['first', true]);
  expect((await docker(swarm, 'secret', 'ls')) + (await docker(swarm, 'volume', 'ls'))).not.toContain('try-pr-2');
});
