import type { Environment } from '../input/environment.ts';
import { runProgram } from '../system/program.ts';
import type { Frame } from './frame.ts';

export type FrameOrigin = Pick<Frame, 'name' | 'address' | 'version' | 'commit' | 'listedIn' | 'pullRequest'>;

/** A local frame has the commit of the repository that it is in, if it is in one. */
export async function originOfFrame(
  { name, address, version, commit, folder, listedIn, pullRequest }: Frame,
  environment: Environment,
): Promise<FrameOrigin> {
  const head = commit
    ? undefined
    : await runProgram('git', ['rev-parse', 'HEAD'], { environment, folder }).catch(() => undefined);
  return {
    name,
    address,
    version,
    commit: head?.code === 0 ? head.stdout.toString().trim() : commit,
    listedIn,
    pullRequest,
  };
}
