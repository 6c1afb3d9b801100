import type { FrameFiles } from '../../frame/files.ts';
import type { Frame } from '../../frame/frame.ts';
import { ImkaError, type Place } from '../../input/errors.ts';
import { override } from '../../input/override.ts';
import { decodeSource } from '../../input/read.ts';
import { Source } from '../../input/source.ts';
import type { View } from '../public/views.ts';
import type { EncryptedFiles, GivenFile } from './encrypted.ts';
import { envSourceOf } from './env.ts';

/** A message quotes no line of it. */
class SecretSource extends Source {
  override excerptAt(): undefined {
    return undefined;
  }
}

/** The frame's files, of which an encrypted one reads as its plain text. */
export function decryptingFiles({ files, trusted }: Frame, encrypted: EncryptedFiles, view: View): FrameFiles {
  const read = (path: string, from?: Place): GivenFile => {
    const [name, bytes] = [files.nameOf(path), files.readBytes(path, from)];
    if (trusted || !encrypted.ownKeys.some((key) => bytes.includes(key))) return { name, bytes, byFrame: true };
    throw new ImkaError(`an untrusted frame may not use "${name}", which holds your age key`, {
      place: from,
      hint: 'keep the key outside the checkout',
    });
  };
  const plainBytesOf = (given: GivenFile) => {
    const file = encrypted.keepsCiphertext ? undefined : opened(given, encrypted, view);
    for (const text of file?.secretTexts() ?? []) encrypted.secrets.addDerived(text);
    return file?.bytes(view === 'real');
  };

  const overrides: Pick<FrameFiles, 'readBytes' | 'readSource' | 'readEnvFile'> = {
    readBytes(path, from) {
      const given = read(path, from);
      return plainBytesOf(given) ?? given.bytes;
    },
    readSource(path, from) {
      const given = read(path, from);
      const plain = plainBytesOf(given);
      const source = decodeSource(plain ?? given.bytes, given.name);
      return plain ? new SecretSource(source.name, source.text) : source;
    },
    readEnvFile: (path, from, raw) => readEnvFile(read(path, from), encrypted, view, raw),
  };
  return override(files, overrides);
}

export function readEnvFile(given: GivenFile, encrypted: EncryptedFiles, view: View, raw = false): Source {
  const file = opened(given, encrypted, view);
  return file ? envSourceOf(file, view === 'real', raw, encrypted.secrets) : decodeSource(given.bytes, given.name);
}

/** The public view may name a file that the real one does not, and must not ask for its key. */
function opened(given: GivenFile, encrypted: EncryptedFiles, view: View) {
  return view === 'public' ? encrypted.alreadyOpen(given) : encrypted.find(given);
}
