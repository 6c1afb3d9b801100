import { isUtf8 } from 'node:buffer';
import { isObject, sameJson, type Json, type JsonObject, type Path } from '../../input/json.ts';
import { SHORTEST_TELLING } from '../../input/secrets.ts';
import type { StackWithExports } from '../../render/public/publication.ts';
import { idOf, type Content } from '../../stack/stack.ts';
import type { PrivateText, StandIns } from './stand-ins.ts';

/** Shown for text that depends on a private one in some other way than by holding it. */
export const HIDDEN = '<hidden>';

/** Lines that have moved are looked for among this many. */
const MOST_CANDIDATES = 100;

/**
 * Makes the stack that may be published. It has the shape of the real one, so it never tells of a branch that a template
 * did not take. A text in it is shown only as far as the twin, which was rendered with stand-ins, has it too.
 */
export class Concealer {
  constructor(
    private readonly standIns: StandIns,
    /** These are in the twin as they are. */
    private readonly kept: PrivateText[],
    private readonly search: (text: string) => string,
  ) {}

  stack({ stack, exports }: StackWithExports, twin: StackWithExports): StackWithExports {
    const twins = new Map(twin.stack.contents.map((content) => [idOf(content), content]));
    return {
      stack: {
        name: stack.name,
        file: this.same(stack.shownFile ?? stack.file, twin.stack.file),
        contents: stack.contents.map((content) => this.content(content, twins.get(idOf(content)))),
      },
      exports: this.same(exports, twin.exports),
    };
  }

  private content(content: Content, twin?: Content): Content {
    const { explicitName: name, labels } = content;
    const named = {
      ...content,
      labels: this.same(labels, twin?.labels),
      // It names a file in the artifact, too.
      explicitName: name && this.text(name, twin?.explicitName).replace(/[<:>]/g, '_'),
    };
    const data = content.confidential ? content.shownData : content.data;
    if (content.kind === 'secrets' || !data) return named;
    const shownData = this.bytes(data, twin?.data);
    // As a confidential one, it is not named after a hash against which guesses could be tested.
    return shownData.equals(data) ? named : { ...named, confidential: true, shownData };
  }

  private bytes(real: Buffer, twin?: Buffer): Buffer {
    if (isUtf8(real)) return Buffer.from(this.text(real.toString(), twin?.toString()));
    return twin?.equals(real) ? real : Buffer.from(HIDDEN);
  }

  /** A label may stand where the type has a number. The result is only ever printed. */
  private same<T extends Json>(real: T, twin: T | undefined): T {
    return this.data(real, twin, []) as T;
  }

  private data(real: Json, twin: Json | undefined, path: Path): Json {
    if (isAlwaysShown(path) || real === null || typeof real === 'boolean') return real;
    if (isObject(real)) return this.object(real, isObject(twin) ? twin : {}, path);
    if (Array.isArray(real)) {
      const twins = Array.isArray(twin) ? twin : [];
      const twinOf = (item: Json, index: number) =>
        twins.length === real.length ? twins[index] : (twins.find((other) => sameJson(item, other)) ?? twins[index]);
      return real.map((item, index) => this.data(item, twinOf(item, index), [...path, index]));
    }
    const text = String(real);
    const passedOn = this.kept.find(({ label, value }) => label === `\${${path.at(-1)}}` && value === text);
    const shown = passedOn?.label ?? this.text(text, typeof twin === 'object' ? undefined : twin?.toString());
    return shown === text ? real : shown;
  }

  private object(real: JsonObject, twin: JsonObject, path: Path): JsonObject {
    const renamed = Object.keys(twin).filter((key) => !Object.hasOwn(real, key));
    const members = Object.entries(real).flatMap(([key, member], index): [string, Json][] => {
      if (member === undefined) return [];
      const other = Object.hasOwn(twin, key) ? key : renamed.find((candidate) => this.standIns.label(key, candidate));
      const shown = this.data(member, other === undefined ? undefined : twin[other], [...path, key]);
      if (other !== undefined) return [[this.standIns.label(key, other) ?? key, shown]];
      const isDerived = renamed.length > 0 && hasFreeKeys(path);
      return [[isDerived ? `<hidden ${index + 1}>` : this.search(key), shown]];
    });
    return Object.fromEntries(members);
  }

  private text(real: string, twin = ''): string {
    // A template may have printed a whole piece of YAML, of which this is one value.
    const isPiece = ({ value }: PrivateText) => value !== real && /[\s,]/.test(value) && value.includes(real);
    if (real.length >= SHORTEST_TELLING && this.kept.some(isPiece)) return HIDDEN;
    return this.search(this.standIns.label(real, twin) ?? this.lines(real.split('\n'), twin.split('\n')).join('\n'));
  }

  private lines(real: string[], twin: string[]): string[] {
    const [inReal, inTwin] = [new Set(real), new Set(twin)];
    const others = twin.filter((line) => !inReal.has(line));
    const pairUp = others.length === real.filter((line) => line && !inTwin.has(line)).length;
    let next = 0;
    return real.map((line) => {
      if (!line || inTwin.has(line)) return line;
      const candidates = pairUp ? others.slice(next, ++next) : others.slice(0, MOST_CANDIDATES);
      const labelled = candidates.map((other) => this.standIns.label(line, other)).find(Boolean);
      return labelled ?? keyOf(line, candidates) + HIDDEN;
    });
  }
}

/** The image, the replicas and the ports are what a reviewer reads first, and the swarm shows them to everyone. */
function isAlwaysShown([section, , ...inService]: Path): boolean {
  return section === 'services' && /^(image|ports|expose|deploy\.replicas)$/.test(inService.join('.'));
}

/** The other keys are Compose's own, or name something in the swarm. */
function hasFreeKeys(path: Path): boolean {
  return /^(environment|labels|driver_opts|options|sysctls|extra_hosts)$/.test(String(path.at(-1)));
}

/** The start of a line such as `password = …`, if the twin has it too. */
function keyOf(line: string, twins: string[]): string {
  const key = /^[^=:]*[=:] */.exec(line)?.[0] ?? '';
  return twins.some((twin) => twin.startsWith(key)) ? key : '';
}
