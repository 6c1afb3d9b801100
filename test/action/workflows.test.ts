import { readdirSync, readFileSync } from 'node:fs';
import { NoOperationTraceWriter, parseWorkflow, convertWorkflowTemplate } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

const read = (name: string) => ({ name, content: readFileSync(name, 'utf8') });
const filesIn = (folder: string) => readdirSync(folder).map((name) => `${folder}/${name}`);
const examples = filesIn('examples/workflows');
const action = parse(read('action.yml').content);

test("action.yml is valid to GitHub's parser", () => {
  expect(parseAction(read('action.yml'), new NoOperationTraceWriter()).context.errors.getErrors()).toEqual([]);
  const broken = { name: 'action.yml', content: read('action.yml').content.replace('using:', 'usign:') };
  expect(parseAction(broken, new NoOperationTraceWriter()).context.errors.getErrors()).not.toEqual([]);
});

test.each([...examples, ...filesIn('.github/workflows')])(
  "%s is valid to GitHub's parser, and limits its permissions",
  async (name) => {
    const { context, value } = parseWorkflow(read(name), new NoOperationTraceWriter());
    expect(context.errors.getErrors()).toEqual([]);
    expect((await convertWorkflowTemplate(context, value)).errors ?? []).toEqual([]);
    expect(parse(read(name).content)).toHaveProperty('permissions');
  },
);

test('every input in an example or in the manual exists', () => {
  const pages = ['README.md', ...filesIn('docs').filter((name) => name.endsWith('.md'))];
  const snippets = pages.flatMap((page) => read(page).content.match(/(?<=```yaml\n)- uses: [^]*?(?=```)/g) ?? []);
  const steps = [
    ...examples.flatMap((name) => Object.values(parse(read(name).content).jobs).flatMap(({ steps }) => steps)),
    ...snippets.flatMap((text) => parse(text)),
  ];
  const used = steps.filter(({ uses }) => uses === 'imka/action@v1').flatMap((step) => Object.keys(step.with));
  expect(snippets.length).toBeGreaterThan(1);
  expect(used.filter((name) => !(name in action.inputs))).toEqual([]);
});

test('the Action reads every input that it declares, and sets every output', () => {
  const names = (declared: object, file: string) =>
    Object.keys(declared).filter((name) => !new RegExp(`'${name}'|^ +${name}[:,]`, 'm').test(read(file).content));
  expect([...names(action.inputs, 'src/action/inputs.ts'), ...names(action.outputs, 'src/action/publish.ts')]).toEqual(
    [],
  );
});
