// The parts of the manual that follow from Compose's table of keys. scripts/docs.ts writes them into their pages.
import { rules } from '../src/compose/remarks.ts';
import { service } from '../src/compose/keys/service.ts';
import { config, network, secret, top, volume } from '../src/compose/keys/top.ts';
import type { Key, Keys } from '../src/compose/shapes.ts';
import { code, table } from '../src/report/markdown.ts';

interface Listed extends Key<unknown> {
  path: string;
  isInner: boolean;
}

function listed(keys: Keys = {}, prefix = '', isInner = false): Listed[] {
  return Object.entries(keys).flatMap(([name, key]) => [
    { ...key, path: prefix + name, isInner },
    ...listed(key.shape?.keys, `${prefix}${name}.`, true),
  ]);
}

const pathsOf = (keys: Listed[]) => keys.map(({ path }) => code(path)).join(', ');

/** A reported key gets only its rule here, since the finding has the reason and the fix. */
function section(title: string, keys: Listed[]): string[] {
  const sorted = keys.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  const carried = sorted.filter(({ fate, note, isInner }) => fate === 'carried' && !note && !isInner);
  const notes = new Set(sorted.flatMap(({ note }) => note ?? []));
  const reportedUnder = new Set(sorted.flatMap(({ remark }) => remark?.rule ?? []));
  return [
    `### ${title}`,
    `**Carried over as they are:** ${pathsOf(carried)}.`,
    table(
      ['Key', 'On Swarm'],
      [...notes].map((note) => [pathsOf(sorted.filter((key) => key.note === note)), note]),
    ),
    ...[...reportedUnder].map(
      (rule) => `**Reported as ${code(rule)}:** ${pathsOf(sorted.filter(({ remark }) => remark?.rule === rule))}.`,
    ),
  ];
}

export function composeKeys(): string[] {
  const entries = Object.entries({ networks: network, volumes: volume, configs: config, secrets: secret });
  const topLevel = [
    ...listed(top.keys).filter(({ isInner }) => !isInner),
    ...entries.flatMap(([name, { keys }]) => listed(keys, `${name}.*.`)),
  ];
  return [...section('Of a service', listed(service.keys)), ...section('At the top level', topLevel)];
}

export function composeRules(): string[] {
  return [
    table(
      ['Rule', 'Meaning'],
      Object.entries(rules).map(([rule, meaning]) => [code(rule), meaning]),
    ),
  ];
}
