import { isDatabaseServer } from '../../compose/index.ts';
import { hasEnded } from '../../health/tasks.ts';
import { ImkaError } from '../../input/errors.ts';
import { runningOn } from '../../plan/data/homes.ts';
import { leftDataWarnings, wayBack } from '../../plan/data/left-data.ts';
import { troubleOf } from '../../plan/data/placement.ts';
import { userOfSpec } from '../../stack/data.ts';
import type { LiveService } from '../../stack/docker.ts';
import { replicasOf } from '../../stack/spec.ts';
import type { Live } from '../../swarm/live.ts';
import type { ReleaseTarget } from '../target.ts';
import { changeToSpecs, planData } from './plan.ts';

/** The ID of the node that has the data for a job of `imka run`, unless a task of its service shows the way. */
export async function homeOfJob(
  name: string,
  service: LiveService,
  live: Live,
  target: ReleaseTarget,
): Promise<string | undefined> {
  const { Spec } = service;
  if (replicasOf(Spec) > 1) return undefined;
  const change = changeToSpecs(new Map([[name, { ...Spec, Mode: { Replicated: { Replicas: 1 } } }]]), live);
  const { keptOn, leftData, homes, users, nodes } = await planData(change, target);
  const [refusal] = leftDataWarnings(leftData, target.stack).filter(({ isCertain }) => isCertain);
  if (refusal) throw new ImkaError(refusal.cause, { hint: refusal.hint });

  if (!keptOn.has(name) && runningOn(service).length > 0) return undefined;
  const home = keptOn.get(name) ?? users.get(name)?.mounts.flatMap((mount) => homes.get(mount.name)?.nodes ?? [])[0];
  const trouble = home && troubleOf(home, nodes);
  if (!trouble) return home?.id;
  throw new ImkaError(`the volumes of ${Spec.Name} are on the node ${home.name}, which takes no tasks`, {
    hint: wayBack(trouble, home.name, []),
  });
}

/** A job has its service's volumes, and two servers on one folder do not notice each other. */
export function refuseSecondServer(
  name: string,
  service: LiveService,
  [program = '', ...args]: string[],
  stack: string,
): void {
  const folder = userOfSpec(name, service.Spec).mounts.find(({ database }) => database !== undefined);
  const onlyAsks = args.some((word) => ['--version', '--help', '-V'].includes(word));
  if (!folder || !isDatabaseServer(program) || onlyAsks || !service.tasks.some((task) => !hasEnded(task))) return;
  throw new ImkaError(
    `${program} would open the files in ${folder.name} while ${name} is writing to them [two-writers]`,
    {
      hint: `use a client, or stop the service first with "imka scale ${stack} ${name}=0"`,
    },
  );
}
