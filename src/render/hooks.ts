import type { Context } from '../context/context.ts';
import type { Frame } from '../frame/frame.ts';
import { checkHook, findHooks, runHook, type Hook, type HookEvent } from '../frame/hooks.ts';
import { defaults } from '../input/defaults.ts';
import type { Environment } from '../input/environment.ts';
import { ImkaError, type Report } from '../input/errors.ts';
import type { Swarm } from '../swarm/swarm.ts';
import { formatValuesAsJson } from '../values/json.ts';
import type { ValueMap } from '../values/model.ts';
import type { FrameOptions } from './options.ts';
import type { Views } from './public/views.ts';

/** The hooks of a frame that may run. */
export class Hooks {
  private readonly hooks: Hook[];

  constructor(
    frame: Frame,
    private readonly options: FrameOptions,
    private readonly environment: Environment,
    private readonly context: Context,
    report: Report,
  ) {
    this.hooks = frame.kind === 'frame' && options.hooks !== false ? findHooks(frame.folder, frame.files, report) : [];
    const [first] = this.hooks;
    if (first && !frame.trusted && !options.allow?.includes('hooks')) {
      throw new ImkaError('an untrusted frame wants to run programs on this machine [hooks]', {
        place: { file: first.name },
        hint: 'read its hooks and pass --allow hooks, or skip them with --no-hooks',
      });
    }
    for (const hook of this.hooks) checkHook(hook, frame.files);
  }

  of(event: HookEvent): Hook[] {
    return this.hooks.filter((hook) => hook.event === event);
  }

  run(
    hook: Hook,
    values: Views<ValueMap>,
    signal = this.context.signal,
    environment = this.environment,
  ): Promise<Buffer> {
    return runHook(hook, {
      values: formatValuesAsJson(values.real),
      shownValues: formatValuesAsJson(values.shown),
      environment,
      timeout: this.options.hookTimeout ?? defaults.hookTimeout,
      signal,
      progress: this.context.reporter,
    });
  }

  /** Runs the hooks of an apply or down event, with `docker` pointing at the swarm. */
  async runAgainst(swarm: Swarm, event: HookEvent, values: Views<ValueMap>, signal: AbortSignal): Promise<void> {
    const kept = Object.entries(this.environment).filter(
      ([name]) => !/^DOCKER_(CONTEXT|TLS|TLS_VERIFY|CERT_PATH)$/.test(name),
    );
    for (const hook of this.of(event)) {
      const DOCKER_HOST = await swarm.host(this.environment);
      await this.run(hook, values, signal, { ...Object.fromEntries(kept), DOCKER_HOST });
    }
  }
}
