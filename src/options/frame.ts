import { defaults } from '../input/defaults.ts';
import { formatDuration } from '../input/duration.ts';
import { count, duration, lines, listOf, names, onOff, text, words } from './kinds.ts';
import { defineOption } from './option.ts';

export type SetFlag = '--set' | '--set-string' | '--set-file';

/** The three share one list, since the later one wins. */
function setOption(flag: SetFlag, value: string, help: string, inputHelp: string) {
  const kind = listOf((assignment) => ({ flag, text: assignment }));
  const input = flag.slice('--'.length);
  return defineOption({ key: 'sets', flag: `${flag} <key=${value}>`, input, kind, help, inputHelp, group: 'Values' });
}

export const ruleOptions = [
  defineOption({
    key: 'allow',
    flag: '--allow <rule>',
    kind: words,
    help: 'accept what a rule finds',
    inputHelp: 'The rules whose findings are accepted, one a line.',
    group: 'Frame',
    inEntry: true,
  }),
  defineOption({
    key: 'deny',
    flag: '--deny <rule>',
    kind: words,
    help: 'treat what a rule finds as an error; "all" names every rule',
    inputHelp: 'The rules whose findings are errors, one a line. `all` names every rule.',
    group: 'Frame',
    inEntry: true,
  }),
];

/** For every verb that takes a frame. */
export const frameOptions = [
  defineOption({
    key: 'version',
    flag: '--version <version>',
    kind: text,
    help: 'the tag, branch or commit of a frame in git',
    byDefault: 'main',
    group: 'Frame',
    inEntry: true,
  }),
  defineOption({
    key: 'composeFiles',
    flag: '-c, --compose-file <file>',
    kind: lines,
    help: 'a further Compose file, merged into the first',
    inputHelp: 'Further Compose files, one a line, merged into the one that `frame` names.',
    group: 'Frame',
  }),
  defineOption({
    key: 'envFiles',
    flag: '--env-file <file>',
    input: 'env-file',
    kind: lines,
    help: 'variables for ${VAR} in Compose files',
    inputHelp: 'Files of variables for substitution in Compose files, one a line.',
    group: 'Frame',
  }),
  defineOption({
    key: 'profiles',
    flag: '--profile <name>',
    kind: names,
    help: 'include the services of a Compose profile',
    inputHelp: 'The Compose profiles to include, one a line.',
    group: 'Frame',
    inEntry: true,
  }),
  defineOption({
    key: 'convertBinds',
    flag: '--convert-binds',
    kind: onOff,
    help: 'turn relative bind mounts into configs and named volumes',
    group: 'Frame',
    inEntry: true,
  }),
  defineOption({
    key: 'dropLoopbackPorts',
    flag: '--drop-loopback-ports',
    kind: onOff,
    help: 'leave out the ports of 127.0.0.1 and ::1, which Swarm would open to everyone',
    group: 'Frame',
    inEntry: true,
  }),
  defineOption({
    key: 'build',
    flag: '--build',
    kind: onOff,
    help: 'also build the services that have both "build" and "image"',
    group: 'Frame',
    inEntry: true,
  }),
  defineOption({
    key: 'push',
    flag: '--push',
    kind: onOff,
    help: 'with --build: push each to the registry that its "image" names',
    group: 'Frame',
    inEntry: true,
  }),
  defineOption({
    key: 'strict',
    flag: '--strict',
    kind: onOff,
    help: 'treat findings as errors, but for the rules that need --deny',
    group: 'Frame',
    inEntry: true,
  }),
  ...ruleOptions,
  defineOption({
    key: 'hooks',
    flag: '--no-hooks',
    kind: onOff,
    help: "do not run the frame's hooks",
    group: 'Frame',
    inEntry: true,
  }),
  defineOption({
    key: 'hookTimeout',
    flag: '--hook-timeout <duration>',
    kind: duration,
    help: 'how long one hook may run',
    byDefault: formatDuration(defaults.hookTimeout),
    group: 'Frame',
    inEntry: true,
  }),
  defineOption({
    key: 'values',
    flag: '-f, --values <source>',
    kind: lines,
    help: 'a values file, - for standard input, https://… or git+…#path',
    inputHelp: 'Values files, one a line. Each is a path, an `https://` address or a `git+` address.',
    group: 'Values',
  }),
  setOption('--set', 'value', 'set a value, read as YAML', '`KEY=VALUE` lines. The value is read as a YAML scalar.'),
  setOption('--set-string', 'text', 'set a value to a text', '`KEY=TEXT` lines.'),
  setOption('--set-file', 'path', "set a value to a file's text", "`KEY=PATH` lines. The value is the file's text."),
  defineOption({
    key: 'secretValues',
    flag: '--secret-values <file>',
    kind: lines,
    help: 'values that are never shown',
    inputHelp: 'Files of values that are never shown, one a line.',
    group: 'Values',
  }),
  defineOption({
    key: 'secretEnvs',
    flag: '--secret-env <key=variable>',
    kind: lines,
    help: 'a secret value from the environment',
    inputHelp: '`KEY=VARIABLE` lines. Each takes a secret value from the environment of the step.',
    group: 'Values',
  }),
  defineOption({
    key: 'imports',
    flag: '--import <name=stack>',
    kind: lines,
    help: "read a stack's exports, or an etcd+https://… key, into imports.NAME",
    inputHelp: "`NAME=STACK` or `NAME=etcd+https://…` lines. Each reads another stack's exports into `imports.NAME`.",
    group: 'Values',
  }),
  defineOption({
    key: 'globalValues',
    flag: '--global-values <file>',
    input: false,
    kind: text,
    help: 'in place of ~/.config/d4rk.io/imka/values.yml',
    group: 'Values',
  }),
  defineOption({
    key: 'renderValuesDepth',
    flag: '--render-values-depth <levels>',
    kind: count,
    help: 'how deep values may refer to values',
    byDefault: defaults.renderValuesDepth,
    group: 'Values',
    inEntry: true,
  }),
  defineOption({
    key: 'publicEnvs',
    kind: names,
    help: 'the variables, and the keys of `set`, whose values the comment and the artifact may show',
    group: 'Values',
    inEntry: true,
  }),
  defineOption({
    key: 'publicFiles',
    kind: lines,
    help: 'the files, folders, globs and `https://` addresses that the comment and the artifact may show, though git does not have them',
    group: 'Values',
    inEntry: true,
  }),
];

/** A verb that has this option takes an imka.yml. */
export const only = defineOption({
  key: 'only',
  flag: '--only <key>',
  kind: words,
  help: 'only this stack of an imka.yml',
  inputHelp: 'The keys of the stacks to select from an `imka.yml`, one a line. By default all.',
  group: 'Frame',
});

export const showSecrets = defineOption({
  key: 'showSecrets',
  flag: '--show-secrets',
  input: false,
  kind: onOff,
  help: 'print secret values',
});
