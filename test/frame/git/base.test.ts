import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { checkOutBase, type GitAccess } from '../../../src/frame/git/index.ts';
import { startGitServer } from '../../rig/git.ts';
import { contentsOf, newScene, refusal, textIn } from './scene.ts';

const values = 'replicas: 2\nimage: shop\nport: 80\ndomain: example.com\n';

/** `main` says "two". The pull request says "three", and moves and edits a file. */
function pullRequestScene() {
  const scene = newScene();
  const base = scene.origin.commit({ text: 'two', 'old/values.yml': values });
  scene.origin.branch('change');
  scene.origin.commit({ text: 'three', old: null, 'new/values.yml': `${values}debug: true\n` });
  const openBase = async (folder: string, ref: string, access: Partial<GitAccess> = {}) => {
    const checkout = await checkOutBase(folder, ref, { environment: scene.environment, ...access });
    onTestFinished(checkout.dispose);
    return checkout;
  };
  return { ...scene, base, openBase, clonePath: join(scene.dir, 'clone') };
}

it('reads a local ref from a folder that no longer exists, and sees moves that are not yet added', async () => {
  const { origin, base, openBase } = pullRequestScene();
  origin.write({ new: null, 'newer/ü.yml': values });
  const before = contentsOf(origin.dir);
  const checkout = await openBase(join(origin.dir, 'old/deeper'), 'main');
  expect(checkout).toMatchObject({ commit: base, repository: origin.dir });
  expect(textIn(checkout)).toBe('two');
  expect(['newer/ü.yml', 'text'].map(checkout.renamed)).toEqual(['old/values.yml', undefined]);
  expect(contentsOf(origin.dir)).toEqual(before);
});

it.each(['commit', 'short commit', 'main', 'origin/main', 'HEAD^', 'origin/change~1'])(
  'fetches %s for a one-commit clone, and leaves the clone as it was',
  async (kind) => {
    const { origin, base, clonePath, openBase } = pullRequestScene();
    origin.shallowClone(clonePath);
    const before = contentsOf(clonePath);
    const checkout = await openBase(clonePath, { commit: base, 'short commit': base.slice(0, 7) }[kind] ?? kind);
    expect([checkout.commit, textIn(checkout)]).toEqual([base, 'two']);
    expect(checkout.renamed('new/values.yml')).toBe('old/values.yml');
    expect(contentsOf(clonePath)).toEqual(before);
  },
);

it('fetches the files that a partial clone lacks', async () => {
  const { origin, clonePath, openBase } = pullRequestScene();
  origin.git('config', 'uploadpack.allowFilter', 'true');
  origin.git('clone', '--filter=blob:none', origin.fileUrl, clonePath);
  const before = contentsOf(clonePath);
  expect(textIn(await openBase(clonePath, 'main'))).toBe('two');
  expect(contentsOf(clonePath)).toEqual(before);
});

it('works in a linked work tree', async () => {
  const { origin, clonePath, openBase } = pullRequestScene();
  origin.git('worktree', 'add', '--detach', clonePath);
  expect((await openBase(clonePath, 'main')).renamed('new/values.yml')).toBe('old/values.yml');
});

it('logs in with a token, or with the login that actions/checkout left', async () => {
  const { dir, environment, origin, base, clonePath, openBase } = pullRequestScene();
  const server = await startGitServer({ token: 'secret' });
  onTestFinished(server.stop);
  environment.GIT_SSL_CAINFO = server.certificates.ca;
  const clone = origin.shallowClone(clonePath, 'HEAD', server.serve(origin));
  const tokens = [{ host: server.host, token: 'secret' }];
  expect(await refusal(() => openBase(clonePath, base))).toContain('no credentials');
  expect(textIn(await openBase(clonePath, base, { tokens }))).toBe('two');

  const header = `AUTHORIZATION: basic ${btoa('x-access-token:secret')}`;
  clone.git('config', '-f', join(dir, 'login'), `http.https://${server.host}/.extraheader`, header);
  clone.git('config', `includeIf.gitdir:${clonePath}/.git.path`, join(dir, 'login'));
  expect(textIn(await openBase(clonePath, base))).toBe('two');
  expect(textIn(await openBase(clonePath, base, { tokens }))).toBe('two');
});

it('says why there is no base', async () => {
  const { home, origin, clonePath, openBase } = pullRequestScene();
  origin.shallowClone(clonePath);
  expect(await refusal(() => openBase(home, 'main'))).toContain('is not in a git repository');
  expect(await refusal(() => openBase(origin.dir, 'mian'))).toContain('did you mean "main"?');
  expect(await refusal(() => openBase(clonePath, 'origin/mian'))).toContain('did you mean "main"?');
  expect(await refusal(() => openBase(clonePath, 'main~9'))).toContain('no tag, branch or commit "main~9"');
  expect(await refusal(() => openBase(clonePath, '--all'))).toContain('is not the name of');
});
