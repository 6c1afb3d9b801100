import type { Compose } from '../../compose/index.ts';
import type { Report } from '../../input/errors.ts';
import { differences, formatPath } from '../../input/json.ts';
import { singular, type Stack } from '../../stack/stack.ts';
import { holdsCiphertext } from '../../values/sops/detect.ts';

const rule = 'ciphertext';
const hint =
  'imka decrypts whole YAML, JSON, dotenv and binary files, with the metadata that sops put in them\n' +
  'encrypt any other file, such as an INI file, with "sops --input-type binary --output-type binary"';

/** Finds what sops encrypted and imka could not recognise as a file of its own. A container would take it for the secret. */
export function checkForCiphertext({ file, contents }: Stack, compose: Compose, report: Report): void {
  for (const { kind, source, data, place } of contents) {
    const message = `the ${singular[kind]} "${source}" holds a value that is still encrypted`;
    if (holdsCiphertext(data)) report({ rule, message, place, hint });
  }
  if (!holdsCiphertext(JSON.stringify(file))) return;
  for (const { path, after = null } of differences({}, file)) {
    if (!holdsCiphertext(JSON.stringify(after))) continue;
    report({ rule, message: `${formatPath(path)}: this is still encrypted`, place: compose.placeOf(path), hint });
  }
}
