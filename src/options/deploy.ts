import { defaults, imageResolutions } from '../input/defaults.ts';
import { formatDuration } from '../input/duration.ts';
import { count, duration, oneOf, onOff } from './kinds.ts';
import { defineOption } from './option.ts';

export const timeout = defineOption({
  key: 'timeout',
  flag: '--timeout <duration>',
  kind: duration,
  help: 'how long to wait for each service',
  byDefault: formatDuration(defaults.timeout),
  group: 'Deploy',
});

export const lockTimeout = defineOption({
  key: 'lockTimeout',
  flag: '--lock-timeout <duration>',
  kind: duration,
  help: 'how long to wait for another run',
  byDefault: formatDuration(defaults.lockTimeout),
  group: 'Deploy',
});

/** How a release is carried out: for `apply` and `rollback`. */
export const releaseOptions = [
  timeout,
  lockTimeout,
  defineOption({
    key: 'pull',
    flag: '--no-pull',
    kind: onOff,
    help: 'do not pull new images before the old tasks are stopped',
    group: 'Deploy',
  }),
  defineOption({
    key: 'wait',
    flag: '--no-wait',
    kind: onOff,
    help: 'do not wait for the services to run',
    group: 'Deploy',
  }),
  defineOption({
    key: 'rollback',
    flag: '--no-rollback',
    kind: onOff,
    help: 'leave a failed deploy as it is',
    group: 'Deploy',
  }),
  defineOption({
    key: 'historyMax',
    flag: '--history-max <count>',
    kind: count,
    help: 'how many releases to keep',
    byDefault: defaults.historyMax,
    group: 'Deploy',
  }),
];

export const withRegistryAuth = defineOption({
  key: 'withRegistryAuth',
  flag: '--with-registry-auth',
  kind: onOff,
  help: 'send your registry logins to the swarm',
  inputHelp: '`true` also sends the logins of earlier `docker login` steps to the swarm. On when a login is given.',
  group: 'Deploy',
});

export const moveVolumes = defineOption({
  key: 'moveVolumes',
  flag: '--move-volumes',
  kind: onOff,
  help: 'copy the volumes of a service that changes its node',
  group: 'Deploy',
  inEntry: true,
});

/** What goes into a plan: for `apply` and `diff`. */
export const planOptions = [
  withRegistryAuth,
  moveVolumes,
  defineOption({
    key: 'resolveImage',
    flag: '--resolve-image <when>',
    kind: oneOf(imageResolutions),
    help: 'when to ask the registry for digests',
    byDefault: 'always',
    group: 'Deploy',
  }),
  defineOption({
    key: 'prune',
    flag: '--prune',
    kind: onOff,
    help: 'also remove services that imka did not deploy',
    group: 'Deploy',
  }),
  defineOption({
    key: 'force',
    flag: '--force',
    kind: onOff,
    help: 'deploy every service, changed or not',
    group: 'Deploy',
  }),
];
