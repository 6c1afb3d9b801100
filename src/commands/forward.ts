import { withRegistryAuth } from '../options/deploy.ts';
import { nodeOptions, taskOptions } from '../options/nodes.ts';
import { swarmOptions } from '../options/swarm.ts';
import { defineArgument } from './argument.ts';
import { stack } from './arguments.ts';
import { defineVerb } from './verb.ts';

const serviceAndPorts = defineArgument({
  usage: '<service> <[local:]port>',
  fromWords: ([service = '', ports = '']) => ({ service, ports }),
});

export const forward = defineVerb({
  summary: "lead a port of this machine to a service's, until Ctrl-C",
  onlyIn: 'cli',
  arguments: [stack, serviceAndPorts],
  options: [...taskOptions, withRegistryAuth, ...swarmOptions, ...nodeOptions],
  async run(options, context) {
    const { forward } = await import('../operate/forward/forward.ts');
    await forward(options, context, (line) => context.streams.stdout.write(`${line}\n`));
  },
  report: () => ({ text: () => '' }),
});
