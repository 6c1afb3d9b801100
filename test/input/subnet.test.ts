import { expect, test } from 'vitest';
import { parseSubnet, sameSubnet } from '../../src/input/subnet.ts';

test.each(['10.1.0.0', '10.1.0/24', '10.1.0.300/24', '10.01.0.0/24', '10.1.0.0/33', '10.1.0.0/024', 'fd00:::/64'])(
  '%s is no subnet',
  (text) => expect(parseSubnet(text)).toBeUndefined(),
);

test.each([
  ['10.1.0.0/24', '10.1.0.5/24', true],
  ['fd00::/64', 'FD00:0:0:0::1/64', true],
  ['10.1.0.0/24', '10.1.0.0/25', false],
  ['10.1.0.0/24', '10.1.1.0/24', false],
])('%s and %s are the same: %s', (one, other, same) => expect(sameSubnet(one, other)).toBe(same));
