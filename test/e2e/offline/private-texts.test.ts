import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TestRepository } from '../../rig/git.ts';
import { tokens } from '../../rig/github-comments.ts';
import { startGitHub } from '../../rig/github.ts';
import { pullRequest } from '../../rig/runner.ts';
import { action, published } from '../action.ts';
import { folderWith } from '../imka.ts';
import { cases, sceneOf, type Case } from '../private-routes.ts';
import { awkwardSecrets } from '../secrets.ts';

// For a longer search: IMKA_TEST_CASES=200 IMKA_TEST_SEED=7 npx vitest run --project offline private-texts
const seed = Number(process.env.IMKA_TEST_SEED ?? 24);
const numRuns = Number(process.env.IMKA_TEST_CASES ?? 14);

async function publishedFor(drawn: Case, secrets: string[]) {
  const { written, env, inputs, ...sides } = sceneOf(drawn, () => secrets.pop());
  const repository = TestRepository.create(folderWith());
  const [base, head] = [repository.commit(sides.base), repository.commit(sides.head)];
  repository.write(written);

  const github = await startGitHub();
  const all = { deployment: 'prod', 'github-token': tokens.workflow, ...inputs };
  const job = { workspace: repository.dir, runId: 1, trigger: pullRequest({ base, head }), inputs: all };
  const { outputs, log } = await action(github, job, env);
  const texts = [...github.storage.artifacts.map(({ name }) => name), ...published(github)];
  await github.stop();
  expect(outputs.status, log).toBe(drawn.failure ? 'failed' : 'changed');
  return texts.join('\n').replaceAll(head.slice(0, 7), 'HEAD');
}

test.each(fc.sample(cases, { seed, numRuns }).map((drawn, index) => [index, drawn] as const))(
  'publishes the same bytes whatever the private texts are (%i)',
  async (index, drawn) => {
    const secrets = awkwardSecrets(40, seed * 1000 + index);
    const [first, second] = await Promise.all(
      [secrets.slice(0, 20), secrets.slice(20)].map((some) => publishedFor(drawn, some)),
    );
    expect(second, JSON.stringify(drawn)).toBe(first);
    expect(first).not.toMatch(/Zq[a-z]{4}\d{3}X/i);
    // Publishing nothing would be the same too. That is right only if private text names a service on both sides.
    const mayShowNothing =
      drawn.isRemoved && drawn.isGenerated && drawn.uses.some(({ place }) => place === 'the name of a service');
    if (!drawn.failure && !mayShowNothing)
      expect(first, JSON.stringify(drawn)).toMatch(/`s0` \| 🟡 update \| image `[12] → [12]`/);
  },
);
