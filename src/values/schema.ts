import { Ajv, type ErrorObject } from 'ajv';
import formats from 'ajv-formats';
import { Ajv2019 } from 'ajv/dist/2019.js';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { formatPlace, ImkaError, messageOf, type Problem } from '../input/errors.ts';
import { formatPath, isObject, type JsonObject, type Path } from '../input/json.ts';
import type { Source } from '../input/source.ts';
import { didYouMean } from '../input/suggest.ts';
import { toJson } from './json.ts';
import { predefinedKeys, readValues } from './layers.ts';
import type { ValueMap } from './model.ts';
import { walk, type Member } from './walk.ts';

const MOST_PROBLEMS = 20;

/** Throws unless the values fit `values.schema.json`. Members for which `unknown` holds are not judged. */
export function checkSchema(source: Source, values: ValueMap, unknown: (member: Member) => boolean): void {
  const validate = compile(source);
  if (validate(toJson(values))) return;

  const members = new Map(Array.from(walk(values), (member) => [pointerOf(member.path), member]));
  const [first, ...others] = (validate.errors ?? []).flatMap((error) => {
    const stray = strayKeyOf(error);
    if (stray && error.instancePath === '' && predefinedKeys.includes(stray)) return [];
    const member = members.get(error.instancePath + pointerOf(stray ? [stray] : []));
    return member && unknown(member) ? [] : [describe(error, member, source)];
  });
  if (!first) return;
  const more = others
    .slice(0, MOST_PROBLEMS)
    .flatMap(({ place, message, hint }) => [`${place ? formatPlace(place) : ''}: ${message}`, hint && `  ${hint}`]);
  const hint = [first.hint, ...more, `the rules are in ${source.name}`].filter(Boolean).join('\n');
  throw new ImkaError(first.message, { place: first.place, hint });
}

function compile(source: Source) {
  const { $schema: draft, ...schema } = toJson(readValues(source)) as JsonObject;
  const named = (year: string) => typeof draft === 'string' && draft.includes(year);
  const Draft = named('2020') ? Ajv2020 : named('2019') ? Ajv2019 : Ajv;
  const ajv = new Draft({ allErrors: true, strict: false, verbose: true, logger: false });
  formats(ajv);
  try {
    return ajv.compile({ ...schema, $async: false });
  } catch (cause) {
    throw new ImkaError(`not a usable JSON Schema: ${messageOf(cause)}`, {
      place: { file: source.name },
      hint: 'use draft 7, 2019-09 or 2020-12, with references within the file only',
      cause,
    });
  }
}

function pointerOf(path: Path): string {
  return path.map((step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

function strayKeyOf({ params }: ErrorObject): string | undefined {
  return (params.additionalProperty ?? params.unevaluatedProperty) as string | undefined;
}

function describe(error: ErrorObject, member: Member | undefined, source: Source): Problem {
  const path = member?.path ?? [];
  const place = member?.origin?.place() ?? { file: source.name };
  const stray = strayKeyOf(error);
  if (stray) {
    const known: unknown = error.parentSchema?.properties;
    const hint = didYouMean(stray, isObject(known) ? Object.keys(known) : []);
    return { place, hint, message: `${formatPath(path)}: the frame has no such value` };
  }
  if (error.keyword === 'required') {
    const key = formatPath([...path, String(error.params.missingProperty)]);
    return { place, message: `${key}: is required`, hint: `set it in a values file, or with --set ${key}=...` };
  }
  const choices = error.keyword === 'enum' ? `: ${JSON.stringify(error.params.allowedValues)}` : '';
  const isUnquoted =
    error.keyword === 'type' && error.params.type === 'string' && /number|boolean/.test(typeof error.data);
  const hint = isUnquoted ? 'put it in quotes, or give it with --set-string' : undefined;
  return { place, hint, message: `${formatPath(path) || 'the values'}: ${error.message}${choices}` };
}
