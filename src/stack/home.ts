// A service is kept on the node that has its data by a constraint, which a label tells from the user's own.
import type { ServiceSpec } from './docker.ts';
import { labels } from './stack.ts';

/** The ID of the node that the service is kept on. */
export function homeOf({ Labels }: ServiceSpec): string | undefined {
  return Labels?.[labels.home];
}

export function withHome(original: ServiceSpec, node: string | undefined): ServiceSpec {
  const spec = withoutHome(original);
  if (!node) return spec;
  const constraints = [...constraintsOf(spec), homeConstraint(node)];
  return withConstraints({ ...spec, Labels: { ...spec.Labels, [labels.home]: node } }, constraints);
}

export function withoutHome(spec: ServiceSpec): ServiceSpec {
  const { [labels.home]: node, ...Labels } = spec.Labels ?? {};
  if (!node) return spec;
  const constraints = constraintsOf(spec);
  const own = constraints.lastIndexOf(homeConstraint(node));
  return withConstraints(
    { ...spec, Labels },
    constraints.filter((_, index) => index !== own),
  );
}

export function homeConstraint(node: string): string {
  return `node.id==${node}`;
}

function constraintsOf({ TaskTemplate }: ServiceSpec): string[] {
  return TaskTemplate.Placement?.Constraints ?? [];
}

function withConstraints(spec: ServiceSpec, constraints: string[]): ServiceSpec {
  const Placement = { ...spec.TaskTemplate.Placement, Constraints: constraints.length > 0 ? constraints : undefined };
  return { ...spec, TaskTemplate: { ...spec.TaskTemplate, Placement } };
}
