import { existsSync } from 'node:fs';
import type { Context, Reporter } from '../../context/context.ts';
import { Findings } from '../../context/findings.ts';
import type { JsonObject } from '../../input/json.ts';
import { override } from '../../input/override.ts';
import { holdsPlaceholder } from '../../values/secret.ts';
import { openDeployment, type Loading } from '../deployment.ts';
import { secretInExports } from '../exports.ts';
import type { StackRequest } from '../options.ts';
import type { Views } from '../public/views.ts';
import type { RenderedStack } from '../rendered.ts';
import { renderStack, type Rendering } from '../rendering.ts';
import { blame } from '../stacks/errors.ts';
import type { LoadedStack } from '../stacks/stacks.ts';
import type { ListedFrame } from './frames.ts';

/** One side of an imka.yml: as it is now, or as it was at the base. */
export interface Side {
  frames: ListedFrame[];
  /** Its frames from git stay until the run ends. */
  contextOf(listed: ListedFrame): Context;
}

/** Loads and renders stacks on demand, each once. One that imports from another waits only for that one's exports. */
export class Loader {
  private readonly loaded = new Map<ListedFrame, Promise<LoadedStack>>();
  private readonly rendered = new Map<ListedFrame, Promise<LoadedStack & RenderedStack>>();
  private readonly exported = new Map<ListedFrame, Promise<Views<JsonObject>>>();

  constructor(
    private readonly side: Side,
    private readonly loadingOf: (options: StackRequest) => Loading,
  ) {}

  /** Starts on every selected stack, in the file's order. */
  loadSelected(): Promise<LoadedStack>[] {
    return this.side.frames.filter(({ selected }) => selected).map((listed) => this.load(listed));
  }

  renderSelected(): Promise<LoadedStack & RenderedStack>[] {
    return this.side.frames.filter(({ selected }) => selected).map((listed) => this.render(listed));
  }

  private load(listed: ListedFrame): Promise<LoadedStack> {
    return once(this.loaded, listed, async () => {
      const loading = this.loadingOf(listed.options);
      const own = this.side.contextOf(listed);
      const context = listed.selected ? own : { ...own, reporter: aboutExports(own.reporter) };
      const imports = loading.nameOnly ? undefined : await this.importsOf(listed);
      const options = { ...listed.options, listing: { ...listed.options.listing, imports } };
      // A stack that is only imported from has no claim to its secrets, which an export cannot hold anyway.
      if (!listed.selected) options.secretValues = options.secretValues?.filter((path) => existsSync(path));
      const how = listed.selected ? loading : { ...loading, showSecrets: false, exportsOnly: true };
      return { ...listed, context, options, deployment: await openDeployment(options, context, how) };
    });
  }

  private render(listed: ListedFrame): Promise<LoadedStack & RenderedStack> {
    return once(this.rendered, listed, async () => {
      const loaded = await this.load(listed);
      return { ...loaded, rendering: await renderStack(loaded.deployment, loaded.options, loaded.context) };
    });
  }

  private async importsOf({ importsFrom }: ListedFrame): Promise<Map<string, Views<JsonObject>>> {
    const imports = [...importsFrom].flatMap(([name, key]) =>
      this.side.frames
        .filter((other) => other.key === key)
        .map(async (other) => [name, await this.exportsOf(other)] as const),
    );
    return new Map(await Promise.all(imports));
  }

  private exportsOf(listed: ListedFrame): Promise<Views<JsonObject>> {
    return once(this.exported, listed, async () => {
      const rendered = this.rendered.get(listed);
      const { exports, published } = rendered
        ? (await rendered).rendering
        : await renderOnlyExports(await this.load(listed));
      return { real: exports, shown: exports, public: published?.exports };
    });
  }
}

function once<T>(known: Map<ListedFrame, Promise<T>>, listed: ListedFrame, work: () => Promise<T>): Promise<T> {
  // The work starts a moment later, when all that has been asked for is known.
  const result = known.get(listed) ?? Promise.resolve().then(work).catch(blame(listed));
  known.set(listed, result);
  return result;
}

const GIVES_URL = /x-imka["']?:(\s|\{|#.*\n)*["']?url\b/;

/** Without its Compose templates, a frame asks for none of the files and variables that they use. They stay if they export. */
async function renderOnlyExports({ deployment, options, context }: LoadedStack): Promise<Rendering> {
  const { templates, files } = deployment.frame;
  const givesUrl = templates.some(({ path }) => files.kindOf(path) && GIVES_URL.test(files.readSource(path).text));
  const frame = { ...deployment.frame, templates: givesUrl ? templates : [] };
  const findings = new Findings({ allow: options.allow }, aboutExports(context.reporter));
  const envFiles = options.envFiles?.filter((path) => existsSync(path));
  const rendering = await renderStack({ ...deployment, frame, findings }, { ...options, envFiles }, context);
  if (holdsPlaceholder(JSON.stringify(rendering.exports))) throw secretInExports(frame);
  return rendering;
}

/** Passes on only the warning that may mean a wrong export. */
function aboutExports(reporter: Reporter): Reporter {
  const overrides: Partial<Reporter> = {
    warn: (finding) => void (finding.rule === 'undefined-value' && reporter.warn(finding)),
    found: undefined,
  };
  return override(reporter, overrides);
}
