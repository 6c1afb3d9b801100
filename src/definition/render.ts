import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { FrameFiles } from '../frame/files.ts';
import type { Environment } from '../input/environment.ts';
import { formatPlace, ImkaError, type Report } from '../input/errors.ts';
import type { Output } from './write.ts';

export interface RenderDefinitionsOptions {
  /** None means `definition.toml`. */
  definitions: string[];
  /** Where relative paths start, those of the definitions too. */
  basePath?: string;
  stdout?: boolean;
  noOverwrite?: boolean;
  /** `LEFT:RIGHT` */
  delims?: string;
  environment: Environment;
  /** The checkout of a pull request from a fork, which its definitions may not leave. */
  untrustedRoot?: string;
}

export interface RenderedFile {
  source: string;
  destination: string;
  /** A `printed` file is for the caller to put on standard output. */
  outcome: 'written' | 'kept' | 'printed';
  text: string;
}

export interface RenderedDefinitions {
  files: RenderedFile[];
}

/** Renders kompoze's definition files. Nothing is written unless every template renders. */
export async function render(
  options: RenderDefinitionsOptions,
  reporter: { warn: Report },
): Promise<RenderedDefinitions> {
  const [{ readDefinition }, { writeAll }, { renderKompoze }] = await Promise.all([
    import('./definition.ts'),
    import('./write.ts'),
    import('../templates/go/kompoze.ts'),
  ]);
  const { definitions, basePath = '.', delims, environment, untrustedRoot } = options;
  const delimiters = delims ? parseDelimiters(delims) : undefined;
  const report = onceEach(reporter);
  const files = new FrameFiles('.', untrustedRoot);
  const guard = (path: string) => files.guard(resolve(path));
  const host = untrustedRoot
    ? { environment: {}, exists: (path: string) => Boolean(files.kindOf(resolve(path))) }
    : { environment, exists: existsSync };

  const entries = (definitions.length > 0 ? definitions : ['definition.toml']).flatMap((name) =>
    readDefinition(name, basePath, report, guard),
  );
  const outputs = new Map<string, Output>();
  const rendered = entries.map(({ template, destination, variables, place }): RenderedFile => {
    const bytes = renderKompoze(template, variables, { delimiters, report, host });
    const path = resolve(destination);
    const outcome = outcomeOf(destination, outputs.has(path), options);
    if (outcome === 'written') {
      if (outputs.has(path)) {
        const message = `"${destination}" is written twice, and this template wins`;
        report({ rule: 'duplicate-destination', message, place: place(), hint: 'give each template its own dest' });
      }
      outputs.set(path, { destination, bytes, place });
    }
    return { source: template.name, destination, outcome, text: bytes.toString() };
  });
  writeAll([...outputs.values()]);
  return { files: rendered };
}

function outcomeOf(
  destination: string,
  isTaken: boolean,
  { stdout, noOverwrite }: RenderDefinitionsOptions,
): RenderedFile['outcome'] {
  if (stdout || destination === '' || destination === '/dev/stdout') return 'printed';
  return noOverwrite && (isTaken || existsSync(destination)) ? 'kept' : 'written';
}

function parseDelimiters(text: string): [string, string] {
  const [left, right, ...more] = text.split(':');
  if (left && right && more.length === 0) return [left, right];
  throw new ImkaError(`"${text}" is not a pair of delimiters`, {
    place: { file: '--delims' },
    hint: 'write LEFT:RIGHT, as in "<%:%>"',
  });
}

/** Several entries may share a template or an included file, and with it its findings. */
function onceEach(reporter: { warn: Report }): Report {
  const seen = new Set<string>();
  return (finding) => {
    const key = `${finding.place ? formatPlace(finding.place) : ''} ${finding.message}`;
    if (!seen.has(key)) reporter.warn(finding);
    seen.add(key);
  };
}
