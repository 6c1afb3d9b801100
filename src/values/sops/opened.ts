import { isUtf8 } from 'node:buffer';
import { ImkaError } from '../../input/errors.ts';
import { formatPath } from '../../input/json.ts';
import { decodeSource } from '../../input/read.ts';
import { Source } from '../../input/source.ts';
import { readValuesDiscreetly } from '../layers.ts';
import type { ValueMap } from '../model.ts';
import { asTyped, holdsPlaceholder, withPlaceholders } from '../secret.ts';
import { mapScalars, walk } from '../walk.ts';
import { canonicalText } from './decrypt.ts';
import type { Plaintexts, SopsFile } from './file.ts';
import { nameOf, type Leaf } from './layout.ts';
import { fingerprintOf, placeholders, standIns } from './placeholders.ts';
import { print, quote, spell } from './print.ts';

/** How one encrypted value can be told from another. */
export interface Version {
  fingerprint: string;
  /** Absent with no key. */
  plain?: string;
}

/** An encrypted file as it is rendered and as it is shown. With no key, stand-ins are rendered. */
export class OpenedFile {
  readonly name: string;
  readonly locked: boolean;
  /** Encrypted as one piece, so that not even its keys are known without decrypting it. */
  readonly isWhole: boolean;
  readonly isDotenv: boolean;
  private readonly real: Plaintexts;
  private readonly shown: Plaintexts;

  constructor(
    private readonly file: SopsFile,
    plaintexts: Plaintexts | undefined,
  ) {
    this.name = file.source.name;
    this.locked = plaintexts === undefined;
    this.isWhole = file.format === 'binary';
    this.isDotenv = file.format === 'dotenv';
    this.real = plaintexts ?? standIns(file);
    this.shown = placeholders(file);
  }

  /** What `sops --decrypt` gives. */
  bytes(isReal: boolean): Buffer {
    return print(this.file, isReal ? this.real : this.shown);
  }

  values(): { real: ValueMap; shown: ValueMap } {
    if (this.isWhole) {
      const all = this.locked ? new Map() : readValuesDiscreetly(decodeSource(this.bytes(true), this.name));
      const real = asTyped(all) as ValueMap;
      return { real, shown: withPlaceholders(real) as ValueMap };
    }
    const [real, shown] = [this.readValues(this.real), this.readValues(this.shown)];
    const hidden = [...walk(shown)].filter(({ value }) => holdsPlaceholder(value));
    const secretPaths = new Set(hidden.map(({ path }) => formatPath(path)));
    const marked = mapScalars(real, ({ value, path, origin }) => {
      if (!origin || !secretPaths.has(formatPath(path))) return {};
      const { typed, ...rest } = origin;
      return { value: typed ?? value, origin: { ...rest, verbatim: true, standIn: this.locked } };
    });
    return { real: marked, shown };
  }

  /** The top-level values of a YAML or JSON file, as texts. */
  variables(isReal: boolean): [name: string, text: string][] {
    return this.file.leaves.map((leaf) => {
      if (leaf.path.length > 1) {
        throw new ImkaError(`${nameOf(leaf)}: a variable cannot hold a map or a list`, {
          place: this.file.source.placeOf(leaf.start),
          hint: 'an env file has only lines of the form NAME: value',
        });
      }
      const plain = (isReal ? this.real : this.shown).get(leaf);
      if (!plain) return [nameOf(leaf), canonicalText(leaf) && leaf.text];
      return [nameOf(leaf), plain.type === 'bool' ? spell(plain, 'dotenv') : plain.bytes.toString()];
    });
  }

  /** The decrypted texts. A boolean gives nothing away. */
  secretTexts(): string[] {
    const texts = this.locked ? [] : this.encryptedLeaves.flatMap((leaf) => this.real.get(leaf) ?? []);
    return texts.filter(({ type, bytes }) => type !== 'bool' && isUtf8(bytes)).map(({ bytes }) => bytes.toString());
  }

  /** The last key of each value for which a stand-in is rendered. */
  missingKeys(): string[] {
    return this.locked ? this.encryptedLeaves.map(({ path }) => String(path.findLast(isKey))) : [];
  }

  /** The stand-ins that are numbers, and so cannot be told from real values by their looks. */
  missingNumbers(): string[] {
    const standIns = this.locked ? [...this.real.values()] : [];
    return standIns.map(({ bytes }) => bytes.toString()).filter((text) => /^\d+$/.test(text));
  }

  /** Each encrypted value, by its name. */
  versions(): Map<string, Version> {
    const versions = new Map<string, Version>();
    for (const leaf of this.file.leaves) {
      const plain = this.locked ? undefined : this.real.get(leaf)?.bytes.toString('base64');
      if (leaf.cipher) versions.set(nameOf(leaf), { fingerprint: fingerprintOf(leaf.cipher), plain });
    }
    return versions;
  }

  private get encryptedLeaves(): Leaf[] {
    return this.file.leaves.filter(({ cipher }) => cipher);
  }

  private readValues(plaintexts: Plaintexts): ValueMap {
    const text = this.isDotenv ? this.dotenvAsYaml(plaintexts) : print(this.file, plaintexts).toString();
    return readValuesDiscreetly(new Source(this.name, text));
  }

  /** Each variable stays on its line, for the places in messages. */
  private dotenvAsYaml(plaintexts: Plaintexts): string {
    const lines: string[] = [];
    for (const leaf of this.file.leaves) {
      const { line = 1 } = this.file.source.placeOf(leaf.start);
      lines[line - 1] = `${quote(nameOf(leaf))}: ${quote(plaintexts.get(leaf)?.bytes.toString() ?? leaf.text)}`;
    }
    return lines.join('\n');
  }
}

function isKey(step: string | number): boolean {
  return typeof step === 'string';
}
