import { useTestDocker } from './docker.ts';
import { ensurePackages, missingPackages, MissingPrerequisite, requireRoot, testPackages } from './prerequisites.ts';

interface Need {
  /** The test files that cannot run without it. */
  files: string[];
  /** Throws a `MissingPrerequisite` unless this machine has it. */
  check(): Promise<void>;
}

function packages(...names: string[]): Need['check'] {
  return async () => {
    const missing = await missingPackages(names);
    if (missing.length > 0) throw new MissingPrerequisite(`They need the packages ${missing.join(' ')}.`);
  };
}

/** What some tests need, and a machine may lack. */
const needs = {
  root: { files: ['test/e2e/swarm/*.test.ts'], check: requireRoot },
  docker: {
    files: [
      'test/e2e/swarm/*.test.ts',
      'test/compose/{differences,docker,write}.test.ts',
      'test/e2e/offline/frames.test.ts',
    ],
    check: () => useTestDocker(),
  },
  compose: { files: ['test/compose/docker.test.ts'], check: packages('docker-compose') },
  python: {
    files: [
      'test/compose/write.test.ts',
      'test/templates/jinja/{ansible,differential,extra-filters}.test.ts',
      'test/values/from-yaml.test.ts',
    ],
    check: packages('python3-jinja2', 'python3-yaml'),
  },
  go: {
    files: ['test/templates/go/real-go.test.ts'],
    check: packages('golang-go', 'golang-github-masterminds-sprig-dev'),
  },
  age: {
    files: ['test/values/sops/{decrypt,unlock}.test.ts', 'test/e2e/offline/encrypted.test.ts'],
    check: packages('age'),
  },
} satisfies Record<string, Need>;

/** Whether this run goes without something. `prepareMachine` decides, and the test processes inherit the answer. */
export function isWithout(name: string): boolean {
  return (process.env.IMKA_TEST_WITHOUT ?? '').split(',').includes(name);
}

export function filesLeftOut(): string[] {
  return Object.entries(needs).flatMap(([name, { files }]) => (isWithout(name) ? files : []));
}

/** Installs what it can, and returns a line for each set of tests that must be left out. In CI none may be. */
export async function prepareMachine(): Promise<string[]> {
  const isCi = !['', '0', 'false'].includes(process.env.CI ?? '');
  if (isCi) await requireRoot();
  const canInstall = process.platform === 'linux' && process.getuid?.() === 0;
  await ensurePackages(canInstall ? testPackages : ['git', 'openssl', 'unzip']);

  const lacking = new Map<string, string>();
  for (const [name, { files, check }] of Object.entries(needs)) {
    await check().catch((error: unknown) => {
      if (isCi || !(error instanceof MissingPrerequisite)) throw error;
      const tests = name === 'root' ? [...files, 'the tests with an SSH server or a second user'] : files;
      lacking.set(name, `Left out: ${tests.join(', ')}\n  ${error.message}`);
    });
  }
  process.env.IMKA_TEST_WITHOUT = [...lacking.keys()].join(',');
  return [...lacking.values()];
}
