import type { RuleChoices } from '../context/findings.ts';
import type { PublishedPort } from '../stack/docker.ts';
import type { Supply } from './build/supply.ts';
import type { DataOfSiblings } from './data/check.ts';
import type { ImageOptions } from './images.ts';
import type { LockOptions } from './lock.ts';
import type { PassingPort } from './passing-ports.ts';

/** What the user has chosen about a release. All that is left out has its default. */
export interface ReleaseSettings extends ImageOptions, LockOptions, RuleChoices {
  /** Deploy even the services that have not changed. */
  force?: boolean;
  /** Remove even the services that imka did not deploy. */
  prune?: boolean;
  /** `false` leaves it to each task to pull its image. */
  pull?: boolean;
  moveVolumes?: boolean;
  wait?: boolean;
  rollback?: boolean;
  historyMax?: number;
  pruneImages?: boolean;
  /** Without it, no image is built, sent or removed. */
  supply?: Supply;
  /** By service: the name of an image that has just been built again, and has come out otherwise. */
  rebuilt?: Map<string, string>;
  siblings?: Siblings;
}

/** What the other stacks of an `imka.yml` are about to do. */
export interface Siblings extends DataOfSiblings {
  /** By full name: all their services that are deployed or removed. */
  changing: string[];
  /** From the stacks that go after this one. */
  portsToTake: PassingPort[];
  /** To any other stack. */
  portsToGive: PublishedPort[];
}
