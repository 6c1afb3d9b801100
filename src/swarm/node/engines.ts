import type { Environment } from '../../input/environment.ts';
import type { Swarm } from '../swarm.ts';
import type { NodeEngine } from './engine.ts';
import { helperImageOf, type HelperImage } from './helper.ts';
import { withNodeEngine, type NodeOptions } from './reach.ts';

/** The engines of a swarm's nodes. Each is reached when it is first asked for, and stays so until `close`. */
export class NodeEngines {
  private readonly opened = new Map<string, Promise<NodeEngine>>();
  private readonly closers = new Map<string, AbortController>();
  private readonly sessions: Promise<unknown>[] = [];

  constructor(
    private readonly swarm: Swarm,
    private readonly options: NodeOptions,
    private readonly context: { environment: Environment; signal: AbortSignal },
  ) {}

  /** The IDs of those that are held. */
  get ids(): string[] {
    return [...this.opened.keys()];
  }

  /** It need not be awaited, so a tunnel can open while something else is done. */
  of(nodeId: string): Promise<NodeEngine> {
    const engine = this.opened.get(nodeId) ?? this.open(nodeId);
    engine.catch(() => undefined);
    this.opened.set(nodeId, engine);
    return engine;
  }

  helperImage(): Promise<HelperImage> {
    return helperImageOf(this.options, this.context.environment);
  }

  /** Closes them while other work goes on. One that is asked for after that is reached anew. */
  letGo(nodeIds: string[]): void {
    for (const id of nodeIds) {
      this.closers.get(id)?.abort();
      this.opened.delete(id);
    }
  }

  async close(): Promise<void> {
    this.letGo(this.ids);
    await Promise.all(this.sessions);
  }

  private open(nodeId: string): Promise<NodeEngine> {
    const closer = new AbortController();
    const { signal: closed } = closer;
    this.closers.set(nodeId, closer);
    const context = { environment: this.context.environment, signal: AbortSignal.any([this.context.signal, closed]) };
    return new Promise((resolve, reject) => {
      const hold = async (engine: NodeEngine) => {
        resolve(engine);
        if (!closed.aborted) await new Promise((done) => closed.addEventListener('abort', done));
      };
      this.sessions.push(withNodeEngine(this.swarm, nodeId, this.options, context, hold).catch(reject));
    });
  }
}
