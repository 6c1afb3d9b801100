// Makes the generated secrets that a release lacks.
import { fits } from '../../health/nodes.ts';
import { dangersOfGenerating, type SecretFacts } from '../../plan/generated.ts';
import { currentRelease } from '../../plan/release.ts';
import type { Warning } from '../../plan/warning.ts';
import { userOfSpec, writesTo } from '../../stack/data.ts';
import { generatedIn, generateValue } from '../../stack/generated.ts';
import type { Content } from '../../stack/stack.ts';
import { createGenerated, readEverGenerated } from '../../swarm/generated.ts';
import { readNodesIfAllowed } from '../../swarm/nodes.ts';
import type { Swarm } from '../../swarm/swarm.ts';
import type { ReleasePlan } from '../plan.ts';
import type { LockedTarget } from '../target.ts';

/** It costs no request unless one is to be made. */
export async function generatingWarnings(plan: ReleasePlan, swarm: Swarm): Promise<Warning[]> {
  const { live, data, existing } = plan;
  const { stack } = plan.candidate;
  if (generatedIn(stack).every(({ key }) => live.generated.has(key))) return [];
  const [everMade, nodes = []] = await Promise.all([readEverGenerated(swarm, stack.name), readNodesIfAllowed(swarm)]);
  const manager = (await swarm.ready).Swarm?.NodeID;

  const exists: SecretFacts['exists'] = (mount, service) => {
    if (existing.volumes.some(({ name }) => name === mount.name)) return 'yes';
    const spec = live.services.get(service)?.Spec;
    if (!mount.isLocal) return writesTo(spec && userOfSpec(service, spec), mount) ? 'yes' : 'maybe';
    const home = data.homes.get(mount.name);
    if (home) return home.nodes.some(({ id }) => id !== manager) ? 'yes' : 'no';
    const Constraints = data.users.get(service)?.constraints;
    return nodes.some((node) => node.ID !== manager && fits(node, { Constraints })) ? 'maybe' : 'no';
  };
  const earlier = (currentRelease(live.releases) ?? live.releases.at(-1))?.stack;
  return dangersOfGenerating({ ...data, stack, earlier, made: live.generated, everMade, exists });
}

/** They stay if the release fails, since a database may have been set up with them by then. */
export async function generateMissing({ live }: ReleasePlan, contents: Content[], { swarm, stack }: LockedTarget) {
  const make = async ({ key, generate, labels }: Content) => {
    if (!generate || live.generated.has(key)) return;
    await createGenerated(swarm, stack, { key, labels, generation: 1, value: Buffer.from(generateValue(generate)) });
  };
  await Promise.all(contents.map(make));
}
