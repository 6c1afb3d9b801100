import { ImkaError } from '../input/errors.ts';
import { lockTimeout, timeout } from '../options/deploy.ts';
import { ruleOptions } from '../options/frame.ts';
import { output } from '../options/output.ts';
import { swarmOptions } from '../options/swarm.ts';
import { printScale } from '../report/scale.ts';
import { defineArgument } from './argument.ts';
import { servicesInput, stack } from './arguments.ts';
import { argsInput } from './command-argument.ts';
import { defineVerb } from './verb.ts';

const replicasByService = defineArgument({
  usage: '<service=replicas...>',
  fromWords: (given) => ({ replicas: given.map(parseReplicas) }),
  inputs: [servicesInput, argsInput],
  fromInputs({ services = [], args = [] }) {
    const isOneNumber = args.length === 1 && !args.join().includes('=');
    const given = isOneNumber ? services.map((service) => `${service}=${args.join()}`) : [...services, ...args];
    if (given.length > 0) return { replicas: given.map(parseReplicas) };
    throw new ImkaError('scale needs SERVICE=REPLICAS in "services"', { hint: 'add it under "with:"' });
  },
});

export const scale = defineVerb({
  summary: 'set the number of replicas until the next apply',
  arguments: [stack, replicasByService],
  options: [timeout, lockTimeout, ...ruleOptions, ...swarmOptions, output],
  run: async (options, context) => (await import('../operate/scale.ts')).scale(options, context),
  report: printScale,
});

function parseReplicas(word: string): [service: string, replicas: number] {
  const [, service, replicas] = /^([^=]+)=(\d{1,6})$/.exec(word) ?? [];
  if (service) return [service, Number(replicas)];
  throw new ImkaError(`"${word}" is not SERVICE=REPLICAS`, { hint: 'write it like web=3, or web=0 to stop it' });
}
