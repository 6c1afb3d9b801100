import { ImkaError } from '../../input/errors.ts';

export interface Ports {
  /** 0 for any that is free. */
  local: number;
  remote: number;
}

/** A port that a process in a container listens on, and an address at which it is reached from inside. */
export interface Listener {
  host: string;
  port: number;
}

const HIGHEST_PORT = 65_535;
const LISTENING = /^ *\d+: ([\dA-F]+):([\dA-F]{4}) \S+ 0A /gm;
const DOCKERS_DNS = '127.0.0.11';

export function parsePorts(text: string): Ports {
  const [, local, remote] = /^(?:(\d+):)?(\d+)$/.exec(text) ?? [];
  const ports = { local: Number(local ?? remote), remote: Number(remote) };
  if (ports.local <= HIGHEST_PORT && ports.remote >= 1 && ports.remote <= HIGHEST_PORT) return ports;
  throw new ImkaError(`"${text}" is not [LOCAL:]PORT`, {
    hint: 'write it like 5432 or 15432:5432; forward is for TCP, and listens on 127.0.0.1 only',
  });
}

/** Reads Linux's /proc/net/tcp and tcp6. */
export function listenersIn(tables: string): Listener[] {
  return [...tables.matchAll(LISTENING)]
    .map(([, address = '', port = '']) => ({ host: hostOf(address), port: parseInt(port, 16) }))
    .filter(({ host }) => host !== DOCKERS_DNS);
}

/** The kernel prints an address in words of four bytes, each with its last byte first. */
function hostOf(hex: string): string {
  const bytes = Buffer.from(hex, 'hex').swap32();
  if (bytes.every((byte) => byte === 0)) return '127.0.0.1';
  const isIpv4 = bytes.length === 4 || bytes.toString('hex').startsWith(`${'0'.repeat(20)}ffff`);
  return isIpv4 ? bytes.subarray(-4).join('.') : `[${bytes.toString('hex').replace(/.{4}(?!$)/g, '$&:')}]`;
}
