import { folderWith } from '../../test/e2e/imka.ts';
import { startSshLink, type Link } from '../../test/rig/link.ts';
import { startSwarm, stopSwarm, type TestSwarm } from '../../test/rig/swarm.ts';

export const ROUND_TRIP = 50;

/** A swarm behind SSH on a slow link. */
export interface Remote {
  swarm: TestSwarm;
  link: Link;
  /** imka's flags to reach it. */
  target: string[];
  /** Docker's variables to reach it. */
  env: Record<string, string>;
}

export async function withRemoteSwarm(nodes: number, work: (remote: Remote) => Promise<void>): Promise<void> {
  const swarm = await startSwarm({ nodes });
  const link = await startSshLink(swarm, ROUND_TRIP);
  // Docker takes no options for ssh, but runs the one on PATH.
  const ssh = `#!/bin/sh\nexec /usr/bin/ssh -i ${swarm.sshKey} -o UserKnownHostsFile=${link.knownHosts} "$@"`;
  const bin = folderWith({ ssh: { executable: ssh } });
  try {
    const target = ['--host', link.sshUrl, '--ssh-key', swarm.sshKey, '--ssh-known-hosts', link.knownHosts];
    await work({ swarm, link, target, env: { PATH: `${bin}:${process.env.PATH}`, DOCKER_HOST: link.sshUrl } });
  } finally {
    await link.stop();
    await stopSwarm(swarm);
  }
}
