import { ImkaError } from '../input/errors.ts';
import { lockTimeout, timeout, withRegistryAuth } from '../options/deploy.ts';
import { names, onOff, text } from '../options/kinds.ts';
import { nodeOptions } from '../options/nodes.ts';
import { defineOption } from '../options/option.ts';
import { output } from '../options/output.ts';
import { swarmOptions } from '../options/swarm.ts';
import { printBackup, printRestore, printVolumes } from '../report/volumes.ts';
import { defineArgument } from './argument.ts';
import { stack } from './arguments.ts';
import { defineVerb } from './verb.ts';

const volumes = defineArgument({
  usage: '[volumes...]',
  fromWords: (volumeNames) => ({ volumeNames }),
  inputs: [
    defineOption({
      key: 'volumeNames',
      kind: names,
      inputHelp: 'The volumes for `volume backup` and `volume restore`, one a line, by default all.',
    }),
  ],
  fromInputs: ({ volumeNames = [] }) => ({ volumeNames }),
});

const backupOptions = [
  defineOption({
    key: 'to',
    flag: '--to <file>',
    kind: text,
    help: 'where to write the backup; - is standard output',
    inputHelp: 'The file that `volume backup` writes. It is never put into the artifact.',
  }),
  defineOption({
    key: 'live',
    flag: '--live',
    kind: onOff,
    help: 'stop no service for the backup, which is unsafe for a database',
  }),
  defineOption({
    key: 'encryptTo',
    flag: '--encrypt-to <recipient>',
    kind: names,
    help: 'a public age key to encrypt the backup for',
  }),
];

const restoreOptions = [
  defineOption({
    key: 'from',
    flag: '--from <file>',
    kind: text,
    help: 'the backup; - is standard input',
    inputHelp: 'The backup that `volume restore` reads. `sops-age-key` opens an encrypted one.',
  }),
  defineOption({ key: 'replace', flag: '--replace', kind: onOff, help: 'restore into volumes that hold files' }),
];

const common = [withRegistryAuth, ...swarmOptions, ...nodeOptions, output];

export const volumeList = defineVerb({
  summary: "list the stack's volumes on every node",
  arguments: [stack],
  options: common,
  run: async (options, context) => (await import('../operate/volumes/list.ts')).listVolumes(options, context),
  report: printVolumes,
});

export const volumeBackup = defineVerb({
  summary: "write the stack's volumes into one file",
  arguments: [stack, volumes],
  options: [...backupOptions, timeout, lockTimeout, ...common],
  async run(options, context) {
    const { stdout } = context.streams;
    const to = requireFile(options.to, 'to', context.inWorkflow, stdout);
    return (await import('../operate/volumes/backup.ts')).backUp({ ...options, to }, context, stdout);
  },
  report: printBackup,
});

export const volumeRestore = defineVerb({
  summary: 'fill the volumes from a backup, and wait until their services run',
  arguments: [stack, volumes],
  options: [...restoreOptions, timeout, lockTimeout, ...common],
  async run(options, context) {
    const { stdin } = context.streams;
    const from = requireFile(options.from, 'from', context.inWorkflow, stdin);
    return (await import('../operate/volumes/restore.ts')).restoreVolumes({ ...options, from }, context, stdin);
  },
  report: printRestore,
});

/** A backup belongs neither on a terminal nor in a workflow's log. */
function requireFile(
  file: string | undefined,
  name: string,
  inWorkflow: boolean,
  stream?: { isTTY?: boolean },
): string {
  const option = inWorkflow ? `the input "${name}"` : `--${name}`;
  if (!file) throw new ImkaError(`${option} is missing`, { hint: "name the backup's file, such as shop.tar" });
  if (file !== '-' || !(inWorkflow || stream?.isTTY)) return file;
  throw new ImkaError(`${option} is "-", but there is no pipe for the backup`, { hint: 'name a file' });
}
