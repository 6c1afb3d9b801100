import { chmodSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { TestRepository } from '../../rig/git.ts';
import { folderWith, imka, ok, refused, write } from '../imka.ts';

const project = {
  'app/Dockerfile': 'FROM scratch\nCOPY . /\n',
  'app/.dockerignore': 'Dockerfile\n*.log\n',
  'app/main.py': 'one',
  'app/latest': { link: 'main.py' },
  'more/a': 'a',
};

const composeOf = (services: object, top = {}) => ({ 'compose.yml': JSON.stringify({ services, ...top }) });

async function rendered(cwd: string, flags: string[] = [], env = {}) {
  return parse(await ok(imka(['template', 'compose.yml', 'Shop', ...flags], { cwd, env })));
}

test('names an image after all that goes into it, and after nothing else', async () => {
  const variants = {
    edited: { 'main.py': 'two' },
    renamed: { 'main.py': null, 'other.py': 'one' },
    runnable: { 'main.py': { executable: 'one' } },
    relinked: { latest: { link: 'other.py' } },
    recipe: { Dockerfile: 'FROM scratch\n' },
    ownIgnoreFile: { 'Dockerfile.dockerignore': 'main.py' },
    copy: {},
    logged: { 'debug.log': 'x' },
    private: {},
  };
  const cwd = folderWith(project);
  for (const [name, edits] of Object.entries(variants)) {
    const own = Object.entries(project).map(([path, content]) => [path.replace(/^app/, name), content]);
    write(cwd, Object.fromEntries(own));
    write(join(cwd, name), edits);
  }
  chmodSync(join(cwd, 'private/main.py'), 0o600);
  utimesSync(join(cwd, 'copy/main.py'), 1, 1);
  const builds = {
    plain: 'app',
    ...Object.fromEntries(Object.keys(variants).map((name) => [name, name])),
    cached: { context: 'app', cache_from: ['type=gha'] },
    unset: { context: 'app', args: ['UNSET'] },
    listed: { context: 'app', args: ['TAG'] },
    mapped: { context: 'app', args: { TAG: null } },
    written: { context: 'app', args: { TAG: '1' } },
    target: { context: 'app', target: 'test' },
    labelled: { context: 'app', labels: ['a=b'] },
    inline: { context: 'app', dockerfile_inline: 'FROM testbox:1' },
    more: { context: 'app', additional_contexts: ['more=./more'] },
  };
  write(cwd, composeOf(Object.fromEntries(Object.entries(builds).map(([name, build]) => [name, { build }]))));

  const { services } = await rendered(cwd, [], { TAG: '1' });
  expect(services.plain.image).toMatch(/^imka\.invalid\/shop:[\da-f]{16}$/);
  const names = Object.keys(builds);
  const groups = new Set(
    names.map((name) => names.filter((one) => services[one].image === services[name].image).join()),
  );
  expect([...groups].filter((group) => group.includes(','))).toEqual([
    'plain,copy,logged,cached,unset',
    'listed,mapped,written',
  ]);
});

test('builds a service that names an image only when asked to, also for the others that name it', async () => {
  const services = { worker: { image: 'acme/web:1' }, web: { build: 'app', image: 'acme/web:1' } };
  const cwd = folderWith({ ...project, ...composeOf(services) });
  const imageWith = async (...flags: string[]) => {
    const { web, worker } = (await rendered(cwd, flags)).services;
    expect(worker.image).toBe(web.image);
    return web.image;
  };
  expect(await imageWith()).toBe('acme/web:1');
  expect(await imageWith('--build')).toMatch(/^imka\.invalid/);
  expect(await imageWith('--build', '--push')).toBe('acme/web:1');
  expect(await refused(imka(['lint', 'compose.yml', 'shop', '--push'], { cwd }))).toContain('--push needs --build');
});

test('keeps the secret of a build out of the tag and out of Swarm', async () => {
  const web = { build: { context: 'app', secrets: ['token'] } };
  const cwd = folderWith({ ...project, ...composeOf({ web }, { secrets: { token: { environment: 'TOKEN' } } }) });
  const [one, other] = await Promise.all(['first', 'second'].map((TOKEN) => rendered(cwd, [], { TOKEN })));
  expect(one).toEqual(other);
  expect(one.secrets).toBeUndefined();
});

test('says what is wrong with a build, and which keys it leaves out', async () => {
  const services = {
    a: { build: { context: 'app', dockerfile: 'x', dockerfile_inline: 'y' } },
    b: { build: { context: 'app', secrets: ['token'] } },
    c: { build: { context: 'app', platforms: ['arm'] } },
    d: { build: { context: 'app', shm_size: '1g' } },
    e: { build: 'gone' },
    f: { build: 'more' },
    g: { build: { context: 'app', additional_contexts: ['base=service:h'] } },
    h: { build: 'app', image: 'acme/base' },
    i: { build: { context: 'app', additional_contexts: ['base=service:j'] } },
    j: { build: { context: 'app', additional_contexts: ['base=service:i'] } },
    k: { build: 'service:h' },
  };
  const cwd = folderWith({ ...project, ...composeOf(services) });
  const { output } = await imka(['lint', 'compose.yml', 'shop'], { cwd });
  for (const text of [
    'services.a.build: it has both dockerfile and dockerfile_inline',
    'services.b.build: the secret "token" has no content here',
    '"arm" is not a platform',
    'build.shm_size: the build runs without it',
    'services.e.build: "gone" does not exist',
    'services.f.build: "more/Dockerfile" does not exist',
    'services.g.build: it is built on the service "h", which imka does not build here',
    'the builds wait for each other: i → j → i',
    "services.k.build: another service's image cannot be the context",
  ])
    expect(output).toContain(text);
});

test.each([
  { context: '..' },
  { context: 'app', dockerfile: '/etc/hostname' },
  { context: 'app', additional_contexts: { up: 'out' } },
  { context: 'app', cache_to: ['type=local,dest=/tmp/cache'] },
  { context: 'https://example.invalid/app.git' },
])('keeps the build of a frame from git inside its repository: %j', async (build) => {
  const repository = TestRepository.create(folderWith());
  repository.commit({ ...project, out: { link: '..' }, ...composeOf({ web: { build } }) });
  const output = await refused(imka(['template', `git+${repository.fileUrl}#compose.yml`, 'shop', '--allow', 'build']));
  expect(output).toContain('[outside-path]');
});

test('compares a context with its base as git keeps it', async () => {
  const repository = TestRepository.create(folderWith());
  const compose = composeOf({ web: { build: { context: '.', dockerfile: 'app/Dockerfile' } } });
  repository.commit({ ...project, ...compose, '.gitignore': 'made\n' });
  repository.write({ 'made/by-a-step': 'x' });
  chmodSync(join(repository.dir, 'app/main.py'), 0o664);
  const diff = async () =>
    (await imka(['diff', 'compose.yml', 'shop', '--base', 'HEAD'], { cwd: repository.dir })).output;
  expect(await diff()).toContain('No changes');

  repository.write({ 'app/main.py': 'two', 'more/a': null });
  expect(await diff()).toContain('built from changed files app/main.py, more/a\n');
});

test('init --from keeps each build on the files of the project', async () => {
  const text = `x-app: &app {build: ./app}
services:
  web: *app
  worker: {<<: *app}
  root: {build: {dockerfile: app/Dockerfile, additional_contexts: [more=more, base=docker-image://testbox:1]}}
`;
  const cwd = folderWith({ ...project, 'compose.yml': text, '.dockerignore': 'deploy' });
  await ok(imka(['init', 'deploy/shop', '--from', 'compose.yml'], { cwd }));
  expect(readFileSync(join(cwd, 'deploy/shop/stack.yml.j2'), 'utf8')).toContain('build: ../../app');
  const frame = parse(await ok(imka(['template', 'deploy/shop', 'prod'], { cwd })));
  const tagsOf = ({ services }) => Object.keys(services).map((name) => services[name].image.split(':')[1]);
  expect(tagsOf(frame)).toEqual(tagsOf(await rendered(cwd)));
});

test('counts a repository as its commit and the tags on that, unless its files are left out', async () => {
  const repository = TestRepository.create(folderWith());
  const ignoring = (name: string) => ({ build: { context: '.', dockerfile: name } });
  const compose = composeOf({ whole: ignoring('whole'), bare: ignoring('bare') });
  repository.commit({ ...compose, whole: 'FROM scratch', bare: 'FROM scratch', 'bare.dockerignore': '.git/**' });
  const images = async (cwd = repository.dir) => {
    const { whole, bare } = (await rendered(cwd)).services;
    return { whole: whole.image, bare: bare.image };
  };
  const first = await images();
  expect(await images(repository.shallowClone(folderWith()).dir)).toEqual(first);
  repository.commit();
  const committed = await images();
  repository.tag('v1');
  const all = [first, committed, await images()];
  expect(new Set(all.map(({ whole }) => whole)).size).toBe(3);
  expect(new Set(all.map(({ bare }) => bare)).size).toBe(1);
  expect(await ok(imka(['diff', 'compose.yml', 'shop', '--base', 'v1'], { cwd: repository.dir }))).toContain(
    'No changes',
  );
});

test("names an image after the other service's that it is built on", async () => {
  const top = {
    build: { context: 'more', dockerfile_inline: 'FROM base', additional_contexts: ['base=service:base'] },
  };
  const cwd = folderWith({ ...project, ...composeOf({ top, base: { build: 'app' } }) });
  const before = await rendered(cwd);
  write(cwd, { 'app/main.py': 'two' });
  expect((await rendered(cwd)).services.top.image).not.toBe(before.services.top.image);
});

test('compares the files of a submodule with those at the commit that the base names', async () => {
  const [repository, library] = [TestRepository.create(folderWith()), TestRepository.create(folderWith())];
  library.commit({ Dockerfile: 'FROM scratch\nCOPY . /\n', same: 'x', edited: 'one' });
  repository.git('-c', 'protocol.file.allow=always', 'submodule', 'add', library.dir, 'app/library');
  repository.commit({ ...project, ...composeOf({ outer: { build: 'app' }, inner: { build: 'app/library' } }) });
  const diff = async () =>
    (await imka(['diff', 'compose.yml', 'shop', '--base', 'HEAD'], { cwd: repository.dir })).output;
  expect(await diff()).toContain('No changes');

  new TestRepository(join(repository.dir, 'app/library')).commit({ edited: 'two' });
  expect((await diff()).match(/built from changed files .*/g)).toEqual(
    Array(2).fill('built from changed files app/library/edited'),
  );
});
