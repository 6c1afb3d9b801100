import { expect, test } from 'vitest';
import { listenersIn, parsePorts } from '../../src/operate/forward/ports.ts';

test.each([
  ['5432', { local: 5432, remote: 5432 }],
  ['15432:5432', { local: 15432, remote: 5432 }],
  ['0:80', { local: 0, remote: 80 }],
])('reads the ports %s', (text, ports) => expect(parsePorts(text)).toEqual(ports));

test.each(['', '0', '80:0', ':80', '70000:80', '53/udp', 'http', '-1', '1e3', '0.0.0.0:80:80'])(
  'refuses the ports "%s"',
  (text) => {
    expect(() => parsePorts(text)).toThrow('is not [LOCAL:]PORT');
  },
);

test.each([
  ['00000000:1538', '0A', [{ host: '127.0.0.1', port: 5432 }]],
  ['0501000A:0050', '0A', [{ host: '10.0.1.5', port: 80 }]],
  ['0501000A:0050', '01', []],
  ['0B00007F:9C41', '0A', []],
  ['00000000000000000000000000000000:0050', '0A', [{ host: '127.0.0.1', port: 80 }]],
  ['0000000000000000FFFF00000501000A:0050', '0A', [{ host: '10.0.1.5', port: 80 }]],
  ['00000000000000000000000001000000:0050', '0A', [{ host: '[0000:0000:0000:0000:0000:0000:0000:0001]', port: 80 }]],
])('knows where a socket at %s in the state %s is reached', (address, state, listeners) => {
  const table = `  sl  local_address rem_address   st\n   0: ${address} 00000000:0000 ${state} 00000000:00000000\n`;
  expect(listenersIn(table)).toEqual(listeners);
});
