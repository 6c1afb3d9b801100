import { ImkaError } from './errors.ts';

export function parseCount(text: string, name: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new ImkaError(`"${text}" is not a whole number of 1 or more`, { place: { file: name } });
}
