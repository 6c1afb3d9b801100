import type { Path } from '../../input/json.ts';
import { decodeText } from '../../input/read.ts';
import type { Secrets } from '../../input/secrets.ts';
import type { Assignment } from '../../values/assign.ts';
import type { Layer } from '../../values/layers.ts';
import { secretTextsOf } from '../../values/secret.ts';
import type { OpenedFile } from '../../values/sops/index.ts';
import type { Views } from '../public/views.ts';

/** An encrypted values file. It keeps its place among the layers, whichever flag has named it. */
export function encryptedLayer(file: OpenedFile, secrets: Secrets): Views<Layer> {
  const layer = file.values();
  for (const text of file.isWhole ? secretTextsOf(layer.real) : file.secretTexts()) secrets.addDecrypted(text);
  return layer;
}

/** The text of an encrypted file, for `--set-file`. */
export function encryptedAssignment(file: OpenedFile, flag: string, path: Path, secrets: Secrets): Views<Assignment> {
  for (const text of file.secretTexts()) secrets.addDecrypted(text);
  const assignment = (isReal: boolean) => ({ flag, path, value: decodeText(file.bytes(isReal), file.name) });
  return { real: assignment(true), shown: assignment(false) };
}
