import { readdirSync, readFileSync } from 'node:fs';
import { NoOperationTraceWriter, parseWorkflow, convertWorkflowTemplate } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { freshMetadata } from '../../scripts/metadata.ts';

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

test('action.yml and the schema of imka.yml have the options that are declared', async () => {
  for (const [path, text] of await freshMetadata()) expect(read(path).content, 'run "npm run docs"').toBe(text);
});

test('the Action sets every output that it declares', () => {
  const source = ['publish', 'results'].map((file) => read(`src/action/${file}.ts`).content).join('\n');
  const isSet = (name: string) => new RegExp(`'${name}'|^ +${name}[:,]`, 'm').test(source);
  expect(Object.keys(action.outputs).filter((name) => !isSet(name))).toEqual([]);
});

test('no example lets two deploys of a branch overtake each other', () => {
  const onBranches = examples.map((name) => parse(read(name).content)).filter(({ on }) => on.push?.branches);
  expect(onBranches.length).toBeGreaterThan(0);
  for (const workflow of onBranches) expect(workflow).toHaveProperty('concurrency');
});

test('the preview is removed even if its pull request has a conflict, and is not tried for Dependabot', () => {
  const { on, jobs } = parse(read('examples/workflows/preview.yml').content);
  expect([on.pull_request_target.types, on.pull_request.types.includes('closed')]).toEqual([['closed'], false]);
  expect(jobs.preview.if).toContain("!= 'dependabot[bot]'");
});

test("the README's workflow is valid to GitHub's parser, and has only inputs that exist", () => {
  const [, content] = /^```yaml\n([^]*?)^```/m.exec(read('README.md').content);
  const { context } = parseWorkflow({ name: 'shop.yml', content }, new NoOperationTraceWriter());
  expect(context.errors.getErrors()).toEqual([]);
  expect(Object.keys(parse(content).jobs.imka.steps[1].with).filter((name) => !(name in action.inputs))).toEqual([]);
});

test("the workflow of the first deploy is valid to GitHub's parser, and has only inputs that exist", () => {
  const [, content] = /shop\.yml`:\n\n```yaml\n([^]*?)^```/m.exec(read('docs/first-deploy.md').content);
  const { context } = parseWorkflow({ name: 'shop.yml', content }, new NoOperationTraceWriter());
  expect(context.errors.getErrors()).toEqual([]);
  const used = Object.values(parse(content).jobs).flatMap(({ steps }) => Object.keys(steps[1].with));
  expect(used.filter((name) => !(name in action.inputs))).toEqual([]);
});
