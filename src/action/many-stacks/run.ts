import { createHash } from 'node:crypto';
import type { Context } from '../../context/context.ts';
import type { StacksContext, WantedStack } from '../../render/stacks/stacks.ts';
import { stackReporters, type StackReporter } from '../../report/stack-reporter.ts';
import { cacheableUrls, restoreCache, type SaveCache } from '../cache.ts';
import type { Inputs } from '../inputs.ts';
import type { StepResult } from '../results.ts';

/** A step on an imka.yml. It remembers how far it got, for the outputs and the summary of a run that fails. */
export class ManyStacks {
  readonly reporterOf: (stack: string) => StackReporter;
  selected: (WantedStack & { key: string })[] = [];
  outcome?: StepResult;
  private save?: SaveCache;

  constructor(
    readonly inputs: Inputs & { frame: string },
    private readonly context: Context,
  ) {
    this.reporterOf = stackReporters(context.reporter);
  }

  /** What the verb's context needs for this. */
  get hooks(): Pick<StacksContext, 'reporterOf' | 'listed'> {
    const { inputs, context } = this;
    return {
      reporterOf: this.reporterOf,
      listed: async (all, selected) => {
        this.selected = selected;
        if (inputs.cache) this.save = await restoreCache(this.urlsOf(all), context.environment, context.reporter);
      },
    };
  }

  /** The frames' commits together stand for the one commit by which a cache is known. */
  async saveCache(): Promise<void> {
    const commits = this.selected.flatMap(({ stack }) => this.reporterOf(stack).commit ?? []);
    const digest = createHash('sha1')
      .update([...new Set(commits)].sort().join())
      .digest('hex');
    await this.save?.(commits.length > 0 ? digest : undefined);
  }

  /** Of all stacks, so that runs with another `only` share the cache, and none holds any stack's secret values. */
  private urlsOf(stacks: WantedStack[]): string[] {
    const values = stacks.flatMap(({ options }) => [options.frame, ...(options.values ?? [])]);
    const secretValues = stacks.flatMap(({ options }) => options.secretValues ?? []);
    return cacheableUrls({ ...this.inputs, options: { ...this.inputs.options, values, secretValues } });
  }
}
