import type { Frame } from '../frame/frame.ts';
import { ImkaError } from '../input/errors.ts';
import type { JsonObject } from '../input/json.ts';
import type { Text } from '../input/source.ts';
import { toValue } from '../values/from-yaml.ts';
import { toJson } from '../values/json.ts';
import type { ValueMap } from '../values/model.ts';
import { mapScalars } from '../values/walk.ts';

/** What a frame offers to other stacks. Every string in it is a template over the values. */
export function renderExports({ exports }: Frame, render: (template: Text) => Text): JsonObject {
  if (!exports) return {};
  const { node, source } = exports;
  const rendered = mapScalars(toValue(node, source) as ValueMap, ({ value, origin }) => {
    if (typeof value !== 'string') return { value: origin?.typed && typeof value !== 'boolean' ? origin.typed : value };
    const placeOf = () => origin?.place() ?? source.placeOf(node.offset);
    return { value: render({ text: value, placeOf, excerptAt: () => value.split('\n')[0] }).text };
  });
  return toJson(rendered) as JsonObject;
}

/** The address at which people find a stack. */
export function urlIn(exports: JsonObject | undefined): string | undefined {
  return typeof exports?.url === 'string' ? exports.url : undefined;
}

export function secretInExports({ exports }: Frame): ImkaError {
  return new ImkaError('exports: must not hold a secret value, since other stacks and the workflow can read them', {
    place: exports?.source.placeOf(exports.node.offset),
    hint: 'export the name of a Swarm secret instead',
  });
}
