import { execFileSync } from 'node:child_process';
import { chmodSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { rewriteCompose, volumesToDeclare } from '../../src/compose/index.ts';
import { convert, folderWith, refusalOf, web, type Options } from './convert.ts';

const converted = (volumes: string, beside = {}, options: Options = {}) =>
  convert(web(`volumes: ${volumes}`), { beside, convertBinds: true, ...options });

function shipped({ folder, services }: ReturnType<typeof convert>, kind = 'configs', service = 'web') {
  return services[service][kind]?.map(
    ({ source, target, mode }) => `${source.replace(folder, '.')}:${target}:${mode.toString(8)}`,
  );
}

describe('files', () => {
  test('a file and a folder become configs, and each is reported as read-only', () => {
    const result = converted('[./a.conf:/etc/a.conf, "./site/:/srv/:ro"]', {
      'a.conf': 'a',
      'site/1': '',
      'site/x/2': '',
    });
    expect(shipped(result)).toEqual(['./a.conf:/etc/a.conf:644', './site:/srv:644']);
    expect(result.services.web.volumes).toBeUndefined();
    expect(result.findings).toMatchObject([
      { rule: 'converted-bind', message: 'volumes: ./a.conf is shipped as 1 config, read-only (in web)' },
      { rule: 'converted-bind', message: expect.stringContaining('./site/ is shipped as 2 configs, read-only') },
    ]);
  });

  test('modes are kept, but for what the umask decides', () => {
    const folder = folderWith({ 'bin/run': 'x', 'bin/notes': 'x', 'bin/own': 'x' });
    for (const [name, mode] of Object.entries({ run: 0o775, notes: 0o664, own: 0o600 })) {
      chmodSync(join(folder, 'bin', name), mode);
    }
    const result = convert(web('volumes: [./bin:/b]'), { folder, convertBinds: true });
    expect(shipped(result)).toEqual(['./bin/notes:/b/notes:644', './bin/own:/b/own:600', './bin/run:/b/run:755']);
    expect(result.findings[0].message).toContain('only root');
  });

  test('private keys and .env files become secrets', () => {
    const beside = { 'tls/.env': 'A=1', 'tls/a.crt': 'c', 'tls/a.pem': '-----BEGIN EC PRIVATE KEY-----' };
    const result = converted('[./tls:/tls]', beside);
    expect(shipped(result)).toEqual(['./tls/a.crt:/tls/a.crt:644']);
    expect(shipped(result, 'secrets')).toEqual(['./tls/.env:/tls/.env:644', './tls/a.pem:/tls/a.pem:644']);
  });

  test.each([
    ...[
      '.env.production',
      '.pgpass',
      'secrets.yaml',
      'db_password.txt',
      'credentials.json',
      'store.p12',
      'acme.json',
    ].map((name) => [name, 'secrets']),
    ...['api-token', 'passwd', '.secrets/db', '.docker/config.json'].map((name) => [name, 'secrets']),
    ...['.env.example', 'reset-password.html', 'tokenizer.json', 'secrets.py'].map((name) => [name, 'configs']),
  ])('%s goes among the %s, by its name on either side', (name, kind) => {
    expect(shipped(converted(`[./${name}:/a]`, { [name]: 'x' }), kind)).toHaveLength(1);
    expect(shipped(converted(`[./a:/app/${name}]`, { a: 'x' }), kind)).toHaveLength(1);
  });

  test('so does what is mounted among the secrets', () => {
    expect(shipped(converted('[./pw:/run/secrets/pw]', { pw: 'x' }), 'secrets')).toEqual(['./pw:/run/secrets/pw:644']);
  });

  test('what another mount covers is left out', () => {
    const beside = { 'app/main': '', 'app/conf': '', 'app/modules/x': '', other: '' };
    const result = converted('[./app:/app, /app/modules, ./other:/app/conf]', beside);
    expect(shipped(result)).toEqual(['./app/main:/app/main:644', './other:/app/conf:644']);
  });

  test('volumes_from passes the files on', () => {
    const text = web('volumes: [./a:/a]', '  b: {image: b, volumes_from: [web]}');
    expect(shipped(convert(text, { beside: { a: '' }, convertBinds: true }), 'configs', 'b')).toEqual(['./a:/a:644']);
  });
});

describe('data', () => {
  test.each([
    ['is missing', {}],
    ['holds only what makes git keep it', { 'data/db/.gitkeep': '', 'data/db/sub/.gitignore': '*' }],
  ])('a source that %s becomes one volume for all who mount it', (_, beside) => {
    const text = web('volumes: [./data/db:/db]', '  b: {image: b, volumes: ["./data/db/:/copy:ro"]}');
    const { services, volumes, rules } = convert(text, { beside, convertBinds: true });
    expect(services.web.volumes).toEqual([{ type: 'volume', source: 'data-db', target: '/db' }]);
    expect(services.b.volumes).toEqual([{ type: 'volume', source: 'data-db', target: '/copy', read_only: true }]);
    expect(volumes).toEqual({ 'data-db': {} });
    expect(new Set(rules)).toEqual(new Set(['converted-bind']));
  });

  test('a writable folder with a file is said to lose what is written, and the hint is a line that keeps it', () => {
    const beside = { 'up/README.md': 'x' };
    const [{ rule, message, hint }] = converted('[./up:/up]', beside).findings;
    expect([rule, message]).toEqual(['lost-writes', expect.stringContaining('new files in /up are lost')]);

    const text = web(`volumes: [${/\{.*\}/.exec(hint)[0]}]`, '  b: {image: b, volumes: ["./up:/copy:ro"]}');
    const { services } = convert(text, { beside, convertBinds: true });
    expect(services.web).toEqual({ image: 'app', volumes: [{ type: 'volume', source: 'up', target: '/up' }] });
    expect(services.b.volumes).toMatchObject([{ source: 'up', read_only: true }]);
  });

  const chosen = (choice) => `[{type: bind, source: ./up, target: /up, x-imka: {convert: ${choice}}}]`;

  test('a folder that is chosen as configs draws no such warning', () => {
    const result = converted(chosen('configs'), { 'up/a': '' });
    expect([shipped(result), result.rules]).toEqual([['./up:/up:644'], ['converted-bind']]);
  });

  test.each([
    ['volume', { up: '' }, 'is a file'],
    ['configs', {}, 'does not exist'],
    ['volumes', {}, 'did you mean "volume"?'],
  ])('refuses the choice %s for %j', (choice, beside, message) => {
    expect(refusalOf(() => converted(chosen(choice), beside))).toContain(message);
  });

  test('it never takes the name of a declared volume', () => {
    const { volumes } = convert(web('volumes: [./data:/a, data:/b]', 'volumes: {data: }'), {
      beside: {},
      convertBinds: true,
    });
    expect(Object.keys(volumes)).toEqual(['data', expect.stringMatching(/^data-[\da-f]{6}$/)]);
  });

  test('a misspelt file is pointed out', () => {
    expect(converted('[./ngnix.conf:/n]', { 'nginx.conf': '' }).findings[0].hint).toBe('did you mean "nginx.conf"?');
  });
});

describe('what is not converted', () => {
  const many = Object.fromEntries(Array.from({ length: 501 }, (_, index) => [`d/${index}`, '']));
  const heavy = Object.fromEntries(Array.from({ length: 11 }, (_, index) => [`d/${index}`, Buffer.alloc(1e6)]));

  test.each([
    ['./d:/d', { 'd/PG_VERSION': '17' }, /database's own folder: it holds PG_VERSION.*named volume.*absolute path/],
    ['./d:/var/lib/mysql', { 'd/x': '' }, /database's own folder: it is mounted on \/var\/lib\/mysql/],
    ['./d:/d', { 'd/app.db': 'SQLite format 3\0' }, /app.db is an SQLite file/],
    ['./d:/d', { d: Buffer.alloc(1_024_000) }, /too large.*1,024,000 bytes.*image.*named volume.*absolute path/],
    ['./d:/d', many, /too large.*more than 500 files/],
    ['./d:/d', heavy, /too large.*more than 10 MiB/],
  ])('refuses %s with the choices (%#)', (mount, beside, message) => {
    const refusal = refusalOf(() => converted(`[${mount}]`, beside));
    expect(refusal).toMatch(/^compose.yml:4:15: services.web.volumes\[0\]: .\/d /);
    expect(refusal).toMatch(message);
  });

  test.each([
    ['a pipe', (path) => execFileSync('mkfifo', [path])],
    ['a link to nothing', (path) => symlinkSync('gone', path)],
  ])('refuses a folder with %s', (_, make) => {
    const folder = folderWith({ 'd/a': '' });
    make(join(folder, 'd/x'));
    const refusal = refusalOf(() => convert(web('volumes: [./d:/d]'), { folder, convertBinds: true }));
    expect(refusal).toContain('x is not a plain file');
  });

  test.each(['~/.ssh:/k', '${PWD}/etc:/e', './{{.Task.Slot}}:/s'])('%s stays a relative bind', (mount) => {
    const { services, findings } = converted(`["${mount}"]`);
    expect(services.web.volumes).toMatchObject([{ type: 'bind' }]);
    expect(findings.at(-1)).toMatchObject({ rule: 'relative-bind', hint: expect.not.stringContaining('--convert') });
  });

  test('without the flag, the hint names it', () => {
    expect(convert(web('volumes: [./a:/a]')).findings[0].hint).toContain('--convert-binds');
  });

  test('a bind that a later file replaces is not reported', () => {
    expect(convert([web('volumes: [./a:/a]'), web('volumes: [/srv/a:/a]')]).rules).toEqual([]);
  });
});

describe('writing the result into the file', () => {
  const rewritten = (text: string) => {
    const { conversions } = convert(text, { beside: { 'a.conf': 'a', a$b: '' }, convertBinds: true });
    return rewriteCompose(text, conversions, volumesToDeclare(conversions));
  };

  test('keeps comments and the spelling of values', () => {
    const keys = 'environment: {A: 010, B: 1.10}\nvolumes:\n  - ./a.conf:/a # the settings\n  - ./data:/data # rows';
    expect(rewritten(`# My shop\n${web(keys)}`)).toBe(
      `# My shop\n${web(
        'environment: {A: 010, B: 1.10}\nvolumes:\n  - data:/data # rows\nconfigs:\n  - ./a.conf:/a:0644 # the settings',
        'volumes:\n  data: {}\n',
      )}`,
    );
  });

  test('reaches every service that shares the list', () => {
    const text = `x-base: &base {image: a, volumes: [./a.conf:/a, ./a$$b:/b], configs: [own]}
services: {a: *base, b: {<<: *base, user: b}}
configs: {own: {external: true}}`;
    const service = { volumes: [], configs: ['own', './a.conf:/a:0644', './a$$b:/b:0644'] };
    expect(parse(rewritten(text), { merge: true }).services).toMatchObject({ a: service, b: service });
  });

  test('gives up where an alias would lose its anchor', () => {
    expect(rewritten(web('volumes: [&a ./a.conf:/a]\nlabels: {a: *a}'))).toBeUndefined();
  });
});
