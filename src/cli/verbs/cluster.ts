import { clusterVerbs, isClusterFile, refuseOnly } from '../../render/imka-yml/detect.ts';
import { collectWords, frameFlags, type FlagGroup } from '../flags.ts';
import type { Verb } from './verb.ts';

const onlyFlag: FlagGroup = (command) =>
  command.optionsGroup('Frame:').option('--only <key>', 'only this stack of an imka.yml', collectWords);

/** Lets a verb take an imka.yml in place of a frame, if it is one of those that can. */
export function alsoOnCluster(verb: Verb): Verb {
  const name = clusterVerbs.find((word) => verb.usage.startsWith(`${word} `));
  if (!name) return verb;
  return {
    ...verb,
    flags: verb.flags.flatMap((group) => (group === frameFlags ? [group, onlyFlag] : [group])),
    async run(args, flags, context) {
      const [frame = '', deployment = name === 'lint' ? 'lint' : undefined] = args;
      if (deployment === undefined || !isClusterFile(frame)) {
        refuseOnly(flags.only);
        return verb.run(args, flags, context);
      }
      const { runOnCluster } = await import('../cluster.ts');
      return runOnCluster(name, [frame, deployment], flags, context);
    },
  };
}
