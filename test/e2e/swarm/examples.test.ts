import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { dockerConfigWithBuildx } from '../../rig/buildx.ts';
import { startGitHub } from '../../rig/github.ts';
import { waitFor } from '../../rig/programs.ts';
import { loadSoftware } from '../../rig/software.ts';
import { startSwarm, stopSwarm, type TestSwarm } from '../../rig/swarm.ts';
import { folderWith, imka, ok, root } from '../imka.ts';
import { Project, tracesOf } from './previews.ts';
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
function filesWith(word: string) {
  const paths = ['cluster', 'proxy', 'app', 'app/src'].flatMap((folder) =>
    readdirSync(join(root, 'examples', folder), { withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ name }) => `${folder}/${name}`),
  );
  return {
    ...Object.fromEntries(paths.map((path) => [path, example(path)])),
    'app/src/Dockerfile': example('app/src/Dockerfile').replace(/^FROM .*\nRUN pip .*/, 'FROM shop:1'),
    'app/src/app.py': example('app/src/app.py').replace('Notes:', word),
    'proxy/values.yml': example('proxy/values.yml').replace('local_certs: false', 'local_certs: true'),
  };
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

test('production and two previews answer under their own names, and a release drops nothing', async ({
  onTestFinished,
}) => {
  const github = await startGitHub();
  onTestFinished(() => github.stop());
  const inputs = { frame: 'cluster/imka.yml', deployment: 'try' };
  const project = new Project(github, swarm, inputs, { DOCKER_CONFIG: env.DOCKER_CONFIG });
  const preview = async (number: number, event: string, word: string) => {
    project.commit(filesWith(word));
    const { code, log, outputs } = await project.run(number, event);
    expect(code, log).toBe(0);
    return outputs.url;
  };
  const release = (word: string) => run(['apply', 'cluster/imka.yml', 'production'], folderWith(filesWith(word)));

  await release('old');
  expect(await Promise.all([preview(1, 'opened', 'first'), preview(2, 'opened', 'second')])).toEqual([
    'https://try-pr-1.example.com',
    'https://try-pr-2.example.com',
  ]);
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
    await release('new');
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
    preview(2, 'closed', 'last'),
  ]);
  const [word, notes] = (await answerOf('try-pr-1.example.com')).split(' ');
  expect([word, Number(notes) > customer.acknowledged.length]).toEqual(['first', true]);
  expect(await tracesOf(swarm, 2)).toEqual([]);
});
