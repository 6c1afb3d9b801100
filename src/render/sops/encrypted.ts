import type { Context } from '../../context/context.ts';
import { isGitAddress } from '../../frame/git/address.ts';
import { ImkaError, type Finding, type Report } from '../../input/errors.ts';
import type { Secrets } from '../../input/secrets.ts';
import { isEncrypted } from '../../values/sops/detect.ts';
import type { AgeKeys, OpenedFile } from '../../values/sops/index.ts';
import { ownAgeKeys } from '../../values/sops/own-keys.ts';
import type { FrameOptions } from '../options.ts';
import type { Secrecy } from '../public/views.ts';

export interface GivenFile {
  name: string;
  bytes: Buffer;
  /** The frame chose it, and not the user. */
  byFrame?: boolean;
}

/**
 * What a verb does about a file that it cannot decrypt. `required` stops. `optional` goes on with placeholders if there
 * is no key, and `unimportant` also after a wrong key or in an edited file.
 */
export type KeyNeed = 'required' | 'optional' | 'unimportant';

/** The files of one deployment that sops has encrypted. Their plain text is held only in memory. */
export class EncryptedFiles {
  readonly ownKeys: string[];
  readonly secrets: Secrets;
  /** The user wants the files of configs and secrets as they are, for a container that decrypts them itself. */
  readonly keepsCiphertext: boolean;
  private readonly opened = new Map<string, OpenedFile>();
  private readonly waiting = new Map<string, GivenFile>();
  private keys?: Promise<AgeKeys>;

  constructor(
    private readonly options: FrameOptions,
    private readonly need: KeyNeed,
    private readonly context: Context,
  ) {
    this.secrets = context.secrets;
    this.keepsCiphertext = options.allow?.includes('ciphertext') ?? false;
    this.ownKeys = ownAgeKeys(context.environment, context.ageKey);
    for (const key of this.ownKeys) context.secrets.add(key);
  }

  get all(): OpenedFile[] {
    return [...this.opened.values()];
  }

  /** Counts in the encrypted files, also those that only rendering will come across. */
  extend(secrecy: Secrecy): Secrecy {
    const all = () => this.all;
    return {
      ...secrecy,
      get hasSecrets() {
        return secrecy.hasSecrets || all().length > 0;
      },
      get missing() {
        return [...secrecy.missing, ...all().flatMap((file) => file.missingKeys())];
      },
      get missingNumbers() {
        return all().flatMap((file) => file.missingNumbers());
      },
    };
  }

  /** Nothing for a file that is not encrypted. */
  async open(given: GivenFile): Promise<OpenedFile | undefined> {
    if (!isEncrypted(given.bytes)) return undefined;
    const opened = this.opened.get(idOf(given)) ?? (await this.decrypt(given));
    this.opened.set(idOf(given), opened);
    return opened;
  }

  /** Nothing for a file that has not been opened. */
  alreadyOpen(given: GivenFile): OpenedFile | undefined {
    return isEncrypted(given.bytes) ? this.opened.get(idOf(given)) : undefined;
  }

  /** `open` for code that cannot wait. It is only for the `render` of `whileOpening`. */
  find(given: GivenFile): OpenedFile | undefined {
    if (!isEncrypted(given.bytes)) return undefined;
    const opened = this.opened.get(idOf(given));
    if (!opened) this.waiting.set(idOf(given), given);
    return opened;
  }

  /**
   * Only rendering tells which files a frame names, and it cannot wait for a key. So a round that comes across new
   * encrypted files counts for nothing: they are opened, and it starts again.
   */
  async whileOpening<T>(report: Report, render: (report: Report) => T): Promise<T> {
    for (;;) {
      const findings: Finding[] = [];
      try {
        const result = render((finding) => findings.push(finding));
        if (this.waiting.size === 0) return result;
      } catch (error) {
        if (this.waiting.size === 0) throw error;
      } finally {
        if (this.waiting.size === 0) for (const finding of findings) report(finding);
      }
      for (const given of this.waiting.values()) await this.open(given);
      this.waiting.clear();
    }
  }

  private async decrypt({ name, bytes, byFrame }: GivenFile): Promise<OpenedFile> {
    const sops = await import('../../values/sops/index.ts');
    const { environment, ageKey, signal, secrets, reporter, untrustedRoot } = this.context;
    const file = sops.parseSopsFile(bytes, name);
    const withPlaceholders = (cause: ImkaError) => {
      reporter.info(`${name}: ${cause.message}, so placeholders stand in for its values`);
      return new sops.OpenedFile(file, undefined);
    };

    const isAllowed = this.options.allow?.includes('decrypt');
    if (!isAllowed && untrustedRoot !== undefined) {
      // Whoever names the file, the fork decides what it holds and where its values go.
      const refusal = untrusted(name, 'nothing is decrypted for a pull request from a fork');
      if (this.need === 'required') throw refusal;
      return withPlaceholders(new ImkaError('nothing is decrypted for a fork'));
    }
    if (!isAllowed && byFrame && isGitAddress(this.options.frame)) {
      const refusal = untrusted(name, 'an untrusted frame wants this file to be decrypted');
      if (this.need === 'unimportant') return withPlaceholders(refusal);
      throw refusal;
    }

    try {
      this.keys ??= sops.findAgeKeys(environment, ageKey);
      const keys = await this.keys.catch((error: unknown) => Promise.reject(sops.unusableKey(file, error)));
      for (const key of keys.byRecipient.values()) secrets.add(key);
      return new sops.OpenedFile(file, await sops.unlock(file, keys, environment, signal));
    } catch (error) {
      if (!(error instanceof ImkaError) || signal.aborted || this.need === 'required') throw error;
      if (this.need === 'optional' && !(error instanceof sops.NoKeyError)) throw error;
      return withPlaceholders(error);
    }
  }
}

/** By content too, since a frame's file may have the name of one of the user's. */
function idOf({ name, bytes, byFrame = false }: GivenFile): string {
  return `${byFrame}\0${name}\0${bytes.toString('latin1')}`;
}

function untrusted(file: string, cause: string): ImkaError {
  return new ImkaError(`${cause} [decrypt]`, {
    place: { file },
    hint: 'if you trust the frame with all that your keys open, pass --allow decrypt',
  });
}
