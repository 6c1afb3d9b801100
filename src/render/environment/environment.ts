import type { Environment } from '../../input/environment.ts';
import type { Secrets } from '../../input/secrets.ts';
import { placeholderFor } from '../../values/secret.ts';
import { ownAgeKeys } from '../../values/sops/own-keys.ts';

const withheld = /^(INPUT_|ACTIONS_|SOPS_AGE_(KEY|SSH))|^(GITHUB|GH|GH_ENTERPRISE|GITHUB_ENTERPRISE|IMKA_GIT)_TOKEN$/i;

/** What templates, substitution and hooks may see: not the runner's inputs, and none of imka's own tokens and keys. */
export function frameEnvironment(
  environment: Environment,
  tokens: { token: string }[] = [],
  ageKey?: string,
): Environment {
  const own = [...tokens.map(({ token }) => token), ...ownAgeKeys(environment, ageKey)];
  const holdsOwn = (value: string) => own.some((text) => value.includes(text));
  return Object.fromEntries(
    Object.entries(environment).filter(([name, value]) => !withheld.test(name) && !holdsOwn(value)),
  );
}

/** With a placeholder for each variable that is named as secret, or that holds a secret value. */
export function shownEnvironment(real: Environment, secretNames: string[], secrets: Secrets): Environment {
  const entries = Object.entries(real).map(([name, value]) => {
    const isSecret = value !== '' && (secretNames.includes(name) || secrets.scrub(value) !== value);
    return [name, isSecret ? placeholderFor([name]) : value] as const;
  });
  return Object.fromEntries(entries);
}
