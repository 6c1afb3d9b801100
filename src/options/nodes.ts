import { count, lines, text } from './kinds.ts';
import { defineOption } from './option.ts';

const nodeHost = defineOption({
  key: 'nodeHost',
  flag: '--node-host <node=address>',
  kind: lines,
  help: 'reach a node directly, at an address as for --host',
  inputHelp: '`NODE=ADDRESS` lines. Each reaches a node directly, with the key and known hosts of `docker-host`.',
  group: 'Swarm',
});

/** For every verb that may need the engine of another node than the manager. */
export const nodeOptions = [
  nodeHost,
  defineOption({
    key: 'helperImage',
    flag: '--helper-image <image>',
    kind: text,
    help: 'an image with socat and BusyBox, for work on a node',
    byDefault: 'IMKA_HELPER_IMAGE, or alpine/socat',
    group: 'Swarm',
  }),
];

/** Which of a service's tasks. */
export const taskOptions = [
  defineOption({
    key: 'replica',
    flag: '--replica <number>',
    kind: count,
    help: 'the replica to enter',
    byDefault: 'the first that runs',
  }),
  defineOption({ key: 'node', flag: '--node <name>', kind: text, help: 'enter a task on this node' }),
];

export const env = defineOption({
  key: 'env',
  flag: '-e, --env <name=value>',
  kind: lines,
  help: 'a variable for the command; a name alone takes its value from here',
  inputHelp: '`NAME=VALUE` lines, for the command of `run` or `exec`. A name alone takes its value from the step.',
});
