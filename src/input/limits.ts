const MiB = 1024 * 1024;

export const limits = {
  sourceBytes: 16 * MiB,
  renderedBytes: 64 * MiB,
  nesting: 100,
  /** Nodes that aliases may add to one YAML file. */
  aliasedNodes: 1_000_000,
  configsAndSecrets: 5000,
  configBytes: 1_023_999,
  secretBytes: 511_999,
  /** What one bind mount may hold to be shipped. Every manager keeps all configs in memory. */
  filesOfBind: 500,
  bytesOfBind: 10 * MiB,
  templateSteps: 10_000_000,
  templateRecursion: 100,
} as const;

/** "1,023,999 bytes", "16 MiB", "1.5 GiB". A small size is exact, since it may be just over a limit. */
export function formatBytes(bytes: number): string {
  if (bytes < MiB) return `${bytes.toLocaleString('en-US')} bytes`;
  const power = Math.min(Math.floor(Math.log2(bytes / MiB) / 10), 2);
  return `${Number((bytes / MiB / 1024 ** power).toPrecision(3))} ${['MiB', 'GiB', 'TiB'][power]}`;
}
