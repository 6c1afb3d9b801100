import { firstOf } from '../../input/wording.ts';
import type { OpenedFile, Version } from '../../values/sops/index.ts';

const MOST_NAMES = 50;

/** A sentence for each encrypted file that differs. It names keys, which sops leaves in the open, and no value. */
export function describeEncryptedChanges(before: OpenedFile[] = [], after: OpenedFile[] = []): string[] {
  const names = new Set([...after, ...before].map(({ name }) => name));
  const named = (files: OpenedFile[], name: string) => files.find((file) => file.name === name);
  return [...names].flatMap((name) => {
    const changes = changesBetween(named(before, name), named(after, name));
    return changes ? [`Encrypted file ${name}: ${changes}.`] : [];
  });
}

function changesBetween(before: OpenedFile | undefined, after: OpenedFile | undefined): string | undefined {
  const [old, now] = [before, after].map((file) => file?.versions()) as [Versions?, Versions?];
  const keys = [...new Set([...(now?.keys() ?? []), ...(old?.keys() ?? [])])];
  const added = keys.filter((key) => !old?.has(key));
  const removed = keys.filter((key) => !now?.has(key));
  const kept = keys.filter((key) => old?.has(key) && now?.has(key));
  const changed = kept.filter((key) => !isSame(old?.get(key), now?.get(key)));

  const isWhole = (after ?? before)?.isWhole;
  const parts = Object.entries({ changed, added, removed })
    .filter(([, some]) => some.length > 0)
    .map(([verb, some]) => (isWhole ? verb : `${verb} ${firstOf(some, MOST_NAMES)}`));
  if (parts.length === 0) return undefined;

  // "sops edit" keeps the ciphertext of what it leaves alone, while encrypting anew keeps none.
  const isLocked = before?.locked || after?.locked;
  const mayBeSame = isLocked && kept.length > 0 && changed.length === kept.length;
  return parts.join('; ') + (mayBeSame ? '. With no key, what was only encrypted again also counts as changed' : '');
}

type Versions = Map<string, Version>;

function isSame(a: Version | undefined, b: Version | undefined): boolean {
  return a?.fingerprint === b?.fingerprint || (a?.plain !== undefined && a.plain === b?.plain);
}
