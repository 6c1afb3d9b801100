import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ImkaError } from '../../input/errors.ts';
import type { Build } from '../../stack/build/builds.ts';
import { runProgram } from '../../system/program.ts';
import { temporaryFolder } from '../../system/temporary.ts';
import { findDocker } from '../connection/docker-command.ts';
import type { Builder } from './builder.ts';

export interface BuildRequest {
  /** For messages. */
  services: string[];
  build: Build;
  tag: string;
  platforms: string[];
  /** Look for newer base images. */
  pull?: boolean;
  onLine(line: string): void;
  signal: AbortSignal;
}

const LINES_KEPT = 200;

/** Leaves the image on the builder, or in its registry if the build is pushed. */
export async function dockerBuild(builder: Builder, request: BuildRequest): Promise<void> {
  const { build, tag } = request;
  if (!builder.hasBuildx) refuseWithoutBuildx(request);
  const secrets = temporaryFolder();
  try {
    const secretFiles = [...build.secrets].map(([id, data], index): [string, string] => {
      const path = join(secrets.path, String(index));
      writeFileSync(path, data, { mode: 0o600 });
      return [id, path];
    });
    const command = builder.hasBuildx
      ? ['buildx', 'build', '--progress=plain', build.isPushed ? '--push' : '--load']
      : ['build', '--force-rm'];
    await run(builder, [...command, ...argumentsOf(request, secretFiles)], request);
    if (build.isPushed && !builder.hasBuildx) await run(builder, ['push', '--', tag], request);
  } finally {
    secrets.remove();
  }
}

function argumentsOf(
  { build: { keys, inputs }, tag, platforms, pull }: BuildRequest,
  secretFiles: [id: string, path: string][],
): string[] {
  const each = (flag: string, values: (string | undefined)[] = []) =>
    values.flatMap((value) => (value === undefined ? [] : `--${flag}=${value}`));
  const pairs = (map: Record<string, string> = {}) => Object.entries(map).map(([name, value]) => `${name}=${value}`);
  // Docker reads these as a line of CSV.
  const quoted = (field: string) => `"${field.replaceAll('"', '""')}"`;
  const secrets = secretFiles.map(([id, path]) => `${quoted(`id=${id}`)},${quoted(`src=${path}`)}`);
  const ssh = Object.entries(keys.ssh ?? {}).map(([id, path]) => (path ? `${id}=${path}` : id));
  return [
    ...each('tag', [tag]),
    ...each('platform', [platforms.join(',')]),
    ...each('file', [keys.dockerfile_inline ? '-' : (inputs.dockerfile ?? keys.dockerfile)]),
    ...each('target', [keys.target]),
    ...each('network', [keys.network]),
    ...each('build-arg', pairs(keys.args)),
    ...each('label', pairs(keys.labels)),
    ...each('build-context', pairs(keys.additional_contexts)),
    ...each('secret', secrets),
    ...each('ssh', ssh),
    ...each('cache-from', keys.cache_from),
    ...each('cache-to', keys.cache_to),
    ...(pull ? ['--pull'] : []),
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

async function run(builder: Builder, args: string[], request: BuildRequest): Promise<void> {
  const { build, services, platforms, signal } = request;
  const said: string[] = [];
  const onLine = (line: string) => {
    if (line.trim() === '') return;
    if (said.push(line) > LINES_KEPT) said.shift();
    request.onLine(line);
  };
  // An attestation holds the time, so that no two builds would give the same image.
  const environment = { ...builder.environment, BUILDX_NO_DEFAULT_ATTESTATIONS: '1' };
  const { dockerfile_inline: input, folder } = build.keys;
  const options = { environment, folder, input, signal, lines: { stdout: onLine, stderr: onLine } };
  const { code } = await runProgram(findDocker(environment), args, options);
  signal.throwIfAborted();
  if (code === 0) return;

  const isForeign = said.some((line) => /exec format error|no match for platform|does not match the/.test(line));
  throw new ImkaError(`${services.join(', ')}: the build failed${failureIn(said)}`, {
    place: build.place,
    hint: isForeign
      ? `name an engine for ${platforms.join(', ')} with --build-host, set up QEMU, or leave such nodes out with build.platforms`
      : "Docker's output is above; nothing was changed",
  });
}

/** The step that failed, and Docker's last word on it. */
export function failureIn(lines: string[]): string {
  const step = lines.map((line) => /^(?: > |Step )(.*?):?$/.exec(line)?.[1]).findLast(Boolean);
  const cause = lines.findLast((line) => /^ERROR: /i.test(line)) ?? lines.at(-1) ?? 'Docker did not say why';
  return `${step ? ` at ${step}` : ''}: ${cause.replace(/^ERROR: (failed to (build|solve): )*/i, '')}`;
}
