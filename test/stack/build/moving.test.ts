import { expect, test } from 'vitest';
import { addsFromAfar, mayMove } from '../../../src/stack/build/moving.ts';

const commit = 'a'.repeat(40);

test.each([
  ['/app', false],
  ['https://example.invalid/app.git', true],
  ['git@example.invalid:app.git#main:web', true],
  [`https://example.invalid/app.git#${commit}:web`, false],
  [`https://example.invalid/app.git#${commit}-next`, true],
  ['https://example.invalid/app.tar.gz', true],
  ['docker-image://alpine', false],
  ['service:base', false],
])('whether the context %s may move: %s', (context, expected) => {
  expect(mayMove(context)).toBe(expected);
});

test.each([
  ['ADD app.tar /', false],
  ['add https://example.invalid/a /', true],
  ['ADD ["https://example.invalid/a", "/"]', true],
  ['ADD deploy@example.invalid:app.git /', true],
  ['ADD --checksum=sha256:0 https://example.invalid/a /', false],
  [`ADD https://example.invalid/a.git#${commit} /`, false],
  [`ADD https://example.invalid/a.git#${commit} https://example.invalid/b /`, true],
  ['ADD \\\r\n  # the newest\r\n\r\n  https://example.invalid/a /', true],
  ['# escape=`\nADD `\n  https://example.invalid/a /', true],
  ['# ADD https://example.invalid/a /\nRUN wget https://example.invalid/a', false],
  ['ARG FROM_HERE=https://example.invalid\nADD ${FROM_HERE}/a /', true],
  ['ENV SITE https://example.invalid\nENV A=1 FILE=$SITE/a\nADD $FILE /', true],
  ['ARG GIVEN\nADD $GIVEN /', true],
  ['ARG SITE=https://example.invalid JAR=app.jar\nENV JAR=$JAR\nADD $JAR /', false],
])('whether %j adds what may have moved: %s', (dockerfile, expected) => {
  expect(addsFromAfar(dockerfile, { GIVEN: 'https://example.invalid/a' })).toBe(expected);
});
