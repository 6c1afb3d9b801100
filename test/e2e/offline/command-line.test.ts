import { expect, test } from 'vitest';
import { cli, folderWith, imka, ok, refused, start } from '../imka.ts';

test('the help groups the verbs by task', async () => {
  const help = await ok(imka(['--help']));
  expect(help).toMatch(/Write a frame:\n {2}init [^]*Deploy it:\n {2}apply [^]*Look after what runs:\n {2}list /);
});

test('bash completes verbs, flags and their choices', async () => {
  const script = await ok(imka(['completion', 'bash']));
  const complete = (line: string) => {
    const call = 'COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _imka; echo "${COMPREPLY[*]}"';
    return ok(start('bash', ['-c', `${script}\n${call}`, 'bash', ...line.split(' ')]));
  };
  const expected = {
    'imka l': 'lint list logs',
    'imka --v': '--version',
    'imka logs shop --f': '--follow',
    'imka run --ti': '--timeout',
    'imka diff -o ': 'text json markdown',
    'imka completion ': 'bash zsh fish',
    'imka help sta': 'status',
    'imka apply ': '',
    'imka run shop web -- ls --t': '',
  };
  for (const [line, words] of Object.entries(expected)) expect(await complete(line), line).toBe(`${words}\n`);
});

test('there are scripts for zsh and fish, and for no other shell', async () => {
  expect(await ok(imka(['completion', 'zsh']))).toMatch(/^#compdef imka\n[^]*logs\) _arguments .*--follow\[/);
  expect(await ok(imka(['completion', 'fish']))).toContain("'__imka_verb logs' -s f -l follow");
  expect(await refused(imka(['completion', 'csh']))).toContain('bash, zsh, fish');
});

test.each([
  ['exec shop web --env a/b -- env', '--env: this is not NAME=VALUE'],
  ['run shop web --env UNSET -- env', '--env: UNSET is not set here'],
  ['forward shop db 0.0.0.0:80:80', 'is not [LOCAL:]PORT'],
  ['scale shop web', 'is not SERVICE=REPLICAS'],
  ['scale shop web=-1', 'is not SERVICE=REPLICAS'],
  ['scale shop web=1.5', 'is not SERVICE=REPLICAS'],
  ['forward shop db 65536', 'is not [LOCAL:]PORT'],
  ['run shop web', 'imka run STACK SERVICE -- COMMAND'],
  ['run shop web ls -l', 'imka run STACK SERVICE -- COMMAND'],
  ['run shop web curl --timeout 5 example', 'which words belong to the command'],
  ['run shop web git log -- file', 'which words belong to the command'],
  ['logs shop --tail many', '--tail: "many" is not a number of lines'],
  ['logs imka.yml', '"imka list" shows'],
  ['rollback imka.yml prod', '"imka list" shows'],
  ['status deploy/shop', '"imka list" shows'],
  ['rollback shop prod', 'imka rollback shop-prod'],
  ['rollback shop 0', 'not a whole number'],
])('refuses "%s" before it connects', async (line, message) => {
  expect(await refused(imka(line.split(' ')))).toContain(message);
});

test.each(['run', 'exec'])(
  '%s takes no flag of the command for its own, and prints nothing into a dump',
  async (verb) => {
    const unclear = [
      'pg_dump -h db',
      'pg_dump --help',
      'pg_dump --version',
      'pg_dump -d shop',
      'pg_dump -U shop -h db',
      'pg_dump -H pg_dump',
      'pg_dump -h db -- shop',
      '-h db -- pg_dump',
      '--rm -- pg_dump -h db',
      '--help',
    ];
    for (const words of unclear) {
      const ending = await imka([verb, 'shop', 'db', ...words.split(' ')]);
      expect(ending, words).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('--') });
      expect(ending.stderr, words).not.toContain('cannot reach Docker');
    }
    for (const words of ['-- pg_dump -h db --help', '-it db', '-e A=b -- ls -- -l'])
      expect(await refused(imka([verb, 'shop', 'db', ...words.split(' ')]))).toContain('cannot reach Docker');
    for (const line of [`${verb} --help`, `${verb} shop -h`, `help ${verb}`])
      expect(await ok(imka(line.split(' ')))).toContain(`Usage: imka ${verb}`);
  },
);

test('run refuses input that the command would not get, and minds no pipe that stays empty', async () => {
  const cwd = folderWith({ 'dump.sql': 'DROP TABLE orders;', empty: '' });
  const shell = (script: string) =>
    refused(
      start('sh', ['-c', `run() { "$0" "$CLI" run shop db -- psql; }; ${script}`, process.execPath], {
        cwd,
        env: { CLI: cli },
      }),
    );
  for (const script of ['run < dump.sql', 'cat dump.sql | run']) expect(await shell(script)).toContain('add -i');
  for (const script of ['run < empty', 'run < /dev/null', 'true | run', 'mkfifo idle; run <> idle'])
    expect(await shell(script)).toContain('cannot reach Docker');
});
