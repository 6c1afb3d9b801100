import type { Rule } from '../remarks.ts';
import type { Key, Shape } from '../shapes.ts';

export function carried<T>(shape: Shape<T>, note?: string): Key<T> {
  return { fate: 'carried', shape, note };
}

export function translated<T>(shape: Shape<T>, note: string): Key<T> {
  return { fate: 'translated', shape, note };
}

export function reported(rule: Rule, message: string, hint: string, idle?: RegExp): Key<never> {
  return { fate: 'reported', remark: { rule, message, hint }, idle };
}

export function unsupported(message: string, hint = 'remove the key if the service can do without', idle?: RegExp) {
  return reported('unsupported-key', message, hint, idle);
}

export function noEffect(message: string, hint = 'remove the key', idle?: RegExp) {
  return reported('no-effect', message, hint, idle);
}
