import { templating } from '../configs.ts';
import { boolean, exactTemplate, exactText, flag, integer, path, template, text } from '../scalars.ts';
import { listOf, mapOf, pairs, struct, unread, type Shape } from '../shapes.ts';
import { carried, noEffect, translated, unsupported } from './key.ts';
import { service } from './service.ts';

const externalKeys = struct('external.', { name: translated(text, '`external: true` and `name`') });

/** `true`, or the name in the old spelling. */
const external: Shape<boolean | string> = {
  keys: externalKeys.keys,
  read: (node) => (node.kind === 'map' ? (externalKeys.read(node)?.name ?? true) : flag.read(node)),
};

const onlySubnet = unsupported('a stack file can set only the subnet', 'create the network yourself, as external');

const pool = struct('ipam.config.', {
  subnet: carried(text),
  gateway: onlySubnet,
  ip_range: onlySubnet,
  aux_addresses: onlySubnet,
});

const onlyIpv4 = 'the networks of a stack have IPv4 addresses only';

export const network = struct('', {
  name: carried(text),
  external: carried(external),
  driver: carried(text, '`bridge` becomes `overlay`'),
  driver_opts: carried(mapOf(exactText), 'without those of the bridge driver, which are reported'),
  attachable: carried(boolean),
  internal: carried(boolean),
  labels: carried(pairs(exactText)),
  ipam: carried(
    struct('ipam.', {
      driver: carried(text),
      config: carried({ ...listOf(pool), merge: undefined }),
      options: onlySubnet,
    }),
  ),
  enable_ipv4: unsupported(onlyIpv4, 'create the network yourself, as external', /^true$/i),
  enable_ipv6: unsupported(onlyIpv4, 'create the network yourself, as external'),
});

// These become part of each mount, where Swarm expands placeholders.
export const volume = struct('', {
  name: carried(template),
  external: carried(external),
  driver: carried(text),
  driver_opts: carried(mapOf(exactTemplate)),
  labels: carried(pairs(exactTemplate)),
  'x-imka': carried(struct('x-imka.', { protect: carried(boolean, 'whether imka guards it as a database') })),
});

const fileKeys = {
  name: carried(text),
  external: carried(external),
  file: carried(path, 'a file or a folder'),
  content: translated(exactText, 'a file'),
  environment: translated(text, 'a file that holds the value of this variable'),
  template: translated(templating, 'the rendered file'),
  template_driver: carried(text),
  labels: carried(pairs(exactText)),
};

export const config = struct('', fileKeys);

export const secret = struct('', {
  ...fileKeys,
  driver: carried(text),
  driver_opts: carried(mapOf(exactText)),
  'x-imka': carried(
    struct('x-imka.', { generate: translated(integer(8, 4096), 'so many random letters and digits, made once') }),
  ),
});

/** Merged with the rest of the file, but read one entry at a time. */
const section = (entry: Shape<unknown>) => ({ ...mapOf(entry), ...unread });

export const top = struct('', {
  version: translated(unread, '3.9, unless a key needs more'),
  name: noEffect('the stack is named after the deployment'),
  include: translated(unread, 'merged in, with `path`, `project_directory` and `env_file`'),
  services: carried(section(service)),
  networks: carried(section(network)),
  volumes: carried(section(volume)),
  configs: carried(section(config)),
  secrets: carried(section(secret)),
  'x-imka': translated(unread, 'its `url` is the export `url`'),
  models: unsupported('Swarm runs no models', 'run the model as a service, and pass its address in environment'),
});

let words: Set<string> | undefined;

/** Every key that the format has, at any depth. */
export function formatKeys(): Set<string> {
  const below = ({ keys = {} }: Shape<unknown>): string[] =>
    Object.entries(keys).flatMap(([name, { shape }]) => [name, ...(shape ? below(shape) : [])]);
  return (words ??= new Set(below(top)));
}
