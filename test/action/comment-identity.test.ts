import { expect, test } from 'vitest';
import { bodyOf, commentToUpdate } from '../../src/action/comment-identity.ts';

const draft = (job: string, run: number, text = 'diff') => ({
  subject: 'shop',
  step: [job],
  runUrl: `/runs/${run}`,
  markdown: `${text} in [this run](/runs/${run})`,
});
const unnamed = '<!-- imka: shop -->\n### `shop`: No changes';

test.each([
  ['its own of an earlier run', [bodyOf(draft('staging', 1)), unnamed, bodyOf(draft('prod', 1))], 2],
  ["not another step's", [bodyOf(draft('staging', 1))], undefined],
  ['one that names no step', [bodyOf(draft('staging', 12)), unnamed], 1],
  ['not that of a step just like it in this run', [bodyOf(draft('prod', 12, 'other'))], undefined],
  ['the next one of such steps', [bodyOf(draft('prod', 12, 'other')), bodyOf(draft('prod', 1))], 1],
  ['the one that a lost answer has made', [bodyOf(draft('prod', 1)), bodyOf(draft('prod', 12))], 1],
])('a step updates %s', (_, bodies, expected) => {
  const comments = bodies.map((body, id) => ({ id, body }));
  expect(commentToUpdate(draft('prod', 12), comments)?.id).toBe(expected);
});
