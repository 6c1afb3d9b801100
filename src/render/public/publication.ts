import type { Context } from '../../context/context.ts';
import type { Frame } from '../../frame/frame.ts';
import type { Environment } from '../../input/environment.ts';
import type { Finding, Report } from '../../input/errors.ts';
import type { JsonObject } from '../../input/json.ts';
import type { Stack } from '../../stack/stack.ts';
import type { Layer } from '../../values/layers.ts';
import type { ValueMap } from '../../values/model.ts';
import type { Pass } from './twins.ts';

export interface StackWithExports {
  stack: Stack;
  exports: JsonObject;
}

/** What a rendering is made from, as far as any of it may be private. */
export interface RenderInputs {
  values: ValueMap;
  environment: Environment;
  openEnvFile?: Pass['openEnvFile'];
}

/** A deployment that can be rendered again from other inputs, without running a hook. */
export interface Renderable {
  frame: Frame;
  /** With placeholders for the secret values. */
  inputs: RenderInputs;
  hasHooks: boolean;
  /** The values before the post-values hooks, with each layer edited. The first layer is the other hooks' output. */
  valuesFrom(edit: (layer: Layer, index: number) => Layer): ValueMap;
  render(inputs: RenderInputs, report: Report, standIn?: string): StackWithExports;
  /** What the real rendering has found so far. */
  findings: Finding[];
}

/** Given by a front that publishes results where nothing masks them. It watches, and changes nothing that is deployed. */
export interface Publication {
  sawValues(layers: Layer[], report: Report): void;
  /** The values do not render. `valuesFrom` fails too, unless an edit takes the cause away. */
  sawValuesFail(valuesFrom: Renderable['valuesFrom']): void;
  /** Returns the stack as it may be published. */
  sawRendering(subject: Renderable, rendered: StackWithExports): Promise<Stack>;
  sawFailure(subject: Renderable): Promise<void>;
}

export interface RenderContext extends Context {
  publication?: Publication;
}
