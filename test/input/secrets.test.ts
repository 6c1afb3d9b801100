import { expect, test } from 'vitest';
import { Secrets } from '../../src/input/secrets.ts';

function redact(secret: string, text: string) {
  const secrets = new Secrets();
  secrets.add(secret);
  return secrets.redact(text);
}

const secret = 'pä$$ "word"/\nsecond line';

test.each([
  secret,
  'second line',
  JSON.stringify(secret).slice(1, -1),
  encodeURIComponent(secret),
  Buffer.from(secret).toString('base64'),
])('hides the spelling %j', (spelling) => {
  expect(redact(secret, `<${spelling}>`)).toBe('<***>');
});

test.each(['a:', 'ab:', 'abc:'])('hides a secret inside the base64 of %s and itself', (user) => {
  expect(redact(secret, Buffer.from(user + secret).toString('base64'))).toMatch(/^.{1,7}\*\*\*.{0,4}$/);
});

test('hides a short secret only where it stands alone, and one of any length', () => {
  expect(redact('12', 'pin 12, port 8123')).toBe('pin ***, port 8123');
  const long = Array.from({ length: 60_000 }, (_, index) => index).join('-');
  expect(redact(long, long)).toMatch(/^\*+$/);
});

test('spares an image that shares a word with a secret, and no secret that holds an image', () => {
  const secrets = new Secrets();
  secrets.spareImage('postgres:17');
  for (const secret of ['postgres', 'postgres:17-hunter2']) secrets.add(secret);
  expect(secrets.redact('postgres:17 as postgres with postgres:17-hunter2')).toBe('postgres:17 as *** with ***');
});

test('hides a name that was made from a secret, but not inside another word', () => {
  const secrets = new Secrets();
  for (const name of ['db', 'a_b']) secrets.addName(name);
  expect(secrets.withoutNames('shop_db.1 mariadb a\\_b')).toBe('shop_***.1 mariadb ***');
});
