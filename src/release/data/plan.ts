// What a change means for a stack's data, worked out before any service is touched.
import type { Diff, LeftData } from '../../plan/changes.ts';
import { changedMounts, passedVolumes } from '../../plan/data/departures.ts';
import { runningOn, type NodeName } from '../../plan/data/homes.ts';
import { describeMove, withMoves, type Move } from '../../plan/data/moves.ts';
import { placeServices } from '../../plan/data/placement.ts';
import { currentRelease } from '../../plan/release.ts';
import { isOurs } from '../../plan/running.ts';
import { userOfSpec, usersOfStack, type DataUser, type DataUsers } from '../../stack/data.ts';
import type { ServiceSpec } from '../../stack/docker.ts';
import type { Live } from '../../swarm/live.ts';
import type { ReleaseTarget } from '../target.ts';
import { surveyData, type DataChange, type Survey } from './survey.ts';

export interface DataPlan extends Survey {
  change: DataChange;
  /** The services that stay or leave, as they were. */
  before: DataUsers;
  /** By service that is tied to one node. One that has no data yet is kept wherever Swarm first starts it. */
  keptOn: Map<string, NodeName | undefined>;
  leftData: LeftData[];
  moves: Move[];
}

export async function planData(change: DataChange, target: ReleaseTarget): Promise<DataPlan> {
  const { live, deployed, remove } = change;
  const survey = await surveyData(change, target);
  const mayLeave = target.findings.allows('volume-left-behind');
  const facts = { ...survey, deployed, live: live.services, mayLeave };
  const placements = placeServices(facts);
  const { keptOn, leftData, moves } = target.moveVolumes ? withMoves(placements, facts) : { ...placements, moves: [] };

  const before = usersBefore(live, [...survey.users.keys(), ...remove]);
  const remounted = change.stack ? changedMounts(before, survey.users, survey.isProtected) : [];
  return { ...survey, change, before, keptOn, moves, leftData: [...remounted, ...leftData] };
}

/** The change that gives some running services these specs, and leaves the others as they are. */
export function changeToSpecs(specs: Map<string, ServiceSpec>, live: Live): DataChange {
  const all = new Map([...[...live.services].map(([name, { Spec }]) => [name, Spec] as const), ...specs]);
  const users = new Map([...all].map(([name, spec]) => [name, userOfSpec(name, spec)]));
  return { live, users, deployed: [...specs.keys()], remove: [] };
}

/** These services as the current release has them. One that it lacks counts if it is another tool's, or runs. */
function usersBefore({ releases, services }: Live, names: string[]): DataUsers {
  const current = currentRelease(releases);
  const released: DataUsers = current ? usersOfStack(current.stack) : new Map<string, DataUser>();
  const users = names.flatMap((name) => {
    const service = services.get(name);
    const counts = service && (!isOurs(service) || runningOn(service).length > 0);
    return released.get(name) ?? (counts ? userOfSpec(name, service.Spec) : []);
  });
  return new Map(users.map((user) => [user.name, user]));
}

export function withDataLines(diff: Diff, { before, users, isProtected, keptOn, leftData, moves }: DataPlan): Diff {
  const passed = passedVolumes(before, users, isProtected).map(
    ({ from, to }) => `${to} takes over the data of ${from}, and starts only when that has stopped.`,
  );
  const homes = [...keptOn]
    .filter(([service]) => users.get(service)?.replicas !== 0 && !leftData.some((left) => left.service === service))
    .filter(([service]) => !moves.some(({ services }) => services.includes(service)))
    .map(([service, node]) => ({ service, node: node?.name }));
  return { ...diff, leftData, homes, notes: [...new Set([...diff.notes, ...passed, ...moves.map(describeMove)])] };
}
