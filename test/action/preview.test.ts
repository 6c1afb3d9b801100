import { expect, test } from 'vitest';
import { deployedPage } from '../../src/action/preview/comment.ts';
import { originOf } from '../../src/action/preview/origin.ts';
import { emptyStack } from '../../src/render/public/stack.ts';

test.each([
  ['./deploy//shop/', 'deploy/shop'],
  ['/runner/shop/deploy/shop/frame.yml', 'deploy/shop'],
  ['frame.yaml', '.'],
  ['deploy/imka.yml', 'deploy/imka.yml'],
  ['git+https://user:t0ken@example.com/frames.git?ref=v2#shop/', 'git+https://example.com/frames#shop'],
])('knows the frame %s as %s', (frame, expected) => {
  expect(originOf(frame, { repository: undefined, workspace: '/runner/shop' }).frame).toBe(expected);
});

function rowOf(url: unknown, state = {}) {
  const published = { ...emptyStack('shop'), exports: { url } };
  published.stack.file.services.web = { image: 'web' };
  const stack = { stack: 'shop', status: 'deployed', failed: false, down: [], published, ...state };
  return deployedPage({ deployment: 'try-pr-7' } as never, [stack])
    .split('\n')
    .at(-1);
}

test.each([
  ['https://a.example.com/?b=c', '<https://a.example.com/?b=c>'],
  ['https://a.example.com/>|<b>', '<https://a.example.com/%3E%7C%3Cb%3E>'],
  ['javascript:alert(1)', '`javascript:alert(1)`'],
  ['https://a.example.com\n# @all', '`https://a.example.com # @\u200ball`'],
  ['https://a.<variable:DOMAIN>', '`https://a.${DOMAIN}` (the whole is in the output `url`)'],
  [8080, ''],
])('shows the address %j as text or as a link', (url, expected) => {
  expect(rowOf(url)).toBe(`| \`shop\` | running | ${expected} |`);
});

test('names only the failed services that are public, and keeps the address while an earlier commit runs', () => {
  const failure = { failed: true, down: ['web', 'private-name'] };
  expect(rowOf('https://a.example.com', { ...failure, status: 'failed' })).toBe(
    '| `shop` | `web` did not come up |  |',
  );
  expect(rowOf('https://a.example.com', { ...failure, status: 'rolled-back' })).toBe(
    '| `shop` | `web` did not come up; an earlier commit still runs | <https://a.example.com> |',
  );
});
