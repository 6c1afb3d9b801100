// A bad release is served until the task that replaces it passes its health check, which during a start period the engine
// may try only every 5 s. On the way back it is told to try more often.
import type { ServiceSpec } from './docker.ts';

/** In nanoseconds. The odd one tells it from an interval of the user's. */
const QUICK = 250_000_001;

/** For a service whose old tasks serve until the new ones do. Failures during a start period do not count. */
export function withQuickCheck(spec: ServiceSpec): ServiceSpec {
  const check = spec.TaskTemplate.ContainerSpec?.Healthcheck;
  const applies = spec.UpdateConfig?.Order === 'start-first' && check?.StartPeriod && !check.StartInterval;
  return applies ? withStartInterval(spec, QUICK) : spec;
}

export function withoutQuickCheck(spec: ServiceSpec): ServiceSpec {
  const check = spec.TaskTemplate.ContainerSpec?.Healthcheck;
  return check?.StartInterval === QUICK ? withStartInterval(spec, undefined) : spec;
}

function withStartInterval(spec: ServiceSpec, StartInterval: number | undefined): ServiceSpec {
  const container = spec.TaskTemplate.ContainerSpec;
  const ContainerSpec = container && { ...container, Healthcheck: { ...container.Healthcheck, StartInterval } };
  return { ...spec, TaskTemplate: { ...spec.TaskTemplate, ContainerSpec } };
}
