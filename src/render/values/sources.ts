import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Context } from '../../context/context.ts';
import { FrameFiles } from '../../frame/files.ts';
import { findYaml, type Frame } from '../../frame/frame.ts';
import { isGitAddress } from '../../frame/git/address.ts';
import { readerFor, type Workspace } from '../../frame/workspace.ts';
import { asPublic, ImkaError, type Report } from '../../input/errors.ts';
import { decodeSource, decodeText, readStream } from '../../input/read.ts';
import { Source } from '../../input/source.ts';
import type { SetFlag } from '../../options/frame.ts';
import { parseAssignment, readSetValue, type Assignment } from '../../values/assign.ts';
import { readValues, readValuesDiscreetly, type Layer } from '../../values/layers.ts';
import type { ValueMap } from '../../values/model.ts';
import { asTyped, holdsPlaceholder, placeholderFor, secretTextsOf, withPlaceholders } from '../../values/secret.ts';
import { partFor } from '../imka-yml/keyed.ts';
import type { FrameOptions } from '../options.ts';
import type { PublicInputs } from '../public/inputs.ts';
import { sameInAllViews, type Views } from '../public/views.ts';
import type { EncryptedFiles } from '../sops/encrypted.ts';
import { encryptedAssignment, encryptedLayer } from '../sops/values.ts';
import { readFromGit, readFromWeb } from './remote.ts';

/** Read once, though a diff loads its values twice. */
let standardInput: Promise<Buffer> | undefined;

/** A file of values. */
interface ValuesFile {
  source: Source;
  /** `source` itself if it is public, or else the version that git has, if it has one. */
  committed?: Source;
}

/** Reads the files, addresses and flags that the user gives. */
export class Sources {
  constructor(
    private readonly options: FrameOptions,
    private readonly workspace: Workspace,
    private readonly context: Context,
    private readonly encrypted: EncryptedFiles,
    private readonly publicInputs?: PublicInputs,
  ) {}

  /** The frame's values, the global ones, each `-f`, then each `--set`. */
  async plainLayers(frame: Frame, report: Report): Promise<Views<Layer>[]> {
    const layers: (Views<Layer> | undefined)[] = [];
    const own = frame.kind === 'frame' && findYaml(frame.files, frame.folder, 'values');
    if (own) {
      const { files } = frame;
      const file = this.valuesFile({
        path: files.locationOf(own),
        name: files.nameOf(own),
        bytes: files.readBytes(own),
      });
      layers.push(await this.layerOf(file, plainValues, true));
    }
    for (const address of [...this.globalFile(), ...(this.options.values ?? [])]) {
      const file = await this.read(address);
      if (file) layers.push(this.partOf(address, await this.layerOf(file, plainValues)));
    }
    for (const { flag, text } of this.options.sets ?? []) layers.push(await this.assignment(flag, text, report));
    const { listing } = this.options;
    if (listing?.isNamed) layers.push(sameInAllViews(new Map([['deployment_fullname', listing.stack]])));
    // Whichever deployment applies it, it must render to the same.
    if (listing?.isShared) layers.push(sameInAllViews(new Map([['deployment', 'shared']])));
    return layers.filter((layer) => layer !== undefined);
  }

