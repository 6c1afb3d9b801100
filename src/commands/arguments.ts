import { ImkaError } from '../input/errors.ts';
import { frameOptions } from '../options/frame.ts';
import { names, text } from '../options/kinds.ts';
import { defineOption } from '../options/option.ts';
import { isImkaYml } from '../render/imka-yml/detect.ts';
import { defineArgument } from './argument.ts';

// The arguments that several verbs take.

interface FrameAndDeployment {
  frame: string;
  deployment: string;
}

export const frameInputs = [
  defineOption({
    key: 'frame',
    kind: text,
    help: "a frame's folder, a `git+` address, a Compose file, or an `imka.yml` that lists many stacks",
  }),
  defineOption({
    key: 'deployment',
    kind: text,
    inputHelp: "The deployment's name, such as `prod`. Without `frame`, the name of the stack itself.",
  }),
];

export const frameAndDeployment = defineArgument({
  usage: '<frame> <deployment>',
  fromWords: ([frame = '', deployment = '']) => ({ frame, deployment }),
  inputs: frameInputs,
  fromInputs: requireFrame,
});

/** One word names a stack; two name a frame and a deployment. */
export const frameOrStack = defineArgument({
  usage: '<frame|stack> [deployment]',
  fromWords([first = '', deployment]): FrameAndDeployment | { stack: string } {
    if (deployment !== undefined) return { frame: first, deployment };
    return { stack: stackName(first, 'after a frame, name the deployment too') };
  },
  inputs: frameInputs,
  fromInputs: frameOrStackIn,
});

export const stack = defineArgument({
  usage: '<stack>',
  advice: () => "a stack's name is one word: <frame>-<deployment>",
  fromWords: ([word = ''], { verb }) => ({
    stack: stackName(word, `${verb} takes a stack, not a file or a frame; "imka list" shows the stacks' names`),
  }),
  inputs: [...frameInputs, ...frameOptions],
  async fromInputs(given, verb, context) {
    const subject = frameOrStackIn(given, verb);
    if ('stack' in subject) return subject;
    const { withDeployment } = await import('../render/deployment.ts');
    return withDeployment({ ...given, ...subject }, context, { nameOnly: true }, ({ stack }) => ({ stack }));
  },
});

export const servicesInput = defineOption({
  key: 'services',
  kind: names,
  inputHelp:
    'The services for `logs` and `restart`, one a line, by default all. For `run` and `exec`, the one service. For `scale`, `SERVICE=REPLICAS`.',
});

export const services = defineArgument({
  usage: '[services...]',
  fromWords: (services) => ({ services }),
  inputs: [servicesInput],
  fromInputs: ({ services = [] }) => ({ services }),
});

export function requireFrame({ frame, deployment }: Partial<FrameAndDeployment>, verb: string): FrameAndDeployment {
  if (frame && deployment) return { frame, deployment };
  if (frame && isImkaYml(frame)) {
    throw new ImkaError(`${verb} needs the input "deployment"`, { hint: 'add it under "with:"' });
  }
  throw new ImkaError(`${verb} needs the inputs "frame" and "deployment"`, { hint: 'add them under "with:"' });
}

/** Without a frame the deployment names the stack, so that it can be reached when its frame is gone. */
function frameOrStackIn(given: Partial<FrameAndDeployment>, verb: string): FrameAndDeployment | { stack: string } {
  return given.deployment && !given.frame ? { stack: given.deployment } : requireFrame(given, verb);
}

/** Refuses a path, which is the likeliest slip. */
function stackName(word: string, hint: string): string {
  if (/[/.]/.test(word)) throw new ImkaError(`"${word}" is not the name of a stack`, { hint });
  return word;
}
