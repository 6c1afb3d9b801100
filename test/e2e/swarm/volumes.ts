// For tests that look into volumes, from outside their nodes.
import { join } from 'node:path';
import { askEngine } from '../../rig/containers.ts';
import type { TestSwarm } from '../../rig/swarm.ts';
import { on } from './shop.ts';

interface Stack {
  swarm: TestSwarm;
  name: string;
}

export const withHelper = { env: { IMKA_HELPER_IMAGE: 'socat:1' } };

/** The flags that spare a test the tunnels. */
export const direct = ({ nodeHosts }: TestSwarm) =>
  nodeHosts.flatMap((host, index) => ['--node-host', `node${index + 1}=${host}`]);

/** A service that has the volume `data`, and is quick to stop and to pass. */
export function keeper(node: string, script = 'sleep 1000', deploy = {}) {
  const quick = { endpoint_mode: 'dnsrr', restart_policy: { delay: '200ms' }, update_config: { monitor: '1s' } };
  return {
    image: 'testbox:1',
    command: ['sh', '-c', script],
    volumes: ['data:/data'],
    stop_grace_period: '0s',
    deploy: { ...quick, ...on(node), ...deploy },
  };
}

export function folderOf({ swarm, name }: Stack, node: string): string {
  return join(swarm.dir, node, 'data/volumes', `${name}_data/_data`);
}

/** Such as "data on node2". */
export async function copiesOf({ swarm, name }: Stack): Promise<string[]> {
  const onNode = async (host: string, index: number) =>
    ((await askEngine(host, '/volumes')).Volumes ?? [])
      .filter(({ Name }) => Name.startsWith(`${name}_`))
      .map(({ Name }) => `${Name.slice(name.length + 1)} on node${index + 1}`);
  return (await Promise.all(swarm.nodeHosts.map(onNode))).flat().sort();
}
