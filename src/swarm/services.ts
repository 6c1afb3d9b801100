import { setTimeout as sleep } from 'node:timers/promises';
import { hasEnded, isLost } from '../health/tasks.ts';
import { ImkaError } from '../input/errors.ts';
import type { LiveService, LiveServices, Service, ServiceSpec, Task } from '../stack/docker.ts';
import { isJob, parked } from '../stack/spec.ts';
import { labels } from '../stack/stack.ts';
import { allow, Refusal } from './connection/engine.ts';
import { authHeader, type Login } from './logins.ts';
import type { Swarm } from './swarm.ts';

const ATTEMPTS = 6;
const JOB_STOPS = 30_000;

/** Swarm takes a moment to know a new network, or to free a port. No status tells these refusals from the rest. */
const PASSING = /out of sequence|network \S+ not found|port '\d+' is already in use/;

/** Gives a service a spec, and returns the service as Swarm then has it. It is created unless it is `live`. */
export function putService(
  swarm: Swarm,
  live: Service | undefined,
  spec: ServiceSpec,
  login?: Login,
): Promise<Service> {
  return write(swarm, spec.Name, live, () => spec, login);
}

/** Has Swarm go on with an update that it stopped at a task. Only a spec that differs makes it begin anew. */
export function resumeUpdate(swarm: Swarm, service: Service, taskId: string, restart: boolean): Promise<Service> {
  const marked = (spec: ServiceSpec) => ({ ...spec, Labels: { ...spec.Labels, [labels.resumed]: taskId } });
  return changeService(swarm, service, (spec) => marked(restart ? withNewTasks(spec) : spec));
}

export async function removeServices(swarm: Swarm, names: string[], services: LiveServices): Promise<void> {
  const remove = async (service: LiveService) => {
    if (isJob(service.Spec) && service.tasks.some(isUnfinished)) await stopJob(swarm, service);
    await swarm.engine.delete(`/services/${service.ID}`);
  };
  await Promise.all(names.flatMap((name) => services.get(name) ?? []).map(remove));
}

export function withNewTasks(spec: ServiceSpec): ServiceSpec {
  return { ...spec, TaskTemplate: { ...spec.TaskTemplate, ForceUpdate: (spec.TaskTemplate.ForceUpdate ?? 0) + 1 } };
}

/** Engine 20.10 leaves the tasks of a removed job as they are, and one that has not ended holds its network for ever. */
async function stopJob(swarm: Swarm, job: LiveService): Promise<void> {
  await changeService(swarm, job, parked);
  for (const deadline = performance.now() + JOB_STOPS; performance.now() < deadline; await sleep(200)) {
    const tasks = await swarm.engine.list<Task>('tasks', { service: [job.ID] });
    if (tasks.every((task) => hasEnded(task) || isLost(task, job))) return;
  }
}

/** After a failure, Swarm may be about to try again. */
function isUnfinished({ Status }: Task): boolean {
  return Status.State !== 'complete';
}

/** Changes the spec that the service has at that moment, and so undoes nothing that someone else has just done. */
export function changeService(swarm: Swarm, service: Service, edit: (spec: ServiceSpec) => ServiceSpec, login?: Login) {
  const specFor = (live?: Service) => {
    if (live) return edit(live.Spec);
    throw new ImkaError(`someone has removed the service ${service.Spec.Name}`);
  };
  return write(swarm, service.Spec.Name, service, specFor, login);
}

async function write(
  swarm: Swarm,
  name: string,
  known: Service | undefined,
  specFor: (live?: Service) => ServiceSpec,
  login?: Login,
): Promise<Service> {
  const read = () => swarm.engine.get<Service>(`/services/${name}`).catch(allow(404));
  let live = known;
  for (let attempt = 1; ; attempt++) {
    const path = live ? `/services/${live.ID}/update?version=${live.Version.Index}` : '/services/create';
    // Read back in the same round trip, before any other tool has had time to change it.
    const [refusal, readBack] = await Promise.all([
      swarm.engine.post(path, specFor(live), login && authHeader(login)).then(() => undefined, asRefusal),
      read(),
    ]);
    // If the write had to be sent again, the read has overtaken it.
    const now = refusal || readBack?.Version.Index === live?.Version.Index ? await read() : readBack;
    if (now && (!refusal || (refusal.repeated && tookEffect(live, now)))) return now;

    const mayPass = !refusal || [404, 409].includes(refusal.status) || PASSING.test(refusal.reason);
    if (!mayPass || attempt === ATTEMPTS)
      throw new ImkaError(`Swarm refuses the service ${name}: ${refusal?.reason ?? 'it is gone again'}`);
    if (now?.Version.Index === live?.Version.Index) await sleep(200 * attempt);
    live = now;
  }
}

function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  throw error;
}

/** Whether a write whose answer was lost has reached Swarm. Only a job must not be written twice: it would run twice. */
function tookEffect(before: Service | undefined, now: Service): boolean {
  return !before || before.JobStatus?.JobIteration?.Index !== now.JobStatus?.JobIteration?.Index;
}
