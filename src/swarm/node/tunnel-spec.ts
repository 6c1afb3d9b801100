import { randomInt } from 'node:crypto';
import { helperCommand } from './helper.ts';
import { helperLabels, partsOf } from './leftovers.ts';
import { SOCAT } from './socat.ts';

export const TUNNEL_PORT = 2376;

/** On one network. Each node takes two of its 29 addresses. */
export const MOST_TUNNELS = 12;

/** The IDs of the two secrets. */
export interface TunnelSecrets {
  key: string;
  trusted: string;
}

/**
 * Swarm would hand out the subnet of the last tunnel again, while a node may still hold it. So this is one of 4,096 in
 * 198.18.0.0/15, which is set aside for tests of networks, and is in none of Docker's pools.
 */
export function networkSpec(name: string): object {
  const Subnet = `198.${randomInt(18, 20)}.${randomInt(256)}.${randomInt(8) * 32}/27`;
  return {
    Name: partsOf(name).network,
    Labels: helperLabels,
    Driver: 'overlay',
    Attachable: true,
    Internal: true,
    CheckDuplicate: true,
    IPAM: { Config: [{ Subnet }] },
    // The networks of some providers lose an overlay's full frames.
    Options: { 'com.docker.network.driver.mtu': '1280' },
  };
}

/** The end of the tunnel that has the node's socket. */
export function serviceSpec(
  name: string,
  at: { node: string; network: string },
  image: string,
  secrets: TunnelSecrets,
): object {
  const parts = partsOf(name);
  const labels = { ...helperLabels, 'traefik.enable': 'false' };
  const secret = (file: keyof TunnelSecrets) => ({
    SecretID: secrets[file],
    SecretName: parts[file],
    File: { Name: file, UID: '0', GID: '0', Mode: 0o400 },
  });
  const tls = 'cert=/run/secrets/key,cafile=/run/secrets/trusted,verify=1';
  const listener = `OPENSSL-LISTEN:${TUNNEL_PORT},pf=ip4,fork,backlog=64,nodelay,${tls}`;
  return {
    Name: parts.service,
    Labels: labels,
    Mode: { Replicated: { Replicas: 1 } },
    EndpointSpec: { Mode: 'dnsrr' },
    TaskTemplate: {
      ContainerSpec: {
        Image: image,
        Command: helperCommand,
        // With cool-write, the output of a process still arrives when it has left some of its input unread.
        Args: [...SOCAT, listener, 'UNIX-CONNECT:/run/docker.sock,cool-write'],
        User: '0',
        Labels: labels,
        Secrets: [secret('key'), secret('trusted')],
        Mounts: [{ Type: 'bind', Source: '/var/run/docker.sock', Target: '/run/docker.sock' }],
        ReadOnly: true,
        CapabilityDrop: ['ALL'],
        Privileges: { SELinuxContext: { Disable: true } },
        Healthcheck: { Test: ['NONE'] },
        StopSignal: 'SIGKILL',
      },
      Networks: [{ Target: at.network }],
      Placement: { Constraints: [`node.id==${at.node}`] },
      RestartPolicy: { Condition: 'none' },
    },
  };
}
