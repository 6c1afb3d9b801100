import { readFileSync } from 'node:fs';
import { TestRepository, type Files } from '../../rig/git.ts';
import { tokens } from '../../rig/github-comments.ts';
import type { TestGitHub } from '../../rig/github.ts';
import { pullRequest } from '../../rig/runner.ts';
import { dockerOn, type TestSwarm } from '../../rig/swarm.ts';
import { action, startAction } from '../action.ts';
import { folderWith } from '../imka.ts';

type Texts = Record<string, string>;

interface Step {
  inputs?: Texts;
  env?: Texts;
  /** GitHub is not told: the run starts late, when the pull request has moved on. */
  isLate?: boolean;
  /** What the event calls the head. The checkout is always the last commit. */
  head?: string;
  /** Of the event. */
  name?: string;
}

let lastId = 9000;

/** A repository on the stand-in, whose workflow has a step with `command: preview`. */
export class Project {
  readonly repository = TestRepository.create(folderWith());
  private readonly id = String(++lastId);
  private readonly base = this.repository.commit();
  head = this.base;

  constructor(
    readonly github: TestGitHub,
    private readonly swarm: TestSwarm,
    private readonly inputs: Texts,
    private readonly env: Texts = {},
  ) {}

  commit(files: Files): void {
    this.head = this.repository.commit(files);
  }

  /** `event` is the action of a `pull_request` event. */
  run(number: number, event: string, step?: Step) {
    return action(this.github, ...this.jobFor(number, event, step));
  }

  start(number: number, event: string, step?: Step) {
    return startAction(this.github, ...this.jobFor(number, event, step));
  }

  onSchedule(step?: Step) {
    return action(this.github, ...this.jobOn({ name: 'schedule', ref: 'refs/heads/main', payload: {} }, step));
  }

  commentsOn(number: number): string[] {
    return this.github.comments.all.filter(({ issue }) => issue === number).map(({ body }) => body);
  }

  private jobFor(number: number, event: string, step: Step = {}) {
    const { isLate, head = this.head, name = 'pull_request' } = step;
    if (!isLate) {
      this.github.pulls.states.set(number, event === 'closed' ? 'closed' : 'open');
      this.github.pulls.heads.set(number, head);
    }
    return this.jobOn({ ...pullRequest({ number, action: event, base: this.base, head }), name }, step);
  }

  private jobOn(trigger, { inputs, env }: Step = {}) {
    const { sshUrl, sshKey, knownHosts } = this.swarm;
    const usual = {
      command: 'preview',
      'github-token': tokens.workflow,
      'docker-host': sshUrl,
      'ssh-key': readFileSync(sshKey, 'utf8'),
      'ssh-known-hosts': readFileSync(knownHosts, 'utf8'),
      'helper-image': 'socat:1',
      artifact: 'false',
    };
    const workspace = this.repository.shallowClone(folderWith()).dir;
    // With a home each, jobs can run side by side.
    const variables = { HOME: folderWith(), GITHUB_REPOSITORY_ID: this.id, ...this.env, ...env };
    return [{ workspace, trigger, inputs: { ...usual, ...this.inputs, ...inputs } }, variables] as const;
  }
}

/** All that the swarm and its nodes have of these pull requests, as "kind name", in any stack or none. */
export async function tracesOf(swarm: TestSwarm, ...numbers: number[]): Promise<string[]> {
  const list = async (host: string, kind: string, format: string, ...flags: string[]) =>
    (await dockerOn(swarm, host, kind, 'ls', ...flags, '--format', `${kind} ${format}`)).split('\n');
  const lists = await Promise.all([
    ...['service', 'config', 'secret'].map((kind) => list(swarm.host, kind, '{{.Name}}')),
    ...swarm.nodeHosts.flatMap((host) => [
      list(host, 'network', '{{.Name}}'),
      list(host, 'volume', '{{.Name}}'),
      list(host, 'container', '{{.Names}}', '--all'),
      list(host, 'image', '{{.Repository}}'),
    ]),
  ]);
  const mark = new RegExp(`(pr|preview)-(${numbers.join('|')})(?!\\d)`);
  return [...new Set(lists.flat().filter((line) => mark.test(line)))].sort();
}
