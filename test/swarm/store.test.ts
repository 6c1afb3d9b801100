import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decodeStore, encodeRelease, nextRevision } from '../../src/swarm/store.ts';

// What `docker config inspect` showed after a deploy by the release that introduced the format. Never regenerate it.
const format1 = JSON.parse(readFileSync('test/swarm/fixtures/format-1.json', 'utf8'));
const stored = (release) => encodeRelease(release).map((Spec) => ({ Spec }));

test('opens what format 1 stored', () => {
  const { key, releases } = decodeStore(format1);
  expect(key).toHaveLength(32);
  expect(releases).toMatchObject([
    {
      revision: 1,
      outcome: 'deployed',
      frame: { name: 'shop' },
      exports: { port: '8080' },
      stack: {
        name: 'shop-prod',
        file: { services: { web: { environment: { TOKEN: 'not-a-secret' } } } },
        shownFile: { services: { web: { environment: { TOKEN: '<secret:token>' } } } },
        objects: [
          { kind: 'secrets', key: 'pin', confidential: true },
          { kind: 'configs', source: 'site/index.html.j2' },
        ],
      },
      services: { web: { image: 'testbox:1', spec: { Name: 'shop-prod_web' } }, migrate: { finished: true } },
    },
  ]);
});

test('splits a large record, and passes over one whose writing was cut short', () => {
  const release = { ...decodeStore(format1).releases[0], exports: { noise: randomBytes(1_000_000).toString('hex') } };
  const parts = stored(release);
  expect(parts).toHaveLength(3);
  expect(decodeStore(parts.toReversed()).releases).toEqual([release]);

  const cut = decodeStore(parts.slice(1));
  expect([cut.releases, nextRevision(cut)]).toEqual([[], 2]);
});

test('stops at a record from a newer imka', () => {
  const [part] = stored(decodeStore(format1).releases[0]);
  part.Spec.Labels['d4rk.io/imka/state/format'] = '2';
  expect(() => decodeStore([part])).toThrow('written by a newer imka');
});
