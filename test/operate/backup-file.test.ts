import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { encryptionFor } from '../../src/operate/backup-file/encryption.ts';
import { withBackup, withDestination } from '../../src/operate/backup-file/file.ts';
import { checkBackup, volumeArchive } from '../../src/operate/backup-file/read.ts';
import { backupOf } from '../../src/operate/backup-file/write.ts';
import { folderWith, removeScratch } from '../e2e/imka.ts';
import { ageKey } from '../rig/sops.ts';

afterAll(removeScratch);

const fixture = fileURLToPath(new URL('fixtures/backup-format-1.tar', import.meta.url));
const whole = readFileSync(fixture);
const bytesOf = (...pieces: Buffer[]) => Readable.from(pieces);
const shell = (script: string, cwd: string, input?: Buffer) => execFileSync('sh', ['-ec', script], { cwd, input });

/** A backup with sound checksums, of whatever the script has GNU tar put into `out.tar`. */
function backupAfter(script: string) {
  const cwd = folderWith({ 'volumes/data/file': 'text', outside: 'text' });
  shell(`add() { tar --format=posix --absolute-names -rf out.tar "$@"; }; add volumes/data; ${script}`, cwd);
  const archive = bytesOf(readFileSync(join(cwd, 'out.tar')));
  const volumes = [{ key: 'data', name: 'shop_data', node: 'node1', archive }];
  return backupOf({ stack: 'shop', time: '2026-01-31T14:00:00.000Z', live: false, volumes });
}

test('a backup of format 1 opens whole, and tar unpacks it', async () => {
  const { manifest, secrets } = await checkBackup(bytesOf(whole));
  expect(manifest).toMatchObject({ format: 1, stack: 'shop-prod', volumes: [{ key: 'data' }, { key: 'uploads' }] });
  expect(secrets).toEqual(new Map([['password', Buffer.from('correct-horse')]]));

  const uploads = await buffer(volumeArchive(bytesOf(whole), manifest.volumes[1]));
  expect(shell('tar -tf -', folderWith(), uploads).toString()).toBe('volumes/uploads/\nvolumes/uploads/logo.svg\n');
  const look =
    'tar -xf -; sha256sum -c manifest.sha256; cd volumes/data; cat PG_VERSION; readlink socket; stat -c %s holes';
  expect(shell(look, folderWith(), whole).toString()).toBe('manifest.json: OK\n17\n/run/db.sock\n10485760\n');
});

test('the size of the pieces makes no difference', async () => {
  const pieces = Array.from({ length: Math.ceil(whole.length / 37) }, (_, n) => whole.subarray(n * 37, n * 37 + 37));
  expect(await checkBackup(bytesOf(...pieces))).toEqual(await checkBackup(bytesOf(whole)));
});

test('a backup that is cut anywhere, has any byte altered, or goes on after its end is refused', async () => {
  for (let length = 0; length < whole.length; length += 256)
    await expect(checkBackup(bytesOf(whole.subarray(0, length))), `${length}`).rejects.toThrow(/cut short|not written/);
  for (let place = 0; place < whole.length; place += 29) {
    const altered = Buffer.from(whole);
    altered[place] ^= 1;
    await expect(checkBackup(bytesOf(altered)), `${place}`).rejects.toThrow();
  }
  await expect(checkBackup(bytesOf(whole, whole))).rejects.toThrow('has more after its end');
});

test.each([
  ['a path upwards', 'add volumes/data/../../outside', /path that leads out/],
  ['an absolute path', 'add "$PWD/outside"', /path outside its volumes/],
  ['a path through a link', 'ln -s ../.. volumes/data/up; add volumes/data/up volumes/data/up/outside', /leads out/],
  [
    'a file over a link',
    'cd volumes/data; ln -s /etc/x l; cd ../..; add volumes/data/l; add --transform s/file/l/ volumes/data/file',
    /leads out/,
  ],
  [
    'a hard link outwards',
    "ln volumes/data/file volumes/data/twin; add --transform 's,.*,/etc/passwd,RS' volumes/data/file volumes/data/twin",
    /link that leads out/,
  ],
  ['a volume that is a link', 'ln -s / volumes/other; add volumes/other', /path that leads out/],
  [
    'a header that renames what follows',
    'tar --format=posix --pax-option path=../x -cf out.tar volumes',
    /unknown kind/,
  ],
])('%s is refused, even with the right checksums', async (_, script, message) => {
  await expect(checkBackup(backupAfter(script))).rejects.toThrow(message);
});

test('any name, and a link that points anywhere, are taken', async () => {
  const script = `cd volumes/data; ln -s /run/x.sock socket; touch "$(printf 'a\\nb\\377')" ${'n'.repeat(200)} ..x
    cd ../..; rm out.tar; add volumes/data`;
  expect((await checkBackup(backupAfter(script))).manifest.volumes[0].entries).toBe(6);
});

const context = (key = '') => ({
  environment: { HOME: folderWith(), SOPS_AGE_KEY: key },
  signal: new AbortController().signal,
});
const stackIn = (bytes: Buffer, key?: string) =>
  withBackup('-', bytesOf(bytes), context(key), async ({ manifest }) => manifest.stack);

test('a later format, and a file that is no backup, are told apart', async () => {
  const later = Buffer.from(whole.toString('latin1').replace('imka backup 1', 'imka backup 2'), 'latin1');
  await expect(stackIn(later)).rejects.toMatchObject({ message: /format 2/, hint: 'upgrade imka' });
  await expect(stackIn(Buffer.from('-- a dump\n'))).rejects.toThrow('was not written by "imka volume backup"');
});

test('an encrypted backup opens only whole, and with one of its keys', async () => {
  const [first, second, other] = [ageKey(), ageKey(), ageKey()];
  const sealed = await buffer(encryptionFor([first.recipient, second.recipient])(bytesOf(whole)));
  expect(sealed.includes('PG_VERSION')).toBe(false);
  expect(await stackIn(sealed, second.file)).toBe('shop-prod');
  await expect(stackIn(sealed, other.file)).rejects.toThrow('for another key');
  await expect(stackIn(sealed)).rejects.toThrow('there is no key');
  await expect(stackIn(sealed.subarray(0, -1), first.file)).rejects.toThrow();
  expect(() => encryptionFor([first.file])).toThrow('this is not a public age key');
});

test('a backup gets its name only when it is whole, and the earlier one stays until then', async () => {
  const dir = folderWith();
  const path = join(dir, 'shop.tar');
  writeFileSync(path, 'yesterday');
  async function* broken() {
    yield whole;
    throw new Error('cut');
  }
  await expect(withDestination(path, process.stdout, (save) => save(broken()))).rejects.toThrow('cut');
  expect([readdirSync(dir), readFileSync(path, 'utf8')]).toEqual([['shop.tar'], 'yesterday']);
  await withDestination(path, process.stdout, (save) => save(bytesOf(whole)));
  expect([readdirSync(dir), readFileSync(path).equals(whole)]).toEqual([['shop.tar'], true]);
  await expect(withDestination(dir, process.stdout, (save) => save(bytesOf(whole)))).rejects.toThrow('cannot write');
});
