import { randomBytes } from 'node:crypto';
import type { Context } from '../../context/context.ts';
import { ImkaError } from '../../input/errors.ts';
import { platformOfNode } from '../../plan/sending.ts';
import type { Build } from '../../stack/build/builds.ts';
import type { Node } from '../../stack/docker.ts';
import { openBuilder, type Builder, type BuilderOptions } from '../../swarm/build/builder.ts';
import { dockerBuild } from '../../swarm/build/docker-build.ts';
import type { NodeEngine } from '../../swarm/node/engine.ts';
import { NodeEngines } from '../../swarm/node/engines.ts';
import type { NodeOptions } from '../../swarm/node/reach.ts';
import { findImage, type Image } from '../../swarm/send/node-images.ts';
import type { Swarm } from '../../swarm/swarm.ts';

/** What an image is called on the builder, for one run. It is no sent image, so that no other run prunes it. */
const SCRATCH = 'building.imka.invalid/image';

export interface SupplyOptions extends NodeOptions, BuilderOptions {
  /** Build even what the nodes have, on fresh base images. */
  rebuild?: boolean;
}

/** An engine that has an image. */
export interface Source {
  at: NodeEngine;
  nodeId?: string;
  /** What the image is called there. */
  name: string;
  image: Image;
}

export async function withSupply<T>(
  swarm: Swarm,
  options: SupplyOptions,
  context: Context,
  work: (supply: Supply) => Promise<T>,
): Promise<T> {
  const supply = new Supply(swarm, options, context);
  try {
    return await work(supply);
  } finally {
    await supply.close();
  }
}

/** Where the stacks of one run get their sent images: from the builder, or from a node. It opens nothing until asked. */
export class Supply {
  readonly engines: NodeEngines;
  private builder?: Promise<Builder>;
  private readonly builds = new Map<string, Promise<Source>>();
  private readonly pushes = new Map<string, Promise<unknown>>();
  private readonly offered = new Map<string, Source>();
  private readonly scratchTags: string[] = [];
  private readonly failed = new AbortController();

  constructor(
    private readonly swarm: Swarm,
    readonly options: SupplyOptions,
    private readonly context: Context,
  ) {
    this.engines = new NodeEngines(swarm, options, context);
  }

  /** Services with the same build share one, whichever stack they are in. */
  build(services: string[], build: Build, platform: string): Promise<Source> {
    const key = `${build.inputs.hash} ${platform}`;
    const source = this.builds.get(key) ?? this.buildFor(services, build, platform);
    this.builds.set(key, source);
    return source;
  }

  /** Once, however often the stack is planned. */
  async push(services: string[], build: Build, image: string, platforms: string[]): Promise<void> {
    const key = `${build.inputs.hash} ${image}`;
    if (!this.pushes.has(key)) this.pushes.set(key, this.runBuild(services, build, image, platforms));
    await this.pushes.get(key);
  }

  /** From now on this is where the image comes from. */
  offer(image: string, platform: string, source: Source): void {
    this.offered.set(`${image} ${platform}`, source);
  }

  async sourceOf(image: string, platform: string, nodes: Node[]): Promise<Source | undefined> {
    return this.offered.get(`${image} ${platform}`) ?? (await this.holderOf(image, platform, nodes));
  }

  /** The first of these nodes that can be reached and has the image, starting with the manager. */
  async holderOf(name: string, platform: string, nodes: Node[]): Promise<Source | undefined> {
    const manager = (await this.swarm.ready).Swarm?.NodeID;
    const ids = nodes.filter((node) => platformOfNode(node) === platform).map(({ ID }) => ID);
    for (const nodeId of ids.sort((a, b) => Number(b === manager) - Number(a === manager))) {
      try {
        const at = await this.engines.of(nodeId);
        const image = await findImage(at, name);
        if (image) return { at, nodeId, name, image };
      } catch (error) {
        if (!(error instanceof ImkaError) || this.context.signal.aborted) throw error;
      }
    }
    return undefined;
  }

  async close(): Promise<void> {
    this.failed.abort();
    await Promise.allSettled(this.builds.values());
    const builder = await this.builder?.catch(() => undefined);
    // The layers stay, as the builder's cache.
    const untag = (tag: string) => builder?.engine.delete(`/images/${tag}?noprune=1`).catch(() => undefined);
    await Promise.all([this.engines.close(), ...this.scratchTags.map(async (tag) => untag(tag))]);
    builder?.close();
  }

  private async buildFor(services: string[], build: Build, platform: string): Promise<Source> {
    const name = `${SCRATCH}:${randomBytes(6).toString('hex')}`;
    this.scratchTags.push(name);
    const at = await this.runBuild(services, build, name, [platform]);
    const image = await findImage(at, name);
    const made = image && `${image.Os}/${image.Architecture}`;
    if (image && `${platform}/`.startsWith(`${made}/`)) return { at, nodeId: at.nodeId, name, image };
    throw new ImkaError(`${services.join(', ')}: ${at.name} has built no image for ${platform}`, {
      place: build.place,
      hint: `name an engine for ${platform} with --build-host, or leave such nodes out with build.platforms`,
    });
  }

  private async runBuild(services: string[], build: Build, tag: string, platforms: string[]): Promise<Builder> {
    const { reporter, environment } = this.context;
    const builder = await (this.builder ??= openBuilder(this.swarm, this.options, environment));
    reporter.info(`Building ${services.join(', ')} for ${platforms.join(', ')} on ${builder.name}`);
    const onLine = (line: string) => reporter.output(`${services[0]}: ${line}`);
    const signal = AbortSignal.any([this.context.signal, this.failed.signal]);
    try {
      await dockerBuild(builder, { services, build, tag, platforms, pull: this.options.rebuild, onLine, signal });
      return builder;
    } catch (error) {
      // The others would only bury its output.
      this.failed.abort(error);
      throw error;
    }
  }
}
