import { nameOfNode } from '../../health/nodes.ts';
import { buildReasons, marksOf, withBuildReasons } from '../../plan/builds.ts';
import type { Diff } from '../../plan/diff.ts';
import { currentRelease } from '../../plan/release.ts';
import { nodesLackingFor } from '../../plan/sending.ts';
import type { Builds } from '../../stack/build/builds.ts';
import type { Live } from '../../swarm/live.ts';

/** The diff of a plan, with why its images are built again, and what only a build can tell. */
export function withBuildLines({ diff, live, builds }: { diff: Diff; live: Live; builds?: Builds }): Diff {
  const current = currentRelease(live.releases);
  const explained = withBuildReasons(diff, (service) => {
    const [before, build] = [live.ledger?.marks[current?.services[service]?.image ?? ''], builds?.get(service)];
    return before && build ? buildReasons(before, marksOf(build.inputs)) : [];
  });
  const notes = diff.unchanged.flatMap((service) => {
    const lacking = nodesLackingFor(service, live).map(nameOfNode);
    const build = builds?.get(service);
    return [
      ...(lacking.length > 0 ? [`The image of ${service} will be sent to ${lacking.join(', ')}.`] : []),
      ...(build?.isPushed || build?.inputs.isOpen ? [`Only a build tells whether ${service} changes.`] : []),
    ];
  });
  return { ...explained, notes: [...diff.notes, ...notes] };
}
