import { Help, type Command, type Option } from 'commander';

export const shells = ['bash', 'zsh', 'fish'] as const;

export type Shell = (typeof shells)[number];

interface VerbWords {
  name: string;
  summary: string;
  options: Option[];
  /** What its first argument may be, if that is one of a few words. */
  choices: string[];
}

/** A script that completes the verbs, their flags, and the flags' choices. Anything else completes as a file. */
export function completionScript(shell: Shell, program: Command): string {
  const help = new Help();
  const commands = help.visibleCommands(program);
  const verbs = commands.map((command) => {
    const inner = command.name() === 'help' ? commands : command.commands;
    const options = [command, ...command.commands].flatMap((verb) => help.visibleOptions(verb));
    return {
      name: command.name(),
      summary: command.description() || inner.map((verb) => verb.name()).join(', '),
      // The scripts look at the first word only, so verbs that share it share their flags.
      options: [...new Map(options.map((option) => [option.flags, option])).values()],
      choices: command.registeredArguments[0]?.argChoices ?? inner.map((verb) => verb.name()),
    };
  });
  return `${{ bash, zsh, fish }[shell](verbs).join('\n')}\n`;
}

function spellingsOf({ short, long }: Option): string[] {
  return [short, long].filter((spelling) => spelling !== undefined);
}

function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function bash(verbs: VerbWords[]): string[] {
  const offer = (pattern: string, words: string[]) => `    ${pattern}) words=${quoted(words.join(' '))} ;;`;
  const cases = verbs.flatMap(({ name, options, choices }) => [
    ...options.flatMap((option) =>
      option.argChoices
        ? [
            offer(
              spellingsOf(option)
                .map((flag) => `${name},${flag},*`)
                .join('|'),
              option.argChoices,
            ),
          ]
        : [],
    ),
    offer(
      `${name},*,-*`,
      options.flatMap(({ long }) => long ?? []),
    ),
    ...(choices.length ? [offer(`${name},${name},*`, choices)] : []),
  ]);
  return [
    '_imka() {',
    '  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} verb= words=',
    '  COMPREPLY=()',
    '  [[ " ${COMP_WORDS[*]:0:COMP_CWORD} " == *" -- "* ]] && return',
    '  ((COMP_CWORD > 1)) && verb=${COMP_WORDS[1]}',
    '  case $verb,$previous,$word in',
    offer(',*,-*', ['--help', '--version']),
    offer(
      ',*',
      verbs.map(({ name }) => name),
    ),
    ...cases,
    '  esac',
    '  COMPREPLY=($(compgen -W "$words" -- "$word"))',
    '}',
    'complete -o default -F _imka imka',
  ];
}

function zsh(verbs: VerbWords[]): string[] {
  const specsOf = (option: Option) => {
    const meaning = option.description.replace(/[[\]:\\]/g, '\\$&');
    const value = option.argChoices ? `:value:(${option.argChoices.join(' ')})` : ':value:_files';
    return spellingsOf(option).map((flag) => `*${flag}[${meaning}]${option.required ? value : ''}`);
  };
  const cases = verbs.map(({ name, options, choices }) => {
    const specs = [...options.flatMap(specsOf), choices.length ? `1:word:(${choices.join(' ')})` : '*:file:_files'];
    return `    ${name}) _arguments -S ${specs.map(quoted).join(' ')} ;;`;
  });
  return [
    '#compdef imka',
    '_imka() {',
    '  if ((CURRENT == 2)); then',
    `    local -a verbs=(${verbs.map(({ name, summary }) => quoted(`${name}:${summary}`)).join(' ')})`,
    '    _describe verb verbs',
    '    return',
    '  fi',
    '  shift words',
    '  ((CURRENT--))',
    '  case $words[1] in',
    ...cases,
    '  esac',
    '}',
    // From a folder in fpath the file is run as the function; with `source` it has to register it.
    'if [[ $funcstack[1] == _imka ]]; then _imka "$@"; else compdef _imka imka; fi',
  ];
}

function fish(verbs: VerbWords[]): string[] {
  const lines = verbs.flatMap(({ name, summary, options, choices }) => {
    const inVerb = `complete -c imka -n '__imka_verb ${name}'`;
    const flags = options.map(({ short, long, required, argChoices, description }) => {
      const value = argChoices ? `-x -a ${quoted(argChoices.join(' '))}` : required && '-r';
      const parts = [inVerb, short && `-s ${short.slice(1)}`, long && `-l ${long.slice(2)}`, value];
      return [...parts, `-d ${quoted(description)}`].filter(Boolean).join(' ');
    });
    return [
      `complete -c imka -n __imka_verb -f -a ${name} -d ${quoted(summary)}`,
      ...flags,
      ...(choices.length ? [`${inVerb} -f -a ${quoted(choices.join(' '))}`] : []),
    ];
  });
  return [
    'function __imka_verb',
    '  set -l words (commandline -opc)',
    '  test "$words[2]" = "$argv[1]"',
    'end',
    ...lines,
  ];
}
