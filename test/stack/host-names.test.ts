import { expect, test } from 'vitest';
import { withHostNames } from '../../src/stack/host-names.ts';
import { convert } from '../compose/convert.ts';

/** What the service `search` needs, with the hints of the findings. */
function namesOf(keys: string, rest = '', config = '') {
  const compose = convert(`services:\n  search: {image: a, ${keys}}\n${rest}`);
  const contents = [{ kind: 'configs', key: 'conf', source: 'conf', data: Buffer.from(config) }];
  const hints = [];
  const { hostNames } = withHostNames({ name: 'shop', file: compose.file, contents }, compose, ({ hint }) =>
    hints.push(hint),
  );
  return { ...hostNames.search, ...(hints.length > 0 && { hints }) };
}

const check = (test = 'curl -f http://search/') => `healthcheck: {test: "${test}"}`;
const shared = 'networks: {default: {external: true, name: edge}}';

test.each([
  [check(), { own: 'search' }],
  [check('nc search 80'), { own: 'search' }],
  ['command: [httpd, -p, "search:80"]', { own: 'search' }],
  ['environment: [SELF=search]', { own: 'search' }],
  [`networks: {default: {aliases: [db.internal]}}, ${check('ping db.internal')}`, { own: 'db.internal' }],
  [`container_name: es, ${check('ping es')}`, { aliases: ['es'], own: 'es' }],
  [`container_name: es, command: [run, --bind=es], ${check()}`, { aliases: ['es'], own: 'es', loopback: ['search'] }],
  [`hostname: es, ${check()}`, { aliases: ['es'], loopback: ['search'] }],
  [`volumes: ["/run/docker.sock:/d"], ${check()}`, { loopback: ['search'] }],
  [
    'hostname: es, environment: ["LISTENERS=tcp://search:1"]',
    { aliases: ['es'], hints: [expect.stringContaining('0.0.0.0')] },
  ],
  [`hostname: search, ${check()}`, {}],
  [`extra_hosts: ["search:10.0.0.1"], ${check()}`, {}],
  [`network_mode: host, ${check()}`, {}],
  [`command: [/bin/search, -U, search, search-all, search.example.com, "search://a"]`, {}],
  ['command: [celery, search], environment: [ROLE=search]', {}],
  [`deploy: {replicas: 2}, environment: [PEERS=search]`, {}],
  [`deploy: {mode: global}, ${check()}`, { inCheck: ['search'] }],
  [`deploy: {replicas: 2}, ${check('wget -q -O /dev/null search')}`, { inCheck: ['search'] }],
  [`deploy: {replicas: 2}, ${check('grep search /state')}`, {}],
  [`scale: 2, environment: [PEERS=search], ${check('true')}`, { hints: [expect.stringContaining('127.0.0.1')] }],
])('%s', (keys, names) => {
  expect(namesOf(keys)).toEqual(names);
});

test('finds the name in a config', () => {
  expect(namesOf('configs: [conf]', 'configs: {conf: {external: true}}', 'listen search:80;')).toEqual({
    own: 'search',
  });
});

test.each([
  ['container_name: cache', '', { aliases: ['cache'] }],
  ['container_name: search', '', {}],
  ['container_name: web', '  web: {image: a}', { hints: ['reach this one as search'] }],
  ['', '  web: {image: a, environment: [HOST=shop-search-1]}', { aliases: ['shop-search-1'] }],
  ['hostname: es', '', { aliases: ['es'] }],
  ['hostname: es', shared, {}],
  ['hostname: es', `  web: {image: a, environment: [HOST=es]}\n${shared}`, { aliases: ['es'] }],
  ['hostname: example.com', '', { hints: [expect.stringContaining('aliases')] }],
  ['hostname: example.com, deploy: {mode: replicated}', '', {}],
  ['hostname: "s{{.Task.Slot}}"', '', {}],
])('others reach %j, beside %j', (keys, rest, names) => {
  expect(namesOf(keys, rest)).toEqual(names);
});
