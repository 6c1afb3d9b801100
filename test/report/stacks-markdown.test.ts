import { expect, test } from 'vitest';
import { diffsMarkdown } from '../../src/report/stacks-markdown.ts';

function changing(stack: string, lines: number) {
  const patch = Array.from({ length: lines }, (_, index) => `+${stack} line ${index}`).join('\n');
  const services = [{ name: 'web', action: 'update', reasons: [], patch }];
  const result = {
    stack,
    changed: true,
    services,
    resources: [],
    unchanged: [],
    lostVolumes: [],
    notes: [],
    waves: [],
    downtime: [],
  };
  return { key: stack, stack, result };
}

const comment = (stacks) =>
  diffsMarkdown('imka.yml', { changed: true, stacks, left: [] }, { limit: 20_000, elsewhere: 'See the log.' });

test('lets no huge diff crowd out that of another stack', () => {
  const text = comment([changing('huge', 50_000), changing('small', 10), changing('large', 5000)]);
  expect(text.length).toBeLessThanOrEqual(20_000);
  for (const line of ['+huge line 1\n', '+small line 9\n', '+large line 1\n', 'See the log.']) {
    expect(text).toContain(line);
  }
});

test('lists every stack, and says how many diffs it has left out', () => {
  const text = comment(Array.from({ length: 100 }, (_, index) => changing(`s${index}`, 40)));
  expect(text.length).toBeLessThanOrEqual(20_000);
  expect(text).toMatch(/\| `s99` \|[^]*leaving out \d+ stacks/);
});