  /** `variables` are those that hold secret values. With `optional`, one that is unset or empty gives a placeholder. */
  async secretLayers(optional: boolean): Promise<{ layers: Views<Layer>[]; variables: string[]; missing: string[] }> {
    const layers: Views<Layer>[] = [];
    for (const address of this.options.secretValues ?? []) {
      if (/: |^\s*\{/.test(address) && !existsSync(address)) {
        throw new ImkaError('expected the path of a file, not its content', {
          place: { file: '--secret-values' },
          hint: 'or use --secret-env',
        });
      }
      const file = await this.read(address);
      const secretValues = (source: Source) => this.secret(asTyped(readValuesDiscreetly(source)));
      if (file) layers.push(this.partOf(address, await this.layerOf(file, secretValues)));
    }

    const flag = '--secret-env';
    const variables: string[] = [];
    const missing: string[] = [];
    for (const assignment of this.options.secretEnvs ?? []) {
      const { path, text: variable } = parseAssignment(flag, assignment);
      const value = this.context.environment[variable];
      // The name is not quoted: it may be the secret itself, given by mistake.
      if (!value && !optional) {
        throw new ImkaError(`the variable for ${path.join('.')} is ${value === undefined ? 'not set' : 'empty'}`, {
          place: { file: flag },
          hint: "write KEY=VARIABLE, with the variable's name, and set that variable",
        });
      }
      if (!value) missing.push(String(path.at(-1)));
      variables.push(variable);
      const layer = this.secret({ flag, path, value: value || placeholderFor(path) });
      layers.push({ ...layer, public: layer.shown });
    }
    return { layers, variables, missing };
  }

  readLocal(given: string): { bytes: Buffer; name: string; path: string } | undefined {
    const path = this.workspace.locate(given);
    if (path === undefined) return undefined;
    const files = readerFor(this.workspace, path, this.options.allow?.includes('outside-path') ?? false);
    return { bytes: files.readBytes(path), name: files.nameOf(path), path };
  }

  private async assignment(flag: SetFlag, written: string, report: Report): Promise<Views<Layer> | undefined> {
    const { path, text } = parseAssignment(flag, written);
    const withPublic = (real: Assignment, shown = real, file?: string) => ({
      real,
      shown,
      public: this.publicInputs?.assignment(shown, report, file),
    });
    if (flag !== '--set-file') return withPublic({ flag, path, value: flag === '--set' ? readSetValue(text) : text });

    const file = this.readLocal(text);
    if (!file) return undefined;
    const opened = await this.encrypted.open(file);
    if (!opened) return withPublic({ flag, path, value: decodeText(file.bytes, file.name) }, undefined, file.path);
    if (this.publicInputs?.isPublic(file.path)) this.publicInputs.publicNames.add(file.name);
    const { real, shown } = encryptedAssignment(opened, flag, path, this.context.secrets);
    return withPublic(real, shown, file.path);
  }

  private secret(layer: Layer): Views<Layer> {
    for (const text of secretTextsOf(layer)) if (!holdsPlaceholder(text)) this.context.secrets.add(text);
    return { real: layer, shown: withPlaceholders(layer) };
  }

  /** `parse` is for a file that is not encrypted. */
  private async layerOf({ source, committed }: ValuesFile, parse: (source: Source) => Views<Layer>, byFrame = false) {
    const opened = await this.encrypted.open({ name: source.name, bytes: Buffer.from(source.text), byFrame });
    let layer: Views<Layer>;
    try {
      layer = opened ? encryptedLayer(opened, this.context.secrets) : parse(source);
    } catch (error) {
      throw !opened && committed === source && error instanceof ImkaError ? asPublic(error) : error;
    }
    if (committed === source) this.publicInputs?.publicNames.add(source.name);
    // Of a file that is encrypted as one piece, git does not have the keys.
    if (committed === source && !opened?.isWhole) return { ...layer, public: layer.shown };
    const known = opened ? undefined : committed && readableValues(committed);
    return { ...layer, public: this.publicInputs?.values(layer.shown as ValueMap, known) };
  }

  private partOf(address: string, layer: Views<Layer>): Views<Layer> {
    const { listing } = this.options;
    if (!listing?.keyedFiles.includes(address)) return layer;
    const part = (whole: Layer) => partFor(listing, whole);
    return { real: part(layer.real), shown: part(layer.shown), public: layer.public && part(layer.public) };
  }

  private globalFile(): string[] {
    const { IMKA_GLOBAL_VALUES, XDG_CONFIG_HOME, HOME } = this.context.environment;
    const folder = join(XDG_CONFIG_HOME || join(HOME || homedir(), '.config'), 'd4rk.io', 'imka');
    const file = this.options.globalValues || IMKA_GLOBAL_VALUES || findYaml(new FrameFiles('.'), folder, 'values');
    return file ? [file] : [];
  }

  private async read(address: string): Promise<ValuesFile | undefined> {
    if (address === '-') {
      const bytes = await (standardInput ??= readStream(process.stdin, 'standard input'));
      return { source: decodeSource(bytes, 'standard input') };
    }
    if (isGitAddress(address)) {
      const source = await readFromGit(address, this.context);
      return { source, committed: source };
    }
    if (/^https?:\/\//.test(address)) {
      const source = await readFromWeb(address, this.context);
      return { source, committed: this.publicInputs?.namesFile(address) ? source : undefined };
    }
    const file = this.readLocal(address);
    return file && this.valuesFile(file);
  }

  private valuesFile({ path, name, bytes }: { path: string; name: string; bytes: Buffer }): ValuesFile {
    const source = decodeSource(bytes, name);
    const version = this.publicInputs?.versionOf(path, bytes);
    return { source, committed: version === bytes ? source : version && new Source(name, version.toString()) };
  }
}

function plainValues(source: Source): Views<Layer> {
  const values = readValues(source);
  return { real: values, shown: values };
}

/** The committed version may be a template for `envsubst`, and no YAML. */
function readableValues(source: Source): ValueMap | undefined {
  try {
    return readValues(source);
  } catch (error) {
    if (error instanceof ImkaError) return undefined;
    throw error;
  }
}
