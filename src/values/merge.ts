import { originOf, setOrigin, type ValueMap } from './model.ts';

/** Later wins: maps merge, while anything else, and an empty map, replaces. No layer is changed. */
export function mergeValues(layers: ValueMap[]): ValueMap {
  const merged: ValueMap = new Map();
  for (const layer of layers) {
    for (const [key, value] of layer) {
      const earlier = merged.get(key);
      merged.set(
        key,
        earlier instanceof Map && value instanceof Map && value.size ? mergeValues([earlier, value]) : value,
      );
      setOrigin(merged, key, originOf(layer, key));
    }
  }
  return merged;
}
