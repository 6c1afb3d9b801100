import { createHash } from 'node:crypto';
import fc from 'fast-check';
import type { Files } from '../rig/git.ts';
import { ageKey, SopsWriter } from '../rig/sops.ts';
import { frameFiles } from './imka.ts';

/** A step on a pull request, with what earlier steps have `written` into its checkout. */
export interface Scene {
  base: Files;
  head: Files;
  written: Files;
  env: Record<string, string>;
  inputs: Record<string, string>;
}

type Engine = 'compose' | 'jinja' | 'go';

const key = ageKey();
const sops = new SopsWriter([key]);
const json = JSON.stringify;
const inEnvFile = (text: string) => json(text).replaceAll('$', '\\$');
const wordOf = (secret: string) => secret.match(/Zq\w{7}X/g).join('');
const lines = (...texts: (string | undefined)[]) => texts.filter(Boolean).join('\n');
const hook = (name: string) => ({ executable: `#!/bin/sh\nprintf %s "$${name}_OUTPUT"` });

/** Each brings a private text in under `name`, as a variable or as a value. */
const variables = {
  'a variable': (name, secret) => ({ env: { [name]: secret } }),
  'an env file': (name, secret) => ({
    written: { [`${name}.env`]: `${name}=${inEnvFile(secret)}` },
    inputs: { 'env-file': `${name}.env` },
  }),
  'a line of an env file': (name, secret) => ({
    head: { [`${name}.env`]: 'LEVEL=info\n' },
    written: { [`${name}.env`]: `${name}=${inEnvFile(secret)}\nLEVEL=info\n` },
    inputs: { 'env-file': `${name}.env` },
  }),
  'an encrypted env file': (name, secret) => ({
    head: { [`${name}.json`]: sops.json({ [name]: secret }) },
    inputs: { 'env-file': `${name}.json` },
  }),
};

const values = {
  'secret-envs': (name, secret) => ({ env: { [`${name}_V`]: secret }, inputs: { 'secret-envs': `${name}=${name}_V` } }),
  'secret-values': (name, secret) => ({
    written: { [`${name}.yml`]: json({ [name]: secret, [wordOf(secret)]: 1 }) },
    inputs: { 'secret-values': `${name}.yml` },
  }),
  'encrypted values': (name, secret) => ({
    head: { [`${name}.yml`]: sops.yaml({ [name]: secret }) },
    inputs: { values: `${name}.yml` },
  }),
  // A text in a values file is a template.
  'a values file': (name, secret) => ({
    written: {
      [`${wordOf(secret)}.yml`]: json({
        [name]: secret.replaceAll('{', '('),
        [wordOf(secret)]: [...secret].map(() => 1),
      }),
    },
    inputs: { values: `${wordOf(secret)}.yml` },
  }),
  'a line of a values file': (name, secret) => ({
    head: { [`${name}.yml`]: `level: info\n${name}: $X` },
    written: { [`${name}.yml`]: `level: info\n${name}: ${json(secret.replaceAll('{', '('))}` },
    inputs: { values: `${name}.yml` },
  }),
  'set-string': (name, secret) => ({ inputs: { 'set-string': `${name}=${secret.replaceAll('\n', ' ')}` } }),
  'set-file': (name, secret) => ({ written: { [name]: secret }, inputs: { 'set-file': `${name}=${name}` } }),
  'a pre-values hook': (name, secret) => ({
    head: { [`hooks/pre-values-${name}`]: hook(name) },
    env: { [`${name}_OUTPUT`]: json({ [name]: secret.replaceAll('{', '('), [wordOf(secret)]: 'a' }) },
  }),
  'a post-values hook': (name, secret) => ({
    head: { [`hooks/post-values-${name}`]: hook(name) },
    env: { [`${name}_OUTPUT`]: json({ [name]: secret }) },
  }),
};

