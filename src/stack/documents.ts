import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatStackFile, type FileObject, type StackFile } from '../compose/index.ts';
import { ImkaError, messageOf } from '../input/errors.ts';
import { snapshotOf } from './names.ts';
import { idOf, type Stack, type SwarmObject } from './stack.ts';

/** A stack as files: `stack.yml`, and beside it `configs/<name in Swarm>`. A Swarm secret is only ever named. */
export interface Documents {
  stack: string;
  file: StackFile;
  configs: { name: string; source: string; data: Buffer }[];
}

/** The stack file with its configs and secrets declared again, under their names in Swarm. */
export function declareObjects(
  file: StackFile,
  objects: SwarmObject[],
  define: (object: SwarmObject) => FileObject = () => ({ external: true }),
): StackFile {
  const declared = { ...file };
  for (const object of objects) {
    if (declared[object.kind] === file[object.kind]) declared[object.kind] = { ...file[object.kind] };
    Object.assign(declared[object.kind] ?? {}, { [object.key]: { name: object.name, ...define(object) } });
  }
  return declared;
}

export function documentsOf(stack: Stack, { showSecrets = false } = {}): Documents {
  const contents = new Map(stack.contents.map((content) => [idOf(content), content]));
  const configs: Documents['configs'] = [];
  const base = showSecrets ? stack.file : (stack.shownFile ?? stack.file);
  const file = declareObjects(base, snapshotOf(stack).objects, (object) => {
    const content = contents.get(idOf(object));
    if (content?.kind !== 'configs') return { external: true };
    const data = content.confidential && !showSecrets ? (content.shownData ?? Buffer.from('<secret>\n')) : content.data;
    configs.push({ name: object.name, source: object.source, data });
    const driver = content.templateDriver && { template_driver: content.templateDriver };
    return { file: `./configs/${object.name}`, labels: content.labels, ...driver };
  });
  return { stack: stack.name, file, configs };
}

/** Returns the files that it wrote, `stack.yml` first. Configs that an earlier run wrote for this stack are removed. */
export function writeDocuments({ stack, file, configs }: Documents, folder: string): string[] {
  const files = new Map<string, string | Buffer>([[join(folder, 'stack.yml'), formatStackFile(file)]]);
  const configFolder = join(folder, 'configs');
  for (const { name, data } of configs) files.set(join(configFolder, name), data);
  try {
    mkdirSync(configFolder, { recursive: true });
    for (const name of readdirSync(configFolder)) {
      if (name.startsWith(`${stack}_`) && /-[\da-fx]{12}$/.test(name)) rmSync(join(configFolder, name));
    }
    for (const [path, data] of files) writeFileSync(path, data);
  } catch (cause) {
    throw new ImkaError(`cannot write to "${folder}": ${messageOf(cause)}`, { cause, hint: 'choose another folder' });
  }
  return [...files.keys()];
}
