import { dirname, join, relative, resolve } from 'node:path';
import {
  rebaseBuilds,
  rewriteCompose,
  volumesToDeclare,
  type Conversion,
  type FileReference,
} from '../../compose/index.ts';
import type { Context } from '../../context/context.ts';
import { FrameFiles } from '../../frame/files.ts';
import { frameFromCompose, type FrameContents } from '../../frame/starter.ts';
import { isWithin } from '../../frame/workspace.ts';
import { ImkaError, type Finding, type Place } from '../../input/errors.ts';
import { sameJson, type Json } from '../../input/json.ts';
import { override } from '../../input/override.ts';
import { decodeSource, readSource } from '../../input/read.ts';
import { withDeployment } from '../deployment.ts';
import { renderStack, type Rendering } from '../rendering.ts';

export interface ComposeProject {
  /** The frame's name and folder. */
  name: string;
  folder: string;
  from: string;
  convertBinds?: boolean;
  dropLoopbackPorts?: boolean;
}

class RecordedFiles extends FrameFiles {
  readonly read = new Map<string, Buffer>();

  constructor(private readonly edited = new Map<string, Buffer>()) {
    super(process.cwd());
  }

  override readBytes(path: string, from?: Place): Buffer {
    const bytes = this.edited.get(path) ?? super.readBytes(path, from);
    this.read.set(path, bytes);
    return bytes;
  }
}

/** Renders the Compose file once, to learn what else it reads. That comes along. */
export async function frameFromProject(project: ComposeProject, context: Context): Promise<FrameContents> {
  const { name, from, folder } = project;
  const [main, home] = [resolve(from), dirname(resolve(from))];
  const source = readSource(from);
  const { files, edited } = (await convertWithoutPorts(project, context)) ?? (await convert(project, context));

  const text = edited.get(main);
  const contents = frameFromCompose(name, text ? decodeSource(text, from) : source);
  files.read.delete(main);
  if (files.read.has(join(home, '.env'))) {
    const hint = `pass --env-file ${join(folder, '.env')}, or move its variables to values.yml`;
    context.reporter.warn({ rule: 'env-file', message: 'a frame does not read .env by itself', hint });
  }
  for (const [path, bytes] of home === resolve(folder) ? [] : files.read) {
    if (!isWithin(home, path)) {
      const message = `"${files.nameOf(path)}" is outside the Compose file's folder, so it cannot be copied into the frame`;
      throw new ImkaError(message, { hint: `make the frame in place: imka init ${dirname(from)} --from ${from}` });
    }
    contents.set(relative(home, path), edited.get(path) ?? bytes);
  }
  return contents;
}

async function convert(project: ComposeProject, context: Context) {
  const files = new RecordedFiles();
  const rendering = await render(project, files, context);
  const edited = await editedFiles(project, rendering, files, context);
  keepBuilds(project, rendering, files, edited);
  return { files, edited };
}

/** The Compose files are copied into the frame, and the contexts of their builds stay where they are. */
function keepBuilds(
  { from, folder }: ComposeProject,
  { compose }: Rendering,
  files: RecordedFiles,
  edited: Map<string, Buffer>,
): void {
  const names = [...compose.builds.keys()].map((name) => compose.placeOf(['services', name, 'build', 'context'])?.file);
  for (const [path, bytes] of files.read) {
    const [name, copy] = [files.nameOf(path), resolve(folder, relative(dirname(from), path))];
    if (copy === path || !names.includes(name)) continue;
    const text = rebaseBuilds(decodeSource(edited.get(path) ?? bytes, name).text, dirname(path), dirname(copy));
    if (text === undefined) {
      throw new ImkaError('its builds cannot be pointed at the project, since it is not strictly YAML', {
        place: { file: name },
        hint: `make the frame in place: imka init ${dirname(from)} --from ${from}`,
      });
    }
    edited.set(path, Buffer.from(text));
  }
}

/** Nothing if that fails: a loopback port that cannot be taken out of its file stays there, and is reported. */
async function convertWithoutPorts(project: ComposeProject, context: Context) {
  const findings: Finding[] = [];
  const reporter = override(context.reporter, { warn: (finding) => void findings.push(finding) });
  try {
    const converted = await convert({ ...project, dropLoopbackPorts: true }, { ...context, reporter });
    for (const finding of findings) context.reporter.warn(finding);
    return converted;
  } catch (error) {
    if (error instanceof ImkaError) return undefined;
    throw error;
  }
}

function render(project: ComposeProject, files: FrameFiles, context: Context): Promise<Rendering> {
  const { from, name, convertBinds, dropLoopbackPorts } = project;
  const options = { frame: from, deployment: name, profiles: ['*'], convertBinds, dropLoopbackPorts, target: {} };
  return withDeployment(options, context, {}, (deployment) =>
    renderStack({ ...deployment, frame: { ...deployment.frame, files } }, options, context),
  );
}

/** The files that held relative binds or loopback ports, by path, with what has become of those written in. */
async function editedFiles(
  project: ComposeProject,
  converted: Rendering,
  files: RecordedFiles,
  context: Context,
): Promise<Map<string, Buffer>> {
  const edited = new Map<string, Buffer>();
  const { conversions } = converted.compose;
  const isInPlace = dirname(resolve(project.from)) === resolve(project.folder);
  for (const [path, bytes] of files.read) {
    const name = files.nameOf(path);
    const own = conversions.filter(({ node }) => node.place.file === name);
    const isMain = path === resolve(project.from);
    const volumes = isMain ? volumesToDeclare(conversions) : [];
    if (own.length === 0 && volumes.length === 0) continue;
    if (isInPlace && !isMain) throw cannotWrite(own, 'init overwrites nothing');
    if (path.endsWith('.j2')) throw cannotWrite(own, 'the file is a template');
    const text = rewriteCompose(decodeSource(bytes, name).text, own, volumes);
    if (text === undefined) throw cannotWrite(own, 'it is an anchor, or the file is not strictly YAML');
    edited.set(path, Buffer.from(text));
  }
  if (edited.size === 0) return edited;

  // Anchors and extends can carry an edit to other services, so only the result tells whether it is right.
  const reporter = override(context.reporter, { warn: () => undefined });
  const asWritten = { ...project, convertBinds: false, dropLoopbackPorts: false };
  const result = await render(asWritten, new RecordedFiles(edited), { ...context, reporter });
  const different = Object.keys(converted.stack.file.services).find(
    (service) => !sameJson(comparable(converted, service), comparable(result, service)),
  );
  if (different) throw cannotWrite(conversions, `${different} shares its keys with another service`);
  return edited;
}

/** The order of configs and of secrets means nothing. */
function comparable({ stack }: Rendering, name: string): Json {
  const service = stack.file.services[name];
  const byTarget = (references: FileReference[] = []) =>
    Object.fromEntries(references.map((reference) => [reference.target ?? reference.source, reference]));
  return { ...service, configs: byTarget(service?.configs), secrets: byTarget(service?.secrets) };
}

function cannotWrite([first]: Conversion[], why: string): ImkaError {
  return new ImkaError(`a converted bind cannot be written into the frame, since ${why}`, {
    place: first?.node.place,
    hint: 'run init without --convert-binds, and pass that flag to diff and apply instead',
  });
}
