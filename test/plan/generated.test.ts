import { describe, expect, test } from 'vitest';
import { Secrets } from '../../src/input/secrets.ts';
import { dangersOfGenerating, volumesBehind } from '../../src/plan/generated.ts';
import { makerOf } from '../../src/plan/maker.ts';
import { usersOfStack } from '../../src/stack/data.ts';
import { generateValue } from '../../src/stack/generated.ts';

/** A database that mounts these secrets. Those that start with "file" are not generated. */
function stackWith(...keys: string[]) {
  const secrets = keys.map((key) => ({ source: key.replace('file:', '') }));
  const db = { image: 'db', secrets, volumes: [{ type: 'volume', source: 'data', target: '/data' }] };
  const objects = keys.filter((key) => !key.startsWith('file')).map((key) => ({ key, generate: 32 }));
  return { name: 'shop', file: { services: { db } }, objects } as never;
}

describe('making a secret', () => {
  test.for([
    ['for a new stack', { exists: 'no' }, []],
    ['for a new stack that may run on a worker', { exists: 'maybe' }, []],
    ['that is there', { made: ['a'], everMade: ['a'] }, []],
    ['that is lost', { everMade: ['a'] }, ['error']],
    ['that is lost, with a volume that is not protected', { everMade: ['a'], guards: false }, ['error']],
    ['that is lost, with a volume that a worker may have', { everMade: ['a'], exists: 'maybe' }, ['error']],
    ['that has gone with its volume', { everMade: ['a'], exists: 'no' }, []],
    ['under a new key', { earlier: ['b'], made: ['b'] }, ['error']],
    ['under a new key, after down', { made: ['b'] }, ['error']],
    ['under a new key, with a volume that is not protected', { earlier: ['b'], guards: false }, []],
    ['in place of a file', { earlier: ['file:a'] }, ['error']],
    ['for data from a swarm that was set up anew', {}, ['error']],
    ['beside another', { now: ['a', 'b'], earlier: ['b'], made: ['b'] }, ['warning']],
    ['beside another, after down', { now: ['a', 'b'], made: ['b'] }, ['warning']],
    ['for a service that had none', { earlier: [] }, ['warning']],
  ])('%s', ([, facts, expected]) => {
    const { now = ['a'], earlier, made = [], everMade = [], exists = 'yes', guards = true } = facts;
    const stack = stackWith(...now);
    const dangers = dangersOfGenerating({
      stack,
      earlier: earlier && stackWith(...earlier),
      made: new Map(made.map((key) => [key, { length: 32 }])),
      everMade,
      users: usersOfStack(stack),
      isProtected: () => guards,
      exists: () => exists,
    });
    expect(dangers.map(({ isCertain }) => (isCertain ? 'error' : 'warning'))).toEqual(expected);
  });
});

test("a secret is restored with its holder's database, or else with any, or else with plain volumes", () => {
  const volume = (name: string, isProtected: boolean) => ({ name, protected: isProtected, services: [name] });
  const [orders, users, web, cache] = [
    volume('orders', true),
    volume('users', true),
    volume('web', false),
    volume('cache', false),
  ];
  expect(volumesBehind(['web', 'orders'], [orders, users, web])).toEqual([orders]);
  expect(volumesBehind(['web'], [orders, users, web])).toEqual([orders, users]);
  expect(volumesBehind(['web'], [web, cache])).toEqual([web]);
  expect(volumesBehind(['worker'], [web, cache])).toEqual([web, cache]);
});

test.for([8, 32, 4096])('a value of %i letters and digits is hidden by a run that does not know it', (length) => {
  const secrets = new Secrets();
  secrets.addGenerated(length);
  const values = Array.from({ length: 50 }, () => generateValue(length));
  expect(new Set(values).size).toBe(50);
  for (const value of values) {
    expect(value).toMatch(new RegExp(`^[A-Za-z0-9]{${length}}$`));
    expect(secrets.redact(`postgres://shop:${value}@database/Orders`)).toBe('postgres://shop:***@database/Orders');
  }
});

test.for([
  ['the file that first deployed it', { frame: { listedIn: { deployment: 'prod' } } }, 'prod'],
  ['a record that has since been pruned', { madeBy: 'prod', frame: { listedIn: { deployment: 'try' } } }, 'prod'],
  ['the name of a frame by itself', { frame: { name: 'proxy', address: 'deploy/proxy' } }, 'eu-prod'],
  ['nothing of a Compose file by itself', { frame: { name: 'proxy', address: 'proxy/compose.yml' } }, undefined],
])('which deployment made a stack is told by %s', ([, first, expected]) => {
  const later = { frame: { listedIn: { deployment: 'staging' } } };
  expect(makerOf([{ stack: { name: 'proxy-eu-prod' }, ...(first as object) }, later] as never)).toBe(expected);
});
