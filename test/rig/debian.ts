import { existsSync, mkdirSync, mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MissingPrerequisite, show } from './prerequisites.ts';
import { run } from './programs.ts';

export interface Suite {
  /** The packages, and all that they depend on. */
  withDependencies(packages: string[]): Promise<string[]>;
  /** Returns the paths of their files. */
  download(packages: string[]): string[];
}

/** apt gets lists of its own in `dir`, so it needs no root and the machine's packages stay as they are. */
export async function openSuite(suite: string, dir: string): Promise<Suite> {
  for (const folder of ['lists/partial', 'none']) mkdirSync(join(dir, folder), { recursive: true });
  const keyring = '/usr/share/keyrings/debian-archive-keyring.gpg';
  if (!existsSync(keyring))
    throw new MissingPrerequisite('The tests take their Docker from Debian, and need apt and debian-archive-keyring.');
  writeFileSync(join(dir, 'sources.list'), `deb [signed-by=${keyring}] ${await debianMirror()} ${suite} main\n`);
  writeFileSync(join(dir, 'status'), '');
  const settings = {
    'APT::Sandbox::User': 'root',
    'Acquire::Languages': 'none',
    'Dir::Etc::SourceList': join(dir, 'sources.list'),
    'Dir::Etc::SourceParts': join(dir, 'none'),
    'Dir::State::Lists': join(dir, 'lists'),
    'Dir::State::status': join(dir, 'status'),
    'Dir::Cache': dir,
  };
  const options = ['-qq', ...Object.entries(settings).flatMap(([name, value]) => ['-o', `${name}=${value}`])];
  show('apt-get', [...options, 'update']);
  return {
    async withDependencies(packages) {
      const steps = await run('apt-get', [...options, '--simulate', '--no-install-recommends', 'install', ...packages]);
      return steps.match(/(?<=^Inst )\S+/gm) ?? [];
    },
    download(packages) {
      const folder = mkdtempSync(join(dir, 'debs-'));
      show('apt-get', [...options, 'download', ...packages], folder);
      return readdirSync(folder).map((name) => join(folder, name));
    },
  };
}

/** The one that this machine's apt is set up with. */
async function debianMirror(): Promise<string> {
  const query = ['indextargets', '--no-release-info', '--format', '$(RELEASE) $(REPO_URI)', 'Identifier: Packages'];
  const mirror = /^(?:bookworm|trixie|forky|sid|stable|testing|unstable) (\S+)/m.exec(await run('apt-get', query))?.[1];
  if (mirror) return mirror;
  throw new MissingPrerequisite("The tests take their Docker from Debian, and apt's sources name no Debian mirror.");
}
