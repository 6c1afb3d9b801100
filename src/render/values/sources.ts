import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Context } from '../../context/context.ts';
import { FrameFiles } from '../../frame/files.ts';
import { findYaml, type Frame } from '../../frame/frame.ts';
import { isGitAddress } from '../../frame/git/address.ts';
import { readerFor, type Workspace } from '../../frame/workspace.ts';
import { ImkaError } from '../../input/errors.ts';
import { decodeSource, decodeText, readStream } from '../../input/read.ts';
import type { Source } from '../../input/source.ts';
import type { SetFlag } from '../../options/frame.ts';
import { parseAssignment, readSetValue } from '../../values/assign.ts';
import { readValues, readValuesDiscreetly, type Layer } from '../../values/layers.ts';
import { asTyped, holdsPlaceholder, placeholderFor, secretTextsOf, withPlaceholders } from '../../values/secret.ts';
import { partFor } from '../imka-yml/keyed.ts';
import type { FrameOptions } from '../options.ts';
import type { Twins } from '../public/twins.ts';
import type { EncryptedFiles } from '../sops/encrypted.ts';
import { encryptedAssignment, encryptedLayer } from '../sops/values.ts';
import { readFromGit, readFromWeb } from './remote.ts';

/** Read once, though a diff loads its values twice. */
let standardInput: Promise<Buffer> | undefined;

/** A layer that is shown as it is. */
function notSecret(layer: Layer): Twins<Layer> {
  return { real: layer, shown: layer };
}

/** Reads the files, addresses and flags that the user gives. */
export class Sources {
  constructor(
    private readonly options: FrameOptions,
    private readonly workspace: Workspace,
    private readonly context: Context,
    private readonly encrypted: EncryptedFiles,
  ) {}

  /** The frame's values, the global ones, each `-f`, then each `--set`. */
  async plainLayers(frame: Frame): Promise<Twins<Layer>[]> {
    const own = frame.kind === 'frame' && findYaml(frame.files, frame.folder, 'values');
    const ownSource = own ? frame.files.readSource(own) : undefined;
    const layers = [ownSource && ((await this.decrypted(ownSource, true)) ?? notSecret(readValues(ownSource)))];
    for (const address of [...this.globalFile(), ...(this.options.values ?? [])]) {
      const source = await this.read(address);
      if (source) layers.push(this.partOf(address, (await this.decrypted(source)) ?? notSecret(readValues(source))));
    }
    for (const { flag, text } of this.options.sets ?? []) layers.push(await this.assignment(flag, text));
    const { listing } = this.options;
    if (listing?.isNamed) layers.push(notSecret(new Map([['deployment_fullname', listing.stack]])));
    return layers.filter((layer) => layer !== undefined);
  }

  /** `variables` are those that hold secret values. With `optional`, one that is unset or empty gives a placeholder. */
  async secretLayers(optional: boolean): Promise<{ layers: Twins<Layer>[]; variables: string[]; missing: string[] }> {
    const layers: Twins<Layer>[] = [];
    for (const address of this.options.secretValues ?? []) {
      if (/: |^\s*\{/.test(address) && !existsSync(address)) {
        throw new ImkaError('expected the path of a file, not its content', {
          place: { file: '--secret-values' },
          hint: 'or use --secret-env',
        });
      }
      const source = await this.read(address);
      if (!source) continue;
      const layer = (await this.decrypted(source)) ?? this.secret(asTyped(readValuesDiscreetly(source)));
      layers.push(this.partOf(address, layer));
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
      layers.push(this.secret({ flag, path, value: value || placeholderFor(path) }));
    }
    return { layers, variables, missing };
  }

  readLocal(given: string): { bytes: Buffer; name: string; path: string } | undefined {
    const path = this.workspace.locate(given);
    if (path === undefined) return undefined;
    const files = readerFor(this.workspace, path, this.options.allow?.includes('outside-path') ?? false);
    return { bytes: files.readBytes(path), name: files.nameOf(path), path };
  }

  private async assignment(flag: SetFlag, written: string): Promise<Twins<Layer> | undefined> {
    const { path, text } = parseAssignment(flag, written);
    if (flag !== '--set-file') return notSecret({ flag, path, value: flag === '--set' ? readSetValue(text) : text });
    const file = this.readLocal(text);
    const opened = file && (await this.encrypted.open(file));
    if (opened) return encryptedAssignment(opened, flag, path, this.context.secrets);
    return file && notSecret({ flag, path, value: decodeText(file.bytes, file.name) });
  }

  private secret(layer: Layer): Twins<Layer> {
    for (const text of secretTextsOf(layer)) if (!holdsPlaceholder(text)) this.context.secrets.add(text);
    return { real: layer, shown: withPlaceholders(layer) };
  }

  private async decrypted({ name, text }: Source, byFrame = false): Promise<Twins<Layer> | undefined> {
    const opened = await this.encrypted.open({ name, bytes: Buffer.from(text), byFrame });
    return opened && encryptedLayer(opened, this.context.secrets);
  }

  private partOf(address: string, layer: Twins<Layer>): Twins<Layer> {
    const { listing } = this.options;
    if (!listing?.keyedFiles.includes(address)) return layer;
    return { real: partFor(listing, layer.real), shown: partFor(listing, layer.shown) };
  }

  private globalFile(): string[] {
    const { IMKA_GLOBAL_VALUES, XDG_CONFIG_HOME, HOME } = this.context.environment;
    const folder = join(XDG_CONFIG_HOME || join(HOME || homedir(), '.config'), 'd4rk.io', 'imka');
    const file = this.options.globalValues || IMKA_GLOBAL_VALUES || findYaml(new FrameFiles('.'), folder, 'values');
    return file ? [file] : [];
  }

  private async read(address: string): Promise<Source | undefined> {
    if (address === '-') {
      return decodeSource(await (standardInput ??= readStream(process.stdin, 'standard input')), 'standard input');
    }
    if (isGitAddress(address)) return readFromGit(address, this.context);
    if (/^https?:\/\//.test(address)) return readFromWeb(address, this.context);
    const file = this.readLocal(address);
    return file && decodeSource(file.bytes, file.name);
  }
}
