import { firstOf } from '../input/wording.ts';
import type { Place, Report } from '../input/errors.ts';

export const rules = {
  'host-ip-port': 'A port is bound to one address. Swarm would open it to everyone.',
  'relative-bind': 'A bind mount names a path of the deploying machine, which the nodes may not have.',
  'converted-bind': '† `--convert-binds` has turned a bind mount into configs or a named volume.',
  'lost-writes': '† A writable folder has become configs, so what the service writes there is lost.',
  'volume-to-configs': '† A folder that the stack has as a volume now holds files, and would become configs.',
  'dropped-port': '† `--drop-loopback-ports` has left out a port.',
  'one-shot': '† A service without `restart` seems to end, and Swarm would run it for ever.',
  'own-name': '† A name of a service does not mean what it does under Compose.',
  'late-name': '† A service starts before Swarm has published the name of one that it depends on.',
  'wider-alias': '† The alias of a link also holds for services that have no such link.',
  'missing-host-path': '† Compose would create the path of a bind mount, and Swarm does not.',
  'client-address': "† A service that may need the client's address sees that of the routing mesh.",
  'closed-network': '† A container that is started outside Swarm cannot join a network of the stack.',
  'anonymous-volume': '† A volume has no name, so it is empty after every update.',
  'two-writers': '† Two tasks write to one volume. For a [protected](data.md) one that is an error.',
  'swarm-refuses': "The file is well formed, but Swarm's manager will not create the service.",
  'unsupported-key': 'Swarm cannot do what the key asks, so the service runs without it.',
  'no-effect': 'The key means nothing on Swarm, and little or nothing is lost.',
  'dependency-cycle': '† Services depend on each other, so they start together.',
  'missing-dependency': '† A service starts without a dependency that the stack lacks, or a profile leaves out.',
  'optional-dependency': '† The same for a dependency with `required: false`.',
  'unclear-dependency': '† An entry of `depends_on` has a key or a condition that Compose does not know.',
  approximated: 'The key is translated, but Swarm does something a little different.',
  'unknown-key': 'No Compose format has the key, so it is left out. A near miss of a known key is an error.',
  'unset-variable': 'A variable has no value and no default.',
  'printed-dollar': 'A template printed `$$` or `${`, which stays as it is.',
  'ambiguous-text':
    'A file mode, a network mode, a command, a placeholder or a line of an env file may not mean what was intended.',
  'unlike-docker': '† Something takes effect that `docker stack deploy` ignores, or merges otherwise.',
  'compose-setting': '† A `COMPOSE_*` variable or an override file would make Compose do something else.',
  profiles: 'No service has a profile that was asked for, or the profiles leave no service.',
} as const;

export type Rule = keyof typeof rules;

export interface Remark {
  rule: Rule;
  /** What it will mean on Swarm. Equal messages become one finding. */
  message: string;
  hint: string;
  passesStrict?: boolean;
  isCertain?: boolean;
  namesAllOwners?: boolean;
  series?: { of: Series; name: string };
}

/** Remarks that differ only in a name. From a certain number on, they are one finding that lists the names. */
export interface Series {
  from: number;
  message(names: string[]): string;
  hint: string;
}

interface Group {
  remark: Remark;
  place?: Place;
  owners: Set<string>;
}

const NAMED_OWNERS = 20;

/** Gathers remarks, so that a key that fifty services use is reported once. */
export class Remarks {
  private readonly groups = new Map<string, Group>();
  private owner?: string;

  /** Remarks made during `work` are about this service, network, volume, config or secret. */
  about<T>(owner: string, work: () => T): T {
    const outer = this.owner;
    this.owner = owner;
    try {
      return work();
    } finally {
      this.owner = outer;
    }
  }

  add(remark: Remark, place: () => Place | undefined): void {
    let group = this.groups.get(remark.message);
    if (!group) this.groups.set(remark.message, (group = { remark, place: place(), owners: new Set() }));
    if (this.owner !== undefined) group.owners.add(this.owner);
  }

  flush(report: Report): void {
    for (const { remark, place, owners } of joinSeries([...this.groups.values()])) {
      const { rule, message, hint, passesStrict, isCertain, namesAllOwners } = remark;
      const names = owners.size ? ` (in ${firstOf([...owners], namesAllOwners ? Infinity : NAMED_OWNERS)})` : '';
      report({
        rule,
        message: message + names,
        hint,
        place,
        ...(passesStrict && { passesStrict }),
        ...(isCertain && { isCertain }),
      });
    }
    this.groups.clear();
  }
}

function joinSeries(groups: Group[]): Group[] {
  const members = new Map<Series, Group[]>();
  for (const group of groups) {
    const series = group.remark.series?.of;
    if (series) members.set(series, [...(members.get(series) ?? []), group]);
  }
  return groups.flatMap((group) => {
    const series = group.remark.series?.of;
    const all = series && members.get(series);
    if (!series || !all || all.length < series.from) return group;
    if (group !== all[0]) return [];
    const message = series.message(all.flatMap(({ remark }) => remark.series?.name ?? []));
    const owners = new Set(all.flatMap((member) => [...member.owners]));
    return { remark: { ...group.remark, message, hint: series.hint }, place: group.place, owners };
  });
}
