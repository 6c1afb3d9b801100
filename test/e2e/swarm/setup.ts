import { unpackBuildx } from '../../rig/buildx.ts';
import { oldDockerClient } from '../../rig/docker.ts';
import { buildSoftware } from '../../rig/software.ts';
import { startSwarm, stopSwarm } from '../../rig/swarm.ts';

export default async function setup({ provide }) {
  // Unpacked here and once, since several tests that run side by side need them.
  await oldDockerClient();
  await buildSoftware();
  await unpackBuildx();
  const swarm = await startSwarm({ nodes: 3 });
  provide('swarm', swarm);
  return () => stopSwarm(swarm);
}
