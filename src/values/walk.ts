import type { Path } from '../input/json.ts';
import { originOf, setOrigin, type Container, type Origin, type Scalar, type Value, type ValueMap } from './model.ts';

export function isContainer(value: Value | undefined): value is Container {
  return value instanceof Map || Array.isArray(value);
}

export function membersOf(container: Container): Iterable<[Scalar, Value]> {
  return container.entries();
}

export function memberOf(container: Container, key: Scalar): Value | undefined {
  return container instanceof Map ? container.get(key) : container[Number(key)];
}

export function setMember(container: Container, key: Scalar, value: Value, origin: Origin | undefined): void {
  if (container instanceof Map) container.set(key, value);
  else container[Number(key)] = value;
  setOrigin(container, key, origin);
}

export function stepOf(container: Container, key: Scalar): string | number {
  return container instanceof Map ? String(key) : Number(key);
}

export interface Member {
  value: Value;
  path: Path;
  origin?: Origin;
}

/** Every member at any depth, each container before what it holds. */
export function* walk(container: Container, above: Path = []): Generator<Member> {
  for (const [key, value] of membersOf(container)) {
    const path = [...above, stepOf(container, key)];
    yield { value, path, origin: originOf(container, key) };
    if (isContainer(value)) yield* walk(value, path);
  }
}

/** A deep copy in which `change` has had its say on the value and origin of every scalar. */
export function mapScalars(values: ValueMap, change: (member: Member) => Partial<Member>): ValueMap {
  const fill = <T extends Container>(copy: T, container: Container, above: Path): T => {
    for (const [key, value] of membersOf(container)) {
      const member = { value, path: [...above, stepOf(container, key)], origin: originOf(container, key) };
      if (isContainer(value)) member.value = fill<Container>(value instanceof Map ? new Map() : [], value, member.path);
      else Object.assign(member, change(member));
      setMember(copy, key, member.value, member.origin);
    }
    return copy;
  };
  return fill<ValueMap>(new Map(), values, []);
}
