import { lockTimeout, timeout } from '../options/deploy.ts';
import { ruleOptions } from '../options/frame.ts';
import { output } from '../options/output.ts';
import { swarmOptions } from '../options/swarm.ts';
import { printRestart } from '../report/restart.ts';
import { services, stack } from './arguments.ts';
import { defineVerb } from './verb.ts';

export const restart = defineVerb({
  summary: "replace the services' tasks, and wait until they run",
  arguments: [stack, services],
  options: [timeout, lockTimeout, ...ruleOptions, ...swarmOptions, output],
  run: async (options, context) => (await import('../operate/restart.ts')).restart(options, context),
  report: printRestart,
});
