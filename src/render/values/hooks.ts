import type { Hook } from '../../frame/hooks.ts';
import { decodeSource } from '../../input/read.ts';
import type { Secrets } from '../../input/secrets.ts';
import { readValues, readValuesDiscreetly, verbatim } from '../../values/layers.ts';
import { mergeValues } from '../../values/merge.ts';
import type { ValueMap } from '../../values/model.ts';
import { mapScalars } from '../../values/walk.ts';
import type { Hooks } from '../hooks.ts';
import { STAND_IN, type Secrecy, type Twins } from '../public/twins.ts';

interface HookSetup {
  hooks: Hooks;
  secrecy: Secrecy;
}

/** The lowest layer of the values: the predefined ones, with what the pre-values hooks print. */
export async function afterPreValuesHooks(
  predefined: ValueMap,
  setup: HookSetup,
  secrets: Secrets,
): Promise<Twins<ValueMap>> {
  let values = { real: predefined, shown: predefined };
  for (const hook of setup.hooks.of('pre-values')) {
    const output = await outputOf(hook, values, setup);
    values = {
      real: mergeValues([values.real, output]),
      shown: mergeValues([values.shown, redacted(output, secrets)]),
    };
  }
  return values;
}

/** What these hooks print is not rendered. `derived` has what shows in place of each text made from a secret. */
export async function afterPostValuesHooks(
  rendered: Twins<ValueMap>,
  derived: Map<string, string>,
  setup: HookSetup,
  secrets: Secrets,
): Promise<Twins<ValueMap>> {
  let values = rendered;
  for (const hook of setup.hooks.of('post-values')) {
    const output = verbatim(await outputOf(hook, values, setup));
    const real = mergeValues([values.real, output]);
    const shown = setup.secrecy.hasSecrets ? mergeValues([values.shown, redacted(output, secrets, derived)]) : real;
    values = { real, shown };
  }
  return values;
}

async function outputOf(hook: Hook, values: Twins<ValueMap>, { hooks, secrecy }: HookSetup): Promise<ValueMap> {
  const source = decodeSource(await hooks.run(hook, values), `output of ${hook.name}`);
  return secrecy.hasSecrets ? readValuesDiscreetly(source) : readValues(source);
}

/** A hook runs only once, so what it has made of a secret can only be found by searching. */
function redacted(output: ValueMap, secrets: Secrets, derived = new Map<string, string>()): ValueMap {
  return mapScalars(output, ({ value }) => {
    if (typeof value !== 'string' && typeof value !== 'bigint') return {};
    const text = String(value);
    return { value: derived.get(text) ?? (secrets.redact(text) === text ? value : STAND_IN) };
  });
}
