import { committedBytes } from '../../frame/git/committed.ts';
import type { Environment } from '../../input/environment.ts';
import { ImkaError, messageOf, type Finding } from '../../input/errors.ts';
import { formatPath } from '../../input/json.ts';
import type { Renderable, StackWithExports } from '../../render/public/publication.ts';
import { predefinedKeys, type Layer } from '../../values/layers.ts';
import type { Scalar, Value, ValueMap } from '../../values/model.ts';
import { mapScalars, walk, type Member } from '../../values/walk.ts';
import type { PrivateTexts, Replace } from './private-texts.ts';
import type { PrivateText } from './stand-ins.ts';

export interface RenderOutcome {
  result?: StackWithExports;
  error?: ImkaError;
  findings: Finding[];
}

export interface Twin extends RenderOutcome {
  /** The texts that were left as they are, since the frame does not take a stand-in for them. */
  kept: PrivateText[];
}

/** Renders a deployment again, with stand-ins for its private texts. */
export class TwinRenderer {
  constructor(
    private readonly subject: Renderable,
    private readonly texts: PrivateTexts,
    private readonly environment: Environment,
  ) {}

  /** With as many stand-ins as give an attempt that `fits`. Nothing if even none fits. */
  async twin(fits: (attempt: RenderOutcome) => boolean, onFailure?: string): Promise<Twin | undefined> {
    const whole = await this.attempt(() => true, onFailure);
    if (fits(whole)) return { ...whole, kept: [] };

    let best = await this.attempt(() => false, onFailure);
    if (!fits(best)) return undefined;
    const replaced = new Set<PrivateText>();
    const kept: PrivateText[] = [];
    // Few texts are at fault, so halving finds them in few attempts.
    const add = async (group: PrivateText[]): Promise<void> => {
      const attempt = await this.attempt((text) => replaced.has(text) || group.includes(text), onFailure);
      if (fits(attempt)) {
        best = attempt;
        for (const text of group) replaced.add(text);
      } else if (group.length <= 1) kept.push(...group);
      else {
        await add(group.slice(0, group.length / 2));
        await add(group.slice(group.length / 2));
      }
    };
    await add(this.texts.standIns.all);
    return { ...best, kept };
  }

  /** `onFailure` is printed for an expression that fails, as one that decodes a stand-in must. */
  async attempt(isReplaced: (text: PrivateText) => boolean, onFailure?: string): Promise<RenderOutcome> {
    const attempt = this.render((text) => (isReplaced(text) ? text.standIn : text.value), onFailure);
    // Only rendering tells which env files there are.
    const { envFiles } = this.texts;
    const unasked = [...envFiles].filter(([, answer]) => !answer).map(([path]) => path);
    for (const path of unasked) envFiles.set(path, { committed: await committedBytes(path, this.environment) });
    const anyTracked = unasked.some((path) => envFiles.get(path)?.committed);
    return anyTracked ? this.attempt(isReplaced, onFailure) : attempt;
  }

  private render(replace: Replace, onFailure?: string): RenderOutcome {
    const { subject, texts } = this;
    const findings: Finding[] = [];
    try {
      const environment = texts.environment(subject.inputs.environment, replace);
      const result = subject.render(
        {
          environment,
          values: this.values(replace),
          openEnvFile: (source, path) => texts.envFile(source, path, replace),
        },
        (finding) => findings.push(finding),
        onFailure,
      );
      return { result, findings };
    } catch (error) {
      // Whatever a stand-in provokes, it must not stop a deploy.
      return { error: error instanceof ImkaError ? error : new ImkaError(messageOf(error)), findings };
    }
  }

  private values(replace: Replace): ValueMap {
    const { subject, texts } = this;
    const searched = ({ value, path }: Member) => {
      const imported = path[0] === 'imports' && isTextOrInteger(value) && texts.exported.get(String(value));
      if (imported) return { value: sameKind(value, replace(imported)) };
      if (predefinedKeys.includes(String(path[0])) || !isTextOrInteger(value)) return {};
      return { value: sameKind(value, texts.hookOutput(String(value), replace)) };
    };
    const edit = (layer: Layer, index: number): Layer => {
      if (layer instanceof Map) return index === 0 ? mapScalars(layer, searched) : layer;
      const text = texts.assignment(layer);
      return text ? { ...layer, value: sameKind(layer.value, replace(text)) } : layer;
    };
    if (!subject.hasHooks && !texts.hasAssignments && texts.exported.size === 0) return subject.inputs.values;
    if (!subject.hasHooks) return subject.valuesFrom(edit);

    // What a post-values hook has left as it was follows the stand-ins.
    const [before, after] = [byPath(subject.valuesFrom((layer) => layer)), byPath(subject.valuesFrom(edit))];
    return mapScalars(subject.inputs.values, (member) => {
      const path = formatPath(member.path);
      return before.get(path) === member.value && after.has(path) ? { value: after.get(path) } : searched(member);
    });
  }
}

function byPath(values: ValueMap): Map<string, Value> {
  return new Map(Array.from(walk(values), ({ path, value }) => [formatPath(path), value]));
}

function isTextOrInteger(value: Value): value is string | bigint {
  return typeof value === 'string' || typeof value === 'bigint';
}

function sameKind(original: Scalar, text: string): Scalar {
  if (text === String(original)) return original;
  return typeof original === 'bigint' && /^\d+$/.test(text) ? BigInt(text) : text;
}
