const MINUTE = 60_000;

export const defaults = {
  timeout: 5 * MINUTE,
  lockTimeout: 5 * MINUTE,
  hookTimeout: 5 * MINUTE,
  historyMax: 10,
  previewLimit: 10,
  renderValuesDepth: 32,
} as const;

export const imageResolutions = ['always', 'changed', 'never'] as const;
