import { ImkaError } from '../../input/errors.ts';
import { logins, type GitAccess } from './access.ts';
import { displayUrl } from './address.ts';
import { GitFailure, type Git, type Setting } from './git.ts';

const refused = /Authentication failed|could not read (Username|Password)|returned error: 40[13]/;

/** Git exits with 128 whatever went wrong, so only its words can tell. The first match counts. */
const explanations: [pattern: RegExp, cause: string, hint: string][] = [
  [
    /HOST IDENTIFICATION HAS CHANGED|REVOKED HOST KEY/,
    "the server's host key is not the known one",
    'if the server really has a new key, update the known hosts; if not, someone may be intercepting the connection',
  ],
  [
    /Host key verification failed/,
    "the server's host key is not known",
    'add the line that "ssh-keyscan -p PORT HOST" prints to the known hosts, once you have checked it',
  ],
  [
    /Permission denied \(|Too many authentication failures/,
    'the server did not accept the SSH key',
    'check the user in the address, and that the key may read the repository; a key with a passphrase must be in ssh-agent',
  ],
  [
    /could not read (Username|Password)/,
    'it is private or does not exist, and there are no credentials for its host',
    'check the address; then give a token, or set up a git credential helper',
  ],
  [refused, 'the server refused the credentials', 'check that the token has not expired and may read the repository'],
  [
    /not appear to be a git repository|repository.* not found|could not be found/i,
    'there is no such repository',
    'check the address; a private repository also looks missing to those who may not read it',
  ],
  [
    /certificate/i,
    "the server's certificate cannot be verified",
    'for a private certificate authority, set GIT_SSL_CAINFO to its certificate',
  ],
];

/** A repository elsewhere, and the means to log in to it. */
export class Remote {
  /** The URL without credentials: all that git's arguments and imka's messages ever hold. */
  readonly name: string;

  constructor(
    private readonly url: string,
    private readonly access: GitAccess,
    /** A private folder, for key files. */
    private readonly folder: string,
    private readonly settings: readonly Setting[] = [],
  ) {
    this.name = displayUrl(url);
  }

  /** Runs `git COMMAND… URL REFS…`. */
  async ask(git: Git, command: string[], refs: string[] = []): Promise<string> {
    const [first, second] = await logins(git.with({}, this.settings), this.url, this.access, this.folder);
    const attempt = (login: Git) => login.bytes([...command, '--end-of-options', this.name, ...refs], { remote: true });
    const output = await attempt(first).catch((error: unknown) => {
      if (second && error instanceof GitFailure && refused.test(error.message)) return attempt(second);
      throw error;
    });
    return output.toString();
  }

  explain(failure: GitFailure): ImkaError {
    const words = failure.message.replaceAll(this.name, '');
    const [, cause = failure.reason.replace(/^unable to access '.*?': /, ''), hint] =
      explanations.find(([pattern]) => pattern.test(words)) ?? [];
    return new ImkaError(`cannot fetch ${this.name}: ${cause}`, {
      hint: hint ?? 'check the address, and that this machine can reach it',
      cause: failure,
    });
  }
}
