import type { Context } from '../context/context.ts';
import type { Problem } from '../input/errors.ts';
import type { LogStart } from '../input/log-range.ts';
import { keepSecretsOf, servicesWithSecrets } from '../release/secret-holders.ts';
import type { LiveServices } from '../stack/docker.ts';
import { withSwarm, type StackOptions } from '../swarm/connect.ts';
import type { Live } from '../swarm/live.ts';
import { CLOCK_MARGIN, followLog } from '../swarm/logs/follow.ts';
import { logTime } from '../swarm/logs/read.ts';
import { LogSources, unreadableDriver } from '../swarm/logs/sources.ts';
import { StackLog, type LogLine } from '../swarm/logs/stack-log.ts';
import { readStack } from '../swarm/named-stack.ts';
import { selectServices } from './select-services.ts';

export type { LogLine };

/** A log that is never rotated can be larger than this machine's memory. */
const DEFAULT_TAIL = 1000;

export interface LogsOptions extends StackOptions {
  services?: string[];
  follow?: boolean;
  since?: LogStart;
  /** For each replica. `Infinity` for all. */
  tail?: number;
  /** Leaves out the services with secrets, which imka cannot take out of their lines. */
  withholdSecrets?: boolean;
}

/** Hands the lines to `print`, in the order of time. They may still hold secrets that `context.secrets` knows. */
export function logs(options: LogsOptions, context: Context, print: (lines: LogLine[]) => void): Promise<void> {
  const { stack, tail = options.since ? Infinity : DEFAULT_TAIL } = options;
  const { signal } = context;
  const note = (problem: Problem) => context.reporter.warn({ rule: 'logs', ...problem });
  return withSwarm(options, context, async (swarm) => {
    const live = await readStack(swarm, stack);
    keepSecretsOf(live, context.secrets);
    const sources = new LogSources(swarm, stack, readableServices(live, options, note));

    const start = swarm.now();
    const since = options.since && ('ago' in options.since ? Math.max(0, start - options.since.ago) : options.since.at);
    const log = new StackLog(swarm, sources, note);
    // One line more tells whether any were left out, and where the new ones begin if none are wanted.
    const query = {
      since: since === undefined ? undefined : logTime(since),
      tail: tail < Infinity ? tail + 1 : undefined,
    };
    const { kept, cut } = lastLines(await log.read({ ...query, signal }), tail);
    if (!options.follow) signal.throwIfAborted();
    print(kept);
    if (cut.length && options.tail === undefined)
      note({
        message: `only the last ${tail} lines of ${cut.join(', ')} are shown`,
        hint: 'see more with --tail or --since',
      });

    if (options.follow) await followLog(log, logTime(Math.max(since ?? 0, start - CLOCK_MARGIN)), signal, print);
  });
}

function readableServices(live: Live, options: LogsOptions, note: (problem: Problem) => void): LiveServices {
  const { stack } = options;
  const withheld = options.withholdSecrets ? servicesWithSecrets(live) : [];
  const readable: LiveServices = new Map();
  for (const [name, service] of selectServices(stack, live.services, options.services)) {
    const driver = unreadableDriver(service.Spec);
    if (driver) {
      note({ message: `the logs of ${name} cannot be read: its log driver "${driver}" keeps none on the node` });
    } else if (withheld.includes(name)) {
      note({
        message: `the logs of ${name} are not shown, as they may hold a secret`,
        hint: `run "imka logs ${stack} ${name}" on your machine, or set "show-logs: true"`,
      });
    } else readable.set(name, service);
  }
  return readable;
}

/** Docker counts a tail for each task, and a replica has had several. `cut` names the replicas that had more. */
function lastLines(lines: LogLine[], tail: number): { kept: LogLine[]; cut: string[] } {
  const counts = new Map<string, number>();
  const kept = lines.toReversed().filter(({ replica }) => {
    const count = (counts.get(replica) ?? 0) + 1;
    counts.set(replica, count);
    return count <= tail;
  });
  return {
    kept: kept.reverse(),
    cut: [...counts].flatMap(([replica, count]) => (count > tail ? [replica] : [])).sort(),
  };
}
