import { expect, test } from 'vitest';
import { hasGivenNames, withGivenNames } from '../../src/stack/given-names.ts';
import { oneOffSpec } from '../../src/stack/one-off.ts';

const specWith = (container = {}) => ({
  Name: 'shop_db',
  Mode: {},
  TaskTemplate: {
    ContainerSpec: { Image: 'a', ...container },
    Networks: [{ Target: 'a', Aliases: ['db'] }, { Target: 'bridge' }],
  },
});

test('gives the names once, and a command that runs beside the service none of them', () => {
  const names = { aliases: ['sql'], own: 'db', loopback: ['sql'] };
  const spec = withGivenNames(specWith({ Hosts: ['10.0.0.1 other'] }), names);
  expect(spec.TaskTemplate).toEqual({
    ContainerSpec: { Image: 'a', Hostname: 'db.{{.Task.ID}}', Hosts: ['10.0.0.1 other', '127.0.0.1 sql imka-self'] },
    Networks: [{ Target: 'a', Aliases: ['db', 'sql'] }, { Target: 'bridge' }],
  });
  expect([hasGivenNames(spec, names), hasGivenNames(specWith(), names)]).toEqual([true, false]);
  expect(oneOffSpec(spec, { name: 'run', labels: {}, command: [] })).toMatchObject({
    TaskTemplate: { ContainerSpec: { Hostname: undefined, Hosts: ['10.0.0.1 other'] } },
  });
});

test.each([
  ['CMD|curl|-f|http://db:80/db', 'CMD|curl|-f|http://127.0.0.1:80/db'],
  ['CMD|pg_isready|-h|db|-U|db', 'CMD|pg_isready|-h|127.0.0.1|-U|db'],
  ['CMD-SHELL|nc -z -w 2 db 80 && grep db /db.log', 'CMD-SHELL|nc -z -w 2 127.0.0.1 80 && grep db /db.log'],
  ['CMD|probe|sql://db:1234@db/', 'CMD|probe|sql://db:1234@127.0.0.1/'],
])('the check of replicas %s asks the container itself', (before, after) => {
  const spec = withGivenNames(specWith({ Healthcheck: { Test: before.split('|') } }), { inCheck: ['db'] });
  expect(spec.TaskTemplate.ContainerSpec.Healthcheck.Test.join('|')).toBe(after);
});
