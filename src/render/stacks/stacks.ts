import type { Context, Reporter } from '../../context/context.ts';
import type { Place } from '../../input/errors.ts';
import type { Deployment, Loading } from '../deployment.ts';
import type { StackRequest } from '../options.ts';
import type { RenderedStack } from '../rendered.ts';
import type { ExportsOf } from '../values/imports.ts';
import type { Diffs, StackName } from './results.ts';

/** What FRAME names: the stacks of an imka.yml, or a list of one. Nothing is loaded until a verb asks. */
export interface Stacks {
  /** They come from an imka.yml. */
  isListed: boolean;
  /** That of the whole run. */
  context: Context;
  /** These two give the selected stacks, in the file's order. */
  load(loadingOf: (options: StackRequest) => Loading): Promise<LoadedStack[]>;
  render(loadingOf: (options: StackRequest) => Loading): Promise<(LoadedStack & RenderedStack)[]>;
  compareWithBase(exportsOf: ExportsOf): Promise<Diffs>;
}

/** All that is known of a stack before its frame is opened. */
export interface WantedStack extends StackName {
  /** Where an imka.yml lists it. */
  place?: Place;
  /** The keys of all that it needs, also through others. */
  needs: string[];
  /** Those of its entry, if it has one, together with those of the run. */
  options: StackRequest;
}

export interface LoadedStack extends WantedStack {
  context: Context;
  deployment: Deployment;
}

/** What a front adds in case FRAME is an imka.yml. */
export interface StacksContext extends Context {
  /** The same reporter each time that it is asked for a stack. */
  reporterOf(stack: string): Reporter;
  /** Told when the file has been read, before any frame is fetched. */
  listed?(all: WantedStack[], selected: (WantedStack & { key: string })[]): Promise<void>;
  /** Only the file tells which host it is for. `name` is what the user knows it as. */
  gitToken?: { text?: string; name: string };
  /** The commit whose imka.yml vouches for a fork's, unless the options name a base. */
  trustedCommit?: string;
}
