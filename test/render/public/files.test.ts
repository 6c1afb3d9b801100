import { expect, test } from 'vitest';
import { linesInCommon, publicVariables } from '../../../src/render/public/files.ts';
import { PublicInputs } from '../../../src/render/public/inputs.ts';

test.each([
  ['a line that was filled in', 'a\n$X\n}\n', 'a\nhunter2\n\n}\n}\n', 'a\n<hidden>\n}\n'],
  ['lines that were added', 'a\n', 'hunter2\na\nhunter3\n', 'a\n<hidden>\n'],
  ['a file that git lacks', '', 'hunter2\n', '<hidden>\n'],
])('tells of %s only that it is there', (_, committed, text, expected) => {
  expect(linesInCommon(committed, text)).toBe(expected);
});

test.each([
  ['A=1\nB=hunter2\nOPEN=yes', 'A=1\nB=<variable:B>\nOPEN=yes'],
  ['B="one\nHUNTER2=two"\nexport c=3', 'B=<variable:B>\nc=<variable:c>'],
  ['KEY=-----BEGIN\nMIIEvQ+x\nHUNTER2=\nHUNTER3==\naHVudGVy=x', 'KEY=<variable:KEY>'],
])('names the variables of the private env file %j, and no piece of a value', (text, expected) => {
  const inputs = new PublicInputs({ frame: '.', deployment: 'prod', publicEnvs: ['OPEN'] }, {});
  expect(publicVariables(text, Buffer.from('A=1\n'), inputs)).toBe(expected);
});
