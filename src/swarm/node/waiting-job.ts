// Swarm starts a container before anyone can attach to it, and cannot end its input. So a job whose streams are to pass
// directly begins as a shell that waits on its input.

import { hijack } from '../connection/stream.ts';
import type { NodeEngine } from './engine.ts';
import type { Exec } from './exec.ts';
import { splitStreams } from './frames.ts';

interface Container {
  Image: string;
  Config: { Env?: string[] | null };
  State: { Running: boolean; ExitCode: number };
}

/** What the shell has taken the place of. */
export interface Startup {
  entrypoint: string[];
  env: string[];
}

/** Without an `entrypoint`, it is the image's. */
export async function startupOf({ engine }: NodeEngine, container: string, entrypoint?: string[]): Promise<Startup> {
  const { Image, Config } = await engine.get<Container>(`/containers/${container}/json`);
  const env = Config.Env ?? [];
  if (entrypoint) return { entrypoint, env };
  const image = await engine.get<{ Config?: { Entrypoint?: string[] | null } }>(`/images/${Image}/json`);
  return { entrypoint: image.Config?.Entrypoint?.filter((word, index) => word || index > 0) ?? [], env };
}

/** Attaches to the shell, and has it give way to the command, which so becomes the container's own process. */
export async function release(
  node: NodeEngine,
  container: string,
  startup: Startup,
  signal: AbortSignal,
): Promise<Exec> {
  const path = `/containers/${container}`;
  const connection = await hijack(
    node.transport,
    `${path}/attach?stream=1&stdin=1&stdout=1&stderr=1`,
    undefined,
    signal,
  );
  connection.input.write(lineFor(startup));
  return {
    ...connection,
    output: splitStreams(connection.output),
    async exitCode() {
      const { State } = await node.engine.get<Container>(`${path}/json`);
      return State.Running ? undefined : State.ExitCode;
    },
    resize: () => Promise.resolve(),
  };
}

/** The user's words are the shell's arguments, which it never reads as its language. */
export function lineFor({ entrypoint, env }: Startup): string {
  // dash drops a variable with a name such as `discovery.type`.
  const unusual = env.filter((variable) => !/^[a-z_]\w*(=|$)/i.test(variable) && variable.includes('='));
  const words = [...(unusual.length > 0 ? ['env', '--', ...unusual] : []), ...entrypoint];
  return `exec ${words.map((word) => `'${word.replaceAll("'", "'\\''")}' `).join('')}"$@" </dev/null\n`;
}
