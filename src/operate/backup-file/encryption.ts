// An encrypted backup is an age file, which the `age` command opens too.
import { Decrypter, Encrypter } from 'age-encryption';
import type { Context } from '../../context/context.ts';
import { ImkaError } from '../../input/errors.ts';
import { findAgeKeys } from '../../values/sops/age-keys.ts';
import { usualKeyFile } from '../../values/sops/own-keys.ts';
import { BadArchive } from './tar.ts';

export type Filter = (bytes: AsyncIterable<Buffer>) => AsyncIterable<Buffer>;

export function encryptionFor(recipients: string[]): Filter {
  const encrypter = new Encrypter();
  for (const recipient of recipients) {
    try {
      encrypter.addRecipient(recipient);
    } catch {
      // It is not quoted, since it may be the private key.
      throw new ImkaError('this is not a public age key', {
        place: { file: '--encrypt-to' },
        hint: 'give the one that starts with age1, which "age-keygen -y KEY_FILE" prints',
      });
    }
  }
  return async function* (bytes) {
    yield* fromWeb(await encrypter.encrypt(toWeb(bytes)));
  };
}

/** With the keys that also open the files of SOPS. */
export async function decryptionFor(file: string, context: Pick<Context, 'environment' | 'ageKey'>): Promise<Filter> {
  const keys = [...(await findAgeKeys(context.environment, context.ageKey)).byRecipient.values()];
  const decrypter = new Decrypter();
  for (const key of keys) decrypter.addIdentity(key);

  const noKey = (): never => {
    const places = `SOPS_AGE_KEY (in a workflow, "sops-age-key"), SOPS_AGE_KEY_FILE or ${usualKeyFile(context.environment)}`;
    const cause = keys.length > 0 ? 'for another key, or its start is damaged' : 'and there is no key';
    throw new ImkaError(`the backup is encrypted, ${cause}`, { place: { file }, hint: `put its age key in ${places}` });
  };
  return async function* (bytes) {
    const plain = await decrypter.decrypt(toWeb(bytes)).catch(noKey);
    try {
      yield* fromWeb(plain);
    } catch (error) {
      throw error instanceof ImkaError
        ? error
        : new BadArchive('is cut short or has been altered: it does not decrypt');
    }
  };
}

/** Node's own conversion reads thousands of pieces ahead. */
function toWeb(bytes: AsyncIterable<Buffer>): ReadableStream<Uint8Array> {
  const source: AsyncIterator<Buffer, unknown> = bytes[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const next = await source.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    cancel: async () => void (await source.return?.()),
  });
}

async function* fromWeb(stream: ReadableStream<Uint8Array>): AsyncGenerator<Buffer> {
  for await (const piece of stream) yield Buffer.from(piece.buffer, piece.byteOffset, piece.length);
}
