import { output } from '../options/output.ts';
import { swarmOptions } from '../options/swarm.ts';
import { printout } from '../report/printout.ts';
import { defineVerb } from './verb.ts';

export const list = defineVerb({
  summary: 'list every stack in the swarm, with its release, health and drift',
  arguments: [],
  options: [...swarmOptions, output],
  run: async (options, context) => (await import('../operate/list.ts')).list(options, context),
  report: async (result) => printout(result, (await import('../report/list.ts')).formatList),
});
