import { delimiter, extname, join, resolve } from 'node:path';
import type { Frame } from '../../frame/frame.ts';
import type { Environment } from '../../input/environment.ts';
import type { Report } from '../../input/errors.ts';
import type { FrameOptions } from '../options.ts';

// No message here quotes a variable's value: it may come from the environment, and the comment must not show that.

/** Reports what would make `docker compose` read other files, or use other volumes, than imka does. */
export function checkComposeSettings(
  { frame, stack }: { frame: Frame; stack: string },
  options: FrameOptions,
  environment: Environment,
  report: Report,
): void {
  const warn = (message: string, hint: string) =>
    report({ rule: 'compose-setting', message, place: { file: frame.address }, hint });
  const { COMPOSE_PROJECT_NAME: project, COMPOSE_FILE: files, COMPOSE_PATH_SEPARATOR: separator } = environment;
  if (project && project !== stack) {
    const message =
      "COMPOSE_PROJECT_NAME does not name the stack, and volumes and networks start with the stack's name";
    warn(message, 'to find the data that Compose has on a node, name the stack after the project');
  }
  if (environment.COMPOSE_ENV_FILES && !options.envFiles?.length) {
    warn('COMPOSE_ENV_FILES is ignored', 'name each of its files with --env-file');
  }
  if (isOn(environment.COMPOSE_CONVERT_WINDOWS_PATHS)) {
    warn('COMPOSE_CONVERT_WINDOWS_PATHS is ignored', 'write the paths of bind mounts as the nodes spell them');
  }
  if (frame.kind !== 'compose') return;

  if (isOn(environment.COMPOSE_DISABLE_ENV_FILE) && frame.files.kindOf(join(frame.folder, '.env'))) {
    warn('COMPOSE_DISABLE_ENV_FILE is ignored, so .env is read', 'rename or remove .env');
  }
  const loaded = frame.templates.map(({ path }) => path);
  const isLoaded = (file: string) => loaded.includes(resolve(frame.folder, file)) || loaded.includes(resolve(file));
  if (files && !files.split(separator || delimiter).every(isLoaded)) {
    warn('COMPOSE_FILE is ignored, and names a file that is not read', 'add each further file with --compose-file');
  }
  const override = files || loaded.length > 1 ? undefined : overrideFileOf(frame);
  if (override) {
    const name = frame.files.nameOf(override);
    warn(`${name} is not read, though docker compose would merge it in`, `if it belongs, pass --compose-file ${name}`);
  }
}

function isOn(value = ''): boolean {
  return /^(1|true)$/i.test(value);
}

function overrideFileOf({ templates: [main], files }: Frame): string | undefined {
  if (!main || !/(^|[/\\])(docker-)?compose\.ya?ml$/.test(main.path)) return undefined;
  const stem = main.path.slice(0, -extname(main.path).length);
  return [`${stem}.override.yml`, `${stem}.override.yaml`].find((path) => files.kindOf(path));
}
