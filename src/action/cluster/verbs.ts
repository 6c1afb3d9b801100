import { applyCluster } from '../../commands/cluster/apply.ts';
import { diffCluster } from '../../commands/cluster/diff.ts';
import { downCluster } from '../../commands/cluster/down.ts';
import { lintCluster, templateCluster, valuesOfCluster } from '../../commands/cluster/inspect.ts';
import type { ClusterDiff } from '../../commands/cluster/results.ts';
import type { Rollout } from '../../release/rollout.ts';
import type { ClusterVerb } from '../../render/imka-yml/detect.ts';
import type { Cluster } from '../../render/imka-yml/open.ts';
import * as report from '../../report/cluster.ts';
import { noPaint } from '../../report/paint.ts';
import { formatValues } from '../../report/values.ts';
import type { Inputs } from '../inputs.ts';
import type { Outcome } from '../outcome.ts';
import { checkLoginInputs } from '../verbs.ts';

export interface ClusterOutcome extends Outcome {
  /** Absent after a verb that only prints. */
  rows?: report.Row[];
  rollouts?: Rollout[];
  diffs?: ClusterDiff;
}

export async function runClusterVerb(verb: ClusterVerb, cluster: Cluster, inputs: Inputs): Promise<ClusterOutcome> {
  switch (verb) {
    case 'apply': {
      checkLoginInputs(inputs, cluster.context);
      const endings = await applyCluster(cluster, inputs.options);
      report.reportFailures(endings, cluster.context);
      return { ...outcomeOf(report.rolloutRows(endings)), rollouts: endings.flatMap(({ result }) => result ?? []) };
    }
    case 'diff': {
      const diffs = await diffCluster(cluster, inputs.diffAgainst, inputs.options);
      const { status, changed } = report.clusterDiffJson(diffs);
      const text = report.formatClusterDiff(diffs, noPaint);
      return { status, changed, text, diffs, rows: report.diffRows(diffs.stacks) };
    }
    case 'down':
      return outcomeOf(report.downRows(await downCluster(cluster, inputs.options)));
    case 'lint': {
      const rows = report.lintRows(await lintCluster(cluster));
      const { text, failed } = outcomeOf(rows);
      return { text, failed, rows };
    }
    case 'template':
      return { text: report.formatTemplates(await templateCluster(cluster, {})) };
    case 'values':
      return { text: formatValues(report.keyedValues(await valuesOfCluster(cluster))) };
  }
}

function outcomeOf(rows: report.Row[]): ClusterOutcome {
  return {
    rows,
    text: report.formatRows(rows, noPaint),
    status: report.statusOf(rows),
    failed: rows.some(({ failed }) => failed),
    changed: rows.some(({ changed }) => changed),
  };
}
