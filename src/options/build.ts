import { onOff, text } from './kinds.ts';
import { defineOption } from './option.ts';

export const pruneImages = defineOption({
  key: 'pruneImages',
  flag: '--prune-images',
  kind: onOff,
  help: 'also remove the pulled images of releases that are no longer kept',
  group: 'Deploy',
});

export const buildOptions = [
  defineOption({
    key: 'rebuild',
    flag: '--rebuild',
    kind: onOff,
    help: 'build even what has not changed, on fresh base images',
    group: 'Deploy',
  }),
  defineOption({
    key: 'buildHost',
    flag: '--build-host <address>',
    kind: text,
    help: 'the engine that builds, at an address as for --host',
    inputHelp: 'The engine that builds, reached with the key and known hosts of `docker-host`.',
    byDefault: "this machine's, or else the manager",
    group: 'Deploy',
  }),
];
