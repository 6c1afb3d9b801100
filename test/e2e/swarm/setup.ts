import { startSwarm, stopSwarm } from '../../rig/swarm.ts';

export default async function setup({ provide }) {
  const swarm = await startSwarm({ nodes: 3 });
  provide('swarm', swarm);
  return () => stopSwarm(swarm);
}
