import { expect, test } from 'vitest';
import { Findings } from '../../src/context/findings.ts';

test.each([
  ['unset-variable', {}, ['warning']],
  ['unset-variable', { strict: true }, ['error']],
  ['a-later-rule', { strict: true }, ['warning']],
  ['a-later-rule', { deny: ['a-later-rule'] }, ['error']],
  ['a-later-rule', { deny: ['all'] }, ['error']],
  ['a-later-rule', { deny: ['all'], allow: ['a-later-rule'] }, []],
  ['a-later-rule', { stopping: ['a-later-rule'] }, ['error']],
])('rates a finding of %s under %j as %j', (rule, policy, severities) => {
  const findings = new Findings(policy, { warn() {}, error() {} });
  findings.report({ rule, message: 'something' });
  expect(findings.all.map(({ severity }) => severity)).toEqual(severities);
});