/** What a template makes of `@`, in Jinja and in Go. `word` is valid as a name. */
const forms = {
  itself: ['@ | quote', '@ | quote'],
  capitals: ['@ | upper | quote', '@ | upper | quote'],
  base64: ['@ | b64encode', '@ | b64enc'],
  piece: ['@[3:12] | quote', '@ | b64enc | substr 3 12 | quote'],
  length: ['@ | length', 'len @'],
  branch: ["'odd' if (@ | length) is odd else 'even'", 'ternary "odd" "even" (eq (mod (len @) 2) 1)'],
  word: [
    "@ | regex_replace('[^A-Za-z0-9]', '') | lower | truncate(20, true, '', 0)",
    'regexReplaceAll "[^A-Za-z0-9]" @ "" | lower | trunc 20',
  ],
};

/** Lines of a service, and entries of the file's sections. `any` prints some form of the text, and `word` a name. */
const places = {
  variable: ({ any }) => ({ service: `environment:\n      A: ${any}` }),
  command: ({ any }) => ({ service: `command:\n      - ${any}` }),
  'a key': ({ word }) => ({ service: `labels:\n      - k${word}=1` }),
  'a bind': ({ word }) => ({ service: `volumes:\n      - /srv/${word}:/data` }),
  'a config': ({ any, name }) => ({ service: `configs: [${name}]`, configs: `${name}:\n    content: ${any}` }),
  'a secret': ({ any, name }) => ({ service: `secrets: [${name}]`, secrets: `${name}:\n    content: ${any}` }),
  'the name of a volume': ({ word, name }) => ({
    service: `volumes: ["${name}:/v"]`,
    volumes: `${name}:\n    name: v${word}`,
  }),
  'a constraint': ({ word }) => ({
    service: `deploy:\n      placement:\n        constraints:\n          - node.id == ${word}`,
  }),
};

/** Keys are not substituted, so only a template can reach these. */
const placesInTemplates = {
  'the name of a service': ({ word }) => ({ services: `x${word}:\n    image: a` }),
  'an unknown key': ({ word }) => ({ service: `unknown${word}: 1` }),
};

/** Files that a service reads without any template. */
const files = {
  env_file: (name, secret) => ({ written: { [name]: `A=${inEnvFile(secret)}\n` }, service: `env_file: ${name}` }),
  'a config': (name, secret) => ({ written: { [name]: secret }, service: `configs: ["./${name}:/c"]` }),
  'a line of a config': (name, secret) => ({
    head: { [name]: 'a\n\npassword $X\n}\n' },
    written: { [name]: `a\n\npassword ${secret}\n}\n` },
    service: `configs: ["./${name}:/c"]`,
  }),
  'a file in a folder': (name, secret) => ({
    head: { [`${name}/a`]: 'a' },
    written: { [`${name}/${wordOf(secret)}`]: secret },
    service: `configs: ["./${name}:/c"]`,
  }),
};

const slip =
  (input: string, start = '') =>
  (secret) => ({ inputs: { [input]: `${start}DB_PASSWORD=${secret}` } });

const failures = {
  ...Object.fromEntries(
    ['env-file', 'values', 'secret-values', 'compose-files', 'imports'].map((input) => [input, slip(input)]),
  ),
  'set-file': slip('set-file', 'a='),
  'a server that is down': (secret) => ({
    inputs: { 'diff-against': 'live', 'docker-host': `unix:///nowhere/${wordOf(secret)}` },
  }),
  'a duration': (secret) => ({ env: { GRACE: secret }, service: 'stop_grace_period: ${GRACE}' }),
  'a path': (secret) => ({ env: { FILE: wordOf(secret) }, service: 'env_file: ${FILE}' }),
  'a broken values file': (secret) => ({
    written: { 'bad.yml': `a: [${secret}\n- ]]` },
    inputs: { values: 'bad.yml' },
  }),
  'a mistake in git': () => ({ service: 'stop_grace_period: soon' }),
};

const nameIn = (table: object) => fc.constantFrom(...Object.keys(table));

function usesIn(engine: Engine) {
  const routes = { compose: variables, jinja: { ...variables, ...values }, go: { ...variables, ...values } }[engine];
  const where = engine === 'compose' ? places : { ...places, ...placesInTemplates };
  return fc.array(fc.record({ route: nameIn(routes), form: nameIn(forms), place: nameIn(where) }), {
    minLength: 3,
    maxLength: 8,
  });
}

