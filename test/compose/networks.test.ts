import { expect, test } from 'vitest';
import { convert, refusalOf, translate, web } from './convert.ts';

test.each([
  ['network_mode: bridge', 'default', undefined, []],
  ['network_mode: host\nports: [80]', 'host', { host: { external: true, name: 'host' } }, ['no-effect']],
  ['network_mode: none', 'web-isolated', { 'web-isolated': { internal: true } }, ['approximated']],
  ['network_mode: Host', 'Host', { Host: { external: true, name: 'Host' } }, ['ambiguous-text']],
  ['net: shared', 'shared', { shared: { external: true, name: 'shared' } }, []],
  ['net: "container:other"', 'default', undefined, ['unsupported-key']],
])('translates %j', (keys, joined, networks, rules) => {
  const result = translate(keys);
  expect(result.keys).toEqual({ networks: { [joined]: null } });
  expect(result.networks).toEqual(networks);
  expect(result.rules).toEqual(rules);
});

test("does not take a network that is merely called host for the host's", () => {
  const { keys, networks } = translate('network_mode: host', 'networks: {host: }');
  expect(keys.networks).toEqual({ 'host-2': null });
  expect(networks).toEqual({ host: {}, 'host-2': { external: true, name: 'host' } });
});

test('joins the networks of the service whose network stack it asked for', () => {
  const { keys } = translate('network_mode: service:vpn', '  vpn: {image: a, networks: [back]}\nnetworks: {back: }');
  expect(keys.networks).toEqual({ back: null });
});

test('makes an overlay of a bridge', () => {
  const { networks, rules } = convert(
    'networks: {a: {driver: bridge, driver_opts: {com.docker.network.bridge.name: br0, mtu: 1400}}}',
  );
  expect(networks).toEqual({ a: { driver: 'overlay', driver_opts: { mtu: '1400' } } });
  expect(rules).toEqual(['unsupported-key']);
});

test('makes an alias of a link, on the shared networks only', () => {
  const { services } = convert(
    web(
      'links: [db, "db:sql"]\nnetworks: [a]',
      '  db: {image: a, networks: {a: {aliases: [pg]}, b: }}\nnetworks: {a: , b: }',
    ),
  );
  expect(services.db?.networks).toEqual({ a: { aliases: ['pg', 'sql'] }, b: null });
});

test('refuses an alias that is the name of another service', () => {
  const file = 'db: {image: x}\nb: {image: x, links: ["two:db"]}\ntwo: {image: x}';
  expect(refusalOf(() => convert(file))).toContain('compose.yml:2:23: b.links[0]: on Swarm an alias holds');
});

test('keeps a dotted name as an alias', () => {
  const { services, rules, placeOf } = convert('services:\n  a-b: {image: x}\n  a.b: {image: y}');
  expect(services).toEqual({
    'a-b': { image: 'x' },
    'a-b-2': { image: 'y', networks: { default: { aliases: ['a.b'] } } },
  });
  expect(rules).toEqual(['approximated']);
  expect(placeOf(['services', 'a-b-2', 'image'])?.line).toBe(3);
});

test('refuses a network that is not declared', () => {
  expect(refusalOf(() => translate('networks: [default, frnt]', 'networks: {front: }'))).toBe(
    'compose.yml:4:25: services.web.networks[1]: the network "frnt" is not declared / did you mean "front"?',
  );
});

test('replaces the dots in the name of a network that Swarm is to create', () => {
  const { keys, networks, rules } = translate(
    'networks: {a.b: {aliases: [x]}, named: , kept.key: , out.side: }',
    'networks: {a.b: , a-b: , named: {name: c.d}, kept.key: {name: e}, out.side: {external: true}}',
  );
  expect(keys.networks).toEqual({ 'a-b-2': { aliases: ['x'] }, named: null, 'kept.key': null, 'out.side': null });
  expect(networks).toEqual({
    'a-b': {},
    'a-b-2': {},
    named: { name: 'c-d' },
    'kept.key': { name: 'e' },
    'out.side': { external: true },
  });
  expect(rules).toEqual(['approximated', 'approximated']);
});

test('gives each meaning of an alias a network of its own', () => {
  const { services, networks } = convert(
    web('links: [pg:db]', '  blog: {image: a, links: [my:db]}\n  pg: {image: a}\n  my: {image: a}'),
  );
  expect(networks).toEqual({ 'pg-as-db': { internal: true }, 'my-as-db': { internal: true } });
  expect(Object.values(services).map((service) => service.networks)).toEqual([
    { default: null, 'pg-as-db': null },
    { default: null, 'my-as-db': null },
    { default: null, 'pg-as-db': { aliases: ['db'] } },
    { default: null, 'my-as-db': { aliases: ['db'] } },
  ]);
});

test('refuses an alias that means two services to one client', () => {
  const text = web('links: [pg:db, my:db]', '  pg: {image: a}\n  my: {image: a}');
  expect(refusalOf(() => convert(text))).toContain('"db" already means my');
});

test('reports that the links of format 1 set no variables', () => {
  const { findings } = convert('web: {image: a, links: [db]}\ndb: {image: a}');
  expect(findings).toMatchObject([{ rule: 'approximated', message: expect.stringContaining('sets no variables') }]);
});

test('needs no alias for a service that is linked through the one whose network stack it asked for', () => {
  const { keys, services, rules } = translate(
    'links: [vpn:feed]',
    '  vpn: {image: a}\n  feed: {image: b, network_mode: "service:vpn"}',
  );
  expect(keys).toEqual({});
  expect(services.vpn).toEqual({ image: 'a' });
  expect(services.feed).toEqual({ image: 'b', networks: { default: null } });
  expect(rules).toEqual(['unsupported-key']);
});
