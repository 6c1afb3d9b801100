import { createHash, createHmac, hash } from 'node:crypto';
import type { StackFile } from '../compose/index.ts';
import type { Content, Snapshot, Stack, SwarmObject } from './stack.ts';

const LONGEST_NAME = 64;
const HASH_LENGTH = 12;
const HIDDEN_HASH = 'x'.repeat(HASH_LENGTH);

export function sha256(data: string | Buffer): string {
  return hash('sha256', data);
}

/** Names the configs and secrets after their content. Without the swarm's key, secret content gets a placeholder. */
export function snapshotOf({ contents, ...stack }: Stack, key?: Buffer): Snapshot {
  return { ...stack, objects: contents.map((content) => objectOf(stack.name, content, key)) };
}

function objectOf(stack: string, content: Content, secretKey?: Buffer): SwarmObject {
  const { kind, key, source, confidential, generate } = content;
  if (generate)
    return { kind, key, source, confidential, generate, hash: 'generated', name: nameOfGeneration(stack, key, 1) };
  // A plain hash of a password would let anyone who sees the name test guesses.
  const hasher = confidential ? secretKey && createHmac('sha256', secretKey) : createHash('sha256');
  const hashed = hasher?.update(content.templateDriver ? `${content.templateDriver}\0` : '').update(content.data);
  const short = hashed?.digest('hex').slice(0, HASH_LENGTH) ?? HIDDEN_HASH;
  return { kind, key, source, confidential, hash: short, name: content.explicitName ?? objectName(stack, key, short) };
}

export function nameOfGeneration(stack: string, key: string, generation: number): string {
  return objectName(stack, key, `generated.${generation}`);
}

/** `<stack>_<name>-<suffix>`. When that is too long its middle gives way to a hash, which keeps it unique. */
export function objectName(stack: string, name: string, suffix: string): string {
  const whole = `${stack}_${name}`;
  const room = LONGEST_NAME - suffix.length - 1;
  if (whole.length <= room) return `${whole}-${suffix}`;
  const mark = `.${sha256(whole).slice(0, 6)}.`;
  const head = Math.min(stack.length + 1, room - mark.length - 8);
  return `${whole.slice(0, head)}${mark}${whole.slice(head + mark.length - room)}-${suffix}`;
}

/** The name in Swarm of a network, volume, config or secret that the stack file declares. */
export function swarmNameOf(stack: string, key: string, declared?: { name?: string; external?: boolean }): string {
  return declared?.name ?? (declared?.external ? key : `${stack}_${key}`);
}

/** The keys of the networks that services are on. Docker creates and looks up no others. */
export function networksInUse(file: StackFile): string[] {
  const keysOf = (networks = {}) => (Object.keys(networks).length ? Object.keys(networks) : ['default']);
  return [...new Set(Object.values(file.services).flatMap((service) => keysOf(service.networks)))];
}
