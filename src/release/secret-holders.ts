import type { Secrets } from '../input/secrets.ts';
import { keepSecret } from '../render/public/derived.ts';
import type { LiveService } from '../stack/docker.ts';
import { holdersOfSecrets } from '../stack/holders.ts';
import type { Live } from '../swarm/live.ts';

/** The services whose logs may hold a secret. The tasks of earlier releases count, since they still have their logs. */
export function servicesWithSecrets({ releases, services }: Live): string[] {
  const holders = releases.flatMap((release) => holdersOfSecrets(release.stack));
  const mountsSecret = ({ Spec, tasks }: LiveService) =>
    [Spec.TaskTemplate, ...tasks.map((task) => task.Spec)].some(({ ContainerSpec }) => ContainerSpec?.Secrets?.length);
  return [...services].flatMap(([name, service]) => (holders.includes(name) || mountsSecret(service) ? [name] : []));
}

/** Keeps out of the log what the tasks of a running stack may print of their secrets, as far as that can be recognised. */
export function keepSecretsOf({ releases, generated }: Live, secrets: Secrets): void {
  for (const { stack } of releases) keepSecret(stack, secrets);
  for (const { length } of generated.values()) secrets.addGenerated(length);
}
