import { expect, test } from 'vitest';
import { convert, refusalOf, translate, web } from './convert.ts';

function ports(items: string) {
  const { services, rules } = translate(`ports: [${items}]`);
  const spelt = services.web?.ports?.map(
    (port) => `${port.published ?? ''}:${port.target}/${port.protocol} ${port.mode}`,
  );
  return [spelt?.join(', '), ...rules];
}

test.each([
  ['80, ":81", "0:82"', [':80/tcp ingress, :81/tcp ingress, :82/tcp ingress']],
  ['22:22', ['22:22/tcp ingress']],
  ['"90-91:80-81/UDP"', ['90:80/udp ingress, 91:81/udp ingress']],
  ['"80:80", "0.0.0.0:80:80/tcp", "[::]:80:80", {target: 80, published: "80"}', ['80:80/tcp ingress']],
  ['{target: "53", published: 53, protocol: udp, mode: host}', ['53:53/udp host']],
  ['"90-91:80"', ['90:80/tcp ingress, 91:80/tcp ingress', 'approximated']],
  ['"127.0.0.1:5432:5432", "[::1]:5432:5432"', ['5432:5432/tcp ingress', 'host-ip-port']],
  ['"127.0.0.1::80"', [':80/tcp ingress', 'host-ip-port']],
  ['{target: 80, published: 80, host_ip: 10.0.0.1}', ['80:80/tcp ingress', 'host-ip-port']],
])('reads %s', (items, expected) => {
  expect(ports(items)).toEqual(expected);
});

test.each([
  ['"80:70000"', '"70000" is not a port'],
  ['"http:80"', '"http" is not a port'],
  ['"90-92:80-81"', 'differ in length'],
  ['"80:80:80"', 'there are three ports'],
  ['"80/tpc"', 'did you mean "tcp"?'],
  ['{published: 80}', "the container's port is missing"],
])('refuses %s', (items, message) => {
  const refusal = refusalOf(() => ports(items));
  expect(refusal).toContain('compose.yml:4:13: services.web.ports[0]: ');
  expect(refusal).toContain(message);
});

const local = 'ports: ["127.0.0.1:5432:5432", "[::1]:53:53/udp", "10.0.0.1:81:80", "127.0.0.1:82:80", "82:80"]';

test('names each port that has an address, and first offers to drop it', () => {
  const { findings } = translate(local);
  expect(findings.map(({ message }) => /port (\S+)/.exec(message)[1])).toEqual([
    '5432/tcp',
    '53/udp',
    '81/tcp',
    '82/tcp',
  ]);
  expect(findings[0].hint).toMatch(/^drop the port.*\n--drop-loopback-ports/);
  expect(findings[2].hint).not.toContain('--drop');
});

test('drops the loopback ports, and no other', () => {
  const { keys, rules } = translate(local, '', { dropLoopbackPorts: true });
  expect(keys.ports.map(({ published }) => published)).toEqual([81, 82]);
  expect(rules).toEqual(['dropped-port', 'dropped-port', 'host-ip-port', 'dropped-port']);
});

test('reports what the routing mesh cannot do', () => {
  const { findings } = convert(
    web('ports: ["80:80"]', '  b: {image: a, ports: ["80:81"], deploy: {endpoint_mode: dnsrr}}'),
  );
  expect(findings).toMatchObject([
    { rule: 'swarm-refuses', hint: 'give the port mode: host' },
    { rule: 'swarm-refuses', message: 'ports: web already publishes the port 80/tcp (in b)' },
  ]);
});
