import { expect, test } from 'vitest';
import { traefikWarnings } from '../../src/plan/traefik.ts';

const routed = { 'traefik.http.routers.web.rule': 'Host(`shop`)' };
const dnsrr = { endpoint_mode: 'dnsrr' };

test.for([
  ['a router', routed, {}, /traefik.swarm.lbswarm=true\n/],
  ['traefik.enable alone', { 'traefik.enable': 'True' }, {}, /lbswarm/],
  ['the labels of Traefik 2', { ...routed, 'traefik.docker.network': 'web' }, {}, /traefik.docker.lbswarm=true/],
  ['lbswarm that is off', { ...routed, 'traefik.swarm.lbswarm': 'false' }, {}, /add the label/],
  ['dnsrr', routed, { deploy: dnsrr }, /and remove endpoint_mode/],
  ['lbswarm with dnsrr', { ...routed, 'traefik.swarm.lbswarm': 'true' }, { deploy: dnsrr }, /^remove endpoint_mode$/],
  ['both kinds', { ...routed, 'traefik.swarm.lbswarm': 'true', 'traefik.docker.network': 'web' }, {}, /keep only/],
  ['the usual refresh', routed, { command: ['--providers.swarm.refreshSeconds=15'] }, /lbswarm/],
  ['lbswarm', { ...routed, 'traefik.swarm.LBSwarm': 'true' }, {}, /^$/],
  ['lbswarm of Traefik 2', { ...routed, 'traefik.docker.lbswarm': '1' }, {}, /^$/],
  ['a service that is not enabled', { ...routed, 'traefik.enable': 'false' }, {}, /^$/],
  ['a middleware alone', { 'traefik.http.middlewares.zip.compress': 'true' }, {}, /^$/],
  ['the dashboard', { ...routed, 'traefik.http.routers.web.service': 'api@internal' }, {}, /^$/],
  ['a quick refresh as a flag', routed, { command: ['--providers.docker.swarmModeRefreshSeconds=1s'] }, /^$/],
  ['a quick refresh as a variable', routed, { environment: { TRAEFIK_PROVIDERS_SWARM_REFRESHSECONDS: '1' } }, /^$/],
  ['a quick refresh in a file', routed, { config: 'providers:\n  swarm:\n    refreshSeconds: 2\n' }, /^$/],
])('%s', ([, labels, more, hint]) => {
  const { deploy, config = '', ...proxy } = more;
  const file = { services: { web: { deploy: { labels, ...deploy } }, proxy } };
  const warnings = traefikWarnings({ file, contents: [{ kind: 'configs', data: Buffer.from(config) }] } as never);
  expect(warnings.map((warning) => warning.hint).join()).toMatch(hint as RegExp);
});
