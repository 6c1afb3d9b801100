import type { Text } from './source.ts';
import { parseFullYaml } from './yaml-full.ts';
import { parseSimpleYaml } from './yaml-simple.ts';
import type { YamlNode } from './yaml-tree.ts';

/** The documents of a YAML text, without the empty ones. */
export function parseYaml(source: Text): YamlNode[] {
  return parseSimpleYaml(source.text) ?? parseFullYaml(source);
}
