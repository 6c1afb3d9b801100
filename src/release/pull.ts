import { setTimeout as sleep } from 'node:timers/promises';
import type { ServiceReport } from '../context/context.ts';
import { nameOfNode, nodesFor } from '../health/nodes.ts';
import { formatDuration } from '../input/duration.ts';
import { ImkaError } from '../input/errors.ts';
import { mayHaveStoredLogin, pullsFor, type Pull } from '../plan/pull.ts';
import type { Node, Task } from '../stack/docker.ts';
import { withoutDigest } from '../stack/image.ts';
import { registryOf, type Login } from '../swarm/logins.ts';
import { readNodes } from '../swarm/nodes.ts';
import { managerHasImage, newPullName, startPull, tasksOfPull } from '../swarm/pull.ts';
import { lookUpImage } from '../swarm/registry.ts';
import { platformsOf } from './needs.ts';
import type { ReleasePlan } from './plan.ts';
import type { LockedTarget } from './target.ts';

const POLL_EVERY = 100;

/** Returns once each new image is on the nodes that may need it, and throws if one cannot be had. */
export async function pullImages(plan: ReleasePlan, target: LockedTarget, timeout: number): Promise<void> {
  const { swarm, stack, context } = target;
  const { services } = plan.candidate.stack.file;
  const wanted = pullsFor(plan, plan.candidate.stack, plan.live.services, (name) => platformsOf(name, plan));
  for (const pull of wanted) refuseForeign(pull);
  const needed = await Promise.all(wanted.map((pull) => withoutManager(pull, target)));
  const pulls = needed.filter(({ nodes }) => nodes.length > 0);
  if (pulls.length === 0) return;

  context.reporter.phase('Pull');
  const running = pulls.map((pull): RunningPull => {
    const login = plan.logins.forSwarm.get(registryOf(pull.image));
    const isRollback = plan.revived !== undefined;
    const mayLackLogin = !login && mayHaveStoredLogin(pull, plan.live.services, isRollback);
    const isGlobal = pull.services.some((name) => services[name]?.deploy?.mode === 'global');
    return { ...pull, login, name: newPullName(), mayLackLogin, oneNodeWillDo: isRollback && !login && !isGlobal };
  });
  try {
    await Promise.all(running.map((pull) => startPull(swarm, stack, pull.name, pull, pull.login)));
    const refused = await untilPulled(running, target, timeout);
    for (const progress of refused) await leaveToTasks(progress, target);
  } finally {
    await Promise.all(running.map(({ name }) => swarm.engine.delete(`/services/${name}`)));
  }
}

interface RunningPull extends Pull {
  /** Of the service that pulls. */
  name: string;
  login?: Login;
  /** Its services may have a login that this run lacks, and that Swarm lends to no other service. */
  mayLackLogin: boolean;
  /** A rollback needs only the swarm, so it goes ahead without the registry if any node still has the image. */
  oneNodeWillDo: boolean;
}

interface PullProgress {
  pull: RunningPull;
  busy: Node[];
  /** Why a node could not pull. */
  refusal?: ImkaError;
}

/** Returns the pulls that were refused, and that may only have lacked a login. Any other refusal is thrown. */
async function untilPulled(pulls: RunningPull[], target: LockedTarget, timeout: number): Promise<PullProgress[]> {
  const { swarm, context, signal } = target;
  for (const deadline = performance.now() + timeout; ; await sleep(POLL_EVERY)) {
    signal.throwIfAborted();
    const [nodes, tasks] = await Promise.all([
      readNodes(swarm),
      Promise.all(pulls.map(({ name }) => tasksOfPull(swarm, name))),
    ]);
    const all = pulls.map((pull, index) => progressOf(pull, tasks[index] ?? [], nodes));
    for (const { pull, refusal } of all) if (refusal && !pull.mayLackLogin) throw refusal;
    context.reporter.services(all.flatMap(reportsOf));

    const slow = all.find(({ busy }) => busy.length > 0);
    if (!slow) return all.filter(({ refusal }) => refusal);
    if (performance.now() < deadline) continue;
    const where = slow.busy.map(nameOfNode).join(', ');
    throw new ImkaError(`${imageIn(slow.pull)} is not on ${where} after ${formatDuration(timeout)}`, {
      hint: 'raise --timeout, or check that the node reaches the registry',
    });
  }
}

