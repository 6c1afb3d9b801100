import type { Context } from '../../context/context.ts';
import { ImkaError } from '../../input/errors.ts';
import type { Json } from '../../input/json.ts';
import { didYouMean } from '../../input/suggest.ts';
import { EtcdKey, isEtcdAddress } from '../../values/etcd.ts';
import { fromJson } from '../../values/json.ts';
import type { ValueMap } from '../../values/model.ts';
import { setMember } from '../../values/walk.ts';
import type { FrameOptions } from '../options.ts';
import type { PublicInputs } from '../public/inputs.ts';

/** Reads the exports of a stack that runs in the swarm. */
export type ExportsOf = (stack: string) => Promise<Json>;

/** The exports of other stacks. Unless the verb has a swarm at hand, what `isGiven` as plain values is not fetched. */
export async function readImports(
  options: FrameOptions,
  context: Context,
  { hasSwarm, exportsOf, isGiven }: { hasSwarm: boolean; exportsOf: ExportsOf; isGiven: (name: string) => boolean },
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
    if (!listed && !hasSwarm && isGiven(name)) continue;

    const place = { file: `--import ${name}` };
    const fetch = async (): Promise<Json> => {
      if (listed) return listed.real;
      if (isEtcdAddress(from)) return new EtcdKey(from, place.file).read(context.signal);
      return exportsOf(from);
    };
    const exports = await fetch().catch((error: unknown) => {
      if (!(error instanceof ImkaError)) throw error;
      const offline =
        !hasSwarm && `with no swarm at hand, give the import as plain values: --set imports.${name}.KEY=...`;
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

/** A stack of the same imka.yml knows which of its exports are public. Of those in the swarm, nobody does. */
export function publicImports(imports: ValueMap, { listing }: FrameOptions, inputs: PublicInputs): ValueMap {
  const result = inputs.values(new Map([...imports].filter(([name]) => !listing?.imports?.has(String(name)))));
  for (const [name, exports] of listing?.imports ?? []) {
    const origin = { place: () => ({ file: `--import ${name}` }), verbatim: true };
    setMember(result, name, fromJson(exports.public ?? {}, origin), origin);
  }
  return result;
}
