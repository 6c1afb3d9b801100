import type { Path } from '../../input/json.ts';
import { decodeText } from '../../input/read.ts';
import type { Secrets } from '../../input/secrets.ts';
import type { Layer } from '../../values/layers.ts';
import { secretTextsOf } from '../../values/secret.ts';
import type { OpenedFile } from '../../values/sops/index.ts';
import type { Twins } from '../public/twins.ts';

/** An encrypted values file. It keeps its place among the layers, whichever flag has named it. */
export function encryptedLayer(file: OpenedFile, secrets: Secrets): Twins<Layer> {
  const layer = file.values();
  for (const text of file.isWhole ? secretTextsOf(layer.real) : file.secretTexts()) secrets.add(text);
  return layer;
}

/** The text of an encrypted file, for `--set-file`. */
export function encryptedAssignment(file: OpenedFile, flag: string, path: Path, secrets: Secrets): Twins<Layer> {
  for (const text of file.secretTexts()) secrets.add(text);
  const assignment = (isReal: boolean) => ({ flag, path, value: decodeText(file.bytes(isReal), file.name) });
  return { real: assignment(true), shown: assignment(false) };
}