/** If a login is all that the pull lacked, the services can still pull with the one that Swarm has kept for them. */
async function leaveToTasks({ pull, refusal }: PullProgress, { swarm, findings }: LockedTarget): Promise<void> {
  const answer = await lookUpImage(swarm, pull.image);
  if (refusal && (answer.pinned !== undefined || !answer.wantsLogin)) throw refusal;
  findings.report({
    rule: 'late-pull',
    message: `${imageIn(pull)} needs a login, so it is pulled only as the old tasks stop, with the one that Swarm has kept`,
    hint: 'pass --with-registry-auth to pull it first',
  });
  findings.enforce();
}

function refuseForeign(pull: Pull): void {
  if (!pull.isForeign) return;
  const platforms = pull.placement.Platforms?.map(({ OS, Architecture }) => `${OS}/${Architecture || 'arm'}`);
  throw new ImkaError(`${imageIn(pull)} is for ${platforms?.join(', ')}, which none of its nodes is`, {
    hint: 'build it for the nodes, with "docker buildx build --platform …"',
  });
}

/** The manager can simply be asked whether it has the image. */
async function withoutManager(pull: Pull, { swarm }: LockedTarget): Promise<Pull> {
  const manager = (await swarm.ready).Swarm?.NodeID;
  const others = pull.nodes.filter(({ ID }) => ID !== manager);
  return others.length < pull.nodes.length && (await managerHasImage(swarm, pull.image))
    ? { ...pull, nodes: others }
    : pull;
}

/** A node that has been drained or has died since will not need the image. */
function progressOf(pull: RunningPull, tasks: Task[], nodes: Node[]): PullProgress {
  const needing = nodesFor(pull.placement, nodes).filter(({ ID }) => pull.nodes.some((node) => node.ID === ID));
  const statusOn = ({ ID }: Node) => tasks.findLast(({ NodeID }) => NodeID === ID)?.Status;
  const refusing = needing.filter((node) => statusOn(node)?.State === 'rejected');
  // These states come after the container has been made, which takes the image.
  const hasImage = (node: Node) =>
    ['ready', 'starting', 'running', 'complete', 'failed'].includes(statusOn(node)?.State ?? '');
  const busy = needing.filter((node) => !hasImage(node) && !refusing.includes(node));
  const isSomewhere = refusing.length < nodesFor(pull.placement, nodes).length;
  if (!refusing[0] || (pull.oneNodeWillDo && isSomewhere)) return { pull, busy };

  const where = refusing.map(nameOfNode).join(', ');
  const refusal = new ImkaError(`${imageIn(pull)} cannot be pulled on ${where}: ${statusOn(refusing[0])?.Err}`, {
    hint: 'check the name and the tag; a private image needs --with-registry-auth; --no-pull skips this step',
  });
  return { pull, busy, refusal };
}

function imageIn({ services, image }: Pull): string {
  return `${services.join(', ')}: the image ${withoutDigest(image)}`;
}

function reportsOf({ pull, busy, refusal }: PullProgress): ServiceReport[] {
  const [state, detail] = stageOf(busy, refusal);
  return pull.services.map((name) => ({ name, state, detail }));
}

function stageOf(busy: Node[], refusal: ImkaError | undefined): [ServiceReport['state'], string] {
  if (busy.length > 0) return ['waiting', `pulling its image on ${busy.map(nameOfNode).join(', ')}`];
  return refusal ? ['waiting', 'not pulled'] : ['finished', 'pulled'];
}
