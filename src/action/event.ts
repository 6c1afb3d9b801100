import { readFileSync } from 'node:fs';
import type { Environment } from '../input/environment.ts';
import type { Repository } from '../plan/previews/previews.ts';

/** The two ends of a pull request, or of a group in a merge queue. */
export interface Change {
  baseCommit?: string;
  headCommit?: string;
}

/** What the runner says about this run. */
export interface Event {
  name: string;
  change?: Change;
  /** The pull request's number. */
  pullRequest?: number;
  /** The event says that the pull request is closed. */
  closed: boolean;
  /** The event is the closing of a pull request that was merged. */
  merged: boolean;
  /** On `workflow_run`, the run that started this one. */
  earlierRun?: { conclusion?: string | null; event?: string };
  /** The run is about a fork's code. */
  untrusted: boolean;
  repository: Repository;
  serverUrl: URL;
  runUrl: string;
  /** The same page, by an address that changes when a job is run again. */
  attemptUrl: string;
  workspace: string;
  author: string;
}

interface Branch {
  sha?: string;
  repo?: { full_name?: string; fork?: boolean } | null;
}

interface Payload {
  action?: string;
  repository?: { id?: number };
  pull_request?: { number: number; state?: string; merged?: boolean; base?: Branch; head?: Branch };
  merge_group?: { base_sha?: string; head_sha?: string };
  workflow_run?: Event['earlierRun'] & { head_repository?: Branch['repo'] };
}

export function readEvent(environment: Environment): Event {
  const {
    GITHUB_EVENT_NAME = '',
    GITHUB_EVENT_PATH,
    GITHUB_REPOSITORY,
    GITHUB_RUN_ID,
    GITHUB_ACTOR = 'GitHub Actions',
  } = environment;
  const payload = (GITHUB_EVENT_PATH ? JSON.parse(readFileSync(GITHUB_EVENT_PATH, 'utf8')) : {}) as Payload;
  const { pull_request: request, merge_group: group, workflow_run: trigger } = payload;
  // A fork that was deleted has no repository left to name.
  const isFork = (repo: Branch['repo']) =>
    repo === null ||
    (repo?.full_name ? repo.full_name !== (request?.base?.repo?.full_name ?? GITHUB_REPOSITORY) : Boolean(repo?.fork));
  const serverUrl = new URL(environment.GITHUB_SERVER_URL || 'https://github.com');
  // Gitea and Forgejo may be served below a path.
  const home = serverUrl.origin + serverUrl.pathname.replace(/\/+$/, '');
  const runUrl = `${home}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}`;
  const attempt = Number(environment.GITHUB_RUN_ATTEMPT);
  return {
    name: GITHUB_EVENT_NAME,
    change: request
      ? { baseCommit: request.base?.sha, headCommit: request.head?.sha }
      : group && { baseCommit: group.base_sha, headCommit: group.head_sha },
    pullRequest: request?.number,
    closed: payload.action === 'closed' || request?.state === 'closed',
    merged: payload.action === 'closed' && request?.merged === true,
    earlierRun: trigger,
    untrusted: isFork(request?.head?.repo) || isFork(trigger?.head_repository),
    repository: {
      server: serverUrl.host,
      name: GITHUB_REPOSITORY ?? '',
      id: environment.GITHUB_REPOSITORY_ID || payload.repository?.id?.toString(),
    },
    serverUrl,
    runUrl,
    attemptUrl: attempt > 1 ? `${runUrl}?attempt=${attempt}` : runUrl,
    workspace: environment.GITHUB_WORKSPACE || process.cwd(),
    author: `${GITHUB_ACTOR} (${runUrl})`,
  };
}
