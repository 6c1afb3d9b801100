import { resolve } from 'node:path';
import type { Frame } from '../../frame/frame.ts';
import { committedBytes } from '../../frame/git/committed.ts';
import type { Environment } from '../../input/environment.ts';
import { ImkaError, type Problem, type Report } from '../../input/errors.ts';
import { formatPath } from '../../input/json.ts';
import { override } from '../../input/override.ts';
import type { Diff } from '../../plan/diff.ts';
import type { Publication, Renderable, StackWithExports } from '../../render/public/publication.ts';
import { STAND_IN } from '../../render/public/twins.ts';
import { documentsOf, type Documents } from '../../stack/documents.ts';
import type { Content, Stack } from '../../stack/stack.ts';
import type { Layer } from '../../values/layers.ts';
import { Concealer, HIDDEN } from './conceal.ts';
import { publicDiff, type Known } from './diff.ts';
import { PrivateTexts } from './private-texts.ts';
import { searchFor, searchForShort } from './search.ts';
import type { PrivateText } from './stand-ins.ts';
import { TwinRenderer, type RenderOutcome } from './twin.ts';

const UNSAID = "the cause may quote a variable or a credential, so only the run's log has it";

/**
 * What leaves the runner. GitHub masks nothing in a comment or an artifact, and does not say which variables are secret.
 * So each stack is rendered once more, with stand-ins for all that could be, and only what is the same is published.
 */
export class PublicView implements Publication {
  readonly texts: PrivateTexts;
  private readonly known: Known[] = [];
  private readonly rewordings = new Map<string, string>();

  constructor(
    private readonly environment: Environment,
    publicNames: string[],
  ) {
    this.texts = new PrivateTexts(publicNames);
    for (const [name, value] of Object.entries(environment)) this.texts.variable(name, value);
  }

  /** The same view for one stack of an imka.yml, whose entry names more that is public. */
  alsoShowing(publicNames: string[]): Publication {
    return override<PublicView>(this, { texts: this.texts.alsoShowing(publicNames) });
  }

  sawValues(layers: Layer[], report: Report): void {
    for (const layer of layers) {
      if (layer instanceof Map || !this.texts.assignment(layer)) continue;
      const key = formatPath(layer.path);
      report({
        rule: 'credential-in-set',
        place: { file: layer.flag.slice('--'.length) },
        message: `${key} looks like a credential, so the comment and the artifact show a placeholder for it`,
        hint: `pass it with "secret-envs: ${key}=VARIABLE"; if it is no secret, name ${key} in "public-envs"`,
      });
    }
  }

  sawValuesFail(valuesFrom: Renderable['valuesFrom']): void {
    if (!this.texts.hasAssignments) return;
    const attempt = (edit: (layer: Layer) => Layer): RenderOutcome => {
      try {
        valuesFrom(edit);
        return { findings: [] };
      } catch (error) {
        return { findings: [], error: error instanceof ImkaError ? error : undefined };
      }
    };
    const replaced = (layer: Layer) =>
      layer instanceof Map ? layer : { ...layer, value: this.texts.assignment(layer)?.standIn ?? layer.value };
    this.reword(
      attempt((layer) => layer),
      attempt(replaced),
    );
  }

  async sawRendering(subject: Renderable, real: StackWithExports): Promise<Stack> {
    const renderer = new TwinRenderer(subject, this.texts, this.environment);
    const twin = await renderer.twin(({ error }) => !error, STAND_IN);
    const { kept = [], findings = [] } = twin ?? {};
    const isSafe = (finding: Problem) => findings.some((other) => isSame(finding, other));
    if (!subject.findings.every(isSafe)) this.reword(await renderer.attempt(() => false, STAND_IN), { findings });

    // Without a twin nothing is known to be public.
    const { stack } = real;
    const fallback = {
      stack: { ...stack, file: { version: stack.file.version, services: {} }, contents: [] },
      exports: {},
    };
    const concealer = new Concealer(this.texts.standIns, kept, searchFor([...this.credentials, ...kept]));
    const shown = concealer.stack(real, twin?.result ?? fallback);
    const files = stack.contents.filter((content) => isPlainFile(content, subject.frame));
    const plainFiles = new Set(files.map(({ source }) => source));
    for (const [index, content] of shown.stack.contents.entries()) {
      if (!plainFiles.has(content.source) || !/(^|[./])env($|\.)/.test(content.source)) continue;
      shown.stack.contents[index] = await this.mountedEnvFile(content, resolve(subject.frame.folder, content.source));
      plainFiles.delete(content.source);
    }
    this.texts.exports(real.exports, shown.exports);
    this.known.push({ real, shown, plainFiles });
    return shown.stack;
  }

