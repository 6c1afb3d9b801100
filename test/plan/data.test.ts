import { describe, expect, test } from 'vitest';
import { namesOnSharedNetworks, usesOfShortNames } from '../../src/plan/short-names.ts';
import { changedVolumes, unpinnedVolumes } from '../../src/plan/volumes.ts';
import { usersOfStack } from '../../src/stack/data.ts';
import { convert, web } from '../compose/convert.ts';

const stackOf = (keys: string, rest = '', contents = []) => ({
  name: 'shop',
  file: convert(web(keys, rest)).file,
  contents,
});

describe('volumes', () => {
  const withVolume = (definition: string) => stackOf('volumes: [data:/d]', `volumes: {data: {${definition}}}`);

  test.each([
    ['', ['a', 'b'], [expect.stringContaining('node.hostname == a')]],
    ['', ['a'], []],
    ['driver: local', ['a', 'b'], [expect.any(String)]],
    ['driver: rexray', ['a', 'b'], []],
    ['driver_opts: {type: nfs, device: ":/d"}', ['a', 'b'], []],
  ])('a volume with %j on the nodes %j draws the hints %j', (definition, nodes, hints) => {
    const user = usersOfStack(withVolume(definition)).get('web');
    expect(unpinnedVolumes(user, nodes).map(({ hint }) => hint)).toEqual(hints);
  });

  test('changed options are named, and not quoted', () => {
    const existing = [{ name: 'shop_data', driver: 'local', driver_opts: { o: 'password=old' } }];
    expect(changedVolumes(withVolume('driver_opts: {o: password=old}'), existing)).toEqual([]);
    expect(changedVolumes(withVolume('name: fresh'), existing)).toEqual([]);
    const [{ cause }] = changedVolumes(withVolume('driver_opts: {o: password=new}'), existing);
    expect(cause).toMatch(/ignores the new driver_opts.o$/);
  });
});

describe('short names', () => {
  test.each([
    ['environment: {DB_HOST: db}', true],
    ['environment: {URL: "postgres://u:p@db/shop"}', true],
    ['environment: {URL: "http://db"}', true],
    ['environment: {PEERS: "x:1,db:5432"}', true],
    ['environment: {DSN: "user=a host=db"}', true],
    ['command: psql -h db', true],
    ['environment: {POSTGRES_USER: db, POSTGRES_DB: db}', false],
    ['environment: {URL: "postgres://db:pw@other/db"}', false],
    ['environment: {A: shop_db, B: "http://db.example.com", C: "shop_db:5432"}', false],
    ['command: rake db migrate', false],
  ])('%s uses db: %s', (keys, uses) => {
    expect(usesOfShortNames(stackOf(keys, '  db: {image: db}'))).toHaveLength(Number(uses));
  });

  test('a config can hold the name', () => {
    const config = { kind: 'configs', key: 'c', source: 'nginx.conf', data: Buffer.from('proxy_pass http://db;') };
    const stack = stackOf('configs: [c]', '  db: {image: db}\nconfigs: {c: {external: true}}', [config]);
    expect(usesOfShortNames(stack)).toMatchObject([{ where: 'the config nginx.conf' }]);
  });

  test.each([
    ['[edge]', 1],
    ['[default]', 0],
  ])('with db on %s there are %i warnings', (networks, count) => {
    const rest = `  db: {image: db, networks: ${networks}}\nnetworks: {edge: {external: true}}`;
    expect(namesOnSharedNetworks(stackOf('environment: [HOST=db]\nnetworks: [default, edge]', rest))).toHaveLength(
      count,
    );
  });
});
