import { didYouMean } from '../../../input/suggest.ts';
import { originIn } from '../data/shared.ts';
import { Traced, type Doubt } from '../data/traced.ts';
import { Dict, type GoValue } from '../data/value.ts';
import { show } from '../format/verbs.ts';
import type { Site } from '../syntax/site.ts';

export function missing({ offset, source }: Site, hint: () => string | undefined): Traced {
  const explain = () => ({ message: `${source} is not defined`, hint: hint() ?? 'set it, or add: | default VALUE' });
  return new Traced(null, [{ rule: 'undefined-value', offset, explain }]);
}

const stored = new WeakMap<Dict, Map<string, Traced>>();

/** Sets a member so that it keeps its trace, as the arguments of an `include` need. */
export function store(dict: Dict, key: string, member: Traced): Dict {
  if (member.doubts.length > 0 || member.spans || member.marked)
    stored.set(dict, (stored.get(dict) ?? new Map<string, Traced>()).set(key, member));
  else stored.get(dict)?.delete(key);
  return dict.set(key, member.value);
}

/** An item of a list that is looped over. */
export function itemOf({ marked }: Traced, items: Dict | GoValue[], key: string | number, site: Site): Traced {
  const item = memberOf(items, key, site);
  return Array.isArray(marked) ? new Traced(item.value, item.doubts, undefined, undefined, marked[Number(key)]) : item;
}

export function memberOf(container: Dict | GoValue[], key: string | number, site: Site): Traced {
  if (!(container instanceof Dict)) return withOrigin(container[Number(key)] ?? null, container, key, site);
  const name = String(key);
  const value = container.get(name);
  if (value === undefined) return missing(site, () => didYouMean(name, container.keys()));
  const known = stored.get(container)?.get(name);
  return known?.value === value ? known : withOrigin(value, container, key, site);
}

function withOrigin(
  value: GoValue,
  container: Dict | GoValue[],
  key: string | number,
  { offset, source }: Site,
): Traced {
  const origin = originIn(container, key);
  const typed = origin?.typed;
  if (!origin || typed === undefined) return new Traced(value, [], undefined, origin?.untyped);
  const explain = () => {
    const { file, line } = origin.place();
    return {
      message: `${source}: YAML reads ${typed} as ${show(value)}`,
      hint: `to keep what was typed, put it in quotes in ${file}${line ? `:${line}` : ''}`,
    };
  };
  return new Traced(value, [{ rule: 'ambiguous-value', offset, typed, explain }]);
}

/** The doubts that a function's result takes over from its arguments. A test or a map prints none of them. */
export function inherit(result: GoValue, args: Traced[]): Doubt[] | undefined {
  if (typeof result === 'boolean' || result instanceof Dict || args.every(({ doubts }) => doubts.length === 0))
    return undefined;
  const spelt = typeof result === 'string' || Array.isArray(result);
  const doubts = args.flatMap(({ doubts }) => doubts).filter(({ rule }) => spelt || rule === 'undefined-value');
  return [...new Map(doubts.map((doubt) => [doubt.offset, doubt])).values()];
}
