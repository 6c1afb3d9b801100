import type { TestSwarm } from '../rig/swarm.ts';
import { drawProject } from './draw.ts';
import { underCompose, underImka } from './observe.ts';

export interface Difference {
  /** As `web: writable /mnt/site`. */
  fact: string;
  compose?: string;
  imka?: string;
  /** The rule of the finding that tells of it. Without one, it is unsaid. */
  rule?: string;
}

export interface Compared {
  seed: number;
  /** How many facts were compared. */
  facts: number;
  differences: Difference[];
  output: string;
}

/** Which finding accounts for which fact. It has to hold the words, in which `$1` and `$2` come from the fact. */
const ACCOUNTS: [fact: RegExp, rule: string, ...words: string[]][] = [
  [/^up$/, 'one-shot', 'seed'],
  [/^seed: (?:start|end|found \w+)$|^\w+: name \S*seed\S*$/, 'one-shot', 'seed'],
  [/^up$/, 'missing-host-path', '/missing'],
  [/^up$/, 'own-name', 'listen'],
  [/^(\w+): found (\w+)$/, 'late-name', '$1', 'the name $2'],
  [/^\w+: name (\w+-link)$/, 'wider-alias', '$1'],
  [/^\w+: name (\w+\.example\.test)$/, 'own-name', '$1'],
  [/^(\w+): (?:ready|deaf|listens)$/, 'own-name', 'listen', '$1'],
  [/^(\w+): (?:mount|files|writable) \/mnt\/(uploads)$/, 'lost-writes', '$1', '$2'],
  [/^(\w+): (?:mount|files|writable) \/mnt\/(site)$/, 'converted-bind', '$1', '$2', 'the folder itself'],
  [/^(\w+): writable \/mnt\/(app\.conf)$/, 'converted-bind', '$1', '$2', 'read-only'],
  [/^(\w+): (?:files|writable) \/mnt\/scratch$/, 'unsupported-key', '$1', 'tmpfs', 'mode'],
];

/** Brings a project up under Compose and under imka, and lists what its containers have seen otherwise. */
export async function compareSeed(swarm: TestSwarm, seed: number): Promise<Compared> {
  const project = drawProject(seed);
  const [theirs, ours] = await Promise.all([
    underCompose(swarm, project, `compose${seed}`),
    underImka(swarm, project, `imka${seed}`),
  ]);
  const isSound = theirs.facts.up === 'true' && !Object.keys(theirs.facts).some((fact) => fact.endsWith('deaf'));
  if (!isSound) throw new Error(`Compose cannot run the project of seed ${seed}:\n${theirs.output}`);

  const facts = ours.facts.up === 'true' ? Object.keys({ ...theirs.facts, ...ours.facts }) : ['up'];
  const differences = facts
    .filter((fact) => theirs.facts[fact] !== ours.facts[fact])
    .map((fact) => ({ fact, compose: theirs.facts[fact], imka: ours.facts[fact], rule: ruleFor(fact, ours.output) }));
  return { seed, facts: facts.length, differences, output: ours.output };
}

function ruleFor(fact: string, output: string): string | undefined {
  const lines = output.split('\n');
  return ACCOUNTS.find(([pattern, rule, ...words]) => {
    const needed = [`[${rule}]`, ...words.map((word) => fact.replace(pattern, word))];
    return pattern.test(fact) && lines.some((line) => needed.every((word) => line.includes(word)));
  })?.[1];
}
