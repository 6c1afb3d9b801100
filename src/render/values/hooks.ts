import type { Hook } from '../../frame/hooks.ts';
import { decodeSource } from '../../input/read.ts';
import type { Secrets } from '../../input/secrets.ts';
import { readValues, readValuesDiscreetly, verbatim } from '../../values/layers.ts';
import { mergeValues } from '../../values/merge.ts';
import type { ValueMap } from '../../values/model.ts';
import { mapScalars } from '../../values/walk.ts';
import type { Hooks } from '../hooks.ts';
import type { PublicInputs } from '../public/inputs.ts';
import { DERIVED } from '../public/placeholders.ts';
import { changesTo } from '../public/values.ts';
import type { Secrecy, Views } from '../public/views.ts';

interface HookSetup {
  hooks: Hooks;
  secrecy: Secrecy;
  publicInputs?: PublicInputs;
}

/** The lowest layer of the values: the predefined ones, with what the pre-values hooks print. */
export async function afterPreValuesHooks(
  predefined: Views<ValueMap>,
  setup: HookSetup,
  secrets: Secrets,
): Promise<Views<ValueMap>> {
  let values = predefined;
  for (const hook of setup.hooks.of('pre-values')) {
    const output = await outputOf(hook, values, setup);
    values = {
      real: mergeValues([values.real, output]),
      shown: mergeValues([values.shown, redacted(output, secrets)]),
      public: publicValuesAfter(output, values, setup),
    };
  }
  return values;
}

/** What these hooks print is not rendered. `derived` has what shows in place of each text made from a secret. */
export async function afterPostValuesHooks(
  rendered: Views<ValueMap>,
  derived: Map<string, string>,
  setup: HookSetup,
  secrets: Secrets,
): Promise<Views<ValueMap>> {
  let values = rendered;
  for (const hook of setup.hooks.of('post-values')) {
    const output = verbatim(await outputOf(hook, values, setup));
    const real = mergeValues([values.real, output]);
    const shown = setup.secrecy.hasSecrets ? mergeValues([values.shown, redacted(output, secrets, derived)]) : real;
    values = { real, shown, public: publicValuesAfter(output, values, setup) };
  }
  return values;
}

/** What a hook prints is private, but for what it passes on as it was. */
function publicValuesAfter(
  output: ValueMap,
  given: Views<ValueMap>,
  { publicInputs }: HookSetup,
): ValueMap | undefined {
  return (
    given.public && publicInputs && mergeValues([given.public, publicInputs.values(changesTo(given.real, output))])
  );
}

async function outputOf(hook: Hook, values: Views<ValueMap>, { hooks, secrecy }: HookSetup): Promise<ValueMap> {
  const source = decodeSource(await hooks.run(hook, values), `output of ${hook.name}`);
  return secrecy.hasSecrets ? readValuesDiscreetly(source) : readValues(source);
}

/** A hook runs only once, so what it has made of a secret can only be found by searching. */
function redacted(output: ValueMap, secrets: Secrets, derived = new Map<string, string>()): ValueMap {
  return mapScalars(output, ({ value }) => {
    if (typeof value !== 'string' && typeof value !== 'bigint') return {};
    const text = String(value);
    return { value: derived.get(text) ?? (secrets.redact(text) === text ? value : DERIVED) };
  });
}
