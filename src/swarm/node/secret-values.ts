// Swarm gives a secret's value to nothing but a task. So a helper runs as one, and keeps no log.
import { ImkaError } from '../../input/errors.ts';
import type { Environment } from '../../input/environment.ts';
import { nodesFor } from '../../health/nodes.ts';
import type { GeneratedSecret } from '../../stack/generated.ts';
import { allow } from '../connection/engine.ts';
import { authHeader } from '../logins.ts';
import { readNodes } from '../nodes.ts';
import { untilStarted } from '../one-off-task.ts';
import type { Swarm } from '../swarm.ts';
import type { NodeEngine } from './engine.ts';
import { startExec } from './exec.ts';
import { helperCommand, helperImageOf, unusableImage } from './helper.ts';
import { helperLabels, partsOf, withHelperName } from './leftovers.ts';
import { withNodeEngine, type NodeOptions } from './reach.ts';

/** By key. */
export async function readSecretValues(
  swarm: Swarm,
  secrets: GeneratedSecret[],
  options: NodeOptions,
  context: { environment: Environment; signal: AbortSignal },
): Promise<Map<string, Buffer>> {
  if (secrets.length === 0) return new Map();
  const [nodeId, image] = await Promise.all([nodeForTask(swarm), helperImageOf(options, context.environment)]);
  return withNodeEngine(swarm, nodeId, options, context, (node) =>
    withHelperName(swarm, async (name) => {
      const spec = serviceSpec(partsOf(name).service, nodeId, image.name, secrets);
      await swarm.engine.post('/services/create', spec, image.login && authHeader(image.login)).catch(allow(409));
      const { Status } = await untilStarted(swarm, spec.Name, context.signal);
      const container = Status.State === 'running' && Status.ContainerStatus?.ContainerID;
      if (!container) throw unusableImage(image, node.name, Status.Err ?? 'it has ended');

      const values = new Map<string, Buffer>();
      for (const secret of secrets) values.set(secret.key, await readValue(node, container, secret, context.signal));
      return values;
    }),
  );
}

/** The manager needs no tunnel, but it may be drained. */
async function nodeForTask(swarm: Swarm): Promise<string> {
  const manager = (await swarm.ready).Swarm?.NodeID;
  const nodes = nodesFor({ Platforms: [{ OS: 'linux' }] }, await readNodes(swarm));
  const node = nodes.find(({ ID }) => ID === manager) ?? nodes[0];
  if (node) return node.ID;
  throw new ImkaError('cannot read the generated secrets: no node takes a task', { hint: 'check "docker node ls"' });
}

function serviceSpec(name: string, nodeId: string, image: string, secrets: GeneratedSecret[]) {
  const labels = { ...helperLabels, 'traefik.enable': 'false' };
  return {
    Name: name,
    Labels: labels,
    Mode: { Replicated: { Replicas: 1 } },
    TaskTemplate: {
      ContainerSpec: {
        Image: image,
        Command: helperCommand,
        User: '0',
        Labels: labels,
        Secrets: secrets.map(({ id, name }) => ({
          SecretID: id,
          SecretName: name,
          File: { Name: id, UID: '0', GID: '0', Mode: 0o400 },
        })),
        ReadOnly: true,
        CapabilityDrop: ['ALL'],
        Healthcheck: { Test: ['NONE'] },
        StopSignal: 'SIGKILL',
      },
      Placement: { Constraints: [`node.id==${nodeId}`] },
      RestartPolicy: { Condition: 'none' },
      LogDriver: { Name: 'none' },
    },
  };
}

async function readValue(node: NodeEngine, container: string, secret: GeneratedSecret, signal: AbortSignal) {
  const exec = await startExec(node, container, { Cmd: ['cat', `/run/secrets/${secret.id}`] }, signal);
  const pieces: Buffer[] = [];
  try {
    for await (const { stream, data } of exec.output) if (stream === 'stdout') pieces.push(data);
  } finally {
    exec.close();
  }
  const value = Buffer.concat(pieces);
  if (value.length === secret.length) return value;
  throw new ImkaError(`cannot read the generated secret ${secret.key} on ${node.name}`, {
    hint: 'run the command again',
  });
}
