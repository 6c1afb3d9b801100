import type { Compose } from '../compose/index.ts';
import { reportWarnings } from '../context/warnings.ts';
import { outdatedNetworks } from '../plan/networks.ts';
import { leftUndone } from '../plan/undone.ts';
import { changedVolumes, knownVolumes } from '../plan/volumes.ts';
import type { ReleasePlan } from './plan.ts';
import type { ReleaseTarget } from './target.ts';

/** Tells what Swarm has not done, and this plan will not make it do. It costs no request. */
export function reportUndone(
  plan: ReleasePlan,
  { findings }: ReleaseTarget,
  { compose, passesStrict }: { compose?: Compose; passesStrict?: true } = {},
): void {
  const {
    live,
    existing,
    diff,
    candidate: { stack },
  } = plan;
  const outdated = [
    ...outdatedNetworks(stack, existing.networks),
    ...changedVolumes(stack, knownVolumes(stack, live.services, existing.volumes)),
  ];
  reportWarnings(
    outdated.map((warning) => ({ ...warning, ...(passesStrict && { passesStrict }) })),
    compose,
    findings,
  );
  const staying = [...live.services].filter(([name]) => diff.unchanged.includes(name));
  for (const finding of leftUndone(new Map(staying), stack.name)) findings.report(finding);
}