  async sawFailure(subject: Renderable): Promise<void> {
    const renderer = new TwinRenderer(subject, this.texts, this.environment);
    const real = await renderer.attempt(() => false);
    const twin = await renderer.twin(({ error }) => samePlace(error, real.error));
    // A text that the failure needs may be quoted in pieces, which no search would find.
    const mayBeQuoted = ({ value, isCredential }: PrivateText) => isCredential || /[^\w./-]/.test(value);
    this.reword(real, twin && !twin.kept.some(mayBeQuoted) ? twin : { findings: [] });
  }

  /** Returns what takes the private texts out of a message. */
  messageCleaner(): (message: string) => string {
    const longestFirst = [...this.rewordings].sort(([a], [b]) => b.length - a.length);
    const [search, searchShort] = [searchFor(this.texts.searchable), searchForShort(this.credentials)];
    return (message) =>
      searchShort(search(longestFirst.reduce((rest, [real, shown]) => rest.replaceAll(real, () => shown), message)));
  }

  /** For text that only the job summary gets, where GitHub masks the secrets that it knows. */
  withoutCredentials(text: string): string {
    return searchFor(this.credentials)(text);
  }

  diff(diff: Diff): Diff {
    const known = this.known.filter(({ real }) => real.stack.name === diff.stack);
    const notes = diff.notes.map(this.messageCleaner());
    return publicDiff({ ...diff, notes }, known, searchFor(this.credentials));
  }

  /** Of the first rendering of a stack, since a diff renders its base last. */
  documents(stack: string): Documents | undefined {
    const shown = this.known.find(({ real }) => real.stack.name === stack)?.shown;
    return shown && documentsOf(shown.stack);
  }

  /** A stack file doubles each `$`, which would keep a label from reading as the variable that it names. */
  stackFile(text: string): string {
    const labels = new Set(this.texts.standIns.all.map(({ label }) => label));
    return text.replace(/\$(\$\{[^}]+\})/g, (doubled, label: string) => (labels.has(label) ? label : doubled));
  }

  private get credentials(): PrivateText[] {
    return this.texts.searchable.filter(({ isCredential }) => isCredential);
  }

  private reword(real: RenderOutcome, twin: RenderOutcome): void {
    const problemsOf = ({ findings, error }: RenderOutcome): Problem[] => [...findings, ...(error ? [error] : [])];
    for (const problem of problemsOf(real)) {
      const twins = problemsOf(twin).filter((other) => samePlace(problem, other));
      if (twins.some((other) => isSame(problem, other))) continue;
      for (const part of ['message', 'hint'] as const) {
        const text = problem[part];
        if (!text) continue;
        const labelled = twins.map((other) => this.texts.standIns.label(text, other[part] ?? '')).find(Boolean);
        this.rewordings.set(text, labelled ?? (part === 'message' ? UNSAID : ''));
      }
    }
  }

  /** An env file that is mounted is not parsed, so its lines are compared with those in git. */
  private async mountedEnvFile(content: Content, path: string): Promise<Content> {
    const committed = new Set((await committedBytes(path, this.environment))?.toString().split(/\r?\n/));
    const lines = content.data.toString().split(/\r?\n/);
    if (lines.every((line) => committed.has(line))) return content;
    const shown = lines.map((line) => {
      const [, start, name] = /^((?:export )?([A-Z][A-Z\d_]*)=)(?=[^=])/.exec(line) ?? [];
      if (line === '' || committed.has(line)) return line;
      return name
        ? start + (this.texts.variable(name, line.slice(start?.length))?.label ?? line.slice(start?.length))
        : HIDDEN;
    });
    return { ...content, confidential: true, shownData: Buffer.from(shown.join('\n')) };
  }
}

function isPlainFile({ kind, source, data }: Content, { folder, files }: Frame): boolean {
  const path = resolve(folder, source);
  try {
    return kind === 'configs' && files.readBytes(path).equals(data);
  } catch (error) {
    // The source of a config with `content` is its key, which names no file.
    if (error instanceof ImkaError) return false;
    throw error;
  }
}

function samePlace(a: Problem | undefined, b: Problem | undefined): boolean {
  return Boolean(a) === Boolean(b) && a?.place?.file === b?.place?.file && a?.place?.line === b?.place?.line;
}

function isSame(a: Problem, b: Problem): boolean {
  return a.message === b.message && a.hint === b.hint;
}
