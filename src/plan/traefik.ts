// Traefik asks Swarm for a service's tasks every 15 seconds, and Swarm stops a task 2 seconds after it has withdrawn it.
import type { Service } from '../compose/index.ts';
import type { Stack } from '../stack/stack.ts';
import type { Warning } from './warning.ts';

/** The labels of Traefik 3, 2 and 1 that send requests to the service's virtual address. */
const THROUGH_SWARM = ['traefik.swarm.lbswarm', 'traefik.docker.lbswarm', 'traefik.backend.loadbalancer.swarm'];

/** As a flag, a variable or a line of a file. */
const QUICK_REFRESH = /refreshSeconds\W{1,4}([12]s?|\d{1,3}ms)\b(?!\.)/i;

/** For the services whose labels make Traefik drop requests. */
export function traefikWarnings(stack: Stack): Warning[] {
  return Object.entries(stack.file.services).flatMap(([name, service]) => {
    const trouble = troubleWith(service, stack);
    return trouble ? { rule: 'traefik-drops', at: ['services', name, 'deploy', 'labels'], ...trouble } : [];
  });
}

function troubleWith({ deploy = {} }: Service, stack: Stack): Pick<Warning, 'cause' | 'hint'> | undefined {
  const labels = new Map(Object.entries(deploy.labels ?? {}).map(([key, value]) => [key.toLowerCase(), value]));
  const has = (pattern: RegExp) => [...labels.keys()].some((key) => pattern.test(key));
  const isOn = (key: string) => /^(1|t|true)$/i.test(labels.get(key) ?? '');
  const isRouted = labels.has('traefik.enable') ? isOn('traefik.enable') : has(/^traefik\.\w+\.(routers|services)\./);
  // Traefik's own dashboard has a router, and no task behind it.
  const isInternal = [...labels.values()].some((value) => value.endsWith('@internal'));
  if (!isRouted || isInternal) return undefined;

  const [hasOldLabels, hasNoAddress] = [has(/^traefik\.docker\./), deploy.endpoint_mode === 'dnsrr'];
  if (hasOldLabels && has(/^traefik\.swarm\./)) {
    const cause = 'Traefik 3 skips a service that has both traefik.docker.* and traefik.swarm.* labels';
    return { cause, hint: 'keep only traefik.swarm.*' };
  }
  if (THROUGH_SWARM.some(isOn)) {
    const cause = 'lbswarm sends requests to the virtual address, and with endpoint_mode: dnsrr there is none';
    return hasNoAddress ? { cause, hint: 'remove endpoint_mode' } : undefined;
  }
  if (refreshesQuickly(stack)) return undefined;
  const label = `traefik.${hasOldLabels ? 'docker' : 'swarm'}.lbswarm=true`;
  return {
    cause: 'in a release, Traefik sends requests to tasks that have stopped, until it looks again up to 15 s later',
    hint: [
      `add the label ${label}${hasNoAddress ? ', and remove endpoint_mode' : ''}`,
      "or, as sticky sessions need, set refreshSeconds of Traefik's provider to 1, and pass --allow traefik-drops",
    ].join('\n'),
  };
}

/** Only a Traefik in the same stack can be seen. */
function refreshesQuickly({ file, contents }: Stack): boolean {
  const configs = contents.filter(({ kind }) => kind === 'configs').map(({ data }) => data.toString());
  return [JSON.stringify(file.services), ...configs].some((text) => QUICK_REFRESH.test(text));
}
