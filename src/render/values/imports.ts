import type { Context } from '../../context/context.ts';
import { ImkaError } from '../../input/errors.ts';
import type { Json } from '../../input/json.ts';
import { didYouMean } from '../../input/suggest.ts';
import { currentRelease } from '../../plan/release.ts';
import { withSwarm } from '../../swarm/connect.ts';
import { readStore } from '../../swarm/store.ts';
import type { Swarm } from '../../swarm/swarm.ts';
import { EtcdKey, isEtcdAddress } from '../../values/etcd.ts';
import { fromJson } from '../../values/json.ts';
import type { ValueMap } from '../../values/model.ts';
import { setMember } from '../../values/walk.ts';
import type { FrameOptions } from '../options.ts';

/** The exports of other stacks. Without a `swarm` at hand, what `isGiven` as plain values is not fetched. */
export async function readImports(
  options: FrameOptions,
  context: Context,
  swarm: Swarm | undefined,
  isGiven: (name: string) => boolean,
): Promise<ValueMap> {
  const imports: ValueMap = new Map();
  for (const text of options.imports ?? []) {
    const [, name, from] = /^([\w-]+)=(.+)$/.exec(text) ?? [];
    if (!name || !from) {
      throw new ImkaError('expected NAME=STACK', {
        place: { file: '--import' },
        hint: 'write it like --import proxy=traefik-prod',
      });
    }
    const listed = options.listing?.imports?.get(name);
    if (!listed && !swarm && isGiven(name)) continue;

    const place = { file: `--import ${name}` };
    const fetch = async (): Promise<Json> => {
      if (listed) return listed;
      if (isEtcdAddress(from)) return new EtcdKey(from, place.file).read(context.signal);
      return swarm ? exportsOf(swarm, from) : withSwarm(options, context, (own) => exportsOf(own, from));
    };
    const exports = await fetch().catch((error: unknown) => {
      if (!(error instanceof ImkaError)) throw error;
      const offline = !swarm && `with no swarm at hand, give the import as plain values: --set imports.${name}.KEY=...`;
      throw new ImkaError(error.message, {
        place: error.place ?? place,
        hint: [didYouMean(from, options.listing?.keys ?? []), error.hint, offline].filter(Boolean).join('\n'),
      });
    });
    const origin = { place: () => place, verbatim: true };
    setMember(imports, name, fromJson(exports, origin), origin);
  }
  return imports;
}

async function exportsOf(swarm: Swarm, stack: string): Promise<Json> {
  await swarm.ready;
  const release = currentRelease((await readStore(swarm, stack)).releases);
  if (release) return release.exports;
  throw new ImkaError(`the stack "${stack}" has no release in this swarm`, {
    hint: 'apply it first; its name is <frame>-<deployment>',
  });
}
