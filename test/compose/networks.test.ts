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

test('refuses one alias for two services', () => {
  const file = 'a: {image: x, links: ["one:db"]}\nb: {image: x, links: ["two:db"]}\none: {image: x}\ntwo: {image: x}';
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
