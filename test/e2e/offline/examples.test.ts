import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, imka, ok, root, write } from '../imka.ts';

// test/e2e/swarm/examples.test.ts runs them with Caddy. Debian has no Traefik.
test.for([
  ['proxy', 'staging.example.com.invalid'],
  ['traefik', 'traefik.swarm.lbswarm'],
])('the example application has no finding behind examples/%s', async ([frame, route]) => {
  const cwd = folderWith();
  cpSync(join(root, 'examples'), cwd, { recursive: true });
  const file = readFileSync(join(cwd, 'cluster/imka.yml'), 'utf8');
  write(cwd, { 'cluster/imka.yml': file.replace('../proxy', `../${frame}`) });
  await ok(imka(['lint', 'cluster/imka.yml', 'production', '--deny', 'all'], { cwd }));
  expect(await ok(imka(['template', 'cluster/imka.yml', 'staging'], { cwd }))).toContain(route);
});

test('labels that make Traefik drop requests are a warning, which passes --strict', async () => {
  const web = { image: 'web:1', deploy: { labels: ['traefik.enable=true'] } };
  const cwd = folderWith({ 'compose.yml': JSON.stringify({ services: { web } }) });
  const { code, output } = await imka(['lint', 'compose.yml', 'shop', '--strict'], { cwd });
  expect([code, output]).toEqual([0, expect.stringMatching(/compose.yml:1:.*deploy.labels: .*\[traefik-drops\]/)]);
});
