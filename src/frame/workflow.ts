import { join, relative, resolve, sep } from 'node:path';
import type { Environment } from '../input/environment.ts';
import { ImkaError } from '../input/errors.ts';
import { Git, ignoreFailure } from './git/git.ts';
import { isWithin, nearestFolder, realPathOf } from './workspace.ts';

/** The workflow for a new frame, and its path from the working folder. */
export async function starterWorkflow(name: string, folder: string, environment: Environment) {
  const git = Git.in(nearestFolder(resolve(folder)), environment);
  const top = (await git.text('rev-parse', '--show-toplevel').catch(ignoreFailure)) ?? process.cwd();
  if (!isWithin(top, realPathOf(folder))) {
    throw new ImkaError(`"${folder}" is neither in a git repository nor in the working folder`, {
      hint: 'a workflow can only deploy a frame of its own repository, so make the frame there',
    });
  }
  const frame = relative(top, realPathOf(folder)).replaceAll(sep, '/') || '.';
  return {
    path: relative('.', join(top, '.github', 'workflows', `${name}.yml`)),
    text: workflowText(name, frame, await mainBranch(git)),
  };
}

async function mainBranch(git: Git): Promise<string> {
  const ask = (...args: string[]) => git.text(...args).catch(ignoreFailure);
  const ofOrigin = await ask('symbolic-ref', '--short', 'refs/remotes/origin/HEAD');
  if (ofOrigin) return ofOrigin.slice('origin/'.length);
  for (const usual of ['main', 'master']) if (await ask('rev-parse', '--verify', `refs/heads/${usual}`)) return usual;
  return (await ask('symbolic-ref', '--short', 'HEAD')) ?? 'main';
}

function workflowText(name: string, frame: string, branch: string): string {
  return `name: ${yamlText(`Deploy ${name}`)}
on:
  pull_request: # comments what will change
  push: # deploys, and waits until it is running
    branches: [${yamlText(branch)}]
permissions:
  contents: read
  pull-requests: write
concurrency: \${{ github.workflow }}-\${{ github.ref }}
jobs:
  imka:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: imka/action@v1
        with:
          frame: ${yamlText(frame)}
          deployment: prod
          docker-host: \${{ vars.DOCKER_HOST }} # such as ssh://deploy@swarm.example.com
          ssh-key: \${{ secrets.SSH_KEY }}
          ssh-known-hosts: \${{ vars.KNOWN_HOSTS }}
`;
}

/** In quotes, unless YAML is sure to read it as this text. */
function yamlText(text: string): string {
  const isPlain = /^[a-z]([\w ./-]*\w)?$/i.test(text) && !/^(true|false|null)$/i.test(text);
  return isPlain ? text : JSON.stringify(text);
}
