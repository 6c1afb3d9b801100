import { expect, test } from 'vitest';
import { withInputs } from '../../src/action/hints.ts';

test.each([
  ['pass --allow hooks, or skip them with --no-hooks', 'pass "allow: hooks", or skip them with "hooks: false"'],
  ['name the swarm with --host', 'name the swarm with "docker-host"'],
  ['put it in quotes, or give it with --set-string', 'put it in quotes, or give it with "set-string"'],
  ['remove the key, and see --resolve-image', 'remove the key, and see "resolve-image"'],
  ['see more with --tail or --since', 'see more with "tail" or "since"'],
  ['pass --profile one of a, b', 'pass "profiles" one of a, b'],
  ['check that "sops --version" is 3.7 or later', undefined],
  ['run "docker network create --driver overlay a"\n| app: unknown flag --force', undefined],
])('says %j in the terms of a workflow', (hint, expected = hint) => {
  expect(withInputs(hint)).toBe(expected);
});
