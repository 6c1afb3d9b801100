import type { Placement, ServiceSpec, Task } from './docker.ts';
import { withoutEarlyNames } from './early-names.ts';
import { withoutLoopbackNames } from './given-names.ts';
import { homeConstraint, withoutHome } from './home.ts';

/** In nanoseconds. With the engine's own 2 seconds before it, the job is gone before an interrupted imka is. */
const LONGEST_GRACE = 2e9;

export const SHELL = '/bin/sh';

/** The variables by which nginx-proxy, its ACME companion and Docker Cloud's HAProxy find a container. */
const ROUTES_TRAFFIC = /^(VIRTUAL_(HOST\w*|PORT|PATH|PROTO|DEST)|(LETSENCRYPT|ACME)_HOST|(SERVICE|TCP)_PORTS)(=|$)/;

/** This driver can be read on every node and keeps all bytes as they are. Rotation would lose output. */
const WHOLE_LOG = { Name: 'local', Options: { 'max-size': '100g', 'max-file': '1', compress: 'false' } };

export interface OneOff {
  name: string;
  labels: Record<string, string>;
  command: string[];
  /** In place of the service's and the image's. Empty for none. */
  entrypoint?: string;
  /** Further variables, each as `NAME=VALUE`. */
  env?: string[];
  /** The job is a shell that waits to be told to run `command`, and it keeps no log. */
  waits?: boolean;
  /** The task on whose node the job runs, and whose volumes it gets. */
  beside?: Pick<Task, 'NodeID' | 'Slot'>;
}

/** The parts of a task's spec that only this file has to know. */
interface Details {
  Resources?: { Limits?: object; Reservations?: { GenericResources?: object[] } };
}

/**
 * A service that runs one command, once, with all that the tasks of `original` have. It has none of the labels, ports
 * or names by which traffic finds them. It is no Swarm job, since engine 20.10 does not stop a job that is removed.
 */
export function oneOffSpec(original: ServiceSpec, job: OneOff): object {
  const { name, labels, command, entrypoint, env = [], waits = false, beside } = job;
  const { ContainerSpec: container, Networks } = withoutEarlyNames(original).TaskTemplate;
  const { Limits, Reservations } = (original.TaskTemplate as Details).Resources ?? {};
  const fill = (text: string) => fillTemplate(text, original.Name, beside?.Slot);
  const inherited = (container?.Env ?? []).filter((variable) => !ROUTES_TRAFFIC.test(variable));
  return {
    Name: name,
    // Unless it is told otherwise, Traefik routes to every service that it sees.
    Labels: { ...labels, 'traefik.enable': 'false' },
    Mode: { Replicated: { Replicas: 1 } },
    EndpointSpec: { Mode: 'dnsrr' },
    TaskTemplate: {
      ContainerSpec: {
        ...container,
        ...(waits ? { Command: [SHELL, '-s', '--'], Args: command } : programOf(command, entrypoint)),
        Env: [...inherited.map(fill), ...env.map(asPlainText)],
        Mounts: container?.Mounts?.map((mount) => ({ ...mount, Source: mount.Source && fill(mount.Source) })),
        Labels: { ...labels, 'traefik.enable': 'false' },
        // Docker's DNS answers for a host name too.
        Hostname: undefined,
        Hosts: withoutLoopbackNames(container?.Hosts),
        Healthcheck: { Test: ['NONE'] },
        TTY: false,
        OpenStdin: waits,
        StopGracePeriod: Math.min(container?.StopGracePeriod ?? LONGEST_GRACE, LONGEST_GRACE),
      },
      Networks: Networks?.map((network) => ({ ...network, Aliases: undefined })),
      Placement: placementOfOneOff(original, beside),
      // A node may have no room to reserve the service's memory twice. A GPU has to be reserved to be seen.
      Resources: { Limits, Reservations: { GenericResources: Reservations?.GenericResources } },
      RestartPolicy: { Condition: 'none' },
      LogDriver: waits ? { Name: 'none' } : WHOLE_LOG,
    },
  };
}

export function placementOfOneOff(original: ServiceSpec, beside: OneOff['beside']): Placement {
  const { Placement } = (beside ? withoutHome(original) : original).TaskTemplate;
  const onNode = beside?.NodeID ? [homeConstraint(beside.NodeID)] : [];
  return { ...Placement, Constraints: [...(Placement?.Constraints ?? []), ...onNode] };
}

/** Swarm reads the value of a variable as a template. */
function asPlainText(variable: string): string {
  return variable.replaceAll('{{', '{{"{{"}}');
}

function programOf(command: string[], entrypoint: string | undefined): { Command?: string[]; Args: string[] } {
  if (entrypoint === undefined) return { Args: command };
  return entrypoint ? { Command: [entrypoint], Args: command } : { Command: command, Args: [] };
}

/** Swarm would fill in the job's own name and slot, and so mount another volume than the service's. */
function fillTemplate(text: string, service: string, slot: number | undefined): string {
  const named = text.replace(/\{\{ *\.Service\.Name *\}\}/g, service);
  return slot ? named.replace(/\{\{ *\.Task\.Slot *\}\}/g, String(slot)) : named;
}
