import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Environment } from '../../input/environment.ts';
import { ImkaError } from '../../input/errors.ts';
import type { Build } from '../../stack/build/builds.ts';
import { runProgram } from '../../system/program.ts';
import { temporaryFolder } from '../../system/temporary.ts';
import { findDocker } from '../connection/docker-command.ts';
import type { HelperOptions } from '../node/helper.ts';
import type { Builder } from './builder.ts';
import { withLogins } from './logins.ts';

export interface BuildRequest {
  /** For messages. */
  services: string[];
  build: Build;
  tag: string;
  platforms: string[];
  /** Look for newer base images. */
  pull?: boolean;
  /** By name in `additional_contexts`: what another service's image is called on the builder. */
  bases: Map<string, string>;
  login?: HelperOptions['login'];
  onLine(line: string): void;
  signal: AbortSignal;
}

const LINES_KEPT = 200;

/** Leaves the image on the builder, or in its registry if the build is pushed. */
export async function dockerBuild(builder: Builder, request: BuildRequest): Promise<void> {
  const { build, tag, bases, login } = request;
  if (!builder.hasBuildx) refuseWithoutBuildx(request);
  const [secrets, settings] = [temporaryFolder(), temporaryFolder()];
  try {
    const secretFiles = [...build.secrets].map(([id, data], index): [string, string] => {
      const path = join(secrets.path, String(index));
      writeFileSync(path, data, { mode: 0o600 });
      return [id, path];
    });
    const environment = {
      ...withLogins(builder.environment, login, settings.path),
      // An attestation holds the time, so that no two builds would give the same image.
      BUILDX_NO_DEFAULT_ATTESTATIONS: '1',
      ...(bases.size > 0 && { BUILDX_BUILDER: '', DOCKER_BUILDKIT: '1' }),
    };
    await run([...commandFor(builder, request), ...argumentsOf(request, secretFiles)], environment, request);
    if (build.isPushed && !builder.hasBuildx) await run(['push', '--', tag], environment, request);
  } finally {
    secrets.remove();
    settings.remove();
  }
}

function commandFor({ hasBuildx }: Builder, { build, bases }: BuildRequest): string[] {
  if (!hasBuildx) return ['build', '--force-rm'];
  // "docker build" takes the engine's own builder, and no other sees the images that the engine has.
  const verb = bases.size > 0 ? ['build'] : ['buildx', 'build'];
  return [...verb, '--progress=plain', build.isPushed ? '--push' : '--load'];
}

function argumentsOf(
  { build: { keys, inputs }, tag, platforms, pull, bases }: BuildRequest,
  secretFiles: [id: string, path: string][],
): string[] {
  const each = (flag: string, values: (string | undefined)[] = []) =>
    values.flatMap((value) => (value === undefined ? [] : `--${flag}=${value}`));
  const pairs = (map: Record<string, string> = {}) => Object.entries(map).map(([name, value]) => `${name}=${value}`);
  // Docker reads these as a line of CSV.
  const quoted = (field: string) => `"${field.replaceAll('"', '""')}"`;
  const secrets = secretFiles.map(([id, path]) => `${quoted(`id=${id}`)},${quoted(`src=${path}`)}`);
  const ssh = Object.entries(keys.ssh ?? {}).map(([id, path]) => (path ? `${id}=${path}` : id));
  const images = Object.fromEntries([...bases].map(([name, image]) => [name, `docker-image://${image}`]));
  return [
    ...each('tag', [tag]),
    ...each('platform', [platforms.join(',')]),
    ...each('file', [keys.dockerfile_inline ? '-' : (inputs.dockerfile ?? keys.dockerfile)]),
    ...each('target', [keys.target]),
    ...each('network', [keys.network]),
    ...each('build-arg', pairs(keys.args)),
    ...each('label', pairs(keys.labels)),
    ...each('build-context', pairs({ ...keys.additional_contexts, ...images })),
    ...each('secret', secrets),
    ...each('ssh', ssh),
    ...each('cache-from', keys.cache_from),
    ...each('cache-to', keys.cache_to),
    // No registry has another service's image.
    ...(pull && bases.size === 0 ? ['--pull'] : []),
    '--',
    keys.context,
  ];
}

function refuseWithoutBuildx({ build: { keys, inputs, place }, platforms, services }: BuildRequest): void {
  const key = (['secrets', 'ssh', 'additional_contexts', 'cache_to'] as const).find((name) => keys[name]);
  const need =
    (key && `build.${key}`) ??
    (inputs.hasOwnIgnoreFile ? "the Dockerfile's own .dockerignore" : platforms.length > 1 && 'a second platform');
  if (!need) return;
  throw new ImkaError(`${services.join(', ')}: ${need} needs "docker buildx", which is not installed here`, {
    place,
    hint: "install Docker's buildx plugin",
  });
}

async function run(args: string[], environment: Environment, request: BuildRequest): Promise<void> {
  const { build, services, signal } = request;
  const said: string[] = [];
  const onLine = (line: string) => {
    if (line.trim() === '') return;
    if (said.push(line) > LINES_KEPT) said.shift();
    request.onLine(line);
  };
  const { dockerfile_inline: input, folder } = build.keys;
  const options = { environment, folder, input, signal, lines: { stdout: onLine, stderr: onLine } };
  const { code } = await runProgram(findDocker(environment), args, options);
  signal.throwIfAborted();
  if (code === 0) return;

  const message = `${services.join(', ')}: the build failed${failureIn(said)}`;
  throw new ImkaError(message, { place: build.place, hint: hintFor(said.join('\n'), request) });
}

function hintFor(said: string, { platforms }: BuildRequest): string {
  if (/exec format error|no match for platform|does not match the/.test(said))
    return `name an engine for ${platforms.join(', ')} with --build-host, set up QEMU, or leave such nodes out with build.platforms`;
  if (/(cache export|multi-platform build|multiple platforms).* not supported for/i.test(said))
    return 'Docker needs another builder for that: run docker/setup-buildx-action first, or "docker buildx create --use"';
  return "Docker's output is above; nothing was changed";
}

/** The step that failed, and Docker's last word on it. */
export function failureIn(lines: string[]): string {
  const step = lines.map((line) => /^(?: > |Step )(.*?):?$/.exec(line)?.[1]).findLast(Boolean);
  const cause = lines.findLast((line) => /^ERROR: /i.test(line)) ?? lines.at(-1) ?? 'Docker did not say why';
  return `${step ? ` at ${step}` : ''}: ${cause.replace(/^ERROR: (failed to (build|solve): )*/i, '')}`;
}
