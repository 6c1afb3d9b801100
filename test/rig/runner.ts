import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TestGitHub } from './github.ts';

export interface Trigger {
  name: string;
  ref: string;
  payload: object;
  variables?: Record<string, string>;
}

export interface Job {
  /** By default a push to `main`. */
  trigger?: Trigger;
  workspace?: string;
  sha?: string;
  /** Jobs of one run share the names of their artifacts. By default each job is a run of its own. */
  runId?: number;
  /** Inputs by their names in action.yml. Its defaults are not applied. */
  inputs?: Record<string, string>;
}

export interface Runner {
  environment: Record<string, string>;
  outputs(): Record<string, string>;
  state(): Record<string, string>;
  summary(): string;
}

const repository = { full_name: 'acme/shop', name: 'shop', owner: { login: 'acme' }, default_branch: 'main' };
let lastRunId = 5000;

export function push(ref: string): Trigger {
  return { name: 'push', ref, payload: { ref } };
}

export function pullRequest(options: {
  number?: number;
  base: string;
  head: string;
  fork?: boolean;
  action?: string;
}): Trigger {
  const { number = 7, base, head, fork = false, action = 'synchronize' } = options;
  const source = fork ? { full_name: 'stranger/shop', fork } : { ...repository, fork };
  const sides = {
    base: { sha: base, ref: 'main', repo: repository },
    head: { sha: head, ref: 'change', repo: source },
  };
  return {
    name: 'pull_request',
    ref: `refs/pull/${number}/merge`,
    payload: { action, number, pull_request: { number, ...sides } },
    variables: { GITHUB_BASE_REF: 'main', GITHUB_HEAD_REF: 'change' },
  };
}

/**
 * The variables of a fresh runner that talks to the stand-in. Paths are part of a cache's key, so HOME has the same
 * path for every job, as on hosted runners, and is emptied here: jobs of one stand-in must take turns.
 */
export function prepareRunner(github: TestGitHub, job: Job = {}): Runner {
  const { trigger = push('refs/heads/main'), sha = '1'.repeat(40), runId = ++lastRunId, inputs = {} } = job;
  const dir = mkdtempSync(join(github.dir, 'job-'));
  const emptyFolder = (path: string) => {
    rmSync(path, { recursive: true, force: true });
    mkdirSync(path);
    return path;
  };
  const file = (name: string, content = '') => {
    writeFileSync(join(dir, name), content);
    return join(dir, name);
  };
  const read = (name: string) => readFileSync(join(dir, name), 'utf8');
  const claims = [{ alg: 'none' }, { scp: `Actions.Results:run-${runId}:${randomUUID()}` }, {}];
  const environment = {
    PATH: process.env.PATH ?? '',
    HOME: emptyFolder(join(github.dir, 'home')),
    CI: 'true',
    ACTIONS_CACHE_SERVICE_V2: 'true',
    ACTIONS_RESULTS_URL: `${github.url}/`,
    ACTIONS_RUNTIME_TOKEN: claims.map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.'),
    GITHUB_ACTION: '__imka_action',
    GITHUB_ACTIONS: 'true',
    GITHUB_ACTOR: 'developer',
    GITHUB_API_URL: github.url,
    GITHUB_ENV: file('env'),
    GITHUB_EVENT_NAME: trigger.name,
    GITHUB_EVENT_PATH: file('event.json', JSON.stringify({ repository, ...trigger.payload })),
    GITHUB_GRAPHQL_URL: `${github.url}/graphql`,
    GITHUB_JOB: 'deploy',
    GITHUB_OUTPUT: file('output'),
    GITHUB_REF: trigger.ref,
    GITHUB_REF_NAME: trigger.ref.replace(/^refs\/\w+\//, ''),
    GITHUB_REF_TYPE: trigger.ref.startsWith('refs/tags/') ? 'tag' : 'branch',
    GITHUB_REPOSITORY: repository.full_name,
    GITHUB_REPOSITORY_OWNER: repository.owner.login,
    GITHUB_RUN_ATTEMPT: '1',
    GITHUB_RUN_ID: String(runId),
    GITHUB_RUN_NUMBER: '1',
    // The clients take any other host for GitHub Enterprise Server, except names under .localhost.
    GITHUB_SERVER_URL: 'https://github.localhost',
    GITHUB_SHA: sha,
    GITHUB_STATE: file('state'),
    GITHUB_STEP_SUMMARY: file('summary'),
    GITHUB_WORKFLOW: 'Deploy',
    GITHUB_WORKSPACE: job.workspace ?? emptyFolder(join(dir, 'workspace')),
    RUNNER_OS: 'Linux',
    RUNNER_TEMP: emptyFolder(join(dir, 'temp')),
    ...trigger.variables,
    ...Object.fromEntries(Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
  };
  return {
    environment,
    outputs: () => readAssignments(read('output')),
    state: () => readAssignments(read('state')),
    summary: () => read('summary'),
  };
}

function readAssignments(text: string): Record<string, string> {
  const assignments = text.matchAll(/^([^=\n]+?)(?:<<(.+)\n([^]*?)\n\2|=(.*))$/gm);
  return Object.fromEntries([...assignments].map(([, name, , block, line]) => [name, block ?? line]));
}
