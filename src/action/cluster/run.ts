import { createHash } from 'node:crypto';
import type { Context } from '../../context/context.ts';
import { ImkaError } from '../../input/errors.ts';
import type { BaseOptions } from '../../render/base/diff.ts';
import type { ClusterVerb } from '../../render/imka-yml/detect.ts';
import type { Member } from '../../render/imka-yml/members.ts';
import { withCluster, type Cluster } from '../../render/imka-yml/open.ts';
import type { ClusterContext } from '../../render/imka-yml/side.ts';
import { stackReporters, type StackReporter } from '../../report/stack-reporter.ts';
import { baseOf } from '../base.ts';
import { cacheableUrls, restoreCache, type SaveCache } from '../cache.ts';
import type { Event } from '../event.ts';
import type { Inputs } from '../inputs.ts';
import type { Outcome } from '../outcome.ts';
import type { PublicView } from '../public/view.ts';
import { runClusterVerb, type ClusterOutcome } from './verbs.ts';

/** A step on an imka.yml. It remembers how far it got, for the outputs and the summary of a run that fails. */
export class ClusterRun {
  readonly reporterOf: (stack: string) => StackReporter;
  selected: Member[] = [];
  outcome?: ClusterOutcome;
  private save?: SaveCache;

  constructor(
    private readonly verb: ClusterVerb,
    readonly inputs: Inputs & { frame: string },
    private readonly context: Context,
    readonly view: PublicView,
  ) {
    this.reporterOf = stackReporters(context.reporter);
  }

  async run(event: Event): Promise<Outcome> {
    const { verb, inputs } = this;
    const { frame, deployment = verb === 'lint' ? 'lint' : undefined } = inputs;
    if (!deployment) throw new ImkaError(`${verb} needs the input "deployment"`, { hint: 'add it under "with:"' });
    const context: ClusterContext = {
      ...this.context,
      reporterOf: this.reporterOf,
      publicationOf: (member) => this.view.alsoShowing(publicNamesOf(member, inputs)),
      gitToken: { text: inputs.gitToken, name: 'input git-token' },
    };
    const options = { ...inputs.options, frame, deployment, ...(await this.baseFor(event)) };
    this.outcome = await withCluster(options, context, async (cluster) => {
      this.selected = cluster.members.filter(({ selected }) => selected);
      if (inputs.cache) this.save = await restoreCache(this.urlsOf(cluster), context.environment, context.reporter);
      return runClusterVerb(verb, cluster, inputs);
    });
    return this.outcome;
  }

  /** The frames' commits together stand for the one commit by which a cache is known. */
  async saveCache(): Promise<void> {
    const commits = this.selected.flatMap(({ stack }) => this.reporterOf(stack).commit ?? []);
    const digest = createHash('sha1')
      .update([...new Set(commits)].sort().join())
      .digest('hex');
    await this.save?.(commits.length > 0 ? digest : undefined);
  }

  /** Whatever the verb, a fork's file is checked against the base's. */
  private async baseFor(event: Event): Promise<BaseOptions> {
    if (this.verb === 'diff' && this.inputs.diffAgainst === 'base') return baseOf(this.inputs, event, this.context);
    return event.untrusted ? { base: event.change?.baseCommit } : {};
  }

  /** Of all stacks, so that runs with another `only` share the cache, and none holds any stack's secret values. */
  private urlsOf({ members }: Cluster): string[] {
    const values = members.flatMap(({ options }) => [options.frame, ...(options.values ?? [])]);
    const secretValues = members.flatMap(({ options }) => options.secretValues ?? []);
    return cacheableUrls({ ...this.inputs, options: { ...this.inputs.options, values, secretValues } });
  }
}

/** Those of its entry, and the keys of the step's own `set`, which start with that of the stack. */
function publicNamesOf({ key, options }: Member, { publicEnvs }: Inputs): string[] {
  const keyed = publicEnvs.filter((name) => name.startsWith(`${key}.`)).map((name) => name.slice(key.length + 1));
  return [...(options.publicEnvs ?? []), ...keyed];
}
