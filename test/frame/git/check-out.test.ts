import { existsSync, readdirSync, readFileSync, readlinkSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cacheFolder } from '../../../src/frame/git/cache-folder.ts';
import { TestRepository } from '../../rig/git.ts';
import { contentsOf, newScene, refusal } from './scene.ts';

describe('versions', () => {
  it.each(['sha1', 'sha256'])('finds tags, branches and commits of a %s repository', async (format) => {
    const { origin, first, open, read } = newScene(`--object-format=${format}`);
    const second = origin.commit({ text: 'two' });
    const tagged = origin.commit({ text: 'three' });
    origin.tag('v3');
    origin.commit({ text: 'four' });
    origin.branch('feature/x');
    origin.commit({ text: 'five' });
    expect(await read()).toBe('four');
    expect((await open('v3')).commit).toBe(tagged);
    expect(await read('feature/x')).toBe('five');
    expect(await read(second.toUpperCase())).toBe('two');
    expect((await open(first.slice(0, 8))).commit).toBe(first);
  });

  it('finds an old commit on a server that hands out only tags and branches', async () => {
    const { origin, first, read, configure } = newScene();
    origin.commit({ text: 'two' });
    configure('protocol.version', '0');
    expect(await read(first)).toBe('one');
  });

  it('takes the default branch where there is no main', async () => {
    const { origin, read } = newScene('--initial-branch=trunk');
    origin.git('branch', 'master');
    origin.commit({ text: 'trunk' });
    expect(await read()).toBe('trunk');
  });

  it('follows a branch that is pushed to or rewritten, a moved tag, and a deleted one', async () => {
    const { origin, first, read } = newScene();
    origin.tag('v1');
    expect([await read(), await read('v1')]).toEqual(['one', 'one']);
    origin.commit({ text: 'two' });
    origin.tag('v1');
    expect([await read('v1'), await read()]).toEqual(['two', 'two']);
    origin.git('reset', '--hard', first);
    origin.commit({ text: 'rewritten' });
    expect(await read()).toBe('rewritten');
    origin.git('tag', '--delete', 'v1');
    expect(await refusal(() => read('v1'))).toContain('has no tag, branch or commit "v1"');
  });

  it('does not choose between a tag and a branch of one name', async () => {
    const { origin, read } = newScene();
    origin.tag('2024');
    expect(await read('2024')).toBe('one');
    origin.branch('2024');
    origin.commit({ text: 'two' });
    expect(await refusal(() => read('2024'))).toContain('write refs/tags/2024 or refs/heads/2024');
    expect(await read('refs/heads/2024')).toBe('two');
  });

  it.each([
    ['mian', 'did you mean "main"?'],
    ['release', 'it has main'],
    ['abcdef12', 'has no tag, branch or commit "abcdef12"'],
    ['a'.repeat(40), 'has no tag, branch or commit'],
    ['--verbose', 'is not the name of a tag, branch or commit'],
  ])('refuses the version %s', async (version, words) => {
    expect(await refusal(() => newScene().read(version))).toContain(words);
  });

  it('names a missing repository, an empty one, and a missing git', async () => {
    const { dir, origin, read } = newScene();
    expect(await refusal(() => read('main', `file://${dir}/none`))).toContain('there is no such repository');
    const empty = TestRepository.create(join(dir, 'empty'));
    expect(await refusal(() => read(undefined, empty.fileUrl))).toContain('has no tags or branches');
    const environment = { HOME: dir, PATH: dir };
    expect(await refusal(() => read('main', origin.fileUrl, { environment }))).toContain('git is not installed');
  });
});

