import { expect, test } from 'vitest';
import { parseArgs } from '../../src/input/args.ts';

test.each([
  ['rake  db:migrate', ['rake', 'db:migrate']],
  [`sh -c 'a && b > $C' '' "d \\"e\\" \\n" f\\ g h"i"`, ['sh', '-c', 'a && b > $C', '', 'd "e" \\n', 'f g', 'hi']],
  ['echo $HOME * #x', ['echo', '$HOME', '*', '#x']],
  ["sh\r\n-c\n echo 'a' | b\n\nlast", ['sh', '-c', " echo 'a' | b", '', 'last']],
  ['[\n"a\\nb", ""\n]', ['a\nb', '']],
  ['[ -f x ]', ['[', '-f', 'x', ']']],
  ['find . -exec rm {} \\;', ['find', '.', '-exec', 'rm', '{}', ';']],
])('reads the args %j', (text, words) => {
  expect(parseArgs(text, 'input args')).toEqual(words);
});

test.each([
  ["echo 'a", 'a quote is not closed'],
  ['a && b', 'no shell reads this'],
  ['a; b', 'no shell reads this'],
  ['dump > file', 'no shell reads this'],
  ['["sleep", 5]', 'not a JSON list of texts'],
  ['["sleep"', 'not a JSON list of texts'],
])('refuses the args %j', (text, message) => {
  expect(() => parseArgs(text, 'input args')).toThrow(message);
});
