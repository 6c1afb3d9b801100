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

function checkName(what: string, name: string, place?: Place, { longest, pattern, signs } = plainName): void {
  if (!pattern.test(name)) {
    const hint = `use only letters, digits, ${signs}, with a letter or digit at both ends`;
    throw new ImkaError(`${what}: Swarm does not accept the name ${JSON.stringify(name)}`, { place, hint });
  }
  if (name.length > longest) {
    const message = `${what}: the name "${name}" is too long: it has ${name.length} characters, and Swarm allows ${longest}`;
    throw new ImkaError(message, { place, hint: 'shorten it, or the name of the frame or deployment' });
  }
}

export function checkStackName(name: string, place?: Place): void {
  checkName('the stack', name, place);
}

export function checkSize({ kind, source, data, place }: Content): void {
  const limit = largest[kind];
  if (data.length <= limit) return;
  const message = `"${source}" is too large: it has ${formatBytes(data.length)}, and a ${singular[kind]} holds ${formatBytes(limit)}`;
  throw new ImkaError(message, { place, hint: 'put it in the image or in a volume, or split it' });
}

/** Refuses what Swarm would refuse half-way through a deploy. */
export function checkStack({ name: stack, file, contents }: Stack, compose: Compose, errors: Errors): void {
  const check = (at: Path, name: string, rules = plainName) =>
    errors.attempt(() => checkName(formatPath(at), name, compose.placeOf(at), rules));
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
        if (targets.has(path)) {
          const at = ['services', name, kind];
          const message = `${formatPath(at)}: two files are mounted at ${path}`;
          errors.note(new ImkaError(message, { place: compose.placeOf(at), hint: 'give one of them another target' }));
        }
        targets.add(path);
      }
    }
  }
}
