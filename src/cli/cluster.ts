import { lintCluster, templateCluster, valuesOfCluster } from '../commands/cluster/inspect.ts';
import type { StackEnding } from '../commands/cluster/results.ts';
import { formatStackFile } from '../compose/index.ts';
import type { Context } from '../context/context.ts';
import type { ClusterVerb } from '../render/imka-yml/detect.ts';
import { withCluster, type Cluster } from '../render/imka-yml/open.ts';
import { clusterDiffMarkdown, titleOf } from '../report/cluster-markdown.ts';
import * as report from '../report/cluster.ts';
import { stackReporters } from '../report/stack-reporter.ts';
import { valuesPrintout } from '../report/values.ts';
import { frameOptionsOf, type Flags } from './flags.ts';
import { printout, type Printout } from './verbs/verb.ts';

type ClusterFlags = Flags & { base?: string; outputDir?: string; showSecrets?: boolean };

const verbs = { apply, diff, down, lint, template, values };

/** Runs a verb on the stacks of an imka.yml. */
export function runOnCluster(
  verb: ClusterVerb,
  [file, deployment]: [string, string],
  flags: Flags,
  context: Context,
): Promise<Printout> {
  const gitToken = { text: context.environment.IMKA_GIT_TOKEN, name: 'IMKA_GIT_TOKEN' };
  const forStacks = { ...context, gitToken, reporterOf: stackReporters(context.reporter) };
  return withCluster(frameOptionsOf(file, deployment, flags), forStacks, (cluster) => verbs[verb](cluster, flags));
}

function tablePrintout<T extends object>(endings: StackEnding<T>[], rows: report.Row[]): Printout {
  const exitCode = rows.some(({ failed }) => failed) ? 1 : 0;
  return printout(report.clusterJson(endings, rows), (_, paint) => report.formatRows(rows, paint), exitCode);
}

async function apply(cluster: Cluster, flags: Flags): Promise<Printout> {
  if (flags.dryRun) return diff(cluster, flags);
  const { applyCluster } = await import('../commands/cluster/apply.ts');
  const endings = await applyCluster(cluster, flags);
  report.reportFailures(endings, cluster.context);
  return tablePrintout(endings, report.rolloutRows(endings));
}

async function diff(cluster: Cluster, flags: ClusterFlags): Promise<Printout> {
  const { diffCluster } = await import('../commands/cluster/diff.ts');
  const result = await diffCluster(cluster, flags.base ? 'base' : 'live', flags);
  const json = report.clusterDiffJson(result);
  const title = titleOf(cluster.options.frame, cluster.options.deployment);
  return {
    ...printout(json, (_, paint) => report.formatClusterDiff(result, paint), flags.exitCode && result.changed ? 2 : 0),
    markdown: () => Promise.resolve(clusterDiffMarkdown(title, result)),
  };
}

async function down(cluster: Cluster, flags: Flags): Promise<Printout> {
  const { downCluster } = await import('../commands/cluster/down.ts');
  const endings = await downCluster(cluster, flags);
  return tablePrintout(endings, report.downRows(endings));
}

async function lint(cluster: Cluster): Promise<Printout> {
  const stacks = await lintCluster(cluster);
  return tablePrintout(stacks, report.lintRows(stacks));
}

async function template(cluster: Cluster, flags: ClusterFlags): Promise<Printout> {
  const stacks = await templateCluster(cluster, flags);
  const files = stacks.flatMap(({ result }) => result.written ?? []);
  if (flags.outputDir) return printout({ files }, () => files.join('\n'));
  const json = async () => {
    const { parse } = await import('yaml');
    const keyed = stacks.map(({ key, result }) => [key, parse(formatStackFile(result.file)) as unknown]);
    return JSON.stringify(Object.fromEntries(keyed), undefined, 2);
  };
  return { text: () => report.formatTemplates(stacks), json };
}

async function values(cluster: Cluster, flags: ClusterFlags): Promise<Printout> {
  return valuesPrintout(report.keyedValues(await valuesOfCluster(cluster, flags.showSecrets)), flags.explain);
}
