import type { Service, StackFile } from '../compose/index.ts';
import { isObject, type Path } from '../input/json.ts';
import type { Node } from '../stack/docker.ts';

/** The first release of Docker's client, and of its engine, that does not drop a key. */
interface Support {
  key: string;
  client: string;
  engine: string;
  isUsedBy(service: Service): boolean;
}

const lateKeys: Support[] = [
  {
    key: 'healthcheck.start_interval',
    client: '25',
    engine: '25',
    isUsedBy: ({ healthcheck }) => isObject(healthcheck) && healthcheck.start_interval !== undefined,
  },
  { key: 'oom_score_adj', client: '27', engine: '27', isUsedBy: (service) => Boolean(service.oom_score_adj) },
  {
    key: 'networks.driver_opts',
    client: '27',
    engine: '20.10',
    isUsedBy: ({ networks = {} }) => Object.values(networks).some((attachment) => attachment?.driver_opts),
  },
  {
    key: 'volumes.volume.subpath',
    client: '28',
    engine: '26.1',
    isUsedBy: ({ volumes = [] }) => volumes.some(({ volume }) => volume?.subpath),
  },
];

export interface DroppedKey {
  at: Path;
  key: string;
  by: 'client' | 'engine';
  needs: string;
}

/** The keys of these services that the client or the engine at hand would leave out without a word. */
export function droppedKeys(
  file: StackFile,
  names: string[],
  versions: { client?: string; engine?: string },
): DroppedKey[] {
  return Object.entries(file.services).flatMap(([name, service]) =>
    lateKeys
      .filter((support) => names.includes(name) && support.isUsedBy(service))
      .flatMap(({ key, ...needs }) =>
        (['client', 'engine'] as const)
          .filter((by) => isBefore(versions[by], needs[by]))
          .map((by) => ({ at: ['services', name, key.split('.')[0] ?? ''], key, by, needs: needs[by] })),
      ),
  );
}

/** A version that is no number, such as `dev`, counts as the newest. */
export function isBefore(version = '', other: string): boolean {
  const [[major = NaN, minor = 0], [wantedMajor = 0, wantedMinor = 0]] = [numbersIn(version), numbersIn(other)];
  return major < wantedMajor || (major === wantedMajor && minor < wantedMinor);
}

/** Whether one of these nodes has an older engine, or may have. */
export function hasEngineBefore(nodes: Node[] | undefined, version: string): boolean {
  return nodes?.some(({ Description }) => isBefore(Description?.Engine?.EngineVersion ?? '0', version)) ?? true;
}

function numbersIn(version: string): number[] {
  return version.split('.').map((part) => parseInt(part));
}
