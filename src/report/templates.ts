import { formatStackFile } from '../compose/index.ts';
import type { Template } from '../render/inspect.ts';
import { byKey, loneResult, type StackResult } from '../render/stacks/results.ts';
import { printout, type Printout } from './printout.ts';

/** Of an imka.yml, one YAML document for each stack. With `outputDir`, only the files that were written. */
export function printTemplates(results: StackResult<Template>[], outputDir?: string): Printout {
  const files = results.flatMap(({ result }) => result.written ?? []);
  if (outputDir) return printout({ files }, () => files.join('\n'));

  const lone = loneResult(results);
  const documents = () => results.map(({ stack, result }) => `---\n# ${stack}\n${formatStackFile(result.file)}`);
  return {
    text: () => (lone ? formatStackFile(lone.file) : documents().join('')),
    async json() {
      const { parse } = await import('yaml');
      const dataOf = ({ file }: Template): unknown => parse(formatStackFile(file));
      const data = lone ? dataOf(lone) : Object.fromEntries(byKey(results, ({ result }) => dataOf(result)));
      return JSON.stringify(data, undefined, 2);
    },
  };
}