describe('files', () => {
  it('are the committed bytes, whatever settings and attributes say', async () => {
    const { origin, open, configure } = newScene();
    const files = { 'a b/ü\n.txt': '$Id$\n$Format:%H$\n', crlf: 'a\r\n', empty: '', binary: Buffer.from([0, 255, 10]) };
    origin.commit({ ...files, run: { executable: 'true' }, link: { link: '../elsewhere' } });
    origin.write({ '.gitattributes': '* text eol=crlf ident filter=shout export-subst export-ignore' });
    origin.git('add', '.gitattributes');
    origin.git('commit', '--message', 'Add attributes');
    configure('core.autocrlf', 'true');
    configure('core.symlinks', 'false');
    configure('filter.shout.smudge', 'tr a-z A-Z');

    const { root, dispose } = await open();
    for (const [name, content] of Object.entries(files))
      expect(readFileSync(join(root, name))).toEqual(Buffer.from(content));
    expect(['run', 'crlf'].map((name) => statSync(join(root, name)).mode & 0o100)).toEqual([0o100, 0]);
    expect(readlinkSync(join(root, 'link'))).toBe('../elsewhere');
    expect(readdirSync(root)).not.toContain('.git');
    dispose();
    expect(existsSync(root)).toBe(false);
  });

  it("come from the right repository with a git hook's variables and a strict git", async () => {
    const { dir, environment, read, configure } = newScene();
    const other = TestRepository.create(join(dir, 'other'));
    const before = contentsOf(other.dir);
    configure('safe.bareRepository', 'explicit');
    Object.assign(environment, { GIT_DIR: `${other.dir}/.git`, GIT_WORK_TREE: other.dir, EDITOR: 'vi' });
    Object.assign(environment, { GIT_CONFIG_PARAMETERS: "'core.pager'='less'" });
    expect(await read()).toBe('one');
    expect(contentsOf(other.dir)).toEqual(before);
  });
});

describe('the cache', () => {
  it('serves a commit without the remote, but never a branch', async () => {
    const { origin, first, read } = newScene();
    await read();
    rmSync(origin.dir, { recursive: true });
    expect(await refusal(() => read())).toContain('cannot fetch');
    expect([await read(first), await read(first.slice(0, 7))]).toEqual(['one', 'one']);
  });

  it('keeps older commits as it takes newer ones', async () => {
    const { origin, first, read } = newScene();
    await read();
    const skipped = origin.commit({ text: 'two' });
    const last = origin.commit({ text: 'three' });
    await read();
    await read(skipped.slice(0, 7));
    rmSync(origin.dir, { recursive: true });
    expect([await read(first), await read(skipped), await read(last)]).toEqual(['one', 'two', 'three']);
  });

  it('is shared by runs at different versions at once', async () => {
    const { origin, read } = newScene();
    const versions = ['a', 'b', 'c', 'd'];
    for (const text of versions) {
      origin.commit({ text });
      origin.tag(text);
    }
    const wanted = [...versions, ...versions];
    expect(await Promise.all(wanted.map((version) => read(version)))).toEqual(wanted);
  });

  const overwrite = (path: string, content: string) => {
    rmSync(path, { recursive: true });
    writeFileSync(path, content, 'latin1');
  };
  const damages: Record<string, (folder: string, blob: string, commit: string) => void> = {
    'garbage in every file': (folder) => Object.keys(contentsOf(folder)).forEach((path) => overwrite(path, 'junk')),
    'no objects': (folder) => rmSync(join(folder, 'objects'), { recursive: true }),
    'a lost file': (_, blob) => rmSync(blob),
    'one object in the place of another': (_, blob, commit) => overwrite(blob, readFileSync(commit, 'latin1')),
    'a file in its place': (folder) => overwrite(folder, 'junk'),
  };
  it.each(Object.entries(damages))('heals from %s', async (_, damage) => {
    const { origin, environment, first, read } = newScene();
    await read();
    const folder = cacheFolder(origin.fileUrl, environment);
    const fileOf = (id: string) => join(folder, 'objects', id.slice(0, 2), id.slice(2));
    const harm = () => damage(folder, fileOf(origin.git('rev-parse', 'HEAD:text')), fileOf(first));
    harm();
    expect(await read(first)).toBe('one');
    harm();
    const second = origin.commit({ other: 'new' });
    expect(await read()).toBe('one');
    rmSync(origin.dir, { recursive: true });
    expect(await read(second)).toBe('one');
  });

  it('is done without where it cannot be written', async () => {
    const { home, read } = newScene();
    writeFileSync(join(home, '.cache'), '');
    expect(await read()).toBe('one');
  });
});
