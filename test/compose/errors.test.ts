import { expect, test } from 'vitest';
import { errorsIn } from '../../src/input/gather.ts';
import { convert } from './convert.ts';

function errorsOf(text: string, beside = {}): string[] {
  try {
    convert(text, { beside, convertBinds: true });
  } catch (error) {
    return errorsIn(error).map(({ message }) => message.replace(/: .*/, ''));
  }
  return [];
}

test('one run names every mistake, and none that only follows from another', () => {
  const text = `
services:
  built: {build: [.]}
  slip: {imgae: a, restart: sometimes}
  web:
    image: a
    ports: ["80:70000", "http:80"]
    env_file: [a.env, b.env]
    environment: {A: "\${A:?}", B: "\${B:?}"}
    volumes: [one:/1, two:/2, odd:/3, ./db:/db]
    networks: [front]
    links: [built]
    depends_on: [slip]
  text: nothing
volumes:
  odd: {external: perhaps}
`;
  expect(errorsOf(text, { 'db/PG_VERSION': '17' })).toEqual([
    'services.built.build',
    'services.slip.imgae',
    'services.slip.restart',
    'services.web.ports[0]',
    'services.web.ports[1]',
    expect.stringContaining('a.env'),
    expect.stringContaining('b.env'),
    'services.web.environment.A',
    'services.web.environment.B',
    'services.text',
    'volumes.odd.external',
    'services.web.networks[0]',
    'services.web.volumes[0]',
    'services.web.volumes[1]',
    'services.web.volumes[3]',
  ]);
});

test('stops at a hundred', () => {
  const services = Array.from({ length: 300 }, (_, index) => `  s${index}: {}`);
  expect(errorsOf(['services:', ...services].join('\n'))).toHaveLength(100);
});
