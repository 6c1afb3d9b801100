import { expect, test } from 'vitest';
import { settingsOf } from '../../../src/commands/cluster/plan.ts';
import { Source } from '../../../src/input/source.ts';
import { parseClusterFile } from '../../../src/render/imka-yml/file.ts';
import { membersOf } from '../../../src/render/imka-yml/members.ts';

test("releases each stack with its own entry's allow, beside that of the run", () => {
  const file = new Source(
    'imka.yml',
    'stacks:\n  shop: { frame: shop, allow: already-down }\n  blog: { frame: blog }\n',
  );
  const run = { frame: 'imka.yml', deployment: 'prod', target: {}, allow: ['start-order'], pull: false };
  const members = membersOf(
    parseClusterFile(file, '.', 'prod', () => undefined),
    run,
  );

  expect(members.map((member) => settingsOf(member, run))).toMatchObject([
    { allow: ['already-down', 'start-order'], pull: false },
    { allow: ['start-order'], pull: false },
  ]);
});
