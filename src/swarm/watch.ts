import { setTimeout as sleep } from 'node:timers/promises';
import { formatDuration } from '../input/duration.ts';
import type { Task } from './api.ts';
import { Refusal } from './connection/engine.ts';
import { readServices, type LiveService, type LiveServices } from './live.ts';
import { isJob, sameTask } from './spec.ts';
import type { Swarm } from './swarm.ts';
import { hasEnded, isCurrent, isMishap } from './tasks.ts';
import { judge, type Mishap, type Verdict } from './verdict.ts';

const POLL_EVERY = 200;
/** An update that replaces tasks for a reason that they do not show, such as a port, takes a moment to begin. */
const UPDATE_BEGINS = 1000;

export type Verdicts = Map<string, Verdict>;

export interface Watch {
  stack: string;
  /** The services to wait for. */
  names: string[];
  /** Those of them that this run has just updated. */
  deployed: string[];
  /** The services as they were before that. */
  before: LiveServices;
  timeout: number;
  signal: AbortSignal;
  onProgress(verdicts: Verdicts): void;
}

/** Waits until every service is healthy or finished, or one has failed. At the timeout, waiting becomes failure. */
export async function watch(swarm: Swarm, options: Watch): Promise<Verdicts> {
  const observer = new Observer(options, swarm.now());
  const start = performance.now();
  for (; ; await sleep(POLL_EVERY)) {
    options.signal.throwIfAborted();
    const asked = performance.now();
    const overdue = asked - start - options.timeout;
    const services = await readServices(swarm, options.stack).catch((error: unknown) => {
      // While the managers elect a leader they answer nothing, which is no fault of the release.
      if (!(error instanceof Refusal) || overdue >= 0) throw error;
    });
    if (!services) continue;

    const verdicts = observer.observe(services, asked);
    for (const [name, verdict] of verdicts) {
      // A service that is up in time gets its whole monitor window.
      if (verdict.state !== 'waiting' || overdue < (verdict.window ?? 0)) continue;
      verdicts.set(name, {
        ...verdict,
        state: 'failed',
        detail: `not ready after ${formatDuration(options.timeout)}: ${verdict.detail}`,
      });
    }
    options.onProgress(verdicts);
    const states = new Set([...verdicts.values()].map(({ state }) => state));
    const begun = options.deployed.length === 0 || asked - start >= UPDATE_BEGINS;
    if (states.has('failed') || (begun && !states.has('waiting'))) return verdicts;
  }
}

/** The verdicts of one look, for services that nobody is updating. */
export function judgeNow(services: LiveServices, now: number): Verdicts {
  const verdictOf = (service: LiveService) =>
    judge({ service, deployed: false, mishaps: [], uptime: (task) => ageOf(task, now) });
  return new Map([...services].map(([name, service]) => [name, verdictOf(service)]));
}

function ageOf(task: Task, now: number): number {
  return now - Date.parse(task.Status.Timestamp);
}

/** Remembers what single looks would miss: Swarm deletes old tasks, and the nodes' clocks may differ. */
class Observer {
  private readonly earlier: Map<string, Task>;
  private readonly runningSince = new Map<string, number>();
  private readonly mishaps = new Map<string, Map<string, Mishap>>();
  private starting = new Set<string>();

  constructor(
    private readonly options: Pick<Watch, 'names' | 'deployed' | 'before'>,
    swarmTime: number,
  ) {
    const tasks = [...options.before.values()].flatMap((service) => service.tasks);
    this.earlier = new Map(tasks.map((task) => [task.ID, task]));
    this.starting = new Set(options.deployed);
    for (const task of tasks) {
      if (task.Status.State === 'running')
        this.runningSince.set(task.ID, performance.now() - Math.max(0, ageOf(task, swarmTime)));
    }
  }

  observe(services: LiveServices, asked: number): Verdicts {
    const verdicts: Verdicts = new Map();
    for (const name of this.options.names) {
      const service = services.get(name);
      verdicts.set(
        name,
        service
          ? this.judge(name, { ...service, knownServer: this.options.before.get(name)?.knownServer }, asked)
          : { state: 'failed', detail: 'it is gone from the swarm' },
      );
    }
    const isStarting = (name: string) => verdicts.get(name)?.state === 'waiting' && !this.mishaps.get(name)?.size;
    this.starting = new Set(this.options.names.filter(isStarting));
    return verdicts;
  }

  private judge(name: string, service: LiveService, asked: number): Verdict {
    const deployed = this.options.deployed.includes(name);
    const mishaps = this.mishaps.get(name) ?? new Map<string, Mishap>();
    this.mishaps.set(name, mishaps);
    const excused = this.starting.size > Number(this.starting.has(name));

    const old = this.options.before.get(name)?.Spec.TaskTemplate;
    const replaced = deployed && (!old || isJob(service.Spec) || !sameTask(old, service.Spec.TaskTemplate));
    const isHistory = (task: Task) => {
      const earlier = this.earlier.get(task.ID);
      return earlier !== undefined && hasEnded(earlier);
    };
    for (const task of service.tasks) {
      if (task.Status.State === 'running' && !this.runningSince.has(task.ID))
        this.runningSince.set(task.ID, performance.now());
      // A task of the old spec may well exit badly when it is told to stop.
      const ours = this.earlier.has(task.ID) ? !replaced && !isHistory(task) : true;
      if (ours && !mishaps.has(task.ID) && this.counts(task, service, deployed))
        mishaps.set(task.ID, { task, excused });
    }

    return judge({
      // An earlier run of the same spec says nothing about this one.
      service: replaced ? { ...service, tasks: service.tasks.filter((task) => !isHistory(task)) } : service,
      deployed,
      mishaps: [...mishaps.values()],
      uptime: (task) => asked - (this.runningSince.get(task.ID) ?? asked),
    });
  }

  /** Once Swarm has rolled back, the tasks that failed belong to the previous spec. */
  private counts(task: Task, service: LiveService, deployed: boolean): boolean {
    const rolledBack = deployed && service.UpdateStatus?.State?.startsWith('rollback');
    return isMishap(task, service) && (Boolean(rolledBack) || isCurrent(task, service));
  }
}
