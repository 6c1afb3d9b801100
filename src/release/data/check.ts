// The findings on a stack's data that need a swarm.
import { reportWarnings } from '../../context/warnings.ts';
import { nameOfNode, nodesFor } from '../../health/nodes.ts';
import { includesNode, namesOf, nodeName, runningOn } from '../../plan/data/homes.ts';
import { describeLeftData, leftDataWarnings, wayBack } from '../../plan/data/left-data.ts';
import { anchorsOf, troubleOf } from '../../plan/data/placement.ts';
import { crowdedDatabase, rivalsOf, type Stranger } from '../../plan/data/rivals.ts';
import { unpinnedVolumes, volumesOfStack } from '../../plan/volumes.ts';
import type { Warning } from '../../plan/warning.ts';
import { userOfSpec, writesTo, type DataUser, type NamedStack } from '../../stack/data.ts';
import { NAMESPACE_LABEL, type Node, type ServiceSpec } from '../../stack/docker.ts';
import { homeOf } from '../../stack/home.ts';
import type { Live } from '../../swarm/live.ts';
import { readNodesIfAllowed } from '../../swarm/nodes.ts';
import type { Swarm } from '../../swarm/swarm.ts';
import type { ReleaseTarget } from '../target.ts';
import { changeToSpecs, planData, type DataPlan } from './plan.ts';

/** What the other stacks of an `imka.yml` are about to do with their data. */
export interface DataOfSiblings {
  stacks: string[];
  /** By full name: their services that will have let go of their data before this stack begins. */
  makingWay: string[];
  /** The databases that they and this stack would start on one folder. */
  rivals: Warning[];
}

/** How a change would damage data or leave it behind, and what is amiss already. */
export function dangersOf(data: DataPlan, stack: string, siblings?: DataOfSiblings): Warning[] {
  const users = [...data.users.values()];
  return [
    ...leftDataWarnings(data.leftData, stack),
    ...users.flatMap((user) => troubleAtHome(user, data, stack)),
    ...users.flatMap((user) => secondWriters(user, data, stack, siblings)),
    ...(siblings?.rivals ?? []),
  ];
}

/** For a verb that gives running services these specs. Throws if that would put their data at risk. */
export async function checkedDataOf(
  specs: Map<string, ServiceSpec>,
  live: Live,
  target: ReleaseTarget,
): Promise<DataPlan> {
  const data = await planData(changeToSpecs(specs, live), target);
  const own = dangersOf(data, target.stack).filter(({ at: [, service] }) => specs.has(String(service)));
  reportWarnings(own, undefined, target.findings);
  target.findings.enforce();
  return data;
}

function secondWriters(user: DataUser, data: DataPlan, stack: string, siblings?: DataOfSiblings): Warning[] {
  const { live, deployed, remove } = data.change;
  if (!deployed.includes(user.name) || user.replicas === 0) return [];
  const unowned = [...live.services].filter(([name]) => !data.users.has(name) && !remove.includes(name));
  const outside = data.others.filter(({ Spec }) => !siblings?.makingWay.includes(Spec.Name));
  const strangers: Stranger[] = [
    ...unowned.map(([, service]) => ({ service })),
    ...outside.map((service) => ({
      service,
      isSibling: siblings?.stacks.includes(service.Spec.Labels?.[NAMESPACE_LABEL] ?? ''),
    })),
  ];

  const spec = live.services.get(user.name)?.Spec;
  const now = spec && userOfSpec(user.name, spec);
  return user.mounts
    .filter((mount) => mount.writable && data.isProtected(mount))
    .flatMap((mount) => {
      // What runs that way already is taken to be meant.
      const writers = now && writesTo(now, mount) ? now.replicas : 0;
      return [
        ...(writers === 0 ? rivalsOf({ user, mount, keptOn: data.keptOn.get(user.name) }, strangers, stack) : []),
        ...(writers < 2 ? crowdedDatabase(user, mount) : []),
      ];
    });
}

/** A service that Swarm or a user has taken away from its data, or whose home takes no tasks. */
function troubleAtHome(user: DataUser, data: DataPlan, stack: string): Warning[] {
  const { name } = user;
  const service = data.change.live.services.get(name);
  if (!service || user.replicas === 0 || data.leftData.some((left) => left.service === name)) return [];
  const running = runningOn(service);
  const warning = (cause: string, ...hints: string[]): Warning[] => [
    { rule: 'volume-left-behind', at: ['services', name, 'volumes'], cause, hint: hints.join('\n') },
  ];

  return anchorsOf(user, data.isProtected).flatMap(({ name: volume }) => {
    const homes = data.homes.get(volume)?.nodes ?? [];
    const [home] = homes.length > 1 ? homes.filter(({ id }) => id === homeOf(service.Spec)) : homes;
    if (!home) return [];
    const astray = running.filter((id) => !includesNode(homes, id)).map((id) => nodeName(id, data.nodes));
    if (astray.length > 0) {
      const here = namesOf(astray).join(', ');
      const cause = `${name} runs on ${here}, but its data is in the volume ${volume} on ${home.name}`;
      if (data.change.deployed.includes(name))
        return warning(cause, `it goes back; what it has stored on ${here} stays there`);
      const stay = `to keep it on ${here}, name that node in a constraint and pass --allow volume-left-behind`;
      return warning(cause, `"imka restart ${stack} ${name}" takes it back`, stay);
    }
    const trouble = running.length === 0 && troubleOf(home, data.nodes);
    if (!trouble) return [];
    const cause = describeLeftData({ service: name, volume, protected: true, for: 'node', from: [home.name], trouble });
    const others = (data.nodes ?? []).filter(({ ID }) => ID !== home.id).map(nameOfNode);
    const anew = 'to start it on another node all the same, pass --force and --allow volume-left-behind';
    return warning(cause, wayBack(trouble, home.name, others), anew);
  });
}

/** The volumes that a task may leave at any time. */
export async function volumeWarnings(stack: NamedStack, data: DataPlan, swarm: Swarm): Promise<Warning[]> {
  if (volumesOfStack(stack).length === 0) return [];
  const nodes = data.nodes ?? (await readNodesIfAllowed(swarm)) ?? [];
  const nodesOf = ({ constraints, mounts }: DataUser) => {
    // The hint names the first, and must not send a service away from its data.
    const isHome = ({ ID }: Node) => mounts.some(({ name }) => includesNode(data.homes.get(name)?.nodes, ID));
    const fitting = nodesFor({ Constraints: constraints }, nodes);
    return [fitting.filter(isHome), fitting.filter((node) => !isHome(node))].flatMap((some) =>
      some.map(nameOfNode).sort(),
    );
  };
  const loose = [...data.users.values()].filter((user) => anchorsOf(user, data.isProtected).length === 0);
  return loose.flatMap((user) => unpinnedVolumes(user, nodesOf(user)));
}
