import { isUtf8 } from 'node:buffer';
import { join } from 'node:path';
import type { FrameFiles } from '../../frame/files.ts';
import type { Place } from '../../input/errors.ts';
import { override } from '../../input/override.ts';
import { decodeSource } from '../../input/read.ts';
import { Source } from '../../input/source.ts';
import type { PublicInputs } from './inputs.ts';
import { HIDDEN, variablePlaceholder } from './placeholders.ts';

/** A frame's files as the public view reads them. `files` has placeholders for what is encrypted. */
export function publicFiles(files: FrameFiles, inputs: PublicInputs): FrameFiles {
  /** Nothing for a public file. */
  const privately = (path: string, from?: Place) => {
    const bytes = files.readAsStored(path, from);
    const committed = inputs.versionOf(files.locationOf(path), bytes);
    if (committed !== bytes) return { bytes, committed };
    inputs.publicNames.add(files.nameOf(path));
    return undefined;
  };
  const hiddenBytes = (path: string, from?: Place) => {
    const file = privately(path, from);
    return file && Buffer.from(linesInCommon(textOf(file.committed), textOf(file.bytes)));
  };

  return override(files, {
    readAsStored: (path, from) => hiddenBytes(path, from) ?? files.readAsStored(path, from),
    readBytes: (path, from) => hiddenBytes(path, from) ?? files.readBytes(path, from),
    readSource(path, from) {
      const hidden = hiddenBytes(path, from);
      return hidden ? decodeSource(hidden, files.nameOf(path)) : files.readSource(path, from);
    },
    readEnvFile(path, from, raw) {
      const [file, source] = [privately(path, from), files.readEnvFile(path, from, raw)];
      return file ? new Source(source.name, publicVariables(source.text, file.committed, inputs)) : source;
    },
    list: (folder, from, enough) =>
      files
        .list(folder, from)
        .filter((name) => inputs.lists(files.locationOf(join(folder, name))))
        .slice(0, enough),
  });
}

/**
 * The reader of Compose files. One with lines missing would not parse, so a private one reads as git has it, or as
 * empty.
 */
export function publicComposeFiles(files: FrameFiles, stored: FrameFiles, inputs: PublicInputs): FrameFiles {
  return override(files, {
    readSource(path, from) {
      const bytes = stored.readAsStored(path, from);
      const version = inputs.versionOf(stored.locationOf(path), bytes);
      if (version === bytes) return files.readSource(path, from);
      inputs.isComposePrivate = true;
      return decodeSource(version ?? Buffer.alloc(0), version ? files.nameOf(path) : HIDDEN);
    },
  });
}

/** The lines of a public text that a private one has too. Only where they differ is told of the private one. */
export function linesInCommon(known: string, text: string): string {
  const linesOf = (whole: string) => (whole ? whole.replace(/\r?\n$/, '').split(/\r?\n/) : []);
  const present = new Set(linesOf(text));
  const lines = linesOf(known).map((line) => (present.has(line) ? line : HIDDEN));
  const marked = lines.includes(HIDDEN) ? lines : [...lines, HIDDEN];
  return `${marked.filter((line, index) => line !== HIDDEN || marked[index - 1] !== HIDDEN).join('\n')}\n`;
}

/** A line, or several if a value in quotes runs on. */
const ENTRY = /^[^=\n]*=[ \t]*(?:"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*').*|^.+/gm;

/** Any other line may be a piece of a password that holds line breaks, as base64 that ends in `=` is. */
const VARIABLE = /^(?:export )?([A-Z_][A-Z\d_]*|[a-z_][a-z\d_.]*)=[^=]/;

/** A private env file: the entries that git has, and the names of the other variables. */
export function publicVariables(text: string, committed: Buffer | undefined, inputs: PublicInputs): string {
  const known = new Set(textOf(committed).replaceAll('\r', '').match(ENTRY));
  const entries = (text.match(ENTRY) ?? []).flatMap((entry) => {
    const name = VARIABLE.exec(entry)?.[1];
    if (known.has(entry) || (name && inputs.namesVariable(name))) return entry;
    return name ? `${name}=${variablePlaceholder(name)}` : [];
  });
  return entries.join('\n');
}

function textOf(bytes: Buffer | undefined): string {
  return bytes && isUtf8(bytes) ? bytes.toString() : '';
}
