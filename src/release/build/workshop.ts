import { randomBytes } from 'node:crypto';
import type { Context } from '../../context/context.ts';
import { ImkaError } from '../../input/errors.ts';
import type { Build } from '../../stack/build/builds.ts';
import { openBuilder, type Builder, type BuilderOptions } from '../../swarm/build/builder.ts';
import { dockerBuild } from '../../swarm/build/docker-build.ts';
import type { HelperOptions } from '../../swarm/node/helper.ts';
import { findImage, type HeldImage } from '../../swarm/send/node-images.ts';
import type { Swarm } from '../../swarm/swarm.ts';

/** What an image is called on the builder, for one run. It is no sent image, so that no other run prunes it. */
const SCRATCH = 'building.imka.invalid/image';

export interface BuildOptions extends BuilderOptions, Pick<HelperOptions, 'login'> {
  /** Build even what the nodes have, on fresh base images. */
  rebuild?: boolean;
}

export interface Source extends HeldImage {
  /** Of the engine, if that is a node. */
  nodeId?: string;
}

/** The builds of one run. It reaches the builder when the first is asked for. */
export class Workshop {
  private builder?: Promise<Builder>;
  private readonly builds = new Map<string, Promise<Source>>();
  private readonly pushes = new Map<string, Promise<unknown>>();
  private readonly scratchTags: string[] = [];
  private readonly failed = new AbortController();

  constructor(
    private readonly swarm: Swarm,
    private readonly options: BuildOptions,
    private readonly context: Context,
  ) {}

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

  async close(): Promise<void> {
    this.failed.abort();
    await Promise.allSettled(this.builds.values());
    const builder = await this.builder?.catch(() => undefined);
    // The layers stay, as the builder's cache.
    const untag = (tag: string) => builder?.engine.delete(`/images/${tag}?noprune=1`).catch(() => undefined);
    await Promise.all(this.scratchTags.map(async (tag) => untag(tag)));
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

  /** The images of other services that a build starts from. They stay on the builder, whatever else is done with them. */
  private async buildBases(services: string[], { bases, place }: Build, [platform = '', ...others]: string[]) {
    if (bases.size > 0 && others.length > 0) {
      const message = `${services.join(', ')}: a build on another service's image can be pushed for one platform only`;
      throw new ImkaError(message, { place, hint: 'make both stages of one Dockerfile, or leave out --push' });
    }
    const named = [...bases].map(async ([name, { service, build }]) => {
      const source = await this.build([service], { ...build, isPushed: false }, platform);
      return [name, source.name] as const;
    });
    return new Map(await Promise.all(named));
  }

  private async runBuild(services: string[], build: Build, tag: string, platforms: string[]): Promise<Builder> {
    const { reporter, environment } = this.context;
    const { rebuild: pull, login } = this.options;
    const bases = await this.buildBases(services, build, platforms);
    const builder = await (this.builder ??= openBuilder(this.swarm, this.options, environment));
    reporter.info(`Building ${services.join(', ')} for ${platforms.join(', ')} on ${builder.name}`);
    const onLine = (line: string) => reporter.output(`${services[0]}: ${line}`);
    const signal = AbortSignal.any([this.context.signal, this.failed.signal]);
    try {
      await dockerBuild(builder, { services, build, tag, platforms, pull, bases, login, onLine, signal });
      return builder;
    } catch (error) {
      // The others would only bury its output.
      this.failed.abort(error);
      throw error;
    }
  }
}
