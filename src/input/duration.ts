import { ImkaError } from './errors.ts';

const units: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

/** Milliseconds in `90s`, `5m` or `1h30m`. A bare number counts seconds. */
export function parseDuration(text: string, name: string): number {
  const spelt = /^\d+$/.test(text) ? `${text}s` : text;
  if (!/^(\d+(\.\d+)?(ms|s|m|h))+$/.test(spelt)) {
    throw new ImkaError(`"${text}" is not a duration`, {
      place: { file: name },
      hint: 'write it like 90s, 5m or 1h30m',
    });
  }
  let total = 0;
  for (const [, amount, unit = ''] of spelt.matchAll(/([\d.]+)([a-z]+)/g)) total += Number(amount) * (units[unit] ?? 0);
  // A timer holds no more than this: about 24 days.
  return Math.min(Math.round(total), 2 ** 31 - 1);
}

export function formatDuration(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  if (seconds < 60) return `${seconds}s`;
  return `${Math.floor(seconds / 60)}m${seconds % 60 ? `${seconds % 60}s` : ''}`;
}
