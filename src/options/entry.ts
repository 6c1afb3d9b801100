import { planOptions, releaseOptions } from './deploy.ts';
import { frameOptions } from './frame.ts';
import type { Option } from './option.ts';

/** The options that an entry of imka.yml reads as the Action reads an input. */
export const entryOptions = [...frameOptions, ...planOptions, ...releaseOptions].filter(
  ({ inEntry }: Option) => inEntry,
);
