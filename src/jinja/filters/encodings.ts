import { hex, substitute } from '../python/characters.ts';
import { isIterable, iterate, pairsOf, unpack } from '../python/collections.ts';
import { asString, defined, isDict, isText, type Datum } from '../python/data.ts';
import { listed, str } from '../python/printing.ts';
import { takes, type Builtins } from '../python/signature.ts';
import { fail } from '../render.ts';

const HASHES = ['md5', 'sha1', 'sha224', 'sha256', 'sha384', 'sha512', 'sha3_224', 'sha3_256', 'sha3_384', 'sha3_512'];

function percentEncode(datum: Datum, unsafe: RegExp): string {
  return substitute(Buffer.from(str(datum)).toString('latin1'), unsafe, ([byte]) => `%${hex(byte, 2).toUpperCase()}`);
}

function urlEncode(subject: Datum): string {
  if (isText(subject) || !isIterable(subject)) return percentEncode(subject, /[^\w.~/-]/g);
  const field = (part: Datum) => percentEncode(part, /[^\w.~ -]/g).replaceAll(' ', '+');
  return listed(
    isDict(subject) ? pairsOf(subject) : iterate(subject),
    (pair) => unpack(pair, 2).map(field).join('='),
    '&',
  );
}

function base64Decode(text: string): string {
  const packed = substitute(text, /\s+/g, () => '');
  // Node would skip what is not base64, and put a substitute for what is not UTF-8.
  if (!/^[\w+/-]*={0,2}$/.test(packed) || packed.replace(/=+$/, '').length % 4 === 1)
    fail('the text is not base64', 'check the value');
  const bytes = Buffer.from(packed, 'base64');
  const decoded = bytes.toString();
  return Buffer.from(decoded).equals(bytes)
    ? decoded
    : fail('the decoded bytes are not UTF-8 text', 'put binary data in a file of the frame');
}

function hash(text: string, algorithm: string): string {
  if (!HASHES.includes(algorithm)) fail('unknown hash', `use one of ${HASHES.join(', ')}`);
  return process.getBuiltinModule('node:crypto').createHash(algorithm.replace('_', '-')).update(text).digest('hex');
}

export const encodingFilters: Builtins = {
  urlencode: takes('', urlEncode),
  b64encode: takes('', (subject) => Buffer.from(str(defined(subject))).toString('base64')),
  b64decode: takes('', (subject) => base64Decode(asString(subject))),
  hash: takes('hashtype?', (subject, algorithm = 'sha1') => hash(str(defined(subject)), asString(algorithm))),
};
