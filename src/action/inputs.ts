import { getInput } from '@actions/core';
import { frameInputs } from '../commands/arguments.ts';
import { baseVersion } from '../commands/diff.ts';
import type { Declaration, Named } from '../commands/verb.ts';
import type { Environment } from '../input/environment.ts';
import type { withRegistryAuth } from '../options/deploy.ts';
import type { frameOptions, only } from '../options/frame.ts';
import { lines, oneOf, onOff, text } from '../options/kinds.ts';
import { defineOption, gather, inputNameOf, type Given, type Option } from '../options/option.ts';
import type { swarmOptions } from '../options/swarm.ts';
import { ownAgeKeys } from '../values/sops/own-keys.ts';
import { defaultCommand, proposesChange } from './defaults.ts';
import type { Event } from './event.ts';

/** The inputs that are about the step, whichever verb it runs. */
const stepOptions = [
  defineOption({
    key: 'registry',
    kind: text,
    help: 'the registry to log in to for this step',
    byDefault: 'Docker Hub',
  }),
  defineOption({ key: 'registryUsername', kind: text, help: "the user's name at the registry" }),
  defineOption({
    key: 'registryPassword',
    kind: text,
    inputHelp: 'The password or token. Swarm keeps it for later pulls, so it should be long-lived.',
  }),
  defineOption({
    key: 'ageKey',
    input: 'sops-age-key',
    kind: text,
    inputHelp:
      'The private age keys for files that SOPS has encrypted, as content. Without one, `diff` against the base shows placeholders.',
  }),
  defineOption({
    key: 'diffAgainst',
    kind: oneOf(['base', 'live']),
    inputHelp:
      '`base` needs no secret, and is the default on a pull request and in a merge queue. `live` compares with the swarm.',
  }),
  defineOption({ key: 'comment', kind: onOff, inputHelp: '`false` keeps the diff off the pull request.' }),
  defineOption({
    key: 'commentKey',
    kind: text,
    help: 'tells the comment from that of another job with the same name',
    byDefault: "the job's place in its matrix",
  }),
  defineOption({
    key: 'githubToken',
    kind: text,
    help: 'for the comment, and for frames and values on this GitHub server',
    byDefault: "the job's token",
  }),
  defineOption({
    key: 'gitToken',
    kind: text,
    inputHelp:
      'A token for the host of the frame, or else of the remote values. For several hosts, `HOST=TOKEN` lines.',
  }),
  defineOption({ key: 'gitSshKey', kind: text, help: 'the private key for `git+ssh://` addresses, as content' }),
  defineOption({ key: 'cache', kind: onOff, inputHelp: '`false` does not carry git clones from run to run.' }),
  defineOption({ key: 'artifact', kind: onOff, inputHelp: '`false` does not upload the rendered stack and the diff.' }),
  defineOption({
    key: 'artifactName',
    kind: text,
    inputHelp: 'By default `imka-<stack>`. A name that is taken gets a suffix.',
  }),
];

function commandOption(verbs: Named<Declaration>[]) {
  const kind = oneOf(verbs.map(({ name }) => name));
  return defineOption({
    key: 'command',
    kind,
    help: 'the verb',
    byDefault: 'the event chooses between `diff` and `apply`',
  });
}

/** All inputs of the Action. Of two options with one name, the first counts. */
export function allInputs(verbs: Named<Declaration>[]): Option[] {
  return [commandOption(verbs), ...frameInputs, ...inputsOf(verbs), ...stepOptions].filter(isFirstOfItsName);
}

function inputsOf(verbs: Declaration[]): Option[] {
  return verbs
    .flatMap((verb) => [...verb.arguments.flatMap(({ inputs = [] }) => inputs), ...verb.options])
    .filter(({ input }) => input !== false);
}

function isFirstOfItsName(option: Option, index: number, all: Option[]): boolean {
  return index === all.findIndex((other) => inputNameOf(other) === inputNameOf(option));
}

/** The options that the front itself has a use for. */
type Common = (typeof frameOptions)[number] | (typeof swarmOptions)[number] | typeof only | typeof withRegistryAuth;

export type Inputs = ReturnType<typeof readInputs>;

/** The inputs that must be masked before anything else can go wrong. */
export function secretInputs(environment: Environment): string[] {
  const linesOf = (name: string) => lines.fromInput(getInput(name), name);
  const keyLines = (name: string) => linesOf(name).filter((line) => !line.startsWith('-----'));
  const variables = linesOf('secret-envs').flatMap((line) => environment[line.slice(line.indexOf('=') + 1)] || []);
  return [
    ...variables,
    ...keyLines('ssh-key'),
    ...keyLines('git-ssh-key'),
    ...ownAgeKeys(environment, getInput('sops-age-key') || undefined),
    ...['registry-password', 'github-token', 'git-token'].flatMap(linesOf),
  ];
}

export function readInputs(event: Event, verbs: Named<Declaration>[]) {
  const { command: named } = read([commandOption(verbs)]);
  const fallback = defaultCommand(event);
  const command = named ?? fallback.command;
  const step = read([...frameInputs, baseVersion, ...stepOptions]);
  const { registry = '', registryUsername: username, registryPassword: password } = step;

  // A step may hold inputs that its verb has no flags for, such as those of the frame that names its stack.
  const own = inputsOf(verbs.filter(({ name }) => name === command));
  const options = {
    ...(read([...own, ...inputsOf(verbs)].filter(isFirstOfItsName)) as Given<Common>),
    login: username && password ? { registry, username, password } : undefined,
  };
  return {
    ...step,
    command,
    /** Present if the event chose the command. */
    byDefault: named ? undefined : fallback,
    options,
    diffAgainst: step.diffAgainst ?? (proposesChange(event.name) || step.baseVersion ? 'base' : 'live'),
    comment: step.comment ?? true,
    cache: step.cache ?? true,
    artifact: step.artifact ?? true,
  };
}

function read<O extends Option>(options: O[]): Given<O> {
  const valueOf = (option: O) => {
    const name = inputNameOf(option);
    const given = getInput(name);
    return given ? option.kind.fromInput(given, `input ${name}`) : undefined;
  };
  return gather(options.map((option) => [option, valueOf(option)]));
}
