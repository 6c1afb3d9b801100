import type { FrameRequest, ListedIn } from '../frame/frame.ts';
import type { JsonObject } from '../input/json.ts';
import type { SetFlag } from '../options/frame.ts';
import type { Views } from './public/views.ts';

/** The options of every verb that takes a frame. */
export interface FrameOptions extends FrameRequest {
  deployment: string;
  globalValues?: string;
  /** In the order given. */
  sets?: { flag: SetFlag; text: string }[];
  secretEnvs?: string[];
  imports?: string[];
  renderValuesDepth?: number;
  envFiles?: string[];
  profiles?: string[];
  convertBinds?: boolean;
  dropLoopbackPorts?: boolean;
  build?: boolean;
  push?: boolean;
  strict?: boolean;
  deny?: string[];
  hooks?: boolean;
  hookTimeout?: number;
  publicEnvs?: string[];
  publicFiles?: string[];
  moveVolumes?: boolean;
  listing?: Listing;
}

/** All that is asked for one stack, by the run or by its entry in an imka.yml. */
export interface StackRequest extends FrameOptions {
  exportTo?: string;
}

/** The flags or inputs of a run, whose `frame` may be an imka.yml. */
export interface RunOptions extends StackRequest {
  /** Keys of that file. Without any, all its stacks are selected. */
  only?: string[];
  /** Its shared stacks are not selected. Others can still import from them. */
  leavesShared?: boolean;
}

/** What an imka.yml adds for a frame that it lists. */
export interface Listing {
  /** That of the imka.yml. */
  path: string;
  key: string;
  /** All the keys of the file. */
  keys: string[];
  stack: string;
  /** The entry names its stack, and that wins over the values. */
  isNamed: boolean;
  isShared: boolean;
  /** The values files that were given for the whole imka.yml, and so are keyed by stack. */
  keyedFiles: string[];
  /** The variables that hold any stack's secret values. All stacks see one environment. */
  secretVariables: string[];
  /** By the name of an import: the exports of another stack in the file. */
  imports?: Map<string, Views<JsonObject>>;
  listedIn: ListedIn;
}
