const MiB = 1024 * 1024;

export const limits = {
  sourceBytes: 16 * MiB,
  renderedBytes: 64 * MiB,
  nesting: 100,
  /** Nodes that aliases may add to one YAML file. */
  aliasedNodes: 1_000_000,
  configsAndSecrets: 5000,
  templateSteps: 10_000_000,
  templateRecursion: 100,
} as const;

export function formatBytes(bytes: number): string {
  return bytes % MiB === 0 ? `${bytes / MiB} MiB` : `${bytes.toLocaleString('en-US')} bytes`;
}
