import { join } from 'node:path';
import { gitAccessOf, type Context } from '../../context/context.ts';
import { FrameFiles } from '../../frame/files.ts';
import { displayUrl, parseGitAddress } from '../../frame/git/address.ts';
import { ImkaError } from '../../input/errors.ts';
import { decodeSource } from '../../input/read.ts';
import type { Source } from '../../input/source.ts';

export async function readFromWeb(address: string, { signal, git, environment }: Context): Promise<Source> {
  if (!address.startsWith('https:') || !URL.canParse(address)) {
    throw new ImkaError('remote values need a valid https:// address', {
      place: { file: '--values' },
      hint: 'plain http is not safe for them',
    });
  }
  const { download, nameOf } = await import('../../values/download.ts');
  const url = new URL(address);
  return decodeSource(await download(url, { signal, tokens: git.tokens, environment }), nameOf(url));
}

export async function readFromGit(address: string, context: Context): Promise<Source> {
  const { url, path, ref } = parseGitAddress(address);
  const name = displayUrl(address);
  const { checkOut } = await import('../../frame/git/index.ts');
  const checkout = await checkOut(url, ref, gitAccessOf(context));
  try {
    const files = new FrameFiles(checkout.root, checkout.root);
    return decodeSource(files.readBytes(join(checkout.root, path), { file: name }), name);
  } finally {
    checkout.dispose();
  }
}
