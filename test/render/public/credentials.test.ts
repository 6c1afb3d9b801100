import { expect, test } from 'vitest';
import { looksLikeCredential } from '../../../src/render/public/credentials.ts';

test.each([
  ['db.password', 'a'],
  ['DB_PASS', 'a'],
  ['smtp.apiKey', 'a'],
  ['stripe.secret_key', 'a'],
  ['secrets.db', 'a'],
  ['dbpass', 'a'],
  ['adminpw', 'a'],
  ['smtp.rootpwd', 'a'],
  ['secretkey', 'a'],
  ['PGPASSWORD', 'a'],
  ['tokens[0]', 'a'],
  ['proxy.basic_auth', 'a'],
  ['db.url', 'postgres://app:pw@db/shop'],
  ['db.options', 'host=db password=pw'],
  ['tls.pem', '-----BEGIN EC PRIVATE KEY-----\nabc'],
  ['bot', `ghp_${'a'.repeat(36)}`],
  ['seed', 'k3Jq9ZpW2xVb7NcR4tLm'],
  ['seed', '0a'.repeat(32)],
])('takes %s=%s for a credential', (name, value) => {
  expect(looksLikeCredential(name, value)).toBe(true);
});

test.each([
  ['image.tag', 'v1.5'],
  ['image.tag', 'k3Jq9ZpW2xVb7NcR4tLm'],
  ['image.digest', `sha256:${'0a'.repeat(32)}`],
  ['source', '0a'.repeat(20)],
  ['db.password_file', '/run/secrets/db'],
  ['session.token_ttl', '30'],
  ['auth.domain', 'login.example.com'],
  ['ssh.public_key', 'abc'],
  ['keycloak.realm', 'shop'],
  ['valkey.maxmemory', '1g'],
  ['proxy.bypass', 'localhost'],
  ['db.url', 'postgres://app@db:5432/shop'],
  ['title', 'The Shop of 2026'],
])('does not take %s=%s for one', (name, value) => {
  expect(looksLikeCredential(name, value)).toBe(false);
});
