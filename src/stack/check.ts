import { posix } from 'node:path';
import type { Compose } from '../compose/index.ts';
import { ImkaError, type Place } from '../input/errors.ts';
import type { Errors } from '../input/gather.ts';
import { formatPath, type Path } from '../input/json.ts';
import { formatBytes, limits } from '../input/limits.ts';
import { networksInUse, swarmNameOf } from './names.ts';
import { kinds, singular, type Content, type Stack } from './stack.ts';

const largest = { configs: limits.configBytes, secrets: limits.secretBytes };

const plainName = { longest: 63, pattern: /^[A-Za-z0-9]([\w-]*[A-Za-z0-9])?$/, signs: '"-" and "_"' };
const dottedName = { longest: 64, pattern: /^[A-Za-z0-9]([\w.-]*[A-Za-z0-9])?$/, signs: '"-", "_" and "."' };

function faultOf(name: string, { longest, pattern, signs } = plainName): { cause: string; hint: string } | undefined {
  if (!pattern.test(name)) {
    const hint = `use only letters, digits, ${signs}, with a letter or digit at both ends`;
    return { cause: `Swarm does not accept the name ${JSON.stringify(name)}`, hint };
  }
  if (name.length <= longest) return undefined;
  const cause = `the name "${name}" is too long: it has ${name.length} characters, and Swarm allows ${longest}`;
  return { cause, hint: 'shorten it, or the name of the frame or deployment' };
}

export function checkStackName(name: string, place?: Place): void {
  const fault = faultOf(name);
  if (fault) throw new ImkaError(`the stack: ${fault.cause}`, { place, hint: fault.hint });
}

export function checkSize({ kind, source, data, place }: Content): void {
  const limit = largest[kind];
  if (data.length <= limit) return;
  const message = `"${source}" is too large: it has ${formatBytes(data.length)}, and a ${singular[kind]} holds ${formatBytes(limit)}`;
  throw new ImkaError(message, { place, hint: 'put it in the image or in a volume, or split it' });
}

/** Refuses what Swarm would refuse half-way through a deploy. */
export function checkStack({ name: stack, file, contents }: Stack, compose: Compose, errors: Errors): void {
  const refuse = (at: Path, cause: string, hint: string) =>
    errors.note(new ImkaError(`${formatPath(at)}: ${cause}`, { place: compose.placeOf(at), hint }));
  const check = (at: Path, name: string, rules = plainName) => {
    const fault = faultOf(name, rules);
    if (fault) refuse(at, fault.cause, fault.hint);
  };
  for (const key of networksInUse(file)) {
    if (!file.networks?.[key]?.external) check(['networks', key], swarmNameOf(stack, key, file.networks?.[key]));
  }
  for (const { kind, key, explicitName } of contents) {
    if (explicitName !== undefined) check([kind, key], explicitName, dottedName);
    else check([kind, key], `${stack}_${key}-0`, { ...dottedName, longest: Infinity });
  }
  for (const [name, service] of Object.entries(file.services)) {
    check(['services', name], `${stack}_${name}`);
    const targets = new Set<string>();
    for (const kind of kinds) {
      for (const { source, target = source } of service[kind] ?? []) {
        const path = posix.resolve(kind === 'secrets' ? '/run/secrets' : '/', target);
        if (targets.has(path))
          refuse(['services', name, kind], `two files are mounted at ${path}`, 'give one of them another target');
        targets.add(path);
      }
    }
  }
}
