// Converts every case in a folder and has Docker judge the result. Nothing is deployed.
//
//   npx tsx scripts/compose-cases.ts FOLDER [--findings]
//
// A case is a folder that holds compose.yml, and optionally .env and env.json (the variables to run it with).
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { parse } from 'yaml';
import { formatStackFile, loadCompose, parseEnvFile, type StackFile } from '../src/compose/index.ts';
import { FrameFiles } from '../src/frame/files.ts';
import { formatPlace, ImkaError, type Finding } from '../src/input/errors.ts';
import { isObject, type Json, type JsonObject } from '../src/input/json.ts';

type Environment = Record<string, string>;
type Outcome = 'same as docker stack' | 'same as docker-compose' | 'accepted' | 'refused' | 'WRONG';

function convert(path: string, given: Environment) {
  const folder = dirname(path);
  const reader = new FrameFiles(folder);
  const dotEnv = join(folder, '.env');
  const environment = { ...(existsSync(dotEnv) ? parseEnvFile(reader.readSource(dotEnv), given) : {}), ...given };
  const findings: Finding[] = [];
  const { file } = loadCompose({
    files: [{ text: reader.readSource(path), folder, rendered: false }],
    merge: 'compose',
    reader,
    environment,
    profiles: ['*'],
    report: (finding) => findings.push(finding),
  });
  return { file, findings, environment };
}

/** Stands in for the step that turns inline content into files. */
function withFiles(file: StackFile): StackFile {
  const copy = structuredClone(file);
  for (const entry of [...Object.values(copy.configs ?? {}), ...Object.values(copy.secrets ?? {})]) {
    if (entry.content === undefined && entry.environment === undefined) continue;
    Object.assign(entry, { file: '/dev/null', content: undefined, environment: undefined });
  }
  return copy;
}

function run([program = '', ...args]: string[], cwd: string, environment: Environment, input?: string) {
  const result = spawnSync(program, args, { cwd, input, env: { PATH: process.env.PATH, ...environment } });
  if (result.error) throw result.error;
  const data = result.status === 0 ? (parse(String(result.stdout), { version: '1.1' }) as JsonObject) : undefined;
  return { data, complaint: String(result.stderr).trim() };
}

const map = (data: Json | undefined): JsonObject => (isObject(data) ? data : {});
const list = (data: Json | undefined): Json[] => (Array.isArray(data) ? data : []);
const setOf = (items: unknown[]) => [...new Set(items.map(String))].sort();
const valued = (data: Json | undefined) => Object.entries(map(data)).filter(([, value]) => value !== null);

/** The keys that `docker stack config` prints and `docker stack deploy` then does not use as they stand. */
const UNUSED = /^(x-.*|build|container_name|depends_on|devices|env_file|expose|links|privileged|restart|security_opt)$/;

function asStackSeesIt(service: JsonObject): JsonObject {
  const deploy = { ...map(service.deploy) };
  if (typeof service.restart === 'string' && !deploy.restart_policy) {
    const [policy = '', attempts] = service.restart.split(':');
    const condition = { always: 'any', 'unless-stopped': 'any', no: 'none' }[policy] ?? policy;
    deploy.restart_policy = attempts ? { condition, max_attempts: Number(attempts) } : { condition };
  }
  return {
    ...Object.fromEntries(Object.entries(service).filter(([key]) => !UNUSED.test(key))),
    // Docker leaves an empty `bind` where it drops `selinux`.
    volumes: list(service.volumes).map((mount) => ({ bind: {}, ...map(mount) })),
    deploy,
    environment: Object.fromEntries(valued(service.environment)),
    ports: list(service.ports).map((port) => ({ mode: 'ingress', protocol: 'tcp', ...map(port) })),
  };
}

function asComposeSeesIt(service: JsonObject): JsonObject {
  const { image, command, environment, ports, volumes } = service;
  const words = typeof command === 'string' ? run(PYTHON_SPLIT, '.', {}, command).data : command;
  const port = (item: Json) => {
    const short = isObject(item) ? `${item.published ?? ''}:${item.target}/${item.protocol ?? 'tcp'}` : String(item);
    const [mapping = '', protocol = 'tcp'] = short.split('/');
    const [target, published = ''] = mapping.split(':').reverse();
    const [first, last] = published.split('-').map(Number);
    const range = first && last ? Array.from({ length: last - first + 1 }, (_, index) => first + index) : [published];
    return range.map((one) => `${one}:${target}/${protocol}`);
  };
  const mount = (item: Json) => {
    const parts = isObject(item) ? [item.source, item.target, item.read_only ? 'ro' : ''] : String(item).split(':');
    const [source = '', target, mode = ''] = (parts.length === 1 ? ['', ...parts] : parts).map(
      (part) => `${part ?? ''}`,
    );
    return `${source}:${target}${/\bro\b/.test(mode) ? ':ro' : ''}`.replace(/\/(?=:|$)/g, '');
  };
  return {
    image,
    command: words,
    environment: Object.fromEntries(valued(environment).map(([key, value]) => [key, String(value)])),
    ports: setOf(list(ports).flatMap(port)),
    volumes: setOf(list(volumes).flatMap((item) => (map(item).type === 'tmpfs' ? [] : mount(item)))),
  };
}

