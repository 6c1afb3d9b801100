import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { formatPlace } from '../../../src/input/errors.ts';
import { Source } from '../../../src/input/source.ts';
import { frameOptions } from '../../../src/options/frame.ts';
import { inputNameOf } from '../../../src/options/option.ts';
import { entryKeys } from '../../../src/render/imka-yml/entry.ts';
import { parseImkaYml } from '../../../src/render/imka-yml/file.ts';
import { checkFlags, framesOf } from '../../../src/render/imka-yml/frames.ts';

function read(text: string, flags = {}) {
  const entries = parseImkaYml(new Source('imka.yml', text), 'cluster', 'prod', () => {});
  const given = { frame: 'cluster/imka.yml', deployment: 'prod', ...flags };
  checkFlags(
    given,
    entries.map(({ key }) => key),
  );
  return Object.fromEntries(framesOf(entries, given).map((member) => [member.key, member]));
}

const shop = (lines: string) => `stacks:\n  shop:\n    frame: shop\n${lines.replace(/^/gm, '    ')}\n`;

function complaint(text: string, flags = {}) {
  try {
    read(text, flags);
  } catch ({ place, message, hint }) {
    return `${formatPlace({ ...place, column: undefined })}: ${message} | ${hint}`;
  }
}

test('names each stack, and starts its paths at the file', () => {
  const { proxy, shop, mon } = read(`stacks:
    proxy: { frame: 'git+https://example.com/frames.git#proxy', version: 1.10 }
    shop:
      frame: ../shop
      values: ['{{ deployment }}.yml', /etc/all.yml, 'https://example.com/a.yml']
      set-file: { motd: motd.txt }
    mon: { frame: mon/compose.yml, name: monitoring, compose-files: mon/more.yml, env-file: [.env] }`);
  expect([proxy.stack, shop.stack, mon.stack]).toEqual(['proxy-prod', 'shop-prod', 'monitoring']);
  expect(proxy.options).toMatchObject({ frame: 'git+https://example.com/frames.git#proxy', version: '1.10' });
  expect(shop.options).toMatchObject({
    frame: 'shop',
    values: ['cluster/prod.yml', '/etc/all.yml', 'https://example.com/a.yml'],
    sets: [{ flag: '--set-file', text: 'motd=cluster/motd.txt' }],
  });
  expect(mon.options).toMatchObject({ composeFiles: ['cluster/mon/more.yml'], envFiles: ['cluster/.env'] });
});

test.each([
  'set: { image.tag: v2, url: a=b }',
  'set: { image: { tag: v2 }, url: a=b }',
  'set: [image.tag=v2, url=a=b]',
  'set: |\n  image.tag=v2\n\n  url=a=b',
])('takes pairs as %j', (lines) => {
  expect(read(shop(lines)).shop.options.sets).toEqual([
    { flag: '--set', text: 'image.tag=v2' },
    { flag: '--set', text: 'url=a=b' },
  ]);
});

test('keeps what was quoted as text, and takes an empty key as absent', () => {
  const { options } = read(shop('version:\nvalues:\nx-note: hi\nset: { a: "true", b: true, c: }')).shop;
  expect(options).toMatchObject({ version: undefined, values: [] });
  expect(options.sets.map(({ flag, text }) => `${flag} ${text}`)).toEqual([
    '--set-string a=true',
    '--set b=true',
    '--set c=null',
  ]);
});

test('counts an import of a key as a need, and follows needs through others', () => {
  const { c } = read(`stacks:
    c: { frame: c, imports: { b: b, old: legacy-prod } }
    b: { frame: b, needs: a }
    a: { frame: a }`);
  expect([c.needs, [...c.importsFrom], c.options.imports]).toEqual([
    ['b', 'a'],
    [['b', 'b']],
    ['b=b', 'old=legacy-prod'],
  ]);
});

test("gives each stack its own flags, after its entry's", () => {
  const text = `${shop('set: { a: 1 }\nsecret-envs: [p=OLD, q=Q]\nstrict: false\nhooks: true')}  db: { frame: db }`;
  const sets = [{ flag: '--set', text: 'shop.a=2' }];
  const members = read(text, { sets, secretEnvs: ['shop.p=NEW'], strict: true, hooks: false, only: ['db'] });
  expect(members.shop).toMatchObject({
    selected: false,
    options: { sets: [{ text: 'a=1' }, { text: 'a=2' }], secretEnvs: ['q=Q', 'p=NEW'], strict: true, hooks: false },
  });
  expect(members.db).toMatchObject({ selected: true, options: { sets: [], secretEnvs: [] } });
});

