import { basename, posix } from 'node:path';
import { limits } from '../../input/limits.ts';

/** A private key, or a value that SOPS encrypted. */
const SECRET_TEXT = /-----BEGIN [A-Z ]*PRIVATE KEY|ENC\[AES256_GCM,/;

const SECRET_PATH = /\/secrets\/|(\.env|\.key|htpasswd)$/;

const USUAL_NAMES = [
  /^\.env\.(?!.*(example|sample|template|dist)$)/,
  /^\.?(netrc|pgpass|npmrc|pypirc|s3cfg|git-credentials|erlang\.cookie|htdigest|shadow|kubeconfig)$/,
  /^(\.my\.cnf|acme\.json|auth\.json|rclone\.conf|wg\d+\.conf|userlist\.txt|users_database\.ya?ml)$/,
  /\.(p12|pfx|p8|jks|keystore|keytab|kdbx|ppk|ovpn|secret|token|pass|pw|pwd)$/,
  // A page or a script that has such a word in its name, like reset-password.html, holds none.
  /(^|[-_.])(secrets?|credentials?|creds|passwords?|passwd|passphrase|pwfile|tokens?|(api|private|access)[-_]?keys?|keyfile)([-_][\w-]*)?(\.(txt|json|ya?ml|toml|ini|conf|cfg|cnf|properties|xml))?$/,
];

const USUAL_PATH = /(^|\/)(\.?secrets?\/|\.docker\/config\.json$|\.kube\/config$)/;

/**
 * How a file is known to hold a secret, and so must not become a config, which anyone who can inspect may read.
 * Release 1.1 knew only the `plain` signs, and has shipped the files with a `usual` name as configs.
 */
export type SecretSign = 'plain' | 'usual';

/** `source` is the path as the Compose file has it, and `target` the path in the container. */
export function secretSignOf(
  file: { path: string; source: string; target: string },
  data: string,
): SecretSign | undefined {
  if (SECRET_TEXT.test(data)) return 'plain';
  if (data.trim() === '') return undefined;
  if (SECRET_PATH.test(file.target) || SECRET_PATH.test(basename(file.path))) return 'plain';
  const isUsual = (path: string) =>
    USUAL_PATH.test(path) || USUAL_NAMES.some((name) => name.test(posix.basename(path).toLowerCase()));
  return data.length <= limits.secretBytes && [file.source, file.target].some(isUsual) ? 'usual' : undefined;
}
