import { parseEnvFile } from '../../compose/index.ts';
import { ImkaError } from '../../input/errors.ts';
import { decodeSource } from '../../input/read.ts';
import type { Secrets } from '../../input/secrets.ts';
import { Source } from '../../input/source.ts';
import { placeholderFor } from '../../values/secret.ts';
import type { OpenedFile } from '../../values/sops/index.ts';

class DecryptedEnv extends Source {
  readonly holdsPasswords = true;
}

/** A file that is encrypted as a whole, without its key. It may set any variable. */
export class LockedEnv extends DecryptedEnv {
  constructor(
    name: string,
    readonly placeholder: string,
  ) {
    super(name, `ENCRYPTED=${placeholder}\n`);
  }
}

/** An encrypted file as the text of an env file. With `raw`, its reader will take quotes as part of a value. */
export function envSourceOf(file: OpenedFile, isReal: boolean, raw: boolean, secrets: Secrets): Source {
  const lines = (variables: [string, string][]) =>
    new DecryptedEnv(file.name, variables.map(([name, text]) => `${name}=${text}\n`).join(''));
  const decoded = (bytes: Buffer) => new DecryptedEnv(file.name, decodeSource(bytes, file.name).text);
  if (file.isWhole && file.locked) return new LockedEnv(file.name, file.bytes(isReal).toString());

  if (file.isWhole) {
    const source = decoded(file.bytes(true));
    const variables = variablesIn(source);
    secrets.addDerived(source.text);
    for (const [, text] of variables) secrets.addDecrypted(text);
    return isReal ? source : lines(variables.map(([name, text]) => [name, text && placeholderFor([name])]));
  }

  for (const text of file.secretTexts()) {
    secrets.addDecrypted(text);
    // What the container gets may be less than what was encrypted: it has no quotes, and no comment.
    if (file.isDotenv) for (const [, value] of variablesIn(lines([['A', text]]))) secrets.addDecrypted(value);
  }
  if (file.isDotenv) return decoded(file.bytes(isReal));
  return lines(file.variables(isReal).map(([name, text]) => [name, spell(name, text, raw, file.name)]));
}

/** Whoever reads the file for its use reports what is wrong with it. */
function variablesIn(source: Source): [string, string][] {
  try {
    return Object.entries(parseEnvFile(source, {}));
  } catch (error) {
    if (error instanceof ImkaError) return [];
    throw error;
  }
}

/** So that it is read back as it is. */
function spell(name: string, text: string, raw: boolean, file: string): string {
  if (raw && /[\r\n]/.test(text)) {
    const hint = 'remove "format: raw"';
    throw new ImkaError(`${name}: a raw env file cannot hold a line break`, { place: { file }, hint });
  }
  if (raw || !/[\s"'$#\\]/.test(text)) return text;
  return `"${text
    .replace(/["$\\]/g, '\\$&')
    .replaceAll('\n', '\\n')
    .replaceAll('\r', '\\r')}"`;
}