const PYTHON_SPLIT = ['python3', '-c', 'import json, shlex, sys; print(json.dumps(shlex.split(sys.stdin.read())))'];

/** Compose's output keeps `$$`, and leaves `volumes_from` to be resolved when it runs. */
function resolveLegacy(theirs: JsonObject, ours: JsonObject): JsonObject {
  const resolved = JSON.parse(JSON.stringify(theirs).replaceAll('$$', '$')) as JsonObject;
  const services = map(resolved.services);
  const inherited = (service: JsonObject): Json[] => [
    ...list(service.volumes_from).flatMap((from) => inherited(map(services[String(from).split(':')[1] ?? '']))),
    ...list(service.volumes),
  ];
  const withInherited = Object.entries(services).map(([name, service]) => {
    const mounts = list(map(map(ours.services)[name]).volumes).map(map);
    // A shared anonymous volume gets a name from us.
    const named = (item: Json) => mounts.find((mount) => mount.type === 'volume' && mount.target === item) ?? item;
    return [name, { ...map(service), volumes: inherited(map(service)).map(named) }];
  });
  return { services: Object.fromEntries(withInherited) };
}

function differences(theirs: JsonObject, ours: JsonObject, view: (service: JsonObject) => JsonObject): string[] {
  const keysOf = (a: JsonObject, b: JsonObject) => setOf([...Object.keys(a), ...Object.keys(b)]);
  const renamed = Object.entries(map(theirs.services)).map(([name, service]) => [name.replaceAll('.', '-'), service]);
  const [before, after] = [Object.fromEntries(renamed) as JsonObject, map(ours.services)];
  return keysOf(before, after).flatMap((name) => {
    const [a, b] = [view(map(before[name])), view(map(after[name]))];
    return keysOf(a, b)
      .filter((key) => !isDeepStrictEqual(a[key], b[key]))
      .map((key) => `${name}.${key}: ${JSON.stringify(a[key])} became ${JSON.stringify(b[key])}`);
  });
}

function judge(path: string, showFindings: boolean): [Outcome, string[]] {
  const folder = dirname(path);
  const variables = join(folder, 'env.json');
  const given = existsSync(variables) ? (JSON.parse(readFileSync(variables, 'utf8')) as Environment) : {};
  const { file, findings, environment } = convert(path, { HOME: '/home/user', ...given });
  const notes = findings
    .filter(({ rule }) => showFindings || rule === 'swarm-refuses' || rule === 'unknown-key')
    .map(({ rule, message, place }) => `${place ? formatPlace(place) : ''}: ${message} [${rule}]`);
  const verdict = (same: Outcome, found: string[]): [Outcome, string[]] => [
    found.length ? 'WRONG' : same,
    [...found, ...notes],
  ];

  const ours = run(['docker', 'stack', 'config', '-c', '-'], folder, {}, formatStackFile(withFiles(file)));
  if (!ours.data) return ['WRONG', [ours.complaint]];
  const stack = run(['docker', 'stack', 'config', '-c', path], folder, environment).data;
  if (stack) return verdict('same as docker stack', differences(stack, ours.data, asStackSeesIt));
  const legacy = run(['docker-compose', '-f', path, 'config'], folder, environment).data;
  if (!legacy) return ['accepted', notes];
  return verdict('same as docker-compose', differences(resolveLegacy(legacy, ours.data), ours.data, asComposeSeesIt));
}

function judgeOrRefuse(path: string, showFindings: boolean): [Outcome, string[]] {
  try {
    return judge(path, showFindings);
  } catch (error) {
    if (!(error instanceof ImkaError)) throw error;
    return ['refused', [`${error.place ? formatPlace(error.place) : ''}: ${error.message}`, error.hint ?? '']];
  }
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { findings: { type: 'boolean' } } });
const root = resolve(positionals[0] ?? '.');
const cases = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter(
  (path) => basename(path) === 'compose.yml',
);
const counts = new Map<Outcome, number>();
for (const path of cases.sort().map((name) => join(root, name))) {
  const [outcome, notes] = judgeOrRefuse(path, values.findings === true);
  counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  console.log([`${relative(root, dirname(path)) || '.'}: ${outcome}`, ...notes].join('\n    '));
}
console.log(`\n${cases.length} cases: ${[...counts].map(([outcome, count]) => `${count} ${outcome}`).join(', ')}`);
process.exitCode = counts.has('WRONG') || cases.length === 0 ? 1 : 0;
