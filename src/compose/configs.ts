import { resolve } from 'node:path';
import { carried, translated } from './keys/key.ts';
import type { Node } from './node.ts';
import { boolean, oneOf, scalar, text } from './scalars.ts';
import { compact, keyedListOf, listOf, struct, type Shape } from './shapes.ts';
import type { FileReference, Templating } from './stack-file.ts';

/** An empty list selects no file, which is not what a missing one does. */
const patterns: Shape<string[]> = { ...listOf(text), read: (node) => listOf(text).read(node) ?? [] };

export const templating: Shape<Templating> = struct('template.', {
  enabled: carried(boolean),
  white_list: carried(patterns),
  black_list: carried(patterns),
  drop_extension: carried(boolean),
});

/** Digits that people mean as octal. 504 is left out: it is how a tool prints 0770. */
const LIKELY_OCTAL = /^(?!504)[4-7][04-7][04-7]$/;

const mode = scalar((written, node) => {
  if (node.isQuoted || !/^[1-9]\d*$/.test(written)) return octalMode(written, node);
  const decimal = Number(written);
  if (decimal > 0o7777) throw node.error(`"${written}" is not a file mode`, 'write it in octal, like 0440');
  if (LIKELY_OCTAL.test(written) || decimal > 0o777) {
    const message = `mode: ${written} is a decimal number, and gives the mode 0${decimal.toString(8)}`;
    node.remark('ambiguous-text', message, `write 0${written} for octal`);
  }
  return decimal;
});

function octalMode(written: string, node: Node): number {
  const digits = /^(?:0o?)?([0-7]{1,4})$/.exec(written)?.[1];
  if (digits) return parseInt(digits, 8);
  throw node.error(`"${written}" is not a file mode`, 'write it in octal, like 0440');
}

export function fileReferences(section: 'configs' | 'secrets'): Shape<FileReference[]> {
  const long = struct(`${section}.`, {
    type: translated(oneOf('imka'), '`imka`: `source` is a file or a folder of the frame'),
    source: carried(text),
    target: carried(text),
    uid: carried(text),
    gid: carried(text),
    mode: carried(mode, "`0440`, `'0440'` and `0o440` are octal"),
    template: translated(templating, 'the rendered file'),
  });

  function readLong(node: Node): FileReference {
    const { type, source, target, uid, gid, mode, template } = long.read(node) ?? {};
    if (!source) throw node.error('the source is missing', `name one of the ${section}, or a path with type: imka`);
    if (template && !type) {
      throw node.near('template').error('it needs type: imka', `add that, or move it to the top-level ${section}`);
    }
    return compact({
      type,
      source: type ? resolve(node.file.folder, source) : source,
      target,
      uid,
      gid,
      mode,
      template,
    });
  }

  const home = section === 'secrets' ? '/run/secrets/' : '/';
  return keyedListOf(
    { keys: long.keys, read: (node) => (node.kind === 'scalar' ? readShort(node) : readLong(node)) },
    ({ source, target = source }) => (target.startsWith('/') ? target : home + target),
  );
}

/** A name, or `source[:target[:mode]]`. */
function readShort(node: Node): FileReference | undefined {
  const written = node.text;
  if (!/[/:\\]/.test(written)) return written ? { source: written } : undefined;
  const [, source, target, digits] = /^((?:[a-z]:\\)?[^:]+)(?::([^:]+)(?::([^:]+))?)?$/i.exec(written) ?? [];
  if (!source) throw node.error(`"${written}" is not a name or a path`, 'write it like ./app.conf:/etc/app.conf:0440');
  const mode = digits === undefined ? undefined : octalMode(digits, node);
  return compact<FileReference>({ type: 'imka', source: resolve(node.file.folder, source), target, mode });
}
