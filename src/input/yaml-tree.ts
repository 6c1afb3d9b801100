interface Located {
  /** Into the text that was parsed. */
  offset: number;
  /** As YAML resolves it: `!reset`, `tag:yaml.org,2002:str`. */
  tag?: string;
}

/** Scalars are left untyped, since values follow PyYAML and Compose files follow Compose. */
export interface YamlScalar extends Located {
  kind: 'scalar';
  text: string;
  /** Written without quotes and not as a block, so its spelling decides its type. */
  plain: boolean;
}

export interface YamlList extends Located {
  kind: 'list';
  items: YamlNode[];
}

export interface YamlMap extends Located {
  kind: 'map';
  entries: YamlEntry[];
}

export interface YamlEntry {
  key: YamlScalar;
  value: YamlNode;
}

/** Aliases and `<<` are resolved, so one node may stand in several places: never change one. */
export type YamlNode = YamlScalar | YamlList | YamlMap;

export function isNull(node: YamlNode): boolean {
  return node.kind === 'scalar' && node.plain && !node.tag && /^(|~|null|Null|NULL)$/.test(node.text);
}
