import type { Verb, VerbContext } from '../commands/verb.ts';
import type { Context } from '../context/context.ts';
import { tokensFor } from '../frame/git/tokens.ts';
import { stackReporters } from '../report/stack-reporter.ts';
import { checkoutsOf } from './base.ts';
import type { Event } from './event.ts';
import { trusting } from './git.ts';
import type { Inputs } from './inputs.ts';

/** What the step gives to its verb. */
export interface StepContext extends VerbContext {
  inputs: Inputs;
  event: Event;
}

export interface StepVerb extends Verb<StepContext> {
  /** Why the step does nothing at all on this event. */
  reasonToSkip?(event: Event): string | undefined;
}

export function contextOf(
  inputs: Inputs,
  event: Event,
  basics: Pick<Context, 'reporter' | 'secrets' | 'signal' | 'environment'>,
): Omit<StepContext, 'streams'> {
  const git = gitLoginsOf(inputs, event);
  for (const { token } of git.tokens) basics.secrets.add(token);
  const environment = { ...basics.environment, ...trusting(checkoutsOf(inputs, event), basics.environment) };
  return {
    ...basics,
    environment,
    git,
    publishes: true,
    ageKey: inputs.ageKey,
    author: event.author,
    untrustedRoot: event.untrusted ? event.workspace : undefined,
    trustedCommit: event.untrusted ? event.change?.baseCommit : undefined,
    gitToken: { text: inputs.gitToken, name: 'input git-token' },
    reporterOf: stackReporters(basics.reporter),
    inWorkflow: true,
    inputs,
    event,
  };
}

function gitLoginsOf({ frame, options, gitToken, githubToken, gitSshKey }: Inputs, { serverUrl }: Event) {
  const tokens = tokensFor(gitToken, 'input git-token', frame, [
    ...(options.values ?? []),
    ...(options.secretValues ?? []),
  ]);
  const hosts = serverUrl.host === 'github.com' ? [serverUrl.host, 'raw.githubusercontent.com'] : [serverUrl.host];
  for (const host of hosts)
    if (githubToken && !tokens.some((given) => given.host === host)) tokens.push({ host, token: githubToken });
  const { sshKnownHosts, sshTrustNewHost } = options.target;
  return { tokens, sshKey: gitSshKey, knownHosts: sshKnownHosts?.text, trustNewHost: sshTrustNewHost };
}