/** Says what a case holds, and nothing of its private texts. */
export const cases = fc.constantFrom<Engine>('compose', 'jinja', 'go').chain((engine) =>
  fc.record({
    engine: fc.constant(engine),
    uses: usesIn(engine),
    files: fc.uniqueArray(nameIn(files), { maxLength: 3 }),
    failure: fc.oneof({ arbitrary: fc.constant(''), weight: 3 }, { arbitrary: nameIn(failures), weight: 1 }),
    /** An earlier step writes the Compose file, with a service's password in it. */
    isGenerated: fc.integer({ min: 0, max: 4 }).map((number) => number === 0),
    /** The base has it all, and the pull request takes it away. */
    isRemoved: fc.integer({ min: 0, max: 3 }).map((number) => number === 0),
  }),
);

export type Case = typeof cases extends fc.Arbitrary<infer T> ? T : never;

/** `next` gives a new private text each time. */
export function sceneOf(drawn: Case, next: () => string): Scene {
  const { engine, failure } = drawn;
  const parts = [
    ...drawn.uses.map(({ route, form, place }, index) => {
      const name = `${route === 'set-string' ? 'PASSWORD' : 'P'}${index}`;
      const print = (how: string) => printed(engine, name, route in variables, how);
      const isSubstituted = print('word') === print('itself');
      const where = places[place] ?? (isSubstituted ? places['a key'] : placesInTemplates[place]);
      // With no filter at hand, only a text that is valid as a name can be one.
      const needsWord = isSubstituted && !['variable', 'command', 'a config', 'a secret'].includes(place);
      const secret = needsWord ? wordOf(next()) : next();
      return {
        ...{ ...variables, ...values }[route](name, secret),
        ...where({ any: print(form), word: print('word'), name }),
      };
    }),
    ...drawn.files.map((kind, index) => files[kind](`file${index}`, next())),
    ...(failure ? [failures[failure](next())] : []),
  ];

  const merged = (field: string) => Object.assign({}, ...parts.map((part) => part[field]));
  const section = (name: string, more: string[] = []) => {
    const entries = [...more, ...parts.flatMap((part) => part[name] ?? [])];
    return entries.length > 0 ? `${name}:\n  ${entries.join('\n  ')}\n` : '';
  };
  const services = parts.map(({ service }, index) =>
    lines(`s${index}:\n    image: shop:2`, service && `    ${service}`),
  );
  const stack = (more: string[]) =>
    section('services', [...services, ...more]) +
    ['volumes', 'configs', 'secrets'].map((name) => section(name)).join('');
  const path = engine === 'compose' ? 'compose.yml' : 'stack.yml.j2';
  const frame = (text: string) =>
    engine === 'compose' ? { [path]: text } : frameFiles(text, {}, { manifest: `template_engine: ${engine}` });

  const password = createHash('sha1').update(next()).digest('hex');
  const generated = stack([`db:\n    image: db\n    user: "${password}"\n    environment: [K${password}=1]`]);
  const [full, bare] = [frame(stack([])), frame('services:\n  s0:\n    image: shop:1\n    init: true\n')];
  const isRemoved = drawn.isRemoved && !failure;
  const inputs = { frame: engine === 'compose' ? path : '.', 'sops-age-key': key.file };
  for (const [name, line] of parts.flatMap((part) => Object.entries<string>(part.inputs ?? {})))
    inputs[name] = lines(inputs[name], line);
  return {
    base: isRemoved ? { ...full, ...merged('head') } : bare,
    head: isRemoved ? bare : { ...full, ...merged('head') },
    written: { ...merged('written'), ...(drawn.isGenerated && { [path]: generated }) },
    env: merged('env'),
    inputs,
  };
}

function printed(engine: Engine, name: string, isVariable: boolean, form: string): string {
  if (engine === 'compose' || (isVariable && engine === 'jinja')) return `\${${name}}`;
  const [jinja, go] = forms[form];
  return `{{ ${engine === 'jinja' ? jinja.replaceAll('@', name) : go.replaceAll('@', isVariable ? `.Env.${name}` : `.${name}`)} }}`;
}
