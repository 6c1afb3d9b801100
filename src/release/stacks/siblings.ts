// What the stacks of one imka.yml mean for each other's data and ports.
import { needs } from '../../render/stacks/all.ts';
import { leftInOtherStacks, makingWayFor, newRivalsOf, type StackData } from '../data/between-stacks.ts';
import type { WantedStack } from '../../render/stacks/stacks.ts';
import { portsPassing, type PassingPort } from '../passing-ports.ts';
import type { ReleasePlan } from '../plan.ts';
import type { ReleaseSettings } from '../settings.ts';
import type { ReleaseTarget } from '../target.ts';
import type { InTheWay } from './make-way.ts';

type Planned = WantedStack & { plan: ReleasePlan; settings: ReleaseSettings; target: ReleaseTarget };

/** A stack that takes over another's data or port goes after it, unless that one needs it. It then takes them. */
export function withSiblings<Stack extends Planned>(planned: Stack[]): (Stack & { inTheWay: InTheWay[] })[] {
  const all = new Map(planned.map((one) => [one, { stack: one.stack, data: one.plan.data } satisfies StackData]));
  const waits = new Map(planned.map((one) => [one, planned.filter((other) => needs(one, other))]));
  const goesAfter = (one: Stack, other: Stack): boolean =>
    waits.get(one)?.some((earlier) => earlier === other || goesAfter(earlier, other)) ?? false;

  return [...all].map(([one, taker]) => {
    const makingWay: string[] = [];
    const portsToTake: PassingPort[] = [];
    const inTheWay: InTheWay[] = [];
    for (const [other, giver] of all) {
      const services = makingWayFor(taker, giver);
      const ports = portsPassing(one.plan, other.plan);
      makingWay.push(...services.map((name) => `${other.stack}_${name}`));
      if (goesAfter(other, one)) {
        portsToTake.push(...ports);
        if (services.length > 0) inTheWay.push({ target: other.target, settings: other.settings, services });
      } else if (services.length + ports.length > 0) waits.get(one)?.push(other);
    }
    const others = [...all.values()].filter((other) => other !== taker);
    const siblings = {
      stacks: others.map(({ stack }) => stack),
      makingWay,
      rivals: newRivalsOf(taker, others),
      changing: planned.filter((other) => other !== one).flatMap(changingIn),
      portsToTake,
      portsToGive: planned.flatMap((other) => portsPassing(other.plan, one.plan)).map(({ port }) => port),
    };
    const leftData = [...taker.data.leftData, ...leftInOtherStacks(taker, others)];
    const { plan, settings } = one;
    return {
      ...one,
      inTheWay,
      needs: [...new Set(waits.get(one)?.flatMap(({ key }) => key ?? []))],
      settings: { ...settings, siblings },
      plan: { ...plan, data: { ...plan.data, leftData }, diff: { ...plan.diff, leftData } },
    };
  });
}

function changingIn({ stack, plan }: Planned): string[] {
  return [...plan.deploy, ...plan.remove].map((name) => `${stack}_${name}`);
}
