import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { formatStackFile } from '../../src/compose/index.ts';
import { convert, dockerReads, translate, web } from './convert.ts';

describe('what docker stack deploy changes in silence', () => {
  const environmentOf = (entries: string, environment = {}) =>
    dockerReads(translate(`environment: ${entries}`, '', { environment }).file).services.web?.environment;

  test('a password hash keeps its dollars', () => {
    const hash = 'u:$apr1$xyz$abc';
    expect(environmentOf('{A: "u:$$apr1$$xyz$$abc", B: $HASH}', { HASH: hash })).toEqual({ A: hash, B: hash });
  });

  test('a hash that was typed with single dollars is reported', () => {
    expect(translate('environment: {A: "u:$apr1$xyz$abc"}').rules).toContain('unset-variable');
  });

  test('the reason of a required variable is not its default', () => {
    expect(() => environmentOf('{A: "${A:?must-be-set}"}')).toThrow('the variable A is not set: must-be-set');
  });

  test('an empty value stays empty', () => {
    expect(environmentOf('{KEY: ""}', { KEY: 'of the deployer' })).toEqual({ KEY: '' });
  });

  test('scalars keep the text that was typed', () => {
    const { file } = translate('environment: {A: 010, B: 1.10, C: no, D: 2024-01-01, E: 22:22, F: true}');
    const environment = { A: '010', B: '1.10', C: 'no', D: '2024-01-01', E: '22:22', F: 'true' };
    expect(dockerReads(file).services.web?.environment).toEqual(environment);
  });

  test('a relative bind and the address of a port are reported', () => {
    expect(translate('volumes: ["./x:/x"]\nports: ["127.0.0.1:80:80"]').rules).toEqual([
      'host-ip-port',
      'relative-bind',
    ]);
  });

  test('merging keeps 443/tcp beside 443/udp, and turns true to false', () => {
    const { file } = convert([
      web('ports: ["443:443"]\ntty: true\ninit: true'),
      web('ports: ["443:443/udp"]\ntty: false\ninit: false'),
    ]);
    const service = dockerReads(file).services.web;
    expect(service).toMatchObject({ ports: [{ protocol: 'tcp' }, { protocol: 'udp' }], init: false });
    expect(service).not.toHaveProperty('tty');
  });

  test('tmpfs and later documents are kept, and static addresses are reported', () => {
    const { file, rules } = translate(
      'tmpfs: /t\ndepends_on: [db]\nnetworks: {default: {ipv4_address: 10.0.0.2}}',
      '---\nservices: {db: {image: db}}',
    );
    expect(dockerReads(file).services).toMatchObject({ web: { volumes: [{ type: 'tmpfs' }] }, db: { image: 'db' } });
    expect(rules).toEqual(['unsupported-key']);
  });
});

test('Docker agrees with the conversion of a file of each format', () => {
  const script = ['--import', 'tsx', 'scripts/compose-cases.ts', 'test/compose/fixtures'];
  expect(execFileSync(process.execPath, script).toString().trim().split('\n')).toEqual([
    'format-1: same as docker-compose',
    'format-2: same as docker-compose',
    'format-3: same as docker stack',
    'specification: same as Compose v2',
    '',
    '4 cases: 2 same as docker-compose, 1 same as docker stack, 1 same as Compose v2',
  ]);
});

test('converting the output again changes nothing', () => {
  const { file } = convert(readFileSync('test/compose/fixtures/specification/compose.yml', 'utf8'));
  const again = convert(formatStackFile(file));
  expect(again.file).toEqual(file);
  expect(again.findings).toEqual([]);
});
