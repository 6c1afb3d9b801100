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
import { mapScalars, setMember } from '../../values/walk.ts';
import type { Hooks } from '../hooks.ts';
import type { FrameOptions } from '../options.ts';
import { derivedTexts, keepDerived } from '../public/derived.ts';
import type { Renderable, RenderContext } from '../public/publication.ts';
import { renderTwins, STAND_IN, type Pass, type Secrecy, type Twins } from '../public/twins.ts';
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
  secret: Twins<Layer>[];
  secrecy: Secrecy;
  report: Report;
  hasSwarm: boolean;
  exportsOf?: ExportsOf;
  /** Only the stack's name and the hooks need the values, so the schema is left out. */
  nameOnly?: boolean;
  exportsOnly?: boolean;
}

export interface Values extends Twins<ValueMap> {
  from: Renderable['valuesFrom'];
}

/** Layers the values, renders them, and lets the hooks and the schema have their say. */
export async function loadValues(
  request: ValuesRequest,
  options: FrameOptions,
  context: RenderContext,
): Promise<Values> {
  const { frame, sources, encrypted, secret, secrecy, report } = request;
  const { secrets, publication } = context;
  const plain = await sources.plainLayers(frame);
  const shownLayers = plain.map(({ shown }) => shown);
  publication?.sawValues(shownLayers, report);

  const predefined = await predefinedValues(request, options, context, plain);
  const early = await afterPreValuesHooks(predefined, request, secrets);
  const render = rendererOf([early, ...plain, ...secret], request, options);
  const unreported: Pass = { side: 'shown', report: () => undefined };

  let rendered: Twins<ValueMap>;
  try {
    rendered = await encrypted.whileOpening(report, (held) => renderTwins(secrecy, held, render, hideAll));
  } catch (error) {
    publication?.sawValuesFail((edit) => render(unreported, edit));
    throw error;
  }
  const derived = derivedTexts(rendered);
  for (const [text, twin] of derived) keepDerived(text, twin, secrets);

  const values = await afterPostValuesHooks(rendered, derived, request, secrets);
  if (!request.nameOnly && !request.exportsOnly) await checkAgainstSchema(values.real, request);
  return { ...values, from: (edit) => render({ ...unreported, standIn: STAND_IN }, edit) };
}

/** Returns what merges one side of the layers, each after `edit`, and renders the values that refer to others. */
function rendererOf(layers: Twins<Layer>[], { frame, encrypted, nameOnly }: ValuesRequest, options: FrameOptions) {
  const depth = options.renderValuesDepth ?? defaults.renderValuesDepth;
  return ({ side, report, standIn }: Pass, edit: (layer: Layer, index: number) => Layer = (layer) => layer) => {
    const files = decryptingFiles(frame, encrypted, { side, report });
    const settings = {
      report,
      standIn: nameOnly ? STAND_IN : standIn,
      strict: frame.strict,
      typed: frame.typedValues,
      keepFinalNewline: true,
      files: new FrameTemplates({ ...frame, files }, 'values'),
    };
    const merged = stackLayers(layers.map((layer) => layer[side]).map(edit), report);
    return renderNested(merged, depth, (template, values) => renderValue(template, values, settings));
  };
}

function hideAll(real: ValueMap): ValueMap {
  return mapScalars(real, () => ({ value: STAND_IN }));
}

async function checkAgainstSchema(values: ValueMap, { frame, secrecy }: ValuesRequest): Promise<void> {
  const path = join(frame.folder, 'values.schema.json');
  if (frame.kind !== 'frame' || !frame.files.kindOf(path)) return;
  const { checkSchema } = await import('../../values/schema.ts');
  checkSchema(
    frame.files.readSource(path),
    values,
    ({ value, origin }) => secrecy.missing.length > 0 && (holdsPlaceholder(value) || origin?.standIn === true),
  );
}

async function predefinedValues(
  { frame, usualName, hasSwarm, exportsOf }: ValuesRequest,
  options: FrameOptions,
  context: Context,
  plain: Twins<Layer>[],
) {
  const { deployment } = options;
  const origin = { place: () => ({ file: 'predefined' }), verbatim: true };
  const values = fromJson(
    { deployment, deployment_fullname: usualName, frame_name: frame.name, imports: {} },
    origin,
  ) as ValueMap;
  if (options.imports?.length && exportsOf) {
    const { readImports } = await import('./imports.ts');
    const given = stackLayers(plain.map(({ real }) => real)).get('imports');
    const isGiven = (name: string) => given instanceof Map && given.has(name);
    setMember(values, 'imports', await readImports(options, context, { hasSwarm, exportsOf, isGiven }), origin);
  }
  return values;
}
