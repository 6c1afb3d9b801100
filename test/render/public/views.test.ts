import { expect, test } from 'vitest';
import { renderViews } from '../../../src/render/public/views.ts';

const place = { file: 'stack.yml.j2', line: 3 };

/** The findings that the user is told of, given those of the real view and of the shown one. */
function told(real, shown) {
  const findings = [];
  renderViews(
    { hasSecrets: true, missing: [] },
    (finding) => findings.push(finding),
    ({ view, report }) => {
      for (const finding of view === 'real' ? real : shown) report({ rule: 'two-writers', place, ...finding });
    },
  );
  return findings;
}

test.each([
  ['only the real view has', []],
  ['the shown view has in other words', [{ message: 'on <secret:path>' }]],
])('keeps the weight of a finding that %s', (_, shown) => {
  for (const weight of [{ isCertain: true }, { passesStrict: true }, { isFinal: true }]) {
    const findings = told([{ message: 'on hunter2', ...weight }], shown);
    expect(findings).toMatchObject([{ rule: 'two-writers', place, ...weight }]);
    expect(JSON.stringify(findings)).not.toContain('hunter2');
  }
});

test('gives each of two findings on one line its own weight', () => {
  const real = [{ message: 'in web' }, { message: 'in db', isCertain: true }];
  expect(told(real, [{ message: 'in web' }, { message: 'in db' }])).toMatchObject([
    { message: 'in web', isCertain: undefined },
    { message: 'in db', isCertain: true },
  ]);
});
