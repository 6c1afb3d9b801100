import { join } from 'node:path';
import type { Context } from '../../context/context.ts';
import type { Frame } from '../../frame/frame.ts';
import { defaults } from '../../input/defaults.ts';
import type { Report } from '../../input/errors.ts';
import { FrameTemplates } from '../../templates/files.ts';
import { renderValue } from '../../templates/jinja/index.ts';
import { fromJson } from '../../values/json.ts';
import { stackLayers, type Layer } from '../../values/layers.ts';
import type { ValueMap } from '../../values/model.ts';
import { renderNested } from '../../values/nested.ts';
import { holdsPlaceholder } from '../../values/secret.ts';
import { mapScalars, setMember, type Member } from '../../values/walk.ts';
import type { Hooks } from '../hooks.ts';
import type { FrameOptions } from '../options.ts';
import { derivedTexts, keepDerived } from '../public/derived.ts';
import { publicFiles } from '../public/files.ts';
import type { PublicInputs } from '../public/inputs.ts';
import { DERIVED, holdsAnyPlaceholder } from '../public/placeholders.ts';
import { inView, renderViews, sameInAllViews, type Pass, type Secrecy, type Views } from '../public/views.ts';
import { decryptingFiles } from '../sops/decrypting-files.ts';
import type { EncryptedFiles } from '../sops/encrypted.ts';
import { afterPostValuesHooks, afterPreValuesHooks } from './hooks.ts';
import type { ExportsOf } from './imports.ts';
import type { Sources } from './sources.ts';

export interface ValuesRequest {
  frame: Frame;
  /** The stack's name, unless the values choose another. */
  usualName: string;
  hooks: Hooks;
  sources: Sources;
  encrypted: EncryptedFiles;
  secret: Views<Layer>[];
  secrecy: Secrecy;
  report: Report;
  publicInputs?: PublicInputs;
  hasSwarm: boolean;
  exportsOf?: ExportsOf;
  /** Only the stack's name and the hooks need the values, so the schema is left out. */
  nameOnly?: boolean;
  exportsOnly?: boolean;
}

/** Layers the values, renders them, and lets the hooks and the schema have their say. */
export async function loadValues(
  request: ValuesRequest,
  options: FrameOptions,
  context: Context,
): Promise<Views<ValueMap>> {
  const { frame, sources, encrypted, secret, secrecy, report } = request;
  const { secrets } = context;
  const plain = await sources.plainLayers(frame, report);
  const predefined = await predefinedValues(request, options, context, plain);
  const early = await afterPreValuesHooks(predefined, request, secrets);

  const render = rendererOf([early, ...plain, ...secret], request, options);
  const views = await encrypted.whileOpening(report, (held) => renderViews(secrecy, held, render));
  const rendered = { ...views, shown: views.shown ?? mapScalars(views.real, () => ({ value: DERIVED })) };
  const derived = derivedTexts(rendered);
  for (const [text, shown] of derived) keepDerived(text, shown, secrets);

  const values = await afterPostValuesHooks(rendered, derived, request, secrets);
  if (!request.nameOnly && !request.exportsOnly) await checkAgainstSchema(values, request);
  return values;
}

/** Returns what merges one view of the layers, and renders the values that refer to others. */
function rendererOf(layers: Views<Layer>[], request: ValuesRequest, options: FrameOptions) {
  const { frame, encrypted, nameOnly, publicInputs } = request;
  const depth = options.renderValuesDepth ?? defaults.renderValuesDepth;
  return ({ view, report, standIn }: Pass) => {
    const decrypting = decryptingFiles(frame, encrypted, view);
    const files = view === 'public' && publicInputs ? publicFiles(decrypting, publicInputs) : decrypting;
    const settings = {
      report,
      standIn: nameOnly ? DERIVED : standIn,
      strict: frame.strict,
      typed: frame.typedValues,
      keepFinalNewline: true,
      files: new FrameTemplates({ ...frame, files }, 'values'),
    };
    const merged = stackLayers(
      layers.map((layer) => inView(layer, view)),
      report,
    );
    return renderNested(merged, depth, (template, values) => renderValue(template, values, settings));
  };
}

async function checkAgainstSchema(
  values: Views<ValueMap>,
  { frame, secrecy, publicInputs }: ValuesRequest,
): Promise<void> {
  const path = join(frame.folder, 'values.schema.json');
  if (frame.kind !== 'frame' || !frame.files.kindOf(path)) return;
  const { checkSchema } = await import('../../values/schema.ts');
  const isMissing = ({ value, origin }: Member) =>
    secrecy.missing.length > 0 && (holdsPlaceholder(value) || origin?.standIn === true);
  const isHidden = ({ value }: Member) => typeof value === 'string' && holdsAnyPlaceholder(value);

  // Its messages quote no value, so the log needs no view of its own.
  const needs = { hasSecrets: false, missing: [], publishes: publicInputs?.isPublicIn(frame.files, path) };
  const check = ({ view }: Pass) =>
    checkSchema(frame.files.readSource(path), inView(values, view), view === 'public' ? isHidden : isMissing);
  renderViews(needs, () => undefined, check);
}

async function predefinedValues(
  { frame, usualName, hasSwarm, exportsOf, nameOnly, publicInputs }: ValuesRequest,
  options: FrameOptions,
  context: Context,
  plain: Views<Layer>[],
): Promise<Views<ValueMap>> {
  const origin = { place: () => ({ file: 'predefined' }), verbatim: true };
  const withImports = (imports: ValueMap) => {
    const names = { deployment: options.deployment, deployment_fullname: usualName, frame_name: frame.name };
    const values = fromJson(names, origin) as ValueMap;
    setMember(values, 'imports', imports, origin);
    return values;
  };
  if (!options.imports?.length || !exportsOf || nameOnly) return sameInAllViews(withImports(new Map()));

  const { publicImports, readImports } = await import('./imports.ts');
  const given = stackLayers(plain.map(({ real }) => real)).get('imports');
  const isGiven = (name: string) => given instanceof Map && given.has(name);
  const imports = await readImports(options, context, { hasSwarm, exportsOf, isGiven });
  const real = withImports(imports);
  return { real, shown: real, public: publicInputs && withImports(publicImports(imports, options, publicInputs)) };
}