test.each([
  ['', /^imka.yml: the file lists no stacks/],
  ['stack: {}', /^imka.yml:1: stack: .* did you mean "stacks"/],
  ['stacks: [shop]', /^imka.yml:1: stacks: must be a map/],
  ['stacks: {}\n---\nstacks: {}', /^imka.yml:3: there is a second document/],
  ['stacks:\n  shop: shop', /^imka.yml:2: stacks.shop: must be a map/],
  ['stacks:\n  shop: { version: 1 }', /^imka.yml:2: stacks.shop: has no frame/],
  ['stacks:\n  my.shop: { frame: a }', /^imka.yml:2: .*a key may hold only/],
  ['stacks:\n  a: { frame: a }\n  a: { frame: b }', /^imka.yml:3: .*(duplicate|unique)/],
  [shop('value: [a]'), /^imka.yml:4: stacks.shop.value: .* did you mean "values"/],
  [shop('depends_on: [a]'), /did you mean "needs"/],
  [shop('needs:\n  - shp'), /^imka.yml:5: stacks.shop.needs\[0\]: .* no stack "shp" \| did you mean "shop"/],
  [shop('needs: shop'), /a cycle: shop → shop/],
  [`${shop('needs: db')}  db: { frame: db, imports: { s: shop } }`, /^imka.yml:5: .*cycle: shop → db → shop/],
  [
    `${shop('')}  db: { frame: db, name: Shop-prod }`,
    /^imka.yml:5: stacks.db: the stack "Shop-prod" is also that of shop/,
  ],
  [shop('name: my shop'), /^imka.yml:4: stacks.shop.name: .*does not accept the name/],
  [shop('strict: maybe'), /^imka.yml:4: .*must be true or false/],
  [shop('hook-timeout: soon'), /^imka.yml:4: .*not a duration/],
  [shop('set: [tag]'), /^imka.yml:4: .*expected KEY=VALUE/],
  [shop('set: { hosts: [a, b] }'), /^imka.yml:4: .*must be a single value/],
  [shop('values: { a: b }'), /^imka.yml:4: .*must be a list/],
  [shop('values: [git+http://example.com/a]'), /^imka.yml:4: .*not a valid git address/],
  [shop('export-to: redis://a'), /^imka.yml:4: .*not an etcd address/],
  [shop('version: {{ release }}'), /^imka.yml:4: .*release/],
  [`{% for n in [1, 2] %}\n{% endfor %}${shop('nam: a')}`, /^imka.yml:5: .*did you mean "name"/],
])('refuses %j', (text, expected) => {
  expect(complaint(text)).toMatch(expected);
});

test.each([
  [{ only: ['shop-prod'] }, /^--only: .* no stack "shop-prod" \| did you mean "shop"/],
  [{ sets: [{ flag: '--set', text: 'image.tag=hunter2' }] }, /^--set: the file has no stack "image" \| its keys are/],
  [{ sets: [{ flag: '--set', text: 'tag=hunter2.a=b' }] }, /^--set: expected STACK.KEY=VALUE/],
  [{ secretEnvs: ['hunter2'] }, /^--secret-env: expected STACK.KEY=VALUE/],
  [{ version: 'v2' }, /"version" is about one frame/],
  [{ composeFiles: ['a.yml'] }, /"compose-files" is about one frame/],
])('refuses the flags %j', (flags, expected) => {
  expect(complaint(shop(''), flags)).toMatch(expected);
  expect(complaint(shop(''), flags)).not.toContain('hunter2');
});

test('the schema has the keys that imka reads, and fits the example', () => {
  const schema = JSON.parse(readFileSync('schemas/imka.schema.json', 'utf8'));
  const fits = new Ajv({ allowUnionTypes: true }).compile(schema);
  expect(Object.keys(schema.definitions.stack.properties)).toEqual(entryKeys);
  expect(fits(parse(readFileSync('examples/cluster/imka.yml', 'utf8')))).toBe(true);
  expect(fits(parse(shop('value: [a]')))).toBe(false);
});

test('an entry takes every input that the Action reads about a frame', () => {
  const aboutFrame = frameOptions.filter(({ input }) => input !== false).map(inputNameOf);
  expect(aboutFrame).toContain('values');
  expect(entryKeys).toEqual(expect.arrayContaining(aboutFrame));
});

test('a shared stack is named by its key, and needs only shared ones', () => {
  const stacks = (proxy: string) => `${shop('')}  proxy: { frame: proxy, ${proxy} }\n`;
  const nameOf = (proxy: string) => read(stacks(proxy)).proxy.stack;
  expect(['shared: true', 'shared: false', 'shared: true, name: edge'].map(nameOf)).toEqual([
    'proxy',
    'proxy-prod',
    'edge',
  ]);
  const left = read(stacks('shared: true'), { leavesShared: true });
  expect([left.shop.selected, left.proxy.selected]).toEqual([true, false]);
  expect(complaint(stacks('shared: always'))).toContain('must be true or false');
  expect(complaint(stacks('shared: true, imports: { shop: shop }'))).toContain('a shared stack cannot need shop');
});
