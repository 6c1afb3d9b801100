import { expect, test } from 'vitest';
import { Secrets } from '../../src/input/secrets.ts';
import { keepSecretsOf } from '../../src/release/secret-holders.ts';
import { generateValue } from '../../src/stack/generated.ts';

test('hides a generated secret that a task of a running stack prints', () => {
  const secrets = new Secrets();
  keepSecretsOf({ releases: [], generated: new Map([['password', { length: 32 }]]) } as never, secrets);
  expect(secrets.redact(`postgres://shop:${generateValue(32)}@db/shop`)).toBe('postgres://shop:***@db/shop');
});
